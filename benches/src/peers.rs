//! An application for each library, which uses messages of the generated catalogue once each.

use crate::catalogue::{Catalogue, LOCALES, Text};

#[derive(Clone, Copy)]
pub struct Peer {
    pub name: &'static str,
    /// What its manifest has under `[dependencies]`, where `ROOT` stands for Dictum's folder.
    pub dependencies: &'static str,
    /// A locale's file, and its text.
    file: fn(&str, &[Text]) -> (String, String),
    /// The items of `main.rs`, with the type `L` of a locale and `fn locale(&str) -> L`.
    items: &'static str,
    /// An expression that displays a message, from `l`, `name` and `count`.
    call: fn(usize, &Text) -> String,
}

pub fn icu(text: &Text) -> String {
    match text {
        Text::Static(text) => text.clone(),
        Text::Insertions([before, between, after]) => format!("{before} {{name}} {between} {{team}} {after}"),
        Text::Plural([one, other]) => format!("{{count, plural, one {{# {one}}} other {{# {other}}}}}"),
    }
}

/// For the libraries without plurals, which get only the `other` form.
fn without_plurals(text: &Text) -> String {
    if let Text::Plural([_, other]) = text { format!("{{count}} {other}") } else { icu(text) }
}

fn json(locale: &str, texts: &[Text], write: fn(&Text) -> String) -> (String, String) {
    let entries: Vec<_> = texts
        .iter()
        .enumerate()
        .map(|(index, text)| format!("  \"message_{index}\": {}", serde_json::Value::from(write(text))))
        .collect();
    (format!("locales/{locale}.json"), format!("{{\n{}\n}}\n", entries.join(",\n")))
}

fn fluent(locale: &str, texts: &[Text]) -> (String, String) {
    let write = |(index, text): (usize, &Text)| match text {
        Text::Plural([one, other]) => format!(
            "message-{index} = {{ $count ->\n    [one] {{ $count }} {one}\n   *[other] {{ $count }} {other}\n}}\n"
        ),
        other => format!("message-{index} = {}\n", icu(other).replace('{', "{ $").replace('}', " }")),
    };
    (format!("locales/{locale}/main.ftl"), texts.iter().enumerate().map(write).collect())
}

pub const DICTUM: Peer = Peer {
    name: "dictum",
    dependencies: "dictum = { path = ROOT }",
    file: |locale, texts| json(locale, texts, icu),
    items: r#"dictum::include_dictionaries!("locales/*.json", warnings = false);
        type L = Dictionaries;
        fn locale(tag: &str) -> L { dictionaries(tag.parse().unwrap_or_default()) }"#,
    call: |index, text| match text {
        Text::Static(_) => format!("l.message_{index}()"),
        Text::Insertions(_) => format!("l.message_{index}().name(name).team(name).to_string()"),
        Text::Plural(_) => format!("l.message_{index}(count).to_string()"),
    },
};

/// The same program with no library and no messages.
pub const NOTHING: Peer =
    Peer { name: "nothing", dependencies: "", items: "type L = (); fn locale(_: &str) {}", ..DICTUM };

