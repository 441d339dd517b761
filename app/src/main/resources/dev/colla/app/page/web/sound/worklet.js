// The player on the browser's audio thread, where nothing that the page does can interrupt it.

import { Player } from "./synth.js";

registerProcessor(
  "colla",
  class extends AudioWorkletProcessor {
    #player = new Player(sampleRate);

    constructor() {
      super();
      this.port.onmessage = ({ data }) => this.#player.take(data);
    }

    /** @type {(inputs: Float32Array[][], outputs: Float32Array[][]) => boolean} */
    process(_inputs, [[left, right]]) {
      this.#player.render(left, right);
      return true;
    }
  },
);
