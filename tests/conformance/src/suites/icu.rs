//! The structure of ICU messages against `intl-messageformat`: arguments, plurals, selects, quotes and tags.

use dictum_compiler::base::Code;
use fastrand::Rng;
use serde_json::{Map, json};

use crate::case::{Answer, Catalogue, Difference, Query, Suite, pick};
use crate::{Result, node};

pub struct Icu;

/// Their rules are the same in CLDR 48 and 49.
const LOCALES: [&str; 12] = ["ar", "cs", "cy", "de", "fr", "ga", "he", "ja", "lt", "pl", "ru", "sl"];
const TAGS: [&str; 3] = ["b", "link", "Strong"];
const WORDS: [&str; 4] = ["male", "female", "red_wine", "Other"];

const TEXTS: [&str; 26] = [
    "a",
    "Text",
    " ",
    "  ",
    "\n",
    "é😀",
    "1 < 2",
    ">",
    "#",
    "a' b",
    "''",
    "it's",
    "'{'",
    "'}'",
    "'{name}'",
    "'#'",
    "'<b>'",
    "'a''b'",
    "'{ ''x'' }'",
    "'|'",
    "\"",
    "\\",
    "$",
    "%",
    ",",
    "\u{a0}",
];

fn space(random: &mut Rng) -> &'static str {
    ["", "", " ", " ", "\n  ", "\t"][random.usize(..6)]
}

/// Source messages use every argument, so that any translation fits them.
fn message(random: &mut Rng, depth: usize) -> String {
    let part = |random: &mut Rng| match random.usize(..if depth < 3 { 12 } else { 8 }) {
        // A lone apostrophe mostly swallows the braces after it, and leaves nothing to compare.
        0..5 if random.usize(..60) == 0 => "'".to_owned(),
        0..5 => format!("{}{}", pick(random, &TEXTS), pick(random, &["", "x", " "])),
        5 => "#".to_owned(),
        6 => format!("{{{}{}{}}}", space(random), pick(random, &["name", "n", "0", "naïve"]), space(random)),
        7 => "{n, number}".to_owned(),
        8 => {
            let tag = pick(random, &TAGS);
            format!("<{tag}>{}</{tag}>", message(random, depth + 1))
        }
        9 => branches(random, "kind", "select", &WORDS, depth),
        _ => {
            let kind = pick(random, &["plural", "plural", "selectordinal"]);
            branches(random, "n", kind, &["=0", "=1", "=2", "=21", "=-1", "zero", "one", "two", "few", "many"], depth)
        }
    };
    (0..random.usize(..4)).map(|_| part(random)).collect()
}

fn branches(random: &mut Rng, name: &str, kind: &str, keys: &[&str], depth: usize) -> String {
    let mut keys: Vec<_> = keys.iter().copied().filter(|_| random.usize(..keys.len()) < 3).chain(["other"]).collect();
    random.shuffle(&mut keys);
    let offset = if kind != "select" && random.usize(..4) == 0 {
        format!("offset:{}{} ", space(random), random.usize(..3))
    } else {
        String::new()
    };
    let cases: String = keys
        .iter()
        .map(|key| format!("{key}{}{{{}}}{}", space(random), message(random, depth + 1), space(random)))
        .collect();
    format!("{{{name},{}{kind}{},{}{offset}{cases}}}", space(random), space(random), space(random))
}

impl Suite for Icu {
    fn name(&self) -> &'static str {
        "icu"
    }

    fn generate(&self, random: &mut Rng) -> Catalogue {
        const EVERYTHING: &str = "{name}{0}{naïve}{kind}{n, number}<b></b><link></link><Strong></Strong>";
        let mut catalogue = Catalogue {
            options: "format = \"icu\"".to_owned(),
            settings: json!({ "tags": TAGS }),
            ..Catalogue::default()
        };
        let keys = ["a", "b", "c", "d"];
        for locale in ["en", *pick(random, &LOCALES)] {
            let mut messages = Map::new();
            for key in keys {
                if locale == "en" {
                    messages.insert(key.to_owned(), format!("{EVERYTHING}{}", message(random, 0)).into());
                } else {
                    messages.insert(key.to_owned(), format!("{}.", message(random, 0)).into());
                }
                for _ in 0..6 {
                    let n = match random.usize(..8) {
                        0 => json!(*pick(random, &[0.5, 1.5, 2.25, -1.5])),
                        1 => json!(*pick(random, &[-1, 100, 101, 111, 1001, 1_000_000])),
                        _ => json!(random.usize(..25)),
                    };
                    let kind = pick(random, &["male", "female", "red_wine", "Other", "other", "else"]);
                    let arguments = [
                        ("n", n),
                        ("kind", json!(kind)),
                        ("name", json!("{n} <b>'#")),
                        ("0", json!(7)),
                        ("naïve", json!("N")),
                    ];
                    let arguments = arguments.into_iter().map(|(name, value)| (name.to_owned(), value)).collect();
                    catalogue.queries.push(Query { key: key.to_owned(), locale: locale.to_owned(), arguments });
                }
            }
            catalogue.files.insert(format!("{locale}.json"), json!(messages).to_string());
        }
        catalogue
    }

    fn reference(&self, catalogues: &[Catalogue]) -> Result<Vec<Vec<Answer>>> {
        node::ask("icu.js", catalogues)
    }

    fn excuse(&self, difference: &Difference<'_>) -> Option<&'static str> {
        let is_broken = [Code::MessageSyntax, Code::MissingFallback, Code::DuplicateBranch, Code::UnknownArgument]
            .into_iter()
            .any(|code| difference.is_reported(code));
        match (difference.ours, difference.theirs) {
            (Ok(_), _)
                if is_broken
                    && difference.query.locale != "en"
                    && (difference.theirs.is_err() || difference.is_reported(Code::UnknownArgument)) =>
            {
                Some("a broken translation falls back")
            }
            (Err(_), Ok(_)) if is_broken => Some("a malformed source message is a compile error, in every locale"),
            (Ok(_), Err(error))
                if error.contains("_TAG")
                    && [Code::DiffersFromLibrary, Code::QuotedSyntax]
                        .into_iter()
                        .any(|code| difference.is_reported(code)) =>
            {
                Some("half of a tag is text, where the library throws")
            }
            _ => None,
        }
    }
}
