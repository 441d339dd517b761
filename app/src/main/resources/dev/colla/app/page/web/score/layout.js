// Where bars, notes and places lie in a drawing of the score.

import { clamp } from "../shared/dom.js";
import { noteOf, notesAt, notesBetween, SAME_TIME } from "./notes.js";

/** The pixels at the foot of each line that are kept for marks, so that none of them covers a note. */
export const STRIP = 15;

/** How far, in quarters and in semitones, the notes of an ornament lie from its main note. */
const LONGEST_ORNAMENT = 8;
const NEIGHBOUR = 3;

/** The longest silence between two strokes of an ornament, in quarters. */
const STROKE_GAP = 0.125;

/** @returns {Layout} */
export const emptyLayout = () => ({ bars: [], lines: [], heads: new Map() });

/**
 * Puts bars on a layout's last line: one bar with its heads, or several that share a counted rest.
 * @param {Layout} layout
 * @param {Score} score
 * @param {number} first
 * @param {number} last
 * @param {{ left: number, from: number, right: number }} box with the x at which its time starts
 * @param {() => string[]} ids
 */
export function addBars(layout, score, first, last, { left, from, right }, ids) {
  const line = layout.lines.length - 1;
  const step = (right - from) / (last - first + 1);
  for (let index = first; index <= Math.min(last, score.bars.length - 1); index++) {
    const start = from + (index - first) * step;
    const points = () => pointsOf(layout, score, score.bars[index], ids(), start, start + step);
    layout.bars[index] = { line, left: index === first ? left : start, right: start + step, points };
  }
}

/** @type {(layout: Layout, score: Score, bar: Bar, ids: string[], start: number, end: number) => [number, number][]} */
function pointsOf(layout, score, bar, ids, start, end) {
  /** @type {Map<number, number>} */
  const xs = new Map();
  for (const id of ids) {
    const note = noteOf(score, id);
    const x = layout.heads.get(id)?.x;
    if (!note || x === undefined || note.length === 0) continue;
    // A head that is tied over from the bar before stands at this one's start.
    const offset = note.id === id ? Math.max(0, note.quarter - bar.quarter) : note.quarter < bar.quarter ? 0 : -1;
    if (offset >= 0 && offset < bar.length - SAME_TIME) xs.set(offset, Math.min(x, xs.get(offset) ?? x));
  }
  if (!xs.has(0)) xs.set(0, Math.min(start, ...xs.values()));
  const points = [...xs.set(bar.length, end)].sort((a, b) => a[0] - b[0]);
  // Time never runs backwards along a line.
  for (let i = 1; i < points.length; i++) points[i][1] = Math.max(points[i][1], points[i - 1][1]);
  return points;
}

/**
 * A note's own head, or one that it shares with a note of the same pitch in another voice.
 * @type {(layout: Layout, score: Score, id: string) => (Head & { id: string }) | undefined}
 */
export function headOf(layout, score, id) {
  const own = layout.heads.get(id);
  if (own) return { ...own, id };
  const note = noteOf(score, id);
  const twins = note ? notesAt(score, note.quarter).filter((other) => other.pitch === note.pitch) : [];
  const twin = twins.find((other) => layout.heads.has(other.id));
  return twin && headOf(layout, score, twin.id);
}

/**
 * MIDI and some MusicXML spell a trill out in notes that are not printed. Each is shown at the note with the sign.
 * @type {(layout: Layout, score: Score, id: string, bar: number) => (Head & { id: string }) | undefined}
 */
function ornamentedHead(layout, score, id, bar) {
  const note = noteOf(score, id);
  if (!note || !layout.bars[bar]) return undefined;
  // In MIDI that note is only the first stroke, so the others lead back to it.
  let reached = note.quarter;
  for (const other of notesBetween(score, note.quarter - LONGEST_ORNAMENT, note.quarter + 2 * SAME_TIME).reverse()) {
    const joins = other.quarter + other.length + STROKE_GAP > reached;
    if (other.part !== note.part || Math.abs(other.pitch - note.pitch) > NEIGHBOUR || !joins) continue;
    if (layout.heads.get(other.id)?.line === layout.bars[bar].line) return headOf(layout, score, other.id);
    reached = other.quarter;
  }
  return undefined;
}

/**
 * Where a place is drawn, if the drawing has got that far: at the head of its note, and otherwise by its time.
 * @param {Layout | undefined} layout
 * @param {Score | undefined} score
 * @param {{ bar: number, quarter: number, id?: string } | undefined} place
 */
export function locate(layout, score, place) {
  if (!layout || !score || !place) return undefined;
  const head = place.id
    ? (headOf(layout, score, place.id) ?? ornamentedHead(layout, score, place.id, place.bar))
    : undefined;
  const box = layout.bars[place.bar];
  if (head) return { line: head.line, x: head.x, head: head.id };
  return box && { line: box.line, x: xAt(box, place.quarter - score.bars[place.bar].quarter), head: "" };
}

/** @type {(box: BarBox, offset: number) => number} */
function xAt(box, offset) {
  const points = box.points();
  const after = points.findIndex(([each]) => each > offset + SAME_TIME);
  if (after <= 0) return points.at(after)?.[1] ?? box.left;
  const [[from, left], [to, right]] = [points[after - 1], points[after]];
  return left + (right - left) * clamp((offset - from) / (to - from), 0, 1);
}

/**
 * The stretch of each line that some bars take up.
 * @type {(layout: Layout, first: number, last: number) => { line: LineBox, left: number, right: number }[]}
 */
export function stretches(layout, first, last) {
  /** @type {Map<number, { line: LineBox, left: number, right: number }>} */
  const byLine = new Map();
  for (const box of layout.bars.slice(first, last + 1).filter(Boolean)) {
    byLine.set(box.line, {
      line: layout.lines[box.line],
      left: byLine.get(box.line)?.left ?? box.left,
      right: box.right,
    });
  }
  return [...byLine.values()];
}
