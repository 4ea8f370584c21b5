//! The files of Ruby's `i18n` gem, as Rails has them: keys under a root key that names the locale.

mod grammar;
mod plurals;
mod roots;
#[cfg(feature = "write")]
mod write;

use super::builder::Selection;
use super::{Builder, Facts, File, Format, Resemblance, Scope, Setting, Strength, Survey, quote};
use crate::base::{Code, Diagnostic, Entry, Value};
use crate::model::{Dialect, Expr, Node, Target};

pub struct Rails;

impl Format for Rails {
    fn name(&self) -> &'static str {
        "rails"
    }

    fn dialect(&self, _: &Setting<'_>) -> Dialect {
        Dialect::of(grammar::Strings::Whole)
    }

    fn unread_extensions(&self) -> &'static [&'static str] {
        &["rb"]
    }

    /// A file's name means nothing, and it may hold several locales.
    fn adopt(&self, value: &Value, facts: &mut Facts) {
        roots::adopt(value, facts);
    }

    fn resemblance(&self, survey: &Survey<'_>) -> Option<Resemblance> {
        // Ruby reads JSON too, but so many others do that it must show a count as well.
        let has_count = || survey.texts.iter().any(|(text, _)| text.contains("%{count}"));
        let is_rooted = |file: &&&File| file.root_key().is_some() && (file.file_type.name == "YAML" || has_count());
        let file = survey.files.iter().find(is_rooted)?;
        let first = file.value.entries().first()?;
        // Catalogues of other formats have a root key now and then, and those have other placeholders.
        let has_bare_braces = |text: &str| text.match_indices('{').any(|(at, _)| !text[..at].ends_with('%'));
        let has_percent = survey.texts.iter().any(|(text, _)| text.contains("%{") || text.contains("%<"));
        if !has_percent && survey.texts.iter().any(|(text, _)| has_bare_braces(text) || text.contains('$')) {
            return None;
        }
        let forms =
            |it: &Entry| plurals::is_sure(&it.value).then(|| format!("{} is a table of plural forms", quote(&it.key)));
        let conversion = |text: &str| text.contains("%<").then(|| format!("{} has a `%<name>` argument", quote(text)));
        let sure = survey.table(Strength::Strong, &forms).or_else(|| survey.text(Strength::Fair, &conversion));
        sure.or_else(|| first_link(file.content())).or_else(|| {
            let evidence = format!("its keys lie under {}", quote(&first.key));
            has_percent.then_some(Resemblance { strength: Strength::Weak, evidence, at: first.span })
        })
    }

    /// All of a locale's files are joined.
    fn has_namespaces(&self) -> bool {
        false
    }

    fn table(&self, builder: &mut Builder<'_>, table: &Value, scope: &Scope, node: &mut Node) -> bool {
        if scope.tables && node.key.is_empty() && roots::has_roots(table) {
            roots::read(builder, table, scope, node);
            return true;
        }
        if builder.select_table(table, Selection::BY_MODIFIERS, scope, node) {
            return true;
        }
        let has_forms = node.about.is_none() && plurals::has_forms(builder, table, scope, node);
        if has_forms {
            plurals::read(builder, table, scope, node);
        }
        has_forms
    }

    fn group(&self, builder: &mut Builder<'_>, entries: &[Entry], scope: &Scope, node: &mut Node) {
        if let Some(first) = entries.first().filter(|it| it.key.len() > 1 && it.key.starts_with(':')) {
            let problem = "the colon is part of this key, though to Ruby it only marks a symbol";
            let advice = Diagnostic::advice(Code::DiffersFromLibrary, problem).at(first.span);
            builder.fault(scope, advice.fix("write the keys of this table without it"));
        }
        entries.iter().for_each(|own| entry(builder, own, entries, scope, node));
    }

    #[cfg(feature = "write")]
    fn plural_keys<'a>(&self, form: &super::write::Form<'a, '_>) -> Vec<(String, &'a Entry)> {
        write::plural_keys(form)
    }

    #[cfg(feature = "write")]
    fn has_optional_plurals(&self) -> bool {
        true
    }

    /// Ruby computes with symbols and with empty separators, so a mark or a translation would spoil them.
    #[cfg(feature = "write")]
    fn is_translatable(&self, string: &Value, file: &str) -> bool {
        string.as_str() != Some("") && symbol(file, string).is_none()
    }

    #[cfg(feature = "write")]
    fn rows<'a>(&self, message: &super::write::Rewrite<'a, '_>) -> Option<super::write::Rows<'a>> {
        write::rows(message)
    }

    #[cfg(feature = "write")]
    fn homes<'a>(&self, search: &super::write::Search<'a>) -> Vec<super::write::Home<'a>> {
        write::homes(search)
    }
}

