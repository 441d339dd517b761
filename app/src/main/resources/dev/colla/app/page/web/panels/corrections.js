// The order of play, and what the player can put right where Colla has read a file wrongly.

import { send } from "../shared/connection.js";
import { byId, fillMenu, input, make, refill, select, setText } from "../shared/dom.js";
import { store, watch } from "../shared/store.js";
import { keyName, partName } from "../shared/words.js";

/** General MIDI programs, from 0. */
const SOUNDS = Object.entries({
  Piano: 0,
  "Electric piano": 4,
  Harpsichord: 6,
  Celesta: 8,
  Glockenspiel: 9,
  Vibraphone: 11,
  Marimba: 12,
  "Jazz organ": 16,
  "Church organ": 19,
  Accordion: 21,
  Harmonica: 22,
  Guitar: 24,
  "Electric guitar": 27,
  "Plucked bass": 32,
  "Bass guitar": 33,
  Violin: 40,
  Viola: 41,
  Cello: 42,
  "Double bass": 43,
  "Plucked strings": 45,
  Harp: 46,
  Timpani: 47,
  Strings: 48,
  Choir: 52,
  Voice: 53,
  Trumpet: 56,
  Trombone: 57,
  Tuba: 58,
  Horn: 60,
  Brass: 61,
  "Soprano saxophone": 64,
  "Alto saxophone": 65,
  "Tenor saxophone": 66,
  Oboe: 68,
  "English horn": 69,
  Bassoon: 70,
  Clarinet: 71,
  Piccolo: 72,
  Flute: 73,
  Recorder: 74,
}).map(([name, program]) => [`${program}`, name]);

const LOWEST_KEY = 21;
const PIANO_KEYS = 88;
const MIDDLE_C = "60";

/** @param {CorrectionAsk} ask */
const correct = (ask) => send({ type: "correct", ...ask });

const chosenPart = () => store.score?.parts[Number(select("correct-part").value) - 1];

function showPart() {
  const part = chosenPart();
  if (!part) return;
  input("correct-name").value = part.name;
  const known = SOUNDS.some(([program]) => program === `${part.program}`);
  const own = [`${part.program}`, part.drums ? "Drums" : `General MIDI sound ${part.program + 1}`];
  fillMenu(select("correct-sound"), part.drums ? [own] : known ? SOUNDS : [own, ...SOUNDS], own[0]);
  select("correct-sound").disabled = part.drums;
  byId("correct-hands").hidden = part.drums || part.notes.length === 0;
}

function show() {
  const score = store.score;
  if (!score) return;
  setText("order", score.order);
  input("correct-title").value = score.title;
  input("correct-order").value = score.order;
  const [{ quartersPerMinute, beatQuarters }] = score.tempos;
  input("correct-beats").value = `${Math.round(quartersPerMinute / beatQuarters)}`;
  input("correct-from").value = "";
  input("correct-from").placeholder = "the start";
  const menu = select("correct-part");
  const parts = score.parts.map((part) => [`${part.number}`, partName(score, part)]);
  fillMenu(menu, parts, parts.some(([number]) => number === menu.value) ? menu.value : "1");
  showPart();
  refill(byId("corrected"), score.corrections, () =>
    score.corrections.map(({ subject, words }) =>
      make(
        "li",
        {},
        make("span", {}, words),
        make("button", { ariaLabel: `Undo: ${words}`, onclick: () => correct({ what: "undo", subject }) }, "Undo"),
      ),
    ),
  );
}

/** @type {(id: string, ask: () => CorrectionAsk) => void} */
function onSubmit(id, ask) {
  byId(id).onsubmit = (event) => {
    event.preventDefault();
    correct(ask());
  };
}

export function startCorrections() {
  const part = () => chosenPart()?.number ?? 1;
  const keys = Array.from({ length: PIANO_KEYS }, (_, i) => [`${LOWEST_KEY + i}`, keyName(LOWEST_KEY + i)]);
  fillMenu(select("correct-key"), keys, MIDDLE_C);
  onSubmit("title-form", () => ({ what: "title", title: input("correct-title").value }));
  onSubmit("order-form", () => ({ what: "order", bars: input("correct-order").value }));
  onSubmit("tempo-form", () => ({
    what: "tempo",
    bars: input("correct-from").value,
    beats: Number(input("correct-beats").value),
  }));
  onSubmit("name-form", () => ({ what: "name", part: part(), name: input("correct-name").value }));
  onSubmit("correct-hands", () => ({
    what: "hands",
    part: part(),
    bars: input("correct-bars").value,
    key: Number(select("correct-key").value),
  }));
  select("correct-part").onchange = showPart;
  select("correct-sound").onchange = () =>
    correct({ what: "sound", part: part(), program: Number(select("correct-sound").value) });
  watch(["score"], show);
}