pub const ALL: [Peer; 6] = [
    DICTUM,
    Peer {
        name: "dictum-own-crate",
        dependencies: r#"content = { path = "content" }"#,
        items: r#"use content::*;
            type L = Dictionaries;
            fn locale(tag: &str) -> L { dictionaries(tag.parse().unwrap_or_default()) }"#,
        ..DICTUM
    },
    Peer {
        name: "dictum-ftl",
        file: fluent,
        items: r#"dictum::include_dictionaries!("locales/**", warnings = false);
            type L = Dictionaries;
            fn locale(tag: &str) -> L { dictionaries(tag.parse().unwrap_or_default()) }"#,
        ..DICTUM
    },
    Peer {
        name: "rust-i18n",
        dependencies: r#"rust-i18n = "=4.2.4""#,
        file: |locale, texts| json(locale, texts, |text| without_plurals(text).replace('{', "%{")),
        items: r#"rust_i18n::i18n!("locales", fallback = "en");
            type L = &'static str;
            fn locale(tag: &str) -> L { tag.to_owned().leak() }"#,
        call: |index, text| match text {
            Text::Static(_) => format!("rust_i18n::t!(\"message_{index}\", locale = l)"),
            Text::Insertions(_) => format!("rust_i18n::t!(\"message_{index}\", locale = l, name = name, team = name)"),
            Text::Plural(_) => format!("rust_i18n::t!(\"message_{index}\", locale = l, count = count)"),
        },
    },
    Peer {
        name: "rosetta-i18n",
        dependencies: "rosetta-i18n = \"=0.1.4\"\n[build-dependencies]\nrosetta-build = \"=0.1.4\"",
        file: |locale, texts| json(locale, texts, without_plurals),
        items: r#"rosetta_i18n::include_translations!();
            type L = Lang;
            fn locale(tag: &str) -> L {
                rosetta_i18n::LanguageId::validate(tag).and_then(|id| rosetta_i18n::Language::from_language_id(&id)).unwrap_or(Lang::En)
            }"#,
        call: |index, text| match text {
            Text::Static(_) => format!("l.message_{index}()"),
            Text::Insertions(_) => format!("l.message_{index}(name, name)"),
            Text::Plural(_) => format!("l.message_{index}(count)"),
        },
    },
    Peer {
        name: "fluent-templates",
        dependencies: r#"fluent-templates = "=0.15.1""#,
        file: fluent,
        items: r#"use fluent_templates::Loader;
            fluent_templates::static_loader! { static LOCALES = { locales: "locales", fallback_language: "en" }; }
            type L = &'static fluent_templates::LanguageIdentifier;
            fn locale(tag: &str) -> L { Box::leak(Box::new(tag.parse().unwrap_or_default())) }
            fn with(l: L, key: &str, name: &str, count: u32) -> String {
                let arguments = [("name".into(), name.into()), ("team".into(), name.into()), ("count".into(), count.into())];
                LOCALES.lookup_with_args(l, key, &arguments.into())
            }"#,
        call: |index, text| match text {
            Text::Static(_) => format!("LOCALES.lookup(l, \"message-{index}\")"),
            _ => format!("with(l, \"message-{index}\", name, count)"),
        },
    },
];

impl Peer {
    /// The files of an application that uses the first `used` messages.
    pub fn files(&self, catalogue: &Catalogue, used: usize) -> Vec<(String, String)> {
        // Inlined into `main`, the calls would make one function so large that LLVM is quadratic in it.
        const CALLS_PER_FUNCTION: usize = 20;
        let calls: Vec<_> = catalogue.0[0]
            .iter()
            .take(used)
            .enumerate()
            .map(|(index, text)| format!("show(&{});", (self.call)(index, text)))
            .collect();
        let functions = calls.chunks(CALLS_PER_FUNCTION).enumerate();
        let parts: String = functions
            .clone()
            .map(|(part, calls)| {
                format!("#[inline(never)] fn part_{part}(l: L, name: &str, count: u32) {{\n{}\n}}\n", calls.join("\n"))
            })
            .collect();
        let run: String = functions.map(|(part, _)| format!("part_{part}(l, &name, count);\n")).collect();
        let main = format!(
            "#![allow(warnings)]\n{}\n#[inline(never)] fn show(text: &str) {{ println!(\"{{text}}\"); }}\n{parts}
            fn main() {{ let name = std::env::args().nth(1).unwrap_or_default(); let (l, count) = (locale(&name), name.len() as u32); show(&name); {run} }}",
            self.items
        );
        let mut files: Vec<_> =
            LOCALES.iter().zip(&catalogue.0).map(|(locale, texts)| (self.file)(locale, texts)).collect();
        if self.dependencies.contains("rosetta-build") {
            let sources: String =
                LOCALES.iter().map(|locale| format!(".source({locale:?}, \"locales/{locale}.json\")")).collect();
            files.push((
                "build.rs".to_owned(),
                format!("fn main() {{ rosetta_build::config(){sources}.fallback(\"en\").generate().unwrap(); }}"),
            ));
        }
        if self.dependencies.starts_with("content") {
            let manifest =
                format!("[package]\nname = \"content\"\nedition = \"2024\"\n[dependencies]\n{}", DICTUM.dependencies);
            let library = r#"dictum::include_dictionaries!("../locales/*.json", warnings = false);"#;
            files.extend([
                ("content/Cargo.toml".to_owned(), manifest),
                ("content/src/lib.rs".to_owned(), library.to_owned()),
            ]);
        }
        files.push(("src/main.rs".to_owned(), main));
        files
    }
}
