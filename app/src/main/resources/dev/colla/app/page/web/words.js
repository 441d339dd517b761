// Music in words.

const NAMES = ["C", "C♯", "D", "E♭", "E", "F", "F♯", "G", "A♭", "A", "B♭", "B"];

/** @param {number} pitch */
export const noteName = (pitch) => NAMES[pitch % 12];

/** @param {number} pitch */
export const keyName = (pitch) => `${noteName(pitch)}${Math.floor(pitch / 12) - 1}`;

/** @param {number} pitch */
export const isBlack = (pitch) => noteName(pitch).length > 1;

/** @param {number} number */
export const signed = (number) => (number > 0 ? `+${number}` : `${number}`.replace("-", "−"));

/** @param {number} seconds */
export const clock = (seconds) => `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, "0")}`;

/** @type {(score: Score, first: number, last: number) => string} */
export function barRange(score, first, last) {
  const [from, to] = [score.bars[first].label, score.bars[last].label];
  return from === to ? from : `${from}–${to}`;
}

/**
 * A part's name, with its number where another has the same.
 * @type {(score: Score, part: Part) => string}
 */
export function partName(score, part) {
  return score.parts.some((other) => other !== part && other.name === part.name)
    ? `${part.name} (${part.number})`
    : part.name;
}
