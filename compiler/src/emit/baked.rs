//! Formatters that are built now, for the locales and styles that the content has, so that a program links no others.

use dictum_runtime::__private::{Count, Language, NumberFormat, NumberOption, Request, Value};

use super::{Emitter, put};
use crate::base::sort;
use crate::binary::with_languages;
use crate::message::{Formatted, Formatter, Operand};

/// One way in which a formatter can be called.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Call<'a> {
    style: &'a str,
    /// An index into the project's languages, or `None` for any reader's.
    language: Option<usize>,
    /// `None` if there is none, or if an argument gives it.
    currency: Option<&'a str>,
}

/// The currencies that a part names, or one `None`.
fn currencies(formatted: &Formatted) -> Vec<Option<&str>> {
    let options = formatted.options.iter().filter(|(option, _)| *option == NumberOption::Currency);
    let named: Vec<_> =
        options.map(|(_, code)| if let Operand::Literal(code) = code { Some(code.as_str()) } else { None }).collect();
    if named.is_empty() { vec![None] } else { named }
}

/// What the runtime can ask for, in order. Text is formatted for its reader if they share a language and script.
fn requests<'a>(calls: &[Call<'a>], languages: &'a [Language<'a>]) -> Vec<Request<'a>> {
    let mut each = Vec::new();
    for call in calls {
        let family = call.language.map(|own| languages[own].family);
        let readers = (0..languages.len()).filter(|at| family.is_none_or(|family| languages[*at].family == family));
        each.extend(readers.map(|reader| Call { language: Some(reader), ..*call }));
    }
    let request = |Call { style, language, currency }| {
        let mut number = NumberFormat::new(0.to_decimal());
        number.set(NumberOption::Currency, currency.unwrap_or_default());
        let language = &languages[language?];
        Some(Request { value: Value::Missing, number: Some(number), style, language, locale: 0, size: &|_| None })
    };
    sort::distinct(each).into_iter().filter_map(request).collect()
}

impl Emitter<'_> {
    fn calls<'a>(&self, parts: &[&'a Formatted], formatter: &Formatter) -> Vec<Call<'a>> {
        let mut calls = Vec::new();
        for formatted in parts.iter().filter(|formatted| formatted.formatter == *formatter) {
            let language = formatted.language.and_then(|id| self.catalog.locales.language_index(id));
            let call = |currency| Call { style: &formatted.style, language, currency };
            calls.extend(currencies(formatted).into_iter().map(call));
        }
        sort::distinct(calls)
    }

    /// A static for a formatter, and the function that writes with it. `None` if it needs all its data.
    pub(super) fn baked(&mut self, formatter: &Formatter, parts: &[&Formatted]) -> Option<String> {
        // A pack may bring any style and any currency.
        let bake = self.session.baker.filter(|_| self.session.options.import_mode.is_none())?;
        let Formatter::Builtin(name) = *formatter else { return None };
        let calls = self.calls(parts, formatter);
        if calls.is_empty() {
            // Only hot reload could call it, and that uses the other environment.
            return Some("|_, _| ::core::result::Result::Err(rt::Fault::Mistyped)".to_owned());
        }
        let bytes = with_languages(&self.catalog.locales, |languages| bake(name, &requests(&calls, languages)))?;
        let bytes = bytes.escape_ascii();
        put!(self.code, "static BAKED_{name}: rt::Baked = rt::Baked::new(rt::readers::{name}, b\"{bytes}\");");
        self.baked_for.get_or_insert_default().has_shared_text |= calls.iter().any(|call| call.language.is_none());
        Some(format!("|request, out| BAKED_{name}.write(request, out)"))
    }

    /// The statics that [`Self::readers`] may name, with commas between.
    pub fn environments(&self) -> &'static str {
        if self.baked_for.is_some() { "ENVIRONMENT, BAKED_ENVIRONMENT" } else { "ENVIRONMENT" }
    }

    /// A reference to the environment that readers of the enum at the path `locale` use. The other is not linked.
    pub(super) fn chosen_environment(&self, locale: &str) -> String {
        let Some(BakedFor { has_shared_text }) = self.baked_for else { return "&ENVIRONMENT".to_owned() };
        let mut conditions = Vec::new();
        // Hot reload may bring any style.
        conditions.extend(self.session.options.reload.then(|| "!::core::cfg!(debug_assertions)".to_owned()));
        // The macro cannot see the variants of another call's enum, so rustc compares them.
        if self.session.options.locale.is_some() {
            let check = if has_shared_text { "has_all_readers" } else { "has_related_readers" };
            conditions.push(format!("rt::{check}::<{locale}>(BAKED_ENVIRONMENT.languages)"));
        }
        if conditions.is_empty() {
            return "&BAKED_ENVIRONMENT".to_owned();
        }
        format!("if {} {{ &BAKED_ENVIRONMENT }} else {{ &ENVIRONMENT }}", conditions.join(" && "))
    }
}

/// What is known of the content that formatters were baked for.
#[derive(Clone, Copy, Default)]
pub(super) struct BakedFor {
    /// Whether some of it is written once for all locales, and so is formatted for whoever reads.
    has_shared_text: bool,
}
