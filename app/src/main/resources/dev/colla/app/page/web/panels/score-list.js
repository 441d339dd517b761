// Choosing a score from the list, and adding one by the file dialog or by dropping it on the page.

import { complain } from "../frame/notices.js";
import { request, send } from "../shared/connection.js";
import { byId, input, make, refill, setText } from "../shared/dom.js";
import { store, watch } from "../shared/store.js";
import { offerSteps } from "./first-steps.js";
import { showPanel } from "./showing.js";

const MOST_LISTED = 200;
const MOST_RECENT = 6;
const FEWEST_SEARCHED = 3;
const ASK_AGAIN_MILLIS = 700;
const ORDER = new Intl.Collator(undefined, { numeric: true });
const MOST_MEGABYTES = 50;
const GROUPS = { chosen: "Your scores", added: "Added here", bundled: "To try, the easiest first" };
const RECOGNITION = {
  off: "",
  reading: "Reading the folder, to know its pieces by ear…",
  listening: "Or just start playing: Colla will find the piece and the place.",
};

/** @type {ListedScore[]} */
let scores = [];
let timer = 0;

/** The other ways of writing what stands before a work's number. */
const CATALOGUES = { kv: "k", kochel: "k", opus: "op", nr: "no", n: "no", number: "no" };

/**
 * Words and numbers with no accents or punctuation, and with a catalogue's name in one spelling: "KV332" is "k 332".
 * @param {string} text
 */
const plain = (text) =>
  (
    text
      .normalize("NFKD")
      .replace(/\p{M}/gu, "")
      .toLowerCase()
      .match(/\p{L}+|\p{N}+/gu) ?? []
  )
    .join(" ")
    .replace(
      /\b([a-z]+) 0*(?=\d)/g,
      (_, word) => `${Object.hasOwn(CATALOGUES, word) ? Reflect.get(CATALOGUES, word) : word} `,
    );

/** @param {ListedScore} score */
const pathOf = ({ entry }) => entry.replace(/^\w+\//, "");

/** @param {ListedScore} score */
const titleOf = (score) =>
  score.title ||
  pathOf(score)
    .replace(/^.*\/|\.[^.]*$/gs, "")
    .replaceAll("_", " ");

/** @param {ListedScore} score */
function row(score) {
  const isOpen = score.entry === store.state?.piece?.entry;
  const onclick = () => {
    send({ type: "open", entry: score.entry });
    if (isOpen) showPanel("");
  };
  const file = score.advice || pathOf(score);
  return make(
    "button",
    { className: "score", onclick, ariaCurrent: String(isOpen) },
    make("span", { dir: "auto" }, titleOf(score)),
    make("small", { dir: "auto" }, [score.composer, file].filter(Boolean).join(" · ")),
  );
}

/**
 * The recent ones first, and then each group by title. The bundled ones stay in their order, the easiest first.
 * @param {ListedScore[]} found
 * @returns {[string, ListedScore[]][]}
 */
function grouped(found) {
  const recent = found
    .filter((score) => score.recent >= 0)
    .sort((one, other) => one.recent - other.recent)
    .slice(0, MOST_RECENT);
  const rest = found
    .filter((score) => !recent.includes(score))
    .sort((one, other) =>
      one.advice || other.advice
        ? Number(!!one.advice) - Number(!!other.advice)
        : ORDER.compare(titleOf(one), titleOf(other)),
    );
  /** @type {[string, ListedScore[]][]} */
  const groups = Object.entries(GROUPS).map(([group, heading]) => [
    heading,
    rest.filter(({ entry }) => entry.startsWith(`${group}/`)),
  ]);
  return [["Recent", recent], ...groups];
}

function showList() {
  // A number stays with the letters before it, or "K. 3" would find any score with a k and a 3.
  const words = plain(input("score-filter").value).match(/\b\p{L}{1,3} \d+|\S+/gu) ?? [];
  const found = scores.filter((score) => {
    const text = plain(`${score.title} ${score.composer} ${pathOf(score)}`);
    const typed = `${score.title} ${pathOf(score)}`.toLowerCase();
    return words.every((word) => text.includes(word) || typed.includes(word));
  });
  byId("score-filter").hidden = scores.filter((score) => !score.advice).length < FEWEST_SEARCHED;
  refill(byId("score-list"), [found, store.state?.piece?.entry], () => {
    const rows = grouped(found).flatMap(([heading, all]) => {
      const more = all.length > MOST_LISTED ? [make("p", {}, `Search for the other ${all.length - MOST_LISTED}.`)] : [];
      return all.length ? [make("h3", {}, heading), ...all.slice(0, MOST_LISTED).map(row), ...more] : [];
    });
    return rows.length ? rows : [make("p", {}, "No score has that in its title, composer or file name.")];
  });
  byId("by-ear").hidden = !store.state?.piece || !scores.some(({ entry }) => entry.startsWith("chosen/"));
  setText("recognition", store.state?.piece ? "" : RECOGNITION[store.state?.recognition ?? "off"]);
}

async function load() {
  const listed = await (await request("/api/library")).json();
  scores = listed.scores;
  offerSteps(scores);
  showList();
  clearTimeout(timer);
  if (listed.reading && !byId("scores").hidden) timer = setTimeout(() => load().catch(complain), ASK_AGAIN_MILLIS);
}

/** @param {File | undefined} file */
async function add(file) {
  if (!file) return;
  if (file.size > MOST_MEGABYTES << 20) {
    throw new Error(`${file.name} is over ${MOST_MEGABYTES} MB, which is the limit; export one movement at a time`);
  }
  await request(`/api/scores?name=${encodeURIComponent(file.name)}`, { method: "POST", body: file });
  showPanel("");
}

export function startScores() {
  byId("scores").addEventListener("shown", () => load().catch(complain));
  byId("score-filter").oninput = showList;
  byId("by-ear").onclick = () => send({ type: "close" });
  byId("add-score").onclick = () => byId("score-file").click();
  byId("score-file").onchange = () => {
    add(input("score-file").files?.[0]).catch(complain);
    input("score-file").value = "";
  };
  addEventListener("dragover", (event) => {
    event.preventDefault();
    document.body.classList.toggle("dropping", event.dataTransfer?.types.includes("Files"));
  });
  addEventListener("dragleave", () => document.body.classList.remove("dropping"));
  addEventListener("drop", (event) => {
    event.preventDefault();
    document.body.classList.remove("dropping");
    add(event.dataTransfer?.files[0]).catch(complain);
  });
  watch(["state"], () => byId("scores").hidden || showList());
}
