// What lies over the music: the cursor, the loop and the starting bar.

import { byId, make, refill } from "../shared/dom.js";
import { store, watch } from "../shared/store.js";
import { locate, stretches } from "./layout.js";
import { now } from "./place.js";

/**
 * Lays an element over a line's staves, and a little beyond them.
 * @type {(element: HTMLElement, line: LineBox, left: number, right?: number) => HTMLElement}
 */
export function cover(element, line, left, right) {
  const top = Math.max(line.top, line.staffTop - line.space);
  element.style.transform = `translate(${left}px, ${top}px)`;
  element.style.height = `${Math.min(line.bottom, line.staffBottom + line.space) - top}px`;
  if (right !== undefined) element.style.width = `${right - left}px`;
  return element;
}

/**
 * Shades a range of bars, with one band for each line.
 * @param {{ first: number, last: number } | undefined} range
 */
export function shade(range) {
  const bands = range && store.layout ? stretches(store.layout, range.first, range.last) : [];
  refill(byId("bands"), bands, () => bands.map(({ line, left, right }) => cover(make("div"), line, left, right)));
}

function showSettings() {
  shade(store.settings.loop);
  const box = store.layout?.bars[store.settings.start];
  byId("start").hidden = !box || store.settings.start === 0;
  if (box && store.layout) cover(byId("start"), store.layout.lines[box.line], box.left);
}

function showCursor() {
  const { layout, score } = store;
  const at = locate(layout, score, now.place);
  const cursor = byId("cursor");
  cursor.hidden = byId("current").hidden = !at;
  if (!at || !layout || !now.place) return;
  const line = layout.lines[at.line];
  Object.assign(cursor.dataset, { line: at.line, bar: now.place.bar, state: now.place.state, note: at.head });
  cursor.style.setProperty("--space", `${line.space}px`);
  cover(cursor, line, at.x);
  const box = layout.bars[now.place.bar];
  byId("current").hidden = box?.line !== at.line;
  if (box) cover(byId("current"), line, box.left, box.right);
}

export function startOverlay() {
  watch(["state", "layout"], showSettings);
  watch(["place", "layout"], showCursor);
}
