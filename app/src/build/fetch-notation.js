// Fetches the notation library for the jar, once. A failure does not stop the build: its cause goes into the jar, and
// the page shows it. The package is packed and not installed, since installing would compile a native dependency.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { IMPATIENT, npm } from "./npm.js";

const { notation } = JSON.parse(readFileSync("package.json", "utf8"));
const folder = "target/notation";
const stamp = `${folder}/integrity`;

/** Returns why it failed, or nothing. */
function fetchLibrary() {
  const packed = npm(["pack", notation.package, ...IMPATIENT], { cwd: folder });
  const archive = readdirSync(folder).find((name) => name.endsWith(".tgz"));
  if (!archive) {
    return packed.error ? "npm was not installed" : "npm could not fetch OpenSheetMusicDisplay";
  }
  const digest = createHash("sha512").update(readFileSync(`${folder}/${archive}`));
  if (`sha512-${digest.digest("base64")}` !== notation.integrity) {
    return "the OpenSheetMusicDisplay that npm fetched had the wrong checksum";
  }
  if (spawnSync("tar", ["xzf", archive], { cwd: folder }).status !== 0) {
    return "tar could not unpack OpenSheetMusicDisplay";
  }
  const script = "opensheetmusicdisplay.min.js";
  copyFileSync(`${folder}/package/build/${script}`, `${folder}/resources/${script}`);
  copyFileSync(`${folder}/package/LICENSE`, `${folder}/resources/LICENSE`);
  writeFileSync(stamp, notation.integrity);
}

if (!existsSync(stamp) || readFileSync(stamp, "utf8") !== notation.integrity) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(`${folder}/resources`, { recursive: true });
  const failure = fetchLibrary();
  if (failure) {
    writeFileSync(`${folder}/resources/missing.txt`, failure);
    console.warn(`The page will show piano rolls, not notation: ${failure}.`);
  }
}
