//! [Intlayer](https://intlayer.org)'s dictionaries. Its typed nodes are the content model of every format, so the
//! builder reads them.

mod config;
mod dictionary;
mod elements;
#[cfg(feature = "write")]
mod fill;
#[cfg(feature = "typescript")]
mod locale_names;
#[cfg(feature = "typescript")]
mod package;
mod settings;
#[cfg(feature = "write")]
mod write;

use super::{
    Builder, Certainty, Claim, Evidence, Facts, File, FileKind, Format, FormatOption, Habit, READER, Reading, Setting,
    Strength, stem,
};
use crate::base::Value;
use crate::locale::Tag;
use crate::message::Insertion;
use crate::model::{Dialect, Node, Session};

pub struct Intlayer;

impl Format for Intlayer {
    fn name(&self) -> &'static str {
        "intlayer"
    }

    /// In a dictionary, only an insertion node has arguments.
    fn dialect(&self, setting: &Setting<'_>) -> Dialect {
        if matches!(setting.kind, FileKind::Dictionary(_)) {
            Dialect::Verbatim
        } else {
            Dialect::of(Insertion::DOUBLE_BRACES)
        }
    }

    fn options(&self) -> &'static [FormatOption] {
        const OPTIONS: [FormatOption; 2] = [
            FormatOption { name: config::AUTO_OPTION, check: |name, value| value.flag(name).map(drop) },
            FormatOption { name: elements::OPTION, check: |name, value| value.flag(name).map(drop) },
        ];
        &OPTIONS
    }

    #[cfg(feature = "typescript")]
    fn package(&self) -> Option<&'static dyn crate::syntax::Package> {
        Some(&package::Helpers)
    }

    fn name_mark(&self) -> Option<&'static str> {
        Some("content")
    }

    fn recognise(&self, path: &str, value: Option<&Value>, facts: &mut Facts) {
        let is_marked = path.rsplit_once('.').is_some_and(|(name, _)| name.to_ascii_lowercase().ends_with(".content"));
        facts.is_marked |= is_marked;
        facts.is_configuration |= stem(path) == "intlayer.config";
        let is_data = READER.file_type(path).is_some_and(|file_type| !file_type.is_page() && !file_type.is_script());
        let certainty = match value.filter(|_| is_data || !is_marked) {
            Some(value) => {
                looks_like_dictionary(value).map(|certainty| if is_marked { Certainty::Sure } else { certainty })
            }
            None => is_marked.then_some(Certainty::Sure),
        };
        if let Some(certainty) = certainty {
            facts.dictionary = Some((self.name(), certainty));
        }
        if let Some(locale) = value.and_then(|value| value.get("content").and(value.get("locale"))) {
            facts.dictionary_locale = locale.as_str().and_then(Tag::parse);
        }
    }

    fn configure(&self, session: &mut Session, found: &[&Facts]) {
        if session.options.locales.is_none()
            && session.options.locale.is_none()
            && found.iter().any(|file| file.is_marked)
        {
            config::read_locales(session);
        }
    }

    fn claim(&self, evidence: &Evidence) -> Option<Claim> {
        let at = evidence.first(Habit::DoubleBraces).filter(|_| evidence.is_of_dictionary)?;
        Some(Claim { strength: Strength::Weak, at })
    }

    fn own_files(&self, builder: &mut Builder<'_>, files: &[&File], root: &mut Node) -> Vec<Option<Reading>> {
        dictionary::load_all(builder, files, root)
    }

    #[cfg(feature = "write")]
    fn homes<'a>(&self, search: &super::write::Search<'a>) -> Vec<super::write::Home<'a>> {
        if matches!(search.file.kind, FileKind::Dictionary(_)) { write::homes(search) } else { search.usual_homes() }
    }
}

/// A catalogue may well have messages called `key` and `content`, so those alone are not sure.
fn looks_like_dictionary(value: &Value) -> Option<Certainty> {
    let content = value.entries().iter().find(|entry| entry.key == "content")?;
    value.get("key").filter(|key| !key.is_map())?;
    let has_only_fields = value.entries().iter().all(|entry| dictionary::FIELDS.contains(&entry.key.as_str()));
    Some(if content.value.is_map() && has_only_fields { Certainty::Sure } else { Certainty::Likely })
}
