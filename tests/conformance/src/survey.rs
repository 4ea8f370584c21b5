//! Prints `compiler/src/locale/changes.txt`: what each locale shows otherwise here than in Node, whose CLDR is older.
//!
//! | Word | What differs |
//! |---|---|
//! | `number` | A plain number, and so whatever has one. No other word about numbers is then listed. |
//! | `money`, `accounting` | Where a currency's code and the sign stand |
//! | `JPY`, `JPY/narrow`, `JPY/name` | A currency's symbols or its name. `*` stands for a great many currencies. |
//! | `liter/short` | A unit that `Intl` takes, at a width |
//! | `list/and/long`, `ago/day/narrow` | A list, or a relative time |
//! | `era`, `month/short`, `weekday/long`, `period`, `zone` | Names in dates |

use std::collections::{BTreeMap, BTreeSet};
use std::process::{Command, Stdio};

use dictum_compiler::locale::{Tag, cldr};
use dictum_compiler::message::style::MeasureUnit;
use serde_json::{Map, Value as Json, json};

use crate::case::{Catalogue, Query};
use crate::ours::Compiled;
use crate::{Result, node};

/// Each line starts with a locale that CLDR covers.
const DATE_PATTERNS: &str = include_str!("../../../integrations/formats/data/dates.txt");

const WIDTHS: [&str; 3] = ["long", "short", "narrow"];
/// One of each plural category, in nearly every language.
const COUNTS: [f64; 7] = [0.0, 1.0, 2.0, 3.0, 11.0, 100.0, 1.5];
const ZONES: &str = "UTC America/New_York America/Chicago America/Los_Angeles America/Sao_Paulo Europe/London \
    Europe/Paris Europe/Athens Europe/Moscow Africa/Lagos Asia/Dubai Asia/Kolkata Asia/Shanghai Asia/Tokyo \
    Australia/Sydney";
const MANY_CURRENCIES: usize = 60;

/// A word of the table, and a format of i18next's with the values that show whether it differs.
struct Probe {
    word: String,
    format: String,
    values: Vec<Json>,
}

fn probe(word: impl Into<String>, format: impl Into<String>, values: impl IntoIterator<Item: Into<Json>>) -> Probe {
    Probe { word: word.into(), format: format.into(), values: values.into_iter().map(Into::into).collect() }
}

fn number_probes(currencies: &[String]) -> Vec<Probe> {
    let money = |code: &str, rest: &str| format!("currency(currency: {code}; {rest})");
    let mut probes = vec![
        probe("number", "number", [-1_234_567.5, 1234.0]),
        probe("money", money("XTS", "currencyDisplay: code"), [12.5, -1_234_567.5]),
        probe("accounting", money("XTS", "currencyDisplay: code; currencySign: accounting"), [12.5, -12.5]),
    ];
    for code in currencies {
        let whole = |display| money(code, &format!("currencyDisplay: {display}; maximumFractionDigits: 0"));
        probes.push(probe(code, whole("symbol"), [5]));
        probes.push(probe(format!("{code}/narrow"), whole("narrowSymbol"), [5]));
        probes.push(probe(format!("{code}/name"), whole("name"), [1, 2, 100]));
    }
    for width in WIDTHS {
        for unit in MeasureUnit::IN_INTL.split(' ') {
            let format = format!("number(style: unit; unit: {unit}; unitDisplay: {width})");
            probes.push(probe(format!("{unit}/{width}"), format, COUNTS));
        }
        for (word, kind) in [("and", "conjunction"), ("or", "disjunction"), ("unit", "unit")] {
            let lists = [vec!["Ada", "Iris"], vec!["Ada", "Bo", "Cy", "Oz"]];
            probes.push(probe(format!("list/{word}/{width}"), format!("list(type: {kind}; style: {width})"), lists));
        }
        for unit in ["second", "minute", "hour", "day", "week", "month", "quarter", "year"] {
            let format = |numeric| format!("relativetime(range: {unit}; style: {width}; numeric: {numeric})");
            let counts = COUNTS[1..].iter().flat_map(|count| [*count, -count]);
            probes.push(probe(format!("ago/{unit}/{width}"), format("always"), counts));
            probes.push(probe(format!("ago/{unit}/{width}"), format("auto"), -2..=2));
        }
    }
    probes
}

