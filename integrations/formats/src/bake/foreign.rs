//! Whether formatters that were baked for one call's languages serve the readers of another call's `Locale`.

#![expect(clippy::indexing_slicing, reason = "iterators are not const, and this runs at compile time")]

use dictum_runtime::__private::Language;
use dictum_runtime::AnyLocale;

/// How near a reader is to some languages.
#[derive(Clone, Copy)]
enum Nearness {
    Stranger,
    /// It shares a language and script with one, whose text is therefore formatted for it.
    Related,
    Among,
}

const fn is_same(a: &[u8], b: &[u8]) -> bool {
    match (a, b) {
        ([a, rest_of_a @ ..], [b, rest_of_b @ ..]) => *a == *b && is_same(rest_of_a, rest_of_b),
        _ => a.is_empty() && b.is_empty(),
    }
}

const fn nearness(reader: &Language<'_>, mut languages: &[Language<'_>]) -> Nearness {
    let mut nearness = Nearness::Stranger;
    while let [language, rest @ ..] = languages {
        if language.family == reader.family {
            if is_same(language.tag.as_bytes(), reader.tag.as_bytes()) {
                return Nearness::Among;
            }
            nearness = Nearness::Related;
        }
        languages = rest;
    }
    nearness
}

const fn has_reader<L: AnyLocale>(languages: &[Language<'_>], wanted: Nearness) -> bool {
    let mut index = 0;
    while index < L::ALL.len() && nearness(&L::__LANGUAGES[index], languages) as u8 != wanted as u8 {
        index += 1;
    }
    index < L::ALL.len()
}

/// Whether `languages` has each variant of `L` that text in one of them is formatted for.
pub const fn has_related_readers<L: AnyLocale>(languages: &[Language<'_>]) -> bool {
    !has_reader::<L>(languages, Nearness::Related)
}

/// Whether `languages` has each variant of `L`, as text that is written for all locales needs.
pub const fn has_all_readers<L: AnyLocale>(languages: &[Language<'_>]) -> bool {
    has_related_readers::<L>(languages) && !has_reader::<L>(languages, Nearness::Stranger)
}
