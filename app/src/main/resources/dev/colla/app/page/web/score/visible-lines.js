// Keeps only the lines near the screen in the document, so that a long score costs the page no more than a short one.

import { byId, make } from "../shared/dom.js";
import { store, watch } from "../shared/store.js";

/** Screens above and below the visible one whose lines are kept ready, and the pause before each of those is drawn. */
const SCREENS_READY = 0.6;
const PAUSE_MILLIS = 150;

/** A line that is off the screen goes into the page in pieces of about so many elements, one to a frame. */
const PIECE_ELEMENTS = 120;

/** The line that is on its way in, with the bars that it still lacks. @type {{ index: number, element: HTMLElement, bars: [Element, Comment][] } | undefined} */
let growing;

/** @type {Map<number, HTMLElement>} */
const mounted = new Map();

/** Lines of an earlier drawing stay until those that replace them are there, so that the page never blinks. @type {{ top: number, element: HTMLElement }[]} */
let stale = [];

/** @type {((line: number, element: HTMLElement) => void)[]} */
const painters = [];

/** @type {Layout | undefined} */
let shown;
let timer = 0;
let frame = 0;

/** Has something done to each line as it is drawn. @param {(line: number, element: HTMLElement) => void} paint */
export const onLineDrawn = (paint) => painters.push(paint);

export const drawnLines = () => mounted;

/**
 * Draws one line at a time, with room for keys between them: first those on the screen, and after a pause the others.
 * @param {boolean} rested
 */
function fill(rested) {
  const { scrollTop, clientHeight } = byId("sheet");
  const lines = shown?.lines ?? [];
  /** @type {(index: number) => number} */
  const screensAway = (index) =>
    Math.max(
      -0.001,
      Math.max(scrollTop - lines[index].bottom, lines[index].top - scrollTop - clientHeight) / clientHeight,
    );
  for (const [index, element] of mounted) {
    if (screensAway(index) > SCREENS_READY + 1) {
      element.remove();
      mounted.delete(index);
    }
  }
  const missing = [...lines.keys()].filter((index) => !mounted.has(index) && screensAway(index) < SCREENS_READY);
  missing.sort((a, b) => screensAway(a) - screensAway(b));
  if (growing && !missing.includes(growing.index)) abandon();
  const [next] = missing;
  if (next !== undefined && screensAway(next) < 0) {
    if (growing?.index === next) grow(Number.POSITIVE_INFINITY);
    else mount(next, lines[next]);
    missing.shift();
  } else if (rested && growing) {
    grow(PIECE_ELEMENTS);
  } else if (rested && next !== undefined) {
    sow(next, lines[next]);
  }
  const urgent = missing.length > 0 && screensAway(missing[0]) < 0;
  const drawnTo = urgent ? lines[missing[0]].top : Number.POSITIVE_INFINITY;
  for (const old of stale.filter(({ top }) => top < drawnTo)) old.element.remove();
  stale = stale.filter(({ top }) => top >= drawnTo);
  if (missing.length > 0) fillLater(urgent || growing ? 0 : PAUSE_MILLIS);
}

/** After the next frame, so that no frame has to lay out two lines. @param {number} millis */
function fillLater(millis) {
  clearTimeout(timer);
  cancelAnimationFrame(frame);
  frame = requestAnimationFrame(() => {
    timer = setTimeout(() => fill(true), millis);
  });
}

/** Puts a line into the page without its bars. @type {(index: number, line: LineBox) => void} */
function sow(index, line) {
  const element = make("div", { className: "line" }, line.draw());
  growing = { index, element, bars: [] };
  for (const bar of element.querySelectorAll(".measure")) {
    const place = new Comment();
    bar.replaceWith(place);
    growing.bars.push([bar, place]);
  }
  position(element, line);
  byId("paper").append(element);
}

/** @param {number} elements */
function grow(elements) {
  if (!growing || !shown) return;
  const { index, element, bars } = growing;
  for (let left = elements; left > 0 && bars.length > 0; ) {
    const [[bar, place]] = bars.splice(0, 1);
    place.replaceWith(bar);
    left -= bar.getElementsByTagName("*").length;
  }
  if (bars.length > 0) return;
  growing = undefined;
  mount(index, shown.lines[index], element);
}

function abandon() {
  growing?.element.remove();
  growing = undefined;
}

/** @type {(element: HTMLElement, line: LineBox) => void} */
function position(element, line) {
  Object.assign(element.style, { top: `${line.top}px`, height: `${line.bottom - line.top}px` });
}

/** @type {(index: number, line: LineBox, element?: HTMLElement) => void} */
function mount(index, line, element = make("div", { className: "line" }, line.draw())) {
  element.dataset.line = String(index);
  position(element, line);
  mounted.set(index, element);
  for (const paint of painters) paint(index, element);
  if (!element.isConnected) byId("paper").append(element);
}

/** @type {(before: Layout | undefined, after: Layout | undefined) => void} */
function changeOver(before, after) {
  abandon();
  const old = [...mounted];
  mounted.clear();
  for (const [index, element] of old) {
    const [was, is] = [before?.lines[index], after?.lines[index]];
    if (is?.ink && is.ink === was?.ink && is.space === was.space) mount(index, is, element);
    else stale.push({ top: was?.top ?? 0, element });
  }
}

export function startPaper() {
  watch(["layout"], () => {
    if (store.layout !== shown) changeOver(shown, store.layout);
    shown = store.layout;
    byId("paper").style.height = `${shown?.lines.at(-1)?.bottom ?? 0}px`;
    // After the others who watch the layout, one of whom may turn the page.
    queueMicrotask(() => fill(false));
  });
  byId("sheet").addEventListener("scroll", () => fill(false), { passive: true });
}
