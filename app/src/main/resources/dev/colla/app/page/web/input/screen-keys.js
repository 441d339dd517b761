// The keyboard on the screen, the computer's keys as a keyboard, and the light that shows keys arriving.

import { receive, send } from "../shared/connection.js";
import { byId, clamp, make } from "../shared/dom.js";
import { setLook, store, watch } from "../shared/store.js";
import { isBlack, keyName, noteName } from "../shared/words.js";

/** By position, so the same fingers play on any layout: the home row is the white keys from C. */
const CODES = [..."AWSEDFTGYHUJKOLP"].map((letter) => `Key${letter}`).concat("Semicolon", "Quote");
const VELOCITY = 80;
const LIGHT_MILLIS = 150;
const WHITE_PIXELS = 34;
const ROOMY_PIXELS = 600;

let lowestTyped = 60;

/** What each finger or computer key is holding down. @type {Map<string | number, number>} */
const held = new Map();

/** The keys that wait mode is waiting for. @type {number[]} */
let awaited = [];

/** The lowest key on the screen, once it has moved to show awaited keys. @type {number | undefined} */
let moved;

/** Unasked, the keys are there when there is no other keyboard, and in wait mode on a screen with room for them. */
export function keysShown() {
  if (store.look.keys) return store.look.keys === "on";
  return store.state?.devices.keyboard === "" || (store.settings.mode === "wait" && innerHeight >= ROOMY_PIXELS);
}

/** Beside a MIDI keyboard, the computer's keys play only if they were asked for. */
const typesNotes = () => !store.state?.devices.keyboard || store.look.keys === "on";

export const toggleKeys = () => setLook({ keys: keysShown() ? "off" : "on" });

/** @type {(holder: string | number, pitch?: number) => void} */
function hold(holder, pitch) {
  const before = held.get(holder);
  if (before === pitch) return;
  if (before !== undefined) send({ type: "key", pitch: before, velocity: 0 });
  held.delete(holder);
  if (pitch === undefined) return;
  held.set(holder, pitch);
  send({ type: "key", pitch, velocity: VELOCITY });
}

/**
 * Plays a computer key, and says whether it is one of those that play.
 * @param {KeyboardEvent} event
 */
export function playKey(event) {
  if (!typesNotes()) return false;
  const step = CODES.indexOf(event.code);
  const octave = { KeyZ: -12, KeyX: 12 }[event.code];
  if (step >= 0 && !event.repeat) hold(event.code, lowestTyped + step);
  if (octave && !event.repeat) {
    lowestTyped = clamp(lowestTyped + octave, 24, 96);
    moved = undefined;
    draw();
  }
  return step >= 0 || octave !== undefined;
}

function draw() {
  const board = byId("keys");
  board.hidden = !keysShown();
  byId("show-keys").ariaPressed = String(keysShown());
  const { first, octaves } = range();
  // Someone who looks for a note would take the computer's letters for note names.
  board.classList.toggle("named", !typesNotes() || store.settings.mode === "wait");
  board.classList.toggle("typed", typesNotes());
  const drawing = `${first} ${octaves} ${lowestTyped}`;
  if (board.dataset.drawn !== drawing) drawKeys(board, first, octaves);
  board.dataset.drawn = drawing;
  for (const key of board.querySelectorAll(".awaited")) key.classList.remove("awaited");
  for (const pitch of awaited) document.getElementById(`key-${pitch}`)?.classList.add("awaited");
}

/** As many octaves as fit, from a C. They move, and if need be grow narrower, to take in the awaited keys. */
function range() {
  const fitting = clamp(Math.floor(innerWidth / (7 * WHITE_PIXELS)), 2, 7);
  const usual = moved ?? clamp(lowestTyped - 12 * Math.floor((fitting - 1) / 2), 24, 108 - 12 * fitting);
  if (awaited.length === 0) return { first: usual, octaves: fitting };
  const low = 12 * Math.floor(Math.min(...awaited) / 12);
  const high = 12 * Math.ceil(Math.max(...awaited) / 12);
  const octaves = Math.max(fitting, (high - low) / 12);
  moved = clamp(usual, high - 12 * octaves, low);
  return { first: moved, octaves };
}

/** @type {(board: HTMLElement, first: number, octaves: number) => void} */
function drawKeys(board, first, octaves) {
  board.style.setProperty("--whites", String(7 * octaves + 1));
  board.replaceChildren(
    ...Array.from({ length: 12 * octaves + 1 }, (_, i) => {
      const pitch = first + i;
      const letter = (CODES[pitch - lowestTyped] ?? "")
        .replace("Key", "")
        .replace("Semicolon", ";")
        .replace("Quote", "'");
      const key = make("div", { id: `key-${pitch}`, className: isBlack(pitch) ? "black" : "white" });
      key.classList.toggle("c", pitch % 12 === 0);
      Object.assign(key.dataset, { pitch, letter, name: pitch % 12 === 0 ? keyName(pitch) : noteName(pitch) });
      return key;
    }),
  );
}

/** @param {PointerEvent} event */
function pitchUnder(event) {
  const key = document.elementFromPoint(event.clientX, event.clientY);
  return key instanceof HTMLElement && key.dataset.pitch ? Number(key.dataset.pitch) : undefined;
}

/** @param {boolean} on */
function light(on) {
  for (const lamp of document.querySelectorAll(".light")) lamp.classList.toggle("on", on);
}

export function startKeys() {
  const board = byId("keys");
  board.onpointerdown = (event) => {
    board.setPointerCapture(event.pointerId);
    hold(event.pointerId, pitchUnder(event));
  };
  board.onpointermove = (event) => {
    if (board.hasPointerCapture(event.pointerId)) hold(event.pointerId, pitchUnder(event));
  };
  board.onpointerup = board.onpointercancel = (event) => hold(event.pointerId);
  board.oncontextmenu = (event) => event.preventDefault();
  addEventListener("keyup", (event) => hold(event.code));
  addEventListener("blur", () => {
    for (const holder of [...held.keys()]) hold(holder);
  });
  byId("show-keys").onclick = toggleKeys;

  let timer = 0;
  receive("key", ([status, pitch, velocity]) => {
    const key = status < 0xa0 ? document.getElementById(`key-${pitch}`) : null;
    if (key?.classList.toggle("down", status >= 0x90 && velocity > 0) === false) key.classList.remove("wrong");
    light(true);
    clearTimeout(timer);
    timer = setTimeout(() => light(false), LIGHT_MILLIS);
  });
  const lift = () => {
    for (const key of board.querySelectorAll(".down")) key.classList.remove("down", "wrong");
  };
  /** @param {number[]} keys */
  const wait = (keys) => {
    if (String(keys) === String(awaited)) return;
    awaited = keys;
    draw();
  };
  receive("place", (place) => {
    wait(place.awaited);
    const shows = store.look.marks || store.settings.mode === "wait";
    document.getElementById(`key-${place.pitch}`)?.classList.toggle("wrong", place.mistake && shows);
  });
  receive("reset", () => {
    lift();
    wait([]);
  });
  addEventListener("resize", draw);
  watch(["state", "look"], draw);
}
