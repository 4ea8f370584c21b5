//! The report for a person.

use std::collections::BTreeMap;
use std::fmt::Write;

use dictum_authoring::{Call, Coverage};
use dictum_compiler::base::{Colour, Level, report};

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
    let (mut out, mut has_counted) = (String::new(), false);
    for call in calls {
        // Errors come last, where the eye is.
        let (brief, full): (Vec<_>, Vec<_>) = call
            .session
            .diagnostics
            .iter()
            .rev()
            .partition(|it| it.level == Level::Missing && missing != Missing::InFull);
        let mut own = String::new();
        if missing == Missing::Listed && !brief.is_empty() {
            own.extend(
                brief
                    .iter()
                    .rev()
                    .map(|it| {
                        format!(
                            "missing in {}: `{}`\n",
                            it.locale.as_deref().unwrap_or_default(),
                            it.key.as_deref().unwrap_or_default().escape_debug()
                        )
                    })
                    .chain(["\n".to_owned()]),
            );
        }
        has_counted |= missing == Missing::Counted && !brief.is_empty();
        let mut counts = BTreeMap::new();
        for it in full {
            let count = counts.entry((it.level, it.code.name())).or_insert(0);
            *count += usize::from(it.level > Level::Broken && missing != Missing::InFull);
            own.extend(
                (*count <= MOST_OF_A_KIND).then(|| report::render(it, &call.session.sources, Colour::Ansi) + "\n\n"),
            );
        }
        for ((_, code), count) in counts.into_iter().filter(|(_, count)| *count > MOST_OF_A_KIND) {
            let _ = writeln!(own, "And {} more of `{code}`. Show them with `--verbose`.\n", count - MOST_OF_A_KIND);
        }
        out.extend((calls.len() > 1 && !own.is_empty()).then(|| format!("In the content of {}:\n\n", call.location)));
        out += &own;
    }
    if has_counted {
        out += "Missing translations are counted below. List them with `--locale` or `--verbose`.\n\n";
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
    let count = |count: usize, noun: &str| format!("{count} {noun}{}", if count == 1 { "" } else { "s" });
    let advice = if advice > 0 { format!(", {} of advice", count(advice, "piece")) } else { String::new() };
    format!("{}, {}{advice}", count(errors, "error"), count(warnings, "warning"))
}
