// The settings that the page shows while no score is open.

/** @type {Settings} */
export const NO_SETTINGS = {
  mode: "follow",
  start: 0,
  tempo: 1,
  strength: 0.5,
  balance: 1,
  transpose: "0",
  concert: false,
  cleanPasses: false,
  metronome: false,
  countIn: 0,
  cuePedal: true,
  cueKey: -1,
  volumes: [],
  mutes: [],
  style: "auto",
  bandVolumes: {},
};
