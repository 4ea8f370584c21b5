// `intl-messageformat`, on flat catalogues called `<locale>.json`. A message that a locale lacks is English.

import { IntlMessageFormat } from "intl-messageformat";
import { serve } from "./serve.js";

/**
 * Text in ISO 8601 stands for a date. Without an offset it is in UTC, which is the zone that this runs in.
 * @param {unknown} value
 * @returns {any}
 */
function revive(value) {
  return typeof value === "string" && /^\d{4}-\d\d-\d\dT/.test(value) ? new Date(value) : value;
}

await serve(({ files, settings }) => ({ key, locale, arguments: given }) => {
  const own = JSON.parse(files[`${locale}.json`] ?? "{}")[key];
  const [message, language] = own ? [own, locale] : [JSON.parse(files["en.json"])[key], "en"];
  const values = Object.fromEntries(Object.entries(given).map(([name, value]) => [name, revive(value)]));
  // As plain text, a tag is its children.
  for (const tag of settings?.tags ?? []) {
    values[tag] = (/** @type {string[]} */ children) => children.join("");
  }
  return String(new IntlMessageFormat(message, language).format(values));
});
