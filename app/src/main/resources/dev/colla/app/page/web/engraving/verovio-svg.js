// What the engraver is asked for, and where things stand in the SVG that it returns. It runs in the worker, which has
// no DOM, and reads only tags: the engraver escapes every "<" in a score's text.

/** The engraver's pixels between two staff lines. Its SVG counts in tenths of these pixels. */
export const SPACE = 18;

const MARGIN = { left: 44, right: 16, top: 22, bottom: 0 };

/** One line of music to a page, as tall as it needs. @param {number} width in the engraver's pixels */
export const optionsFor = (width) => ({
  inputFrom: "musicxml",
  pageWidth: Math.round(width),
  pageHeight: 60000,
  pageMarginLeft: MARGIN.left,
  pageMarginRight: MARGIN.right,
  pageMarginTop: MARGIN.top,
  pageMarginBottom: MARGIN.bottom,
  adjustPageHeight: true,
  systemMaxPerPage: 1,
  header: "none",
  footer: "none",
  condense: "none",
  expandNever: true,
  spacingStaff: 8,
  spacingBraceGroup: 11,
  spacingLinear: 0.38,
  spacingNonLinear: 0.53,
  multiRestStyle: "block",
  minLastJustification: 0.5,
  staffLineWidth: 0.18,
  stemWidth: 0.22,
  lyricSize: 4.2,
  svgFormatRaw: true,
  svgRemoveXlink: true,
});

const BAR = /<g id="bar(\d+)(?:x(\d+))?" class="measure[^"]*">/g;
const STAFF = /class="staff[^"]*">((?:<path d="M[^>]*>)+)/g;
const STAFF_LINE = /M(-?\d+) (-?\d+) L(-?\d+) /g;
const HEAD =
  /<g id="(n\d+-\d+)(-\d+)?" class="note[^>]*>(?:(?!class="note").)*?class="notehead"[^>]*><use href="#(\w+)[^"]*" transform="translate\((-?\d+), (-?\d+)\) scale\(([\d.]+)/g;

/** A head's width in font units: whole notes and breves are wider. @param {string} glyph */
const headWidth = (glyph) => (glyph <= "E0A2" ? 405 : 314);

/**
 * @param {string} page
 * @returns {EngravedLine}
 */
export function readLine(page) {
  const [, width, height] = (/viewBox="0 0 (\d+) (\d+)"/.exec(page) ?? []).map((tenths) => Number(tenths) / 10);
  const x = (/** @type {string | number} */ tenths) => Number(tenths) / 10 + MARGIN.left;
  const y = (/** @type {string | number} */ tenths) => Number(tenths) / 10 + MARGIN.top;
  const starts = [...page.matchAll(BAR)];
  /** @type {EngravedLine} */
  const line = { svg: "", width, height, staffTop: height, staffBottom: 0, bars: [], lastRest: 1, heads: [] };
  let drawn = page;
  for (const [i, start] of starts.entries()) {
    const text = page.slice(start.index, starts[i + 1]?.index);
    const staves = [...text.matchAll(STAFF)].map((staff) => [...staff[1].matchAll(STAFF_LINE)]);
    const rules = staves.flat();
    if (rules.length === 0) continue;
    const bar = Number(start[1]);
    line.bars.push({ bar, left: x(rules[0][1]), right: x(rules[0][3]) });
    line.lastRest = Number(start[2] ?? 1);
    if (line.lastRest > 1) drawn = drawn.replace(text, () => onEveryStaff(text, staves));
    line.staffTop = Math.min(line.staffTop, y(rules[0][2]));
    line.staffBottom = Math.max(line.staffBottom, y(rules[rules.length - 1][2]));
    for (const [, note, again, glyph, left, middle, scale] of text.matchAll(HEAD)) {
      const centre = Number(left) + (headWidth(glyph) * Number(scale)) / 2;
      line.heads.push({ id: note + (again ?? ""), bar, x: x(centre), y: y(middle) });
    }
  }
  line.svg = inkOf(drawn);
  return line;
}

/**
 * The engraver draws a counted rest on the top staff alone, which leaves a pianist's left hand with an empty bar.
 * @type {(bar: string, staves: RegExpExecArray[][]) => string}
 */
function onEveryStaff(bar, staves) {
  const rests = [...bar.matchAll(/<g id="\w+" class="multiRest">((?:<rect [^>]*>)+)/g)];
  if (rests.length !== 1) return bar;
  const below = staves.slice(1).map((rules) => Number(rules[0][2]) - Number(staves[0][0][2]));
  const copies = below.map((down) => `<g transform="translate(0, ${down})">${rests[0][1]}</g>`);
  return bar.replace(rests[0][0], () => rests[0][0] + copies.join(""));
}

/**
 * The music alone, with no ids but the notes'. Each glyph is written out where it is used, which browsers draw much
 * sooner than a reference.
 * @param {string} page
 */
function inkOf(page) {
  const from = page.indexOf('<g class="page-margin"');
  const glyphs = page.slice(0, from).matchAll(/<g id="([\w-]+)"><path transform="([^"]*)" d="([^"]*)"/g);
  const outlines = new Map([...glyphs].map(([, id, flip, outline]) => [id, `${flip}" d="${outline}"`]));
  return unwrapped(page.slice(from, page.indexOf("</svg>", from)))
    .replace(/<(g|tspan|text) id="(?!n\d+-)[^"]*"/g, "<$1")
    .replace(/<g class="[^"]*"\/>/g, "")
    .replace(/<use href="#([\w-]+)" transform="([^"]*)"/g, (_, id, at) =>
      outlines.has(id) ? `<path stroke-width="0" transform="${at} ${outlines.get(id)}` : "<g",
    )
    .replace(RULES, (run, width) => `<path d="${run.match(/M[^"]*/g)?.join("")}" stroke-width="${width}"/>`);
}

/** The commonest groups that the page has no use for. Each element costs it time as a line is drawn. */
const NEEDLESS =
  /^<g (?:id="\w+" )?class="(?:stem|beam|chord|flag|dots|accid|keyAccid|artic|barLine|ledgerLines \w+)">$/;

/** Straight lines of one width that follow one another, as a staff's do. */
const RULES = /<path d="M[-\d L]*" stroke-width="(\d+)" ?\/>(?:<path d="M[-\d L]*" stroke-width="\1" ?\/>)+/g;

/** @param {string} markup */
function unwrapped(markup) {
  /** @type {boolean[]} */
  const dropped = [];
  return markup.replace(/<g\b[^>]*>|<\/g>/g, (tag) => {
    if (tag === "</g>") return dropped.pop() ? "" : tag;
    if (tag.endsWith("/>")) return tag;
    dropped.push(NEEDLESS.test(tag));
    return dropped.at(-1) ? "" : tag;
  });
}

/** The font of the musical signs in text, in base 64, if the page uses any. @param {string} page */
export const fontOf = (page) => /base64,([\w+/=]+)/.exec(page.slice(page.lastIndexOf("<style")))?.[1];
