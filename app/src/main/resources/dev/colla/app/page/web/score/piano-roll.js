// Draws any score as a piano roll, broken into lines as printed music is, so that it turns in the same way.

import { clamp, svg } from "../shared/dom.js";
import { keyName } from "../shared/words.js";
import { emptyLayout, STRIP } from "./layout.js";
import { notesBetween, SAME_TIME } from "./notes.js";

const LEFT = 40;
const RIGHT = 12;
const HEAD = 24;
const FEWEST_ROWS = 26;

/** The size of the rings round marked notes, as a staff's space is in notation. */
const SPACE = 7;

/** @typedef {{ x: (quarter: number) => number, y: (pitch: number) => number, lowest: number, rows: number }} Axes */

/**
 * @param {Score} score
 * @param {(part: Part) => boolean} isShown
 * @param {{ width: number, height: number, zoom: number, semitones: number }} look with the height of a line
 * @returns {Layout}
 */
export function rollLayout(score, isShown, { width, height, zoom, semitones }) {
  const notes = notesBetween(score, 0, Number.POSITIVE_INFINITY).filter(({ part }) => !part.drums && isShown(part));
  const layout = emptyLayout();
  const foot = height - STRIP;
  /** @type {ScoreNote[]} */
  let held = [];
  let next = 0;
  const rows = breakLines(score.bars, (width - LEFT - RIGHT) / (quarterWidth(notes) * zoom));
  for (const [line, { bars, quarters }] of rows.entries()) {
    const from = bars[0].quarter;
    const to = bars[bars.length - 1].quarter + bars[bars.length - 1].length;
    const starting = [];
    while (next < notes.length && (notes[next].quarter < to - SAME_TIME || line === rows.length - 1)) {
      starting.push(notes[next++]);
    }
    const drawn = [...held.filter((note) => note.quarter + note.length > from + 0.01), ...starting];
    held = drawn;
    const low = drawn.reduce((pitch, note) => Math.min(pitch, note.pitch), 60);
    const high = drawn.reduce((pitch, note) => Math.max(pitch, note.pitch), 60);
    const count = Math.max(FEWEST_ROWS, high - low + 3);
    const lowest = (low + high - count) / 2;
    /** @type {Axes} */
    const axes = {
      x: (quarter) => LEFT + ((clamp(quarter, from, to) - from) / quarters) * (width - LEFT - RIGHT),
      y: (pitch) => foot - ((pitch - lowest) * (foot - HEAD)) / count,
      lowest,
      rows: count,
    };
    const top = line * height;
    layout.lines.push({
      top,
      bottom: top + height,
      staffTop: top + HEAD,
      staffBottom: top + foot,
      space: SPACE,
      firstBar: layout.bars.length,
      lastBar: layout.bars.length + bars.length - 1,
      draw: () =>
        svg(
          "svg",
          { class: "roll", width, height: foot },
          ...grid(bars, axes, semitones),
          ...bricks(drawn, from, axes),
        ),
    });
    for (const note of starting)
      layout.heads.set(note.id, { line, x: axes.x(note.quarter) + 2, y: top + axes.y(note.pitch) });
    for (const bar of bars) {
      const [left, right] = [axes.x(bar.quarter), axes.x(bar.quarter + bar.length)];
      layout.bars.push({
        line,
        left,
        right,
        points: () => [
          [0, left],
          [bar.length, right],
        ],
      });
    }
  }
  return layout;
}

/**
 * Pixels a quarter, such that the usual note has room.
 * @param {ScoreNote[]} notes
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

/** @type {(bars: Bar[], axes: Axes, semitones: number) => SVGElement[]} */
function grid(bars, { x, y, lowest, rows }, semitones) {
  const end = x(Number.POSITIVE_INFINITY);
  const height = y(lowest) - HEAD;
  const paths = { beats: "", barlines: `M${end} ${HEAD}v${height}` };
  const labels = [];
  for (let c = Math.ceil((lowest + semitones + 1) / 12) * 12; c - semitones < lowest + rows; c += 12) {
    paths.beats += `M${LEFT} ${y(c - semitones)}H${end}`;
    labels.push(svg("text", { class: "octave", x: LEFT - 8, y: y(c - semitones) + 4 }, keyName(Math.max(0, c))));
  }
  for (const bar of bars) {
    paths.barlines += `M${x(bar.quarter)} ${HEAD}v${height}`;
    for (let beat = bar.beat; beat < bar.length && bar.length / bar.beat <= 32; beat += bar.beat) {
      paths.beats += `M${x(bar.quarter + beat)} ${HEAD}v${height}`;
    }
    labels.push(svg("text", { class: "number", x: x(bar.quarter), y: HEAD - 6 }, bar.label));
  }
  return [
    svg("rect", { x: LEFT, y: HEAD, width: end - LEFT, height }),
    ...Object.entries(paths).map(([name, d]) => svg("path", { class: name, d })),
    ...labels,
  ];
}

/**
 * The notes, in a layer for each hand of each part, and named as the engraver names them.
 * @type {(notes: ScoreNote[], from: number, axes: Axes) => SVGElement[]}
 */
function bricks(notes, from, { x, y }) {
  /** @type {Map<string, SVGElement>} */
  const layers = new Map();
  for (const note of notes) {
    const hand = `${note.part.number} ${note.left}`;
    const layer = layers.get(hand) ?? svg("g", { class: "layer", "stroke-width": Math.max(4.5, y(0) - y(1)) });
    layers.set(hand, layer);
    const left = x(note.quarter) + 1;
    const length = Math.max(3, x(note.quarter + note.length) - left - 1);
    const id = note.quarter < from - SAME_TIME ? `${note.id}-${Math.round(from)}` : note.id;
    layer.append(
      svg("path", { id, class: "note", d: `M${left.toFixed(1)} ${y(note.pitch).toFixed(1)}h${length.toFixed(1)}` }),
    );
  }
  return [...layers.values()];
}
