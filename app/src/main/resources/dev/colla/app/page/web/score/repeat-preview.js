// Shows where a loop or a repeat leads, when that is off the screen. A loop is sure to go back, so its first line takes
// the place of the next. A repeat may or may not be taken, so its first bars are put where they hide the least.

import { byId, make } from "../shared/dom.js";
import { store } from "../shared/store.js";

/** @type {Record<string, string>} */
const WAYS = { REPEAT: "Repeat", ENDING: "Ending", DA_CAPO: "Da capo", DAL_SEGNO: "Dal segno", CODA: "Coda" };

/** The most and the least of the width that a repeat's inset takes, and how far it may shrink the music. */
const WIDEST = 0.45;
const NARROWEST = 0.25;
const LEAST_SCALE = 0.7;

/** Kept clear before the cursor, and before the bar that is shown, in staff spaces. */
const CLEAR_SPACES = 3;

/**
 * @typedef {object} Reading
 * @property {number} bar
 * @property {number} x
 * @property {LineBox} line
 * @property {LineBox} next
 * @property {number} top of the screen
 * @property {(line: LineBox) => boolean} isWhole
 */

/** @type {{ line: LineBox, words: string } | undefined} */
let shown;

/** @param {Reading | undefined} reading */
export function showInset(reading) {
  const { score, layout } = store;
  const inset = byId("inset");
  const way = reading && score && layout && wayOn(reading, score, layout);
  inset.hidden = !way;
  if (!way || !reading || !score || !layout) return;
  const box = layout.bars[way.bar];
  const line = layout.lines[box.line];
  const words = `${way.words}: bar ${score.bars[way.bar].label}`;
  if (shown?.line !== line || shown.words !== words) {
    const ink = line.draw();
    for (const named of ink.querySelectorAll("[id]")) named.removeAttribute("id");
    inset.replaceChildren(ink, make("b", {}, words));
    shown = { line, words };
  }
  const { clientWidth, offsetTop } = byId("sheet");
  const height = line.bottom - line.top;
  const spot = way.sure
    ? { left: 0, top: reading.line.bottom, width: clientWidth, scale: 1, covers: undefined }
    : spotFor(reading, height);
  const from = way.sure || way.bar === line.firstBar ? 0 : Math.max(0, box.left - CLEAR_SPACES * line.space);
  Object.assign(inset.style, {
    left: `${spot.left}px`,
    top: `${offsetTop + spot.top - reading.top}px`,
    width: `${spot.width}px`,
    height: `${spot.covers ?? height * spot.scale}px`,
  });
  inset.style.setProperty("--view", `scale(${spot.scale}) translateX(${-from}px)`);
}

/** @type {(reading: Reading, score: Score, layout: Layout) => { bar: number, words: string, sure: boolean } | undefined} */
function wayOn({ bar, line, isWhole }, score, layout) {
  const { loop } = store.settings;
  const looping = loop && bar >= loop.first && bar <= loop.last && loop.last <= line.lastBar;
  const ways = looping
    ? [{ bar: loop.first, words: "Loop", sure: true }]
    : score.jumps
        .filter((jump) => jump.fromMeasure === bar || jump.fromMeasure === bar + 1)
        .map((jump) => ({ bar: jump.toMeasure, words: WAYS[jump.kind] ?? "Next", sure: false }));
  return ways.find((way) => layout.bars[way.bar] && !isWhole(layout.lines[layout.bars[way.bar].line]));
}

/**
 * Under the two lines or above them if there is room; else over what has been played; else over the next line's end.
 * @type {(reading: Reading, height: number) => { left: number, top: number, width: number, scale: number, covers?: number }}
 */
function spotFor({ x, line, next, top }, height) {
  const { clientWidth, clientHeight } = byId("sheet");
  const width = WIDEST * clientWidth;
  const below = (top + clientHeight - next.bottom) / height;
  const above = (line.top - top) / height;
  if (below >= LEAST_SCALE) return { left: 0, top: next.bottom, width, scale: Math.min(1, below) };
  if (above >= LEAST_SCALE) return { left: 0, top, width, scale: Math.min(1, above) };
  const played = x - CLEAR_SPACES * line.space;
  const over = played >= NARROWEST * clientWidth ? line : next;
  const covers = over.bottom - over.top;
  const scale = Math.min(1, covers / height);
  return over === line
    ? { left: 0, top: line.top, width: Math.min(width, played), scale, covers }
    : { left: clientWidth - width, top: next.top, width, scale, covers };
}
