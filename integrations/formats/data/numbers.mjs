// Writes the `.tsv` tables beside this file from Unicode's CLDR, whose terms are in `LICENSE`:
//
//     npm install --prefix FOLDER cldr-core@48.2.0 cldr-numbers-full@48.2.0 cldr-units-full@48.2.0
//     node numbers.mjs FOLDER/node_modules
//
// A line `@de` starts a locale. Each row then has a name and three cells: short, long and narrow for a unit; short, long
// and money for a power of ten. An empty cell is inherited, and `=` is the same as the first. A cell has the template
// for `other` (see `src/template.rs`), then `|`, a category's first letter and a template for each that differs.

import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/**
 * @typedef {Record<string, string>} Patterns
 * @typedef {Map<string, string[]>} Rows
 */

const MODULES = process.argv[2];
const LETTERS = { zero: "z", one: "o", two: "t", few: "f", many: "m", 1: "1" };
/** The kinds of unit that ICU4X has names for. */
const IN_ICU4X = ["area", "duration", "length", "mass", "volume"];
/** Units that are another where a locale has no name for them. The packages leave these out. */
const ALIASES = new Map([
  ["energy-foodcalorie", "energy-kilocalorie"],
  ["graphics-dot", "graphics-pixel"],
  ["graphics-dot-per-centimeter", "graphics-pixel-per-centimeter"],
  ["graphics-dot-per-inch", "graphics-pixel-per-inch"],
]);
const COMMON = /^(digital-|speed-.*-per-|consumption-|temperature-(celsius|fahrenheit)$|angle-degree$|concentr-percent$)/;

/**
 * @param {string} path
 * @returns {any}
 */
const read = (path) => JSON.parse(readFileSync(join(MODULES, path), "utf8"));

const likely = read("cldr-core/supplemental/likelySubtags.json").supplemental.likelySubtags;
const parents = read("cldr-core/supplemental/parentLocales.json").supplemental.parentLocales.parentLocale;
const coverage = read("cldr-core/coverageLevels.json").effectiveCoverageLevels;
const all = readdirSync(join(MODULES, "cldr-units-full/main"));

/** @param {string} tag */
const usualScript = (tag) => (likely[tag] ?? likely[tag.split("-")[0]])?.split("-")[1];

/**
 * A tag as ICU4X's fallback spells it, which is without a script that the rest implies.
 * @param {string} tag
 */
function spelled(tag) {
  const [language, script, ...rest] = tag.split("-");
  const bare = [language, ...rest].join("-");
  return script?.length === 4 && usualScript(bare) === script ? bare : tag;
}

/**
 * @param {string} tag
 * @returns {string}
 */
function parent(tag) {
  const subtags = tag.split("-");
  const isOtherScript = subtags.length === 2 && subtags[1].length === 4 && spelled(tag) === tag;
  const next = parents[tag] ?? (subtags.length === 1 || isOtherScript ? "und" : subtags.slice(0, -1).join("-"));
  return next === "und" || locales.includes(next) ? next : parent(next);
}

const locales = all.filter((tag) => tag === "und" || (tag in coverage && !(/^\w+-\w{4}$/.test(tag) && spelled(tag) !== tag)));

/** @param {string} text */
const escaped = (text) => text.replace(/[\\#¤%‰_;|=-]/g, "\\$&");

/** @param {string} pattern */
const unitTemplate = (pattern) => escaped(pattern).replace("{0}", "#").replace("{1}", "¤");

/** @param {string} pattern */
const numberTemplate = (pattern) =>
  pattern.replace(/'([^']*)'|0|[^¤;-]/gu, (found, quoted) => (found === "0" ? "#" : escaped(quoted ?? found)));

/**
 * The form for `other`, then each that differs from it.
 * @param {Patterns | undefined} patterns
 * @param {string} prefix
 * @param {(pattern: string) => string} template
 */
function forms(patterns, prefix, template) {
  const other = patterns?.[`${prefix}other`];
  if (!patterns || other === undefined) return "";
  const own = Object.entries(LETTERS).filter(([count]) => (patterns[prefix + count] ?? other) !== other);
  return [template(other), ...own.map(([count, letter]) => letter + template(patterns[prefix + count]))].join("|");
}

/**
 * @param {string} tag
 * @param {boolean} common
 * @returns {Rows}
 */
function units(tag, common) {
  const { long, short, narrow } = read(`cldr-units-full/main/${tag}/units.json`).main[tag].units;
  const widths = [short, long, narrow];
  const rows = new Map(common ? [["per", widths.map((it) => unitTemplate(it.per.compoundUnitPattern))]] : []);
  for (const key of new Set([...Object.keys(short).filter((key) => /^[a-z]+-/.test(key)), ...ALIASES.keys()])) {
    const [, kind, name] = /^([a-z]+)-(.*)/.exec(key) ?? [];
    if (!IN_ICU4X.includes(kind) && COMMON.test(key) === common) {
      const cell = (/** @type {Patterns} */ patterns) => forms(patterns, "unitPattern-count-", unitTemplate);
      rows.set(name, widths.map((it) => cell(it[key]) || cell(it[ALIASES.get(key) ?? key])));
    }
    if (common) {
      rows.set(`per-${name}`, widths.map((it) => unitTemplate(it[key]?.perUnitPattern ?? "")));
    }
  }
  return rows;
}

/**
 * @param {string} tag
 * @returns {Rows}
 */
function compact(tag) {
  const numbers = read(`cldr-numbers-full/main/${tag}/numbers.json`).main[tag].numbers;
  const system = (/** @type {string} */ kind) => numbers[`${kind}Formats-numberSystem-${numbers.defaultNumberingSystem}`];
  const money = system("currency").short ?? numbers["currencyFormats-numberSystem-latn"].short;
  const columns = [system("decimal").short.decimalFormat, system("decimal").long.decimalFormat, money.standard];
  const cells = (/** @type {number} */ zeros) => columns.map((it) => forms(it, `1${"0".repeat(zeros)}-count-`, numberTemplate));
  return new Map(Array.from({ length: 17 }, (_, index) => [String(index + 3), cells(index + 3)]));
}

/**
 * @param {string} file
 * @param {(tag: string) => Rows} rowsOf
 */
function write(file, rowsOf) {
  const tables = new Map(locales.map((tag) => [tag, rowsOf(tag)]));
  let text = "";
  for (const [tag, rows] of tables) {
    const inherited = tag === "und" ? undefined : tables.get(parent(tag));
    const lines = [...rows].map(([name, cells]) => {
      const own = cells.map((cell, at) => (cell === inherited?.get(name)?.[at] ? "" : at && cell && cell === cells[0] ? "=" : cell));
      return [name, ...own].join("\t").replace(/\t+$/, "");
    });
    const kept = lines.filter((line) => line.includes("\t"));
    text += kept.length ? `@${spelled(tag)}\n${kept.join("\n")}\n` : "";
  }
  writeFileSync(new URL(file, import.meta.url), text);
}

write("compact.tsv", compact);
write("common-units.tsv", (tag) => units(tag, true));
write("rare-units.tsv", (tag) => units(tag, false));
