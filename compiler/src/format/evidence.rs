//! Tells the format of content from the default locale's text and keys.

use super::{Format, Interpolation, is_locale_table, is_plain, slang};
use crate::base::{Code, Data, Diagnostic, Entry, Result, Span, Value};
use crate::locale::Tag;
use crate::message::{Key, is_identifier};
use crate::model::Modifiers;

#[derive(Clone, Copy, PartialEq)]
enum Clue {
    /// Syntax that only one format has.
    Sure(Format),
    /// `$name`, `{name}` or `{{name}}`, which several formats share.
    Marks(Interpolation),
    /// `$name`. `${name}` alone says less, as it is also a dollar sign before an ICU argument.
    BareDollar,
    /// A table of plural categories.
    PluralMap,
    /// A key with `_other` beside one with `_one`, say.
    PluralSuffix,
    /// `<0>`.
    NumberedTag,
}

/// What has been seen: each clue, where it first was, and how often.
pub struct Evidence<'a> {
    clues: Vec<(Clue, Span, usize)>,
    is_source: &'a dyn Fn(&Tag) -> bool,
}

/// What follows each `{` in a string, up to the next brace or comma, and the character that ends it.
fn braces(text: &str) -> impl Iterator<Item = (usize, &str, &str)> {
    text.match_indices('{').filter_map(|(at, _)| {
        let rest = &text[at + 1..];
        let end = rest.find(['{', '}', ','])?;
        Some((at, rest[..end].trim(), &rest[end..]))
    })
}

pub fn has_icu_syntax(text: &str) -> bool {
    braces(text).any(|(at, name, rest)| {
        let Some(kind) =
            rest.strip_prefix(',').map(str::trim_start).filter(|_| !name.is_empty() && !name.contains([' ', '"']))
        else {
            return false;
        };
        let is = |words: &[&str]| {
            words
                .iter()
                .any(|word| kind.strip_prefix(word).is_some_and(|rest| rest.trim_start().starts_with([',', '}'])))
        };
        is(&["plural", "select", "selectordinal"]) || (is(&["number", "date", "time"]) && !text[..at].ends_with('{'))
    })
}

impl<'a> Evidence<'a> {
    pub fn new(is_source: &'a dyn Fn(&Tag) -> bool) -> Self {
        Self { clues: Vec::new(), is_source }
    }

    fn note(&mut self, clue: Clue, span: Span) {
        match self.clues.iter_mut().find(|(known, ..)| *known == clue) {
            Some((.., count)) => *count += 1,
            None => self.clues.push((clue, span, 1)),
        }
    }

    /// Notes what a file's name says.
    pub fn read_name(&mut self, path: &str, span: Span) {
        let path = path.to_ascii_lowercase();
        if path.ends_with(".arb") {
            self.note(Clue::Sure(Format::Arb), span);
        } else if path.contains(".i18n.") {
            self.note(Clue::PluralMap, span);
        }
    }

    /// Notes what a value holds. In a dictionary, only the default locale's side of each table counts.
    pub fn read(&mut self, value: &Value, in_dictionary: bool) {
        match &value.data {
            Data::Text(text) if !is_plain(text) => self.read_text(text, value.span),
            Data::List(items) => items.iter().for_each(|item| self.read(item, in_dictionary)),
            // A node says itself how its text is read.
            Data::Map(_)
                if matches!(value.get("nodeType").and_then(Value::as_str), Some("insertion" | "plural" | "file")) => {}
            Data::Map(entries) if in_dictionary && is_locale_table(value, self.is_source) => {
                for entry in
                    entries.iter().filter(|entry| Tag::parse(&entry.key).is_some_and(|tag| (self.is_source)(&tag)))
                {
                    self.read(&entry.value, false);
                }
            }
            Data::Map(entries) => {
                if !in_dictionary
                    && entries.len() > 1
                    && entries.iter().all(|entry| Key::category(&entry.key).is_some())
                    && value.get("other").is_some()
                {
                    self.note(Clue::PluralMap, value.span);
                }
                for entry in entries {
                    self.read_key(entry, entries);
                    if !entry.key.starts_with('@') {
                        self.read(&entry.value, in_dictionary);
                    }
                }
            }
            _ => {}
        }
    }

    fn read_key(&mut self, entry: &Entry, siblings: &[Entry]) {
        let has =
            |base: &str, suffix: &str| siblings.iter().any(|sibling| sibling.key.strip_prefix(base) == Some(suffix));
        let key = entry.key.as_str();
        let is_plural = key.strip_suffix("_other").is_some_and(|base| has(base, "_one"))
            || key.strip_suffix("_plural").is_some_and(|base| has(base, ""));
        match key {
            "_version" => self.note(Clue::Sure(Format::RustI18n), entry.span),
            _ if key.starts_with('@') && entry.value.get("placeholders").is_some() => {
                self.note(Clue::Sure(Format::Arb), entry.span)
            }
            _ if is_plural => self.note(Clue::PluralSuffix, entry.span),
            _ if Modifiers::split(key).1.is_some_and(|modifiers| modifiers.are_slang()) => {
                self.note(Clue::Sure(Format::Slang), entry.span)
            }
            _ => {}
        }
    }

