import { spawnSync } from "node:child_process";

/** Keeps a build with no network from waiting for minutes. */
export const IMPATIENT = ["--prefer-offline", "--fetch-retries=0", "--fetch-timeout=20000"];

/** Runs npm, which on Windows is a batch file and so needs a shell. */
export function npm(args, options = {}) {
  return spawnSync("npm", args, { encoding: "utf8", shell: process.platform === "win32", ...options });
}
