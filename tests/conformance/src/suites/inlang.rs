//! inlang's message format, against its plugin and Paraglide JS's compiler.

use dictum_compiler::base::Code;
use fastrand::Rng;
use serde_json::{Map, Value as Json, json};

use crate::case::{Answer, Catalogue, Difference, Query, Suite, pick};
use crate::{Result, node};

const LOCALES: [&str; 6] = ["en", "fr", "ru", "ja", "pl", "fr-BE"];
const KEYS: [&str; 5] = ["a", "b", "menu.c", "menu.sub.d", "flat.e"];

/// Names and values of selectors. Every name is declared below, or is an input.
const SELECTORS: [(&str, &[&str]); 6] = [
    ("plural", &["one", "other", "few", "many", "*", "one", "other"]),
    ("place", &["one", "two", "few", "other", "*"]),
    ("rest", &["one", "other", "*"]),
    ("n", &["0", "1", "2", "1.5", "*", "*"]),
    ("os", &["ios", "android", "*"]),
    ("role", &["admin", "7", "*"]),
];

const DECLARATIONS: [&str; 13] = [
    "input n",
    "input os",
    "input role",
    "input name",
    "local plural = n: plural",
    "local place = m: plural type=ordinal",
    "local rest = m: plural offset=1",
    "local grouped = m: number",
    "local fixed = n: number minimumFractionDigits=2 useGrouping=false",
    "local share = n: number style=percent",
    "local price = m: number style=currency currency=EUR",
    "local ago = m: relativetime unit=day numeric=auto",
    "local day = at: datetime dateStyle=long timeZone=UTC",
];

const TEXT: [&str; 22] = [
    "word",
    " ",
    "l'{name}",
    "''",
    "'",
    "\\{x\\}",
    "\\\\",
    "\\n",
    "}",
    "<b>é</b>",
    "|",
    "#",
    "$name",
    "{name}",
    "{n}",
    "{#b}{name}{/b}",
    "{#icon/}",
    "{# icon /}",
    "{#link to=|/a\\|}b| @track}go{/link}",
    "{#link to=$name @track}{#i}on{/i}{/link}",
    "{#em}open",
    "%{name}",
];

/// What only a message with declarations can show.
const LOCALS: [&str; 7] = ["{price}", "{ago}", "{grouped}", "{fixed}", "{share}", "{day}", "{plural}"];

pub struct Inlang;

impl Suite for Inlang {
    fn name(&self) -> &'static str {
        "inlang"
    }

    fn generate(&self, random: &mut Rng) -> Catalogue {
        let mut catalogue = Catalogue { options: "format = \"inlang\"".to_owned(), ..Catalogue::default() };
        let is_declared = KEYS.map(|_| random.u8(..4) > 0);
        for locale in LOCALES {
            let mut file = json!({ "$schema": "https://inlang.com/schema/inlang-message-format" });
            for (key, is_declared) in KEYS.into_iter().zip(is_declared) {
                if locale != "en" && random.u8(..5) == 0 {
                    continue;
                }
                let slot = match key.starts_with("flat") {
                    true => &mut file[key],
                    false => key.split('.').fold(&mut file, |table, key| &mut table[key]),
                };
                *slot = message(random, locale, is_declared);
            }
            catalogue.files.insert(format!("{locale}.json"), file.to_string());
            for key in KEYS.repeat(3) {
                let arguments = json!({
                    "n": pick(random, &[json!(0), json!(1), json!(2), json!(5), json!(21), json!(1.5), json!(12345)]),
                    "m": pick(random, &[1, 2, 3, 4, 11, 22, 54321]),
                    "os": pick(random, &["ios", "android"]),
                    "role": pick(random, &["admin", "7"]),
                    "name": "<Ada>",
                    "at": "2026-03-07T15:04:05Z",
                });
                let arguments = arguments.as_object().cloned().unwrap_or_default();
                catalogue.queries.push(Query { key: key.to_owned(), locale: locale.to_owned(), arguments });
            }
        }
        catalogue
    }

    fn reference(&self, catalogues: &[Catalogue]) -> Result<Vec<Vec<Answer>>> {
        node::ask("inlang.js", catalogues)
    }

    fn excuse(&self, difference: &Difference<'_>) -> Option<&'static str> {
        let Difference { query, ours: Ok(_), theirs: Ok(theirs), .. } = difference else { return None };
        let is_reported = |codes: &[Code]| codes.iter().any(|code| difference.is_reported(*code));
        if *theirs == query.key {
            // Fractions and millions have categories that are not asked for.
            let is_unusual = query.arguments.get("n").is_some_and(Json::is_f64);
            (is_unusual || is_reported(&[Code::MissingBranch])).then_some("no variant matches")
        } else if theirs.is_empty() {
            is_reported(&[Code::MissingTranslation]).then_some("empty text")
        } else {
            is_reported(&[Code::UnknownArgument, Code::UnknownTag])
                .then_some("an argument or tag that the source lacks")
        }
    }
}

fn message(random: &mut Rng, locale: &str, is_declared: bool) -> Json {
    // The source has every argument and custom tag, so that a translation may use any.
    let all = if locale == "en" { "{name}{n}{#icon/}{#link to=x @track}.{/link}" } else { "" };
    let text = |random: &mut Rng, label: &str| {
        let piece = |_| *if is_declared && random.u8(..4) == 0 { pick(random, &LOCALS) } else { pick(random, &TEXT) };
        let pieces: String = (0..3).map(piece).collect();
        let day = if is_declared && locale == "en" { "{day}" } else { "" };
        format!("{locale} {label}:{all}{day}{pieces}{}", pick(random, &["", "", "", "\\", " {"]))
    };
    if !is_declared || (locale != "en" && random.u8(..4) == 0) {
        return text(random, "").into();
    }
    let mut selectors = SELECTORS.to_vec();
    random.shuffle(&mut selectors);
    selectors.truncate(random.usize(1..4));
    let mut variants = Map::new();
    for index in 0..random.usize(1..7) {
        let (separator, equals) = (*pick(random, &[",", ", "]), *pick(random, &["=", " = "]));
        let mut tests: Vec<_> =
            selectors.iter().map(|(name, all)| format!("{name}{equals}{}", pick(random, all))).collect();
        random.shuffle(&mut tests);
        tests.truncate(if random.u8(..6) == 0 { 1 } else { 3 });
        variants.insert(tests.join(separator), text(random, &index.to_string()).into());
    }
    // An input that the source compares only with numbers would be a number.
    if locale == "en" && selectors.iter().any(|(name, _)| *name == "role") {
        variants.insert("role=admin".to_owned(), text(random, "admin").into());
    }
    // Without a fallback, the source's words are all that a program can give.
    let has_words = selectors.iter().any(|(name, _)| matches!(*name, "os" | "role"));
    if random.bool() || (has_words && locale == "en") {
        let stars: Vec<_> = selectors.iter().map(|(name, _)| format!("{name}=*")).collect();
        variants.insert(stars.join(","), text(random, "*").into());
    }
    let mut message = json!({ "match": variants });
    if locale == "en" || random.bool() {
        message["declarations"] = json!(DECLARATIONS);
    }
    if random.bool() {
        message["selectors"] = selectors.iter().map(|(name, _)| *name).collect();
    }
    json!([message])
}
