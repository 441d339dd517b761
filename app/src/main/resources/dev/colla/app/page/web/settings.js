// Reads the engine's controls, from their text form, into the values that the page shows.

/** @param {string[]} controls */
export function readSettings(controls) {
  const all = controls.map((control) => control.split(" "));
  /** @type {(name: string, part?: number) => string[] | undefined} */
  const find = (name, part) => all.find((words) => words[0] === name && (!part || Number(words[1]) === part));
  /** @type {(name: string, usual: number) => number} */
  const number = (name, usual) => Number(find(name)?.[1] ?? usual);
  /** @type {(name: string, usual: boolean) => boolean} */
  const isOn = (name, usual) => (find(name) ? find(name)?.[1] === "on" : usual);

  const mode = find("mode")?.[1] ?? "follow";
  const [first, last, speedUp] = find("loop")?.slice(1).map(Number) ?? [];
  return {
    mode,
    loop: first === undefined ? undefined : { first, last, speedUp },
    start: number("start-at", first ?? 0),
    tempo: number("tempo", 1),
    strength: number("strength", 0.5),
    balance: number("balance", 1),
    transpose: find("transpose-auto") ? "auto" : String(number("transpose", 0)),
    concert: isOn("concert", false),
    metronome: isOn("metronome", mode === "steady"),
    countIn: number("count-in", 0),
    cuePedal: isOn("cue-pedal", true),
    cueKey: number("cue-key", -1),
    outputDelay: find("output-delay") ? number("output-delay", 0) : undefined,
    volume: (/** @type {number} */ part) => Number(find("volume", part)?.[2] ?? 1),
    muted: (/** @type {number} */ part) => find("mute", part)?.[2] === "on",
  };
}
