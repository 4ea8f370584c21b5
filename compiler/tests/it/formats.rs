//! What every registered format must keep to.

use dictum_compiler::format::{Evidence, FORMATS, FileKind, Setting};
use dictum_compiler::locale::Tag;
use dictum_compiler::message::{ParseContext, plain_text};
use dictum_compiler::model::Options;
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
