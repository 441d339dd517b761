// The worker that runs Verovio, so that engraving never holds up the page. It takes one job at a time.

import { fontOf, glyphsOf, optionsFor, readLine, SPACE } from "./engraved.js";

/**
 * @typedef {object} Toolkit
 * @property {(options: object) => void} setOptions
 * @property {(text: string) => boolean} loadData
 * @property {() => void} redoLayout
 * @property {() => number} getPageCount
 * @property {(id: string) => number} getPageWithElement
 * @property {(page: number) => string} renderToSVG
 */

const LIBRARY = "/notation/verovio-6.3.0.js";

/** Lines are sent in batches that took about this long, so that the page takes each up in a moment. */
const BATCH_MILLIS = 60;

/** What a line usually needs above and below its staves, in staff spaces. */
const USUAL_OVERHANG = 7;
const SMALLEST_SPACE = 2;

/** This share of the lines should fit as they are, or nearly. The page shrinks the others one by one. */
const TALL_SHARE = 0.7;
const BARELY_SMALLER = 0.94;

/** A failure whose message is meant for the player. */
class Refusal extends Error {}

/** @type {(news: EngraverNews) => void} */
const tell = (news) => postMessage(news);

const sentGlyphs = new Set();
let sentFont = false;

/** @param {string} path */
async function fetchText(path) {
  const response = await fetch(path).catch(() => {
    throw new Refusal("Colla did not answer; reload the page");
  });
  if (!response.ok) throw new Refusal(await response.text());
  return response.text();
}

/** @returns {Promise<Toolkit>} */
async function loadToolkit() {
  try {
    await import(LIBRARY);
  } catch {
    const { missing } = JSON.parse(await fetchText("/api/notation"));
    throw new Refusal(
      missing
        ? `when Colla was built, ${missing}. Put that right and build it again for notation`
        : "the engraver could not be loaded; reload the page",
    );
  }
  const verovio = Reflect.get(globalThis, "verovio");
  await new Promise((resolve, reject) => {
    const onAbort = () => reject(new Refusal("this browser cannot run the engraver, which needs WebAssembly"));
    Object.assign(verovio.module, { onRuntimeInitialized: resolve, onAbort });
  });
  verovio.enableLog(verovio.LOG_OFF);
  return new verovio.toolkit();
}

const loading = loadToolkit();
// The failure is told with the first job.
loading.catch(() => {});

/** @type {(toolkit: Toolkit, text: string, job: EngravingJob, space: number) => void} */
function load(toolkit, text, job, space) {
  toolkit.setOptions(optionsFor((job.width * SPACE) / space));
  if (!toolkit.loadData(text) || toolkit.getPageWithElement(/id="(bar0\w*)"/.exec(text)?.[1] ?? "") === 0)
    throw new Error("it was not read");
}

/**
 * Lays the music out again, smaller, if a sample of its lines shows that many would have no room. Returns the staff space.
 * @type {(toolkit: Toolkit, job: EngravingJob, space: number, samples: number) => number}
 */
function fit(toolkit, job, space, samples) {
  const count = toolkit.getPageCount();
  const pages = new Set(Array.from({ length: samples }, (_, i) => 1 + Math.floor((i * count) / samples)));
  const heights = [...pages]
    .map((page) => readLine(toolkit.renderToSVG(page)))
    .map((line) => Math.max(line.height, line.staffBottom - line.staffTop + USUAL_OVERHANG * SPACE))
    .sort((a, b) => a - b);
  const fitting = Math.max(SMALLEST_SPACE, (job.room * SPACE) / heights[Math.floor(TALL_SHARE * heights.length)]);
  if (fitting >= space * BARELY_SMALLER) return space;
  toolkit.setOptions(optionsFor((job.width * SPACE) / fitting));
  toolkit.redoLayout();
  return fitting;
}

/** @type {(toolkit: Toolkit, opening: boolean, space: number) => void} */
function sendLines(toolkit, opening, space) {
  // The opening's last line would break elsewhere in the whole.
  const count = Math.max(1, toolkit.getPageCount() - (opening ? 1 : 0));
  for (let page = 1; page <= count; ) {
    const lines = [];
    const glyphs = [];
    const until = performance.now() + BATCH_MILLIS;
    while (page <= count && (page <= 2 || performance.now() < until)) {
      const svg = toolkit.renderToSVG(page++);
      lines.push(readLine(svg));
      for (const [name, glyph] of glyphsOf(svg)) {
        if (!sentGlyphs.has(name)) glyphs.push(glyph);
        sentGlyphs.add(name);
      }
      const base64 = sentFont ? undefined : fontOf(svg);
      if (base64) tell({ type: "font", base64 });
      sentFont ||= Boolean(base64);
    }
    tell({ type: "lines", opening, done: !opening && page > count, scale: space / SPACE, lines, glyphs });
  }
}

/** @param {EngravingJob} job */
async function engrave(job) {
  const [toolkit, first] = await Promise.all([loading, fetchText(job.opening ?? job.whole)]);
  load(toolkit, first, job, job.space);
  let space = job.space;
  if (job.opening) {
    space = fit(toolkit, job, space, 2);
    sendLines(toolkit, true, space);
    load(toolkit, await fetchText(job.whole), job, space);
  }
  sendLines(toolkit, false, fit(toolkit, job, space, 6));
}

addEventListener("message", (event) =>
  engrave(event.data).catch((problem) => {
    const refused = problem instanceof Refusal;
    tell({
      type: "failed",
      crashed: !refused,
      why: refused ? problem.message : "the engraver could not draw this score",
    });
  }),
);
