// The shapes of the page's own sound, and as much of SpessaSynth and of an audio worklet's scope as it uses.

/** A message, and if it was predicted, the millisecond on Colla's clock at which it was due. */
type Sound = [status: number, data1: number, data2: number, dueMillis?: number];

/** What the page tells its player. */
type PlayerOrder = { sound: Sound } | { hush: true } | { instruments: [name: string, file: ArrayBuffer][] };

declare module "*/spessasynth.js" {
  export const SoundBankLoader: { fromArrayBuffer(file: ArrayBuffer): object };
  export class SpessaSynthProcessor {
    constructor(sampleRate: number, options: { eventsEnabled: boolean });
    soundBankManager: { addSoundBank(bank: object, name: string): void };
    processMessage(message: number[]): void;
    process(left: Float32Array, right: Float32Array, start: number, count: number): void;
    setSystemParameter(name: "gain" | "voiceCap", value: number): void;
    stopAllChannels(): void;
  }
}

declare const sampleRate: number;
declare function registerProcessor(name: string, processor: new () => AudioWorkletProcessor): void;
declare class AudioWorkletProcessor {
  port: MessagePort;
}

/** Only Safari has this so far. */
interface Navigator {
  audioSession?: { type: string };
}
