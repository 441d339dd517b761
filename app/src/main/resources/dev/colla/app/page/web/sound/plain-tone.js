// A plain tone in Web Audio, for a build that lacks the instruments. It plays every message at once.

const DRUMS = 9;
const SUSTAIN = 64;
const MOST_VOICES = 48;
const HARMONICS = [0, 1, 0.5, 0.28, 0.16, 0.1, 0.05, 0.03, 0.015];

/** @type {{ context: AudioContext, out: AudioNode, wave: PeriodicWave } | undefined} */
let audio;

/** @type {Map<string, { channel: number, keyDown: boolean, end: () => void }>} */
const voices = new Map();
const programs = new Uint8Array(16);
const pedals = new Uint8Array(16);

/** @param {number} program */
const diesAway = (program) => program < 16 || (program >= 24 && program < 40) || (program >= 45 && program < 48);

/** @type {(channel: number, pitch: number, velocity: number) => void} */
function strike(channel, pitch, velocity) {
  if (audio?.context.state !== "running") return;
  const { context, out, wave } = audio;
  const key = `${channel} ${pitch}`;
  voices.get(key)?.end();
  if (voices.size >= MOST_VOICES) voices.values().next().value?.end();
  const at = context.currentTime;
  const frequency = 440 * 2 ** ((pitch - 69) / 12);
  const level = 0.02 + 0.22 * (velocity / 127) ** 2;
  const tone = new OscillatorNode(context, { frequency, periodicWave: wave });
  const filter = new BiquadFilterNode(context, { frequency: Math.min(16_000, frequency * 2 + velocity * 40) });
  const gain = new GainNode(context, { gain: 0 });
  const struck = channel === DRUMS || diesAway(programs[channel]);
  gain.gain.setTargetAtTime(struck ? level : 0.6 * level, at, struck ? 0.002 : 0.02);
  if (struck) {
    gain.gain.setTargetAtTime(0, at + 0.01, channel === DRUMS ? 0.015 : 1.1 * 2 ** ((60 - pitch) / 30));
    filter.frequency.setTargetAtTime(Math.min(16_000, frequency * 2), at, 0.5);
  }
  tone.connect(filter).connect(gain).connect(out);
  tone.onended = () => gain.disconnect();
  tone.start(at);
  const end = () => {
    voices.delete(key);
    gain.gain.setTargetAtTime(0, Math.max(context.currentTime, at + 0.03), 0.05);
    tone.stop(context.currentTime + 0.5);
  };
  voices.set(key, { channel, keyDown: true, end });
}

/** @param {Sound} message */
function play([status, data1, data2]) {
  const [command, channel] = [status & 0xf0, status & 0x0f];
  if (command === 0x90 && data2 > 0) return strike(channel, data1, data2);
  if (command === 0xc0) programs[channel] = data1;
  if (command === 0xb0 && data1 === SUSTAIN) pedals[channel] = data2;
  const allOff = command === 0xb0 && (data1 === 120 || data1 === 123);
  for (const [key, voice] of voices) {
    if (voice.channel !== channel) continue;
    if (allOff || (command < 0xa0 && key === `${channel} ${data1}`)) voice.keyDown = false;
    if (!voice.keyDown && pedals[channel] < 64) voice.end();
  }
}

function hush() {
  pedals.fill(0);
  for (const voice of voices.values()) voice.end();
}

/** @type {(context: AudioContext, out: AudioNode) => (order: PlayerOrder) => void} */
export function plainTone(context, out) {
  audio = { context, out, wave: new PeriodicWave(context, { imag: HARMONICS }) };
  return (order) => ("sound" in order ? play(order.sound) : hush());
}
