//! A format without tags of its own, through the macro and through packs.

use dictum::{Element, Piece};
use dictum_compiler::base::FileSystem;
use dictum_compiler::binary::{Purpose, pack};
use dictum_compiler::load::{self, manifest};
use dictum_compiler::resolve;

use crate::shows;

mod embedded {
    dictum::include_dictionaries!("../../fixtures/shown-tags/*", warnings = false);
}

#[test]
fn display_shows_tags_and_handlers_still_get_them() {
    use embedded::dictionaries::UsageTag;
    use embedded::{Locale, dictionaries};
    let (en, de) = (dictionaries(Locale::En), dictionaries(Locale::De));
    shows! {
        en.usage("<cp>") => "Usage: <cp> <file>...</file><br>",
        en.usage("<cp>").html_with(|UsageTag::File| Element::new("var")) => "Usage: &lt;cp&gt; <var>...</var><br>",
        de.usage("cp") => "Aufruf: cp <datei>...</datei><br>",
        de.usage("cp").html() => "Aufruf: cp &lt;datei&gt;...&lt;/datei&gt;<br>",
    }
    let pieces = en.usage("cp").fold(|piece: Piece<_, String>| match piece {
        Piece::Text(text) => text,
        Piece::Element(..) => "\n".to_owned(),
        Piece::Tag(UsageTag::File, children) => format!("[{}]", children.concat()),
    });
    assert_eq!(pieces, ["Usage: cp ", "[...]", "\n"]);
    let fixed: &'static str = de.fixed();
    assert_eq!(fixed, "<b>Fett</b>");
}

#[test]
fn a_group_that_is_a_message_too_keeps_its_accessor() {
    let de = embedded::dictionaries(embedded::Locale::De);
    assert_eq!((de.find_message(), de.find().hint(), de.find().en()), ("Finden", "Wort eingeben", "Find"));
}

#[test]
fn packs_keep_tags_as_they_were_written() {
    dictum::include_dictionaries!("../../fixtures/shown-tags/*", import_mode = "dynamic", warnings = false);
    for (purpose, word) in [(Purpose::Shipping, "Befehl"), (Purpose::Reloading, "Kommando")] {
        let folder = tempfile::tempdir().unwrap();
        let edited = format!("<B>{word}</B> <file>x</file>");
        let content = include_str!("../../fixtures/shown-tags/app.yml").replace("Aufruf", &edited);
        std::fs::write(folder.path().join("app.yml"), content).unwrap();
        let mut session = manifest::open(FileSystem::default(), folder.path());
        load::include_options(&mut session, r#""*.yml", import_mode = "dynamic""#.parse().unwrap());
        let catalog = resolve::compile(&mut session).catalog;
        for pack in pack::build(&mut session, &catalog, purpose) {
            assert!(dictionaries::packs().install(&pack.bytes).unwrap().skipped.is_empty());
        }
        let usage = dictionaries(Locale::De).usage("cp");
        shows! {
            usage => format!("{edited}: cp <datei>...</datei><br>"),
            usage.html() => format!("<b>{word}</b> x: cp &lt;datei&gt;...&lt;/datei&gt;<br>"),
        }
    }
}
