// A click on a bar starts there, and a drag across bars loops them. A finger that moves up or down scrolls.

import { loop, startAt } from "../shared/actions.js";
import { byId } from "../shared/dom.js";
import { store } from "../shared/store.js";
import { shade } from "./cursor.js";
import { hasPencil, writeAt } from "./pencil.js";

const DRAG_PIXELS = 14;
const EDGE_PIXELS = 36;

/** @type {(event: MouseEvent) => [number, number]} */
function onPaper(event) {
  const { left, top } = byId("paper").getBoundingClientRect();
  return [event.clientX - left, event.clientY - top];
}

/**
 * The bar nearest to the pointer, and whether the pointer is on it.
 * @param {PointerEvent} event
 */
function barAt(event) {
  const [x, y] = onPaper(event);
  let nearest = { bar: -1, distance: Number.POSITIVE_INFINITY };
  store.layout?.bars.forEach((box, bar) => {
    const line = /** @type {Layout} */ (store.layout).lines[box.line];
    const distance = 100 * Math.max(0, line.top - y, y - line.bottom) + Math.max(0, box.left - x, x - box.right);
    if (distance < nearest.distance) nearest = { bar, distance };
  });
  return { bar: nearest.bar, isOn: nearest.distance === 0 };
}

export function startPicking() {
  const sheet = byId("sheet");
  /** @type {{ bar: number, x: number, y: number, dragging: boolean } | undefined} */
  let press;
  sheet.onclick = (event) => {
    if (hasPencil()) writeAt(...onPaper(event));
  };
  sheet.onpointerdown = (event) => {
    const { bar, isOn } = barAt(event);
    if (!isOn || event.button !== 0 || hasPencil()) return;
    press = { bar, x: event.clientX, y: event.clientY, dragging: false };
    sheet.setPointerCapture(event.pointerId);
  };
  sheet.onpointermove = (event) => {
    if (!press) return;
    press.dragging ||= Math.hypot(event.clientX - press.x, event.clientY - press.y) > DRAG_PIXELS;
    if (!press.dragging) return;
    const { bar } = barAt(event);
    shade({ first: Math.min(bar, press.bar), last: Math.max(bar, press.bar) });
    const { top, bottom } = sheet.getBoundingClientRect();
    const push = Math.max(0, event.clientY - bottom + EDGE_PIXELS) - Math.max(0, top + EDGE_PIXELS - event.clientY);
    if (push) sheet.scrollBy({ top: push / 2, behavior: "instant" });
  };
  sheet.onpointerup = (event) => {
    if (press?.dragging) loop(press.bar, barAt(event).bar);
    else if (press && event.shiftKey) loop(store.settings.start, press.bar);
    else if (press) startAt(press.bar);
    press = undefined;
  };
  sheet.onpointercancel = () => {
    press = undefined;
    shade(store.settings.loop);
  };
}
