// The passages that need work: fetched for the latest takes, handed to the sheet, and listed with a way to loop each.

import { showPanel } from "../panels/showing.js";
import { loopPassage } from "../shared/actions.js";
import { receive, request } from "../shared/connection.js";
import { byId, make, refill } from "../shared/dom.js";
import { changed, store, watch } from "../shared/store.js";
import { barsWords } from "../shared/words.js";

let asked = 0;

/**
 * Lays weak passages over the score.
 * @param {string} [path] those of one take; by default, all that have not been mended since
 */
export async function markWeakPassages(path = `/api/pieces/${store.score?.id}/weak`) {
  const turn = ++asked;
  const weak = await (await request(path)).json();
  if (turn === asked) {
    store.weak = weak;
    changed("weak");
  }
}

function show() {
  const { score, weak } = store;
  if (!score) return;
  refill(byId("weak-list"), [score.id, weak], () =>
    weak.map(({ first, last, words }) => {
      const onclick = () => {
        loopPassage(first, last);
        showPanel("");
      };
      return make(
        "li",
        {},
        make("p", {}, make("b", {}, barsWords(score, first, last)), make("small", {}, words)),
        make("button", { onclick }, "Loop"),
      );
    }),
  );
  byId("no-weak").hidden = weak.length > 0;
}

export function startWeak() {
  // Nobody has asked for these, so a failure is left for the report to tell.
  const refresh = () => store.score && markWeakPassages().catch(() => {});
  watch(["score"], () => {
    asked++;
    store.weak = [];
    changed("weak");
    refresh();
  });
  let played = "";
  watch(["state"], () => {
    const { take, recording } = store.state ?? {};
    if (played && played !== take) {
      played = "";
      refresh();
    }
    if (recording) played = take ?? "";
  });
  receive("takes", refresh);
  watch(["weak"], show);
}
