// What lies over the music: the cursor, the loop, the starting bar and the wrong notes.

import { byId, clamp, make, refill } from "./dom.js";
import { now } from "./place.js";
import { store, watch } from "./store.js";
import { noteName } from "./words.js";

/** How far the cursor and the shading reach beyond the staves. */
const REACH = 10;

/** @type {(box: BarBox, offset: number) => number} */
function xAt(box, offset) {
  const after = box.points.findIndex(([each]) => each > offset + 0.002);
  if (after <= 0) return box.points.at(after)?.[1] ?? box.left;
  const [[from, left], [to, right]] = [box.points[after - 1], box.points[after]];
  return left + (right - left) * clamp((offset - from) / (to - from), 0, 1);
}

/**
 * Where a place is drawn, if the drawing has got that far.
 * @param {Place | undefined} place
 */
export function locate(place) {
  const { score, layout } = store;
  const box = place && layout?.bars[place.bar];
  if (!place || !score || !layout || !box) return undefined;
  return { box, line: layout.lines[box.line], x: xAt(box, place.quarter - score.bars[place.bar].quarter) };
}

/** @type {(element: HTMLElement, line: LineBox, left: number, right?: number) => HTMLElement} */
function put(element, line, left, right) {
  element.style.transform = `translate(${left}px, ${line.staffTop - REACH}px)`;
  element.style.height = `${line.staffBottom - line.staffTop + 2 * REACH}px`;
  if (right !== undefined) element.style.width = `${right - left}px`;
  return element;
}

/**
 * Shades a range of bars, with one band for each line.
 * @param {{ first: number, last: number } | undefined} range
 */
export function shade(range) {
  const layout = store.layout;
  /** @type {Map<LineBox, [number, number]>} */
  const bands = new Map();
  if (range && layout) {
    for (const box of layout.bars.slice(range.first, range.last + 1).filter(Boolean)) {
      const line = layout.lines[box.line];
      bands.set(line, [bands.get(line)?.[0] ?? box.left, box.right]);
    }
  }
  refill(byId("bands"), [...bands], () => [...bands].map(([line, [from, to]]) => put(make("div"), line, from, to)));
}

function showSettings() {
  shade(store.settings.loop);
  const box = store.layout?.bars[store.settings.start];
  byId("start").hidden = !box || store.settings.start === 0;
  if (box && store.layout) put(byId("start"), store.layout.lines[box.line], box.left);
}

function showCursor() {
  const at = locate(now.place);
  const cursor = byId("cursor");
  cursor.hidden = byId("current").hidden = !at;
  if (!at) return;
  // It glides along a line, and leaps between lines.
  cursor.classList.toggle("gliding", cursor.dataset.line === String(at.box.line));
  Object.assign(cursor.dataset, { line: at.box.line, bar: now.place?.bar, state: now.place?.state });
  put(cursor, at.line, at.x);
  put(byId("current"), at.line, at.box.left, at.box.right);
}

function showMarks() {
  /** @type {Map<string, { x: number, y: number, name: string }>} */
  const marks = new Map();
  for (const mark of store.look.marks ? now.marks : []) {
    const at = locate(mark);
    if (at) marks.set(`${mark.quarter}`, { x: at.x, y: at.line.staffTop, name: noteName(mark.pitch) });
  }
  refill(byId("marks"), [...marks], () =>
    [...marks.values()].map(({ x, y, name }) => {
      const mark = make("span", { title: `You played ${name}` }, name);
      mark.style.transform = `translate(${x}px, ${y}px)`;
      return mark;
    }),
  );
}

export function startOverlay() {
  watch(["state", "layout"], showSettings);
  watch(["place", "layout"], showCursor);
  watch(["place", "layout", "look"], showMarks);
}
