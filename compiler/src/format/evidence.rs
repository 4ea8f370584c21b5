//! What source content shows of its format.

use super::shared::braces;
use super::{FORMATS, File, FileKind, Format, is_locale_table};
use crate::base::{Data, Entry, Span, Value};
use crate::locale::{SourceLocale, Tag};
use crate::message::{Key, Triggers};

/// One piece of source content.
#[derive(Clone, Copy)]
pub enum Sample<'a> {
    /// A file's path, in lower case.
    Path(&'a str),
    Entry(&'a Entry),
    Text(&'a str),
}

/// What a sample says for a format.
#[derive(Clone, Copy, PartialEq)]
pub enum Sign {
    /// Only as much as this habit would.
    Habit(Habit),
    /// No other format has this syntax. Sure signs of two formats are a conflict.
    Sure,
    /// Sure, and it accounts for all of its string, which no later format is shown.
    Exclusive,
    /// Sure, and it overrules the signs of other formats.
    Decisive,
}

/// Something that several formats have, and that counts only together with the rest.
#[derive(Clone, Copy, PartialEq)]
pub enum Habit {
    /// `{name}`.
    Braces,
    /// `{{name}}`.
    DoubleBraces,
    /// `$name` or `${name}`.
    Dollar,
    /// `$name`. `${name}` alone says less, as it is also a dollar sign before an argument in braces.
    BareDollar,
    /// A table of plural categories.
    PluralTable,
    /// A key with `_other` beside one with `_one`, or with `_plural` beside one without.
    PluralSuffix,
    /// A word of a format's own in the name of a file.
    NameMark,
    /// `<0>`.
    NumberedTag,
}

/// A format's bid for content without sure signs. The strongest wins, and a tie is a conflict.
pub struct Claim {
    pub strength: Strength,
    /// The habit that it rests on.
    pub at: Span,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Strength {
    Weak,
    Fair,
    Strong,
}

#[derive(Default)]
pub struct Evidence {
    /// Whether the content is a plain dictionary, and not catalogues.
    pub is_of_dictionary: bool,
    /// The first sure sign of each format, in the order they were seen.
    pub signs: Vec<(&'static dyn Format, Sign, Span)>,
    habits: Vec<Tally>,
}

struct Tally {
    habit: Habit,
    first: Span,
    count: usize,
}

impl Evidence {
    /// Looks at the source text of some files, which are all catalogues or all plain dictionaries.
    pub fn gather(files: &[&File], source: &SourceLocale) -> Self {
        let is_of_dictionary = files.iter().any(|file| file.kind == FileKind::Plain);
        let mut evidence = Self { is_of_dictionary, ..Self::default() };
        for file in files.iter().filter(|file| !file.file_type.is_page()) {
            evidence.show(Sample::Path(&file.path.to_ascii_lowercase()), file.start());
            evidence.value(file.content(), is_of_dictionary.then_some(source));
        }
        evidence
    }

    /// Where a habit was first seen.
    pub fn first(&self, habit: Habit) -> Option<Span> {
        self.habits.iter().find(|tally| tally.habit == habit).map(|tally| tally.first)
    }

    pub fn count(&self, habit: Habit) -> usize {
        self.habits.iter().find(|tally| tally.habit == habit).map_or(0, |tally| tally.count)
    }

    /// The first key such as `item_other`. Failing that, the first tag such as `<0>`, if the content has no `{name}`.
    pub fn suffix_style(&self) -> Option<Span> {
        self.first(Habit::PluralSuffix).or(self.first(Habit::NumberedTag).filter(|_| self.count(Habit::Braces) == 0))
    }

    fn note(&mut self, habit: Habit, span: Span) {
        match self.habits.iter_mut().find(|tally| tally.habit == habit) {
            Some(tally) => tally.count += 1,
            None => self.habits.push(Tally { habit, first: span, count: 1 }),
        }
    }

    /// Shows a sample to each format. Gives `true` if one has accounted for all of it.
    fn show(&mut self, sample: Sample<'_>, span: Span) -> bool {
        for format in FORMATS {
            match format.sign(sample) {
                None => {}
                Some(Sign::Habit(habit)) => self.note(habit, span),
                Some(sign) => {
                    if !self.signs.iter().any(|(known, ..)| known.name() == format.name()) {
                        self.signs.push((*format, sign, span));
                    }
                    if sign == Sign::Exclusive {
                        return true;
                    }
                }
            }
        }
        false
    }

    /// `tables` is set where a table may be one of translations, of which only that locale's side counts.
    fn value(&mut self, value: &Value, tables: Option<&SourceLocale>) {
        match &value.data {
            Data::Text(text) if !is_prose(text) => self.text(text, value.span),
            Data::List(items) => items.iter().for_each(|item| self.value(item, tables)),
            // A node says itself how its text is read.
            Data::Map(_)
                if matches!(value.get("nodeType").and_then(Value::as_str), Some("insertion" | "plural" | "file")) => {}
            Data::Map(entries) if let Some(source) = tables.filter(|source| is_locale_table(value, source)) => {
                let is_source = |entry: &&Entry| Tag::parse(&entry.key).is_some_and(|tag| source.is_named_by(&tag));
                entries.iter().filter(is_source).for_each(|entry| self.value(&entry.value, None));
            }
            Data::Map(entries) => {
                let are_categories = || entries.iter().all(|entry| Key::category(&entry.key).is_some());
                if tables.is_none() && entries.len() > 1 && are_categories() && value.get("other").is_some() {
                    self.note(Habit::PluralTable, value.span);
                }
                for entry in entries {
                    if self.count(Habit::PluralSuffix) == 0 && has_plural_suffix(&entry.key, entries) {
                        self.note(Habit::PluralSuffix, entry.span);
                    }
                    self.show(Sample::Entry(entry), entry.span);
                    if !entry.key.starts_with('@') {
                        self.value(&entry.value, tables);
                    }
                }
            }
            _ => {}
        }
    }

    fn text(&mut self, text: &str, span: Span) {
        if self.show(Sample::Text(text), span) {
            return;
        }
        if text.contains("<0>") || text.contains("<1>") {
            self.note(Habit::NumberedTag, span);
        }
        for brace in braces(text) {
            if brace.is_doubled() && brace.after.starts_with("}}") && !brace.inside.is_empty() {
                self.note(Habit::DoubleBraces, span);
            } else if brace.holds_name() && !brace.before.ends_with('%') && !brace.before.ends_with("@:") {
                self.note(if brace.before.ends_with('$') { Habit::Dollar } else { Habit::Braces }, span);
            }
        }
        // `$5` is a price, `$HOME` a variable of the shell and `$t(` a call.
        let is_name = |after: &str| after.starts_with(|c: char| c.is_ascii_lowercase()) && !after.starts_with("t(");
        if text.split('$').skip(1).any(is_name) {
            self.note(Habit::Dollar, span);
            self.note(Habit::BareDollar, span);
        }
    }
}

fn has_plural_suffix(key: &str, siblings: &[Entry]) -> bool {
    let has = |base: &str, suffix: &str| siblings.iter().any(|sibling| sibling.key.strip_prefix(base) == Some(suffix));
    key.strip_suffix("_other").is_some_and(|base| has(base, "_one"))
        || key.strip_suffix("_plural").is_some_and(|base| has(base, ""))
}

/// Whether text is only words and sentence marks, which are syntax in no format.
pub(super) fn is_prose(text: &str) -> bool {
    static SYMBOLS: Triggers = Triggers::new(b"\"#$%&'()*+/:;<=>@[\\]^_`{|}~");
    SYMBOLS.are_absent(text)
}
