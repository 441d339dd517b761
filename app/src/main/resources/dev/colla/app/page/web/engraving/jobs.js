// Has the worker engrave a score, and makes what it sends into lines that the page can draw.

import { addBars, STRIP } from "../score/layout.js";
import { svg } from "../shared/dom.js";
import { SPACE } from "./verovio-svg.js";

/** An engraver that says nothing for this long is stuck. */
const PATIENCE_MILLIS = 120_000;

/** All that the engraver draws with. Anything else is removed, whatever a score may have made it write. */
const FOREIGN = ":not(g, path, rect, polygon, polyline, ellipse, text, tspan)";

/** A worker cannot be interrupted while it lays out a long score. After this long it is quicker to start another. */
const HANDOVER_MILLIS = 1500;

/** @typedef {Extract<EngraverNews, { type: "lines" | "failed" }>} Progress */

/** @type {{ job: EngravingJob, hear: (news: Progress) => void } | undefined} */
let wanted;

/** How many messages the worker has yet to take up. Until then, what it sends is for an earlier job. */
let untaken = 0;
let hasDrawn = false;
let timer = 0;

// The engraver takes a moment to start, so it is started before it is needed.
let worker = newWorker();

function newWorker() {
  const started = new Worker("/web/engraving/worker.js", { type: "module" });
  untaken = 0;
  hasDrawn = false;
  started.onerror = () => fail("this browser could not start the engraver", false);
  started.onmessage = (/** @type {MessageEvent<EngraverNews>} */ { data }) => {
    if (data.type === "font") return addFont(data.base64);
    if (data.type === "taken") untaken--;
    hasDrawn ||= data.type === "lines";
    if (untaken > 0 || !wanted) return;
    if (data.type === "failed") return fail(data.why, data.crashed);
    const { hear } = wanted;
    if (data.type === "lines" && data.done) wanted = undefined;
    watchOver();
    if (data.type === "lines") hear(data);
  };
  return started;
}

function replaceWorker() {
  worker.onmessage = worker.onerror = null;
  worker.terminate();
  worker = newWorker();
}

function watchOver() {
  clearTimeout(timer);
  if (wanted && untaken > 0 && hasDrawn) {
    timer = setTimeout(() => {
      replaceWorker();
      ask();
    }, HANDOVER_MILLIS);
  } else if (wanted) {
    timer = setTimeout(() => fail("engraving it took too long", false), PATIENCE_MILLIS);
  }
}

function ask() {
  untaken++;
  worker.postMessage(wanted?.job ?? null);
  watchOver();
}

/** What is left of an engraver that has failed is not trusted with another score. @type {(why: string, crashed: boolean) => void} */
function fail(why, crashed) {
  const hear = wanted?.hear;
  if (!hear) return;
  wanted = undefined;
  watchOver();
  replaceWorker();
  hear({ type: "failed", why, crashed });
}

/**
 * Ends the job that is under way, if any, and starts this one.
 * @type {(job: EngravingJob, hear: (news: Progress) => void) => void}
 */
export function engrave(job, hear) {
  wanted = { job, hear };
  ask();
}

export function stopEngraving() {
  if (!wanted) return;
  wanted = undefined;
  ask();
}

/** @param {string} markup */
function parse(markup) {
  const text = `<svg xmlns="http://www.w3.org/2000/svg">${markup}</svg>`;
  const root = new DOMParser().parseFromString(text, "image/svg+xml").documentElement;
  for (const element of root.querySelectorAll(FOREIGN)) element.remove();
  return [...root.children];
}

/** @param {string} base64 */
function addFont(base64) {
  const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
  // Without its space, which is too narrow for words.
  document.fonts.add(new FontFace("Leipzig", bytes, { unicodeRange: "U+21-10FFFF" }));
}

/**
 * Puts an engraved line at the foot of a layout. One that is taller than `tallest` is drawn smaller.
 * @param {Layout} layout
 * @param {Score} score
 * @param {EngravedLine} engraved
 * @param {number} usualScale
 * @param {number} tallest
 */
export function addLine(layout, score, engraved, usualScale, tallest) {
  if (engraved.bars.length === 0) return;
  const scale = Math.min(usualScale, (tallest - STRIP) / engraved.height);
  const top = layout.lines.at(-1)?.bottom ?? 0;
  const height = Math.floor(engraved.height * scale);
  const line = layout.lines.length;
  const firstBar = engraved.bars[0].bar;
  const draw = () => {
    const viewBox = `0 0 ${10 * engraved.width} ${10 * engraved.height}`;
    const ink = svg(
      "svg",
      { class: "engraved", width: engraved.width * scale, height, viewBox },
      ...parse(engraved.svg),
    );
    // The engraver numbers bars by their index.
    for (const number of ink.querySelectorAll(".mNum tspan tspan")) number.textContent = score.bars[firstBar].label;
    return ink;
  };
  // A counted rest stands for all the bars up to the next that is drawn.
  const lastBar = engraved.bars[engraved.bars.length - 1].bar + engraved.lastRest - 1;
  layout.lines.push({
    top,
    bottom: top + height + STRIP,
    staffTop: top + engraved.staffTop * scale,
    staffBottom: top + engraved.staffBottom * scale,
    space: SPACE * scale,
    firstBar,
    lastBar,
    ink: engraved.svg,
    draw,
  });
  for (const { id, x, y } of engraved.heads) layout.heads.set(id, { line, x: x * scale, y: top + y * scale });
  for (const [i, { bar, left, right }] of engraved.bars.entries()) {
    const last = (engraved.bars[i + 1]?.bar ?? lastBar + 1) - 1;
    const ids = () => engraved.heads.filter((head) => head.bar === bar).map((head) => head.id);
    const indent = i === 0 ? Math.min(7 * SPACE, (right - left) / 2) : SPACE;
    addBars(layout, score, bar, last, { left: left * scale, from: (left + indent) * scale, right: right * scale }, ids);
  }
}
