// The list of takes: hearing one again, saving it, learning from it and opening its report.

import { request, send } from "./connection.js";
import { byId, make, refill, setText } from "./dom.js";
import { complain, notify } from "./notices.js";
import { isShown } from "./panels.js";
import { openReport } from "./report.js";
import { store, watch } from "./store.js";
import { clock } from "./words.js";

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

/** Opens the report of what was played last. */
export async function reportLatest() {
  try {
    await load(Boolean(store.state?.recording));
    const latest = takes.find((take) => !take.problem);
    if (latest) await openReport(pathOf(latest, "report.html"));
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
    make("small", {}, take.simulated ? `${facts} · simulated` : facts),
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
  const hear = () => send(heard ? { type: "end-playback" } : { type: "hear", take: take.name });
  return make(
    "li",
    {},
    head,
    make(
      "div",
      { className: "buttons" },
      button("hear", heard ? "Stop" : "Hear", "Hear it again, with its accompaniment", hear),
      button("report", "Report", "", () => openReport(pathOf(take, "report.html")).catch(complain)),
      button("midi", "MIDI", "Save with its accompaniment", (it) => save(pathOf(take, "mix.mid"), it)),
      button("wav", "WAV", "Save with its accompaniment", (it) => save(pathOf(take, "mix.wav"), it)),
      button("keys", "Keys", "Save only what you played, as MIDI", (it) => save(pathOf(take, "keys.mid"), it)),
    ),
    make("label", { className: "tick" }, learn, make("span", {}, "Learn my timing from this take")),
  );
}

function show() {
  const { state } = store;
  setText("take-note", state?.recording ? "This take is being recorded." : "Whatever you play is recorded.");
  byId("finish-take").toggleAttribute("disabled", !state?.recording);
  refill(byId("take-list"), [takes, state?.playback, state?.piece?.learn], () => takes.map(row));
}

export function startTakes() {
  byId("takes").addEventListener("shown", () => load(false).catch(complain));
  byId("finish-take").onclick = finishTake;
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
