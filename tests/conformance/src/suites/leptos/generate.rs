//! Projects that leptos_i18n accepts, as one error would leave it with no answers at all.

use fastrand::Rng;
use serde_json::{Value as Json, json};

use crate::case::{Catalogue, Query, pick};

const LOCALES: [&str; 8] = ["en", "en-GB", "fr", "fr-CA", "ru", "zh", "zh-TW", "ca"];
const KEYS: [&str; 8] = ["name", "rich", "items", "place", "sized", "weight", "menu.link", "menu.sub.link"];

const TEXT: [&str; 12] = [
    "word",
    " ",
    "l'été",
    "{x}",
    "{{name}}",
    "{{ name }}",
    "{{  first-name }}",
    "$",
    "$t",
    "a > b",
    "}}",
    "{{ count }}",
];

const COMPONENTS: [&str; 8] = [
    "<b>{{ name }}</b>",
    "<link>a <link>b</link> c</link>",
    "< b >x< / b >",
    "<icon/>",
    "<icon />",
    "<a href=\"/x?a=\\\"\" title={{ name }} lang=1 download>go</a>",
    "<u>unclosed",
    "<b><i>y</i></b>",
];

/// `№` stands for the namespace.
const FOREIGN_KEYS: [&str; 10] = [
    "$t(№name)",
    "$t( №rich )",
    "$t(№items)",
    r#"$t(№name, {"name": "Bo {{ count }}"})"#,
    r#"$t(№rich, {"name": 56, "unused": true})"#,
    r#"$t(№items, {"count": 2})"#,
    r#"$t(№items, {"count": " {{ other }} "})"#,
    r#"$t(№place, {"count": "{{ other }}", "name": "x"} )"#,
    r#"$t(№name, {"name": "$t(№rich)"})"#,
    r#"$t(№sized, {"count": 3})"#,
];

pub fn catalogue(random: &mut Rng) -> Catalogue {
    let namespace = if random.bool() { "app" } else { "" };
    let kind = *pick(random, &["", "u8", "u32"]);
    let (inherits, settings) = match random.bool() {
        true => (r#", inherits = { ca = "fr-CA" }"#, json!({ "ca": "fr-CA" })),
        false => ("", Json::Null),
    };
    let mut catalogue =
        Catalogue { options: format!("format = \"leptos\"{inherits}"), settings, ..Catalogue::default() };
    for locale in LOCALES {
        let file = Writer { random, locale, namespace, kind }.file();
        let name = if namespace.is_empty() { locale.to_owned() } else { format!("{locale}/{namespace}") };
        catalogue.files.insert(format!("{name}.json"), file.to_string());
        for key in KEYS.repeat(2) {
            let whole = json!(pick(random, &[0, 1, 2, 3, 4, 5, 9, 10, 11, 21, 200]));
            let count =
                if key == "weight" && random.bool() { json!(pick(random, &[-0.5, 0.5, 2.5, 9.75])) } else { whole };
            let arguments = json!({ "count": count, "other": random.u8(..25), "name": "<Ada>", "first-name": "A" });
            catalogue.queries.push(Query {
                key: if namespace.is_empty() { key.to_owned() } else { format!("{namespace}.{key}") },
                locale: locale.to_owned(),
                arguments: arguments.as_object().cloned().unwrap_or_default(),
            });
        }
    }
    catalogue
}

struct Writer<'a> {
    random: &'a mut Rng,
    locale: &'a str,
    namespace: &'a str,
    /// The type of the whole ranges, which is the same in all locales.
    kind: &'a str,
}

impl Writer<'_> {
    fn file(&mut self) -> Json {
        // A foreign key must find its key in its own locale, so a locale has either all of those or no foreign keys.
        let (mut file, is_whole) = (json!({}), self.locale == "en" || self.random.bool());
        for key in ["name", "rich", "items", "place", "sized", "weight"] {
            match (key, if is_whole { 2 } else { self.random.u8(..4) }) {
                (_, 0) => {}
                (_, 1) => file[key] = Json::Null,
                ("name", _) => file[key] = self.text("", &[]),
                ("rich", _) => file[key] = self.text("", &COMPONENTS),
                ("items", _) => self.plural(&mut file, "items"),
                ("place", _) => self.plural(&mut file, "place_ordinal"),
                ("sized", _) => file[key] = self.ranges(self.kind),
                _ => file[key] = self.ranges("f64"),
            }
        }
        if is_whole {
            file["menu"] = json!({ "link": self.link(), "sub": { "link": self.link() } });
        } else if self.random.bool() {
            file["menu"] = Json::Null;
        }
        file
    }

    /// The source has every variable and custom component, so that a translation may use any.
    fn text(&mut self, label: &str, components: &[&str]) -> Json {
        let all = match (self.locale, components) {
            ("en", []) => "{{ name }}{{ first-name }}{{ count }}",
            ("en", _) => "<link>{{ name }}{{ first-name }}{{ count }}</link><icon/>",
            _ => "",
        };
        let mut text = format!("{} {label}:{all}", self.locale);
        for index in 0..3 {
            let is_component = !components.is_empty() && self.random.u8(..10) < 9 - 4 * index;
            text += *if is_component { pick(self.random, components) } else { pick(self.random, &TEXT) };
        }
        text.into()
    }

    fn link(&mut self) -> Json {
        let own = [0, 1].map(|_| *pick(self.random, &FOREIGN_KEYS)).join(" and ");
        let all = if self.locale == "en" { " $t(№rich){{ other }}" } else { "" };
        let namespace = if self.namespace.is_empty() { String::new() } else { format!("{}:", self.namespace) };
        format!("{}: {own}{all}", self.locale).replace('№', &namespace).into()
    }

    fn plural(&mut self, file: &mut Json, stem: &str) {
        if self.locale != "en" && self.random.u8(..5) == 0 {
            return file[stem.trim_end_matches("_ordinal")] = self.text("", &[]);
        }
        for category in ["zero", "one", "two", "few", "many", "other"] {
            if matches!(category, "one" | "other") || self.random.bool() {
                file[format!("{stem}_{category}")] = self.text(category, &[]);
            }
        }
    }

    fn ranges(&mut self, kind: &str) -> Json {
        let mut items: Vec<Json> = (!kind.is_empty()).then(|| kind.into()).into_iter().collect();
        for index in 0..self.random.usize(1..5) {
            let counts: Vec<_> = (0..self.random.usize(1..3)).map(|_| self.range(kind)).collect();
            let text = self.text(&index.to_string(), &[]);
            items.push(match self.random.bool() {
                true => [text].into_iter().chain(counts).collect(),
                false => json!({ "count": counts, "value": text }),
            });
        }
        let text = self.text("else", &[]);
        items.push(
            pick(self.random, &[json!([text]), json!([text, "_"]), json!([text, ".."]), json!({ "value": text })])
                .clone(),
        );
        items.into()
    }

    fn range(&mut self, kind: &str) -> Json {
        let low = self.random.u8(..6);
        let high =
            format!("{}{}", low + self.random.u8(1..7), if kind == "f64" && self.random.bool() { ".5" } else { "" });
        match self.random.u8(..7) {
            0 => json!(low),
            1 => json!(format!("{low}..{high}")),
            2 => json!(format!("{low} ..= {high}")),
            3 => json!(format!("..{high}")),
            4 => json!(format!("{high}..")),
            5 => json!(format!("{low} | {high}")),
            _ => json!(high),
        }
    }
}
