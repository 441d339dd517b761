// The score's notes by id and by time.

/** Places come rounded to a thousandth of a quarter. */
export const SAME_TIME = 0.002;

/** The player and the accompanist each report their place, and either may be this little behind the other. */
export const JITTER_QUARTERS = 1;

/** @typedef {{ byId: Map<string, ScoreNote>, inOrder: ScoreNote[] }} NoteIndex */

/** @type {WeakMap<Score, NoteIndex>} */
const indexes = new WeakMap();

/** @type {(part: number, index: number) => string} */
export const noteId = (part, index) => `n${part}-${index}`;

/** @param {Score} score */
function indexOf(score) {
  let index = indexes.get(score);
  if (!index) {
    index = { byId: new Map(), inOrder: [] };
    for (const part of score.parts) {
      for (let i = 0; i < part.notes.length; i += 4) {
        const { [i]: quarter, [i + 1]: length, [i + 2]: pitch, [i + 3]: hand } = part.notes;
        const note = { id: noteId(part.number, i / 4), part, left: hand === 1, quarter, length, pitch };
        index.byId.set(note.id, note);
        index.inOrder.push(note);
      }
    }
    index.inOrder.sort((a, b) => a.quarter - b.quarter);
    indexes.set(score, index);
  }
  return index;
}

/** The note that a head shows, be it the first or one that is tied to it. @type {(score: Score, id: string) => ScoreNote | undefined} */
export const noteOf = (score, id) => {
  const { byId } = indexOf(score);
  return byId.get(id) ?? byId.get(id.slice(0, id.lastIndexOf("-")));
};

/**
 * The notes that start from one place up to, but not at, another.
 * @type {(score: Score, from: number, to: number) => ScoreNote[]}
 */
export function notesBetween(score, from, to) {
  const { inOrder } = indexOf(score);
  /** @param {number} quarter */
  const firstFrom = (quarter) => {
    let [low, high] = [0, inOrder.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (inOrder[middle].quarter < quarter - SAME_TIME) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  return inOrder.slice(firstFrom(from), firstFrom(to));
}

/** @type {(score: Score, quarter: number) => ScoreNote[]} */
export const notesAt = (score, quarter) => notesBetween(score, quarter, quarter + 2 * SAME_TIME);

/** @type {(score: Score, first: number, last: number) => ScoreNote[]} */
export const notesInBars = (score, first, last) =>
  notesBetween(score, score.bars[first].quarter, score.bars[last].quarter + score.bars[last].length);
