// Runs fetch.js, with the same arguments. Any version of Node can read this file, so one that is too old for the other
// is named as the cause, in missing.txt, where Colla would otherwise say that Node was not installed.
// biome-ignore-all lint/style/useNodejsImportProtocol: an old Node does not know that prefix.
const fs = require("fs");
const path = require("path");

const LEAST = 16;
const folder = process.argv[3];

function fail(cause) {
  const resources = path.join(folder, "resources");
  for (const each of [path.dirname(folder), folder, resources]) if (!fs.existsSync(each)) fs.mkdirSync(each);
  // What a newer Node has fetched stays.
  if (fs.existsSync(path.join(folder, "manifest.json"))) return;
  fs.writeFileSync(path.join(resources, "missing.txt"), cause);
  console.warn(`Colla is being built without some of its parts: ${cause}.`);
}

if (Number.parseInt(process.versions.node, 10) < LEAST) {
  fail(`Node ${process.versions.node} was too old, and ${LEAST} or later is needed`);
} else {
  const script = [path.join(__dirname, "fetch.js")].concat(process.argv.slice(2));
  if (require("child_process").spawnSync(process.execPath, script, { stdio: "inherit" }).status !== 0) {
    fail(`Node ${process.versions.node} failed while it fetched them`);
  }
}
