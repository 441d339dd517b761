// Lays the report's weak passages over the score, each with a button that loops it.

import { cover } from "../score/cursor.js";
import { stretches } from "../score/layout.js";
import { loopPassage } from "../shared/actions.js";
import { byId, make, refill } from "../shared/dom.js";
import { store, watch } from "../shared/store.js";
import { barRange } from "../shared/words.js";

function show() {
  const { score, layout, settings } = store;
  const passages = score && layout && store.look.weak ? store.weak : [];
  const drawn = passages.map((passage) => ({
    ...passage,
    bands: layout ? stretches(layout, passage.first, passage.last) : [],
  }));
  refill(byId("weak"), [drawn, settings.loop], () =>
    drawn.flatMap(({ first, last, words, bands }) => {
      if (!score || bands.length === 0) return [];
      const looped = settings.loop?.last === last && first - settings.loop.first <= 1;
      const button = make("button", { id: `weak-${first}-${last}`, hidden: looped }, `⟲ ${words}`);
      button.title =
        button.ariaLabel = `Loop ${first === last ? "bar" : "bars"} ${barRange(score, first, last)}: ${words}`;
      button.onclick = () => loopPassage(first, last);
      // The sheet would take the press for the choice of a bar.
      button.onpointerdown = (event) => event.stopPropagation();
      const left = `max(0px, min(${bands[0].left}px, 100% - ${words.length + 5}ch))`;
      Object.assign(button.style, { top: `${bands[0].line.top}px`, left });
      return [...bands.map(({ line, left, right }) => cover(make("div"), line, left, right)), button];
    }),
  );
}

export function startWeakPassages() {
  // Under the paper, so that a label hides no note and nothing that is pencilled.
  byId("paper").before(make("div", { id: "weak" }));
  watch(["weak", "layout", "look", "state"], show);
}
