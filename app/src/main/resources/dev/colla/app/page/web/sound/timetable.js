// When the page's sound plays each message. A predicted one is played a fixed time after it was due, which takes out the
// unevenness of the network and of the page's own thread. An answer to a key is played at once.

/** How long a predicted message waits if it came as quickly as any has. Colla sends it that much sooner. */
export const LEAD_MILLIS = 30;

/** Two clocks drift apart by less than this, so the quickest journey is forgotten at this rate. */
const DRIFT = 0.0002;

/** @param {Sound} sound */
const isKey = ([status]) => status < 0xa0;

/**
 * Whether two messages would mean something else in the other order: they are for one key, or one of them sets the
 * channel that the other is on.
 * @type {(one: Sound, other: Sound) => boolean}
 */
const depend = (one, other) => one[0] % 16 === other[0] % 16 && (!isKey(one) || !isKey(other) || one[1] === other[1]);

export class Timetable {
  /** @type {{ at: number, sound: Sound }[]} */
  #waiting = [];
  /** This clock less Colla's, at the quickest journey. */
  #offset = Number.POSITIVE_INFINITY;
  #lastMillis = 0;

  /** @type {(sound: Sound, nowMillis: number) => void} */
  add(sound, nowMillis) {
    const due = sound[3];
    const drifted = this.#offset + DRIFT * (nowMillis - this.#lastMillis);
    this.#offset = due === undefined ? drifted : Math.min(drifted, nowMillis - due);
    this.#lastMillis = nowMillis;
    const entry = { at: due === undefined ? nowMillis : due + this.#offset + LEAD_MILLIS, sound };
    // Nothing overtakes what it depends on, or a release could come before its strike. That is brought forward.
    const hurried = [entry];
    for (const earlier of this.#waiting.toReversed()) {
      if (earlier.at > entry.at && hurried.some((later) => depend(earlier.sound, later.sound))) {
        earlier.at = entry.at;
        hurried.push(earlier);
      }
    }
    this.#waiting.push(entry);
  }

  /**
   * Hands over what is due, in the order that it came.
   * @type {(nowMillis: number, play: (sound: Sound) => void) => void}
   */
  take(nowMillis, play) {
    if (!this.#waiting.some(({ at }) => at <= nowMillis)) return;
    for (const { at, sound } of this.#waiting) if (at <= nowMillis) play(sound);
    this.#waiting = this.#waiting.filter(({ at }) => at > nowMillis);
  }

  /** Drops the strikes that are waiting, and forgets Colla's clock, which starts again with Colla. */
  clear() {
    this.#waiting = this.#waiting.filter(({ sound }) => sound[0] >> 4 !== 9);
    this.#offset = Number.POSITIVE_INFINITY;
  }
}
