//! The rules on bare text. `tests/hooks` has them across arguments, tags and branches, in real content.

use super::typeset;
use crate::Node;

/// With `_` for a no-break space, and `~` for a narrow one.
fn set(locale: &str, text: &str) -> String {
    let mut nodes = [Node::Text(text.replace('_', "\u{a0}").replace('~', "\u{202f}"))];
    typeset(&mut nodes, locale);
    let [Node::Text(text)] = nodes else { panic!("the text has become {nodes:?}") };
    text.replace('\u{a0}', "_").replace('\u{202f}', "~")
}

#[track_caller]
fn check(locale: &str, cases: &[(&str, &str)]) {
    for (text, expected) in cases {
        assert_eq!(set(locale, text), *expected, "in {locale}");
        assert_eq!(set(locale, expected), *expected, "a second time in {locale}");
    }
}

#[test]
fn each_locale_has_its_own_quotes() {
    for (locales, expected) in [
        ("en en-GB pt zh xx", "“a ‘b’ c”"),
        ("de de-AT cs", "„a ‚b‘ c“"),
        ("ru", "«a „b“ c»"),
        ("pt-PT pt-AO", "«a “b” c»"),
        ("nb no", "«a ‘b’ c»"),
        ("sv he iw", "”a ’b’ c”"),
        ("ja zh-TW zh-Hant", "「a 『b』 c」"),
        ("fr fr-BE", "«_a «_b_» c_»"),
        ("fr-CA", "«_a ”b“ c_»"),
        ("fr-CH", "«~a ‹~b~› c~»"),
    ] {
        for locale in locales.split(' ') {
            check(locale, &[(r#""a "b" c""#, expected), (r#""a 'b' c""#, expected)]);
        }
    }
}

#[test]
fn quotes_are_set_only_in_pairs() {
    check(
        "en",
        &[
            (r#"'a "b" c'"#, "‘a “b” c’"),
            (r#""'a'", ("b"), "c"—"d" "" "...""#, "“‘a’”, (“b”), “c”—“d” “” “...”"),
            (r#"a 5" disk, 6' 2" tall"#, r#"a 5" disk, 6' 2" tall"#),
            (r#""never closed, and "this" is"#, r#""never closed, and “this” is"#),
            (r#"“he said "no" twice”"#, "“he said ‘no’ twice”"),
            (r#""Windows 11" and "wait—""#, "“Windows 11” and “wait—”"),
        ],
    );
    check("de", &[(r#"„halb" und "ganz""#, "„halb“ und „ganz“"), ("'einfach'", "„einfach“")]);
    check("zh", &[(r#"点击"确定"按钮或'取消'键"#, "点击“确定”按钮或‘取消’键")]);
    check("he", &[("צה\"ל וג'ירפה", "צה\"ל וג'ירפה")]);
}

#[test]
fn apostrophes_are_no_quotes() {
    check(
        "en",
        &[
            ("don't, the dogs' bowls", "don’t, the dogs’ bowls"),
            ("'it's fine'", "‘it’s fine’"),
            ("the '90s and the kids' rock 'n' roll", "the ’90s and the kids’ rock ’n’ roll"),
            ("'tis", "’tis"),
        ],
    );
    check("fr", &[(r#"l'"an" d'Émile"#, "l’«_an_» d’Émile")]);
    check("uz", &[("o'zbek", "o'zbek")]);
}

#[test]
fn french_spacing_differs_by_region() {
    let text = "Quoi? Ah ! Voici: un; deux ?! «x» « y »";
    check("fr", &[(text, "Quoi~? Ah~! Voici_: un~; deux~?! «_x_» «_y_»")]);
    check("fr-CA", &[(text, "Quoi? Ah~! Voici_: un; deux~?! «_x_» «_y_»")]);
    check("fr-CH", &[(text, "Quoi~? Ah~! Voici~: un~; deux~?! «~x~» «~y~»")]);
    check("en", &[(text, text)]);
    check("fr", &[(r#"" Oui ? ""#, "«_Oui~?_»"), ("Oui_?", "Oui_?"), ("(vraiment?)", "(vraiment~?)")]);
}

#[test]
fn what_is_not_prose_stays() {
    let untouched = [
        "à 12:30, 16:9, std::io, C:\\x, a?b, (?), ;-) :) ? ",
        "https://example.com/l'an?q='a';b!c www.example.com/?a=l'an example.com/l'an /l'an/x",
        "o'neil@example.com mailto:a@example.com?subject=l'an",
        r#"`say "a"; ok?` ``a ` "b"`` {"a": 1} name="b" =IF(a, "b") &nbsp; &#160; <a title='x'> <code>"a"; </code>"#,
    ];
    for text in untouched {
        check("fr-CA", &[(text, &text.replace(") ?", ")~?"))]);
    }
    check(
        "fr",
        &[(
            r#"Voir "https://example.com/?a=b"! Ou a@example.com?"#,
            "Voir «_https://example.com/?a=b_»~! Ou a@example.com~?",
        )],
    );
}

#[test]
fn every_kind_of_address_stays() {
    for text in [
        "https://example.com/?q='x'",
        "https://example.com/a?b=1;",
        "voir https://example.com/?f=has(a,'x') et https://example.com/a–b'c",
        "/img/l'an.png",
        "voir (/l'an) ./l'an ../l'an ~/l'an C:\\l'an example.com?q=l'an localhost:3000/l'an",
    ] {
        check("fr", &[(text, text)]);
    }
    check(
        "fr",
        &[
            ("Voir https://example.com/?q='x'!", "Voir https://example.com/?q='x'~!"),
            (r#"'https://example.com/l'an' "/l'an""#, "«_https://example.com/l'an_» «_/l'an_»"),
            ("et/ou l'an 12:30/l'an", "et/ou l’an 12:30/l’an"),
        ],
    );
}

#[test]
fn what_a_reader_types_stays() {
    check(
        "fr",
        &[
            (r#"Tapez: git commit -m "a: b" --author 'c'!"#, r#"Tapez_: git commit -m "a: b" --author 'c'~!"#),
            (r#"-Oui "a" - b "c""#, "-Oui «_a_» - b «_c_»"),
            ("Bravo: :smile: :+1::tada: oui", "Bravo_: :smile: :+1::tada: oui"),
        ],
    );
}

#[test]
fn any_text_keeps_its_letters_and_is_settled_at_once() {
    const PIECES: [&str; 24] = [
        "\"", "\"", "'", "'", " ", " ", "a", "n", "5", "字", "«", "»", "“", "”", "’", "?", ":", "(", "`", "{", "}",
        "x://", "@", "_",
    ];
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..3000 {
        let text: String = (0..random.usize(..14)).map(|_| PIECES[random.usize(..PIECES.len())]).collect();
        let locale = ["en", "fr", "fr-CA", "de", "sv"][random.usize(..5)];
        let once = set(locale, &text);
        let letters = |text: &str| text.replace(|c: char| !c.is_alphanumeric(), "");
        assert_eq!((set(locale, &once), letters(&once)), (once, letters(&text)), "{text:?} in {locale}");
    }
}
