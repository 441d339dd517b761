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

/** @param {number | undefined} figure */
export const percent = (figure) => (figure === undefined ? "–" : `${figure}%`);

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

/** @type {(score: Score, first: number, last: number) => string} */
export function barsWords(score, first, last) {
  const range = barRange(score, first, last);
  const movement = score.movements.findIndex((each) => first <= each.last);
  const within = score.movements.length > 1 ? ` of movement ${movement + 1}` : "";
  return `${range === score.bars[first].label ? "Bar" : "Bars"} ${range}${within}`;
}

/** @type {(score: Score, index: number) => string} */
export function movementName(score, index) {
  const { name } = score.movements[index];
  return !name ? `Movement ${index + 1}` : /^([IVX]+|\d+)\b/.test(name) ? name : `${index + 1}. ${name}`;
}

/**
 * Each part that can be played, and each hand of one that has two.
 * @param {Score} score
 */
export function hands(score) {
  return score.parts
    .filter((part) => !part.drums && part.notes.length > 0)
    .flatMap((part) =>
      (part.twoHands ? ["right", "left"] : [""]).map((hand) => ({
        part,
        left: hand ? hand === "left" : part.notes[3] === 1,
        spec: hand ? `${part.number}:${hand}` : `${part.number}`,
        words: hand ? `${partName(score, part)}, ${hand} hand` : partName(score, part),
      })),
    );
}

/**
 * What the player plays, as briefly as is clear.
 * @type {(score: Score, piece: { solo: string, soloWords: string }) => string}
 */
export function soloWords(score, { solo, soloWords: full }) {
  if (score.parts.length > 1 || !score.parts[0].twoHands) return full.replaceAll(/ \(parts? [^)]*\)/g, "");
  return solo.endsWith(":left") ? "the left hand" : solo.endsWith(":right") ? "the right hand" : "both hands";
}

/**
 * A line of the server's with a capital, unless it begins with a file's name.
 * @param {string} text
 */
export const sentence = (text) => (/^\S*[./]/.test(text) ? text : text.charAt(0).toUpperCase() + text.slice(1));
