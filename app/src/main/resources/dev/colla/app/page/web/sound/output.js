// The page as an output, with the built-in synth's instruments. Of several tabs, the one that was touched last sounds.

import { complain } from "../frame/notices.js";
import { receive, request, send } from "../shared/connection.js";
import { byId, setText } from "../shared/dom.js";
import { store, watch } from "../shared/store.js";
import { plainTone } from "./plain-tone.js";
import { LEAD_MILLIS } from "./timetable.js";

/** The compressor looks this far ahead. */
const LIMITER_MILLIS = 6;

/** Long enough for the page's own thread to keep up, where it has to. */
const SCRIPT_FRAMES = 1024;

/** @type {AudioContext | undefined} */
let context;

/**
 * The delay is what it adds to a predicted note, and is absent if it does not schedule.
 * @type {{ order: (order: PlayerOrder, files?: ArrayBuffer[]) => void, delayMillis?: number, note: string } | undefined}
 */
let player;

/** @type {Set<string>} */
const fetched = new Set();
let fetching = Promise.resolve();

/** @type {(context: AudioContext, out: AudioNode) => Promise<NonNullable<typeof player>>} */
async function makePlayer(context, out) {
  const { missing } = await (await request("/api/sound")).json();
  if (missing) {
    const note = `It is a plain tone, because Colla was built without its instruments: ${missing}.`;
    return { order: plainTone(context, out), note };
  }
  if (context.audioWorklet) {
    await context.audioWorklet.addModule("/web/sound/worklet.js");
    const node = new AudioWorkletNode(context, "colla", { numberOfInputs: 0, outputChannelCount: [2] });
    node.connect(out);
    return { order: (order, files = []) => node.port.postMessage(order, files), delayMillis: LEAD_MILLIS, note: "" };
  }
  const own = new (await import("./synth.js")).Player(context.sampleRate);
  const node = context.createScriptProcessor(SCRIPT_FRAMES, 0, 2);
  node.onaudioprocess = ({ outputBuffer }) =>
    own.render(outputBuffer.getChannelData(0), outputBuffer.getChannelData(1));
  node.connect(out);
  return {
    order: (order) => own.take(order),
    delayMillis: LEAD_MILLIS + (2000 * SCRIPT_FRAMES) / context.sampleRate,
    note: "It is later here and may crackle, because this address is not encrypted.",
  };
}

/**
 * Fetches the instruments that are new, and adds them together, since adding any interrupts the sound.
 * @param {string[]} names
 */
function load(names) {
  const wanted = names.filter((name) => player?.delayMillis !== undefined && !fetched.has(name));
  if (wanted.length === 0) return;
  for (const name of wanted) fetched.add(name);
  fetching = fetching
    .then(async () => {
      /** @type {[string, ArrayBuffer][]} */
      const instruments = [];
      for (const name of wanted) {
        const file = await (await request(`/sound/${name}.sf2`)).arrayBuffer();
        if (file.byteLength > 0) instruments.push([name, file]);
      }
      player?.order(
        { instruments },
        instruments.map(([, file]) => file),
      );
      document.documentElement.dataset.instruments += ` ${wanted.join(" ")}`;
    })
    .catch((problem) => {
      for (const name of wanted) fetched.delete(name);
      complain(problem);
    });
}

function claim() {
  if (!context || !player) return;
  const device = 1000 * (context.baseLatency + (context.outputLatency ?? 0)) + LIMITER_MILLIS;
  // In steps, since each change is a setting in the take.
  send({ type: "speaker", delay: 5 * Math.round((device + (player.delayMillis ?? 0)) / 5) });
}

function show() {
  const sounds = store.state?.devices.pageSounds ?? false;
  byId("allow-sound").hidden = !sounds || !store.state?.piece || context !== undefined;
  setText("page-sound-note", sounds ? (player?.note ?? "") : "");
}

/** A browser lets a page make sound only after it has been touched. */
function wake() {
  if (!context && store.state?.devices.pageSounds) {
    // Safari otherwise takes this for incidental sound, which silent mode turns off.
    if (navigator.audioSession) navigator.audioSession.type = "playback";
    context = new AudioContext({ latencyHint: "interactive" });
    const limiter = new DynamicsCompressorNode(context, { threshold: -8, knee: 0, ratio: 20, attack: 0.002 });
    limiter.connect(context.destination);
    document.documentElement.dataset.instruments = "";
    makePlayer(context, limiter).then((made) => {
      player = made;
      load(["0"]);
      claim();
      show();
    }, complain);
  }
  context?.resume();
  claim();
}

export function startSound() {
  const hush = () => player?.order({ hush: true });
  receive("sound", (sound) => {
    if (sound[0] >> 4 === 0xc && sound[0] !== 0xc9) load([String(sound[1])]);
    player?.order({ sound });
  });
  receive("programs", (programs) => load([...programs.map(String), "drums"]));
  receive("hush", hush);
  receive("reset", hush);
  receive("connected", (connected) => (connected ? claim() : hush()));
  for (const event of ["pointerdown", "pointerup", "keydown"]) addEventListener(event, wake, { capture: true });
  for (const event of ["click", "keyup"]) addEventListener(event, show);
  watch(["state"], show);
}
