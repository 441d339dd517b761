// The page waits for the system the first time that it uses a font. So that a score's first line does not wait for all
// of its fonts at once, each is used once beforehand, in a spare moment of its own.

import { svg } from "../shared/dom.js";

const STYLES = ["", "dir", "tempo", "dir tempo"];

/** The sizes of the engraver's texts: bar numbers, directions and lyrics, and fingerings. */
const SIZES = [324, 405, 378, 303];

export function warmFonts() {
  const samples = SIZES.flatMap((size) => STYLES.map((style) => ({ class: style, "font-size": size })));
  const next = () => {
    const attributes = samples.shift();
    if (!attributes) return;
    const sample = svg("svg", { class: "engraved", width: 0, height: 0 }, svg("text", attributes, "a1"));
    document.body.append(sample);
    sample.getBoundingClientRect();
    sample.remove();
    setTimeout(next, 10);
  };
  setTimeout(next);
}
