//! The settings that both a dictionary and the configuration can have.

use crate::base::{Code, Data, Diagnostic, Entry, Fix, Result, Span, Value, suggest};
use crate::format::Fill;
use crate::format::builder::Auto;
use crate::locale::Tag;
use crate::message::markup;
use crate::model::Options;

/// One of the format's own options, if it is given.
pub fn flag(options: &Options, name: &str) -> Option<bool> {
    options.format_option(name)?.flag(name).ok()
}

/// `root` is the folder that a path starts from, unless it starts with a dot.
pub fn fill(setting: &Value, root: &str) -> Fill {
    // A script's function of `{ key, locale }` has become an insertion, whose braces are those of a pattern.
    let setting = setting.get("nodeType").and(setting.get("insertion")).unwrap_or(setting);
    match &setting.data {
        Data::Bool(false) => Fill::Never,
        Data::Text(pattern) => Fill::Path { pattern: pattern.clone(), root: root.to_owned() },
        Data::Map(entries) => Fill::ByLocale(
            entries.iter().filter_map(|it| Some((Tag::parse(&it.key)?, fill(&it.value, root)))).collect(),
        ),
        _ => Fill::Usual,
    }
}

pub fn auto(setting: &Value) -> Result<Auto> {
    let all = if setting.is_map() { true } else { setting.flag("contentAutoTransformation")? };
    let one = |name| setting.get(name).map_or(Ok(all), |flag| flag.flag(name));
    Ok(Auto { markdown: one("markdown")?, html: one("html")?, insertion: one("insertion")? })
}

/// Advice on each part of a setting that means nothing. A release compiled such content.
pub fn advise_ignored(key: &str, setting: &Value) -> Vec<Diagnostic> {
    const KINDS: [&str; 3] = ["markdown", "html", "insertion"];
    let ignored = |what: String, span, fix: Fix| {
        vec![Diagnostic::advice(Code::IgnoredOption, format!("{what}, so it is ignored")).at(span).fix(fix)]
    };
    let of_entry = |entry: &Entry| match key {
        "fill" if Tag::parse(&entry.key).is_some() => advise_ignored(key, &entry.value),
        "fill" => ignored(format!("`{}` in `fill` is not a locale", entry.key), entry.span, "name one, as `fr`".into()),
        _ if KINDS.contains(&entry.key.as_str()) => Vec::new(),
        _ => ignored(format!("`{key}` has no setting `{}`", entry.key), entry.span, suggest(&entry.key, KINDS)),
    };
    match setting.data {
        Data::Map(_) if setting.get("nodeType").is_none() => setting.entries().iter().flat_map(of_entry).collect(),
        Data::Number(_) | Data::List(_) if key == "fill" => {
            let fix = "write `true`, `false`, a path, or a table of paths by locale";
            ignored("this `fill` is not a path".to_owned(), setting.span, fix.into())
        }
        _ => Vec::new(),
    }
}

/// Advice on a `contentAutoTransformation` of the configuration, at `span`, if it would change some text of `content`.
pub fn advise_auto(content: &Value, (auto, span): (Auto, Span)) -> Option<Diagnostic> {
    let problem = "the configuration's `contentAutoTransformation` is not applied, as it would change the accessors";
    let option = super::config::AUTO_OPTION;
    let fix = format!("set the option `{option} = true` to apply it, or `false` to keep such text as it is");
    let changed = first_changed(content, auto)?;
    Some(Diagnostic::advice(Code::IgnoredOption, problem).at(changed).related(span, "it is set here").fix(fix))
}

fn first_changed(value: &Value, auto: Auto) -> Option<Span> {
    if let Some(text) = value.as_str() {
        let is_changed = (auto.markdown && markup::looks_like_markdown(text))
            || (auto.html && markup::has_tag(text))
            || (auto.insertion && text.contains("{{"));
        return is_changed.then_some(value.span);
    }
    if matches!(
        value.get("nodeType").and_then(Value::as_str),
        Some("markdown" | "html" | "insertion" | "file" | "nested")
    ) {
        return None;
    }
    value.entries().iter().map(|entry| &entry.value).chain(value.items()).find_map(|inner| first_changed(inner, auto))
}
