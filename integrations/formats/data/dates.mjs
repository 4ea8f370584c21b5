// Writes `dates.txt`: what ICU4X leaves out of CLDR, which is the patterns of skeletons, and the names of
// quarters and of the periods of the day.
//
//     npm install --prefix FOLDER cldr-core@48.1.0 cldr-dates-full@48.1.0 \
//         cldr-cal-buddhist-full@39.0.0 cldr-cal-persian-full@46.1.0 --legacy-peer-deps
//     node dates.mjs FOLDER/node_modules > dates.txt
//
// `src/date/table.rs` describes the lines.

import { existsSync, readFileSync, readdirSync } from "node:fs";

/** @typedef {Record<string, string>} Entries */

const [packages] = process.argv.slice(2);
const LENGTHS = ["short", "medium", "long", "full"];

/** For each symbol that can be appended to a pattern: its item, and its name among the date fields. */
const APPENDED = {
  G: ["Era", "era"],
  y: ["Year", "year"],
  Q: ["Quarter", "quarter"],
  M: ["Month", "month"],
  E: ["Day-Of-Week", "weekday"],
  d: ["Day", "day"],
  H: ["Hour", "hour"],
  m: ["Minute", "minute"],
  s: ["Second", "second"],
  v: ["Timezone", "zone"],
};

/** @param {string} path */
const read = (path) => JSON.parse(readFileSync(`${packages}/${path}.json`, "utf8"));

/** @param {string} name */
const supplemental = (name) => read(`cldr-core/supplemental/${name}`).supplemental[name];

/** @param {string} source @param {string} tag @param {string} name */
const calendar = (source, tag, name) => read(`${source}/main/${tag}/ca-${name}`).main[tag].dates.calendars[name];

/** A pattern that overrides the digits is an object. @param {any} pattern @returns {string} */
const text = (pattern) => pattern._value ?? pattern;

/** @param {any} data @returns {Entries} */
function skeletons(data) {
  const all = Object.entries(data.dateTimeFormats.availableFormats);
  return Object.fromEntries(all.filter(([key]) => !/[-wW]/.test(key)).map(([key, pattern]) => [key, text(pattern)]));
}

/** @param {string} tag @param {any} data @returns {Entries} */
function entries(tag, data) {
  const found = skeletons(data);
  for (const length of LENGTHS) {
    found[`date.${length}`] = text(data.dateFormats[length]);
    found[`time.${length}`] = text(data.timeFormats[length]);
    found[`join.${length}`] = data["dateTimeFormats-atTime"].standard[length];
  }
  const { fields } = read(`cldr-dates-full/main/${tag}/dateFields`).main[tag].dates;
  for (const [symbol, [item, field]] of Object.entries(APPENDED)) {
    const name = `'${fields[field].displayName.replaceAll("'", "''")}'`;
    found[`add.${symbol}`] = data.dateTimeFormats.appendItems[item].replace("{2}", name);
  }
  for (const [symbol, context] of [["Q", "format"], ["q", "stand-alone"]]) {
    for (const [index, width] of ["abbreviated", "wide", "narrow"].entries()) {
      found[`${symbol}.${index + 3}`] = Object.values(data.quarters[context][width]).join("|");
    }
  }
  return found;
}

const periodRules = read("cldr-core/supplemental/dayPeriods").supplemental.dayPeriodRuleSet;

/** The periods of the day, such as "in the morning". @param {string} tag @param {any} data @returns {Entries} */
function periods(tag, data) {
  const rules = periodRules[tag] ?? periodRules[tag.split("-")[0]] ?? {};
  const hours = Array.from({ length: 24 }, (_, hour) => {
    const holds = (/** @type {string} */ key) => {
      const [from, before] = [rules[key]._from, rules[key]._before].map((time) => parseInt(time));
      return from < before ? from <= hour && hour < before : from <= hour || hour < before;
    };
    return Object.keys(rules).find(holds) ?? (hour < 12 ? "am" : "pm");
  });
  const { format } = data.dayPeriods;
  const keys = [...hours, "noon" in rules && "noon" in format.wide ? "noon" : hours[12]];
  const used = [...new Set(keys)];
  /** @type {Entries} */
  const found = { "B.hours": keys.map((key) => used.indexOf(key)).join("") };
  for (const [index, width] of ["abbreviated", "wide", "narrow"].entries()) {
    const name = (/** @type {string} */ key) => format[width][key] ?? format[width][keys.indexOf(key) < 12 ? "am" : "pm"];
    found[`B.${index + 3}`] = used.map(name).join("|");
  }
  return found;
}

/** @type {Map<string, Entries>} */
const written = new Map();

/** Writes a line, as its difference from the earlier one that is most like it. @param {string} name @param {Entries} own */
function write(name, own) {
  /** @param {Entries} base */
  const difference = (base) =>
    Object.keys(own).sort().filter((key) => own[key] !== base[key]).map((key) => `\t${key}=${own[key]}`).join("");
  let best = difference({});
  for (const [other, base] of written) {
    const isKin = other === "und" || other.split(/[-/]/)[0] === name.split(/[-/]/)[0];
    const line = other + difference(base);
    if (isKin && Object.keys(base).every((key) => key in own) && line.length < best.length) {
      best = line;
    }
  }
  written.set(name, own);
  process.stdout.write(`${name}\t${best}\n`);
}

const [likely, hours, calendars] = ["likelySubtags", "timeData", "calendarPreferenceData"].map(supplemental);
const covered = read("cldr-core/coverageLevels").effectiveCoverageLevels;

/** @param {string} tag @param {string} source The locale whose data it has. */
function locale(tag, source) {
  const { language, region = "001" } = tag === "und" ? { language: tag } : new Intl.Locale(tag).maximize();
  const hour = (hours[`${language}-${region}`] ?? hours[region] ?? hours["001"])._preferred;
  const gregorian = calendar("cldr-dates-full", source, "gregorian");
  const shared = { ...periods(source, gregorian), "hour.": hour };
  write(tag, { ...entries(source, gregorian), ...shared });

  const [usual] = calendars[region] ?? calendars["001"];
  const from = `cldr-cal-${usual}-full`;
  if (usual !== "gregorian" && existsSync(`${packages}/${from}/main/${source}`)) {
    const [own, generic] = [calendar(from, source, usual), calendar("cldr-dates-full", source, "generic")];
    const merged = { ...generic, dateFormats: own.dateFormats, "dateTimeFormats-atTime": gregorian["dateTimeFormats-atTime"] };
    // The package of this calendar is older than these skeletons. They are as CLDR 48 shows them.
    /** @type {Entries} */
    const newer = tag === "th" ? { GyM: "M/G y", GyMd: "d/M/G y", GyMEd: "E ที่ d/M/G y" } : {};
    write(`${tag}/${usual}`, { ...entries(source, merged), ...newer, ...skeletons(own), ...shared });
  }
}

process.stdout.write("# Written by dates.mjs from the Unicode CLDR, under the LICENSE beside it.\n");
const tags = readdirSync(`${packages}/cldr-dates-full/main`).filter((tag) => tag in covered && tag !== "und").sort();
["und", ...tags].forEach((tag) => locale(tag, tag));

// A region can imply a script, as in `zh-TW`.
for (const [tag, full] of Object.entries(likely)) {
  const [language, script] = full.split("-");
  const source = [full, `${language}-${script}`].find((it) => tags.includes(it));
  if (/^(?!und)[a-z]+-[A-Z]{2}$/.test(tag) && !tags.includes(tag) && tags.includes(language) && source) {
    locale(tag, source);
  }
}
