// The shapes that the modules which draw the score share.

/** A line as the engraver drew it, in its own pixels. */
interface EngravedLine {
  svg: string;
  width: number;
  height: number;
  staffTop: number;
  staffBottom: number;
  bars: { bar: number; left: number; right: number }[];
  /** How many bars the last of them stands for: more than 1 if it is a counted rest. */
  lastRest: number;
  /** The middle of each note head. */
  heads: { id: string; bar: number; x: number; y: number }[];
}

/** What the worker is asked. Sizes are in the page's pixels. */
interface EngravingJob {
  /** The addresses of the MusicXML: its first bars, if they are to be engraved ahead, and all of it. */
  opening: string | undefined;
  whole: string;
  width: number;
  /** The height that a usual line may have, and the largest staff space that is wanted. */
  room: number;
  space: number;
}

/** What the worker answers. The lines of the opening, and those of the whole, each count from the first. */
type EngraverNews =
  | { type: "lines"; opening: boolean; done: boolean; scale: number; lines: EngravedLine[] }
  | { type: "taken" }
  | { type: "font"; base64: string }
  | { type: "failed"; why: string; crashed: boolean };

/** Where a bar is drawn, in pixels. The points pair an offset in quarters with its x, in order. */
interface BarBox {
  line: number;
  left: number;
  right: number;
  points(): [number, number][];
}

/** A line of music: all of it, with the strip for marks at its foot, and its staves alone. */
interface LineBox {
  top: number;
  bottom: number;
  staffTop: number;
  staffBottom: number;
  /** The distance between two staff lines. */
  space: number;
  firstBar: number;
  lastBar: number;
  /** What it shows, if it is engraved. A line of the same height with the same ink need not be drawn again. */
  ink?: string;
  /** Makes a new drawing of it, as large as it is shown. */
  draw(): SVGElement;
}

interface Head {
  line: number;
  x: number;
  y: number;
}

/** A drawing of the score, as far as it has got. */
interface Layout {
  bars: BarBox[];
  lines: LineBox[];
  /** By the id of the note. */
  heads: Map<string, Head>;
}

interface ScoreNote {
  /** Such as "n2-17", for the note at index 17 of part 2. */
  id: string;
  part: Part;
  left: boolean;
  quarter: number;
  /** 0 for a grace note. */
  length: number;
  pitch: number;
}
