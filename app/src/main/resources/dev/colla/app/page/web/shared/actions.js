// What the buttons, the pointer and the shortcuts have in common.

import { now } from "../score/place.js";
import { control, send } from "./connection.js";
import { clamp, input, select } from "./dom.js";
import { store, watch } from "./store.js";

const PATIENCE_MILLIS = 3000;

const lastBar = () => (store.score?.bars.length ?? 1) - 1;

/** The bar that the cursor is in. */
export const here = () => now.place?.bar ?? store.settings.start;

export function cueOrStop() {
  if (store.state?.playback) send({ type: "end-playback" });
  else control(now.place?.state === "following" ? "stop" : "cue");
}

export function listenOrStop() {
  const listening = store.state?.playback === "listening";
  send(listening ? { type: "end-playback" } : { type: "listen", parts: select("heard-parts").value || "all" });
}

/** The factor by which a new loop gets faster each time round. */
export const speedUp = () => (100 + input("speed-up").valueAsNumber) / 100;

/** @param {number} bar */
export function startAt(bar) {
  control("start-at", clamp(bar, 0, lastBar()));
}

/** @type {(one: number, other: number) => void} */
export function loop(one, other) {
  const [first, last] = [Math.min(one, other), Math.max(one, other)].map((bar) => clamp(bar, 0, lastBar()));
  control("loop", first, last, speedUp());
}

/** A single weak bar is practised with the way into it. @type {(first: number, last: number) => void} */
export const loopPassage = (first, last) => loop(first === last ? first - 1 : first, last);

/**
 * Makes a function that moves a setting by steps. Quick presses add up, though the server has not yet confirmed the
 * ones before.
 * @param {() => number} confirmed
 * @param {(value: number) => number} limit
 * @param {(value: number) => void} set
 */
function stepper(confirmed, limit, set) {
  /** @type {{ value: number, until: number } | undefined} */
  let asked;
  watch(["state", "place"], () => {
    if (asked?.value === confirmed()) asked = undefined;
  });
  return (/** @type {number} */ step) => {
    const value = limit((asked && performance.now() < asked.until ? asked.value : confirmed()) + step);
    asked = { value, until: performance.now() + PATIENCE_MILLIS };
    set(value);
  };
}

export const moveStart = stepper(here, (bar) => clamp(bar, 0, lastBar()), startAt);

const loopStart = () => store.settings.loop?.first ?? here();

export const stretchLoop = stepper(
  () => store.settings.loop?.last ?? here(),
  (bar) => clamp(bar, loopStart(), lastBar()),
  (bar) => loop(loopStart(), bar),
);

/** A step slower or faster than the tempo that was last played at, or else set. @param {-1 | 1} steps */
export const changeTempo = (steps) => send({ type: "tempo-step", steps });

export const transposeBy = stepper(
  () => (store.settings.transpose === "auto" ? (now.place?.transposition ?? 0) : Number(store.settings.transpose)),
  (semitones) => clamp(semitones, -48, 48),
  (semitones) => control("transpose", semitones),
);
