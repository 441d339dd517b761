// Where the player is, from the engine's stream of places.

import { forgetVerdicts, judge } from "../feedback/verdicts.js";
import { receive } from "../shared/connection.js";
import { changed, store, watch } from "../shared/store.js";
import { JITTER_QUARTERS, noteId } from "./notes.js";

/** With a steady accompaniment, the cursor stays with the player for this many of its beats. */
const PATIENT_BEATS = 4;

/** Places that come before the score are kept for it, as far as this. */
const MOST_KEPT = 2000;

/** The keys that proved a place lie at most so many quarters before it. */
const PROOF_QUARTERS = 8;

export const now = {
  /** The cursor's place, with the id of its note if it has one. @type {(Place & { id: string }) | undefined} */
  place: undefined,
  /** The place that the engine has settled on, which the view keeps to. @type {Settled | undefined} */
  settled: undefined,
};

let beatsAlone = PATIENT_BEATS;

/** Each with the quarter that was settled then. @type {[Place, number][]} */
let early = [];

/** Right keys at places that the engine has not settled on, which are shown once it has. @type {Place[]} */
let unproven = [];

/** @type {(score: Score, place: Place, settled: number) => void} */
function take(score, place, settled) {
  const before = now.place;
  const away = Math.abs(place.quarter - settled) > JITTER_QUARTERS;
  if (!before || place.pitch < 0 || !away || store.settings.mode !== "follow") {
    if (place.pitch >= 0) unproven = [];
    arrive(score, place, settled);
  } else if (place.mistake) {
    arrive(score, { ...place, bar: before.bar, quarter: before.quarter }, settled);
  } else {
    unproven = [...unproven.filter((key) => key.quarter <= place.quarter + JITTER_QUARTERS), place].slice(-MOST_KEPT);
    now.place = { ...before, state: place.state };
  }
}

/** Shows the keys that lead up to a newly settled place. @type {(score: Score, from: number, to: number) => void} */
function prove(score, from, to) {
  const earliest = Math.max(to - PROOF_QUARTERS, to < from ? 0 : from);
  for (const key of unproven) if (key.quarter >= earliest && key.quarter <= to) arrive(score, key, key.quarter);
  unproven = unproven.filter((key) => key.quarter > to);
}

/** @type {(score: Score, place: Place, settled: number) => void} */
function arrive(score, place, settled) {
  const before = now.place;
  const id = place.pitch >= 0 && place.note >= 0 && !place.mistake ? noteId(place.part, place.note) : "";
  beatsAlone = place.pitch < 0 ? beatsAlone + 1 : 0;
  const back = before ? before.quarter - place.quarter : -1;
  const jitter = place.state === "following" && back >= 0 && back < JITTER_QUARTERS;
  const apart = store.settings.mode === "steady" && place.state === "following" && beatsAlone < PATIENT_BEATS;
  const stays = before && !id && (place.mistake || jitter || apart);
  now.place = stays ? { ...place, bar: before.bar, quarter: before.quarter, id: before.id } : { ...place, id };
  if (place.pitch >= 0) judge(score, place, id, Math.abs(place.quarter - settled) <= JITTER_QUARTERS);
}

export function startPlace() {
  let due = false;
  const show = () => {
    if (due) return;
    due = true;
    requestAnimationFrame(() => {
      due = false;
      changed("place");
    });
  };
  receive("place", (place) => {
    const settled = now.settled?.quarter ?? place.quarter;
    if (store.score) take(store.score, place, settled);
    else early = [...early.slice(1 - MOST_KEPT), [place, settled]];
    show();
  });
  receive("settled", (place) => {
    if (store.score) prove(store.score, now.settled?.quarter ?? 0, place.quarter);
    now.settled = place;
    show();
  });
  const forget = () => {
    now.place = undefined;
    unproven = [];
    forgetVerdicts();
    show();
  };
  receive("reset", () => {
    early = [];
    now.settled = undefined;
    forget();
  });
  watch(["score"], () => {
    forget();
    const { score } = store;
    if (!score) return;
    if (now.settled && !score.bars[now.settled.bar]) now.settled = undefined;
    for (const [place, settled] of early.splice(0)) if (score.bars[place.bar]) take(score, place, settled);
  });
}
