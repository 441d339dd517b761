// Keeps only the lines near the screen in the document, so that a long score costs the page no more than a short one.

import { byId, make } from "./dom.js";
import { store, watch } from "./store.js";

/** Screens above and below the visible one whose lines are kept ready. */
const SCREENS_READY = 1;

/** @type {Map<number, HTMLElement>} */
const mounted = new Map();

/** @type {((line: number, element: HTMLElement) => void)[]} */
const painters = [];

/** @type {Layout | undefined} */
let shown;
let timer = 0;

/** Has something done to each line as it is drawn. @param {(line: number, element: HTMLElement) => void} paint */
export const onLineDrawn = (paint) => painters.push(paint);

export const drawnLines = () => mounted;

/** Draws the lines on the screen at once, and the others one at a time, with room for keys between them. */
export function fillPaper() {
  clearTimeout(timer);
  const { scrollTop, clientHeight } = byId("sheet");
  const lines = shown?.lines ?? [];
  /** @type {(line: LineBox) => number} */
  const screensAway = (line) => Math.max(scrollTop - line.bottom, line.top - scrollTop - clientHeight) / clientHeight;
  for (const [index, element] of mounted) {
    if (screensAway(lines[index]) > SCREENS_READY + 1) {
      element.remove();
      mounted.delete(index);
    }
  }
  const missing = [...lines.keys()].filter((index) => !mounted.has(index) && screensAway(lines[index]) < SCREENS_READY);
  missing.sort((a, b) => Math.max(0, screensAway(lines[a])) - Math.max(0, screensAway(lines[b])));
  const visible = missing.filter((index) => screensAway(lines[index]) < 0);
  const now = missing.slice(0, 1);
  for (const index of now) mount(index, lines[index]);
  // An earlier drawing stays until the line that replaces it is there, so that the page never blinks.
  const drawnTo = visible.length > now.length ? lines[visible[now.length]].top : Number.POSITIVE_INFINITY;
  for (const old of stale.filter(({ top }) => top < drawnTo)) old.element.remove();
  stale = stale.filter(({ top }) => top >= drawnTo);
  if (missing.length > now.length)
    timer = setTimeout(() => requestAnimationFrame(fillPaper), visible.length > 0 ? 0 : 40);
}

/** @type {{ top: number, element: HTMLElement }[]} */
let stale = [];

/** @type {(index: number, line: LineBox) => void} */
function mount(index, line) {
  const element = make("div", { className: "line" }, line.draw());
  element.dataset.line = String(index);
  Object.assign(element.style, { top: `${line.top}px`, height: `${line.bottom - line.top}px` });
  mounted.set(index, element);
  for (const paint of painters) paint(index, element);
  byId("paper").append(element);
}

export function startPaper() {
  watch(["layout"], () => {
    if (store.layout !== shown) {
      for (const [index, element] of mounted) stale.push({ top: shown?.lines[index].top ?? 0, element });
      mounted.clear();
    }
    shown = store.layout;
    byId("paper").style.height = `${shown?.lines.at(-1)?.bottom ?? 0}px`;
    // After the others who watch the layout, one of whom may turn the page.
    queueMicrotask(fillPaper);
  });
  byId("sheet").addEventListener("scroll", fillPaper, { passive: true });
}
