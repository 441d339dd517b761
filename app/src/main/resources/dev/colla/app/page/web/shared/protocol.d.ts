// What the server sends, and the shapes that the page's modules share. Bars are indices from 0 in file order.

interface Bar {
  label: string;
  quarter: number;
  length: number;
  full: number;
  beat: number;
  /** How many beats a full bar has. */
  beats: number;
}

interface Part {
  number: number;
  name: string;
  program: number;
  drums: boolean;
  twoHands: boolean;
  /** Whether it was made from chord symbols. */
  fromChords: boolean;
  /** Four numbers a note: quarter, length, pitch, and 1 for the left hand. */
  notes: number[];
}

interface Score {
  id: string;
  title: string;
  composer: string;
  /** What was wrong with the file, and what was done about it. */
  warnings: string[];
  /** The order of play, such as "1-8, 1-7, 9-24". */
  order: string;
  corrections: { subject: string; words: string }[];
  musicXml: boolean;
  bars: Bar[];
  parts: Part[];
  /** The styles that a band can play it in; empty if it is no song. */
  styles: string[];
  jumps: { fromMeasure: number; toMeasure: number; kind: string }[];
  tempos: { quarter: number; quartersPerMinute: number; beatQuarters: number }[];
  sections: { name: string; first: number; last: number; top: boolean }[];
  movements: { name: string; first: number; last: number }[];
}

/** Bars are as the player typed them. */
type CorrectionAsk =
  | { what: "order"; bars: string }
  | { what: "tempo"; bars: string; beats: number }
  | { what: "title"; title: string }
  | { what: "name"; part: number; name: string }
  | { what: "sound"; part: number; program: number }
  | { what: "hands"; part: number; bars: string; key: number }
  | { what: "undo"; subject: string };

interface DeviceChoices {
  input: string;
  output: string;
  echo: string;
  sounds: string;
}

interface Settings {
  mode: "follow" | "wait" | "steady";
  loop?: { first: number; last: number; speedUp: number };
  start: number;
  tempo: number;
  strength: number;
  balance: number;
  /** "auto", or a number of semitones. */
  transpose: string;
  concert: boolean;
  /** Whether a loop speeds up only after a clean pass. */
  cleanPasses: boolean;
  metronome: boolean;
  countIn: number;
  cuePedal: boolean;
  cueKey: number;
  /** Absent where the output sets its own. */
  outputDelay?: number;
  /** By the part's index. */
  volumes: number[];
  mutes: boolean[];
  /** One of the score's styles, or "auto". */
  style: string;
  /** By instrument: tune, chords, bass and drums. */
  bandVolumes: Record<string, number>;
}

type PracticeCommand = "again" | "loop" | "slower" | "faster" | "finish" | "next";

interface State {
  piece?: {
    id: string;
    entry: string;
    /** What the player plays at present, such as "all" or "1:right,2". */
    solo: string;
    soloWords: string;
    soloSource: "chosen" | "expected" | "heard";
    /** The settings as the controls that give them, which is how they are stored. */
    controls: string[];
    settings: Settings;
    learn: string[];
    /** A take's name, or empty. */
    partner: string;
  };
  /** A hands-free command is given by a key, such as "C#8", or by the "left", "middle" or "right" pedal. */
  keyboard: { lowest: number; highest: number; handsFree: Partial<Record<PracticeCommand, string>> };
  /** The name of a score that is being opened, or empty. */
  opening: string;
  recordingPartner: boolean;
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
  /** A take's name, "listening", "simulation", "sound-test", or empty. */
  playback: string;
  recognition: "off" | "reading" | "listening";
  /** Different for each run of Colla. */
  launch: string;
}

/** What a band is playing. The chord is in the key that is played, and the chorus counts from 1. */
interface Band {
  style: string;
  chord: string;
  chorus: number;
}

