// The worker that runs Verovio, so that engraving never holds up the page. A new job ends the one before.

import { fontOf, optionsFor, readLine, SPACE } from "./verovio-svg.js";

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
const BATCH_MILLIS = 120;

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

let sentFont = false;

/** @type {EngravingJob | null | undefined} */
let current;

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

/** @type {(toolkit: Toolkit, job: EngravingJob, opening: boolean, space: number) => Promise<void>} */
async function sendLines(toolkit, job, opening, space) {
  // The opening's last line would break elsewhere in the whole.
  const count = Math.max(1, toolkit.getPageCount() - (opening ? 1 : 0));
  for (let page = 1; page <= count && job === current; ) {
    const lines = [];
    const until = performance.now() + BATCH_MILLIS;
    while (page <= count && (lines.length === 0 || performance.now() < until)) {
      const svg = toolkit.renderToSVG(page++);
      lines.push(readLine(svg));
      const base64 = sentFont ? undefined : fontOf(svg);
      if (base64) tell({ type: "font", base64 });
      sentFont ||= Boolean(base64);
    }
    tell({ type: "lines", opening, done: !opening && page > count, scale: space / SPACE, lines });
    await new Promise((resolve) => setTimeout(resolve));
  }
}

/** @param {EngravingJob} job */
async function engrave(job) {
  const [toolkit, first] = await Promise.all([loading, fetchText(job.opening ?? job.whole)]);
  if (job !== current) return;
  load(toolkit, first, job, job.space);
  let space = job.space;
  if (job.opening) {
    space = fit(toolkit, job, space, 2);
    await sendLines(toolkit, job, true, space);
    const whole = job === current && (await fetchText(job.whole));
    if (!whole || job !== current) return;
    load(toolkit, whole, job, space);
  }
  await sendLines(toolkit, job, false, fit(toolkit, job, space, 6));
}

/** The browser compiles the engraver's code as it is first used, so a spare moment is spent on a few notes. */
async function warmUp() {
  const toolkit = await loading;
  if (current !== undefined) return;
  const note = (/** @type {string} */ end) => `<note><pitch><step>C</step><alter>1</alter><octave>5</octave></pitch>
    <duration>1</duration><type>eighth</type><accidental>sharp</accidental><beam>${end === "start" ? "begin" : "end"}</beam>
    <notations><slur type="${end}"/><articulations><staccato/></articulations></notations></note>`;
  const bar = `<measure><attributes><divisions>2</divisions><staves>2</staves></attributes><direction><direction-type>
    <dynamics><p/></dynamics></direction-type></direction>${note("start")}${note("stop")}</measure>`;
  toolkit.setOptions(optionsFor(500));
  toolkit.loadData(
    `<score-partwise><part-list><score-part id="a"/></part-list><part id="a">${bar}</part></score-partwise>`,
  );
  toolkit.renderToSVG(1);
}

// A failure to load is told with the first job.
warmUp().catch(() => {});

addEventListener("message", (/** @type {MessageEvent<EngravingJob | null>} */ { data: job }) => {
  current = job;
  tell({ type: "taken" });
  if (!job) return;
  engrave(job).catch((problem) => {
    const refused = problem instanceof Refusal;
    const why = refused ? problem.message : "the engraver could not draw this score";
    if (job === current) tell({ type: "failed", crashed: !refused, why });
  });
});
