// The end of a take: its marks on the score, and a card with how it went and the one thing to do next. In a loop, each
// pass has a result of its own in the top bar.

import { complain, notify } from "../frame/notices.js";
import { receive, request, send } from "../shared/connection.js";
import { byId, make, setText } from "../shared/dom.js";
import { changed, store, watch } from "../shared/store.js";
import { percent } from "../shared/words.js";
import { openReport } from "./report.js";
import { forgetVerdicts, showReview, takeEnded } from "./verdicts.js";

const MOST_REMARKS = 3;
const MOST_PASSES_SHOWN = 6;

/** @type {[keyof Figures, string][]} */
export const FIGURES = [
  ["notes", "Notes"],
  ["rhythm", "Rhythm"],
  ["steadiness", "Steadiness"],
];

/** The take that has been finished and not played on from, which is shown once its score is there. */
let finished = "";
let asked = 0;

/** @type {Pass[]} */
let passes = [];

/** @type {(take: string, form: string) => string} */
export const takePath = (take, form) =>
  `/api/pieces/${store.state?.piece?.id}/takes/${encodeURIComponent(take)}/${form}`;

/** @type {(now: number | undefined, before: number | undefined) => HTMLElement} */
function change(now, before) {
  if (now === undefined || before === undefined) return make("small");
  const words = now === before ? "as last time" : `${now > before ? "▲" : "▼"} was ${before}%`;
  return make("small", { className: now > before ? "better" : "" }, words);
}

/** @param {Result} result */
function showCard({ take, figures, before, troubles, remarks, next }) {
  if (!figures) return;
  byId("result-figures").replaceChildren(
    ...FIGURES.map(([name, words]) =>
      make(
        "div",
        { id: `result-${name}` },
        make("dt", {}, words),
        make("dd", {}, make("b", {}, percent(figures[name])), change(figures[name], before?.[name])),
      ),
    ),
  );
  setText("result-troubles", troubles);
  byId("result-remarks").replaceChildren(...remarks.slice(0, MOST_REMARKS).map((remark) => make("li", {}, remark)));
  setText("next-words", next);
  const key = store.state?.keyboard.handsFree.next;
  setText("next-key", key ? `Next, or press ${/\d/.test(key) ? key : `the ${key} pedal`}` : "Next");
  byId("result-report").onclick = () => openReport(takePath(take, "report.html")).catch(complain);
  byId("result").hidden = false;
}

export function closeResult() {
  asked++;
  finished = "";
  byId("result").hidden = true;
}

/**
 * Lays a take's review over the score, and returns it unless something else has happened meanwhile.
 * @param {string} take
 */
export async function markTake(take) {
  const turn = ++asked;
  /** @type {Result} */
  const result = await (await request(takePath(take, "result.json"))).json();
  if (turn !== asked) return undefined;
  showReview(result);
  return result;
}

async function showFinished() {
  if (!finished || !store.score) return;
  try {
    const result = await markTake(finished);
    if (result) showCard(result);
  } catch (otherMusic) {
    forgetVerdicts();
    changed("place");
    notify(otherMusic instanceof Error ? otherMusic.message : String(otherMusic));
  }
}

function showPasses() {
  const latest = passes.at(-1);
  byId("passes").hidden = !latest;
  if (!latest) return;
  const { tempo } = latest.figures;
  byId("passes").replaceChildren(
    ...passes.map(({ number, clean, troubles }) =>
      make("i", { className: clean ? "clean" : "", title: `Pass ${number}: ${troubles}` }, clean ? "✓" : "×"),
    ),
    `Pass ${latest.number}: ${latest.clean ? "clean" : latest.troubles}${tempo ? `, at ${tempo}%` : ""}`,
  );
}

function forgetPasses() {
  passes = [];
  showPasses();
}

export const takeNextStep = () => send({ type: "practise", command: "next" });

export function startResult() {
  byId("close-result").onclick = closeResult;
  byId("next-step").onclick = takeNextStep;
  receive("finished", (take) => {
    finished = take;
    takeEnded();
    forgetPasses();
    showFinished();
  });
  receive("step-taken", closeResult);
  receive("place", ({ pitch }) => {
    if (pitch >= 0) closeResult();
  });
  receive("reset", () => {
    closeResult();
    forgetPasses();
  });
  receive("pass", (pass) => {
    passes = [...passes.filter(({ number }) => number < pass.number).slice(1 - MOST_PASSES_SHOWN), pass];
    showPasses();
  });
  watch(["score"], showFinished);
  watch(["state"], () => store.settings.loop || forgetPasses());
}
