//! The strings of a message that lists its own rules, which need not be the same in a translation as in the source.

use std::sync::Arc;

use dictum_compiler::base::Value;
use dictum_compiler::format::Format;
use dictum_compiler::format::write::{Rewrite, Rows};
use dictum_compiler::locale::Locale;
use dictum_compiler::model::UNTRANSLATED;
use dictum_compiler::syntax::write::Step;
use serde_json::Value as Json;

use super::strings::SourceString;

/// What one of those strings knows of its message.
#[derive(Clone)]
pub struct Member {
    /// How many steps at the end of its path lie inside the message.
    depth: usize,
    /// If the translation lacks the message: its values, by their paths inside it, with no string translated.
    frame: Option<Frame>,
}

pub type Frame = Arc<Vec<(Vec<Step>, Json)>>;

/// What has to be written before a string, as that alone would mean something else, or nothing.
#[derive(Clone)]
pub struct Setting {
    /// Where the message is.
    pub path: Vec<Step>,
    pub frame: Frame,
}

impl Member {
    /// `path` is the string's own, in the file that gets it.
    pub fn setting(&self, path: &[Step]) -> Option<Setting> {
        Some(Setting { path: path[..path.len() - self.depth].to_vec(), frame: self.frame.clone()? })
    }
}

impl Setting {
    pub fn values(&self) -> impl Iterator<Item = (Vec<Step>, Json)> {
        self.frame.iter().map(|(inner, value)| ([self.path.as_slice(), inner].concat(), value.clone()))
    }
}

/// The strings that take the place of `whole`. `own` is what the translation has for it.
pub fn spread<'a>(
    whole: &SourceString<'a>,
    own: Option<&'a Value>,
    format: &dyn Format,
    locale: &Locale,
) -> Vec<SourceString<'a>> {
    let own = own.filter(|own| !own.is_null());
    // A translation that is one string stays so.
    let rows =
        (own.and_then(Value::as_scalar).is_none()).then(|| format.rows(&Rewrite { source: whole.value, own, locale }));
    let Some(Rows { rows, frame }) = rows.flatten() else { return vec![whole.clone()] };
    let marked = rows.iter().map(|row| (row.path.clone(), format!("{UNTRANSLATED} {}", row.source).into()));
    let frame = own.is_none().then(|| Arc::new([(Vec::new(), frame)].into_iter().chain(marked).collect()));
    let mut strings = Vec::new();
    for row in rows {
        let member = Some(Member { depth: row.path.len(), frame: frame.clone() });
        let mut string = SourceString { text: row.source, member, ..whole.clone() };
        row.path.into_iter().for_each(|step| string.paths.push(step));
        strings.push(string);
    }
    strings
}
