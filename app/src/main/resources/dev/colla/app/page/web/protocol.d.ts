// What the server sends, and the shapes that the page's modules share. Bars are indices from 0 in file order.

interface Bar {
  label: string;
  quarter: number;
  length: number;
  full: number;
  beat: number;
}

interface Part {
  number: number;
  name: string;
  drums: boolean;
  twoHands: boolean;
  /** Four numbers a note: quarter, length, pitch, and 1 for the left hand. */
  notes: number[];
}

interface Score {
  id: string;
  title: string;
  musicXml: boolean;
  bars: Bar[];
  parts: Part[];
  jumps: { fromMeasure: number; toMeasure: number; kind: string }[];
  tempos: { quarter: number; quartersPerMinute: number }[];
  sections: { name: string; first: number; last: number; top: boolean }[];
}

interface DeviceChoices {
  input: string;
  output: string;
  echo: string;
  sounds: string;
}

interface State {
  piece?: { id: string; entry: string; solo: string; controls: string[]; learn: string[] };
  devices: {
    chosen: DeviceChoices;
    inputs: string[];
    outputs: string[];
    /** The keyboard that is connected, or empty. */
    keyboard: string;
    sound: string;
    pageSounds: boolean;
    hasAudio: boolean;
  };
  recording: boolean;
  take: string;
  /** A take's name, "simulation", "sound-test", or empty. */
  playback: string;
  recognition: "off" | "reading" | "listening";
}

interface Place {
  bar: number;
  quarter: number;
  state: "waiting" | "following" | "lost";
  tempo: number;
  transposition: number;
  /** The key that was struck, or -1 for a beat of the accompanist's. */
  pitch: number;
  mistake: boolean;
}

interface TakeSummary {
  name: string;
  endedMillis: number;
  seconds: number;
  notes: number;
  solo: string;
  simulated: boolean;
  problem: string;
}

type Midi = [status: number, data1: number, data2: number];

interface Messages {
  state: State;
  place: Place;
  reset: object;
  key: Midi;
  sound: Midi;
  hush: object;
  notice: { id: number; text: string; refusal: boolean };
  /** The page's own word on its connection. */
  connected: boolean;
}

type Ask =
  | { type: "key"; pitch: number; velocity: number }
  | { type: "control"; text: string }
  | { type: "open"; entry: string }
  | { type: "solo"; solo: string }
  | ({ type: "devices" } & DeviceChoices)
  | { type: "learn"; take: string; on: boolean }
  | { type: "hear"; take: string }
  | { type: "speaker" | "close" | "scan" | "test-sound" | "simulate" | "end-playback" | "drawn" };

/** Where a bar is drawn, in pixels. The points pair an offset in quarters with its x, in order. */
interface BarBox {
  line: number;
  left: number;
  right: number;
  points: [number, number][];
}

/** A line of music: all of its ink, and its staves alone. */
interface LineBox {
  top: number;
  bottom: number;
  staffTop: number;
  staffBottom: number;
}

/** A drawing of the score, as far as it has got. */
interface Layout {
  bars: BarBox[];
  lines: LineBox[];
  /** A copy of one line's ink, in the drawing's own coordinates. */
  ink(line: number): SVGElement;
}

interface Window {
  opensheetmusicdisplay: typeof import("opensheetmusicdisplay");
}
