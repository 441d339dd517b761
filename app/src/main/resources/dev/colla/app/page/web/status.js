// The top bar: the title, and the state, bar, beat and tempo in figures that can be read from the piano stool.

import { byId, make, refill, setText } from "./dom.js";
import { now } from "./place.js";
import { store, watch } from "./store.js";
import { signed } from "./words.js";

const STATES = { waiting: "Waiting", following: "Following", lost: "Lost" };
const MOST_BEATS_SHOWN = 8;

function showPlace() {
  const { place } = now;
  const bar = place && store.score?.bars[place.bar];
  byId("status").hidden = !bar;
  if (!place || !bar) return;
  byId("status").dataset.state = place.state;
  setText("state", STATES[place.state]);
  setText("bar", bar.label);
  setText("tempo-now", String(Math.round(place.tempo)));
  setText("shift", place.transposition ? signed(place.transposition) : "");
  const pickup = place.bar === 0 ? Math.max(0, bar.full - bar.length) : 0;
  const beat = Math.floor((place.quarter - bar.quarter + pickup) / bar.beat + 0.001);
  const beats = Math.min(MOST_BEATS_SHOWN, Math.ceil(bar.full / bar.beat));
  byId("beats").ariaLabel = `beat ${beat + 1}`;
  refill(byId("beats"), [beat, beats], () =>
    Array.from({ length: beats }, (_, i) => make("i", { className: i === beat ? "on" : "" })),
  );
}

function showState() {
  const { score, state } = store;
  setText("title", score?.title ?? "Colla");
  document.title = score ? `${score.title} · Colla` : "Colla";
  const playback = state?.playback ?? "";
  const sources = [state?.devices.keyboard || "No MIDI keyboard", `sound from ${state?.devices.sound}`];
  const doing = playback === "simulation" ? "A simulated player" : "Playing a take";
  setText("devices", playback && playback !== "sound-test" ? doing : state ? sources.join(" · ") : "");
  byId("recording").hidden = !state?.recording;
  for (const element of document.querySelectorAll(".needs-piece")) element.toggleAttribute("hidden", !state?.piece);
}

export function startStatus() {
  watch(["place", "score"], showPlace);
  watch(["state", "score"], showState);
}
