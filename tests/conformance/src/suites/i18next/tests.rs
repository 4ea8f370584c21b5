//! What i18next shows for particular catalogues, checked without Node.

use dictum_compiler::base::Level;
use serde_json::{Value as Json, json};

use crate::case::{Catalogue, Query};
use crate::ours::Compiled;

/// `files` are by locale, and must draw nothing worse than a missing translation or advice.
fn compile(options: &str, files: &Json) -> impl Fn(&str, &str, Json) -> String + use<> {
    let files = files.as_object().unwrap().iter().map(|(name, file)| (format!("{name}.json"), file.to_string()));
    let options = format!("format = \"i18next\", {options}");
    let compiled = Compiled::new(&Catalogue { files: files.collect(), options, ..Catalogue::default() });
    for diagnostic in &compiled.session.diagnostics {
        assert!(matches!(diagnostic.level, Level::Missing | Level::Advice), "{}", diagnostic.problem);
    }
    move |locale, key, arguments| {
        let arguments = arguments.as_object().cloned().unwrap_or_default();
        compiled.answer(&Query { key: key.to_owned(), locale: locale.to_owned(), arguments }).unwrap()
    }
}

#[test]
fn version_3_numbers_forms_by_its_own_rules() {
    let counts = [0, 1, 2, 3, 4, 7, 8, 11, 20, 21, 102];
    let forms = [
        ("he", "30133333233"),
        ("mt", "10111112331"),
        ("lv", "20111111101"),
        ("ga", "20122334444"),
        ("cy", "20122233222"),
        ("kw", "30123333333"),
        ("fa", "00000000000"),
    ];
    for (locale, expected) in forms {
        let own = json!({ "a_0": "0", "a_1": "1", "a_2": "2", "a_3": "3", "a_4": "4" });
        let t = compile("", &json!({ "en": { "a": "one", "a_plural": "many", "a_0": "none" }, locale: own }));
        assert_eq!(counts.map(|count| t(locale, "a", json!({ "count": count }))).concat(), expected, "{locale}");
        assert_eq!(t("en", "a", json!({ "count": 0 })), "many");
    }
}

#[test]
fn a_source_needs_no_other() {
    let source = json!({ "a_one": "jeden", "a_few": "kilka", "a_many": "wiele" });
    let t = compile("default_locale = \"pl\"", &json!({ "pl": source, "en": { "a_one": "one", "a_other": "some" } }));
    let texts = |locale| [1, 2, 5].map(|count| t(locale, "a", json!({ "count": count }))).join(" ");
    assert_eq!([texts("pl"), texts("en")], ["jeden kilka wiele", "one some some"]);
}

#[test]
fn a_language_is_exhausted_before_the_next_is_asked() {
    let english = json!({ "a_one": "one", "a_other": "some", "a_male_one": "he", "a_male_other": "they" });
    let t = compile("", &json!({ "en": english, "de": { "a": "bloß", "a_other": "viele", "a_female_one": "sie" } }));
    let text = |context, count| t("de", "a", json!({ "context": context, "count": count }));
    assert_eq!([text("male", 1), text("female", 1), text("female", 2)], ["bloß", "sie", "viele"]);
}

#[test]
fn the_options_of_a_reference_choose_its_string() {
    let english = json!({
        "tea": "tea", "tea_iced": "iced tea", "order": "One $t(tea)",
        "n_ordinal_one": "st", "n_ordinal_two": "nd", "n_ordinal_few": "rd", "n_ordinal_other": "th", "n": "number",
        "context": r#"$t(order, {"context": "iced"})"#,
        "ordinal": r#"$t(n, {"count": {{at}}, "ordinal": true})"#,
        "language": r#"$t(tea, {"lng": "de"})"#,
        "default": r#"$t(coffee, {"defaultValue": "\"caf\u00e9\""})"#,
    });
    let t = compile("", &json!({ "en": english, "de": { "tea": "Tee" } }));
    let texts = ["context", "ordinal", "language", "default"].map(|key| t("en", key, json!({ "at": 22 })));
    assert_eq!(texts, ["One iced tea", "nd", "Tee", "\"café\""]);
    assert_eq!(t("de", "context", json!({})), "One Tee");
}

#[test]
fn a_reference_to_another_language_takes_no_arguments_from_it() {
    let files = [("en", r#"{"a": "tea", "b": "$t(a, {'lng': 'de'})"}"#), ("de", r#"{"a": "Tee für {{name}}"}"#)];
    let files = files.map(|(name, text)| (format!("{name}.json"), text.to_owned())).into();
    let compiled = Compiled::new(&Catalogue { files, ..Catalogue::default() });
    let query = Query { key: "b".to_owned(), locale: "en".to_owned(), arguments: serde_json::Map::new() };
    assert_eq!(compiled.answer(&query).as_deref(), Ok("tea"));
}

#[test]
fn a_translation_nests_keys_in_its_own_way() {
    let english = json!({ "menu": { "Save as": "Save as", "tab_one": "tab", "tab_other": "tabs" } });
    let german = json!({ "menu.Save as": "Sichern", "menu.tab_one": "Tab", "menu": { "tab_other": "Tabs" } });
    let t = compile("", &json!({ "en": english, "de": german }));
    assert_eq!(t("de", "menu.Save as", json!({})), "Sichern");
    assert_eq!([1, 2].map(|count| t("de", "menu.tab", json!({ "count": count }))), ["Tab", "Tabs"]);
}

#[test]
fn the_bare_key_of_a_context_may_follow_its_forms_in_another_table() {
    let english = json!({ "m": { "a_male": "he", "a_male_one": "one", "a_male_other": "they" } });
    let german = json!({ "m": { "a_male_one": "einer", "a_male_other": "sie" }, "m.a_male": "er" });
    assert_eq!(compile("", &json!({ "en": english, "de": german }))("de", "m.a_male", json!({})), "er");
}

#[test]
fn a_context_whose_forms_no_count_shows_gives_way_to_the_bare_key() {
    let english = json!({ "a": "one", "a_plural": "many", "a_male": "he", "b": "$t(a, {'context': 'male'})" });
    let t = compile("", &json!({ "en": english, "sc": { "a": "unu", "a_male_plural": "issos" } }));
    assert_eq!(t("sc", "b", json!({ "count": 2 })), "unu");
}

#[test]
fn delimiters_are_an_option() {
    let options = r#"delimiters = { prefix = "«", suffix = "»", nestingPrefix = "@[", nesting_suffix = "]" }"#;
    let t = compile(options, &json!({ "en": { "a": "«- n, number» {{n}} @[b] $t(b) «", "b": "°" } }));
    assert_eq!(t("en", "a", json!({ "n": 1000 })), "1,000 {{n}} ° $t(b) «");
}
