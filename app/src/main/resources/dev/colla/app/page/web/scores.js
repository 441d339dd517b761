// Choosing a score from the list, and adding one by the file dialog or by dropping it on the page.

import { request, send } from "./connection.js";
import { byId, input, make, refill, setText } from "./dom.js";
import { complain } from "./notices.js";
import { showPanel } from "./panels.js";
import { store, watch } from "./store.js";

const MOST_LISTED = 200;
const MOST_MEGABYTES = 50;
const GROUPS = { chosen: "Your scores", added: "Added here", bundled: "To try" };
const RECOGNITION = {
  off: "",
  reading: "Reading the folder, to know its pieces by ear…",
  listening: "Or just start playing: Colla will find the piece and the place.",
};

/** @type {string[]} */
let entries = [];

/** @param {string} text */
const plain = (text) => text.normalize("NFKD").replace(/\p{M}/gu, "").replaceAll("_", " ").toLowerCase();

/** @param {string} entry */
function row(entry) {
  const [, folder, name, kind] = /^[^/]*\/(.*\/)?(.*?)(?:\.([^.]*))?$/s.exec(entry) ?? [];
  const onclick = () => {
    send({ type: "open", entry });
    if (entry === store.state?.piece?.entry) showPanel("");
  };
  return make(
    "button",
    { className: "score", onclick, ariaCurrent: String(entry === store.state?.piece?.entry) },
    make("span", {}, entry.startsWith("bundled/") ? "Greensleeves" : name.replaceAll("_", " ")),
    make("small", {}, [folder?.slice(0, -1), kind].filter(Boolean).join(" · ")),
  );
}

function showList() {
  const words = plain(input("score-filter").value).split(" ");
  const found = entries.filter((entry) => words.every((word) => plain(entry.replace(/^\w+/, "")).includes(word)));
  byId("score-filter").hidden = entries.length < 8;
  refill(byId("score-list"), [found, store.state?.piece?.entry], () => {
    const rows = Object.entries(GROUPS).flatMap(([group, heading]) => {
      const all = found.filter((entry) => entry.startsWith(`${group}/`));
      const more = all.length > MOST_LISTED ? [make("p", {}, `Search for the other ${all.length - MOST_LISTED}.`)] : [];
      return all.length ? [make("h3", {}, heading), ...all.slice(0, MOST_LISTED).map(row), ...more] : [];
    });
    return rows.length ? rows : [make("p", {}, "No score has that in its name.")];
  });
  byId("by-ear").hidden = !store.state?.piece || !entries.some((entry) => entry.startsWith("chosen/"));
  setText("recognition", store.state?.piece ? "" : RECOGNITION[store.state?.recognition ?? "off"]);
}

async function load() {
  entries = await (await request("/api/scores")).json();
  showList();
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
  watch(["state"], showList);
}
