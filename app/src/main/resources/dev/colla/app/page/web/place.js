// Where the player is, from the engine's stream of places.

import { believer, JITTER_QUARTERS, leadsOn } from "./belief.js";
import { receive } from "./connection.js";
import { noteId } from "./notes.js";
import { changed, store, watch } from "./store.js";
import { forgetVerdicts, judge } from "./verdicts.js";

/** With a steady accompaniment, the cursor stays with the player for this many of its beats. */
const PATIENT_BEATS = 4;

/** Places that come before the score are kept for it, as far as this. */
const MOST_KEPT = 2000;

export const now = {
  /** The cursor's place, with the id of its note if it has one. @type {(Place & { id: string }) | undefined} */
  place: undefined,
  /** The place that the view keeps to. @type {import("./belief.js").Report | undefined} */
  believed: undefined,
};

let beatsAlone = PATIENT_BEATS;

/** @type {ReturnType<typeof believer> | undefined} */
let believe;

/** @type {Place[]} */
let early = [];

/** @type {(score: Score, place: Place) => void} */
function arrive(score, place) {
  /** @type {Parameters<typeof believer>[0]} */
  const leads = (from, to) => leadsOn(score, store.settings.loop, from, to);
  const before = now.place;
  const id = place.pitch >= 0 && place.note >= 0 && !place.mistake ? noteId(place.part, place.note) : "";
  beatsAlone = place.pitch < 0 ? beatsAlone + 1 : 0;
  const back = before ? before.quarter - place.quarter : -1;
  const jitter = place.state === "following" && back >= 0 && back < JITTER_QUARTERS;
  const apart = store.settings.mode === "steady" && place.state === "following" && beatsAlone < PATIENT_BEATS;
  const stays = before && !id && (place.mistake || jitter || apart);
  now.place = stays ? { ...place, bar: before.bar, quarter: before.quarter, id: before.id } : { ...place, id };
  believe ??= believer(leads, {
    ...place,
    bar: store.settings.start,
    quarter: score.bars[store.settings.start].quarter,
  });
  const asked =
    place.pitch < 0 && place.state === "waiting" && place.quarter === score.bars[store.settings.start].quarter;
  if (asked) believe = believer(leads, place);
  now.believed = believe(stays && !place.mistake ? now.place : place);
  if (place.pitch >= 0) judge(score, place, id, now.believed === place);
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
    if (store.score) arrive(store.score, place);
    else early = [...early.slice(1 - MOST_KEPT), place];
    show();
  });
  const forget = () => {
    now.place = now.believed = believe = undefined;
    forgetVerdicts();
    show();
  };
  receive("reset", () => {
    early = [];
    forget();
  });
  watch(["score"], () => {
    forget();
    const { score } = store;
    if (score) for (const place of early.splice(0)) if (score.bars[place.bar]) arrive(score, place);
  });
}
