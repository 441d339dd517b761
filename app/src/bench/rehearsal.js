// A real `colla open` and a headless Chromium that shows its page.
import { spawn } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import puppeteer from "puppeteer-core";

export const COLLA = fileURLToPath(new URL("../../../colla", import.meta.url));

/** Keeps the page's socket within reach, and notes each long task and the first staff. */
function instrument() {
  const Real = WebSocket;
  window.WebSocket = class extends Real {
    constructor(address) {
      super(address);
      window.socket = this;
    }
  };
  window.blocks = [];
  new PerformanceObserver((list) => blocks.push(...list.getEntries().map((task) => task.duration))).observe({
    type: "longtask",
  });
  window.painted = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  window.until = async (condition, millis = 5) => {
    const end = performance.now() + 120_000;
    while (!condition()) {
      if (performance.now() > end) throw new Error(`gave up waiting for ${condition}`);
      await new Promise((done) => setTimeout(done, millis));
    }
  };
  window.firstStaff = async () => {
    await until(() => document.querySelector("#paper .line"));
    await painted();
    return performance.now();
  };
}

/** Serves a score or a folder, and hands the page to `use`. The size is such as "1366x768". */
export async function rehearse(path, size, use, options = []) {
  const executablePath = process.env.PATH.split(delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser"].map((name) => join(folder, name)))
    .find(existsSync);
  if (!executablePath) throw new Error("this needs chromium on the PATH");
  const data = mkdtempSync(join(tmpdir(), "colla-page-"));
  const words = ["open", path, "--port", "0", "--no-browser", "--data", data, "--in", "none", "--out", "/dev/null"];
  const server = spawn(COLLA, [...words, ...options]);
  const ended = new Promise((done) => server.on("exit", done));
  let browser;
  try {
    const address = await new Promise((resolve, reject) => {
      let said = "";
      for (const stream of [server.stdout, server.stderr]) {
        stream.on("data", (text) => {
          said += text;
          const ready = /ready.* (http\S+)\s/.exec(said);
          if (ready) resolve(ready[1]);
        });
      }
      ended.then(() => reject(new Error(said)));
    });
    const [width, height] = size.split("x").map(Number);
    const args = ["--disable-gpu", "--disable-quic", "--disable-component-update", "--no-proxy-server"];
    if (process.getuid?.() === 0) args.push("--no-sandbox");
    // Watching the network would copy every message to this process, on the processors that are being measured.
    browser = await puppeteer.launch({
      executablePath,
      args,
      defaultViewport: { width, height },
      networkEnabled: false,
      protocolTimeout: 600_000,
    });
    const [page] = await browser.pages();
    page.on("pageerror", (error) => {
      console.error(error);
      process.exitCode = 1;
    });
    page.on("console", (message) => message.type() === "warn" && console.error(message.text()));
    await page.evaluateOnNewDocument(instrument);
    // As at a real keyboard, the one on the screen is put away.
    await page.evaluateOnNewDocument(() => {
      localStorage["colla-look-1"] ??= '{"keys":"off"}';
    });
    await page.goto(address);
    await page.evaluate(() => until(() => window.socket?.readyState === WebSocket.OPEN));
    return await use(page);
  } finally {
    await browser?.close();
    server.kill();
    await ended;
    rmSync(data, { recursive: true, force: true });
  }
}

export const percentile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(share * values.length))] ?? Number.NaN;
