// Decides how the score is drawn, as notation where it can be and otherwise as a piano roll, and draws it again when
// that changes. The drawing that is on the screen stays there until the new one has reached the player's place.

import { addLine, engrave, stopEngraving } from "../engraving/jobs.js";
import { startMarks } from "../feedback/note-marks.js";
import { startWeakPassages } from "../feedback/weak-bands.js";
import { send } from "../shared/connection.js";
import { byId, clamp } from "../shared/dom.js";
import { changed, plays, store, watch } from "../shared/store.js";
import { emptyLayout, STRIP } from "./layout.js";
import { rollLayout } from "./piano-roll.js";
import { now } from "./place.js";
import { startPaper } from "./visible-lines.js";

/** The bars after the player's first note that are engraved ahead of the rest, for each 1000 pixels of width. */
const OPENING_BARS = 12;

/** Left to itself, the page hides the other parts where they have more staves than this, or would make all too small. */
const MOST_OTHER_STAVES = 3;
const LEAST_SPACE = 5;

const RESIZE_MILLIS = 150;

/** A change of height by less than this share is met by shrinking lines, without engraving again. */
const SLIGHT = 0.15;

/** What the drawing was made for. */
let drawn = { wish: "", height: 0, score: "" };

/** Stacks the lines that are on the screen again, for another height. @type {(() => void) | undefined} */
let restack;

/** @param {Part} part */
const isOwn = (part) => plays(part, false) || plays(part, true);

/** Half of the screen, so that two lines are whole. A player who asks for larger notes may have less than two. */
function tallestLine() {
  const height = byId("sheet").clientHeight;
  return Math.max(3 * STRIP, Math.floor(Math.min(height, (height / 2) * Math.max(1, store.look.size / 100))) - 1);
}

/** @param {Score} score */
function hidesOthers(score) {
  if (store.look.others) return store.look.others === "hidden";
  /** @type {(parts: Part[]) => number} */
  const staves = (parts) => parts.reduce((sum, part) => sum + (part.twoHands ? 2 : 1), 0);
  const own = staves(score.parts.filter(isOwn));
  const others = staves(score.parts) - own;
  const spaces = 10 * own + 8 * others + 4;
  return others > MOST_OTHER_STAVES || (others > 0 && (tallestLine() - STRIP) / spaces < LEAST_SPACE);
}

/** A key that was found by ear leaves the notation alone: the player is reading what is there. */
const semitones = () => Number(store.settings.transpose) || 0;

/** @type {(view: string, layout: Layout | undefined, remark: string) => void} */
function show(view, layout, remark) {
  if (layout && !store.layout) send({ type: "drawn" });
  byId("sheet").dataset.view = view;
  byId("remark").textContent = remark;
  byId("remark").hidden = !remark;
  store.layout = layout;
  changed("layout");
}

/** @type {(score: Score, why: string) => void} */
function drawRoll(score, why) {
  const hides = store.look.others === "hidden";
  const zoom = store.look.size / 100;
  restack = () => {
    const height = Math.round(Math.min(tallestLine(), 320 * zoom));
    const look = { width: byId("sheet").clientWidth, height, zoom, semitones: semitones() };
    const layout = rollLayout(score, (part) => !hides || isOwn(part), look);
    show("roll", layout, why && `This is a piano roll because ${why}.`);
  };
  restack();
  byId("sheet").ariaBusy = "false";
}

/** @type {(score: Score, fromNotes: boolean) => EngravingJob} */
function jobFor(score, fromNotes) {
  const own = score.parts.filter(isOwn);
  const query = new URLSearchParams({
    own: own.map((part) => part.number).join(),
    others: hidesOthers(score) ? "hidden" : "small",
    transpose: String(semitones()),
    from: fromNotes ? "notes" : "file",
  });
  const whole = `/api/pieces/${score.id}/notation?${query}`;
  const width = byId("sheet").clientWidth;
  const entry = Math.min(...own.map((part) => part.notes[0] ?? 0), score.bars[score.bars.length - 1].quarter);
  const rests = own.length > 0 ? score.bars.findIndex((bar) => bar.quarter >= entry) : 0;
  const bars = rests + Math.ceil(OPENING_BARS * Math.max(1, width / 1000));
  const size = store.look.size / 100;
  return {
    opening: bars < score.bars.length ? `${whole}&bars=${bars}` : undefined,
    whole,
    width,
    room: (tallestLine() - STRIP) * Math.min(1, size),
    space: clamp(width / 75, 6, 11) * size,
  };
}

/**
 * If the engraver fails on a score's own notation, it is given notation that Colla writes from the notes.
 * @type {(score: Score, fromNotes: boolean) => void}
 */
function drawNotation(score, fromNotes) {
  const remark = fromNotes
    ? "The engraver could not draw this file, so Colla wrote its notes out again, without its signs."
    : "";
  let layout = emptyLayout();
  /** @type {EngravedLine[]} */
  let lines = [];
  let opening = true;
  engrave(jobFor(score, fromNotes), (news) => {
    if (news.type === "failed") {
      if (news.crashed && score.musicXml && !fromNotes) drawNotation(score, true);
      else drawRoll(score, news.why);
      return;
    }
    if (opening !== news.opening) [opening, layout, lines] = [news.opening, emptyLayout(), []];
    lines.push(...news.lines);
    for (const line of news.lines) addLine(layout, score, line, news.scale, tallestLine());
    if (news.done || layout === store.layout || !store.layout || fillsScreen(layout)) {
      restack = () => {
        layout = emptyLayout();
        for (const line of lines) addLine(layout, score, line, news.scale, tallestLine());
        show("notation", layout, remark);
      };
      show("notation", layout, remark);
    }
    if (news.done) byId("sheet").ariaBusy = "false";
  });
}

/** Whether a drawing has got a screen beyond the player's place. @param {Layout} layout */
function fillsScreen(layout) {
  const box = layout.bars[now.settled?.bar ?? store.settings.start];
  const end = layout.lines.at(-1)?.bottom ?? 0;
  return box !== undefined && end - layout.lines[box.line].top >= byId("sheet").clientHeight;
}

function update() {
  const { score, look, state } = store;
  const sheet = byId("sheet");
  byId("stand").hidden = !state?.piece;
  const parts = score && score.parts.length > 1 && [score.parts.map(isOwn), hidesOthers(score)];
  const wish = JSON.stringify([score?.id, look.view === "roll", look.size, parts, semitones(), sheet.clientWidth]);
  if (wish === drawn.wish && Math.abs(sheet.clientHeight - drawn.height) <= SLIGHT * drawn.height) return;
  const other = score?.id !== drawn.score;
  drawn = { wish, height: sheet.clientHeight, score: score?.id ?? "" };
  stopEngraving();
  sheet.ariaBusy = "true";
  if (other || !score) {
    restack = undefined;
    show("", undefined, score ? "Engraving…" : "");
  }
  if (score && look.view === "roll") drawRoll(score, "");
  else if (score) drawNotation(score, false);
}

export function startSheet() {
  startPaper();
  startMarks();
  startWeakPassages();
  watch(["score", "state", "look"], update);
  let timer = 0;
  let height = 0;
  new ResizeObserver(() => {
    const before = height;
    height = byId("sheet").clientHeight;
    if (height !== before && height > 0) requestAnimationFrame(() => restack?.());
    clearTimeout(timer);
    timer = setTimeout(update, RESIZE_MILLIS);
  }).observe(byId("sheet"));
}
