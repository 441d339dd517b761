// Engraves MusicXML with OpenSheetMusicDisplay, a batch of bars at a time, and reads back where each bar fell.

import { request } from "./connection.js";
import { make, svg } from "./dom.js";

/** @import { OpenSheetMusicDisplay, MusicSystem } from "opensheetmusicdisplay" */

/** The library's unit is the space between two staff lines, of this many pixels before zooming. */
const SPACE = 10;
const FIRST_BATCH_BARS = 12;

/** Between batches, for the browser to paint and to take up clicks and messages. */
const BREATH_MILLIS = 80;

/** @type {Promise<void> | undefined} */
let loading;

function loadLibrary() {
  loading ??= (async () => {
    const { missing } = await (await request("/api/notation")).json();
    if (missing) throw new Error(`when Colla was built, ${missing}. Put that right and build it again for notation`);
    await new Promise((resolve, reject) => {
      const onerror = () => reject(new Error("the notation library could not be loaded; reload the page"));
      document.head.append(make("script", { src: "/notation/opensheetmusicdisplay.min.js", onload: resolve, onerror }));
    });
  })();
  return loading;
}

/**
 * The library reads only scores that are stored part by part.
 * @param {Document} xml
 */
function makePartwise(xml) {
  const old = xml.documentElement;
  if (old.localName !== "score-timewise") return;
  const root = xml.createElement("score-partwise");
  root.append(...[...old.children].filter((child) => child.localName !== "measure"));
  /** @type {Map<string | null, Node>} */
  const parts = new Map();
  for (const measure of old.children) {
    for (const part of measure.children) {
      const id = part.getAttribute("id");
      const whole = parts.get(id) ?? root.appendChild(part.cloneNode());
      parts.set(id, whole);
      /** @type {Element} */ (whole.appendChild(measure.cloneNode())).append(...part.childNodes);
    }
  }
  old.replaceWith(root);
}

/**
 * Yields the layout after each batch. The first is small, so that there is soon something to play from.
 * @param {Score} score
 * @param {HTMLElement} container
 * @param {(part: Part) => boolean} isShown
 * @param {(lineHeight: number) => number} zoomFor given the height of a line before zooming
 * @returns {AsyncGenerator<Layout>}
 */
export async function* engrave(score, container, isShown, zoomFor) {
  const [text] = await Promise.all([
    request(`/api/pieces/${score.id}/musicxml`).then((response) => response.text()),
    loadLibrary(),
  ]);
  const xml = new DOMParser().parseFromString(text, "application/xml");
  makePartwise(xml);
  const display = new window.opensheetmusicdisplay.OpenSheetMusicDisplay(container, {
    autoResize: false,
    disableCursor: true,
    drawCredits: false,
    drawTitle: false,
    drawSubtitle: false,
    drawComposer: false,
    drawLyricist: false,
    drawPartNames: score.parts.length > 1,
    drawPartAbbreviations: score.parts.length > 3,
    defaultFontFamily: "Georgia, serif",
  });
  display.setLogLevel("silent");
  Object.assign(display.EngravingRules, {
    // Every bar needs a place of its own, for the cursor and for a click.
    RenderMultipleRestMeasures: false,
    PageLeftMargin: 3,
    PageRightMargin: 2.5,
    PageTopMargin: 3,
    MinSkyBottomDistBetweenSystems: 2.5,
    MinimumDistanceBetweenSystems: 6,
    StaffDistance: 5,
    BetweenStaffDistance: 4.5,
  });
  await display.load(xml).catch(() => {
    throw new Error("the notation library could not read this score");
  });
  if (display.Sheet.SourceMeasures.length !== score.bars.length) {
    throw new Error("the notation library counts this score's bars differently");
  }
  const instruments = display.Sheet.Instruments;
  if (instruments.length === score.parts.length) {
    for (const [i, part] of score.parts.entries()) instruments[i].Visible = isShown(part);
  }
  // Words and ledger lines decide how tall a line is, so the opening is engraved once just to measure it.
  renderBatch(display, FIRST_BATCH_BARS);
  const heights = display.GraphicSheet.MusicPages[0].MusicSystems.map((system) => lineBox(system, SPACE)).map(
    (line) => line.bottom - line.top,
  );
  display.Zoom = zoomFor(Math.max(...heights));
  display.resetIncrementalRendering();
  container.replaceChildren();
  // Each batch lays out everything before it again, so they grow to keep the total work in bounds.
  for (let measures = FIRST_BATCH_BARS, done = false; !done; measures *= 2) {
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, BREATH_MILLIS)));
    done = renderBatch(display, measures);
    yield readLayout(display, container, score, done);
  }
}

