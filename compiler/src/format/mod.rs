//! Formats: the conventions of one library for files, keys and messages.
//!
//! Each is a folder or a file here that implements [`Format`], and one line of `registry.rs`. Nothing else names it.
//! `builder` reads what all formats have in common, and `shared` holds notations that several use.

mod builder;
mod evidence;
mod facts;
mod file;
mod registry;
mod shared;
mod survey;
#[cfg(feature = "write")]
pub mod write;

mod arb;
mod chrome;
mod fluent;
mod formatjs;
mod gettext;
mod i18next;
mod icu;
mod inlang;
mod intlayer;
mod leptos;
mod mf2;
mod po;
mod rails;
mod rust_i18n;
mod slang;
mod vue_i18n;

pub use builder::{Builder, Scope, file_payload, node_header};
pub use evidence::{Claim, Evidence, Habit, Sample, Sign, Strength};
pub use facts::{Certainty, Facts, SpecialName, stem};
pub use file::{File, FileKind, Fill, Naming, Reading, SoleKey, is_locale_table};
pub use registry::{DEFAULT_FORMAT, FORMATS, READER, format_of, named, owner};
pub use survey::{Resemblance, Survey, quote};

use crate::base::{Entry, Result, Span, Value};
use crate::model::{Dialect, Node, Options, Session};
use crate::syntax::{FileType, Package};
use builder::Selection;

/// Only `name` and `dialect` are required. The other methods go from whole files to single keys, and then to writing.
pub trait Format: Sync {
    /// Its value of the `format` option.
    fn name(&self) -> &'static str;

    /// How the strings of one file are parsed.
    fn dialect(&self, setting: &Setting<'_>) -> Dialect;

    /// The options that it adds to the macros. It reads them with `Options::format_option`.
    fn options(&self) -> &'static [FormatOption] {
        &[]
    }

