//! Gives a message's text the plural branches of another language, and leaves all the rest as it was written.

use std::ops::Range;

use dictum_runtime::__private::Category;

use super::{CATEGORY_NAMES, Grammar, Key, Part, Select, WrittenCase, walk};
use crate::base::sort;
use crate::locale::{Locale, PluralKind};

/// `text`, which parses to `parts`, with the categories that `locale` needs. A new one is a copy of the fallback branch.
pub fn adapt_plurals(text: &str, parts: &[Part], grammar: &dyn Grammar, locale: &Locale) -> String {
    let mut plurals = Vec::new();
    walk(parts, &mut |part| {
        if let Part::Select(select) = part
            && let (Some(kind), Some(first), Some(last)) =
                (select.mode.plural_kind(), select.written.first(), select.written.last())
        {
            plurals.push(Plural { select, kind, cases: first.label.start..last.end });
        }
    });
    sort::by_key(&mut plurals, |plural| plural.cases.start);
    Adapter { text, grammar, locale, plurals }.range(0..text.len())
}

struct Plural<'a> {
    select: &'a Select,
    kind: PluralKind,
    /// From its first key to the end of its last branch.
    cases: Range<usize>,
}

struct Adapter<'a> {
    text: &'a str,
    grammar: &'a dyn Grammar,
    locale: &'a Locale,
    /// In written order, so an outer one comes before those in its branches.
    plurals: Vec<Plural<'a>>,
}

impl Adapter<'_> {
    fn range(&self, range: Range<usize>) -> String {
        let (mut adapted, mut done) = (String::new(), range.start);
        let first = self.plurals.partition_point(|plural| plural.cases.start < range.start);
        for plural in self.plurals[first..].iter().take_while(|plural| plural.cases.start < range.end) {
            if plural.cases.start >= done {
                adapted.extend([&self.text[done..plural.cases.start], &self.cases(plural)]);
                done = plural.cases.end;
            }
        }
        adapted + &self.text[done..range.end]
    }

    fn cases(&self, Plural { select, kind, cases }: &Plural<'_>) -> String {
        let written = |key: &Key| select.written.iter().find(|case| case.key == *key);
        let Some(fallback) = written(&Key::Any) else { return self.text[cases.clone()].to_owned() };
        let labelled = |label: &str, case: &WrittenCase| label.to_owned() + &self.range(case.label.end..case.end);
        let kept = |case: &WrittenCase| labelled(&self.text[case.label.clone()], case);

        let mut adapted: Vec<_> =
            select.written.iter().filter(|case| matches!(case.key, Key::Compare(..))).map(kept).collect();
        let needed = self.locale.needed_categories(*kind);
        // A grammar may take `=1` for `one`. That branch still cannot serve where `one` is also for 21.
        let is_served = |key: &Key, category: Category| {
            let mut counts = self.locale.everyday_counts(*kind).iter().filter(|(_, own)| *own == category);
            select.has(key) && counts.all(|(count, _)| written(&Key::exact(count)).is_some())
        };
        for (name, category) in CATEGORY_NAMES {
            let key = Key::Category(category);
            // Where a grammar takes `zero` for `=0`, it has a use in every language.
            let stands_for_zero =
                category == Category::Zero && select.has(&Key::exact(0)) && written(&Key::exact(0)).is_none();
            match written(&key) {
                Some(case) if needed.contains(&category) || stands_for_zero => adapted.push(kept(case)),
                None if needed.contains(&category) && category != Category::Other && !is_served(&key, category) => {
                    adapted.push(labelled(&self.grammar.label(name), fallback));
                }
                _ => {}
            }
        }
        adapted.push(kept(fallback));

        let before = &self.text[..fallback.label.start];
        let separator = &before[before.trim_end().len()..];
        adapted.join(if separator.is_empty() { " " } else { separator })
    }
}
