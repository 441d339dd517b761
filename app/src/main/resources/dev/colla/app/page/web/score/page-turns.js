// Turns the page so that the line being played and the next are whole on the screen.

import { byId, setText } from "../shared/dom.js";
import { store, watch } from "../shared/store.js";
import { locate } from "./layout.js";
import { now } from "./place.js";
import { showInset } from "./repeat-preview.js";

/** Where the scrolling that is under way will end. @type {number | undefined} */
let heading;

/** A page that was scrolled by hand stays so until the place moves on from this. */
let lastPlace = "";

const viewTop = () => heading ?? byId("sheet").scrollTop;

/** @type {(line: LineBox) => boolean} */
const isWhole = (line) => line.top >= viewTop() - 1 && line.bottom <= viewTop() + byId("sheet").clientHeight + 1;

/** @type {(top: number, atOnce: boolean) => void} */
function turnTo(top, atOnce) {
  const sheet = byId("sheet");
  if (Math.abs(top - viewTop()) < 1) return;
  heading = top;
  sheet.scrollTo({
    top,
    behavior: atOnce || Math.abs(top - sheet.scrollTop) > sheet.clientHeight ? "instant" : "auto",
  });
}

/** @param {boolean} redrawn */
function follow(redrawn) {
  const { score, layout, settings } = store;
  const place = now.settled ?? (score && { bar: settings.start, quarter: score.bars[settings.start].quarter });
  // The head of a note that was played just before a bar line may stand after it.
  const cursor = now.place && now.place.quarter === place?.quarter ? now.place : place;
  const at = locate(layout, score, cursor);
  const waits = score && layout && place && !at && byId("sheet").ariaBusy === "true";
  byId("not-yet").hidden = !waits;
  if (waits) setText("not-yet", `Bar ${score.bars[place.bar].label} is still being engraved…`);
  if (!layout || !place || !at) return showInset(undefined);
  const line = layout.lines[at.line];
  const { loop } = settings;
  const loopEnds = loop && place.bar >= loop.first && place.bar <= loop.last && loop.last <= line.lastBar;
  const next = (loopEnds ? layout.lines[layout.bars[loop.first].line] : layout.lines[at.line + 1]) ?? line;
  const key = `${place.quarter} ${next.top} ${now.place?.state}`;
  if ((redrawn || key !== lastPlace) && !(isWhole(line) && isWhole(next))) {
    const both = next.top < line.top && line.bottom - next.top <= byId("sheet").clientHeight;
    turnTo(both ? next.top : line.top, redrawn);
  }
  lastPlace = key;
  const playing = now.place?.state === "following" && isWhole(line);
  showInset(playing ? { bar: place.bar, x: at.x, line, next, top: viewTop(), isWhole } : undefined);
}

export function startTurning() {
  const sheet = byId("sheet");
  const settle = () => {
    heading = undefined;
  };
  for (const event of ["wheel", "touchmove"]) sheet.addEventListener(event, settle, { passive: true });
  // The end of one turn may be told after the next has begun.
  sheet.addEventListener("scrollend", () => {
    if (heading === undefined || Math.abs(sheet.scrollTop - heading) < 2) settle();
  });
  sheet.addEventListener("pointerdown", settle);
  /** @type {Layout | undefined} */
  let shown;
  watch(["layout"], () => {
    // A drawing that merely grows must not pull the page back to the cursor.
    const redrawn = store.layout !== shown || !byId("not-yet").hidden;
    shown = store.layout;
    if (redrawn) settle();
    if (!shown) sheet.scrollTo({ top: 0, behavior: "instant" });
    follow(redrawn);
  });
  watch(["place", "state"], () => follow(false));
}