    /// The types of file that it adds. It reads those that are resources itself, in `own_files`.
    fn file_types(&self) -> &'static [FileType] {
        &[]
    }

    /// The extensions of files that its library reads and Dictum does not.
    fn unread_extensions(&self) -> &'static [&'static str] {
        &[]
    }

    /// What scripts can import of it.
    fn package(&self) -> Option<&'static dyn Package> {
        None
    }

    /// A word before the extension that is no part of a file's name, as `i18n` in `strings.i18n.json`.
    fn name_mark(&self) -> Option<&'static str> {
        None
    }

    /// Adds what a file's name and value tell. Every format is asked about every file, but for the resources of
    /// others. `value` is `None` until the file has been read, and if it does not parse.
    fn recognise(&self, _path: &str, _value: Option<&Value>, _facts: &mut Facts) {}

    /// Adds what a file's value tells only to the format that the `format` option names.
    fn adopt(&self, _value: &Value, _facts: &mut Facts) {}

    /// Fills in options from its library's own configuration file, given what is known of the files that were found.
    fn configure(&self, _session: &mut Session, _found: &[&Facts]) {}

    /// What one piece of source content says for this format, when no option names one.
    fn sign(&self, _sample: Sample<'_>) -> Option<Sign> {
        None
    }

    /// How well the content's habits fit it, when no format has seen a sure sign.
    fn claim(&self, _evidence: &Evidence) -> Option<Claim> {
        None
    }

    /// Where the content has something that it cannot read, though it has seen a sure sign.
    fn contradiction(&self, _evidence: &Evidence) -> Option<Span> {
        None
    }

    /// What in the source catalogues is its own way of writing. If another format reads them, the user is advised of this.
    fn resemblance(&self, _survey: &Survey<'_>) -> Option<Resemblance> {
        None
    }

    /// Whether a catalogue's keys lie under the namespace in its path.
    fn has_namespaces(&self) -> bool {
        true
    }

    /// Whether a key is about the content, and is not content itself.
    fn reserves(&self, _key: &str) -> bool {
        false
    }

    /// Reads a value of any type that it has its own meaning for into `node`, and says whether it did.
    fn message(&self, _builder: &mut Builder<'_>, _value: &Value, _scope: &Scope, _node: &mut Node) -> bool {
        false
    }

    /// Reads a table that is something other than a group into `node`, and says whether it did.
    fn table(&self, builder: &mut Builder<'_>, table: &Value, scope: &Scope, node: &mut Node) -> bool {
        builder.select_table(table, Selection::BY_MODIFIERS, scope, node)
    }

    /// Reads the entries of a group into `node`.
    fn group(&self, builder: &mut Builder<'_>, entries: &[Entry], scope: &Scope, node: &mut Node) {
        for entry in entries {
            if builder.admit(entry, entries, scope, node) {
                builder.entry(entry, scope, node);
            }
        }
    }

    /// Reads its resources, and the files that `recognise` took for its dictionaries. Says how it read each.
    fn own_files(&self, _builder: &mut Builder<'_>, _files: &[&File], _root: &mut Node) -> Vec<Option<Reading>> {
        Vec::new()
    }

    /// Completes what it has read, once every catalogue and plain dictionary is in the tree. Every format is called.
    fn finish(&self, _builder: &mut Builder<'_>, _root: &mut Node) {}

    /// Where its library's own configuration says that the catalogues are, if there is one near the patterns' files.
    fn configuration(&self, _session: &mut Session) -> Option<Configuration> {
        None
    }

    /// The keys that stand in a translation for one entry of a plural whose forms have keys of their own.
    #[cfg(feature = "write")]
    fn plural_keys<'a>(&self, form: &write::Form<'a, '_>) -> Vec<(String, &'a Entry)> {
        form.by_category("", &form.entry.key)
    }

    /// Whether a translation may have one string for a table of plural forms, and the reverse. `rows` then gives its forms.
    #[cfg(feature = "write")]
    fn has_optional_plurals(&self) -> bool {
        false
    }

    /// Whether one of the source's strings is for translators. `file` is the text of its file.
    #[cfg(feature = "write")]
    fn is_translatable(&self, _string: &Value, _file: &str) -> bool {
        true
    }

    /// The strings that translate one of the source's, where they do not have its keys.
    #[cfg(feature = "write")]
    fn counterparts<'a>(&self, _original: &write::Original<'a, '_>) -> Option<Vec<write::Counterpart<'a>>> {
        None
    }

    /// The key of a file's entry, given that of its message.
    #[cfg(feature = "write")]
    fn entry_key(&self, key: &str) -> String {
        key.to_owned()
    }

    /// The strings that a translation has for a message that it reads as a [`Match`](crate::model::Match).
    #[cfg(feature = "write")]
    fn rows<'a>(&self, _message: &write::Rewrite<'a, '_>) -> Option<write::Rows<'a>> {
        None
    }

    /// The files that may hold a locale's translations of one of its files, with the one for new translations first.
    #[cfg(feature = "write")]
    fn homes<'a>(&self, search: &write::Search<'a>) -> Vec<write::Home<'a>> {
        search.usual_homes()
    }

    /// Where one of those files has a string's translation, if that is not just where the source has the string.
    #[cfg(feature = "write")]
    fn path(&self, route: write::Route<'_>) -> Vec<crate::syntax::write::Step> {
        route.path
    }

    /// The names beside a string that a file lacks, or defines otherwise than the source. The route has what `path` gave.
    #[cfg(feature = "write")]
    fn definitions(&self, _route: &write::Route<'_>) -> Vec<write::Definition> {
        Vec::new()
    }
}

/// What a format may make a file's dialect depend on.
pub struct Setting<'a> {
    pub options: &'a Options,
    pub kind: &'a FileKind,
    /// The keys that the file lies under, joined by dots.
    pub namespace: &'a str,
    /// The habits of the source text. They are gathered on the first call.
    pub evidence: &'a dyn Fn() -> &'a Evidence,
}

/// Another library's configuration. Its paths are from the package's folder.
pub struct Configuration {
    pub file: String,
    /// Those that hold catalogues. Each is empty or ends in `/`.
    pub folders: Vec<String>,
}

impl Configuration {
    pub fn covers(&self, path: &str) -> bool {
        self.folders.iter().any(|folder| path.trim_start_matches("./").starts_with(folder))
    }
}

pub struct FormatOption {
    pub name: &'static str,
    /// Refuses a value that the option cannot have. The first parameter is its name as it was written.
    pub check: fn(&str, &Value) -> Result<()>,
}
