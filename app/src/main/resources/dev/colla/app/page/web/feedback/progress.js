// Progress from take to take, for the piece or a passage: notes, rhythm, steadiness and tempo.

import { passages } from "../frame/bottom-bar.js";
import { complain } from "../frame/notices.js";
import { isShown } from "../panels/showing.js";
import { request } from "../shared/connection.js";
import { byId, fillMenu, make, select, setText, svg } from "../shared/dom.js";
import { store, watch } from "../shared/store.js";
import { beatName, beatSign, inBeats } from "../shared/tempo-signs.js";
import { barsWords, clock } from "../shared/words.js";
import { FIGURES } from "./result.js";

const DAY = new Intl.DateTimeFormat(undefined, { day: "numeric", month: "short", timeZone: "UTC" });
const WHEN = new Intl.DateTimeFormat(undefined, { day: "numeric", month: "short", hour: "numeric", minute: "2-digit" });
const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [360, 84, 38, 14, 12, 22];
const MOST_DAYS_LISTED = 14;
const ASK_AGAIN_MILLIS = 200;

let asked = 0;
/** The passage that the player picked here, which a new loop replaces. */
let picked = "";

/** @param {PracticeDay} day */
const time = (day) => Date.parse(day.date);

/**
 * A line through each take's value, in the order played.
 * @param {Point[]} takes
 * @param {(figures: Figures) => number | undefined} value
 * @param {{ goal: number, step: number, unit: string, label: string }} scale the goal is drawn as a dashed line
 */
function chart(takes, value, { goal, step, unit, label }) {
  const points = takes.flatMap((take, i) => {
    const height = value(take.figures);
    const x = LEFT + (WIDTH - LEFT - RIGHT) * (takes.length === 1 ? 0.5 : i / (takes.length - 1));
    return height === undefined ? [] : [{ when: WHEN.format(take.endedMillis), x, height }];
  });
  const heights = [goal, ...points.map(({ height }) => height)];
  const [low, high] = [Math.max(0, step * Math.floor(Math.min(...heights) / step - 0.01)), Math.max(...heights)];
  /** @param {number} height */
  const y = (height) => HEIGHT - BOTTOM - ((HEIGHT - TOP - BOTTOM) * (height - low)) / (high - low || 1);
  /** @type {(height: number, kind: string) => Node[]} */
  const rule = (height, kind) => [
    svg("path", { class: kind, d: `M${LEFT} ${y(height)}H${WIDTH - RIGHT}` }),
    svg("text", { x: LEFT - 6, y: y(height) + 4, "text-anchor": "end" }, `${Math.round(height)}${unit}`),
  ];
  /** @type {(take: Point, x: number, anchor: string) => Node} */
  const date = (take, x, anchor) =>
    svg("text", { x, y: HEIGHT - 4, "text-anchor": anchor }, WHEN.format(take.endedMillis));
  return svg(
    "svg",
    { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "img", "aria-label": label },
    ...(y(low) - y(goal) > 12 ? rule(low, "rule") : []),
    ...(y(goal) - y(high) > 12 ? rule(high, "rule") : []),
    ...rule(goal, "goal"),
    svg("polyline", { points: points.map(({ x, height }) => `${x},${y(height)}`).join(" ") }),
    ...points.map(({ when, x, height }) =>
      svg(
        "circle",
        { cx: x, cy: y(height), r: points.length > 30 ? 2 : 3.5 },
        svg("title", {}, `${when}: ${Math.round(height)}${unit}`),
      ),
    ),
    ...(takes.length === 1
      ? [date(takes[0], (LEFT + WIDTH - RIGHT) / 2, "middle")]
      : [date(takes[0], LEFT, "start"), date(takes[takes.length - 1], WIDTH - RIGHT, "end")]),
  );
}

/** @type {(score: Score, bar: number, days: PracticeDay[], takes: Point[]) => Node[]} */
function figures(score, bar, days, takes) {
  const written = inBeats(score, bar, 1);
  /** @param {number | undefined} speed */
  const tempo = (speed) => (speed === undefined ? undefined : inBeats(score, bar, speed).count);
  const rows = days
    .slice(-MOST_DAYS_LISTED)
    .reverse()
    .map((day) =>
      make(
        "tr",
        {},
        make("th", { scope: "row" }, DAY.format(time(day))),
        ...[day.takes, `${Math.floor(100 * day.accuracy + 1e-6)}%`, tempo(day.speed) ?? "–", clock(day.seconds)].map(
          (cell) => make("td", {}, `${cell}`),
        ),
      ),
    );
  const columns = ["Day", "Takes", "Notes", "Tempo", "Played"].map((name) => make("th", { scope: "col" }, name));
  const beats = `${beatName(written.beat)}s a minute`;
  return [
    ...FIGURES.flatMap(([name, words]) => [
      make("h3", {}, words),
      chart(takes, (each) => each[name], { goal: 100, step: 10, unit: "%", label: `${words} in each take` }),
    ]),
    make("h3", {}, "Tempo ", make("small", {}, "written ", beatSign(written.beat), `= ${written.count}`)),
    chart(takes, (each) => tempo(each.tempo && each.tempo / 100), {
      goal: written.count,
      step: 20,
      unit: "",
      label: `The tempo of each take, in ${beats}`,
    }),
    make("table", {}, make("thead", {}, make("tr", {}, ...columns)), make("tbody", {}, ...rows)),
  ];
}

/** @param {Score} score */
function showPassages(score) {
  const { loop } = store.settings;
  const all = [
    { first: 0, last: score.bars.length - 1, words: "The whole piece" },
    ...(loop ? [{ ...loop, words: `The loop: ${barsWords(score, loop.first, loop.last).toLowerCase()}` }] : []),
    ...store.weak.map(({ first, last }) => ({ first, last, words: barsWords(score, first, last) })),
    ...passages(score).map((passage) => ({ ...passage, words: "\u2003".repeat(passage.depth) + passage.words })),
  ];
  const options = all.map(({ first, last, words }) => [`${first}-${last}`, words]);
  const usual = options[loop ? 1 : 0][0];
  fillMenu(select("passage"), options, options.some(([value]) => value === picked) ? picked : usual);
}

async function load() {
  const { score } = store;
  if (!score || !isShown("progress")) return;
  const turn = ++asked;
  showPassages(score);
  const [first, last] = select("passage").value.split("-").map(Number);
  /** @type {{ days: PracticeDay[], points: Point[], pending: number }} */
  const { days, points, pending } = await (
    await request(`/api/pieces/${score.id}/progress?first=${first}&last=${last}`)
  ).json();
  if (turn !== asked) return;
  const none = points.length ? "" : "Play these bars and finish the take, and each take will show here.";
  setText("progress-note", pending ? `Going through ${pending} more take${pending > 1 ? "s" : ""}…` : none);
  byId("days").replaceChildren(...(points.length ? figures(score, first, days, points) : []));
  if (pending) setTimeout(refresh, ASK_AGAIN_MILLIS);
}

const refresh = () => load().catch(complain);

export function startProgress() {
  byId("progress").addEventListener("shown", () => {
    byId("days").replaceChildren();
    refresh();
  });
  byId("passage").onchange = () => {
    picked = select("passage").value;
    refresh();
  };
  let loop = "";
  watch(["state"], () => {
    const now = JSON.stringify([store.state?.piece?.id, store.settings.loop]);
    if (now === loop) return;
    loop = now;
    picked = "";
    refresh();
  });
  // These come afresh with each finished take.
  watch(["weak"], refresh);
}
