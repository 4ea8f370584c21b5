//! What tools ask of a format to write a translation: which keys it needs, and which file it goes into.

use std::collections::BTreeMap;

use dictum_runtime::__private::Category;

use super::{Facts, File, FileKind, READER};
use crate::base::{Entry, Value, sort};
use crate::locale::{Locale, PluralKind, Tag};
use crate::message::{CATEGORY_NAMES, Key, category_name};
use crate::syntax::FileType;
use crate::syntax::write::{Index, Step};

/// One entry of a plural whose forms are separate entries, on its way into another language.
pub struct Form<'a, 'l> {
    pub entry: &'a Entry,
    /// All the entries of its table, by key.
    pub siblings: &'l BTreeMap<&'a str, &'a Entry>,
    pub kind: PluralKind,
    pub locale: &'l Locale,
}

impl<'a> Form<'a, '_> {
    pub fn sibling(&self, key: &str) -> Option<&'a Entry> {
        self.siblings.get(key).copied()
    }

    /// For an entry whose key is `stem` and then `name`: the keys that take its place, each with the entry to translate
    /// from. All the language's categories take the place of `other`.
    pub fn by_category(&self, stem: &str, name: &str) -> Vec<(String, &'a Entry)> {
        let needed = self.locale.needed_categories(self.kind);
        let has_other = self.sibling(&format!("{stem}other")).is_some();
        match Key::category(name) {
            Some(Key::Any) => {
                let keys = needed.into_iter().map(|category| format!("{stem}{}", category_name(category)));
                keys.map(|key| (key.clone(), self.sibling(&key).unwrap_or(self.entry))).collect()
            }
            // `zero` also stands for 0 itself, in every language.
            Some(Key::Category(category))
                if has_other && (category != Category::Zero || needed.contains(&category)) =>
            {
                Vec::new()
            }
            _ => vec![(self.entry.key.clone(), self.entry)],
        }
    }
}

/// The text of a string, or of the form that serves most counts in a table of plural forms.
pub fn general_form(message: &Value) -> Option<&str> {
    let last = || CATEGORY_NAMES.iter().rev().find_map(|(name, _)| message.get(name));
    message.get("other").or_else(last).unwrap_or(message).as_str()
}

/// One string of the source, on its way into another language.
pub struct Original<'a, 'l> {
    pub files: &'a [File],
    pub file: &'a File,
    /// The string's entry, and the table that has it.
    pub entry: &'a Entry,
    pub table: &'a Value,
    pub locale: &'l Locale,
    /// The value of one of a file's own keys, without a search through them all.
    pub entry_in: &'l dyn Fn(&'a File, &str) -> Option<&'a Value>,
}

/// One string that a translation has for an [`Original`].
pub struct Counterpart<'a> {
    /// From the content of the locale's file.
    pub path: Vec<Step>,
    /// What it is translated from.
    pub source: &'a str,
    /// What its unit's id has after the message's key.
    pub suffix: String,
}

/// A message that lists its own rules in the source or in a translation, on its way into that translation's language.
pub struct Rewrite<'a, 'l> {
    pub source: &'a Value,
    /// What the translation has for it so far. It is never one string.
    pub own: Option<&'a Value>,
    pub locale: &'l Locale,
}

/// The strings of such a message.
pub struct Rows<'a> {
    pub rows: Vec<Row<'a>>,
    /// What a translation that lacks the message starts from, before those strings are written into it.
    pub frame: serde_json::Value,
}

pub struct Row<'a> {
    /// From the message's value.
    pub path: Vec<Step>,
    /// The text to translate.
    pub source: &'a str,
}

/// How a new file ranks, in a format whose files can overlap.
#[derive(Clone, Copy, PartialEq)]
pub enum Precedence {
    /// Below all others, as befits entries that are still to be translated.
    Lowest,
    /// Above the file that it translates, which may be a script with a translation of its own.
    AboveSource,
}

