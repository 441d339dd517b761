// Feeds the page the places that the follower gives a recorded take, and counts the brief excursions that scroll it.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { COLLA, percentile, rehearse } from "./rehearsal.js";

/** A stay begins with a jump of more than so many quarters. It is brief if it is left again within so many notes. */
const JUMP_QUARTERS = 8;
const BRIEF_NOTES = 10;

function replay(score, take) {
  const folder = mkdtempSync(join(tmpdir(), "colla-turns-"));
  try {
    execFileSync(COLLA, ["replay", score, take, "--trace", join(folder, "trace.tsv")], { stdio: "ignore" });
    return readFileSync(join(folder, "trace.tsv"), "utf8");
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Runs in the page. Says for each place whether the view moved, and whether its line and the next were whole. */
async function feed(places) {
  const { store } = await import("/web/shared/store.js");
  const sheet = document.getElementById("sheet");
  await until(() => store.layout && sheet.ariaBusy === "false");
  const barAt = (quarter) => store.score.bars.findLastIndex((each) => each.quarter <= quarter + 0.002);
  const seen = [];
  for (const place of places) {
    const bar = barAt(place.quarter);
    const before = sheet.scrollTop;
    const settled = { type: "settled", body: { bar: barAt(place.settled), quarter: place.settled } };
    socket.onmessage({ data: JSON.stringify([settled, { type: "place", body: { ...place, bar } }]) });
    if (place.quarter !== places[seen.length + 1]?.quarter) await new Promise(requestAnimationFrame);
    const { line } = store.layout.bars[bar];
    const [top, bottom] = [
      store.layout.lines[line].top,
      (store.layout.lines[line + 1] ?? store.layout.lines[line]).bottom,
    ];
    seen.push({
      moved: sheet.scrollTop !== before,
      whole: top >= sheet.scrollTop - 1 && bottom <= sheet.scrollTop + sheet.clientHeight + 1,
    });
  }
  return seen;
}

/** With `trace`, the places come from that file of `colla replay --trace`. */
export async function measureTurns([score, take], { size, trace }) {
  const [names, ...rows] = (trace ? readFileSync(trace, "utf8") : replay(score, take))
    .split("\n")
    .map((row) => row.split("\t"));
  const places = rows
    .map((row) => Object.fromEntries(names.map((name, i) => [name, row[i]])))
    .filter((row) => row.who === "solo" && row.quarter)
    .map((row) => ({
      ...{ state: row.state, tempo: 60, transposition: 0, part: 0, note: -1, awaited: [], awaitedNotes: [] },
      ...{ quarter: +row.quarter, pitch: +row.pitch, mistake: row.mistake === "1", millis: +row.time_ms },
      settled: +row.settled,
    }));
  const seen = await rehearse(score, size, async (page) => {
    await page.emulateMediaFeatures([{ name: "prefers-reduced-motion", value: "reduce" }]);
    return page.evaluate(feed, places);
  });
  const stays = [];
  for (const [i, place] of places.entries()) {
    if (i === 0 || Math.abs(place.quarter - places[i - 1].quarter) > JUMP_QUARTERS) stays.push([]);
    stays.at(-1).push({ ...place, ...seen[i] });
  }
  const brief = stays.filter((stay) => stay.length <= BRIEF_NOTES);
  const scrolling = brief.filter((stay) => stay.some((place) => place.moved));
  const waits = stays
    .filter((stay) => !brief.includes(stay) && !stay[0].whole)
    .map((stay) => ((stay.find((place) => place.whole) ?? stay.at(-1)).millis - stay[0].millis) / 1000);
  for (const stay of scrolling) console.log(`scrolled at ${stay[0].millis} ms, to quarter ${stay[0].quarter}`);
  console.log(`brief excursions that scrolled the page: ${scrolling.length} of ${brief.length}
the ${waits.length} longer stays off the screen were shown after: median ${percentile(waits, 0.5).toFixed(1)} s, most ${percentile(waits, 1).toFixed(1)} s
notes played with their line and the next whole on the screen: ${seen.filter((place) => place.whole).length} of ${seen.length}`);
  if (scrolling.length > 0) process.exitCode = 1;
}
