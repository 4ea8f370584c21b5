//! The path that a pattern of `fill` stands for.

use crate::base::list;
use crate::format::write::as_data;
use crate::format::{File, stem};
use crate::locale::Tag;

pub fn has_locale(pattern: &str) -> bool {
    pattern.split("{{").skip(1).any(|rest| rest.split_once("}}").is_some_and(|(name, _)| name.trim() == "locale"))
}

/// The file for the `tag` translations of a dictionary, from the package's folder, or why there is none.
pub fn path(file: &File, key: &str, tag: &Tag, pattern: &str, root: &str) -> Result<String, String> {
    let folder = file.path.rsplit_once('/').map_or(".", |(folder, _)| folder);
    let name = stem(&file.path).split('.').next().unwrap_or_default();
    let extension = file.path.rsplit('.').next().unwrap_or_default();
    let (marked, dotted) = (format!(".content.{extension}"), format!(".{extension}"));
    let variables = [
        ("locale", tag.as_str()),
        ("key", key),
        ("fileName", name),
        ("extension", &marked),
        (
            "format",
            pattern
                .rsplit_once('.')
                .filter(|(_, last)| !last.contains(['/', '}']))
                .map_or("json", |it| format_name(it.1)),
        ),
        ("componentFileName", name),
        ("componentExtension", &dotted),
        ("componentFormat", format_name(extension)),
        ("componentDirPath", file.path.strip_prefix(root).unwrap_or(&file.path).rsplit_once('/').map_or("", |it| it.0)),
    ];
    let (mut path, mut rest) = (String::new(), pattern);
    while let Some((before, (variable, after))) =
        rest.split_once("{{").and_then(|it| Some((it.0, it.1.split_once("}}")?)))
    {
        path += before;
        path += match variables.iter().find(|(known, _)| *known == variable.trim()) {
            // Intlayer's has its own dots, but a release gave it none.
            Some(("extension", _)) if before.ends_with('.') => extension,
            Some((_, value)) => value,
            None => {
                let known = list(&variables.map(|(known, _)| known));
                return Err(format!(
                    "the `fill` path of `{}` has the unknown variable `{variable}`; use {known}",
                    file.path
                ));
            }
        };
        rest = after;
    }
    path += rest;
    let whole = if path.starts_with('.') {
        format!("{folder}/{path}")
    } else {
        format!("{root}{}", path.trim_start_matches('/'))
    };
    Ok(as_data(normalised(&whole)))
}

/// What Intlayer calls the type of a file.
fn format_name(extension: &str) -> &str {
    match extension {
        "js" | "jsx" | "mjs" | "mjx" => "esm",
        "cjs" | "cjx" => "cjs",
        "json" | "jsonc" | "json5" => "json",
        "md" | "mdx" => "md",
        "yaml" | "yml" => "yaml",
        "toml" => "toml",
        _ => "ts",
    }
}

/// Without `.`, and with `..` only at its start.
pub fn normalised(path: &str) -> String {
    let mut parts = Vec::new();
    for part in path.split('/') {
        match part {
            ".." if parts.last().is_some_and(|last| !matches!(*last, ".." | "")) => _ = parts.pop(),
            "." => {}
            "" if !parts.is_empty() => {}
            _ => parts.push(part),
        }
    }
    parts.join("/")
}
