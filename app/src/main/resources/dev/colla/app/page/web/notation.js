// Has the worker engrave a score, and makes what it sends into lines that the page can draw.

import { byId, svg } from "./dom.js";
import { SPACE } from "./engraved.js";
import { addBars, STRIP } from "./layout.js";

/** An engraver that says nothing for this long is stuck. */
const PATIENCE_MILLIS = 120_000;

/** All that the engraver draws with. Anything else is removed, whatever a score may have made it write. */
const FOREIGN = ":not(g, use, path, rect, polygon, polyline, ellipse, text, tspan)";

/** @type {Worker | undefined} */
let worker;
let busy = false;
let watchdog = 0;

/** The engraver takes a moment to start, so it is started before it is needed. */
export function startEngraver() {
  worker ??= new Worker("/web/engraver.js", { type: "module" });
  return worker;
}

/** A worker cannot be interrupted, so one that is at work is replaced. */
export function stopEngraving() {
  clearTimeout(watchdog);
  if (!busy || !worker) return;
  worker.onmessage = worker.onerror = null;
  worker.terminate();
  worker = undefined;
  busy = false;
}

/**
 * @param {EngravingJob} job
 * @param {(news: Exclude<EngraverNews, { type: "font" }>) => void} hear
 */
export function engrave(job, hear) {
  stopEngraving();
  const engraver = startEngraver();
  /** @type {(why: string, crashed: boolean) => void} */
  const fail = (why, crashed) => {
    stopEngraving();
    hear({ type: "failed", why, crashed });
  };
  const wait = () => {
    clearTimeout(watchdog);
    if (busy) watchdog = setTimeout(() => fail("engraving it took too long", false), PATIENCE_MILLIS);
  };
  engraver.onerror = () => fail("this browser could not start the engraver", false);
  engraver.onmessage = (/** @type {MessageEvent<EngraverNews>} */ { data }) => {
    if (data.type === "failed") return fail(data.why, data.crashed);
    if (data.type === "font") return addFont(data.base64);
    addGlyphs(data.glyphs);
    busy = !data.done;
    wait();
    hear(data);
  };
  busy = true;
  wait();
  engraver.postMessage(job);
}

/** @param {string} markup */
function parse(markup) {
  const text = `<svg xmlns="http://www.w3.org/2000/svg">${markup}</svg>`;
  const root = new DOMParser().parseFromString(text, "image/svg+xml").documentElement;
  for (const element of root.querySelectorAll(FOREIGN)) element.remove();
  return [...root.children];
}

/** @param {string[]} glyphs */
function addGlyphs(glyphs) {
  if (glyphs.length === 0) return;
  const holder = document.getElementById("glyphs") ?? byId("stand").appendChild(svg("svg", { id: "glyphs" }));
  holder.append(...parse(glyphs.join("")).filter((glyph) => !document.getElementById(glyph.id)));
}

/** @param {string} base64 */
function addFont(base64) {
  const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
  document.fonts.add(new FontFace("Leipzig", bytes));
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
    draw,
  });
  for (const { id, x, y } of engraved.heads) layout.heads.set(id, { line, x: x * scale, y: top + y * scale });
  for (const [i, { bar, left, right }] of engraved.bars.entries()) {
    const last = (engraved.bars[i + 1]?.bar ?? lastBar + 1) - 1;
    const ids = engraved.heads.filter((head) => head.bar === bar).map((head) => head.id);
    const indent = i === 0 ? Math.min(7 * SPACE, (right - left) / 2) : SPACE;
    addBars(layout, score, bar, last, { left: left * scale, from: (left + indent) * scale, right: right * scale }, ids);
  }
}
