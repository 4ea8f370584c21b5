//! rust-i18n, against the crate itself.

mod generate;
mod reference;
mod syntax;

use dictum_compiler::base::Code;
use fastrand::Rng;

use crate::Result;
use crate::case::{Answer, Catalogue, Difference, Suite};

pub struct RustI18n;

impl Suite for RustI18n {
    fn name(&self) -> &'static str {
        "rust-i18n"
    }

    fn generate(&self, random: &mut Rng) -> Catalogue {
        generate::catalogue(random)
    }

    fn reference(&self, catalogues: &[Catalogue]) -> Result<Vec<Vec<Answer>>> {
        catalogues.iter().map(reference::answers).collect()
    }

    fn excuse(&self, difference: &Difference<'_>) -> Option<&'static str> {
        let Difference { catalogue, query, ours, theirs, diagnostics } = difference;
        // Each locale's text for the key, as the generator wrote it.
        let texts = catalogue.settings[&query.key].as_object()?;
        let is_read = |locale: &str| locale == "en" || query.locale.split('-').next() == locale.split('-').next();
        let any_text = |test: fn(&str) -> bool| {
            texts.iter().any(|(locale, text)| is_read(locale) && text.as_str().is_some_and(test))
        };
        let is_about_key = |code| diagnostics.iter().any(|it| it.code == code && it.key.as_ref() == Some(&query.key));
        let is_about_locale =
            |code| diagnostics.iter().any(|it| it.code == code && it.locale.as_deref().is_some_and(is_read));
        let differs = Code::DiffersFromLibrary;
        if !texts.contains_key("en") {
            let is_reported = is_about_key(Code::UnknownKey)
                || is_about_key(Code::ValueMismatch)
                || difference.is_reported(Code::MissingSource);
            is_reported.then_some("a key that the default locale lacks")
        } else if theirs.as_deref() == Ok("") && !catalogue.options.contains("keep") {
            (is_about_key(Code::MissingTranslation) || is_about_locale(differs)).then_some("empty text")
        } else if any_text(|text| text.contains(generate::UNKNOWN)) && is_about_key(Code::UnknownArgument) {
            Some("an argument that the default locale lacks")
        } else if any_text(|text| text.contains("%{ ")) && is_about_key(differs) {
            Some("spaces around a name")
        } else if any_text(|text| text.contains("% ") || text.contains("%.")) && is_about_key(differs) {
            Some("braces after a stray `%`")
        } else {
            let is_borrowed = ours.is_ok() && texts.get(&query.locale).is_none_or(|text| text == "");
            let is_reported = diagnostics
                .iter()
                .any(|it| (it.code, &it.key, it.locale.as_ref()) == (differs, &None, Some(&query.locale)));
            (is_borrowed && is_reported && matches!(&*query.locale, "zh-TW" | "es-MX")).then_some("CLDR's parents")
        }
    }
}
