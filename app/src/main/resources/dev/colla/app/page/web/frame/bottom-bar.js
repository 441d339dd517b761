// The bottom bar: cue, listen, mode, tempo and loop.

import { now } from "../score/place.js";
import { changeTempo, cueOrStop, listenOrStop, loop } from "../shared/actions.js";
import { control, send } from "../shared/connection.js";
import { byId, fillMenu, input, select, setText } from "../shared/dom.js";
import { plays, store, watch } from "../shared/store.js";
import { beatName, inBeats } from "../shared/tempo-signs.js";
import { barRange, hands, movementName } from "../shared/words.js";

const MODES = ["follow", "wait", "steady"];

function showCue() {
  const listening = store.state?.playback === "listening";
  const running = Boolean(store.state?.playback) || now.place?.state === "following";
  setText("cue", running ? "Stop" : "Cue");
  byId("cue").dataset.running = String(running);
  byId("listen").ariaPressed = String(listening);
}

/** @param {Score} score */
function showHeardParts(score) {
  const each = hands(score);
  const others = each.some(({ part, left }) => !plays(part, left));
  const options = [
    ["all", "to all parts"],
    ...(others ? [["mine", "to my part"]] : []),
    ...(others ? [["others", "to the others"]] : []),
    ...(each.length > 1 ? each.map(({ spec, words }) => [spec, `to ${words}`]) : []),
  ];
  const { value } = select("heard-parts");
  fillMenu(select("heard-parts"), options, options.some(([spec]) => spec === value) ? value : "all");
  byId("heard-parts").hidden = options.length < 2;
}

/**
 * Each movement, with its sections after it.
 * @param {Score} score
 */
export function passages(score) {
  const several = score.movements.length > 1;
  return score.movements.flatMap(({ first, last }, i) => [
    ...(several ? [{ first, last, depth: 0, words: movementName(score, i) }] : []),
    ...score.sections
      .filter((section) => section.first >= first && section.first <= last)
      .map((section) => ({
        ...section,
        depth: Number(several) + Number(!section.top),
        words: `${section.name}: ${barRange(score, section.first, section.last)}`,
      })),
  ]);
}

function showSettings() {
  const { score, settings } = store;
  for (const mode of MODES) input(`mode-${mode}`).checked = settings.mode === mode;
  if (!score) return;
  const { count, beat } = inBeats(score, settings.start, settings.tempo);
  setText("tempo-set", `${Math.round(settings.tempo * 100)}%`);
  byId("tempo-set").title = `${count} ${beatName(beat)}s a minute. Click for the written tempo.`;
  const looped = settings.loop ? `${settings.loop.first}-${settings.loop.last}` : "";
  const options = passages(score).map(({ first, last, depth, words }) => [
    `${first}-${last}`,
    `${"\u2003".repeat(depth)}Loop ${words}`,
  ]);
  if (settings.loop && !options.some(([value]) => value === looped)) {
    options.unshift([looped, `Loop ${barRange(score, settings.loop.first, settings.loop.last)}`]);
  }
  fillMenu(select("loop"), [["", "No loop"], ...options], looped);
  byId("loop").classList.toggle("set", Boolean(settings.loop));
  byId("end-loop").hidden = !settings.loop;
  byId("show-more").classList.toggle("set", Boolean(settings.loop));
  showHeardParts(score);
}

export function startTransport() {
  byId("cue").onclick = cueOrStop;
  byId("listen").onclick = listenOrStop;
  byId("heard-parts").onchange = () => {
    if (store.state?.playback === "listening") send({ type: "listen", parts: select("heard-parts").value });
  };
  for (const mode of MODES) byId(`mode-${mode}`).onchange = () => control("mode", mode);
  byId("slower").onclick = () => changeTempo(-1);
  byId("faster").onclick = () => changeTempo(1);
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
