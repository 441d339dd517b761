// Opens every score of some folders in the page, and measures how soon it is drawn and how the cursor keeps up.
import { appendFileSync, existsSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { openAndPlay } from "./reading.js";
import { percentile, rehearse } from "./rehearsal.js";

const round = Math.round;

/** With `keep`, results are added to a file, and a score that is there already is passed over. */
export async function measureScores(folders, { size, only, shots, keep, seconds, reload }) {
  const kept = keep && existsSync(keep) ? readFileSync(keep, "utf8").trim().split("\n") : [];
  const results = kept.map((line) => JSON.parse(line));
  const end = Date.now() + 1000 * Number(seconds ?? Number.POSITIVE_INFINITY);
  console.log("score\tfirst staff\tafter reload\twhole\tlongest block\tkey p95\tastray\tno head");
  for (const folder of folders) {
    if (Date.now() > end) break;
    await rehearse(folder, size, async (page) => {
      const entries = await page.evaluate(async () => (await fetch("/api/scores")).json());
      // As long as it takes to choose from the list.
      await setTimeout(2000);
      for (const entry of entries) {
        const known = results.some((result) => result.entry === entry);
        if (known || !entry.startsWith("chosen/") || !new RegExp(only ?? "").test(entry) || Date.now() > end) continue;
        const result = await page.evaluate(openAndPlay, entry);
        if (shots) await page.screenshot({ path: join(shots, `${basename(entry)}-${size}.png`) });
        if (reload) {
          await page.reload({ waitUntil: "domcontentloaded" });
          result.reload = await page.evaluate(() => firstStaff());
          await page.waitForSelector("#sheet[aria-busy=false]", { timeout: 120_000 });
        }
        await page.evaluate(async () => {
          socket.send('{"type":"close"}');
          await until(() => document.getElementById("stand").hidden);
        });
        results.push(result);
        if (keep) appendFileSync(keep, `${JSON.stringify(result)}\n`);
        const key = percentile([...result.delays, ...result.delaysWhileEngraving], 0.95);
        const times = [result.firstStaff, result.reload, result.whole, result.block, key].map(round);
        console.log([basename(entry), ...times, result.astray, result.headless].join("\t"));
      }
    });
  }
  summarise(results);
}

function summarise(results) {
  const all = (name) => results.flatMap((result) => result[name] ?? []);
  const sum = (name) => all(name).reduce((total, value) => total + value, 0);
  const spread = (values) =>
    `median ${round(percentile(values, 0.5))}, p95 ${round(percentile(values, 0.95))}, most ${round(percentile(values, 1))} ms`;
  const readable = results.filter((result) => result.notation && result.barsLost === 0);
  const spaces = all("spaces");
  console.log(`
as notation, with every bar: ${readable.length} of ${results.length}
first staff after choosing a score: ${spread(all("firstStaff"))}
first staff after loading the page: ${spread(all("reload"))}
whole score: ${spread(all("whole"))}
longest block of the main thread (0 is under 50): ${spread(all("block"))}
key to cursor, ${all("delaysWhileEngraving").length} keys while engraving: ${spread(all("delaysWhileEngraving"))}
key to cursor, ${all("delays").length} keys afterwards: ${spread(all("delays"))}
of which the way to the engine and back: ${spread(all("trips"))}
cursor off the named note: ${sum("astray")} of ${sum("named")}
the player's notes with no head to go to: ${sum("headless")} of ${sum("notes")}
pairs of lines taller than the screen: ${sum("tooTall")} of ${spaces.length}
staff space: median ${percentile(spaces, 0.5)}, least ${percentile(spaces, 0)} px`);
  if (readable.length < results.length || sum("astray") + sum("tooTall") > 0 || sum("named") === 0)
    process.exitCode = 1;
}
