//! Fluent, against `fluent-bundle`.

mod generate;

use dictum_compiler::base::Code;
use fastrand::Rng;
use fluent_bundle::{FluentArgs, FluentBundle, FluentResource};

use crate::Result;
use crate::case::{Answer, Catalogue, Difference, Query, Suite};

pub struct Fluent;

impl Suite for Fluent {
    fn name(&self) -> &'static str {
        "fluent"
    }

    fn generate(&self, random: &mut Rng) -> Catalogue {
        generate::catalogue(random)
    }

    fn reference(&self, catalogues: &[Catalogue]) -> Result<Vec<Vec<Answer>>> {
        catalogues.iter().map(answers).collect()
    }

    fn excuse(&self, difference: &Difference<'_>) -> Option<&'static str> {
        let is_junk = difference.theirs.as_ref().is_err_and(|why| why == JUNK_ATTRIBUTE);
        (is_junk && difference.diagnostics.iter().any(|it| it.code == Code::MessageSyntax))
            .then_some("an attribute of a broken entry")
    }
}

const JUNK_ATTRIBUTE: &str = "its message is junk";

fn bundle(catalogue: &Catalogue, locale: &str) -> Result<FluentBundle<FluentResource>> {
    let mut bundle = FluentBundle::new(vec![locale.parse()?]);
    bundle.set_use_isolating(false);
    bundle.add_builtins()?;
    for (_, text) in catalogue.files.iter().filter(|(name, _)| name.starts_with(&format!("{locale}/"))) {
        // Junk and duplicates are errors, and leave the other entries in the bundle.
        bundle.add_resource(FluentResource::try_new(text.clone()).unwrap_or_else(|(rest, _)| rest)).ok();
    }
    Ok(bundle)
}

/// What a locale lacks comes from English, as in `fluent-templates`.
fn answers(catalogue: &Catalogue) -> Result<Vec<Answer>> {
    let bundles =
        [bundle(catalogue, "en")?, bundle(catalogue, catalogue.settings["locale"].as_str().ok_or("no locale")?)?];
    let answer = |query: &Query| {
        let is_junk = |id| catalogue.settings["junk"].as_array().is_some_and(|junk| junk.iter().any(|it| it == id));
        if query.locale != "en" && query.key.strip_suffix(".tip").is_some_and(is_junk) {
            return Err(JUNK_ATTRIBUTE.to_owned());
        }
        let own = format(&bundles[usize::from(query.locale != "en")], query);
        own.or_else(|| format(&bundles[0], query)).ok_or("no such key".to_owned())
    };
    Ok(catalogue.queries.iter().map(answer).collect())
}

fn format(bundle: &FluentBundle<FluentResource>, query: &Query) -> Option<String> {
    let pattern = match query.key.split_once('.') {
        Some((id, attribute)) => bundle.get_message(id)?.get_attribute(attribute)?.value(),
        None => bundle.get_message(&query.key)?.value()?,
    };
    let mut arguments = FluentArgs::new();
    for (name, value) in &query.arguments {
        match value.as_f64() {
            Some(number) => arguments.set(name, number),
            None => arguments.set(name, value.as_str()?),
        }
    }
    Some(bundle.format_pattern(pattern, Some(&arguments), &mut Vec::new()).into_owned())
}
