//! Whole projects, in version 1, version 2 or both.

use std::collections::BTreeMap;

use fastrand::Rng;
use serde_json::{Map, Value as Json, json};

use super::syntax;
use crate::case::{Catalogue, Query, pick};

/// An argument that no source text has.
pub const UNKNOWN: &str = "%{extra}";
/// Text that misleads the crate's search for arguments.
const STRAY: &str = "5% {name}";

const LOCALES: [&str; 12] = ["de", "de-AT", "fr", "id", "no", "zh", "zh-CN", "zh-TW", "es", "es-419", "es-MX", "en-GB"];
/// Many of them are also locales or plural categories.
const WORDS: [&str; 16] = [
    "menu",
    "find",
    "hint",
    "tip",
    "id",
    "no",
    "to",
    "en",
    "de",
    "one",
    "other",
    "404",
    "Save as",
    "item_other",
    "file(s)",
    "größe",
];
const NAMES: [&str; 4] = ["name", "count", "user_id", "first-name"];
const PIECES: [&str; 30] = [
    "Hello",
    "world",
    " ",
    " ",
    ", ",
    "é",
    "你好",
    "😀",
    "'",
    "\"",
    "\\",
    "\n",
    "100% ",
    "{",
    "}",
    "{x}",
    "{{x}}",
    "$x",
    "@:menu",
    "#",
    " | ",
    "&amp;",
    "<b>bold</b>",
    "<file>...</file>",
    "<datei>..</datei>",
    "<br>",
    "<BR />",
    "a < b",
    "<a href='/x' >y</a >",
    "<img src=x onerror=y>",
];

type Table = Map<String, Json>;

pub fn catalogue(random: &mut Rng) -> Catalogue {
    let mut locales = vec!["en"];
    locales.extend(LOCALES.into_iter().filter(|_| random.u8(..3) == 0));
    let (versions, keeps_empty) = (*pick(random, &[[1, 1], [1, 1], [2, 2], [2, 2], [1, 2], [2, 1]]), random.bool());
    let (mut files, mut texts) = (BTreeMap::<(String, u8), Table>::new(), Table::new());
    let prefixes = *pick(random, &[["", ""], ["app.", "app."], ["", "extra."], ["a/", "b/"], ["a/app.", "b/c/more."]]);
    let is_split = random.u8(..4) == 0;
    for index in 0..random.usize(2..10) {
        let path: Vec<_> = (0..random.usize(1..4)).map(|_| *pick(random, &WORDS)).collect();
        let key = path.join(".");
        // A key with a space does not nest, and a file that holds only its locale's name is unwrapped.
        if texts.contains_key(&key) || (versions.contains(&1) && locales.iter().any(|it| it.starts_with(path[0]))) {
            continue;
        }
        // In version 1 a string and a table of one name replace each other, in whichever order files are found.
        let is_flat = random.bool() || key.contains(' ');
        let is_related =
            |other: &String| other.starts_with(&format!("{key}.")) || key.starts_with(&format!("{other}."));
        let is_flat = is_flat || (versions.contains(&1) && texts.keys().any(is_related));
        if versions.contains(&1) && path.len() == 1 && texts.keys().any(is_related) {
            continue;
        }
        let steps = if is_flat { vec![key.as_str()] } else { path.clone() };
        let names: Vec<_> = NAMES.into_iter().filter(|_| random.u8(..3) == 0).collect();
        let (mut written, lacks_source) = (Table::new(), index > 1 && random.u8(..30) == 0);
        for locale in &locales {
            let is_source = *locale == "en";
            if if is_source { lacks_source } else { random.u8(..4) == 0 } {
                continue;
            }
            let (text, version) = (text(random, &names, is_source), versions[usize::from(!is_source)]);
            let (name, steps) = match version {
                1 => (format!("{}{locale}", prefixes[index % 2]), steps.clone()),
                _ if is_split => (format!("all/{locale}"), [&steps[..], &[locale]].concat()),
                _ => (["app", "deep/TODO"][index % 2].to_owned(), [&steps[..], &[locale]].concat()),
            };
            if insert(files.entry((name, version)).or_default(), &steps, &text) {
                written.insert((*locale).to_owned(), text.into());
            }
        }
        texts.insert(key, written.into());
    }
    // Every locale exists, and the source shows its format.
    for locale in &locales {
        let version = versions[usize::from(*locale != "en")];
        let (name, steps) = match version {
            1 => (format!("{}{locale}", prefixes[0]), vec!["greeting"]),
            _ => ("app".to_owned(), vec!["greeting", locale]),
        };
        insert(files.entry((name, version)).or_default(), &steps, "Hi %{name}");
    }
    let mut catalogue = Catalogue { queries: queries(random, &texts, &locales), ..Catalogue::default() };
    for ((name, version), mut table) in files {
        if version == 2 || random.bool() {
            table.insert("_version".to_owned(), version.into());
        }
        let extension = pick(random, &["yml", "yaml", "json", "toml"]);
        catalogue.files.insert(format!("{name}.{extension}"), syntax::write(extension, &table, random));
    }
    // `{$x` and `@:menu` are signs of other formats, so Dictum asks for the option.
    let is_unclear = catalogue.files.values().any(|text| text.contains("@:") || text.contains("{$"));
    let format = if is_unclear || random.bool() { "format = \"rust-i18n\", " } else { "" };
    catalogue.options = format!("{format}{}", if keeps_empty { "empty = \"keep\"" } else { "" });
    Catalogue { settings: texts.into(), ..catalogue }
}

/// Gives `false` if the place is taken.
fn insert(table: &mut Table, steps: &[&str], text: &str) -> bool {
    match steps {
        [last] if !table.contains_key(*last) => table.insert((*last).to_owned(), text.into()).is_none(),
        [first, rest @ ..] if !rest.is_empty() => {
            table.entry(*first).or_insert(json!({})).as_object_mut().is_some_and(|inner| insert(inner, rest, text))
        }
        _ => false,
    }
}

fn text(random: &mut Rng, names: &[&str], is_source: bool) -> String {
    if !is_source && random.u8(..60) == 0 {
        return String::new();
    }
    let mut pieces: Vec<_> = (0..random.usize(1..5)).map(|_| (*pick(random, &PIECES)).to_owned()).collect();
    for name in names {
        pieces.extend(match random.u8(..100) {
            ..15 if !is_source => None,
            15 => Some(format!("%{{ {name} }}")),
            16..26 => Some(format!("<link to=\"%{{{name}}}\">%{{{name}}}</link>")),
            30..33 => Some(format!("%{{{name}}}%%{{{name}}}%.")),
            26..30 => Some(format!("<a onclick=\"%{{{name}}}\">x</a>")),
            _ => Some(format!("%{{{name}}}")),
        });
    }
    match random.u8(..100) {
        0 if !is_source => pieces.push(UNKNOWN.to_owned()),
        1 if names.contains(&"name") => pieces.push(STRAY.to_owned()),
        _ => {}
    }
    random.shuffle(&mut pieces);
    pieces.concat()
}

fn queries(random: &mut Rng, texts: &Table, locales: &[&str]) -> Vec<Query> {
    let values = [json!("Ada"), json!("<i>%{count}</i>"), json!(""), json!(1_234_567), json!(-2.5), json!(true)];
    let mut queries = Vec::new();
    for (key, locale) in texts.keys().flat_map(|key| locales.iter().map(move |locale| (key, locale))) {
        let arguments = NAMES.iter().map(|name| ((*name).to_owned(), pick(random, &values).clone())).collect();
        queries.push(Query { key: key.clone(), locale: (*locale).to_owned(), arguments });
    }
    queries
}
