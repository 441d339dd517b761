// Where the player is, and the wrong notes that they have left behind, from the engine's stream of places.

import { receive } from "./connection.js";
import { changed, store } from "./store.js";

/** The player and the accompanist each report their place, and either may be this little behind the other. */
const JITTER_QUARTERS = 1;
const MOST_MARKS = 200;

/** With a steady accompaniment, the cursor stays with the player for this many of its beats. */
const PATIENT_BEATS = 4;

export const now = {
  /** @type {Place | undefined} */
  place: undefined,
  /** @type {(Place & { visit: number })[]} */
  marks: [],
};

let visit = 0;
let beatsAlone = PATIENT_BEATS;

/** @param {Place} place */
function arrive(place) {
  const before = now.place;
  beatsAlone = place.pitch < 0 ? beatsAlone + 1 : 0;
  if (place.mistake) now.marks = [...now.marks.slice(1 - MOST_MARKS), { ...place, visit }];
  const back = before ? before.quarter - place.quarter : 0;
  const jitter = place.state === "following" && back > 0 && back < JITTER_QUARTERS;
  const apart = store.settings.mode === "steady" && place.state === "following" && beatsAlone > 0;
  if (before && (place.mistake || jitter || (apart && beatsAlone < PATIENT_BEATS))) {
    now.place = { ...place, bar: before.bar, quarter: before.quarter };
    return;
  }
  if (place.bar !== before?.bar || back > JITTER_QUARTERS) {
    // A bar that is played again starts clean. A slip on its first note came just before this.
    now.marks = now.marks.filter((mark) => mark.bar !== place.bar || (mark.visit === visit && back <= 0));
    visit++;
  }
  now.place = place;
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
    arrive(place);
    show();
  });
  receive("reset", () => {
    now.place = undefined;
    now.marks = [];
    show();
  });
}
