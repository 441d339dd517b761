// How things stand. The server has the last word on all of it but the look, which belongs to this screen.

import { complain } from "../frame/notices.js";
import { receive, request, send } from "./connection.js";
import { NO_SETTINGS } from "./default-settings.js";

const LOOK = "colla-look-1";

/** @typedef {"state" | "score" | "look" | "place" | "layout" | "weak"} Topic */

export const store = {
  /** @type {State | undefined} */
  state: undefined,
  /** @type {Score | undefined} */
  score: undefined,
  settings: NO_SETTINGS,
  /** @type {Layout | undefined} */
  layout: undefined,
  /**
   * The passages that need work, from the latest take or the one whose report was opened.
   * @type {{ first: number, last: number, words: string }[]}
   */
  weak: [],
  look: { theme: "", view: "", size: 100, others: "", weak: true, marks: true, keys: "", steps: true, ...savedLook() },
};

const changes = new EventTarget();

/**
 * @param {Topic[]} topics
 * @param {() => void} react
 */
export function watch(topics, react) {
  for (const topic of topics) changes.addEventListener(topic, react);
}

/** @param {Topic} topic */
export function changed(topic) {
  changes.dispatchEvent(new Event(topic));
}

/** @param {Partial<typeof store.look>} change */
export function setLook(change) {
  Object.assign(store.look, change);
  localStorage.setItem(LOOK, JSON.stringify(store.look));
  changed("look");
}

/** @returns {{}} */
function savedLook() {
  try {
    return JSON.parse(localStorage.getItem(LOOK) ?? "{}");
  } catch {
    return {};
  }
}

/**
 * Whether the player has a hand of a part. A solo is written as "all", or like "1:right,2".
 * @param {Part} part
 * @param {boolean} left
 */
export function plays(part, left) {
  const solo = store.state?.piece?.solo.split(",") ?? [];
  const names = ["all", `${part.number}`, `${part.number}:${left ? "left" : "right"}`];
  return !part.drums && names.some((name) => solo.includes(name));
}

/** What the open piece's file is known by. Its id goes on after a hyphen while it has corrections. */
export const fingerprint = () => store.state?.piece?.id.split("-")[0];

/** @param {string} id */
async function loadScore(id) {
  const score = await (await request(`/api/pieces/${id}`)).json();
  if (store.state?.piece?.id === id) {
    store.score = score;
    changed("score");
  }
}

/** @param {NonNullable<State["piece"]>} piece */
async function reopen({ entry }) {
  /** @type {string[]} */
  const entries = await request("/api/scores").then(
    (response) => response.json(),
    () => [],
  );
  if (entries.includes(entry) && !store.state?.piece) send({ type: "open", entry });
}

export function startStore() {
  receive("state", (state) => {
    // Colla has been started again, and the player is still at their piece.
    const before = store.state;
    if (before?.piece && before.launch !== state.launch && !state.piece && !state.opening) reopen(before.piece);
    const other = state.piece?.id !== store.state?.piece?.id;
    store.state = state;
    store.settings = state.piece?.settings ?? NO_SETTINGS;
    if (other) {
      store.score = undefined;
      changed("score");
      if (state.piece) loadScore(state.piece.id).catch(complain);
    }
    changed("state");
  });
  receive("connected", (connected) => {
    const id = store.state?.piece?.id;
    if (connected && id && !store.score) loadScore(id).catch(complain);
  });
}
