//! GNU gettext's [PO files](https://www.gnu.org/software/gettext/manual/html_node/PO-Files.html).
//!
//! `parser` reads a file's records and `table` makes a value of them. `domains` tells which files belong together, and
//! `catalogue` reads those into the tree of keys.

mod braces;
mod catalogue;
mod cldr;
mod count;
mod domains;
mod formula;
mod header;
mod notation;
mod parser;
mod placeholders;
mod plural;
mod table;
#[cfg(feature = "write")]
mod write;

#[cfg(feature = "write")]
use super::write::{Counterpart, Home, Original, Search};
use super::{Builder, Facts, File, Format, Reading, Setting};
use crate::base::Value;
use crate::model::{Dialect, Node};
use crate::syntax::{FileType, Nature};

pub struct Gettext;

const PO: FileType = FileType {
    name: "gettext",
    extensions: &["po", "pot"],
    nature: Nature::Resource { parse: table::read, encoding: Some(header::declared_charset) },
    #[cfg(feature = "write")]
    writer: Some(&write::WRITER),
};

impl Format for Gettext {
    fn name(&self) -> &'static str {
        "gettext"
    }

    /// For strings that are in no PO file, and so have no msgid to say what their placeholders are.
    fn dialect(&self, _: &Setting<'_>) -> Dialect {
        Dialect::of(placeholders::Unflagged)
    }

    fn file_types(&self) -> &'static [FileType] {
        &[PO]
    }

    fn recognise(&self, path: &str, value: Option<&Value>, facts: &mut Facts) {
        if super::READER.file_type(path).is_some_and(|it| it.name == PO.name) {
            (facts.keys_are_source, facts.is_template) = (true, domains::is_template(path));
            facts.locale = domains::Place::of(path, value).locale;
        }
    }

    fn own_files(&self, builder: &mut Builder<'_>, files: &[&File], root: &mut Node) -> Vec<Option<Reading>> {
        catalogue::read(builder, files, root)
    }

    #[cfg(feature = "write")]
    fn counterparts<'a>(&self, original: &Original<'a, '_>) -> Option<Vec<Counterpart<'a>>> {
        (original.file.file_type.name == PO.name).then(|| write::counterparts(original))
    }

    #[cfg(feature = "write")]
    fn entry_key(&self, key: &str) -> String {
        table::entry_key(key)
    }

    #[cfg(feature = "write")]
    fn homes<'a>(&self, search: &Search<'a>) -> Vec<Home<'a>> {
        if search.file.file_type.name == PO.name { write::homes(search) } else { search.usual_homes() }
    }
}
