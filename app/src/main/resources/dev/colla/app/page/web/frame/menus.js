// The frame around the score: the menus that stand in for buttons on a small screen, full screen, and going to a bar.

import { here, speedUp } from "../shared/actions.js";
import { send } from "../shared/connection.js";
import { byId, input, make, refill } from "../shared/dom.js";
import { store } from "../shared/store.js";
import { barRange, movementName } from "../shared/words.js";

const goTo = () => /** @type {HTMLDialogElement} */ (byId("go-to"));

/** @type {(id: string, open: boolean) => void} */
function unfold(id, open) {
  byId(id).classList.toggle("unfolded", open);
  byId(`show-${id}`).ariaExpanded = String(open);
}

export function toggleFullScreen() {
  const change = document.fullscreenElement
    ? document.exitFullscreen()
    : document.documentElement.requestFullscreen?.();
  // A browser may refuse, and there is then nothing more to do.
  change?.catch(() => {});
}

/** @type {(bars: string, loop: boolean) => void} */
function go(bars, loop) {
  if (bars.trim()) send({ type: loop ? "loop-bars" : "go-to", bars, near: here(), speedUp: speedUp() });
  goTo().close();
  byId("sheet").focus();
}

export function openGoTo() {
  const { score } = store;
  if (!score) return;
  const movements = score.movements.length > 1 ? score.movements : [];
  refill(byId("movements"), score.id, () =>
    movements.map(({ first, last }, i) =>
      make(
        "li",
        {},
        make(
          "button",
          { type: "button", className: "score", onclick: () => go(`${i + 1}:`, false) },
          make("span", {}, movementName(score, i)),
          make("small", {}, `bars ${barRange(score, first, last)}`),
        ),
      ),
    ),
  );
  input("go-bars").value = "";
  goTo().showModal();
  input("go-bars").focus();
}

export function startFrame() {
  for (const id of ["menu", "more"]) {
    byId(`show-${id}`).onclick = () => unfold(id, !byId(id).classList.contains("unfolded"));
  }
  addEventListener("click", ({ target }) => {
    if (!(target instanceof Element)) return;
    if (!target.closest("#show-menu")) unfold("menu", false);
    if (!target.closest("#show-more, #more")) unfold("more", false);
  });
  byId("full-screen").hidden = !document.fullscreenEnabled;
  byId("full-screen").onclick = toggleFullScreen;
  document.addEventListener("fullscreenchange", () => {
    byId("full-screen").ariaPressed = String(Boolean(document.fullscreenElement));
  });
  byId("show-go-to").onclick = openGoTo;
  byId("close-go-to").onclick = () => goTo().close();
  byId("go-start").onclick = () => go(input("go-bars").value, false);
  byId("go-loop").onclick = () => go(input("go-bars").value, true);
  input("go-bars").onkeydown = (event) => {
    if (event.key !== "Enter") return;
    event.preventDefault();
    go(input("go-bars").value, /.[-–]./.test(input("go-bars").value));
  };
}
