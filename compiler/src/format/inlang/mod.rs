//! The message format of [inlang](https://inlang.com), as its plugin reads it and Paraglide JS compiles it.

mod declarations;
mod functions;
mod grammar;
mod settings;
mod variants;
#[cfg(feature = "write")]
mod write;

use super::shared::braces;
use super::{Builder, Configuration, Facts, Format, Resemblance, Scope, Setting, Strength, Survey, quote};
use crate::base::Value;
use crate::message::is_identifier;
use crate::model::{Dialect, Node, Session};
use declarations::Variables;
use settings::Settings;
use variants::Variants;

pub struct Inlang;

impl Format for Inlang {
    fn name(&self) -> &'static str {
        "inlang"
    }

    fn dialect(&self, _: &Setting<'_>) -> Dialect {
        Dialect::of(Variables::default())
    }

    fn configure(&self, session: &mut Session, _: &[&Facts]) {
        if session.options.format != Some(self.name()) {
            return;
        }
        let found = Settings::find(session);
        if let Ok(Some(settings)) = &found {
            session.diagnostics.extend(settings.unmerged());
        }
        if session.options.default_locale.is_none() {
            let found = found.and_then(|found| found.map_or(Ok(None), |it| it.base_locale()));
            session.options.default_locale = session.accept(found).flatten();
        }
    }

    fn configuration(&self, session: &mut Session) -> Option<Configuration> {
        let settings = Settings::find(session).ok()??;
        Some(Configuration { folders: settings.catalogues(), file: settings.path })
    }

    fn resemblance(&self, survey: &Survey<'_>) -> Option<Resemblance> {
        let mut urls = survey.files.iter().filter_map(|file| file.value.get("$schema"));
        let schema = urls.find(|url| url.as_str().is_some_and(|it| it.ends_with("inlang-message-format")));
        let named = schema.map(|url| Resemblance {
            strength: Strength::Strong,
            evidence: "its `$schema` is that of inlang's messages".to_owned(),
            at: url.span,
        });
        let variants = || {
            survey.table(Strength::Strong, &|entry| {
                let first = Variants::of(&entry.value)?.entries.first().filter(|it| it.key.contains('='))?;
                Some(format!("{} has variants such as {}", quote(&entry.key), quote(&first.key)))
            })
        };
        named.or_else(variants).or_else(|| arguments_beside_tags(survey))
    }

    fn message(&self, builder: &mut Builder<'_>, value: &Value, scope: &Scope, node: &mut Node) -> bool {
        if let Some(variants) = Variants::of(value) {
            let result = variants.read(builder, scope, node);
            builder.check(scope, result);
            return true;
        }
        // All locales share a message's declarations, so a bare string can use those of the source.
        let (Some(variables), Some(_)) = (node.memo.get::<Variables>(), value.as_str()) else { return false };
        let own = builder.detached(value, &Scope { dialect: Dialect::of(variables.clone()), ..scope.clone() });
        own.variants.into_iter().for_each(|variant| builder.add(variant.expr, scope, node));
        true
    }

    #[cfg(feature = "write")]
    fn rows<'a>(&self, message: &super::write::Rewrite<'a, '_>) -> Option<super::write::Rows<'a>> {
        write::rows(message)
    }
}

/// MessageFormat 2 has the same tags, but takes `{name}` for a word, and writes an argument as `{$name}`.
fn arguments_beside_tags(survey: &Survey<'_>) -> Option<Resemblance> {
    let has = |test: fn(&str) -> bool| {
        survey.texts.iter().any(|(text, _)| text.contains('{') && braces(text).any(|brace| test(brace.inside)))
    };
    let ends_tag = |inside: &str| {
        inside.strip_prefix('/').is_some_and(is_identifier) || (inside.starts_with('#') && inside.ends_with('/'))
    };
    if !has(ends_tag) || has(|inside| inside.starts_with('$')) {
        return None;
    }
    survey.text(Strength::Fair, &|text| {
        let argument = braces(text).find(|it| is_identifier(it.inside) && it.holds_name() && !it.is_doubled())?;
        Some(format!("it has arguments such as `{{{}}}` beside tags such as `{{#b}}`", argument.inside))
    })
}
