// The top bar: the title, and the state, bar, beat and tempo in figures that can be read from the piano stool.

import { now } from "../score/place.js";
import { send } from "../shared/connection.js";
import { byId, make, refill, setText } from "../shared/dom.js";
import { store, watch } from "../shared/store.js";
import { beatName, beatSign, tempoAt } from "../shared/tempo-signs.js";
import { signed, soloWords } from "../shared/words.js";

const STATES = { waiting: "Waiting", following: "Following", lost: "Lost" };
const MOST_BEATS_SHOWN = 8;

function showPlace() {
  const { place } = now;
  const { score } = store;
  const bar = place && score?.bars[place.bar];
  byId("status").hidden = !bar;
  if (!place || !score || !bar) return;
  const listening = store.state?.playback === "listening";
  byId("status").dataset.state = place.state;
  setText("state", listening ? "Playing" : place.end ? "The end" : STATES[place.state]);
  setText("bar", bar.label);
  const { beatQuarters } = tempoAt(score, place.quarter);
  refill(byId("beat-sign"), beatQuarters, () => [make("span", {}, beatSign(beatQuarters), "=")]);
  byId("tempo-figure").title = `${beatName(beatQuarters)}s a minute`;
  setText("tempo-now", String(Math.round(place.tempo / beatQuarters)));
  setText("shift", place.transposition ? signed(place.transposition) : "");
  const beat = place.end ? 0 : place.beat;
  const beats = Math.min(MOST_BEATS_SHOWN, bar.beats);
  byId("beats").ariaLabel = place.end ? "the end" : `beat ${beat}`;
  refill(byId("beats"), [beat, beats], () =>
    Array.from({ length: beats }, (_, i) => make("i", { className: i + 1 === beat ? "on" : "" })),
  );
}

/** Who plays what, or what Colla is doing by itself. */
function doing() {
  const { score, state } = store;
  if (!state?.piece || !score) return "";
  if (state.recordingPartner) return "Recording a partner: play the accompaniment";
  if (state.playback === "listening") return "Playing as written";
  if (state.playback === "simulation") return "A simulated player";
  if (state.playback && state.playback !== "sound-test") return "Playing a take";
  if (state.piece.soloSource === "expected") return "Play any part or hand";
  return `${state.piece.soloSource === "heard" ? "You are playing" : "You play"} ${soloWords(score, state.piece)}`;
}

function showState() {
  const { score, state } = store;
  setText("title", score?.title ?? "Colla");
  setText("composer", score?.composer ?? "");
  document.title = score ? `${score.title} · Colla` : "Colla";
  setText("doing", doing());
  const sources = [state?.devices.keyboard || "No MIDI keyboard", `sound from ${state?.devices.sound}`];
  setText("devices", state ? sources.join(" · ") : "");
  byId("recording").hidden = !state?.recording;
  byId("opening").hidden = !state?.opening;
  setText("opening-name", `Opening ${state?.opening}…`);
  document.body.classList.toggle("has-piece", Boolean(state?.piece));
  for (const element of document.querySelectorAll(".needs-piece")) element.toggleAttribute("hidden", !state?.piece);
}

export function startStatus() {
  byId("cancel-opening").onclick = () => send({ type: "cancel" });
  watch(["place", "score", "state"], showPlace);
  watch(["state", "score"], showState);
}