/// The first symbol that starts with one of a catalogue's own keys.
fn first_link(content: &Value) -> Option<Resemblance> {
    let mut found = None;
    content.any(&mut |value| {
        // Text in quotes is shorter than its span.
        let Some(text) = value.as_str().filter(|text| text.len() == value.span.range().len()) else { return false };
        if text.strip_prefix(':').and_then(|name| content.get(name.split('.').next()?)).is_some() {
            let evidence = format!("{} is a symbol that names a key", quote(text));
            found = Some(Resemblance { strength: Strength::Fair, evidence, at: value.span });
        }
        found.is_some()
    });
    found
}

fn entry(builder: &mut Builder<'_>, entry: &Entry, siblings: &[Entry], scope: &Scope, node: &mut Node) {
    if !builder.admit(entry, siblings, scope, node) {
        return;
    }
    if symbol(file_of(builder, &entry.value), &entry.value).is_some() {
        value(builder, &entry.value, scope, node.descend(&entry.key, entry.span, scope.standing()));
    } else {
        advise_on_boolean(builder, &entry.value, scope);
        builder.entry(entry, scope, node);
    }
}

/// A symbol stands for the message with that key.
fn value(builder: &mut Builder<'_>, value: &Value, scope: &Scope, node: &mut Node) {
    match symbol(file_of(builder, value), value) {
        Some(key) => builder.add(Expr::Reference(Target::Key(key.to_owned()), value.span), scope, node),
        None => builder.value(value, scope, node),
    }
}

/// The text of the file that has a value.
fn file_of<'b>(builder: &'b Builder<'_>, value: &Value) -> &'b str {
    &builder.session.sources.get(value.span.source).text
}

/// Whether YAML has a text without quotes, so that Ruby may take it for something else.
fn is_bare(file: &str, value: &Value) -> bool {
    file.get(value.span.range()) == value.as_str()
}

/// The name in `:name` or `!ruby/symbol name`.
fn symbol<'v>(file: &str, value: &'v Value) -> Option<&'v str> {
    let (text, before) = (value.as_str()?, file.get(..value.span.range().start)?.trim_end());
    if before.ends_with("!ruby/symbol") || before.ends_with("!ruby/sym") {
        return Some(text);
    }
    let name = text.strip_prefix(':').filter(|name| !name.is_empty() && is_bare(file, value))?;
    Some(name.trim_matches(['"', '\'']))
}

fn advise_on_boolean(builder: &mut Builder<'_>, value: &Value, scope: &Scope) {
    let is_boolean =
        |text: &str| text.len() <= 3 && ["yes", "no", "on", "off"].iter().any(|it| text.eq_ignore_ascii_case(it));
    if value.as_str().is_some_and(is_boolean) && is_bare(file_of(builder, value), value) {
        let advice =
            Diagnostic::advice(Code::DiffersFromLibrary, "this is text, though to Ruby's YAML it is a boolean");
        builder.fault(scope, advice.at(value.span).fix("put it in quotes"));
    }
}
