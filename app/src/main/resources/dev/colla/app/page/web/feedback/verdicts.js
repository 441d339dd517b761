// Which notes were right, wrong or missed, as far as can be told while playing. When the take ends, its review
// takes their place.

import { JITTER_QUARTERS, noteOf, notesAt, notesBetween, notesInBars, SAME_TIME } from "../score/notes.js";
import { changed, plays } from "../shared/store.js";

/** A note is missed once the player is this far past it, since hands are not always together. */
const GRACE_QUARTERS = 0.5;

/** Notes that are passed by more than this at a stroke were skipped, not missed. */
const LONGEST_STEP_QUARTERS = 8;

export const verdicts = {
  /** By the id of the note. @type {Map<string, "right" | "wrong" | "missed">} */
  notes: new Map(),
  /** By bar. @type {Map<number, { quarter: number, pitch: number }[]>} */
  wrong: new Map(),
  /** By the id of the note; only a review has these. @type {Map<string, Timing>} */
  timing: new Map(),
  /** The bars whose verdicts have changed since they were drawn; -1 stands for all. @type {Set<number>} */
  changed: new Set(),
};

/** The latest right note's place, and how far missed notes have been looked for. */
let last = { bar: -1, quarter: Number.NEGATIVE_INFINITY, checked: 0 };

/** Wrong notes since the latest right one, which belong to the visit that is beginning. @type {Set<object>} */
const fresh = new Set();

/** Whether they are of a take that has ended, so that the next starts clean. */
let ended = false;

export function takeEnded() {
  ended = true;
}

/** @param {Result} result */
export function showReview({ notes, timing, wrong }) {
  forgetVerdicts();
  verdicts.notes = new Map(Object.entries(notes));
  verdicts.timing = new Map(Object.entries(timing));
  for (const slip of wrong) verdicts.wrong.set(slip.bar, [...(verdicts.wrong.get(slip.bar) ?? []), slip]);
  ended = true;
  changed("place");
}

export function forgetVerdicts() {
  ended = false;
  verdicts.timing.clear();
  verdicts.notes.clear();
  verdicts.wrong.clear();
  verdicts.changed.add(-1);
  last = { bar: -1, quarter: Number.NEGATIVE_INFINITY, checked: 0 };
}

/**
 * Takes in a key. Away from the settled place only right notes are marked, since the follower may be mistaken there.
 * @type {(score: Score, place: Place, id: string, settled: boolean) => void}
 */
export function judge(score, place, id, settled) {
  if (ended) forgetVerdicts();
  verdicts.changed.add(place.bar);
  if (place.mistake) {
    const slip = { quarter: place.quarter, pitch: place.pitch };
    verdicts.wrong.set(place.bar, [...(verdicts.wrong.get(place.bar) ?? []).slice(-15), slip]);
    fresh.add(slip);
    return;
  }
  const step = place.quarter - last.quarter;
  const jumped = step <= -JITTER_QUARTERS || step > LONGEST_STEP_QUARTERS;
  if (jumped || place.bar > last.bar) {
    for (let bar = jumped ? place.bar : last.bar + 1; bar <= place.bar; bar++) wipe(score, bar);
  }
  fresh.clear();
  const note = id ? noteOf(score, id) : undefined;
  // One key plays every voice that has its pitch there.
  for (const twin of note ? notesAt(score, note.quarter) : []) {
    if (
      twin === note ||
      (twin.pitch === note?.pitch && plays(twin.part, twin.left) && twin.length > 0 && note.length > 0)
    ) {
      verdicts.notes.set(twin.id, "right");
    }
  }
  let checked = jumped || !settled || place.own ? Math.max(jumped ? 0 : last.checked, place.quarter) : last.checked;
  for (const passed of notesBetween(score, checked, place.quarter - GRACE_QUARTERS + 2 * SAME_TIME)) {
    if (passed.length > 0 && plays(passed.part, passed.left) && !verdicts.notes.has(passed.id)) {
      verdicts.notes.set(passed.id, "missed");
      for (let bar = place.bar; bar >= 0 && score.bars[bar].quarter + score.bars[bar].length > passed.quarter; bar--) {
        verdicts.changed.add(bar);
      }
    }
  }
  if (place.own) forgive(score, place.bar);
  checked = Math.max(checked, place.quarter - GRACE_QUARTERS);
  last = { bar: jumped ? place.bar : Math.max(place.bar, last.bar), quarter: place.quarter, checked };
}

/** Own notes take a few keys to show, so nothing just before them was missed. @type {(score: Score, bar: number) => void} */
function forgive(score, bar) {
  for (let each = Math.max(0, bar - 2); each <= bar; each++) {
    for (const { id } of notesInBars(score, each, each)) {
      if (verdicts.notes.get(id) === "missed" && verdicts.notes.delete(id)) verdicts.changed.add(each);
    }
  }
}

/** A bar that is played again starts clean. @type {(score: Score, bar: number) => void} */
function wipe(score, bar) {
  for (const note of notesInBars(score, bar, bar)) verdicts.notes.delete(note.id);
  verdicts.wrong.set(bar, verdicts.wrong.get(bar)?.filter((slip) => fresh.has(slip)) ?? []);
  verdicts.changed.add(bar);
}
