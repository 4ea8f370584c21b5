//! The styles and options of custom formatters, in each format that has them.

use dictum::{Dictionary, SkipReason, Style};
use dictum_compiler::base::FileSystem;
use dictum_compiler::binary::{Purpose, pack};
use dictum_compiler::load::{self, manifest};
use dictum_compiler::resolve;

use crate::shows;

fn bytes(size: u64, style: Style) -> String {
    let options: Vec<_> = style.options().map(|(name, value)| format!("{name}={value}")).collect();
    format!("{size} {} [{}]", style.name().unwrap_or("-"), options.join(" "))
}

fn wrap(text: &str, style: Style) -> String {
    format!("{0}{text}{0}", style.option("with").unwrap_or("'"))
}

fn spellout(number: u8) -> &'static str {
    if number == 1 { "one" } else { "many" }
}

mod icu {
    use super::*;

    dictum::include_dictionaries!(
        "../../fixtures/formatter-styles/icu/*",
        warnings = false,
        formatters = {
            bytes = { function = bytes, styles = ["binary", "decimal"] },
            point = { function = point, parameter = Point, styles = true },
            duration = { function = bytes, styles = ["long"] },
            spellout = spellout,
        },
    );

    pub struct Point(i32, i32);

    fn point(Point(x, y): &Point, locale: Locale, style: Style) -> String {
        let pattern = style.name().unwrap_or("x y");
        format!("{locale} {}", pattern.replace('x', &x.to_string()).replace('y', &y.to_string()))
    }

    const EN: Dictionaries = dictionaries(Locale::En);
    const FR: Dictionaries = dictionaries(Locale::Fr);

    #[test]
    fn each_use_has_its_own_style() {
        shows! {
            EN.plain(1) => "1 - []",
            EN.binary(1) => "1 binary []",
            FR.plain(1) => "1 decimal []",
            FR.place(Point(1, 2)) => "fr (1; 2)",
            Dictionary::lookup(&EN, "binary").unwrap().arg("size", 2) => "2 binary []",
        }
    }

    #[test]
    fn a_translation_with_an_unknown_style_falls_back() {
        shows!(FR.binary(1) => "1 binary []");
    }

    #[test]
    fn a_formatter_wins_over_a_name_of_icu() {
        shows!(EN.own().n(5).m(1) => "5 - [] 5 long [] one");
    }
}

#[test]
fn a_pack_has_the_styles_that_the_program_lists() {
    mod program {
        dictum::include_dictionaries!(
            "../../fixtures/formatter-styles/packs/*",
            import_mode = "dynamic",
            formatters = { bytes = { function = super::bytes, styles = ["binary", "decimal"] } },
        );
    }
    let folder = tempfile::tempdir().unwrap();
    let entry = |style| format!("{style} = {{ en = '{{size, bytes}}', fr = '{{size, bytes, {style}}}' }}\n");
    std::fs::write(folder.path().join("disk.toml"), ["binary", "decimal", "newer"].map(entry).concat()).unwrap();
    let mut session = manifest::open(FileSystem::default(), folder.path());
    let options = r#""*.toml", import_mode = "dynamic", formatters = { bytes = { function = f, styles = true } }"#;
    load::include_options(&mut session, options.parse().unwrap());
    let catalog = resolve::compile(&mut session).catalog;
    let french = pack::build(&mut session, &catalog, Purpose::Shipping).into_iter().find(|it| it.locale == "fr");

    let installed = program::dictionaries::packs().install(&french.unwrap().bytes).unwrap();
    assert!(matches!(&installed.skipped[..], [only] if only.reason == SkipReason::Formatter), "{installed:?}");
    let disk = program::dictionaries(program::Locale::Fr).disk();
    shows!(disk.binary(1) => "1 binary []", disk.decimal(1) => "1 decimal []", disk.newer(1) => "1 - []");
}

macro_rules! in_format {
    ($module:ident $pattern:literal $format:literal, |$t:ident| $($checks:tt)*) => {
        mod $module {
            use super::*;

            dictum::include_dictionaries!(
                $pattern,
                format = $format,
                warnings = false,
                formatters = {
                    bytes = { function = bytes, styles = ["binary"], options = { bits = [true, false], digits = true } },
                    wrap = { function = wrap, options = ["with"] },
                    spellout = spellout,
                },
            );

            #[test]
            fn options_reach_the_function() {
                let $t = dictionaries(Locale::En);
                shows!($($checks)*);
            }
        }
    };
}

in_format! { i18next "../../fixtures/formatter-styles/i18next/*" "i18next", |t|
    t.options(1) => "1 - [bits=true digits=2]",
    t.style(1) => "1 binary [digits=1:2]",
    t.chain(1) => "*1 binary []*",
    t.released(1) => "one",
}

in_format! { mf2 "../../fixtures/formatter-styles/mf2/*" "mf2", |t|
    t.options(1) => "1 binary [bits=true]",
    t.inherited(1) => "1 - [bits=true digits=2]",
}

in_format!(fluent "../../fixtures/formatter-styles/fluent/*" "fluent", |t| t.options(1) => "_1 binary [digits=2]_");
in_format!(leptos "../../fixtures/formatter-styles/leptos/*" "leptos", |t| t.options(1) => "1 binary [bits=false]");
in_format!(inlang "../../fixtures/formatter-styles/inlang/*" "inlang", |t| t.options(1) => "1 - [bits=true]");
in_format!(arb "../../fixtures/formatter-styles/arb/*" "arb", |t| t.options(1) => "1 - [bits=true]");
in_format!(slang "../../fixtures/formatter-styles/slang/*" "slang", |t| t.options(1) => "1 binary [digits=2]");
