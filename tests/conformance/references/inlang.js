// Paraglide JS's compiler on what inlang's plugin imports from `<locale>.json`. The base locale is `en`. The plugin is
// called directly, as a project would download it.

import console from "node:console";
import { mkdir, mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { TextEncoder } from "node:util";
import plugin from "@inlang/plugin-message-format";
import { compileCatalog } from "./node_modules/@inlang/paraglide-js/dist/compiler/compile-project.js";
import { serve } from "./serve.js";

/**
 * The module of messages that Paraglide makes of some files.
 * @param {Record<string, string>} texts
 * @returns {Promise<Record<string, (inputs: object, options: object) => string>>}
 */
async function compile(texts) {
  const files = Object.entries(texts).map(([path, text]) => ({
    locale: path.replace(/\.json$/, ""),
    content: new TextEncoder().encode(text),
  }));
  files.sort((a, b) => Number(b.locale === "en") - Number(a.locale === "en"));
  const settings = { baseLocale: "en", locales: files.map((file) => file.locale) };
  /** @type {{ bundles: any[], messages: any[], variants: any[] }} */
  const { bundles, messages, variants } = await /** @type {any} */ (plugin).importFiles({ files, settings });
  const byId = new Map(bundles.map((bundle) => [bundle.id, { ...bundle, messages: [] }]));
  for (const message of messages) {
    byId.get(message.bundleId).messages.push({ ...message, variants: [] });
  }
  for (const variant of variants) {
    const own = (/** @type {any} */ message) => message.locale === variant.messageLocale;
    byId.get(variant.messageBundleId).messages.find(own).variants.push(variant);
  }
  const output = await compileCatalog({
    catalog: { settings, bundles: [...byId.values()] },
    compilerOptions: { outputStructure: "locale-modules", strategy: ["baseLocale"], emitReadme: false },
  });
  const folder = await mkdtemp(join(tmpdir(), "paraglide-"));
  try {
    for (const [name, text] of Object.entries({ ...output, "package.json": '{ "type": "module" }' })) {
      await mkdir(dirname(join(folder, name)), { recursive: true });
      await writeFile(join(folder, name), text);
    }
    return (await import(pathToFileURL(join(folder, "messages.js")).href)).m;
  } finally {
    await rm(folder, { recursive: true });
  }
}

// Paraglide's warnings would land among the answers.
console.log = console.warn = () => {};

await serve(async ({ files }) => {
  const messages = await compile(files);
  return ({ key, locale, arguments: given }) => messages[key](given, { locale });
});
