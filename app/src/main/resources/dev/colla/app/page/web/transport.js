// The bottom bar: cue, mode, tempo and loop.

import { changeTempo, cueOrStop, loop } from "./actions.js";
import { control } from "./connection.js";
import { byId, fillMenu, input, select, setText } from "./dom.js";
import { now } from "./place.js";
import { store, watch } from "./store.js";
import { barRange } from "./words.js";

const MODES = ["follow", "wait", "steady"];

function showCue() {
  const running = Boolean(store.state?.playback) || now.place?.state === "following";
  setText("cue", running ? "Stop" : "Cue");
  byId("cue").dataset.running = String(running);
}

function showSettings() {
  const { score, settings } = store;
  for (const mode of MODES) input(`mode-${mode}`).checked = settings.mode === mode;
  if (!score) return;
  const from = score.bars[settings.start].quarter;
  const written = score.tempos.findLast((tempo) => tempo.quarter <= from + 0.001)?.quartersPerMinute ?? 0;
  setText("tempo-set", `${Math.round(settings.tempo * 100)}%`);
  byId("tempo-set").title =
    `${Math.round(written * settings.tempo)} quarter notes a minute. Click for the written tempo.`;

  const looped = settings.loop ? `${settings.loop.first}-${settings.loop.last}` : "";
  const options = score.sections.map(({ name, first, last, top }) => [
    `${first}-${last}`,
    `${top ? "" : "\u2003"}Loop ${name}: ${barRange(score, first, last)}`,
  ]);
  if (settings.loop && !options.some(([value]) => value === looped)) {
    options.unshift([looped, `Loop ${barRange(score, settings.loop.first, settings.loop.last)}`]);
  }
  fillMenu(select("loop"), [["", "No loop"], ...options], looped);
  byId("loop").classList.toggle("set", Boolean(settings.loop));
  byId("end-loop").hidden = !settings.loop;
}

export function startTransport() {
  byId("cue").onclick = cueOrStop;
  for (const mode of MODES) byId(`mode-${mode}`).onchange = () => control("mode", mode);
  byId("slower").onclick = () => changeTempo(-5);
  byId("faster").onclick = () => changeTempo(5);
  byId("tempo-set").onclick = () => control("tempo", 1);
  byId("end-loop").onclick = () => control("no-loop");
  byId("loop").onchange = () => {
    const [first, last] = select("loop").value.split("-").map(Number);
    if (last === undefined) control("no-loop");
    else loop(first, last);
  };
  watch(["state", "score"], showSettings);
  watch(["state", "place"], showCue);
}
