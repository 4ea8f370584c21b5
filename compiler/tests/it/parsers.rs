//! Seeded property tests of the parsers and the encoder.

use std::collections::BTreeMap;

use dictum_compiler::binary::encode;
use dictum_compiler::emit;
use dictum_runtime::__private::{Kind, entry};
use fastrand::Rng;

use crate::project::Project;

/// Up to `most` pieces, which are separated by `¦`.
pub fn jumble(random: &mut Rng, pieces: &str, most: usize) -> String {
    let pieces: Vec<_> = pieces.split('¦').collect();
    (0..random.usize(..=most)).map(|_| pieces[random.usize(..pieces.len())]).collect()
}

const COMMON: &str =
    "{¦}¦{a}¦ ¦a¦n¦é¦😀¦\0¦\n¦\\¦'¦\"¦<¦>¦<b>¦</b>¦<0>¦</0>¦<x a=¦/>¦,¦:¦.¦(¦)¦0¦-1¦99999999999999999999";

const DIALECTS: [(&str, &str); 13] = [
    (
        "icu",
        "{n, plural,¦{n, selectordinal,¦{a, select,¦offset:¦=1¦one {¦other {¦other {#}}¦#¦''¦{n, number¦, ::¦.00¦@@#¦scale/",
    ),
    ("arb", "{n, plural,¦=0{¦=1{¦other{¦other{#}}¦{a, select,¦{n, date¦::"),
    ("intlayer", "{{¦}}¦{{a}}"),
    ("i18next", "{{¦}}¦{{a}}¦{{- ¦{{n, number¦minimumFractionDigits: ¦;¦$t(¦$t(m1)¦$t(m2, {\"count\": ¦{{n}}"),
    (
        "mf2",
        ".input {$n :number}¦.local $a = ¦.match $n¦ * ¦ one ¦{{¦}}¦{{x}}¦{$n¦{|¦|¦ :number¦ :offset add=¦$a¦{#b¦{/b}¦@a¦=",
    ),
    ("slang", "$¦$a¦${¦@:¦@:m1¦@:.¦@:{m2}¦${a: int}¦${a(¦{{"),
    ("rust-i18n", "%{¦%{a}¦%"),
    ("vue-i18n", "|¦ | ¦{'¦'}¦@:m1¦@¦{0}¦@.upper:m2 ¦@:{'m3'}¦@:(¦{n}¦\\u¦\r"),
    ("rails", "%¦%%¦%{¦%{a}¦%<¦%<a>¦%<n>d¦.2f¦%<n>05"),
    ("formatjs", "{n, plural,¦one {¦other {#}}¦#¦''"),
    ("po", "%s¦%d¦%(a)s¦%1$s¦%¦%%"),
    ("fluent", "{ $a }¦{ $n ->\n¦[one] ¦*[other] x\n}¦{ m1 }¦{ -t(a: ¦{\"¦\\u00¦NUMBER($n¦, type: \"ordinal\")¦{ F("),
    ("gettext", "%s¦%d¦%(a)s¦%1$s¦%¦%%¦%.*f¦%-08.3¦{}¦{:>¦{a:$¦{{¦}}"),
];

/// Whatever the text, it compiles or is reported; and as a translation it never fails the build.
#[test]
fn no_message_panics_and_no_translation_is_an_error() {
    for (seed, (format, own)) in DIALECTS.into_iter().enumerate() {
        let (mut random, pieces) = (Rng::with_seed(seed as u64), format!("{COMMON}¦{own}¦{own}"));
        let mut texts: BTreeMap<_, _> = (0..1500).map(|n| (format!("m{n}"), jumble(&mut random, &pieces, 8))).collect();
        let (options, json) =
            (format!("format = {format:?}"), |texts: &_| serde_json::to_string_pretty(texts).unwrap());
        let wild = json(&texts);
        let mut rounds = 0..10;
        let mut project = loop {
            let project = Project::new(&options, &[("en.json", json(&texts))]);
            project.report();
            if !project.session.has_errors() {
                let shifted = wild.replace("\"m1", "\"m_").replace("\"m2", "\"m1").replace("\"m_", "\"m2");
                break Project::new(&options, &[("en.json", json(&texts)), ("ru.json", shifted)]);
            }
            assert!(rounds.next().is_some(), "{format}: an error names no key\n{:.2000}", project.report());
            texts.retain(|key, _| !project.session.diagnostics.iter().any(|problem| problem.key.as_ref() == Some(key)));
        };
        assert!(texts.len() > 100 && !project.session.has_errors(), "{format}: {:.2000}", project.report());
        for key in project.keys().into_iter().step_by(7) {
            project.text(key, "ru", &[("a", "A"), ("n", "2")]);
            project.html(key, "en", &[("a", "A"), ("n", "x")]);
        }
        let code = emit::dictionaries(&mut project.session, &project.catalog, "");
        assert!(code.parse::<proc_macro2::TokenStream>().is_ok(), "{format}");
    }
}

