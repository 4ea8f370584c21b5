//! The keys and modifiers of links.

use crate::message::{self, Part, Parts};

/// A path with dots in the place of its brackets: `list[0]` and `table['key']`.
pub fn dotted(path: &str) -> String {
    let steps = path.split(['[', ']']).filter(|step| !step.is_empty()).map(|step| step.trim_matches(['\'', '"']));
    steps.map(|step| step.strip_prefix('.').unwrap_or(step)).collect::<Vec<_>>().join(".")
}

/// To the library, a link that gives no text leads nowhere.
pub fn show_key_if_empty(parts: &mut Parts, key: &str) {
    if let [Part::Select(select)] = &mut parts[..] {
        select.cases.iter_mut().for_each(|(_, form)| show_key_if_empty(form, key));
    } else if parts.iter().all(is_empty) {
        *parts = vec![Part::Text(key.to_owned())];
    }
}

fn is_empty(part: &Part) -> bool {
    matches!(part, Part::Literal(text) if text.is_empty())
}

/// The library's own modifiers.
#[derive(Clone, Copy)]
pub enum Case {
    Upper,
    Lower,
    Capitalize,
}

impl Case {
    pub fn named(name: &str) -> Option<Self> {
        match name {
            "upper" => Some(Self::Upper),
            "lower" => Some(Self::Lower),
            "capitalize" => Some(Self::Capitalize),
            _ => None,
        }
    }

    /// Changes the text of some parts. Gives `false` if it should change an inserted value too, which it cannot.
    pub fn apply(self, parts: &mut [Part]) -> bool {
        let change = match self {
            Self::Upper => str::to_uppercase,
            Self::Lower => str::to_lowercase,
            Self::Capitalize => return capitalize(parts),
        };
        let mut is_whole = true;
        message::rewrite(parts, &mut |part| match part {
            Part::Text(text) | Part::Literal(text) => *text = change(text),
            _ => is_whole &= !has_unknown_letters(part),
        });
        is_whole
    }
}

fn capitalize(parts: &mut [Part]) -> bool {
    match parts.iter_mut().find(|part| !is_empty(part)) {
        Some(Part::Text(text) | Part::Literal(text)) => {
            let first = ..text.ceil_char_boundary(1);
            text.replace_range(first, &text[first].to_uppercase());
            true
        }
        Some(Part::Select(select)) => {
            let mut is_whole = true;
            select.cases.iter_mut().for_each(|(_, form)| is_whole &= capitalize(form));
            is_whole
        }
        other => other.is_none_or(|part| !has_unknown_letters(part)),
    }
}

fn has_unknown_letters(part: &Part) -> bool {
    match part {
        Part::Insert(name) => !matches!(&*name.text, "n" | "count"),
        part => matches!(part, Part::Piped(_)),
    }
}