fn date_probes() -> Vec<Probe> {
    let at = |month: u8, day: u8, hour: u8| format!("2026-{month:02}-{day:02}T{hour:02}:30:00Z");
    let mut probes = vec![probe("period", "datetime(hour: numeric; hourCycle: h12)", [at(1, 1, 9), at(1, 1, 21)])];
    for width in WIDTHS {
        for rest in ["", "; calendar: gregory"] {
            probes.push(probe("era", format!("datetime(era: {width}; year: numeric{rest})"), [at(1, 1, 9)]));
        }
        // A name may have one form on its own, and others beside a day or a year. Some locales have two calendars.
        for rest in ["", "; day: numeric", "; calendar: gregory", "; day: numeric; year: numeric; calendar: gregory"] {
            let (months, days) = ((1..=12).map(|month| at(month, 1, 9)), (1..=7).map(|day| at(1, day, 9)));
            probes.push(probe(format!("month/{width}"), format!("datetime(month: {width}{rest})"), months));
            probes.push(probe(format!("weekday/{width}"), format!("datetime(weekday: {width}{rest})"), days));
        }
    }
    for (zone, style) in ZONES.split(' ').flat_map(|zone| [(zone, "short"), (zone, "long")]) {
        let format = format!("datetime(hour: numeric; hourCycle: h23; timeZone: {zone}; timeZoneName: {style})");
        probes.push(probe("zone", format, [at(1, 15, 9), at(7, 15, 9)]));
    }
    probes
}

/// The words of the probes that differ in a locale. `argument` is what the reference's script calls the value.
fn differing(locale: &str, probes: &[Probe], script: &str, argument: &str) -> Result<BTreeSet<String>> {
    let (mut messages, mut queries, mut words) = (Map::new(), Vec::new(), Vec::new());
    for (index, Probe { word, format, values }) in probes.iter().enumerate() {
        messages.insert(format!("m{index}"), json!(format!("{{{{{argument}, {format}}}}}")));
        for value in values {
            let arguments = Map::from_iter([(argument.to_owned(), value.clone())]);
            queries.push(Query { key: format!("m{index}"), locale: locale.to_owned(), arguments });
            words.push(word);
        }
    }
    let catalogue = Catalogue {
        files: [(format!("{locale}.json"), json!(messages).to_string())].into(),
        options: format!("format = \"i18next\", default_locale = {locale:?}"),
        queries,
        ..Catalogue::default()
    };
    let (compiled, theirs) = (Compiled::new(&catalogue), node::ask(script, std::slice::from_ref(&catalogue))?);
    let all = catalogue.queries.iter().zip(theirs.concat()).zip(words);
    Ok(all.filter(|((query, theirs), _)| compiled.answer(query) != *theirs).map(|(_, word)| word.clone()).collect())
}

/// Drops the words that another implies.
fn shorten(words: &mut BTreeSet<String>) {
    let is_currency = |word: &str| word.starts_with(|first: char| first.is_ascii_uppercase());
    if words.contains("number") {
        return words.retain(|word| word == "number" || word.starts_with("list/"));
    }
    for mark in ["", "/narrow", "/name"] {
        let is_own = |word: &String| is_currency(word) && word[3..] == *mark;
        if words.iter().filter(|word| is_own(word)).count() > MANY_CURRENCIES {
            words.retain(|word| !is_own(word));
            words.insert(format!("*{mark}"));
        }
    }
}

/// Prints the words of one locale.
pub fn one(locale: &str) -> Result<()> {
    let currencies = node::words("Intl.supportedValuesOf('currency')")?;
    let mut words = differing(locale, &number_probes(&currencies), "intl.js", "n")?;
    shorten(&mut words);
    words.extend(differing(locale, &date_probes(), "dates.js", "d")?);
    println!("{}", Vec::from_iter(words).join(" "));
    Ok(())
}

pub fn run() -> Result<()> {
    let names = DATE_PATTERNS.lines().skip(1).filter_map(|line| line.split('\t').next());
    let names: Vec<_> = names.filter(|name| *name != "und" && !name.contains('/')).collect();
    let locales = node::words(&format!("Intl.NumberFormat.supportedLocalesOf({})", json!(names)))?;
    let mut lines = BTreeMap::new();
    for locale in &locales {
        let lineage = cldr::chain(&Tag::parse(locale).ok_or("Node has a locale that is no tag")?);
        // Formatters are kept for as long as a process lives, and those of every locale would be far too many.
        let output =
            Command::new(std::env::current_exe()?).args(["--survey", locale]).stderr(Stdio::inherit()).output()?;
        if !output.status.success() {
            return Err(format!("the survey of {locale} failed").into());
        }
        lines.entry(lineage[0].clone()).or_insert((lineage, String::from_utf8(output.stdout)?.trim_end().to_owned()));
    }
    println!("# Written by `dictum-conformance --survey`, from {} locales.", locales.len());
    for (name, (lineage, words)) in &lines {
        let inherited = lineage[1..].iter().find_map(|parent| lines.get(parent)).map_or("", |(_, words)| words);
        if words != inherited {
            println!("{name}\t{words}");
        }
    }
    Ok(())
}
