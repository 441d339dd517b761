import { parseArgs } from "node:util";
import { measureScores } from "./scores.js";
import { measureTurns } from "./turns.js";

const USAGE = `Usage: bench/page scores FOLDER... [--only REGEX] [--reload] [--shots FOLDER] [--keep FILE [--seconds N]]
       bench/page turns SCORE TAKE.mid [--trace FILE.tsv]
Both take --size WIDTHxHEIGHT. docs/performance.md says what they measure.`;

const names = ["only", "shots", "keep", "seconds", "trace"];
const options = Object.fromEntries(names.map((name) => [name, { type: "string" }]));
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { ...options, reload: { type: "boolean" }, size: { type: "string", default: "1366x768" } },
});
const [what, ...paths] = positionals;
if (what === "scores" && paths.length > 0) {
  await measureScores(paths, values);
} else if (what === "turns" && paths.length === 2) {
  await measureTurns(paths, values);
} else {
  console.error(USAGE);
  process.exitCode = 2;
}