interface Place {
  /** Absent for a key, and where there is no band. */
  band?: Band;
  bar: number;
  quarter: number;
  state: "waiting" | "following" | "lost";
  tempo: number;
  transposition: number;
  /** The key that was struck, or -1 for a beat of the accompanist's. */
  pitch: number;
  mistake: boolean;
  /** Whether the player is making up their own notes. */
  own: boolean;
  /** The written note: its part's number or 0, and its index in that part or -1. */
  part: number;
  note: number;
  confidence: number;
  /** On the engine's clock. */
  millis: number;
  /** The keys that wait mode is waiting for. */
  awaited: number[];
  /** Their notes, such as "n1-17": the part's number, and the index in that part. */
  awaitedNotes: string[];
  /** From 1, as a musician counts. */
  beat: number;
  /** Whether the music has run out here. */
  end: boolean;
}

interface TakeSummary {
  name: string;
  endedMillis: number;
  seconds: number;
  notes: number;
  solo: string;
  simulated: boolean;
  /** Whether it was recorded or added as a partner. */
  partner: boolean;
  problem: string;
}

/** Whole per cents, each absent where there was nothing to judge. The tempo is a share of the written one. */
interface Figures {
  notes?: number;
  rhythm?: number;
  steadiness?: number;
  tempo?: number;
}

/** The review of a take. One of a few stray keys has no figures and no marks. */
interface Result {
  take: string;
  figures?: Figures;
  /** The same bars, last time. */
  before?: Figures;
  troubles: string;
  remarks: string[];
  next: string;
  /** By the id of the note. */
  notes: Record<string, "right" | "wrong" | "missed">;
  timing: Record<string, Timing>;
  wrong: { bar: number; quarter: number; pitch: number }[];
}

type Timing = "early" | "late" | "hesitation";

interface Pass {
  number: number;
  clean: boolean;
  troubles: string;
  figures: Figures;
}

/** One take's playing of a passage. */
interface Point {
  name: string;
  endedMillis: number;
  figures: Figures;
}

interface PracticeDay {
  /** Such as 2026-03-01. */
  date: string;
  takes: number;
  seconds: number;
  accuracy: number;
  /** A factor of the written tempo. */
  speed?: number;
}

interface ListedScore {
  entry: string;
  /** Empty until it has been read, and if it cannot be. */
  title: string;
  composer: string;
  /** 0 for the one opened last, and -1 for one that never was. */
  recent: number;
  /** A line about a bundled piece; empty for any other. */
  advice: string;
}

/** Where the engine takes the player to be. A key's own place is only a first guess. */
interface Settled {
  band?: Band;
  bar: number;
  quarter: number;
}

type Midi = [status: number, data1: number, data2: number];

interface Messages {
  state: State;
  place: Place;
  settled: Settled;
  reset: object;
  /** The name of a take that the player has ended, or played to its end. */
  finished: string;
  pass: Pass;
  "step-taken": object;
  /** What is fetched of these has changed. */
  takes: object;
  pencil: object;
  key: Midi;
  sound: Sound;
  /** The General MIDI programs of the open score. */
  programs: number[];
  hush: object;
  quit: object;
  /** The output's whole delay, or why the taps did not show it. */
  delay: { millis: number; problem: string };
  notice: { id: number; text: string; refusal: boolean };
  /** The page's own word on its connection. */
  connected: boolean;
}

type Ask =
  | { type: "key"; pitch: number; velocity: number }
  | { type: "control"; text: string }
  | { type: "open"; entry: string }
  | { type: "solo"; solo: string }
  | ({ type: "correct" } & CorrectionAsk)
  | ({ type: "devices" } & DeviceChoices)
  | { type: "learn"; take: string; on: boolean }
  | { type: "hear" | "partner"; take: string }
  | { type: "go-to" | "loop-bars"; bars: string; near: number; speedUp: number }
  | { type: "listen"; parts: string }
  | { type: "practise"; command: PracticeCommand }
  | { type: "tempo-step"; steps: number }
  | { type: "hands-free"; keys: string }
  | { type: "midi"; status: number; data1: number; data2: number }
  | { type: "speaker"; delay: number }
  | { type: "cancel" | "panic" | "quit" | "measure-delay" | "forget-delay" }
  | { type: "midi-lost" | "close" | "scan" | "test-sound" | "simulate" | "end-playback" | "record-partner" | "drawn" };