#[test]
fn no_file_panics_and_each_error_has_a_place() {
    let samples = [
        (
            "a.json",
            r#"{"key": "a", "content": {"b": {"nodeType": "enumeration", "enumeration": {">1": "\ud83d\ude00", "0": [1.5e3]}}}}"#,
        ),
        ("a.toml", "[a]\nen = '''x\n{b}'''\n[[c]]\nd = { en = \"\\u00e9\", fr = 1979-05-27 }\n"),
        ("en.yaml", "a: &x\n  - b: |\n      {c}\n  - \"d\\n\"\ne: *x\nf: { <<: *x, g: !!str 1 }\n"),
        ("en/a.md", "---\na: [1]\n---\n# {{a}}\n<!-- section: b -->\n| a |\n|-|\n[b](<c> \"{{d}}\") <x y=z>\n"),
        (
            "a.content.tsx",
            "import { t } from 'intlayer';\nconst a = `x${1}`;\nexport default { key: 'a', content: { b: t({ en: <b>{a}</b> }), ...{} } };",
        ),
    ];
    let mut random = Rng::with_seed(1);
    for (name, sample) in samples.into_iter().cycle().take(1000) {
        let mut text: Vec<_> = sample.chars().collect();
        for _ in 0..random.usize(1..4) {
            let start = random.usize(..=text.len());
            let end = text.len().min(start + random.usize(..6));
            text.splice(start..end, jumble(&mut random, COMMON, 1).chars());
        }
        let text: String = text.into_iter().collect();
        let project = Project::new("", &[(name, &text)]);
        let report = project.report();
        assert!(!project.session.has_errors() || report.contains(name), "{text:?}\n{report}");
    }
}

#[test]
fn packed_entries_read_back() {
    let mut random = Rng::with_seed(2);
    for _ in 0..300 {
        let mut text =
            || (random.u8(..5) > 0).then(|| jumble(&mut random, COMMON, 4).repeat([1, 1, 30, 3000][random.usize(..4)]));
        let texts: Vec<_> = (0..6).map(|_| text()).collect();
        let entries: Vec<_> = (0..random.usize(1..40)).map(|_| texts[random.usize(..6)].as_deref()).collect();
        let packed = encode::pack(Kind::Text, 0, &entries);
        assert!(entries.iter().enumerate().all(|(slot, text)| entry(&packed, slot) == *text));
        assert!(
            packed.len() < texts.iter().flatten().map(String::len).sum::<usize>() + 200,
            "equal text is stored once"
        );
    }
}

/// An ICU message, and what it shows when `a` is `x` and `n` is 1.
fn message(random: &mut Rng, depth: usize) -> (String, String) {
    let mut part = || match random.usize(..if depth < 3 { 6 } else { 3 }) {
        0 => ("{a}".to_owned(), "x".to_owned()),
        1 | 2 => {
            let text = jumble(random, "b¦é¦😀¦\0¦\u{1}¦\u{7f}¦\n¦\\¦\"", 3).repeat([1, 1, 1, 200][random.usize(..4)]);
            (text.clone(), text)
        }
        kind => {
            let ((chosen, shown), (other, _)) = (message(random, depth + 1), message(random, depth + 1));
            let text = match kind {
                3 => format!("{{n, plural, =0 {{{other}}} one {{{chosen}}} other {{{other}}}}}"),
                4 => format!("{{a, select, y {{{other}}} other {{{chosen}}}}}"),
                _ => format!("<link>{chosen}</link>"),
            };
            (text, shown)
        }
    };
    (0..3).map(|_| part()).collect()
}

#[test]
fn an_encoded_message_shows_what_it_says() {
    let mut random = Rng::with_seed(3);
    let messages: Vec<_> = (0..150).map(|_| message(&mut random, 0)).collect();
    let texts: BTreeMap<_, _> = messages.iter().enumerate().map(|(n, (text, _))| (format!("m{n}"), text)).collect();
    let project = Project::new("format = \"icu\"", &[("en.json", serde_json::to_string(&texts).unwrap())]);
    for (n, (text, shown)) in messages.iter().enumerate() {
        assert_eq!(project.text(&format!("m{n}"), "en", &[("a", "x"), ("n", "1")]), *shown, "{text:?}");
    }
}
