// Set-up: the player's part, the keyboard, the sound, and the look of this screen.

import { notify } from "../frame/notices.js";
import { send } from "../shared/connection.js";
import { byId, fillMenu, input, make, refill, select, setText } from "../shared/dom.js";
import { plays, setLook, store, watch } from "../shared/store.js";
import { hands, sentence } from "../shared/words.js";
import { isShown } from "./showing.js";

const SCAN_MILLIS = 2000;

function chooseSolo() {
  const solo = [...byId("solo").querySelectorAll("input")].filter((box) => box.checked).map((box) => box.value);
  if (solo.length) {
    send({ type: "solo", solo: solo.join(",") });
  } else {
    notify("tick what you will play before you untick the rest");
    showSolo();
  }
}

function showSolo() {
  const score = store.score;
  if (!score) return;
  const choices = hands(score);
  refill(byId("solo"), score.id, () =>
    choices.map(({ spec: value, words }) =>
      make(
        "label",
        { className: "tick" },
        make("input", { type: "checkbox", id: `solo-${value}`, value, onchange: chooseSolo }),
        make("span", {}, words),
      ),
    ),
  );
  for (const { spec, part, left } of choices) input(`solo-${spec}`).checked = plays(part, left);
  const automatic = store.state?.piece?.soloSource !== "chosen";
  input("solo-auto").checked = automatic;
  byId("solo").classList.toggle("guessed", automatic);
  refill(byId("warnings"), score.id, () =>
    score.warnings.length
      ? [make("h3", {}, "About this file"), ...score.warnings.map((line) => make("p", {}, sentence(line)))]
      : [],
  );
}

/**
 * The usual choices, the ports that are there, and the chosen one even if it is not.
 * @type {(id: string, usual: string[][], ports: string[], chosen: string) => void}
 */
function showPorts(id, usual, ports, chosen) {
  const options = [...usual, ...ports.map((port) => [port, port === "synth" ? "The built-in synth" : port])];
  fillMenu(select(id), options.some(([value]) => value === chosen) ? options : [...options, [chosen, chosen]], chosen);
}

function showDevices() {
  if (!store.state) return;
  const { chosen, inputs, outputs, keyboard, sound, pageSounds, hasAudio } = store.state.devices;
  showPorts(
    "input",
    [
      ["", "Any that is connected"],
      ["none", "None"],
    ],
    inputs,
    chosen.input,
  );
  showPorts(
    "output",
    [
      ["", "Automatic"],
      ["page", "This page"],
    ],
    outputs,
    chosen.output,
  );
  select("echo").value = chosen.echo;
  select("sounds").value = chosen.sounds;
  setText(
    "input-note",
    keyboard
      ? `Listening to ${keyboard}. The light shows each key.`
      : "No MIDI keyboard is connected. The computer's keys and the keys on the screen play instead.",
  );
  const why = hasAudio ? "" : "Colla has found no audio device. ";
  setText("output-note", pageSounds ? `${why}This page makes the sound.` : `Playing on ${sound}.`);
}

function chooseDevices() {
  const [input, output, echo, sounds] = ["input", "output", "echo", "sounds"].map((id) => select(id).value);
  send({ type: "devices", input, output, echo, sounds });
}

function showLook() {
  const { look } = store;
  document.documentElement.style.colorScheme = look.theme;
  select("theme").value = look.theme;
  select("view").value = look.view === "roll" ? "roll" : "";
  input("size").value = String(look.size);
  setText("size-value", `${look.size}%`);
  select("others").value = look.others;
  input("show-weak").checked = look.weak;
  input("show-marks").checked = look.marks;
}

export function startSetup() {
  for (const id of ["input", "output", "echo", "sounds"]) byId(id).onchange = chooseDevices;
  byId("test-sound").onclick = () => send({ type: "test-sound" });
  byId("panic").onclick = () => send({ type: "panic" });
  byId("theme").onchange = () => setLook({ theme: select("theme").value });
  byId("view").onchange = () => setLook({ view: select("view").value });
  byId("size").oninput = () => setText("size-value", `${input("size").value}%`);
  byId("size").onchange = () => setLook({ size: input("size").valueAsNumber });
  byId("others").onchange = () => setLook({ others: select("others").value });
  byId("show-weak").onchange = () => setLook({ weak: input("show-weak").checked });
  byId("solo-auto").onchange = () => (input("solo-auto").checked ? send({ type: "solo", solo: "auto" }) : chooseSolo());
  byId("show-marks").onchange = () => setLook({ marks: input("show-marks").checked });
  byId("setup").addEventListener("shown", () => send({ type: "scan" }));
  setInterval(() => isShown("setup") && send({ type: "scan" }), SCAN_MILLIS);
  watch(["state", "score"], showSolo);
  watch(["state"], showDevices);
  watch(["look"], showLook);
  showLook();
}
