//! Writes translations into PO files, so that `msgfmt --check` takes them.

mod check;
mod homes;
mod splices;
mod text;

pub use homes::{counterparts, homes};

use crate::model::{UNTRANSLATED, is_untranslated};
use crate::syntax::write::{Splicer, Writer};

/// Comments need no check of their own, as those of an entry are among its values.
pub const WRITER: Writer =
    Writer { splicer: Splicer::Together(splices::all), fit: Some(fit), comment_marks: &[], has_aliases: false };

/// gettext has its own mark for untranslated text, an empty `msgstr`, which reads back as the bare mark.
fn fit(text: &str) -> String {
    if text.is_empty() || is_untranslated(text) { UNTRANSLATED } else { text }.to_owned()
}
