//! What formats can tell of a file before the layout is known.

use super::{FORMATS, READER, owner};
use crate::base::{Diagnostic, Value};
use crate::locale::Tag;

#[derive(Default)]
pub struct Facts {
    /// Its name says that it is content, so even a page or a script is read at once.
    pub is_marked: bool,
    /// It configures a library, and is no content.
    pub is_configuration: bool,
    /// It is a catalogue of this locale, whatever its path says.
    pub locale: Option<Tag>,
    /// Its keys are source text, so the default locale needs no catalogue of its own.
    pub keys_are_source: bool,
    /// It is a catalogue of the default locale, whatever its path says.
    pub is_template: bool,
    /// The name of a folder that stands for the default locale, if its path has one.
    pub source_folder: Option<&'static str>,
    /// It is a catalogue of the default locale if its name has no other. Translations add this and their locale to it.
    pub source_separator: Option<&'static str>,
    /// Its library spells locales in paths as `pt_BR`.
    pub prefers_underscores: bool,
    /// It holds every locale, and its keys lie at the root and not under its name.
    pub is_root: bool,
    /// The entries that hold a locale's content, by index. If there are any, nothing else in it is content.
    pub roots: Vec<(usize, Tag)>,
    /// What is to be reported of it as a whole.
    pub problems: Vec<Diagnostic>,
    /// It is a dictionary that names its own key, of the format with this name.
    pub dictionary: Option<(&'static str, Certainty)>,
    /// It is a dictionary for this locale alone.
    pub dictionary_locale: Option<Tag>,
    pub special_name: Option<SpecialName>,
    /// To the format with this name it is a catalogue of this locale, even if no file of the default locale is named like it.
    pub locale_for: Option<(&'static str, Tag)>,
}

/// A name of a file that has a meaning in only one format.
#[derive(Clone, Copy)]
pub struct SpecialName {
    pub format: &'static str,
    /// Whether the name shows that format. If not, the `format` option must.
    pub is_sure: bool,
    /// The file's namespace, if that stands for the root.
    pub root: Option<&'static str>,
    /// From its path and all that its pattern matches, the paths that it stands for: one for each of its locales.
    pub spread: fn(&str, &[String]) -> Vec<String>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Certainty {
    Sure,
    /// Unless it lies where a catalogue would.
    Likely,
}

impl Facts {
    pub fn of(path: &str, value: Option<&Value>) -> Self {
        let mut facts = Self::default();
        match READER.file_type(path).and_then(owner) {
            Some(only) => only.recognise(path, value, &mut facts),
            None => FORMATS.iter().for_each(|format| format.recognise(path, value, &mut facts)),
        }
        facts
    }
}

/// A file's name without its extension, nor a format's mark before that.
pub fn stem(path: &str) -> &str {
    let name = path.rsplit('/').next().unwrap_or(path);
    let name = name.rsplit_once('.').map_or(name, |(name, _)| name);
    let is_mark =
        |word: &str| FORMATS.iter().filter_map(|format| format.name_mark()).any(|mark| mark.eq_ignore_ascii_case(word));
    name.rsplit_once('.').filter(|(_, word)| is_mark(word)).map_or(name, |(name, _)| name)
}
