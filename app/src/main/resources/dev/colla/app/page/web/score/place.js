// Where the player is, from the engine's stream of places.

import { forgetVerdicts, judge } from "../feedback/verdicts.js";
import { receive } from "../shared/connection.js";
import { changed, store, watch } from "../shared/store.js";
import { JITTER_QUARTERS, noteId } from "./notes.js";

/** With a steady accompaniment, the cursor stays with the player for this many of its beats. */
const PATIENT_BEATS = 4;

/** Places that come before the score are kept for it, as far as this. */
const MOST_KEPT = 2000;

export const now = {
  /** The cursor's place, with the id of its note if it has one. @type {(Place & { id: string }) | undefined} */
  place: undefined,
  /** The place that the engine has settled on, which the view keeps to. @type {Settled | undefined} */
  settled: undefined,
};

let beatsAlone = PATIENT_BEATS;

/** Each with the quarter that was settled then. @type {[Place, number][]} */
let early = [];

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
    if (store.score) arrive(store.score, place, settled);
    else early = [...early.slice(1 - MOST_KEPT), [place, settled]];
    show();
  });
  receive("settled", (place) => {
    now.settled = place;
    show();
  });
  const forget = () => {
    now.place = undefined;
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
    for (const [place, settled] of early.splice(0)) if (score.bars[place.bar]) arrive(score, place, settled);
  });
}
