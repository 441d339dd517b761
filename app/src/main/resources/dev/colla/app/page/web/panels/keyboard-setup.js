// The part of Set-up that is about the player's keyboard: its size, and the pedals and keys that give commands.

import { control, send } from "../shared/connection.js";
import { byId, fillMenu, make, select } from "../shared/dom.js";
import { store, watch } from "../shared/store.js";
import { keyName } from "../shared/words.js";

/** The lowest key of each usual size. */
const SIZES = [
  [76, 28],
  [73, 28],
  [61, 36],
  [49, 36],
  [37, 48],
  [32, 53],
  [25, 48],
];
const PIANO = Array.from({ length: 88 }, (_, i) => 21 + i);
const PEDALS = [
  ["left", "The left pedal"],
  ["middle", "The middle pedal"],
  ["right", "The right pedal, twice"],
];

/** @type {[PracticeCommand, string][]} */
const COMMANDS = [
  ["again", "Again"],
  ["loop", "Loop these bars"],
  ["slower", "Slower"],
  ["faster", "Faster"],
  ["finish", "Finish the take"],
  ["next", "Next step"],
];

/**
 * A key's name as the server writes it.
 * @param {number} pitch
 */
const plainName = (pitch) => keyName(pitch).replace("♯", "#").replace("♭", "b");

function show() {
  if (!store.state) return;
  const { lowest, highest, handsFree } = store.state.keyboard;
  const range = `${lowest} ${highest}`;
  const sizes = [["0 127", "88 keys"], ...SIZES.map(([keys, low]) => [`${low} ${low + keys - 1}`, `${keys} keys`])];
  const usual = sizes.some(([value]) => value === range);
  fillMenu(select("key-count"), usual ? sizes : [...sizes, [range, `${highest - lowest + 1} keys`]], range);
  byId("key-ends").hidden = range === "0 127";
  /** @type {(chosen: number) => string[][]} */
  const keys = (chosen) => [...new Set([...PIANO, chosen])].map((pitch) => [`${pitch}`, keyName(pitch)]);
  fillMenu(select("lowest-key"), keys(lowest), `${lowest}`);
  fillMenu(select("highest-key"), keys(highest), `${highest}`);

  const present = PIANO.filter((pitch) => pitch >= lowest && pitch <= highest).reverse();
  const triggers = [["", "None"], ...PEDALS, ...present.map((pitch) => [plainName(pitch), keyName(pitch)])];
  for (const [command] of COMMANDS) {
    const chosen = handsFree[command] ?? "";
    const known = triggers.some(([value]) => value === chosen);
    fillMenu(select(`hands-free-${command}`), known ? triggers : [...triggers, [chosen, chosen]], chosen);
  }
}

/**
 * A pedal or key that had another command gives that up.
 * @param {PracticeCommand} changed
 */
function chooseHandsFree(changed) {
  /** @param {PracticeCommand} command */
  const trigger = (command) => select(`hands-free-${command}`).value;
  const keys = COMMANDS.map(([command]) => command)
    .filter((command) => trigger(command) && (command === changed || trigger(command) !== trigger(changed)))
    .map((command) => `${command}=${trigger(command)}`);
  send({ type: "hands-free", keys: keys.join(",") });
}

export function startKeyboard() {
  byId("hands-free").append(
    ...COMMANDS.map(([command, words]) =>
      make(
        "label",
        { className: "field" },
        make("span", {}, words),
        make("select", { id: `hands-free-${command}`, onchange: () => chooseHandsFree(command) }),
      ),
    ),
  );
  byId("top-keys").onclick = () => send({ type: "hands-free", keys: "six-keys" });
  byId("no-hands-free").onclick = () => send({ type: "hands-free", keys: "off" });
  byId("key-count").onchange = () => control("key-range", select("key-count").value);
  for (const id of ["lowest-key", "highest-key"]) {
    byId(id).onchange = () => {
      const ends = [select("lowest-key").value, select("highest-key").value].map(Number);
      control("key-range", Math.min(...ends), Math.max(...ends));
    };
  }
  watch(["state"], show);
}
