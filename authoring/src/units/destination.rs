//! Where a translation is written.

use dictum_compiler::base::{Value, paths};
use dictum_compiler::format::Naming;
use dictum_compiler::format::write::Definition;
use dictum_compiler::syntax::write::Step;
use serde_json::Value as Json;

use super::rows::Setting;
use crate::{Call, Tag};

/// A value in a content file.
#[derive(Clone)]
pub struct Entrance {
    /// From the package's folder.
    pub file: String,
    pub path: Vec<Step>,
    pub setting: Option<Setting>,
    /// Each is written with a new text that mentions it.
    pub definitions: Vec<Definition>,
    /// The `$schema` that the file starts with, if it is yet to be made.
    pub schema: Option<String>,
}

impl Entrance {
    /// The fields that would say whose file it is, if that is a dictionary yet to be made.
    pub fn owner(&self) -> Vec<&(String, Json)> {
        let Some(Step::Payload { header, .. }) = self.path.first() else { return Vec::new() };
        header.iter().filter(|(name, _)| matches!(name.as_str(), "key" | "locale" | "item" | "variant")).collect()
    }
}

#[derive(Clone)]
pub enum Destination {
    Value(Entrance),
    /// The whole of a file that a `file` node reads, with that node and the path that it is to give if there is none yet.
    Included {
        file: String,
        node: Option<(Entrance, String)>,
    },
}

impl Destination {
    /// The file that gets the text.
    pub fn file(&self) -> &str {
        match self {
            Self::Value(Entrance { file, .. }) | Self::Included { file, .. } => file,
        }
    }

    /// For the translation of a `file` node, which is to be at `node`. `written` is the path that is there, and `model`
    /// the source's file.
    pub fn included(
        call: &Call,
        node: Entrance,
        written: Option<&Value>,
        model: &str,
        tag: &Tag,
    ) -> Result<Self, String> {
        let session = &call.session;
        if let Some((path, span)) = written.and_then(|value| Some((value.as_str()?, value.span))) {
            return Ok(Self::Included { file: session.locate(path, span).map_err(|error| error.problem)?, node: None });
        }
        let file = translated_path(model, call.source_locale(), tag);
        let (full, folder) = (session.package.join(&file), session.package.join(&node.file).with_file_name(""));
        if session.fs.exists(&full) {
            return Err(format!(
                "`{file}` exists, and no `file` node of this locale reads it; add one, or move the file"
            ));
        }
        let path = paths::relative(&folder, &full);
        Ok(Self::Included {
            file,
            node: Some((node, if path.starts_with("../") { path } else { format!("./{path}") })),
        })
    }
}

/// `terms.fr.txt` for `terms.en.txt` or `terms.txt`, and `fr/terms.txt` for `en/terms.txt`.
fn translated_path(path: &str, source: &Tag, tag: &Tag) -> String {
    match path.rsplit(['/', '.']).find(|word| Tag::parse(word).as_ref() == Some(source)) {
        Some(word) => Naming::new(path, &[paths::range_within(path, word)]).path(tag.as_str()),
        None => match path.rsplit_once('.').filter(|(_, extension)| !extension.contains('/')) {
            Some((stem, extension)) => format!("{stem}.{tag}.{extension}"),
            None => format!("{path}.{tag}"),
        },
    }
}
