// The pencil: fingerings and short remarks, each on a note. They are kept with the piece, and only ever shown as text.

import { complain } from "../frame/notices.js";
import { receive, request } from "../shared/connection.js";
import { byId, clamp, input, make } from "../shared/dom.js";
import { store, watch } from "../shared/store.js";
import { keyName } from "../shared/words.js";
import { headOf } from "./layout.js";
import { noteOf, notesAt } from "./notes.js";
import { drawnLines, onLineDrawn } from "./visible-lines.js";

/** How far from a head a tap may be, in pixels. */
const REACH = 45;

/** Such as "3", "2-1" or "135". */
const FINGERING = /^[1-5]([- ]?[1-5]){0,4}$/;

/** By the note's part, quarter and pitch. @type {Record<string, string>} */
let texts = {};

/** @type {ScoreNote | undefined} */
let edited;

const path = () => `/api/pieces/${store.score?.id}/pencil`;

/** @param {ScoreNote} note */
const keyOf = (note) => `${note.part.number} ${note.quarter} ${note.pitch}`;

export const hasPencil = () => byId("pencil").ariaPressed === "true";

export function togglePencil() {
  const on = !hasPencil();
  byId("pencil").ariaPressed = String(on);
  byId("pencil-hint").hidden = !on;
  byId("sheet").classList.toggle("pencil", on);
  close();
}

/** @type {(score: Score, layout: Layout, key: string) => { note: ScoreNote, head: Head } | undefined} */
function find(score, layout, key) {
  const note = notesAt(score, Number(key.split(" ")[1])).find((each) => keyOf(each) === key);
  const head = note && headOf(layout, score, note.id);
  return note && head && { note, head };
}

/** A fingering stands beside its head, and a remark over the staves or, for the left hand, under them. */
function paint(/** @type {number} */ index, /** @type {HTMLElement} */ element) {
  const { score, layout } = store;
  const line = layout?.lines[index];
  for (const old of element.querySelectorAll(".pencilled")) old.remove();
  if (!score || !layout || !line) return;
  for (const [key, text] of Object.entries(texts)) {
    const found = find(score, layout, key);
    if (found?.head.line !== index) continue;
    const { note, head } = found;
    const finger = FINGERING.test(text);
    const mark = make("span", { className: `pencilled ${finger ? "finger" : "remark"}`, dir: "auto" }, text);
    const size = Math.max(12, 1.7 * line.space);
    const edge = note.left
      ? Math.max(head.y, line.staffBottom) + line.space
      : Math.min(head.y, line.staffTop) - size - line.space;
    const top = clamp((finger ? head.y - size / 2 : edge) - line.top, 0, line.bottom - line.top - size);
    Object.assign(mark.style, { fontSize: `${size}px`, top: `${top}px` });
    const width = byId("sheet").clientWidth;
    if (finger) mark.style.left = `${head.x + 0.9 * line.space}px`;
    else if (head.x < width / 2) mark.style.left = `${head.x - line.space}px`;
    else mark.style.right = `${width - head.x - line.space}px`;
    element.append(mark);
  }
}

function repaint() {
  for (const [index, element] of drawnLines()) paint(index, element);
}

async function load() {
  const { score } = store;
  const loaded = score ? await (await request(path())).json() : {};
  if (store.score !== score) return;
  texts = loaded;
  repaint();
}

/** Opens the field at the note that is nearest to a point of the paper. @type {(x: number, y: number) => void} */
export function writeAt(x, y) {
  const { score, layout } = store;
  if (!score || !layout) return;
  /** @param {Head} head */
  const away = (head) => Math.hypot(head.x - x, head.y - y);
  const [nearest] = [...layout.heads].filter(([, head]) => away(head) < REACH).sort((a, b) => away(a[1]) - away(b[1]));
  edited = nearest && noteOf(score, nearest[0]);
  const form = byId("pencil-form");
  form.hidden = !edited;
  if (!edited) return;
  const sheet = byId("sheet");
  const below = nearest[1].y - sheet.scrollTop + REACH / 2;
  form.style.left = `${clamp(nearest[1].x - REACH, 0, Math.max(0, sheet.clientWidth - form.offsetWidth))}px`;
  form.style.top = `${below + form.offsetHeight < sheet.clientHeight ? below : below - REACH - form.offsetHeight}px`;
  const field = input("pencil-text");
  field.placeholder = field.ariaLabel = `Finger or remark for ${keyName(edited.pitch)}`;
  field.value = texts[keyOf(edited)] ?? "";
  byId("pencil-erase").hidden = !field.value;
  field.focus();
}

function close() {
  edited = undefined;
  byId("pencil-form").hidden = true;
}

/** The field stays until its text is kept, so that a refusal loses nothing. @param {string} text */
async function save(text) {
  const note = edited;
  if (!note) return;
  await request(path(), { method: "POST", body: JSON.stringify({ note: keyOf(note), text }) });
  if (edited === note) close();
}

export function startPencil() {
  byId("pencil").onclick = togglePencil;
  byId("pencil-form").onsubmit = (event) => {
    event.preventDefault();
    save(input("pencil-text").value).catch(complain);
  };
  byId("pencil-form").onkeydown = ({ key }) => {
    if (key === "Escape") close();
  };
  byId("pencil-erase").onclick = () => save("").catch(complain);
  onLineDrawn(paint);
  receive("pencil", () => load().catch(complain));
  receive("connected", (connected) => connected && load().catch(() => {}));
  watch(["score"], () => {
    texts = {};
    close();
    load().catch(complain);
  });
}
