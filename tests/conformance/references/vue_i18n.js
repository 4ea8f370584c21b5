// vue-i18n's core, on catalogues called `<locale>.json`. `settings.orders` gives a locale a plural rule of its own, as
// an application would write it. A message that does not compile is an error here.

import { compile, createCoreContext, translate } from "@intlify/core";
import { serve } from "./serve.js";

/**
 * @param {string} locale
 * @param {string[]} order What each form is for: a number or a category.
 * @returns {(count: number, forms: number, usual: (count: number, forms: number) => number) => number}
 */
function rule(locale, order) {
  const rules = new Intl.PluralRules(locale);
  return (count, forms, usual) => {
    const found = [String(count), rules.select(count), "other"].map((name) => order.indexOf(name));
    return forms === order.length ? (found.find((index) => index >= 0) ?? forms - 1) : usual(count, forms);
  };
}

// It warns of the custom compiler, which is only its own with another handler of errors.
globalThis.console.warn = () => {};

await serve(({ files, settings }) => {
  const messages = Object.entries(files).map(([name, text]) => [name.replace(".json", ""), JSON.parse(text)]);
  const rules = Object.entries(settings.orders).map(([locale, order]) => [locale, rule(locale, order)]);
  /** @type {any} */
  const context = createCoreContext({
    fallbackLocale: "en",
    messages: Object.fromEntries(messages),
    pluralRules: Object.fromEntries(rules),
    missingWarn: false,
    fallbackWarn: false,
    warnHtmlMessage: false,
    messageCompiler: (message, options) =>
      compile(message, {
        ...options,
        onError: (error) => {
          throw error;
        },
      }),
  });
  return ({ key, locale, arguments: named }) => {
    const list = Array.from({ length: 10 }, (_, index) => named[index]);
    return String(translate(context, key, named, /** @type {any} */ ({ locale, list })));
  };
});
