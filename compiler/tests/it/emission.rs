//! What a user is told about mistakes that show only once content is encoded or emitted.

use dictum_compiler::binary::pack::Pack;
use dictum_compiler::binary::{Embedding, encode};
use dictum_compiler::emit;
use dictum_compiler::locale::Tag;
use dictum_compiler::syntax::TokenSpans;

use crate::project::Project;

fn project() -> Project {
    Project::message("", &[("en", "Yes"), ("fr", "Oui")])
}

#[test]
fn a_message_of_256_mib() {
    let mut project = project();
    let message = &project.catalog.messages[0];
    assert!(encode::check_size(message, (256 << 20) - 1).is_ok());
    project.session.accept(encode::check_size(message, 256 << 20));
    let expected = r#"error: this message is larger than 256 MiB in all its locales together, which is the limit
 --> content/en.json:1:7
  |
1 | {"it":"Yes"}
  |       ^^^^^
  |
  = note: key `it`
  = help: split it into several messages
  = code: limit
"#;
    assert_eq!(project.report(), expected);
}

#[test]
fn a_pack_one_byte_larger_than_64_mib() {
    let (mut project, locale) = (project(), Tag::english());
    let header = Pack::sealed(&locale, "home", &[]).unwrap().bytes.len();
    // Zeros take no memory until they are written to.
    let payload = vec![0; (64 << 20) + 1 - header];
    project.session.accept(Pack::sealed(&locale, "home", &payload));
    let expected = "error: the pack of this dictionary is larger than 64 MiB, which is the limit
 |
 = note: key `home`, locale en
 = help: split the dictionary
 = code: limit
";
    assert_eq!(project.report(), expected);
}

#[test]
fn names_in_dictum_locales_that_are_no_locales() {
    let mut project = project();
    // `de` is a locale, which other content of the same build may have.
    Embedding::with_setting(&mut project.session, &project.catalog, "fr-CA, de frr,french");
    let expected = "error: `frr` in `DICTUM_LOCALES` is not a locale
 |
 = help: did you mean `fr`?
 = code: invalid-locale
error: `french` in `DICTUM_LOCALES` is not a locale
 |
 = help: use `en` or `fr`
 = code: invalid-locale
";
    assert_eq!(project.report(), expected);
}

#[test]
fn errors_after_the_hundredth_are_counted() {
    let expansion = |errors: usize| {
        let text: String = (0..errors).map(|number| format!("m{number}: '{{open'\n")).collect();
        let project = Project::new("format = \"icu\"", &[("en.yaml", text)]);
        emit::diagnostics(&project.session, &TokenSpans::default()).to_string()
    };
    let (hundred, more) = (expansion(100), expansion(103));
    assert_eq!(hundred.matches("compile_error").count(), 100);
    assert_eq!(more.matches("compile_error").count(), 101);
    assert!(expansion(101).contains("has 1 more error;"));
    assert!(more.ends_with("{ \"content has 3 more errors; run `dictum check` to see them all\" }"), "{more}");
}
