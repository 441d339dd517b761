// The accompanist's finer settings, and the mixer.

import { loop } from "../shared/actions.js";
import { control } from "../shared/connection.js";
import { byId, fillMenu, input, make, refill, select, setText } from "../shared/dom.js";
import { plays, store, watch } from "../shared/store.js";
import { beatSign, inBeats } from "../shared/tempo-signs.js";
import { keyName, partName, signed } from "../shared/words.js";

/** @type {WeakSet<HTMLInputElement>} */
const moving = new WeakSet();

/** @type {Record<string, (value: number) => string>} */
const WORDS = {
  tempo: (value) => `${store.score ? inBeats(store.score, store.settings.start, value / 100).count : ""}`,
  strength: (value) => (value < 35 ? "loose" : value > 70 ? "tight" : "normal"),
  "speed-up": (value) => `${signed(value)}%`,
  "output-delay": (value) => `${value} ms`,
};

/** @param {string} id */
const words = (id) => WORDS[id]?.(input(id).valueAsNumber) ?? `${input(id).value}%`;

/**
 * A slider shows its value as it moves, and acts when it is let go.
 * @type {(slider: HTMLInputElement, act: (value: number) => void) => HTMLInputElement}
 */
export function wire(slider, act) {
  slider.oninput = () => {
    moving.add(slider);
    setText(`${slider.id}-value`, words(slider.id));
  };
  slider.onchange = () => {
    moving.delete(slider);
    act(slider.valueAsNumber);
  };
  return slider;
}

/** @type {(id: string, value: number) => void} */
export function showSlider(id, value) {
  if (moving.has(input(id))) return;
  input(id).value = String(Math.round(value));
  setText(`${id}-value`, words(id));
}

/** @type {(from: number, to: number) => number[]} */
const range = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i);

/** @type {(score: Score, part: Part) => HTMLElement} */
function mixerRow(score, part) {
  const [name, id] = [partName(score, part), `volume-${part.number}`];
  const onchange = () => control("mute", part.number, !input(`heard-${part.number}`).checked);
  const slider = make("input", { type: "range", id, max: "200", step: "5", ariaLabel: `Volume of ${name}` });
  return make(
    "div",
    { className: "field slider" },
    make(
      "label",
      { className: "tick" },
      make("input", { type: "checkbox", id: `heard-${part.number}`, onchange }),
      make("span", {}, name),
    ),
    wire(slider, (value) => control("volume", part.number, value / 100)),
    make("output", { id: `${id}-value` }),
  );
}

function showMixer() {
  const { score, settings } = store;
  if (!score) return;
  // The band has sliders of its own for the parts that it makes up, so these show only if they have been set.
  const isSet = (/** @type {number} */ index) => settings.mutes[index] || (settings.volumes[index] ?? 1) !== 1;
  const parts = score.parts
    .filter((part) => !part.fromChords || isSet(part.number - 1))
    .filter((part) =>
      part.twoHands
        ? !plays(part, false) || !plays(part, true)
        : part.notes.length && !plays(part, part.notes[3] === 1),
    );
  refill(byId("mixer"), [score.id, parts.map((part) => part.number)], () =>
    parts.length
      ? parts.map((part) => mixerRow(score, part))
      : [make("p", {}, score.styles.length ? "Only the band plays." : "You play every part.")],
  );
  for (const { number } of parts) {
    input(`heard-${number}`).checked = !settings.mutes[number - 1];
    showSlider(`volume-${number}`, (settings.volumes[number - 1] ?? 1) * 100);
  }
}

function showSettings() {
  const { settings } = store;
  const reach = Math.max(24, Math.abs(Number(settings.transpose) || 0));
  const shifts = range(-reach, reach).map((n) => [
    `${n}`,
    n ? `${signed(n)} semitone${n * n > 1 ? "s" : ""}` : "As written",
  ]);
  fillMenu(select("transpose"), [["auto", "Find my key"], ...shifts.reverse()], settings.transpose);
  const keys = [...new Set([...range(21, 108), settings.cueKey])].filter((pitch) => pitch >= 0);
  fillMenu(select("cue-key"), [["-1", "None"], ...keys.map((key) => [`${key}`, keyName(key)])], `${settings.cueKey}`);
  const counts = range(0, 8).map((n) => [`${n}`, n ? `${n} bar${n > 1 ? "s" : ""}` : "None"]);
  fillMenu(select("count-in"), counts, `${settings.countIn}`);
  input("concert").checked = settings.concert;
  input("clean-passes").checked = settings.cleanPasses;
  input("metronome").checked = settings.metronome;
  input("cue-pedal").checked = settings.cuePedal;
  const beat = store.score ? inBeats(store.score, settings.start, 1).beat : 1;
  refill(byId("tempo-sign"), beat, () => [make("span", {}, beatSign(beat))]);
  showSlider("tempo", settings.tempo * 100);
  showSlider("strength", settings.strength * 100);
  showSlider("balance", settings.balance * 100);
  showSlider("speed-up", settings.loop ? settings.loop.speedUp * 100 - 100 : input("speed-up").valueAsNumber);
  showSlider("output-delay", settings.outputDelay ?? 0);
  if (settings.outputDelay === undefined) setText("output-delay-value", "auto");
}

export function startControls() {
  for (const id of ["tempo", "strength", "balance"]) wire(input(id), (value) => control(id, value / 100));
  wire(input("output-delay"), (value) => control("output-delay", value));
  wire(input("speed-up"), () => store.settings.loop && loop(store.settings.loop.first, store.settings.loop.last));
  for (const id of ["concert", "clean-passes", "metronome", "cue-pedal"])
    byId(id).onchange = () => control(id, input(id).checked);
  for (const id of ["count-in", "cue-key"]) byId(id).onchange = () => control(id, select(id).value);
  byId("transpose").onchange = () => {
    const { value } = select("transpose");
    control(value === "auto" ? "transpose-auto" : `transpose ${value}`);
  };
  watch(["state", "score"], showSettings);
  watch(["state", "score"], showMixer);
}
