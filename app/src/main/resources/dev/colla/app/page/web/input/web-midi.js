// A keyboard that is connected to this device and not to Colla: a tablet's, or a Bluetooth one on Windows.

import { send } from "../shared/connection.js";
import { input, setText } from "../shared/dom.js";

const CHOICE = "web-midi";

/** Cables between programs, and an instrument's ports for a DAW. Through one of them Colla could hear itself. */
const NO_KEYBOARD = /through|virmidi|virtual|loopmidi|loopbe|loopback|^MIDIIN\d|\b(thru|iac|network|daw|colla)\b/i;

/** @type {MIDIAccess | undefined} */
let access;

/** @param {string} words */
const say = (words) => setText("web-midi-note", words);

function whyNot() {
  if (!isSecureContext) {
    return "A browser allows that only at an encrypted address. The manual's page on devices says how to start Colla with one.";
  }
  return "requestMIDIAccess" in navigator
    ? ""
    : "This browser does not allow that. Chrome and Edge do, but no browser on an iPad or iPhone does.";
}

/** @param {MIDIMessageEvent} event */
function pass({ data }) {
  const [status = 0, data1 = 0, data2 = 0] = data ?? [];
  if (status < 0xa0 || status >> 4 === 0xb) send({ type: "midi", status, data1, data2 });
}

function listen() {
  const wanted = input("web-midi").checked;
  const ports = [...(access?.inputs.values() ?? [])];
  const keyboards = ports.filter((port) => wanted && port.state === "connected" && !NO_KEYBOARD.test(port.name ?? ""));
  for (const port of ports) {
    const listened = port.onmidimessage !== null;
    if (keyboards.includes(port) && !listened) {
      port.onmidimessage = pass;
    } else if (listened && !keyboards.includes(port)) {
      port.onmidimessage = null;
      port.close(); // On Windows no other program can have it until then.
    }
  }
  const names = keyboards.map((port) => port.name).join(" and ");
  say(!wanted ? "" : names ? `Listening to ${names} through this browser.` : "This browser sees no keyboard yet.");
}

async function choose() {
  const box = input("web-midi");
  if (box.checked && !access) {
    try {
      access = await navigator.requestMIDIAccess();
    } catch {
      box.checked = false;
      localStorage.removeItem(CHOICE);
      return say("The browser did not allow it. Allow MIDI in its settings for this site, and tick the box again.");
    }
    access.onstatechange = ({ port }) => {
      if (port?.type === "input" && port.state === "disconnected") send({ type: "midi-lost" });
      listen();
    };
  }
  localStorage.setItem(CHOICE, box.checked ? "on" : "");
  if (!box.checked) send({ type: "midi-lost" });
  listen();
}

export function startWebMidi() {
  const box = input("web-midi");
  box.disabled = whyNot() !== "";
  box.checked = !box.disabled && Boolean(localStorage.getItem(CHOICE));
  box.onchange = choose;
  say(whyNot());
  if (box.checked) choose();
}
