// Short messages over the score. A refusal stays until it is dismissed or followed by another.

import { receive, send } from "../shared/connection.js";
import { byId, make } from "../shared/dom.js";
import { sentence } from "../shared/words.js";

/** A notice covers music, so it stays only as long as it takes to notice it and read it. */
const SHOWN_MILLIS = 2500;
const MILLIS_A_LETTER = 70;
const MOST = 3;

/**
 * @param {string} text
 * @param {boolean} [refusal]
 */
export function notify(text, refusal = false) {
  const list = byId("notices");
  const words = sentence(text);
  for (const old of [...list.children]) {
    if (old.firstChild?.textContent === words || (refusal && old.matches(".refusal"))) old.remove();
  }
  const notice = make(
    "div",
    { className: refusal ? "notice refusal" : "notice" },
    make("span", {}, words),
    make("button", { className: "plain", ariaLabel: "Dismiss", onclick: () => notice.remove() }, "×"),
  );
  list.append(notice);
  if (list.children.length > MOST) list.firstElementChild?.remove();
  if (!refusal) setTimeout(() => notice.remove(), SHOWN_MILLIS + MILLIS_A_LETTER * words.length);
}

/** @param {unknown} problem */
export function complain(problem) {
  notify(problem instanceof Error ? problem.message : String(problem), true);
}

export function startNotices() {
  receive("notice", ({ id, text, refusal }) => {
    // The latest notices come again with each connection.
    if (id > Number(sessionStorage.getItem("notice"))) {
      sessionStorage.setItem("notice", String(id));
      notify(text, refusal);
    }
  });
  receive("connected", (connected) => {
    if (connected) document.body.classList.remove("quit");
    byId("offline").hidden = connected;
    // What was said before may have been of another run, or of the lost connection itself.
    byId("notices").replaceChildren();
  });
  byId("quit").onclick = () => {
    send({ type: "quit" });
    document.body.classList.toggle("quit", Boolean(byId("offline").hidden));
  };
  receive("quit", () => document.body.classList.add("quit"));
}
