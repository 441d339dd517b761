// Which place the view keeps to. The follower names its best guess at every key, and after a restart or in a repeated
// passage it may try somewhere else for a few notes. The cursor goes there at once; the page turns only once it stays.

import { notesBetween, SAME_TIME } from "./notes.js";

/** A jump is believed once the player has moved on so many times there, over so long. Slow playing needs fewer notes. */
const PROOFS = [
  { steps: 6, millis: 2000 },
  { steps: 3, millis: 3200 },
];

/** A return to where the view still is needs only this many, however quick. */
const RETURN_STEPS = 4;

const ALONE_MILLIS = 3000;

/** The player and the accompanist each report their place, and either may be this little behind the other. */
export const JITTER_QUARTERS = 1;

/** @typedef {Pick<Place, "bar" | "quarter" | "pitch" | "mistake" | "millis">} Report */

/**
 * Whether one place is reached from another by reading on: along the line, over rests, or by a repeat sign or a loop.
 * @type {(score: Score, loop: { first: number, last: number } | undefined, from: Report, to: Report) => boolean}
 */
export function leadsOn(score, loop, from, to) {
  const ahead = to.quarter > from.quarter - JITTER_QUARTERS;
  if (ahead && (to.bar <= from.bar + 1 || notesBetween(score, from.quarter + 2 * SAME_TIME, to.quarter).length === 0)) {
    return true;
  }
  return (
    (loop?.last === from.bar && loop.first === to.bar) ||
    score.jumps.some((jump) => jump.fromMeasure === from.bar && jump.toMeasure === to.bar)
  );
}

/**
 * Makes a function that takes each reported place in turn, and returns the one that is believed.
 * @param {(from: Report, to: Report) => boolean} leads
 * @param {Report} start where the view is before any is reported
 */
export function believer(leads, start) {
  let believed = start;
  let last = start;
  /** @type {{ since: number, furthest: number, steps: number, returns: boolean } | undefined} */
  let trial;
  return (/** @type {Report} */ place) => {
    const goesOn = leads(last, place);
    last = place;
    // With no key behind it, a jump is Colla's own: the player has asked for a bar, or a loop has come round.
    if ((!trial && leads(believed, place)) || (!goesOn && place.pitch < 0)) {
      const slightlyBack = place.quarter < believed.quarter && place.quarter > believed.quarter - JITTER_QUARTERS;
      if (!slightlyBack && !place.mistake) believed = place;
      trial = undefined;
      return believed;
    }
    if (!trial || !goesOn)
      trial = { since: place.millis, furthest: place.quarter, steps: 0, returns: leads(believed, place) };
    if (!place.mistake && place.quarter > trial.furthest + SAME_TIME) {
      trial.furthest = place.quarter;
      // The accompanist's beats count only once it has gone on alone for long, as in an interlude.
      const millis = place.millis - trial.since;
      if (place.pitch >= 0 || millis > ALONE_MILLIS) trial.steps++;
      const { steps, returns } = trial;
      if (
        (returns && steps >= RETURN_STEPS) ||
        PROOFS.some((proof) => steps >= proof.steps && millis >= proof.millis)
      ) {
        believed = place;
        trial = undefined;
      }
    }
    return believed;
  };
}
