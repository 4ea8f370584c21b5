// i18next, on catalogues called `<locale>.json` or `<locale>/<namespace>.json`. `settings.version` 3 asks for i18next 21
// with its version 3 JSON. Where i18next has no text for a key or an argument, and shows its name, that is an error here.

import current from "i18next";
import old from "i18next-21";
import { serve } from "./serve.js";

/** @param {string} problem */
function refuse(problem) {
  throw new Error(problem);
}

await serve(({ files, settings }) => {
  /** @type {Record<string, Record<string, object>>} */
  const resources = {};
  for (const [path, text] of Object.entries(files)) {
    const [locale, namespace = "translation"] = path.replace(/\.json$/, "").split("/");
    (resources[locale] ??= {})[namespace] = JSON.parse(text);
  }
  /** @type {any} */
  const library = settings.version === 3 ? old : current;
  const instance = library.createInstance();
  instance.init({
    resources,
    fallbackLng: settings.source,
    compatibilityJSON: `v${settings.version}`,
    initAsync: false,
    initImmediate: false,
    interpolation: { escapeValue: false, ...settings.interpolation },
    missingInterpolationHandler: () => refuse("no argument"),
    parseMissingKeyHandler: (/** @type {string} */ _, /** @type {string | undefined} */ fallback) =>
      fallback ?? refuse("no text"),
  });
  return ({ key, locale, arguments: given }) => {
    const [ns, ...rest] = settings.namespaces ? key.split(".") : ["translation", key];
    // Dictum's name for the ordinal forms of `place` is `place_ordinal`.
    const base = rest.join(".").replace(/_ordinal$/, "");
    const ordinal = key.endsWith("_ordinal") ? { ordinal: true } : {};
    return instance.t(base, { ...given, ...ordinal, ns, lng: locale });
  };
});