/** @type {(display: OpenSheetMusicDisplay, measures: number) => boolean} */
function renderBatch(display, measures) {
  try {
    return display.renderNext({ measures }).done;
  } catch (cause) {
    throw new Error("the notation library could not draw this score", { cause });
  }
}

/** @type {(display: OpenSheetMusicDisplay, container: HTMLElement, score: Score, done: boolean) => Layout} */
function readLayout(display, container, score, done) {
  const scale = SPACE * display.Zoom;
  // The last system of a batch is held back until the next one.
  const systems = display.GraphicSheet.MusicPages[0].MusicSystems.slice(0, done ? undefined : -1);
  /** @type {BarBox[]} */
  const bars = [];
  for (const [line, system] of systems.entries()) {
    for (const staves of system.GraphicalMeasures) {
      const drawn = staves.filter((measure) => measure?.isVisible());
      if (drawn.length === 0) continue;
      const index = drawn[0].parentSourceMeasure.measureListIndex;
      const left = drawn[0].PositionAndShape.AbsolutePosition.x;
      const right = left + drawn[0].PositionAndShape.Size.width;
      const notesFrom = left + drawn[0].beginInstructionsWidth + 1;
      /** @type {Map<number, number>} */
      const xs = new Map([[score.bars[index].length, right]]);
      for (const entry of drawn.flatMap((measure) => measure.staffEntries)) {
        const offset = Math.round(entry.relInMeasureTimestamp.RealValue * 4000) / 1000;
        // The leftmost, since a bar's rest stands in its middle.
        xs.set(offset, Math.min(xs.get(offset) ?? right, entry.PositionAndShape.AbsolutePosition.x));
      }
      if (xs.size <= 2 || !xs.has(0)) xs.set(0, Math.min(xs.get(0) ?? right, notesFrom + 1));
      const points = [...xs].map(([offset, x]) => /** @type {[number, number]} */ ([offset, x * scale]));
      bars[index] = { line, left: left * scale, right: right * scale, points: points.sort((a, b) => a[0] - b[0]) };
    }
  }
  const lines = systems.map((system) => lineBox(system, scale));
  return { bars, lines, ink: (line) => copyInk(container, lines[line], display.Zoom) };
}

/** @type {(system: MusicSystem, scale: number) => LineBox} */
function lineBox(system, scale) {
  const { AbsolutePosition, BorderTop, BorderBottom } = system.PositionAndShape;
  const lowest = system.StaffLines[system.StaffLines.length - 1];
  const staffTop = system.StaffLines[0].PositionAndShape.AbsolutePosition.y;
  const staffBottom = lowest.PositionAndShape.AbsolutePosition.y + lowest.StaffHeight;
  return {
    top: Math.min(AbsolutePosition.y + BorderTop, staffTop - 3) * scale,
    bottom: Math.max(AbsolutePosition.y + BorderBottom, staffBottom + 1) * scale,
    staffTop: staffTop * scale,
    staffBottom: staffBottom * scale,
  };
}

/** @type {(container: HTMLElement, line: LineBox, zoom: number) => SVGElement} */
function copyInk(container, line, zoom) {
  const copy = svg("g", { transform: `scale(${zoom})` });
  for (const mark of container.querySelector("svg")?.children ?? []) {
    const box = mark instanceof SVGGraphicsElement && mark.getBBox();
    const middle = box ? (box.y + box.height / 2) * zoom : Number.NaN;
    if (middle >= line.top && middle <= line.bottom) copy.append(mark.cloneNode(true));
  }
  return copy;
}
