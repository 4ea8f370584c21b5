//! Every format. This is the only file that names them all.

use std::sync::LazyLock;

use super::Format;
use crate::base::{Result, Value, choice};
use crate::syntax::{COMMON_FILE_TYPES, FileType, Reader};

/// In the order that errors list them, and that they are shown a sample.
pub static FORMATS: &[&dyn Format] = &[
    &super::icu::Icu,
    &super::intlayer::Intlayer,
    &super::i18next::I18next,
    &super::mf2::Mf2,
    &super::arb::Arb,
    &super::slang::Slang,
    &super::rust_i18n::RustI18n,
    &super::vue_i18n::VueI18n,
    &super::rails::Rails,
    &super::chrome::Chrome,
    &super::formatjs::FormatJs,
    &super::po::Po,
    &super::fluent::Fluent,
    &super::gettext::Gettext,
    &super::inlang::Inlang,
    &super::leptos::Leptos,
];

/// The format of content that shows no sign of any.
pub static DEFAULT_FORMAT: &dyn Format = FORMATS[0];

/// Reads the common types of file, and those that formats add.
pub static READER: LazyLock<Reader> = LazyLock::new(|| Reader {
    file_types: COMMON_FILE_TYPES.iter().chain(FORMATS.iter().flat_map(|format| format.file_types())).collect(),
    packages: FORMATS.iter().filter_map(|format| format.package()).collect(),
});

pub fn named(name: &str) -> Option<&'static dyn Format> {
    FORMATS.iter().copied().find(|format| format.name() == name)
}

/// The one format that reads a type of resource.
pub fn owner(file_type: &FileType) -> Option<&'static dyn Format> {
    let has_it = |format: &&dyn Format| format.file_types().iter().any(|own| own.name == file_type.name);
    file_type.is_resource().then(|| FORMATS.iter().copied().find(has_it)).flatten()
}

/// The format that the value of an option or a field names.
pub fn format_of(setting: &str, value: &Value) -> Result<&'static dyn Format> {
    choice(setting, value, &FORMATS.iter().map(|format| (format.name(), *format)).collect::<Vec<_>>())
}
