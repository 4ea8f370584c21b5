//! Dictum's side: the macro's compiler and a program's interpreter, without a Rust build between them.

use std::path::Path;

use dictum_compiler::base::{Diagnostic, FileSystem};
use dictum_compiler::binary::Encoder;
use dictum_compiler::locale::Tag;
use dictum_compiler::model::{Catalog, Role, Session};
use dictum_compiler::{load, resolve};
use dictum_formats::__private::formatters;
use dictum_runtime::__private::Input;
use dictum_runtime::IntoValue;
use serde_json::Value as Json;

use crate::case::{Answer, Catalogue, Query};

pub struct Compiled {
    pub session: Session,
    /// The session's diagnostics before they were summarised, so that each still has its own key and locale.
    pub found: Vec<Diagnostic>,
    pub catalog: Catalog,
}

impl Compiled {
    /// The files exist only in an overlay.
    pub fn new(catalogue: &Catalogue) -> Self {
        let (package, mut fs) = (Path::new(env!("CARGO_MANIFEST_DIR")), FileSystem::default());
        for (name, text) in &catalogue.files {
            fs.overlay(&package.join("content").join(name), text.as_bytes());
        }
        let mut session = Session::new(fs, package);
        let input = format!("\"content/**\", {}", catalogue.options);
        load::include_options(&mut session, input.parse().expect("a suite's options are Rust tokens"));
        let catalog = resolve::compile(&mut session).catalog;
        let found = session.diagnostics.clone();
        session.finish();
        Self { session, found, catalog }
    }

    /// As `lookup` would answer. A message with an error has no text, but the rest of its catalogue is still compared.
    pub fn answer(&self, query: &Query) -> Answer {
        let catalog = &self.catalog;
        let mut found = catalog.messages.iter().filter(|it| it.is_content() || it.role == Role::Form);
        let message = found.find(|it| it.key == query.key).ok_or("no such key")?;
        let slot =
            Tag::parse(&query.locale).and_then(|tag| catalog.locales.nearest_slot(&tag)).ok_or("no such locale")?;
        let rendition = message.renditions[slot].as_ref().ok_or("refused")?;
        let signature = &catalog.classes[message.class].signature;
        let given: Vec<_> = signature.arguments.iter().map(|argument| query.arguments.get(&argument.name)).collect();
        let items =
            |value: &Option<_>| value.and_then(Json::as_array).into_iter().flatten().filter_map(Json::as_str).collect();
        let lists: Vec<Vec<&str>> = given.iter().map(items).collect();
        let inputs = given.iter().zip(&lists).map(|(value, list)| match value {
            Some(Json::String(text)) => Input::Str(text),
            Some(Json::Bool(flag)) => flag.__input(),
            Some(Json::Number(number)) => {
                number.as_i64().map_or_else(|| number.as_f64().unwrap_or(0.0).__input(), i64::__input)
            }
            Some(Json::Array(_)) => Input::List(list),
            _ => Input::Missing,
        });
        let encoder = Encoder { catalog, isolate: self.session.options.isolate, for_pack: false };
        encoder.preview(signature, (rendition, slot), &inputs.collect::<Vec<_>>(), formatters::ALL, |call| {
            let text = call.text();
            call.fault()
                .map_or(Ok(text), |(fault, index)| Err(format!("{fault:?} `{}`", signature.arguments[index].name)))
        })
    }
}
