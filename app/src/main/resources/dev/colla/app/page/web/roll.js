// Draws any score as a piano roll, broken into lines as printed music is, so that it turns in the same way.

import { clamp, svg } from "./dom.js";
import { keyName } from "./words.js";

const LEFT = 52;
const RIGHT = 24;
const HEAD = 34;
const FOOT = 14;

/** @typedef {{ quarter: number, length: number, pitch: number, own: boolean }} RollNote */

/**
 * @param {Score} score
 * @param {HTMLElement} container
 * @param {(part: Part) => boolean} isShown
 * @param {(part: Part, left: boolean) => boolean} isOwn
 * @param {number} lineHeight
 * @param {number} zoom
 * @returns {Layout}
 */
export function drawRoll(score, container, isShown, isOwn, lineHeight, zoom) {
  const notes = score.parts
    .filter((part) => !part.drums && isShown(part))
    .flatMap((part) => notesOf(part, isOwn))
    .sort((a, b) => a.quarter - b.quarter);
  const width = container.clientWidth;
  const rows = breakLines(score.bars, (width - LEFT - RIGHT) / (quarterWidth(notes) * zoom));
  /** @type {Layout} */
  const layout = { bars: [], lines: [], ink: (line) => copyOf(line) };
  /** @type {(line: number) => SVGElement} */
  const copyOf = (line) => /** @type {SVGElement} */ (container.children[line].children[0].cloneNode(true));
  /** @type {RollNote[]} */
  let held = [];
  let next = 0;
  for (const [line, { bars, quarters }] of rows.entries()) {
    const from = bars[0].quarter;
    const to = bars[bars.length - 1].quarter + bars[bars.length - 1].length;
    held = held.filter((note) => note.quarter + note.length > from + 0.01);
    while (next < notes.length && notes[next].quarter < to - 0.002) held.push(notes[next++]);
    const top = line * lineHeight;
    const box = { top, bottom: top + lineHeight, staffTop: top + HEAD, staffBottom: top + lineHeight - FOOT };
    /** @type {(quarter: number) => number} */
    const x = (quarter) => LEFT + ((clamp(quarter, from, to) - from) / quarters) * (width - LEFT - RIGHT);
    layout.lines.push(box);
    for (const bar of bars) {
      const [left, right] = [x(bar.quarter), x(bar.quarter + bar.length)];
      layout.bars.push({
        line,
        left,
        right,
        points: [
          [0, left],
          [bar.length, right],
        ],
      });
    }
    const viewBox = `0 ${top} ${width} ${lineHeight}`;
    container.append(svg("svg", { class: "roll", width, height: lineHeight, viewBox }, drawLine(bars, held, box, x)));
  }
  return layout;
}

/** @type {(part: Part, isOwn: (part: Part, left: boolean) => boolean) => RollNote[]} */
function notesOf(part, isOwn) {
  const own = [isOwn(part, false), isOwn(part, true)];
  return Array.from({ length: part.notes.length / 4 }, (_, i) => {
    const [quarter, length, pitch, hand] = part.notes.slice(4 * i, 4 * i + 4);
    return { quarter, length, pitch, own: own[hand] };
  });
}

/**
 * Pixels a quarter, such that the usual note has room.
 * @param {RollNote[]} notes
 */
function quarterWidth(notes) {
  const steps = notes.map((note, i) => note.quarter - (notes[i - 1]?.quarter ?? 0)).filter((step) => step > 0.06);
  return clamp(17 / (steps.sort((a, b) => a - b)[steps.length >> 1] ?? 1), 40, 110);
}

/**
 * Each line has its bars, and how many quarters its width stands for.
 * @param {Bar[]} bars
 * @param {number} room in quarters
 */
function breakLines(bars, room) {
  /** @type {{ bars: Bar[], quarters: number }[]} */
  const rows = [];
  for (const bar of bars) {
    const row = rows.at(-1);
    if (row && row.quarters + bar.length <= room) {
      row.bars.push(bar);
      row.quarters += bar.length;
    } else {
      rows.push({ bars: [bar], quarters: Math.max(bar.length, 0.01) });
    }
  }
  const last = rows[rows.length - 1];
  last.quarters = Math.max(last.quarters, rows.at(-2)?.quarters ?? room);
  return rows;
}

/** @type {(bars: Bar[], notes: RollNote[], box: LineBox, x: (quarter: number) => number) => SVGElement} */
function drawLine(bars, notes, box, x) {
  const lowest = notes.reduce((pitch, note) => Math.min(pitch, note.pitch), 60);
  const highest = notes.reduce((pitch, note) => Math.max(pitch, note.pitch), 60);
  const rows = Math.max(26, highest - lowest + 3);
  const step = (box.staffBottom - box.staffTop) / rows;
  const bottomPitch = (lowest + highest - rows) / 2;
  /** @type {(pitch: number) => number} */
  const y = (pitch) => box.staffBottom - (pitch - bottomPitch) * step;
  const end = x(Number.POSITIVE_INFINITY);
  const height = box.staffBottom - box.staffTop;
  const paths = { beats: "", barlines: `M${end} ${box.staffTop}v${height}`, other: "", own: "" };
  const labels = [];
  for (let pitch = Math.ceil((bottomPitch + 1) / 12) * 12; pitch < bottomPitch + rows; pitch += 12) {
    paths.beats += `M${LEFT} ${y(pitch)}H${end}`;
    labels.push(svg("text", { class: "octave", x: LEFT - 10, y: y(pitch) + 4 }, keyName(Math.max(0, pitch))));
  }
  for (const bar of bars) {
    paths.barlines += `M${x(bar.quarter)} ${box.staffTop}v${height}`;
    for (let beat = bar.beat; beat < bar.length && bar.length / bar.beat <= 32; beat += bar.beat) {
      paths.beats += `M${x(bar.quarter + beat)} ${box.staffTop}v${height}`;
    }
    labels.push(svg("text", { class: "number", x: x(bar.quarter), y: box.staffTop - 7 }, bar.label));
  }
  for (const note of notes) {
    const left = x(note.quarter) + 1;
    const length = Math.max(3, x(note.quarter + note.length) - left - 1);
    paths[note.own ? "own" : "other"] += `M${left.toFixed(1)} ${y(note.pitch).toFixed(1)}h${length.toFixed(1)}`;
  }
  return svg(
    "g",
    { class: "roll", "stroke-width": Math.max(4.5, step) },
    svg("rect", { x: LEFT, y: box.staffTop, width: end - LEFT, height }),
    ...Object.entries(paths).map(([name, d]) => svg("path", { class: name, d })),
    ...labels,
  );
}
