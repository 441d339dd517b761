// Plays Colla's instruments with SpessaSynth. It runs in an audio worklet, or in the page where a browser has none.

import { SoundBankLoader, SpessaSynthProcessor } from "../../sound/spessasynth.js";
import { Timetable } from "./timetable.js";

const BLOCK_FRAMES = 128;
const MOST_VOICES = 96;

export class Player {
  #timetable = new Timetable();
  #synth;
  #rate;
  #frames = 0;
  #loaded = false;
  /**
   * The channels' settings and the keys that are down, in the order given, since adding an instrument resets the synth.
   * @type {Map<number, number[]>}
   */
  #inForce = new Map();

  /** @param {number} rate frames a second */
  constructor(rate) {
    this.#rate = rate;
    this.#synth = new SpessaSynthProcessor(rate, { eventsEnabled: false });
    this.#synth.setSystemParameter("voiceCap", MOST_VOICES);
  }

  /** @param {PlayerOrder} order */
  take(order) {
    if ("sound" in order) {
      this.#timetable.add(order.sound, this.#millis());
    } else if ("hush" in order) {
      this.#timetable.clear();
      for (const [status, data1] of this.#inForce.values()) {
        if (status >> 4 === 9) this.#play([status, data1, 0]);
        if (status >> 4 === 0xb && (data1 === 64 || data1 === 66)) this.#play([status, data1, 0]);
      }
    } else {
      for (const [name, file] of order.instruments) {
        this.#synth.soundBankManager.addSoundBank(SoundBankLoader.fromArrayBuffer(file), name);
        this.#loaded = true;
      }
      if (this.#loaded) for (const message of this.#inForce.values()) this.#synth.processMessage(message);
    }
  }

  /** @type {(left: Float32Array, right: Float32Array) => void} */
  render(left, right) {
    left.fill(0);
    right.fill(0);
    for (let start = 0; start < left.length; start += BLOCK_FRAMES) {
      const count = Math.min(BLOCK_FRAMES, left.length - start);
      this.#timetable.take(this.#millis(), this.#play);
      if (this.#loaded) this.#synth.process(left, right, start, count);
      this.#frames += count;
    }
  }

  #millis() {
    return (1000 * this.#frames) / this.#rate;
  }

  /** @param {Sound} sound */
  #play = ([status, data1, data2]) => {
    const command = status >> 4;
    if (command === 0xb && (data1 === 0 || data1 === 32)) return; // Every instrument is in the first bank.
    const slot = command <= 9 ? ((status | 0x10) << 7) | data1 : (status << 7) | (command === 0xb ? data1 : 0);
    const message = command === 0xc ? [status, data1] : [status, data1, data2];
    this.#inForce.delete(slot);
    if (command > 9 || (command === 9 && data2 > 0)) this.#inForce.set(slot, message);
    if (this.#loaded) this.#synth.processMessage(message);
  };
}
