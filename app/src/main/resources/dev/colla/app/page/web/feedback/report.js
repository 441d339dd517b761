// Shows a take's report, and sets the loops that reports link to, whether here or in a saved file.

import { notify } from "../frame/notices.js";
import { showPanel } from "../panels/showing.js";
import { loop } from "../shared/actions.js";
import { request } from "../shared/connection.js";
import { byId, make, setText } from "../shared/dom.js";
import { fingerprint, store, watch } from "../shared/store.js";

const dialog = () => /** @type {HTMLDialogElement} */ (byId("report"));

/** @param {string} hash such as #piece=…&loop=4-7 */
function followLink(hash) {
  const link = new URLSearchParams(hash.slice(1));
  const bars = /^(\d+)-(\d+)$/.exec(link.get("loop") ?? "");
  if (!bars) return;
  if (store.score && link.get("piece") === fingerprint()) loop(Number(bars[1]), Number(bars[2]));
  else notify("that loop is for another piece; open its score and follow the link again", true);
}

/** @param {HTMLIFrameElement} frame */
function adopt(frame) {
  const page = frame.contentDocument;
  if (!page) return;
  page.documentElement.classList.add("embedded");
  page.documentElement.style.colorScheme = store.look.theme;
  page.onclick = (event) => {
    const link = /** @type {Element} */ (event.target).closest("a");
    if (!link) return;
    event.preventDefault();
    followLink(link.hash);
    dialog().close();
    showPanel("");
    byId("sheet").focus();
  };
  page.onkeydown = (event) => {
    if (event.key === "Escape") dialog().close();
  };
  setText("report-note", "");
  frame.focus();
}

/** @param {string} path */
export async function openReport(path) {
  byId("report-body").replaceChildren();
  setText("report-note", "Going through the take…");
  byId("save-report").hidden = true;
  dialog().showModal();
  try {
    const srcdoc = await (await request(path)).text();
    const frame = make("iframe", { title: "Report", srcdoc, onload: () => adopt(frame) });
    byId("report-body").replaceChildren(frame);
    const download = `${decodeURIComponent(path.split("/").at(-2) ?? "").replace(/\.\w+$/, "")}-report.html`;
    Object.assign(byId("save-report"), { href: path, download, hidden: false });
  } catch (problem) {
    dialog().close();
    throw problem;
  }
}

export function startReport() {
  byId("close-report").onclick = () => dialog().close();
  const followAddress = () => {
    if (!store.score || !location.hash) return;
    followLink(location.hash);
    history.replaceState(null, "", "/");
  };
  watch(["score"], followAddress);
  addEventListener("hashchange", followAddress);
}
