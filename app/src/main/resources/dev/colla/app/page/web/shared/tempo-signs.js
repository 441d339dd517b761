// Tempos in the beat that the score counts, such as a dotted quarter in 6/8.

import { svg } from "./dom.js";

const NAMES = ["whole note", "half note", "quarter note", "eighth note", "sixteenth note"];

/** @type {(score: Score, quarter: number) => Score["tempos"][number]} */
export const tempoAt = (score, quarter) =>
  score.tempos.findLast((tempo) => tempo.quarter <= quarter + 0.001) ?? score.tempos[0];

/**
 * A beat as a note value: its index in NAMES, and whether it is dotted.
 * @param {number} quarters
 */
function noteValue(quarters) {
  const index = NAMES.findIndex((_, i) => quarters === 4 / 2 ** i || quarters === 6 / 2 ** i);
  return { index, dotted: quarters === 6 / 2 ** index };
}

/** @param {number} quarters */
export function beatName(quarters) {
  const { index, dotted } = noteValue(quarters);
  return index < 0 ? "beat" : `${dotted ? "dotted " : ""}${NAMES[index]}`;
}

/**
 * Drawn, since few fonts have a half note.
 * @param {number} quarters
 * @returns {Node | string}
 */
export function beatSign(quarters) {
  const { index, dotted } = noteValue(quarters);
  if (index < 0) return "beat";
  const head = { cx: 5, cy: 17, rx: 4, ry: 2.8, transform: "rotate(-22 5 17)" };
  const flags = Array.from({ length: Math.max(0, index - 2) }, (_, i) => `M8.7 ${2 + 4 * i}q1 3 4.5 5.5`);
  return svg(
    "svg",
    { viewBox: "0 0 16 22", class: "beat-sign", role: "img", "aria-label": beatName(quarters) },
    svg("ellipse", { ...head, fill: index < 2 ? "none" : "currentColor" }),
    svg("path", { d: `${index > 0 ? "M8.7 16V2" : ""}${flags.join("")}`, fill: "none" }),
    ...(dotted ? [svg("circle", { cx: 13, cy: 17, r: 0.9, fill: "currentColor" })] : []),
  );
}

/**
 * A factor of the written tempo at a bar, as beats a minute.
 * @type {(score: Score, bar: number, factor: number) => { count: number, beat: number }}
 */
export function inBeats(score, bar, factor) {
  const { quartersPerMinute, beatQuarters } = tempoAt(score, score.bars[bar].quarter);
  return { count: Math.round((factor * quartersPerMinute) / beatQuarters), beat: beatQuarters };
}
