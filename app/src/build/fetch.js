// Fetches files for a jar from npm packages, once: `node fetch.js MANIFEST.json FOLDER`. The manifest lists packages,
// each with its checksum and the files to take, which go into FOLDER/resources. A failure does not stop the build: its
// cause goes into the jar as missing.txt, for Colla to tell. Packages are packed, not installed, so none of them runs.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { IMPATIENT, npm } from "./npm.js";

const [manifest, folder] = process.argv.slice(2);
const wanted = readFileSync(manifest, "utf8");
const stamp = `${folder}/manifest.json`;
const work = `${folder}/work`;

/** Returns why it failed, or nothing. */
function fetchFiles({ what, spec, integrity, files }) {
  rmSync(work, { recursive: true, force: true });
  mkdirSync(work);
  const packed = npm(["pack", spec, ...IMPATIENT], { cwd: work });
  const archive = readdirSync(work).find((name) => name.endsWith(".tgz"));
  if (!archive) {
    return packed.error ? "npm was not installed" : `npm could not fetch ${what}`;
  }
  const digest = createHash("sha512").update(readFileSync(`${work}/${archive}`));
  if (`sha512-${digest.digest("base64")}` !== integrity) {
    return `what npm fetched for ${what} had the wrong checksum`;
  }
  if (spawnSync("tar", ["xzf", archive, ...files.map(({ from }) => `package/${from}`)], { cwd: work }).status !== 0) {
    return `tar could not unpack ${what}`;
  }
  for (const { from, to, replace } of files) {
    const bytes = readFileSync(`${work}/package/${from}`);
    writeFileSync(`${folder}/resources/${to}`, replace ? bytes.toString().replace(...replace) : bytes);
  }
}

if (!existsSync(stamp) || readFileSync(stamp, "utf8") !== wanted) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(`${folder}/resources`, { recursive: true });
  const failure = JSON.parse(wanted).map(fetchFiles).find(Boolean);
  rmSync(work, { recursive: true, force: true });
  if (failure) {
    writeFileSync(`${folder}/resources/missing.txt`, failure);
    console.warn(`Colla is being built without some of its parts: ${failure}.`);
  } else {
    writeFileSync(stamp, wanted);
  }
}
