// The list of takes: how each went, naming and deleting one, hearing it again, saving it, learning from it and opening its report.

import { complain, notify } from "../frame/notices.js";
import { isShown } from "../panels/showing.js";
import { receive, request, send } from "../shared/connection.js";
import { byId, input, make, refill, setText } from "../shared/dom.js";
import { store, watch } from "../shared/store.js";
import { clock, percent } from "../shared/words.js";
import { openReport } from "./report.js";
import { FIGURES, markTake, takePath } from "./result.js";
import { markWeakPassages } from "./weak-list.js";

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

/** @type {TakeSummary[]} */
let takes = [];

/** By the takes' files. @type {Record<string, string>} */
let names = {};

/** @type {Map<string, Figures>} */
let results = new Map();

/** Those deleted here, each with what brings it back. @type {{ take: TakeSummary, undo: () => Promise<void> }[]} */
let deleted = [];

const ASK_AGAIN_MILLIS = 200;

const listPath = () => `/api/pieces/${store.state?.piece?.id}/takes`;

/** @type {(take: TakeSummary, form: string) => string} */
const pathOf = (take, form) => takePath(take.name, form);

/** @param {boolean} finish whether to end the take that is being played first */
async function load(finish) {
  const list = await (await request(listPath(), { method: finish ? "POST" : "GET" })).json();
  ({ takes, names } = list);
  setText("takes-folder", takes.length ? `They are kept in ${list.folder}` : "");
  show();
  await loadResults();
}

/** The latest come first, while the earlier ones are still being reviewed. */
async function loadResults() {
  if (!isShown("takes")) return;
  /** @type {{ points: Point[], pending: number }} */
  const { points, pending } = await (await request(`/api/pieces/${store.state?.piece?.id}/progress`)).json();
  results = new Map(points.map(({ name, figures }) => [name, figures]));
  show();
  if (pending) setTimeout(() => loadResults().catch(complain), ASK_AGAIN_MILLIS);
}

/** @param {TakeSummary} take */
async function remove(take) {
  const piece = store.state?.piece;
  const kept = await (await request(pathOf(take, "delete"), { method: "POST" })).json();
  const undo = async () => {
    const name = await (await request(takePath(kept, "restore"), { method: "POST" })).json();
    if (piece?.learn.includes(take.name)) send({ type: "learn", take: name, on: true });
    if (piece?.partner === take.name) send({ type: "partner", take: name });
    deleted = deleted.filter((each) => each.take !== take);
    show();
  };
  deleted.push({ take, undo });
  show();
}

export const finishTake = () => load(true).catch(complain);

/**
 * Opens a take's report, and lays it over the score too.
 * @param {TakeSummary} take
 */
async function report(take) {
  await openReport(pathOf(take, "report.html"));
  await Promise.all([markWeakPassages(pathOf(take, "weak.json")), markTake(take.name)]);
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
  const when = WHEN.format(take.endedMillis);
  const gone = deleted.find((each) => each.take === take);
  if (gone) {
    const undo = make("button", { name: "undo", onclick: () => gone.undo().catch(complain) }, "Undo");
    return make("li", { className: "take-head" }, make("p", {}, `Deleted: ${names[take.name] ?? when}`), undo);
  }
  const name = make("input", {
    id: `name ${take.name}`,
    className: "take-name",
    value: names[take.name] ?? "",
    placeholder: when,
    ariaLabel: `A name for the take of ${when}`,
    title: "Type a name",
    maxLength: 80,
    dir: "auto",
    onchange: () =>
      request(pathOf(take, "name"), { method: "POST", body: JSON.stringify({ text: name.value }) }).catch(complain),
  });
  const figures = results.get(take.name);
  const notes = [name.value && when, facts, take.simulated && "simulated", take.partner && "a partner"];
  const head = make(
    "div",
    {},
    make(
      "div",
      { className: "take-head" },
      name,
      make("button", { name: "delete", className: "plain", onclick: () => remove(take).catch(complain) }, "Delete"),
    ),
    make(
      "p",
      { className: "take-result" },
      figures ? FIGURES.map(([each, words]) => `${words} ${percent(figures[each])}`).join(" · ") : "",
      make("small", {}, notes.filter(Boolean).join(" · ")),
    ),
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
  const listed = takes
    .filter(({ name }) => !deleted.some(({ take }) => take.name === name))
    .concat(deleted.map(({ take }) => take))
    .sort((one, other) => other.endedMillis - one.endedMillis);
  const shown = [listed, deleted, names, [...results], state?.playback, state?.piece?.learn, state?.piece?.partner];
  // A name that is being typed is not swept away.
  const typed = document.activeElement;
  if (
    !(
      typed instanceof HTMLInputElement &&
      typed.matches(".take-name") &&
      typed.value.trim() !== (names[typed.id.slice(5)] ?? "")
    )
  ) {
    refill(byId("take-list"), shown, () => listed.map(row));
  }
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
    deleted = [];
  });
  receive("takes", () => isShown("takes") && load(false).catch(complain));
  watch(["state"], () => {
    const take = `${store.state?.take} ${store.state?.recording}`;
    if (take !== current && store.state?.piece && isShown("takes")) load(false).catch(complain);
    current = take;
    show();
  });
}
