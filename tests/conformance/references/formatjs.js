// The formatters of FormatJS's command and then `intl-messageformat`, on catalogues called `<locale>.json`.
// `settings.formatters` names the formatter of each locale. A message that a locale lacks is English.

import { createRequire } from "node:module";
import { IntlMessageFormat } from "intl-messageformat";
import { serve } from "./serve.js";

const require = createRequire(import.meta.url);

await serve(({ files, settings }) => {
  /** @type {Record<string, Record<string, string>>} */
  const compiled = {};
  for (const [locale, name] of Object.entries(settings.formatters)) {
    compiled[locale] = require(`@formatjs/cli-lib/src/formatters/${name}`).compile(JSON.parse(files[`${locale}.json`]));
  }
  return ({ key, locale, arguments: given }) => {
    const language = compiled[locale][key] ? locale : "en";
    const values = { ...given };
    for (const tag of settings.tags) {
      values[tag] = (/** @type {string[]} */ children) => children.join("");
    }
    return String(new IntlMessageFormat(compiled[language][key], language).format(values));
  };
});
