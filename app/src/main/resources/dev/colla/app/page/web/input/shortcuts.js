// Keyboard shortcuts. They keep clear of the keys that play notes, and the help is made from the same table.

import { closeResult, takeNextStep } from "../feedback/result.js";
import { finishTake, reportLatest } from "../feedback/takes.js";
import { openGoTo, toggleFullScreen } from "../frame/menus.js";
import { showPanel, togglePanel } from "../panels/showing.js";
import { togglePencil } from "../score/pencil.js";
import {
  changeTempo,
  cueOrStop,
  listenOrStop,
  moveStart,
  startAt,
  stretchLoop,
  transposeBy,
} from "../shared/actions.js";
import { control, send } from "../shared/connection.js";
import { byId, make } from "../shared/dom.js";
import { store } from "../shared/store.js";
import { playKey, toggleKeys } from "./screen-keys.js";

const help = () => /** @type {HTMLDialogElement} */ (byId("help"));

/**
 * The keys as shown, what they do, and an action for each key.
 * @type {[string, string, Record<string, () => void>][]}
 */
const WITH_A_PIECE = [
  ["Space", "Cue, or stop", { " ": cueOrStop }],
  ["0", "Listen, or stop", { 0: listenOrStop }],
  ["/", "Go to a bar", { "/": openGoTo }],
  [
    "[ ]",
    "Again; loop the bars just played",
    { "[": () => send({ type: "practise", command: "again" }), "]": () => send({ type: "practise", command: "loop" }) },
  ],
  ["← →", "Start a bar earlier or later", { ArrowLeft: () => moveStart(-1), ArrowRight: () => moveStart(1) }],
  ["Home", "Start at the beginning", { Home: () => startAt(0) }],
  [
    "Shift+← Shift+→",
    "Loop from here, and move the loop's end",
    { "Shift+ArrowLeft": () => stretchLoop(-1), "Shift+ArrowRight": () => stretchLoop(1) },
  ],
  ["Backspace", "End the loop", { Backspace: () => control("no-loop") }],
  ["− +", "Slower or faster", { "-": () => changeTempo(-1), "+": () => changeTempo(1), "=": () => changeTempo(1) }],
  [", .", "Transpose down or up", { ",": () => transposeBy(-1), ".": () => transposeBy(1) }],
  [
    "1 2 3",
    "Follow, wait or steady",
    { 1: () => control("mode follow"), 2: () => control("mode wait"), 3: () => control("mode steady") },
  ],
  ["M", "Metronome", { m: () => control("metronome", !store.settings.metronome) }],
  ["N", "Finish this take", { n: finishTake }],
  ["Enter", "Take the suggested step", { Enter: takeNextStep }],
  ["7", "Pencil", { 7: togglePencil }],
  ["R", "Report", { r: reportLatest }],
];

/** @type {typeof WITH_A_PIECE} */
const ALWAYS = [
  [
    "Q I C B 8",
    "Scores, set-up, controls, takes, progress",
    {
      q: () => togglePanel("scores"),
      i: () => togglePanel("setup"),
      c: () => togglePanel("controls"),
      b: () => togglePanel("takes"),
      8: () => togglePanel("progress"),
    },
  ],
  ["Esc", "Close a panel or the result", {}],
  ["9", "Full screen", { 9: toggleFullScreen }],
  ["V", "The keyboard on the screen", { v: toggleKeys }],
  ["A W S E D …", "Play, from C upwards", {}],
  ["Z X", "Play an octave lower or higher", {}],
  ["?", "This list", { "?": () => help().showModal() }],
];

/**
 * Whether the focused element has a use of its own for a key.
 * @param {KeyboardEvent} event
 */
function isTaken({ target, key }) {
  if (!(target instanceof Element)) return false;
  if (target.matches("textarea, form select, input:is(:not([type]), [type=search], [type=number])")) return true;
  if (key === " " || key === "Enter") return target.matches("a, button, input, select, summary");
  return /^(Arrow|Home)/.test(key) && target.matches("input, select");
}

/** @param {KeyboardEvent} event */
function press(event) {
  if (event.ctrlKey || event.metaKey || event.altKey || document.querySelector("dialog[open]")) return;
  if (event.key === "Escape") {
    closeResult();
    return showPanel("");
  }
  if (isTaken(event)) return;
  const key = event.key.length > 1 ? `${event.shiftKey ? "Shift+" : ""}${event.key}` : event.key.toLowerCase();
  const act = [...(store.score ? WITH_A_PIECE : []), ...ALWAYS].find(([, , keys]) => keys[key])?.[2][key];
  if (playKey(event)) {
    event.preventDefault();
  } else if (act) {
    event.preventDefault();
    if (!event.repeat || /Arrow|^[-+=]$/.test(key)) act();
  }
}

export function startShortcuts() {
  byId("shortcuts").append(
    ...[...WITH_A_PIECE, ...ALWAYS].flatMap(([keys, words]) => [
      make("dt", {}, ...keys.split(" ").map((key) => (key === "…" ? key : make("kbd", {}, key)))),
      make("dd", {}, words),
    ]),
  );
  byId("show-help").onclick = () => help().showModal();
  byId("close-help").onclick = () => help().close();
  addEventListener("keydown", press);
  // After a click, Space should cue, and not press the same button again.
  byId("transport").addEventListener("click", (event) => {
    if (event.detail > 0 && !(event.target instanceof HTMLSelectElement)) setTimeout(() => byId("sheet").focus());
  });
}
