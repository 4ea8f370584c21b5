// Chromium's `i18n.getMessage`, on catalogues called `_locales/<locale>/messages.json`. `settings.positions` lists the
// arguments in order. All catalogues go into one extension, each with a prefix to its names, and a browser is started
// for each locale. `CHROMIUM` names the browser if it is not `chromium`.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { receive } from "./serve.js";

const FLAGS = [
  "--headless",
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--remote-debugging-pipe",
  "--enable-unsafe-extension-debugging",
  // It does not start as root otherwise.
  ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
];

/**
 * Speaks the DevTools protocol with a browser over its pipes.
 * @param {any} browser
 * @returns {(method: string, params?: object, sessionId?: string) => Promise<any>}
 */
function connect(browser) {
  /** @type {((answer: any) => void)[]} */
  const waiting = [];
  let unread = "";
  browser.stdio[4].setEncoding("utf8").on("data", (/** @type {string} */ data) => {
    const messages = (unread + data).split("\0");
    unread = messages.pop() ?? "";
    messages.map((text) => JSON.parse(text)).forEach((message) => waiting[message.id]?.(message));
  });
  return (method, params, sessionId) =>
    new Promise((resolve, reject) => {
      const id = waiting.push(({ result, error }) => (error ? reject(new Error(error.message)) : resolve(result))) - 1;
      browser.stdio[3].write(`${JSON.stringify({ id, method, params, sessionId })}\0`);
    });
}

/**
 * @param {string} folder
 * @param {string} locale
 * @param {[string, string[]][]} calls
 * @returns {Promise<string[]>}
 */
async function getMessages(folder, locale, calls) {
  const browser = spawn(process.env.CHROMIUM ?? "chromium", [...FLAGS, `--user-data-dir=${join(folder, locale)}`], {
    stdio: ["ignore", "ignore", "ignore", "pipe", "pipe"],
    env: { ...process.env, LANGUAGE: locale.replace("-", "_") },
    timeout: 120_000,
  });
  const [send, exit] = [connect(browser), once(browser, "exit")];
  try {
    const { id } = await send("Extensions.loadUnpacked", { path: join(folder, "extension") });
    const { targetId } = await send("Target.createTarget", { url: `chrome-extension://${id}/page.html` });
    const { sessionId } = await send("Target.attachToTarget", { targetId, flatten: true });
    const expression = `globalThis.chrome?.i18n && ${JSON.stringify(calls)}.map((call) => chrome.i18n.getMessage(...call))`;
    // The page has no `chrome.i18n` until it has loaded.
    for (;;) {
      const { result } = await send("Runtime.evaluate", { expression, returnByValue: true }, sessionId);
      if (result.value) {
        return result.value;
      }
      await setTimeout(50);
    }
  } finally {
    await Promise.race([send("Browser.close"), exit]);
    await exit;
  }
}

const catalogues = await receive();
/** @type {Record<string, Record<string, unknown>>} */
const extension = { "manifest.json": { manifest_version: 3, name: "Test", version: "1", default_locale: "en" }, "page.html": {} };
catalogues.forEach(({ files }, index) => {
  for (const [path, text] of Object.entries(files)) {
    for (const [name, message] of Object.entries(JSON.parse(text))) {
      (extension[path] ??= {})[`c${index}_${name}`] = message;
    }
  }
});
const asked = catalogues.map(({ queries, settings }, index) =>
  queries.map(({ key, locale, arguments: given }) => {
    /** @type {[string, string[]]} */
    const call = [`c${index}_${key}`, settings.positions.map((/** @type {string} */ name) => given[name])];
    return { locale, call, answer: "" };
  }),
);
const folder = mkdtempSync(join(tmpdir(), "dictum-chrome-"));
try {
  for (const [path, content] of Object.entries(extension)) {
    mkdirSync(dirname(join(folder, "extension", path)), { recursive: true });
    writeFileSync(join(folder, "extension", path), JSON.stringify(content));
  }
  for (const locale of new Set(asked.flat().map((query) => query.locale))) {
    const own = asked.flat().filter((query) => query.locale === locale);
    const answers = await getMessages(folder, locale, own.map((query) => query.call));
    own.forEach((query, index) => (query.answer = answers[index]));
  }
} finally {
  rmSync(folder, { recursive: true, maxRetries: 5 });
}
process.stdout.write(JSON.stringify(asked.map((queries) => queries.map((query) => query.answer))));
