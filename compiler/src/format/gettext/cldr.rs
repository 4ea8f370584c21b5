//! CLDR's plural rule for a locale, as a value of `Plural-Forms`.

use super::plural::Rule;
use crate::locale::Locale;
use crate::locale::cldr::{Relation, RuleOperand};

/// Its forms are those of [`Rule::of_locale`], in that order.
pub fn plural_forms(locale: &Locale) -> String {
    let Rule::Categories(categories) = Rule::of_locale(locale) else { return String::new() };
    let last = categories.len().saturating_sub(1);
    let mut formula = String::new();
    for (form, category) in categories[..last].iter().enumerate() {
        let alternatives = locale.rules().cardinal.0.iter().filter(|(own, _)| own == category).flat_map(|(_, it)| it);
        let alternatives: Vec<_> = alternatives.filter_map(|all| conjunction(all)).collect();
        formula += &format!("{} ? {form} : ", alternatives.join(" || "));
    }
    match formula.as_str() {
        "" => "nplurals=1; plural=0;".to_owned(),
        "n==1 ? 0 : " => "nplurals=2; plural=(n != 1);".to_owned(),
        _ => format!("nplurals={}; plural=({formula}{last});", last + 1),
    }
}

/// `None` if no whole number meets it.
fn conjunction(all: &[Relation]) -> Option<String> {
    let (of_whole, of_fraction): (Vec<_>, Vec<_>) =
        all.iter().partition(|it| matches!(it.operand, RuleOperand::N | RuleOperand::I));
    let holds_for_none = |it: &&Relation| it.ranges.iter().any(|range| range.contains(&0)) != it.negated;
    let tests: Vec<_> = of_whole.into_iter().map(test).collect();
    of_fraction.iter().all(holds_for_none).then(|| if tests.is_empty() { "1".to_owned() } else { tests.join(" && ") })
}

fn test(Relation { modulus, negated, ranges, .. }: &Relation) -> String {
    let n = modulus.map_or("n".to_owned(), |modulus| format!("n%{modulus}"));
    let one = |range: &std::ops::RangeInclusive<u64>| match (range.start(), range.end(), negated) {
        (low, high, false) if low == high => format!("{n}=={low}"),
        (low, high, true) if low == high => format!("{n}!={low}"),
        (0, high, false) => format!("{n}<={high}"),
        (low, high, false) => format!("{n}>={low} && {n}<={high}"),
        (low, high, true) => format!("({n}<{low} || {n}>{high})"),
    };
    match (ranges.iter().map(one).collect::<Vec<_>>(), negated) {
        (tests, false) if tests.len() > 1 => format!("({})", tests.join(" || ")),
        (tests, _) => tests.join(" && "),
    }
}