/// A file that can hold a locale's translations of another file's strings.
pub enum Home<'a> {
    /// That file itself, in its tables of translations.
    Inline,
    /// A file for several locales that has the shape of that file, with a translation node for each string.
    Mirror(&'a File),
    /// A file for the one locale, and the steps to its content.
    Existing(&'a File, Vec<Step>),
    /// The same for a file that is yet to be made, by its path or by why it has none.
    New(Result<String, String>, Vec<Step>),
}

/// The question of where in its home a string's translation goes.
pub struct Route<'a> {
    /// Where it would go in a file of the source's shape.
    pub path: Vec<Step>,
    /// The full key of the string's message.
    pub key: &'a str,
    /// The table or list of the source that has the string.
    pub table: &'a Value,
    /// Unless the file is yet to be made.
    pub home: Option<&'a Index<'a>>,
}

/// A value that a file must hold for a name in a translation to mean what it does in the source.
#[derive(Clone)]
pub struct Definition {
    /// How a text uses the name, in lower case.
    pub mention: String,
    pub path: Vec<Step>,
    pub value: serde_json::Value,
}

/// The question of where the `tag` translations of `file` go.
pub struct Search<'a> {
    pub files: &'a [File],
    pub file: &'a File,
    pub tag: &'a Tag,
    pub precedence: Precedence,
}

impl<'a> Search<'a> {
    /// Asks the format that the file belongs to.
    pub fn homes(&self) -> Vec<Home<'a>> {
        let owner = self.file.owner().or(self.file.reading.as_ref().map(|reading| reading.format));
        owner.map_or_else(Vec::new, |format| format.homes(self))
    }

    /// A plain dictionary holds its own translations. Those of a catalogue are in catalogues with the same namespace.
    pub fn usual_homes(&self) -> Vec<Home<'a>> {
        if self.file.kind == FileKind::Plain {
            return vec![Home::Inline];
        }
        let (path, kind) = (self.catalogue_path(), FileKind::Catalogue(self.tag.clone()));
        let mut fellows: Vec<_> =
            self.files.iter().filter(|other| other.kind == kind && other.mount == self.file.mount).collect();
        sort::by_key(&mut fellows, |other| (Ok(&other.path) != path.as_ref(), other.file_type.is_script()));
        let existing = |other: &&'a File| Home::Existing(other, other.root_key().map(Step::key).into_iter().collect());
        let mut homes: Vec<_> = fellows.iter().map(existing).collect();
        if fellows.iter().all(|other| other.file_type.is_script()) {
            homes.push(Home::New(
                path,
                self.file.root_key().map(|_| Step::key(self.tag.as_str())).into_iter().collect(),
            ));
        }
        homes
    }

    /// The path that the catalogue's translation would have, with its locale spelled as the project spells others.
    pub fn catalogue_path(&self) -> Result<String, String> {
        let (File { path, naming, .. }, tag) = (self.file, self.tag);
        let underscored = |tag: &Tag| tag.as_str().replace('-', "_");
        let has_underscores = |other: &File| {
            let locale = other.reading.as_ref().and_then(|reading| reading.locale.as_ref());
            locale.is_some_and(|tag| tag.as_str().contains('-') && other.path.contains(&underscored(tag)))
        };
        let underscores = Facts::of(path, None).prefers_underscores || self.files.iter().any(has_underscores);
        match naming {
            Some(naming) => Ok(as_data(naming.path(&if underscores { underscored(tag) } else { tag.to_string() }))),
            None => {
                Err(format!("the name of `{path}` does not show what its `{tag}` file is called; make an empty one"))
            }
        }
    }
}

/// The steps from a translation node to a locale's side of it.
pub fn side(tag: &Tag) -> [Step; 2] {
    let header = vec![("nodeType".to_owned(), "translation".into())];
    [Step::Payload { key: "translation".to_owned(), header }, Step::key(tag.as_str())]
}

/// A script cannot be rewritten, so what is written for one is JSON.
pub fn as_data(path: String) -> String {
    match path.rsplit_once('.').filter(|_| READER.file_type(&path).is_some_and(FileType::is_script)) {
        Some((stem, _)) => format!("{stem}.json"),
        None => path,
    }
}