    fn read_text(&mut self, text: &str, span: Span) {
        let is_declaration =
            [".input", ".local", ".match"].iter().any(|keyword| text.trim_start().starts_with(keyword));
        let is_mf2 = |(at, inside, _): (usize, &str, &str)| {
            let named = inside.strip_prefix(['$', '/']).is_some_and(|rest| rest.starts_with(char::is_alphabetic));
            let opened = inside
                .strip_prefix('#')
                .is_some_and(|rest| rest.starts_with(char::is_alphabetic) && rest.ends_with('/'));
            (named || opened) && !text[..at].ends_with('{')
        };
        if has_icu_syntax(text) {
            return self.note(Clue::Sure(Format::Icu), span);
        }
        if (is_declaration && text.contains("{{")) || braces(text).any(is_mf2) {
            return self.note(Clue::Sure(Format::Mf2), span);
        }
        if text.contains("$t(") {
            self.note(Clue::Sure(Format::I18next), span);
        }
        if text.contains("<0>") || text.contains("<1>") {
            self.note(Clue::NumberedTag, span);
        }
        if text.match_indices("@:").any(|(at, _)| slang::link(&text[at..]).is_some()) {
            self.note(Clue::Sure(Format::Slang), span);
        }
        for (at, inside, rest) in braces(text) {
            let (before, name) = (&text[..at], inside.split([':', '(']).next().unwrap_or_default().trim());
            let clue = match before.as_bytes().last() {
                Some(b'{') if rest.starts_with(',') || inside.starts_with('-') => Clue::Sure(Format::I18next),
                Some(b'{') if rest.starts_with("}}") && !inside.is_empty() => Clue::Marks(Interpolation::DoubleBraces),
                _ if !is_identifier(name) || !rest.starts_with('}') => continue,
                Some(b'%') => Clue::Sure(Format::RustI18n),
                Some(b'$') => Clue::Marks(Interpolation::Dart),
                Some(b':') if before.ends_with("@:") => continue,
                _ => Clue::Marks(Interpolation::Braces),
            };
            self.note(clue, span);
        }
        // `$5` is a price and `$HOME` a variable of the shell.
        if text.match_indices('$').any(|(at, _)| {
            text[at + 1..].starts_with(|c: char| c.is_ascii_lowercase()) && !text[at..].starts_with("$t(")
        }) {
            self.note(Clue::Marks(Interpolation::Dart), span);
            self.note(Clue::BareDollar, span);
        }
    }

    fn find(&self, clue: Clue) -> Option<(Span, usize)> {
        self.clues.iter().find(|(known, ..)| *known == clue).map(|(_, span, count)| (*span, *count))
    }

    fn count(&self, marks: Interpolation) -> usize {
        self.find(Clue::Marks(marks)).map_or(0, |(_, count)| count)
    }

    /// The marks that are used most.
    pub fn interpolation(&self) -> Option<Interpolation> {
        Interpolation::NAMES
            .iter()
            .map(|(_, marks)| *marks)
            .filter(|marks| self.count(*marks) > 0)
            .max_by_key(|marks| self.count(*marks))
    }

    pub fn format(&self, in_dictionary: bool) -> Result<Format> {
        let sure = self
            .clues
            .iter()
            .filter_map(|(clue, span, _)| if let Clue::Sure(format) = clue { Some((*format, *span)) } else { None });
        let has_arb = self.find(Clue::Sure(Format::Arb)).is_some();
        let mut found: Vec<_> = sure.filter(|(format, _)| !(has_arb && *format == Format::Icu)).collect();
        let marks = |marks| self.find(Clue::Marks(marks)).map(|(span, _)| span);
        let (single, double) = (marks(Interpolation::Braces), marks(Interpolation::DoubleBraces));
        let is_dart = self.find(Clue::BareDollar).is_some()
            && self.count(Interpolation::Dart) > self.count(Interpolation::Braces);
        let suggests_i18next =
            self.find(Clue::PluralSuffix).is_some() || (self.find(Clue::NumberedTag).is_some() && single.is_none());
        match (found.as_slice(), double) {
            ([], _) if is_dart && double.is_none() => return Ok(Format::Slang),
            ([], _) if self.find(Clue::PluralMap).is_some() && !suggests_i18next => return Ok(Format::Slang),
            ([], None) => return Ok(if suggests_i18next && single.is_none() { Format::I18next } else { Format::Icu }),
            ([], Some(double)) => {
                let format = if in_dictionary && !suggests_i18next { Format::Intlayer } else { Format::I18next };
                found.push((format, double));
                let outweighed =
                    self.count(Interpolation::Braces) >= self.count(Interpolation::DoubleBraces) && !suggests_i18next;
                found.extend(single.filter(|_| outweighed).map(|single| (Format::Icu, single)));
            }
            ([(Format::Icu, _)], Some(double)) => {
                found.push((if in_dictionary { Format::Intlayer } else { Format::I18next }, double))
            }
            _ => {}
        }
        match found.as_slice() {
            [(first, here), (second, there), ..] if !has_arb => Diagnostic::error(
                Code::UnclearFormat,
                format!("the format of these messages is unclear: this one looks like `{}`", first.name()),
            )
            .at(*here)
            .related(*there, format!("but this one looks like `{}`", second.name()))
            .fix(format!("say which with `format = \"{}\"` or `format = \"{}\"`", first.name(), second.name()))
            .into(),
            _ if has_arb => Ok(Format::Arb),
            _ => Ok(found.first().map_or(Format::Icu, |(format, _)| *format)),
        }
    }
}
