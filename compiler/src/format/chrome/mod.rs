//! The `_locales/*/messages.json` of a browser extension, as Chromium's `i18n.getMessage` reads them.

mod grammar;
#[cfg(feature = "write")]
mod write;

use std::collections::HashMap;

use super::{Builder, Facts, Format, Resemblance, Scope, Setting, Strength, Survey, quote, stem};
use crate::base::{Code, Diagnostic, Entry, Result, Value};
use crate::model::{Dialect, Node};
use grammar::{Names, Placeholder, Strings};

pub struct Chrome;

impl Format for Chrome {
    fn name(&self) -> &'static str {
        "chrome"
    }

    /// A message with placeholders or arguments gets a grammar of its own, which knows them.
    fn dialect(&self, _: &Setting<'_>) -> Dialect {
        Dialect::of(Strings::default())
    }

    fn recognise(&self, path: &str, _: Option<&Value>, facts: &mut Facts) {
        facts.prefers_underscores |= stem(path) == "messages" && path.contains("_locales/");
    }

    fn resemblance(&self, survey: &Survey<'_>) -> Option<Resemblance> {
        let is_message = |entry: &Entry| entry.value.get("message").is_some_and(|text| text.as_str().is_some());
        let with_placeholders = |entry: &Entry| {
            let first = entry.value.get("placeholders")?.entries().first()?;
            (is_message(entry) && first.value.get("content").is_some())
                .then(|| format!("{} has a `message` and `placeholders`", quote(&entry.key)))
        };
        survey.table(Strength::Strong, &with_placeholders).or_else(|| {
            let mut named = survey.files.iter().filter(|file| stem(&file.path) == "messages");
            let first = named.find(|file| file.value.entries().iter().all(is_message))?.value.entries().first()?;
            let evidence = format!("each key, such as {}, is a table with a `message`", quote(&first.key));
            Some(Resemblance { strength: Strength::Strong, evidence, at: first.span })
        })
    }

    fn has_namespaces(&self) -> bool {
        false
    }

    fn group(&self, builder: &mut Builder<'_>, entries: &[Entry], scope: &Scope, node: &mut Node) {
        let mut spellings = HashMap::new();
        for child in &node.children {
            spellings.entry(child.key.to_ascii_lowercase()).or_insert_with(|| child.key.clone());
        }
        for entry in entries {
            if !builder.admit(entry, entries, scope, node) {
                continue;
            }
            // A name is the same in any case, so the first spelling stands for the others.
            let first = &*spellings.entry(entry.key.to_ascii_lowercase()).or_insert_with(|| entry.key.clone());
            if scope.is_source && *first != entry.key {
                let problem =
                    format!("to a browser `{}` is the same name as `{first}`, so it shows only one", entry.key);
                let problem = Diagnostic::warning(Code::DuplicateKey, problem).at(entry.span);
                builder.fault(scope, problem.fix("remove or rename one of them"));
            }
            let key = if scope.is_source || node.get(&entry.key).is_some() { &entry.key } else { first };
            let result = message(builder, entry, scope, node.descend(key, entry.span, scope.standing()));
            builder.check(scope, result.map_err(|problem| Box::new(problem.key(key))));
        }
    }

    #[cfg(feature = "write")]
    fn homes<'a>(&self, search: &super::write::Search<'a>) -> Vec<super::write::Home<'a>> {
        write::homes(search)
    }

    #[cfg(feature = "write")]
    fn path(&self, route: super::write::Route<'_>) -> Vec<crate::syntax::write::Step> {
        write::path(route)
    }

    #[cfg(feature = "write")]
    fn definitions(&self, route: &super::write::Route<'_>) -> Vec<super::write::Definition> {
        write::definitions(route)
    }
}

fn message(builder: &mut Builder<'_>, entry: &Entry, scope: &Scope, node: &mut Node) -> Result<()> {
    let Some(text) = entry.value.get("message") else {
        let problem = Diagnostic::error(Code::InvalidNode, format!("`{}` has no `message`", entry.key));
        return problem.at(entry.span).fix("write it as `{ \"message\": \"…\" }`").into();
    };
    let has_syntax = text.text("message")?.contains('$');
    let placeholders = entry.value.get("placeholders").map_or(Ok(&[][..]), |table| table.table("placeholders"))?;
    let placeholders = placeholders.iter().map(placeholder).collect::<Result<Vec<_>>>()?;
    if scope.is_source && node.source().is_none() {
        node.doc = entry.value.get("description").and_then(Value::as_str).map(str::to_owned);
        if !placeholders.is_empty() {
            node.memo.update(|names| *names = Names::new(text.text("message").unwrap_or_default(), &placeholders));
        }
    }
    if has_syntax || (scope.is_source && !placeholders.is_empty()) {
        let names = node.memo.get::<Names>().cloned().unwrap_or_default();
        let dialect = Dialect::of(Strings { placeholders, names });
        builder.value(text, &Scope { dialect, ..scope.clone() }, node);
    } else {
        builder.value(text, scope, node);
    }
    Ok(())
}

fn placeholder(entry: &Entry) -> Result<Placeholder> {
    let Some(content) = entry.value.get("content") else {
        let problem = Diagnostic::error(Code::InvalidNode, format!("the placeholder `{}` has no `content`", entry.key));
        return problem.at(entry.span).fix("write it as `{ \"content\": \"$1\" }`").into();
    };
    Ok(Placeholder { name: entry.key.to_ascii_lowercase(), content: content.text("content")?.to_owned() })
}
