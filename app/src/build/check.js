// Checks the front end's types, lint and format. Where the tools cannot be fetched, only CI fails for it.
import { existsSync, statSync } from "node:fs";
import { IMPATIENT, npm } from "./npm.js";

const installed = "node_modules/.package-lock.json";
const current = existsSync(installed) && statSync(installed).mtimeMs >= statSync("package-lock.json").mtimeMs;
const install = current ? { status: 0 } : npm(["ci", "--ignore-scripts", "--no-audit", "--no-fund", ...IMPATIENT]);

if (install.status !== 0) {
  console.warn(`The front end was not checked: its tools are missing.\n${install.stderr ?? ""}`);
  process.exit(process.env.CI === "true" ? 1 : 0);
}
const checked = npm(["run", "--silent", "check"], { stdio: "inherit" });
if (checked.status !== 0) {
  console.error("The front end failed its checks. 'npm run format' in app/ mends the format.");
  process.exit(1);
}
