// Turns the page ahead of the player. Where the way on cannot be on the screen together with the line being played,
// as before a repeat, its first bars are shown in an inset: the player may or may not go there.

import { byId, make, svg } from "./dom.js";
import { locate } from "./overlay.js";
import { now } from "./place.js";
import { store, watch } from "./store.js";

const MARGIN = 6;

/** Kept above a line for its high notes and its marks. */
const HEADROOM = 36;

/** The inset's share of the width, and how far it may shrink the music. */
const INSET_SHARE = 0.42;
const INSET_SCALE = 0.75;

/** @type {Record<string, string>} */
const WAYS = { REPEAT: "Repeat", ENDING: "Ending", DA_CAPO: "Da capo", DAL_SEGNO: "Dal segno", CODA: "Coda" };

/** Where the scrolling that is under way will end. @type {number | undefined} */
let heading;
let lastPlace = "";
let shownInset = "";

/** @param {LineBox} line */
function isVisible(line) {
  const sheet = byId("sheet");
  const top = heading ?? sheet.scrollTop;
  return line.staffTop - MARGIN >= top && line.staffBottom + MARGIN <= top + sheet.clientHeight;
}

/**
 * The bars that the player may soon enter other than by reading on.
 * @type {(score: Score, bar: number) => { bar: number, words: string }[]}
 */
function waysOn(score, bar) {
  const loop = store.settings.loop;
  /** @type {(from: number) => boolean} */
  const near = (from) => from === bar || from === bar + 1;
  if (loop && near(loop.last)) return [{ bar: loop.first, words: "Loop" }];
  return score.jumps
    .filter((jump) => near(jump.fromMeasure))
    .map((jump) => ({ bar: jump.toMeasure, words: WAYS[jump.kind] ?? "Next" }));
}

/** @type {(line: LineBox, next: LineBox | undefined) => void} */
function turnTo(line, next) {
  const sheet = byId("sheet");
  // Where room is short, the staves of this line and the next count for more than what stands above them.
  const showingNext = (next ?? line).staffBottom + 3 * MARGIN - sheet.clientHeight;
  const fits = showingNext <= line.staffTop - HEADROOM + 2 * MARGIN;
  const top = Math.max(0, Math.min(line.staffTop - HEADROOM, Math.max(line.top - MARGIN, fits ? showingNext : 0)));
  if (Math.abs(top - (heading ?? sheet.scrollTop)) < 2) return;
  const far = Math.abs(top - sheet.scrollTop) > 1.5 * sheet.clientHeight;
  heading = top;
  sheet.scrollTo({ top, behavior: far ? "instant" : "auto" });
}

function follow() {
  const { score, layout } = store;
  const { place } = now;
  const at = locate(place);
  if (!score || !layout || !place || !at) return showInset(undefined, false);
  const playing = place.state === "following";
  const loop = store.settings.loop;
  const staysOnLine = loop && place.bar >= loop.first && layout.bars[loop.last]?.line === at.box.line;
  const next = staysOnLine ? undefined : layout.lines[at.box.line + 1];
  // A page that was scrolled by hand stays so until the place moves.
  if (`${place.quarter} ${playing}` !== lastPlace && (!isVisible(at.line) || (playing && next && !isVisible(next)))) {
    turnTo(at.line, next);
  }
  lastPlace = `${place.quarter} ${playing}`;

  const ways = waysOn(score, place.bar);
  const late = at.x > byId("sheet").clientWidth * (1 - INSET_SHARE + 0.1);
  if (next && late) ways.push({ bar: layout.bars.findIndex((box) => box?.line === at.box.line + 1), words: "Next" });
  const way = ways.find(({ bar }) => layout.bars[bar] && !isVisible(layout.lines[layout.bars[bar].line]));
  // It lies at the right under the line being played, or where there is no room, over bars that are past.
  const below = (heading ?? byId("sheet").scrollTop) + byId("sheet").clientHeight - at.line.staffBottom;
  const roomBelow = below > (at.line.bottom - at.line.top) * INSET_SCALE + 40;
  showInset(playing && (roomBelow || late) ? way : undefined, roomBelow && way?.words !== "Next");
}

/** @type {(way: { bar: number, words: string } | undefined, below: boolean) => void} */
function showInset(way, below) {
  const { score, layout } = store;
  const inset = byId("inset");
  inset.hidden = !way;
  if (!way || !score || !layout) return;
  inset.classList.toggle("below", below);
  if (shownInset === `${way.words} ${way.bar}`) return;
  shownInset = `${way.words} ${way.bar}`;
  const box = layout.bars[way.bar];
  const line = layout.lines[box.line];
  const whole = byId("sheet").clientWidth;
  const left = box.left - 12;
  const width = Math.min((whole * INSET_SHARE) / INSET_SCALE, whole - left);
  const height = line.bottom - line.top;
  const size = { width: width * INSET_SCALE, height: height * INSET_SCALE };
  inset.replaceChildren(
    make("b", {}, `${way.words}: bar ${score.bars[way.bar].label}`),
    svg("svg", { ...size, viewBox: `${left} ${line.top} ${width} ${height}` }, layout.ink(box.line)),
  );
}

export function startTurning() {
  const sheet = byId("sheet");
  for (const event of ["scrollend", "wheel", "touchmove"]) {
    sheet.addEventListener(
      event,
      () => {
        heading = undefined;
      },
      { passive: true },
    );
  }
  let placed = false;
  watch(["layout"], () => {
    shownInset = "";
    // A drawing that merely grows must not pull the page back to the cursor.
    const wasPlaced = placed;
    placed = store.layout !== undefined && locate(now.place) !== undefined;
    if (!wasPlaced || sheet.dataset.view === "roll") {
      heading = undefined;
      lastPlace = "";
    }
    follow();
  });
  watch(["place"], follow);
}
