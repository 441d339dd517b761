// Draws the score, as notation where it can and as a piano roll otherwise, and again when its look must change.

import { send } from "./connection.js";
import { byId, clamp, make } from "./dom.js";
import { engrave } from "./notation.js";
import { drawRoll } from "./roll.js";
import { changed, plays, store, watch } from "./store.js";

/** Beyond this, engraving holds the page up for too long to be done unasked. */
const MOST_NOTES_ENGRAVED = 15_000;

/** What two lines need besides themselves. */
const GAP_PIXELS = 36;

const RESIZE_MILLIS = 200;

let drawn = "";
/** @type {string | undefined} */
let drawnSolo;
let drawing = 0;

/** @param {Part} part */
const isShown = (part) => store.look.others !== "hidden" || plays(part, false) || plays(part, true);

/**
 * As large as lets two lines be seen at once, within what can be read.
 * @param {number} lineHeight
 */
function zoomFor(lineHeight) {
  const fitting = (byId("stand").clientHeight - GAP_PIXELS) / (2 * lineHeight);
  return (clamp(Math.min(fitting, innerWidth / 700), 0.9, 1.5) * store.look.size) / 100;
}

/** @type {(view: string, layout: Layout | undefined, remark: string) => void} */
function show(view, layout, remark) {
  byId("sheet").dataset.view = view;
  byId("remark").textContent = remark;
  byId("remark").hidden = !remark;
  store.layout = layout;
  changed("layout");
}

/** @param {Score} score */
async function draw(score) {
  const turn = ++drawing;
  const paper = make("div");
  byId("paper").replaceChildren(paper);
  byId("sheet").ariaBusy = "true";
  const long = score.parts.filter(isShown).reduce((sum, part) => sum + part.notes.length / 4, 0) > MOST_NOTES_ENGRAVED;
  let why = "";
  if (score.musicXml && store.look.view === "" && long) {
    why = "this score is very long. Choose notation in Set-up if you can wait for it";
  } else if (score.musicXml && store.look.view !== "roll") {
    show("", undefined, "Engraving…");
    try {
      for await (const layout of engrave(score, paper, isShown, zoomFor)) {
        if (turn !== drawing) return;
        show("notation", layout, "");
      }
    } catch (problem) {
      if (turn !== drawing) return;
      why = problem instanceof Error ? problem.message : String(problem);
    }
  }
  if (why || !score.musicXml || store.look.view === "roll") {
    const zoom = store.look.size / 100;
    const height = Math.round(clamp((byId("stand").clientHeight - 2 * GAP_PIXELS) / 2, 190, 300) * zoom);
    paper.replaceChildren();
    show("roll", drawRoll(score, paper, isShown, plays, height, zoom), why && `This is a piano roll because ${why}.`);
  }
  byId("sheet").ariaBusy = "false";
  send({ type: "drawn" });
}

function update() {
  const { score, look, state } = store;
  byId("stand").hidden = !state?.piece;
  // The solo changes a drawing only where it is coloured or decides what is shown.
  const solo = look.others === "hidden" || byId("sheet").dataset.view === "roll" ? state?.piece?.solo : undefined;
  const wanted = JSON.stringify([score?.id, look.view, look.size, look.others, byId("sheet").clientWidth]);
  if (wanted === drawn && (solo === undefined || solo === drawnSolo)) return;
  drawn = wanted;
  drawnSolo = state?.piece?.solo;
  if (score) {
    draw(score);
  } else {
    drawing++;
    byId("paper").replaceChildren();
    show("", undefined, "");
  }
}

export function startSheet() {
  watch(["score", "state", "look"], update);
  let timer = 0;
  addEventListener("resize", () => {
    clearTimeout(timer);
    timer = setTimeout(update, RESIZE_MILLIS);
  });
}
