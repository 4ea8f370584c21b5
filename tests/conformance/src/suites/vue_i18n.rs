//! Arguments, literals, escapes, links and plural forms against `@intlify/core`.

use dictum_compiler::base::Code;
use fastrand::Rng;
use serde_json::{Map, Value as Json, json};

use crate::case::{Answer, Catalogue, Difference, Query, Suite, pick};
use crate::{Result, node};

pub struct VueI18n;

/// A locale, a value of `plural_order` for it, and the order that this means.
const ORDERS: [(&str, &str, &[&str]); 5] = [
    ("ru", "0 | one | few | many", &["0", "one", "few", "many"]),
    ("pl", "one|few|many", &["one", "few", "many"]),
    ("ar", "cldr", &["zero", "one", "two", "few", "many", "other"]),
    ("sl", "cldr", &["one", "two", "few", "other"]),
    ("fr", "other | one", &["other", "one"]),
];

const TEXTS: [&str; 24] = [
    "a",
    "Text",
    "straße",
    "ΟΔΟΣ ",
    " ",
    "  ",
    "\n",
    "\r\n",
    "\u{2028}",
    "\t",
    "\u{a0}",
    "é😀",
    "it's",
    "<b>x</b>",
    "%",
    "$",
    ".",
    ":",
    "(",
    ")",
    "\\n",
    "\\@\\{\\}",
    "\\|",
    "\\\\",
];
const PLACEHOLDERS: [&str; 12] = [
    "{name}",
    "{ name }",
    "{0}",
    "{user-id}",
    "{'@'}",
    "{'|'}",
    "{ '{a}' }",
    "{''}",
    r"{'it\'s \\'}",
    r"{'\u00e9\U01F600'}",
    r"{'\ud800'}",
    "{\n0}",
];
const FLAWS: [&str; 9] = ["{", "}", "@", "{}", "a@b.c", "{{name}}", "{a b}", r"{'\n'}", "@:{name}"];

/// What a message may use.
struct Means {
    links: &'static [&'static str],
    has_count: bool,
}

fn form(random: &mut Rng, means: &Means) -> String {
    let piece = |random: &mut Rng| match random.usize(..100) {
        0 if random.usize(..4) == 0 => (*pick(random, &FLAWS)).to_owned(),
        1..20 if !means.links.is_empty() => {
            let (modifier, key) =
                (pick(random, &["", "", ".upper", ".lower", ".capitalize"]), pick(random, means.links));
            match random.bool() {
                true => format!("@{modifier}:{{'{key}'}}"),
                false => format!("@{modifier}:{key}{}", pick(random, &[" ", " ", " ", "(", "{0}", ". "])),
            }
        }
        20..35 if means.has_count => (*pick(random, &["{n}", "{count}"])).to_owned(),
        35..55 => (*pick(random, &PLACEHOLDERS)).to_owned(),
        _ => (*pick(random, &TEXTS)).to_owned(),
    };
    (0..random.usize(1..5)).map(|_| piece(random)).collect()
}

fn message(random: &mut Rng, means: &Means, forms: usize) -> String {
    let forms: Vec<_> = (0..forms).map(|_| form(random, means)).collect();
    forms.join(["|", " | ", " | ", "\n  | "][random.usize(..4)])
}

/// Each key, what its messages may use, and what its source ends in so that any translation fits it.
const KEYS: [(&str, Means, &str); 5] = [
    ("word", Means { links: &[], has_count: false }, ""),
    ("unit", Means { links: &["word"], has_count: true }, "{n}"),
    ("group.plain", Means { links: &["word", "none", "group", "list[0]"], has_count: false }, ""),
    ("group.counted", Means { links: &["word", "unit", "group.plain"], has_count: true }, "{count}"),
    ("loop", Means { links: &["unit", "group.counted", "group.plain", "word", "loop"], has_count: true }, "{n}"),
];

impl Suite for VueI18n {
    fn name(&self) -> &'static str {
        "vue-i18n"
    }

    fn generate(&self, random: &mut Rng) -> Catalogue {
        let (other, option, order) = *pick(random, &ORDERS);
        let mut catalogue = Catalogue {
            options: "format = \"vue-i18n\"".to_owned(),
            settings: json!({ "orders": {} }),
            ..Catalogue::default()
        };
        let is_ordered = random.bool();
        if is_ordered {
            catalogue.options += &format!(", plural_order = {{ {other} = {option:?} }}");
            catalogue.settings["orders"][other] = json!(order);
        }
        for locale in ["en", other] {
            let mut messages = json!({ "list": [format!("item {locale}")] });
            for (key, means, ending) in &KEYS {
                let forms = match random.usize(..4) {
                    _ if locale == "en" && !means.has_count => 1,
                    0 => 1,
                    1 if locale != "en" => order.len(),
                    _ => random.usize(1..=4),
                };
                let text = message(random, means, forms);
                let text = if locale == "en" { format!("{text} {{name}}{{0}}{{user-id}}{ending}") } else { text };
                if locale == "en" || random.usize(..6) > 0 {
                    *key.split('.').fold(&mut messages, |table, key| &mut table[key]) = text.into();
                }
                for _ in 0..if means.has_count { 4 } else { 1 } {
                    let arguments =
                        arguments(means.has_count.then(|| *pick(random, &[0, 1, 1, 2, 3, 5, 11, 21, 102, -1])));
                    catalogue.queries.push(Query { key: (*key).to_owned(), locale: locale.to_owned(), arguments });
                }
            }
            catalogue.files.insert(format!("{locale}.json"), messages.to_string());
        }
        catalogue
    }

    fn reference(&self, catalogues: &[Catalogue]) -> Result<Vec<Vec<Answer>>> {
        node::ask("vue_i18n.js", catalogues)
    }

    fn excuse(&self, difference: &Difference<'_>) -> Option<&'static str> {
        // A link shows another key's string, which has the advice.
        let is_reported = |wanted| difference.diagnostics.iter().any(|it| it.code == wanted);
        let (Ok(ours), theirs) = (difference.ours, difference.theirs) else { return None };
        match theirs {
            Err(why) if why.contains("call stack") => (is_reported(Code::Cycle)
                || is_reported(Code::UnreachableBranch))
            .then_some("a cycle of links shows a key"),
            Err(why) => (why.contains("SyntaxError")
                && (is_reported(Code::DiffersFromLibrary) || is_reported(Code::DynamicReference)))
            .then_some("what the library refuses is text"),
            Ok(_) if is_reported(Code::DynamicReference) && ours.contains("@:") => Some("a computed link is text"),
            Ok(theirs) if is_reported(Code::IgnoredOption) && ours.eq_ignore_ascii_case(theirs) => {
                Some("a modifier leaves inserted values alone")
            }
            // It drops a `{` at the very end.
            Ok(theirs)
                if is_reported(Code::DiffersFromLibrary) && ours.matches('{').count() > theirs.matches('{').count() =>
            {
                Some("what the library refuses is text")
            }
            Ok(_) => None,
        }
    }
}

fn arguments(count: Option<i32>) -> Map<String, Json> {
    let texts = [
        ("name", json!(if count == Some(5) { "aDa" } else { "{0} @:1|" })),
        ("0", json!("7")),
        ("user-id", json!("#1")),
    ];
    let counts = count.into_iter().flat_map(|count| [("n", json!(count)), ("count", json!(count))]);
    texts.into_iter().chain(counts).map(|(name, value)| (name.to_owned(), value)).collect()
}
