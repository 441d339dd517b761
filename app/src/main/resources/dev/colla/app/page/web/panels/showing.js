// The panels that slide over the side of the score, one at a time.

import { byId } from "../shared/dom.js";
import { fingerprint, store, watch } from "../shared/store.js";

const PANELS = ["scores", "setup", "controls", "takes", "progress"];

let shown = "";

/** @param {string} name */
export const isShown = (name) => shown === name;

/**
 * Shows a panel, or none. With no piece open, the list of scores stands in the piece's place.
 * @param {string} name
 */
export function showPanel(name) {
  const hadFocus = shown !== "" && byId(shown).contains(document.activeElement);
  const welcome = !store.state?.piece;
  shown = name;
  byId("scores").classList.toggle("welcome", welcome);
  for (const panel of PANELS) {
    byId(panel).hidden = panel !== name && !(welcome && panel === "scores");
    byId(`show-${panel}`).ariaExpanded = String(panel === name);
    if (!byId(panel).hidden) byId(panel).dispatchEvent(new Event("shown"));
  }
  if (name) byId(name).focus();
  else if (hadFocus) byId("sheet").focus();
}

/** @param {string} name */
export function togglePanel(name) {
  if (!byId(`show-${name}`).hidden) showPanel(shown === name ? "" : name);
}

export function startPanels() {
  for (const panel of PANELS) {
    byId(`show-${panel}`).onclick = () => togglePanel(panel);
    byId(panel)
      .querySelector(".close")
      ?.addEventListener("click", () => showPanel(""));
  }
  /** @type {string | undefined | null} */
  let piece = null;
  watch(["state"], () => {
    if (piece === fingerprint()) return;
    piece = fingerprint();
    showPanel("");
    if (piece) byId("sheet").focus();
  });
}
