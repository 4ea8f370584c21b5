//! The report for a person.

use std::collections::BTreeMap;
use std::fmt::Write;

use dictum_authoring::{Call, Coverage};
use dictum_compiler::base::{Colour, Diagnostic, Level, report};

use crate::output::counted;

/// How many warnings or pieces of advice with one code are shown, unless all are asked for.
const MOST_OF_A_KIND: usize = 10;

/// How much is said of translations that are missing.
#[derive(Clone, Copy, PartialEq)]
pub enum Missing {
    Counted,
    Listed,
    InFull,
}

pub fn diagnostics(calls: &[Call], missing: Missing) -> String {
    let mut out = String::new();
    for call in calls {
        let mut own = if missing == Missing::Listed { list_of_missing(call) } else { String::new() };
        own += &reports(call, missing);
        if calls.len() > 1 && !own.is_empty() {
            let _ = writeln!(out, "In the content of {}:\n", call.location);
        }
        out += &own;
    }
    if missing == Missing::Counted && calls.iter().flat_map(|call| &call.session.diagnostics).any(is_missing) {
        out += "Missing translations are counted below. List them with `--locale` or `--verbose`.\n\n";
    }
    out
}

fn is_missing(diagnostic: &Diagnostic) -> bool {
    diagnostic.level == Level::Missing
}

/// A line for each missing translation.
fn list_of_missing(call: &Call) -> String {
    let mut out = String::new();
    for Diagnostic { locale, key, .. } in call.session.diagnostics.iter().filter(|it| is_missing(it)) {
        let (locale, key) = (locale.as_deref().unwrap_or_default(), key.as_deref().unwrap_or_default());
        let _ = writeln!(out, "missing in {locale}: `{}`", key.escape_debug());
    }
    if !out.is_empty() {
        out.push('\n');
    }
    out
}

/// Each diagnostic with its excerpt. Unless all are asked for, the milder ones stop at a few of each kind.
fn reports(call: &Call, missing: Missing) -> String {
    let shows_all = missing == Missing::InFull;
    let (mut out, mut counts) = (String::new(), BTreeMap::new());
    // Errors come last, where the eye is.
    for it in call.session.diagnostics.iter().rev().filter(|it| shows_all || !is_missing(it)) {
        let count = counts.entry((it.level, it.code.name())).or_insert(0);
        *count += usize::from(it.level > Level::Broken && !shows_all);
        if *count <= MOST_OF_A_KIND {
            let _ = writeln!(out, "{}\n", report::render(it, &call.session.sources, Colour::Ansi));
        }
    }
    for ((_, code), count) in counts.into_iter().filter(|(_, count)| *count > MOST_OF_A_KIND) {
        let _ = writeln!(out, "And {} more of `{code}`. Show them with `--verbose`.\n", count - MOST_OF_A_KIND);
    }
    out
}

pub fn table(coverage: &BTreeMap<&str, Coverage>) -> String {
    let mut out = format!("{:<14} {:>10} {:>8} {:>7} {:>9}\n", "locale", "translated", "missing", "broken", "coverage");
    for (tag, Coverage { translated, missing, broken }) in coverage {
        let percent = (100 * translated).checked_div(translated + missing + broken).unwrap_or(100);
        let _ = writeln!(out, "{tag:<14} {translated:>10} {missing:>8} {broken:>7} {percent:>8}%");
    }
    out
}

pub fn totals(errors: usize, warnings: usize, advice: usize) -> String {
    let advice = if advice > 0 { format!(", {} of advice", counted(advice, "piece")) } else { String::new() };
    format!("{}, {}{advice}", counted(errors, "error"), counted(warnings, "warning"))
}
