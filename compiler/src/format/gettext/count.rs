//! Which placeholder of a plural shows its count: the sole one, unless that is plainly text.

use dictum_runtime::__private::Conversion;

use super::placeholders::Notation;
use crate::base::names;
use crate::format::shared::Specifier;

/// Words in the name of a placeholder that say that it is a number.
const COUNTING: [&str; 8] = ["n", "count", "counter", "num", "total", "amount", "quantity", "cnt"];

pub struct Count {
    /// The placeholder's name or position.
    pub name: String,
    /// Whether it has a name of its own, and only the words around it say that it counts.
    pub is_guessed: bool,
}

pub fn find(notation: &Notation, singular: &str, plural: &str) -> Option<Count> {
    let (of_singular, of_plural) = (notation.placeholders(singular), notation.placeholders(plural));
    let (text, sole) = of_plural.first().map(|it| (plural, it)).or(of_singular.first().map(|it| (singular, it)))?;
    let name = &sole.argument.text;
    if of_singular.iter().chain(&of_plural).any(|other| other.argument.text != *name) {
        return None;
    }
    let words = names::snake(name);
    let says_so = sole.layout.takes_number()
        || words.starts_with("number")
        || words.split('_').any(|word| COUNTING.contains(&word));
    let looks_so = match (of_singular.first(), of_plural.first()) {
        _ if stands_for_a_thing(text, sole) => false,
        _ if !sole.is_named() => sole.layout.conversion == Conversion::Display,
        (Some(one), Some(many)) => {
            next_word(singular, one).zip(next_word(plural, many)).is_some_and(|(one, many)| is_inflected(one, many))
        }
        _ => true,
    };
    (says_so || looks_so).then(|| Count { name: name.clone(), is_guessed: !says_so && sole.is_named() })
}

/// Whether it is in quotes, or ends a phrase after a preposition, as in `Delete the files in {}?`.
fn stands_for_a_thing(text: &str, found: &Specifier<'_>) -> bool {
    const PREPOSITIONS: [&str; 9] = ["in", "from", "to", "into", "on", "at", "by", "with", "for"];
    let (before, after) = (&text[..found.at.start], &text[found.at.end..]);
    let previous = before.trim_end().rsplit(' ').next().unwrap_or_default();
    before.ends_with(['"', '\'', '`', '“', '‘', '«'])
        || (PREPOSITIONS.contains(&previous) && !after.trim_start().starts_with(char::is_alphabetic))
}

fn next_word<'t>(text: &'t str, found: &Specifier<'_>) -> Option<&'t str> {
    text[found.at.end..].split(|c: char| !c.is_alphabetic()).find(|word| !word.is_empty())
}

/// As `days` is from `day`, and `entries` from `entry`.
fn is_inflected(one: &str, many: &str) -> bool {
    one != many
        && one.len() > 2
        && many.ends_with('s')
        && many.starts_with(&one[..one.floor_char_boundary(one.len() - 1)])
}
