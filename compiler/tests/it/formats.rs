//! What every registered format must keep to.

use dictum_compiler::format::{Evidence, FORMATS, FileKind, Setting};
use dictum_compiler::locale::Tag;
use dictum_compiler::message::{Argument, ArgumentKind, ParseContext, Signature, braced, plain_text};
use dictum_compiler::model::{Dialect, Options};
use fastrand::Rng;

/// Text that a grammar calls plain is never parsed, so syntax that it forgot there would silently stay text.
#[test]
fn text_that_is_called_plain_parses_to_itself() {
    let (options, evidence, mut random) = (Options::default(), Evidence::default(), Rng::with_seed(1));
    let words = ["a", "t", "s", "d", "0", " ", "\n", "\0", "\u{200e}", "é", "input", "match"].map(str::to_owned);
    let pieces: Vec<_> = ('!'..='~').filter(char::is_ascii_punctuation).map(String::from).chain(words).collect();
    for format in FORMATS {
        for kind in [FileKind::Catalogue(Tag::english()), FileKind::Plain, FileKind::Dictionary(format.name())] {
            let dialect =
                format.dialect(&Setting { options: &options, kind: &kind, namespace: "", evidence: &|| &evidence });
            for _ in 0..4000 {
                let text: String = (0..random.usize(1..6)).map(|_| &*pieces[random.usize(..pieces.len())]).collect();
                for dialect in [dialect.clone(), dialect.rich()].iter().filter(|dialect| dialect.is_plain(&text)) {
                    let mut context = ParseContext::default();
                    let parts = dialect.parse(&text, &mut context);
                    assert_eq!(parts.as_deref().map(plain_text), Ok(Some(&*text)), "{}", format.name());
                    assert!(context.warnings.is_empty() && !text.contains('<'), "{}: {text:?}", format.name());
                }
            }
        }
    }
}

#[test]
fn text_that_is_called_braced_parses_to_the_same_parts() {
    let (options, evidence, mut random) = (Options::default(), Evidence::default(), Rng::with_seed(2));
    let arguments = ["a", "b_1", "é"].map(|name| Argument { name: name.to_owned(), kind: ArgumentKind::Text });
    let signature = Signature { arguments: arguments.into(), ..Signature::default() };
    let words = ["{a}", "{a}", "{a}", "{b_1}", "{é}", "{ a}", "{c}", "{}", "a", " ", "é"].map(str::to_owned);
    let marks: Vec<_> = ('!'..='~').filter(char::is_ascii_punctuation).map(String::from).collect();
    let mut compared = 0;
    for format in FORMATS {
        let kind = FileKind::Catalogue(Tag::english());
        let setting = Setting { options: &options, kind: &kind, namespace: "", evidence: &|| &evidence };
        let Dialect::Own(grammar) = format.dialect(&setting) else { continue };
        for _ in 0..4000 {
            let pieces = (0..random.usize(1..6)).map(|_| {
                let from = if random.bool() { &words[..] } else { &marks };
                &*from[random.usize(..from.len())]
            });
            let text: String = pieces.collect();
            if grammar.has_only_braces(&text) && braced::fits(&text, &signature) {
                let mut context = ParseContext { signature: Some(&signature), ..ParseContext::default() };
                assert_eq!(grammar.parse(&text, &mut context), Ok(braced::parts(&text)), "{}", format.name());
                assert!(context.warnings.is_empty() && context.advice.is_empty(), "{}: {text:?}", format.name());
                compared += 1;
            }
        }
    }
    assert!(compared > 1000);
}

#[test]
fn names_and_options_are_distinct() {
    let names = FORMATS.iter().map(|format| format.name()).collect();
    for mut names in [names, dictum_compiler::load::option_names()] {
        names.sort_unstable();
        assert!(names.windows(2).all(|pair| pair[0] != pair[1]), "{names:?}");
    }
}

#[test]
fn each_has_a_row_in_the_manual() {
    let page = include_str!("../../../docs/catalogue-formats.md");
    for name in FORMATS.iter().map(|format| format.name()) {
        assert!(page.contains(&format!("\n| [`{name}`]")), "{name}");
    }
}
