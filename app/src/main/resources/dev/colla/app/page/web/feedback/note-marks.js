// Marks the notes on the lines that are drawn. Each mark has a shape as well as a colour: a tick under a chord that was
// right, a broken ring round a missed note, a cross and a name under a wrong one, an arrow under one that
// was out of time, and a full ring round an awaited one.

import { headOf, locate, STRIP } from "../score/layout.js";
import { noteOf, notesInBars } from "../score/notes.js";
import { now } from "../score/place.js";
import { drawnLines, onLineDrawn } from "../score/visible-lines.js";
import { svg } from "../shared/dom.js";
import { plays, store, watch } from "../shared/store.js";
import { noteName } from "../shared/words.js";
import { verdicts } from "./verdicts.js";

/** The width that each letter of a label is allowed, and the least distance between two ticks, in pixels. */
const LETTER = 8;
const TICK_ROOM = 7;

/** @type {string[]} */
let awaited = [];

/** @type {Record<Timing, string>} */
const TIMINGS = { early: "◂early", late: "late▸", hesitation: "pause" };

/** @param {string} id */
function verdictOn(id) {
  if (awaited.includes(id)) return "awaited";
  const verdict = store.look.marks ? verdicts.notes.get(id) : undefined;
  return verdict === "right" && verdicts.timing.has(id) ? "timing" : verdict;
}

/** Greys the voices that are not the player's. @param {HTMLElement} element */
function dimOthers(element) {
  const { score } = store;
  if (!score) return;
  const playsAny = score.parts.some((part) => plays(part, false) || plays(part, true));
  for (const voice of element.querySelectorAll(".layer")) {
    const notes = [...voice.querySelectorAll(".note[id]")].flatMap((head) => noteOf(score, head.id) ?? []);
    const others = notes.length > 0 && notes.every((note) => !plays(note.part, note.left));
    voice.classList.toggle("other", playsAny && others);
  }
}

/** @type {(index: number, element: HTMLElement) => void} */
function paint(index, element) {
  const { score, layout } = store;
  const line = layout?.lines[index];
  if (!score || !layout || !line) return;
  for (const head of element.querySelectorAll(".note[id]")) {
    const verdict = verdictOn(noteOf(score, head.id)?.id ?? "") ?? null;
    if (verdict === null) head.removeAttribute("data-mark");
    else if (head.getAttribute("data-mark") !== verdict) head.setAttribute("data-mark", verdict);
  }
  const foot = line.bottom - line.top - STRIP / 2;
  const labels = store.look.marks ? labelsOf(score, layout, line) : [];
  const shapes = labels.map(({ x, text, kind }) => svg("text", { class: kind, x, y: foot + 4.5 }, text));
  /** Whether all that was judged at a time was right, and where it is. @type {Map<number, { x: number, right: boolean }>} */
  const chords = new Map();
  for (const note of notesInBars(
    score,
    Math.max(0, line.firstBar - 1),
    Math.min(line.lastBar, score.bars.length - 1),
  )) {
    const verdict = verdictOn(note.id);
    const head = verdict && headOf(layout, score, note.id);
    if (!head || head.line !== index) continue;
    chords.set(note.quarter, { x: head.x, right: verdict === "right" && chords.get(note.quarter)?.right !== false });
    if (verdict === "missed" || verdict === "awaited") {
      const size = { rx: 1.15 * line.space, ry: 0.95 * line.space };
      shapes.push(svg("ellipse", { class: verdict, cx: head.x, cy: head.y - line.top, ...size }));
    }
  }
  let ticks = "";
  let free = 0;
  for (const { x, right } of chords.values()) {
    if (!right || x < free || labels.some((label) => x > label.x - TICK_ROOM && x < label.end + TICK_ROOM)) continue;
    ticks += `M${x - 3} ${foot}l2 3l4-6`;
    free = x + TICK_ROOM;
  }
  if (ticks) shapes.push(svg("path", { class: "right", d: ticks }));
  const marks = element.querySelector(".marks") ?? element.appendChild(svg("svg", { class: "marks" }));
  marks.replaceChildren(...shapes);
}

/** @typedef {{ x: number, end: number, text: string, kind: string }} Label */

/**
 * The wrong notes' names, and the words for notes out of time. A word with no room shrinks to its arrow.
 * @type {(score: Score, layout: Layout, line: LineBox) => Label[]}
 */
function labelsOf(score, layout, line) {
  const labels = wrongLabels(score, layout, line);
  const notes = verdicts.timing.size
    ? notesInBars(score, line.firstBar, Math.min(line.lastBar, score.bars.length - 1))
    : [];
  for (const note of notes) {
    const timing = verdicts.timing.get(note.id);
    const head = timing && headOf(layout, score, note.id);
    if (!timing || !head) continue;
    const fitting = [TIMINGS[timing], timing === "early" ? "◂" : "▸"]
      .map((text) => ({
        text,
        kind: "timing",
        x: head.x - (LETTER * text.length) / 2.5,
        end: head.x + (LETTER * text.length) / 2.5,
      }))
      .find(({ x, end }) => labels.every((label) => end < label.x || x > label.end));
    if (fitting) labels.push(fitting);
  }
  return labels;
}

/** Wrong notes that would overlap share a label. @type {(score: Score, layout: Layout, line: LineBox) => Label[]} */
function wrongLabels(score, layout, line) {
  /** @type {Label[]} */
  const labels = [];
  for (let bar = line.firstBar; bar <= line.lastBar; bar++) {
    for (const { quarter, pitch } of (verdicts.wrong.get(bar) ?? []).toSorted((a, b) => a.quarter - b.quarter)) {
      const x = (locate(layout, score, { bar, quarter })?.x ?? 0) - LETTER;
      const before = labels.at(-1);
      const label =
        before && x < before.end ? before : labels[labels.push({ x, end: x, text: "×", kind: "wrong" }) - 1];
      const names = label.text.split(" ").length - 1;
      label.text += names < 3 ? ` ${noteName(pitch)}` : label.text.endsWith("…") ? "" : "…";
      label.end = label.x + LETTER * label.text.length;
    }
  }
  return labels;
}

function repaint() {
  const { score, layout } = store;
  if (!score || !layout) return;
  const before = awaited;
  awaited = now.place?.awaitedNotes ?? [];
  const lines = new Set([...verdicts.changed].map((bar) => layout.bars[bar]?.line));
  if (String(before) !== String(awaited)) {
    for (const id of [...before, ...awaited]) lines.add(headOf(layout, score, id)?.line ?? -1);
  }
  for (const [index, element] of drawnLines()) {
    // A tie may carry a mark on to the next line.
    if (verdicts.changed.has(-1) || lines.has(index) || lines.has(index - 1)) paint(index, element);
  }
  verdicts.changed.clear();
}

export function startMarks() {
  onLineDrawn((index, element) => {
    dimOthers(element);
    paint(index, element);
  });
  watch(["place", "layout"], repaint);
  let shown = "";
  watch(["look", "state"], () => {
    const wish = `${store.look.marks} ${store.state?.piece?.solo}`;
    if (wish === shown) return;
    shown = wish;
    drawnLines().forEach(dimOthers);
    verdicts.changed.add(-1);
    repaint();
  });
}
