use dictum::Dictionary;

dictum::include_dictionaries!("../../fixtures/names/*.json", format = "icu");

const T: Dictionaries = dictionaries(Locale::En);

#[test]
fn keys_become_snake_case() {
    assert_eq!([T.camel_case(), T.http_server(), T.kebab_case(), T.größe()], ["camel", "acronym", "kebab", "unicode"]);
    assert_eq!([T.a().b().c(), T.a_sentence_with_dots(), T.save_beta()], ["nested", "sentence", "brackets"]);
    assert_eq!([T.type_(), T.self_(), T._404()], ["keyword", "self", "digit"]);
    assert_eq!([T.save(), T.save_group().hint()], ["message", "group"]);
}

/// These hashes are in users' code, so they can never change.
#[test]
fn colliding_empty_and_long_names_get_a_hash_of_their_key() {
    assert_eq!([T.first_name_3f6bc7(), T.first_name_8c7254(), T.key_af6398()], ["snake", "collides", "symbols"]);
    assert_eq!(T.this_key_is_a_sentence_that_runs_on_for_rather_longer_th_fcb1d8(), "long");
}

#[test]
fn content_never_has_to_avoid_a_name() {
    assert_eq!([T.lookup(), T.clone(), T.str().bool(), T.option().some()], ["helper", "clone", "primitive", "prelude"]);
    assert_eq!(T.locale().dictionaries(), "own names");
    crate::shows!(T.text(1) => "1", Dictionary::lookup(&T, "A sentence. With dots...").unwrap() => "sentence");
}

#[test]
fn text_that_looks_like_code_stays_text() {
    assert_eq!(T.code(), "\"; } fn broken() { /* \\u{0} ``` \n```\nassert!(false);\n``` [link] <b \u{202e} {");
}
