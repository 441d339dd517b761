// The band of a song that is played from its chords: the chord and the chorus in the top bar, and its controls.

import { now } from "../score/place.js";
import { transposeBy } from "../shared/actions.js";
import { control, receive } from "../shared/connection.js";
import { byId, fillMenu, input, select, setText } from "../shared/dom.js";
import { store, watch } from "../shared/store.js";
import { signed } from "../shared/words.js";
import { showSlider, wire } from "./controls.js";

const INSTRUMENTS = ["tune", "chords", "bass", "drums"];

/** @type {Band | undefined} */
let band;

/** @param {string} word */
const capital = (word) => word.charAt(0).toUpperCase() + word.slice(1);

/** A flat or a sharp follows a note's letter, or comes before a degree. @param {string} name */
const printed = (name) => name.replace(/(?<=^[A-G]|\/[A-G])b|b(?=\d)/g, "♭").replaceAll("#", "♯");

function showBand() {
  const { score, settings } = store;
  const styles = score?.styles ?? [];
  const heard = styles.length > 0 && store.state?.playback !== "listening" ? band : undefined;
  byId("chart").hidden = !heard;
  setText("chord", now.place?.end ? "" : printed(heard?.chord ?? ""));
  setText("chorus", heard ? `chorus ${heard.chorus}` : "");
  setText("style-now", settings.style === "auto" ? (heard?.style ?? "") : settings.style);
  const playing = heard && now.place?.state === "following" && !store.state?.playback;
  byId("last-chorus").hidden = !playing || settings.mode !== "follow" || Boolean(settings.loop);
  if (!playing) byId("last-chorus").ariaPressed = "false";
  byId("band").hidden = styles.length === 0;
  const automatic = heard && settings.style === "auto" ? `Automatic: ${heard.style}` : "Automatic";
  fillMenu(select("style"), [["auto", automatic], ...styles.map((name) => [name, capital(name)])], settings.style);
}

function showSettings() {
  const { transpose, bandVolumes } = store.settings;
  setText(
    "band-key",
    transpose === "auto" ? "Found by ear" : Number(transpose) ? signed(Number(transpose)) : "As written",
  );
  for (const name of INSTRUMENTS) showSlider(`band-${name}`, (bandVolumes[name] ?? 1) * 100);
}

export function startBand() {
  receive("place", (place) => {
    if (place.pitch < 0) band = place.band;
  });
  receive("settled", (place) => {
    band = place.band;
  });
  receive("reset", () => {
    band = undefined;
  });
  byId("style").onchange = () => control("style", select("style").value);
  byId("key-down").onclick = () => transposeBy(-1);
  byId("key-up").onclick = () => transposeBy(1);
  byId("last-chorus").onclick = () => {
    control("cue");
    byId("last-chorus").ariaPressed = "true";
  };
  for (const name of INSTRUMENTS) wire(input(`band-${name}`), (value) => control("band-volume", name, value / 100));
  watch(["place", "score", "state"], showBand);
  watch(["score", "state"], showSettings);
}
