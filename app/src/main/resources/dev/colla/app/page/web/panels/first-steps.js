// The first steps, above the list of scores: a key, a sound, the output's delay, and a first piece.

import { notify } from "../frame/notices.js";
import { receive, send } from "../shared/connection.js";
import { byId, fillMenu, select, setText } from "../shared/dom.js";
import { setLook, store, watch } from "../shared/store.js";
import { keyName, sentence } from "../shared/words.js";
import { showPanel } from "./showing.js";

const STEPS = ["keyboard", "sound", "delay", "piece"];
const FIRST_PIECE = "bundled/ode-to-joy.musicxml";
const SHOWN_PIECE = "bundled/greensleeves.musicxml";
const PATIENCE_MILLIS = 8000;
const SCAN_MILLIS = 2000;

/** From this delay on, notes that answer the player's keys are plainly late. */
const TROUBLING_MILLIS = 100;

/** The open step; empty while the steps are put away. */
let step = "";
let patience = 0;
let tapping = false;

/** What to do once a piece that was asked for is drawn. @type {{ entry: string, act: () => void } | undefined} */
let awaited;

/** @param {string} name */
function goTo(name) {
  if (tapping) send({ type: "end-playback" });
  step = name;
  byId("steps").hidden = !name;
  for (const each of STEPS) {
    byId(`step-${each}`).hidden = each !== name;
    byId(`to-${each}`).ariaExpanded = String(each === name);
  }
  byId("show-steps").hidden = Boolean(name);
  byId("scores").scrollTop = 0;
  clearTimeout(patience);
  if (name === "keyboard") patience = setTimeout(() => offerHelp(!isDone("keyboard")), PATIENCE_MILLIS);
}

/** @param {boolean} open */
const offerHelp = (open) => byId("no-key").toggleAttribute("open", open);

/** @param {string} name */
const isDone = (name) => byId(`to-${name}`).classList.contains("done");

/** @param {string} name */
function done(name) {
  byId(`to-${name}`).classList.add("done");
  setText(`after-${name}`, "Next");
  byId(`after-${name}`).className = "primary";
}

function finish() {
  setLook({ steps: false });
  goTo("");
}

/** Leads someone who has never opened a score, unless they have put the steps away. @param {ListedScore[]} scores */
export function offerSteps(scores) {
  if (!step && store.look.steps && scores.every(({ recent }) => recent < 0) && !store.state?.piece) goTo("keyboard");
}

/** @type {(entry: string, act: () => void) => void} */
function open(entry, act) {
  finish();
  showPanel("");
  awaited = { entry, act };
  if (store.state?.piece?.entry === entry) arrived();
  else send({ type: "open", entry });
}

function arrived() {
  if (!awaited || !store.score || store.state?.piece?.entry !== awaited.entry) return;
  awaited.act();
  awaited = undefined;
}

function showDevices() {
  if (!store.state) return;
  const { chosen, keyboard, inputs, outputs, sound, pageSounds } = store.state.devices;
  const connected = keyboard ? `${keyboard} is connected. Press any key on it.` : "No keyboard is connected yet.";
  if (!isDone("keyboard")) setText("key-heard", connected);
  byId("first-input-field").hidden = inputs.length < 2 && chosen.input === "";
  const ports = [...new Set([...inputs, chosen.input])].filter(Boolean).map((port) => [port, port]);
  fillMenu(select("first-input"), [["", "Any that is connected"], ...ports], chosen.input);
  /** @type {Record<string, string>} */
  const words = { "": "Automatic", synth: "This computer's speakers", page: "This browser" };
  const sounds = [...new Set(["", ...outputs, "page", chosen.output])].map((port) => [port, words[port] ?? port]);
  fillMenu(select("first-output"), sounds, chosen.output);
  setText("sound-from", `The sound comes from ${pageSounds ? "this browser" : sound}.`);
  if (tapping && store.state.playback === "sound-test") byId("tap").dataset.begun = "yes";
  else if (byId("tap").dataset.begun) showTapping(false);
}

/** @param {boolean} on */
function showTapping(on) {
  tapping = on;
  delete byId("tap").dataset.begun;
  setText("tap", on ? "Stop" : "Start the clicks");
  setText("delay-found", on ? "Listen to four clicks, then tap with each one." : "");
}

/** @param {Messages["delay"]} found */
function showDelay({ millis, problem }) {
  showTapping(false);
  const advice = millis >= TROUBLING_MILLIS ? " That is a lot: a cable in place of Bluetooth will feel better." : "";
  const result = millis
    ? `The sound is ${millis} ms late, and Colla allows for it.${advice}`
    : "No delay to allow for.";
  setText("delay-found", problem ? sentence(problem) : result);
  if (!problem) done("delay");
}

/** @param {Partial<DeviceChoices>} change */
function choose(change) {
  if (store.state) send({ type: "devices", ...store.state.devices.chosen, ...change });
}

export function startFirstSteps() {
  STEPS.forEach((name, index) => {
    byId(`to-${name}`).onclick = () => goTo(name);
    if (name !== "piece") byId(`after-${name}`).onclick = () => goTo(STEPS[index + 1]);
  });
  byId("show-steps").onclick = () => goTo("keyboard");
  byId("end-steps").onclick = finish;
  byId("first-input").onchange = () => choose({ input: select("first-input").value });
  byId("first-output").onchange = () => choose({ output: select("first-output").value });
  byId("computer-keys").onclick = () => {
    setLook({ keys: "on" });
    offerHelp(false);
    clearTimeout(patience);
    setText("key-heard", "The letters A, S, D, F and G are the notes C, D, E, F and G. Press one.");
  };
  byId("demonstration").onclick = () => open(SHOWN_PIECE, () => send({ type: "simulate" }));
  byId("first-sound").onclick = () => {
    send({ type: "test-sound" });
    done("sound");
  };
  byId("tap").onclick = () => {
    send({ type: tapping ? "end-playback" : "measure-delay" });
    showTapping(!tapping);
  };
  byId("forget-delay").onclick = () => send({ type: "forget-delay" });
  byId("first-piece").onclick = () =>
    open(FIRST_PIECE, () => notify("begin on E, with your third finger, whenever you like; Colla goes at your pace"));
  receive("delay", showDelay);
  receive("key", ([status, pitch, velocity]) => {
    if (step !== "keyboard" || status >> 4 !== 9 || velocity === 0) return;
    setText("key-heard", `Colla heard ${keyName(pitch)}.`);
    offerHelp(false);
    done("keyboard");
  });
  setInterval(() => step && !byId("scores").hidden && !tapping && send({ type: "scan" }), SCAN_MILLIS);
  watch(["state"], showDevices);
  watch(["score"], arrived);
}
