// Writes `quotes.tsv` beside this file from Unicode's CLDR, whose terms are in `LICENSE`:
//
//     npm install --prefix FOLDER cldr-misc-full@48.2.0
//     node quotes.mjs FOLDER/node_modules
//
// A row has the two outer quotation marks and the two inner ones, a tab, and the locales that use them.

import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const MAIN = join(process.argv[2], "cldr-misc-full", "main");
const NAMES = ["quotationStart", "quotationEnd", "alternateQuotationStart", "alternateQuotationEnd"];

/** @type {Map<string, string[]>} */
const rows = new Map();
for (const locale of readdirSync(MAIN).sort()) {
  const { delimiters } = JSON.parse(readFileSync(join(MAIN, locale, "delimiters.json"), "utf8")).main[locale];
  const marks = NAMES.map((name) => delimiters[name]).join("");
  rows.set(marks, [...(rows.get(marks) ?? []), locale]);
}
const lines = [...rows].map(([marks, locales]) => `${marks}\t${locales.join(" ")}\n`);
writeFileSync(new URL("quotes.tsv", import.meta.url), lines.join(""));
