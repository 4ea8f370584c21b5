//! Files, plurals, symbols and interpolation against Ruby's `i18n` gem.

use dictum_compiler::base::Code;
use fastrand::Rng;
use serde_json::{Map, json};

use crate::case::{Answer, Catalogue, Difference, Query, Suite, pick};
use crate::{Result, node};

pub struct Rails;

/// With the categories of their whole counts.
const LOCALES: [(&str, &[&str]); 6] = [
    ("de", &["one", "other"]),
    ("fr", &["one", "other"]),
    ("ja", &["other"]),
    ("ru", &["one", "few", "many", "other"]),
    ("uk", &["one", "few", "many"]),
    ("cs", &["one", "few", "other"]),
];

const TEXTS: [&str; 16] = [
    "a",
    "Text",
    " ",
    "\n",
    "é😀",
    "it's",
    "<b>x</b>",
    "&amp;",
    "%%",
    "% ",
    "%Y",
    "{name}",
    "%%{name}",
    "%{ name }",
    "%{}",
    ":",
];
const ARGUMENTS: [&str; 9] = [
    "%{name}",
    "%{name}",
    "%{count}",
    "%{user_2}",
    "%<count>d",
    "%<count>+05d",
    "%<price>.2f",
    "%<name>-8s",
    "%<count>x",
];
/// Every source with arguments ends in this, so that any translation fits it.
const EVERYTHING: &str = " %{name}%{count}%{user_2}%<price>.1f";

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Fixed,
    Interpolated,
    Plural,
    /// A plural that a symbol names, or that symbol. Every locale has both, as Ruby would mix the rule of one locale
    /// with the forms of another. It has only arguments, as Debian's version of the gem interpolates it twice.
    Aliased,
}

const KEYS: [(&str, Kind); 5] = [
    ("fixed", Kind::Fixed),
    ("greeting", Kind::Interpolated),
    ("boats", Kind::Plural),
    ("cars", Kind::Aliased),
    ("alias", Kind::Aliased),
];

fn text(random: &mut Rng, kind: Kind, locale: &str) -> String {
    let piece = |random: &mut Rng| {
        if kind == Kind::Aliased || (kind != Kind::Fixed && random.bool()) {
            *pick(random, &ARGUMENTS)
        } else {
            *pick(random, &TEXTS)
        }
    };
    let text: String = (0..random.usize(1..5)).map(|_| piece(random)).collect();
    json!(if locale == "en" && kind != Kind::Fixed { text + EVERYTHING } else { text }).to_string()
}

fn value(random: &mut Rng, (key, kind): (&str, Kind), (locale, categories): (&str, &[&str])) -> String {
    if key == "alias" && (locale == "en" || random.bool()) {
        return " :app.cars".to_owned();
    }
    let is_plural = if locale == "en" {
        matches!(kind, Kind::Plural | Kind::Aliased)
    } else {
        kind != Kind::Fixed && random.usize(..4) > 0
    };
    if !is_plural {
        return format!(" {}", text(random, kind, locale));
    }
    let is_whole = locale == "en" || !categories.contains(&"other");
    let mut names: Vec<_> =
        categories.iter().filter(|it| is_whole || **it == "other" || random.usize(..6) > 0).collect();
    names.extend(random.bool().then_some(&"zero"));
    random.shuffle(&mut names);
    names.iter().map(|name| format!("\n      {name}: {}", text(random, kind, locale))).collect()
}

impl Suite for Rails {
    fn name(&self) -> &'static str {
        "rails"
    }

    fn generate(&self, random: &mut Rng) -> Catalogue {
        let mut catalogue = Catalogue { options: "format = \"rails\"".to_owned(), ..Catalogue::default() };
        for locale @ (tag, _) in [("en", LOCALES[0].1), *pick(random, &LOCALES)] {
            // A locale's keys lie in up to two files, whose names need not show it and which may hold both locales.
            let paths = [
                format!("{tag}.yml"),
                format!("app.{tag}.yml"),
                format!("views/{tag}.yml"),
                (if tag == "en" { "source.yml" } else { "target.yml" }).to_owned(),
                "all.yml".to_owned(),
            ];
            let mut homes = [(pick(random, &paths), String::new()), (pick(random, &paths), String::new())];
            for key @ (name, kind) in KEYS {
                if tag == "en" || kind == Kind::Aliased || random.usize(..6) > 0 {
                    let home = if homes[0].0 == homes[1].0 { 0 } else { random.usize(..2) };
                    homes[home].1 += &format!("    {name}:{}\n", value(random, key, locale));
                }
                for _ in 0..if kind == Kind::Fixed { 1 } else { 4 } {
                    let count = pick(random, &[0, 0, 1, 1, 2, 5, 11, 21, 24, 1000]);
                    let all = json!({ "count": count, "name": "{é}", "user_2": 7, "price": *pick(random, &[2.5, -0.125, 1e3]) });
                    let arguments = all.as_object().filter(|_| kind != Kind::Fixed).map_or_else(Map::new, Map::clone);
                    catalogue.queries.push(Query { key: format!("app.{name}"), locale: tag.to_owned(), arguments });
                }
            }
            for (path, entries) in homes.into_iter().filter(|(_, entries)| !entries.is_empty()) {
                *catalogue.files.entry(path.clone()).or_default() += &format!("{tag}:\n  app:\n{entries}");
            }
        }
        catalogue
    }

    fn reference(&self, catalogues: &[Catalogue]) -> Result<Vec<Vec<Answer>>> {
        node::ask_through("ruby", "rails.rb", catalogues)
    }

    fn excuse(&self, difference: &Difference<'_>) -> Option<&'static str> {
        let raises = difference.theirs.as_ref().is_err_and(|why| why.contains("InvalidPluralizationData"));
        // The symbol's plural has the diagnostic under its own key.
        let is_reported = difference.diagnostics.iter().any(|it| it.code == Code::MissingBranch);
        (raises && is_reported && difference.ours.is_ok()).then_some("a missing form is `other`, as in later versions")
    }
}
