// The list of takes: hearing one again, saving it, learning from it and opening its report.

import { complain, notify } from "../frame/notices.js";
import { isShown } from "../panels/showing.js";
import { request, send } from "../shared/connection.js";
import { byId, input, make, refill, setText } from "../shared/dom.js";
import { store, watch } from "../shared/store.js";
import { clock } from "../shared/words.js";
import { openReport } from "./report.js";
import { markWeakPassages } from "./weak-list.js";

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

/** @type {TakeSummary[]} */
let takes = [];

const listPath = () => `/api/pieces/${store.state?.piece?.id}/takes`;

/** @type {(take: TakeSummary, form: string) => string} */
const pathOf = (take, form) => `${listPath()}/${encodeURIComponent(take.name)}/${form}`;

/** @param {boolean} finish whether to end the take that is being played first */
async function load(finish) {
  const list = await (await request(listPath(), { method: finish ? "POST" : "GET" })).json();
  takes = list.takes;
  setText("takes-folder", takes.length ? `They are kept in ${list.folder}` : "");
  show();
}

export const finishTake = () => load(true).catch(complain);

/**
 * Opens a take's report, and lays it over the score too.
 * @param {TakeSummary} take
 */
async function report(take) {
  await openReport(pathOf(take, "report.html"));
  await markWeakPassages(take.name);
}

/** Opens the report of what was played last. */
export async function reportLatest() {
  try {
    await load(Boolean(store.state?.recording));
    const latest = takes.find((take) => !take.problem);
    if (latest) await report(latest);
    else notify("there is no take of this piece yet; play something first");
  } catch (problem) {
    complain(problem);
  }
}

/**
 * Fetched here and not by a link, so that the wait is shown and a failure is told.
 * @type {(path: string, button: HTMLElement) => Promise<void>}
 */
async function save(path, button) {
  if (button.ariaBusy === "true") return;
  button.ariaBusy = "true";
  try {
    const response = await request(path);
    const download = /filename="(.*)"/.exec(response.headers.get("Content-Disposition") ?? "")?.[1];
    const href = URL.createObjectURL(await response.blob());
    make("a", { href, download }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  } catch (problem) {
    complain(problem);
  }
  button.ariaBusy = "false";
}

/** @param {TakeSummary} take */
function row(take) {
  const facts = take.problem || `${clock(take.seconds)} · ${take.notes} note${take.notes === 1 ? "" : "s"}`;
  const head = make(
    "p",
    {},
    make("b", {}, WHEN.format(take.endedMillis)),
    make("small", {}, `${facts}${take.simulated ? " · simulated" : take.partner ? " · a partner" : ""}`),
  );
  if (take.problem) return make("li", {}, head);
  /** @type {(name: string, words: string, title: string, act: (button: HTMLElement) => void) => HTMLElement} */
  const button = (name, words, title, act) => {
    const made = make("button", { id: `${name} ${take.name}`, name, title, onclick: () => act(made) }, words);
    return made;
  };
  const heard = store.state?.playback === take.name;
  const learn = make("input", {
    type: "checkbox",
    id: `learn ${take.name}`,
    checked: store.state?.piece?.learn.includes(take.name),
    onchange: () => send({ type: "learn", take: take.name, on: learn.checked }),
  });
  const partner = make("input", {
    type: "checkbox",
    id: `partner ${take.name}`,
    checked: store.state?.piece?.partner === take.name,
    onchange: () => send({ type: "partner", take: partner.checked ? take.name : "" }),
  });
  const hear = () => send(heard ? { type: "end-playback" } : { type: "hear", take: take.name });
  return make(
    "li",
    {},
    head,
    make(
      "div",
      { className: "buttons" },
      button("hear", heard ? "Stop" : "Hear", "Hear it again, with its accompaniment", hear),
      button("report", "Report", "", () => report(take).catch(complain)),
      button("midi", "MIDI", "Save with its accompaniment", (it) => save(pathOf(take, "mix.mid"), it)),
      button("wav", "WAV", "Save with its accompaniment", (it) => save(pathOf(take, "mix.wav"), it)),
      button("keys", "Keys", "Save only what you played, as MIDI", (it) => save(pathOf(take, "keys.mid"), it)),
    ),
    take.partner ? "" : make("label", { className: "tick" }, learn, make("span", {}, "Learn my timing from this take")),
    make("label", { className: "tick" }, partner, make("span", {}, "Accompany me like this take")),
  );
}

function show() {
  const { state } = store;
  setText("take-note", state?.recording ? "This take is being recorded." : "Whatever you play is recorded.");
  byId("finish-take").toggleAttribute("disabled", !state?.recording);
  refill(byId("take-list"), [takes, state?.playback, state?.piece?.learn, state?.piece?.partner], () => takes.map(row));
  setText("partner-note", partnerNote());
  setText("record-partner", state?.recordingPartner ? "Finish the partner's take" : "Record a partner");
  byId("no-partner").hidden = !state?.piece?.partner;
}

function partnerNote() {
  const name = store.state?.piece?.partner;
  if (store.state?.recordingPartner) return "Play the accompaniment now. Slips and gaps do no harm.";
  if (!name) return "Let someone play the accompaniment once, and Colla keeps their touch and pedal, in your time.";
  const take = takes.find((each) => each.name === name);
  return `Colla accompanies you as in ${take && /^\d{4}-/.test(name) ? `the take of ${WHEN.format(take.endedMillis)}` : name}.`;
}

/** @param {File | undefined} file */
async function addPartner(file) {
  if (!file) return;
  const path = `/api/pieces/${store.state?.piece?.id}/partner?name=${encodeURIComponent(file.name)}`;
  await request(path, { method: "POST", body: file });
  await load(false);
}

export function startTakes() {
  byId("takes").addEventListener("shown", () => load(false).catch(complain));
  byId("finish-take").onclick = finishTake;
  byId("record-partner").onclick = () =>
    store.state?.recordingPartner ? finishTake() : send({ type: "record-partner" });
  byId("no-partner").onclick = () => send({ type: "partner", take: "" });
  byId("add-partner").onclick = () => byId("partner-file").click();
  byId("partner-file").onchange = () => {
    addPartner(input("partner-file").files?.[0]).catch(complain);
    input("partner-file").value = "";
  };
  byId("simulate").onclick = () => send({ type: "simulate" });
  byId("show-report").onclick = reportLatest;
  let current = "";
  watch(["score"], () => {
    takes = [];
  });
  watch(["state"], () => {
    const take = `${store.state?.take} ${store.state?.recording}`;
    if (take !== current && store.state?.piece && isShown("takes")) load(false).catch(complain);
    current = take;
    show();
  });
}
