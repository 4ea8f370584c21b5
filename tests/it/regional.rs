//! A project without `en`, whose translation shows arguments that its source does not.

use crate::shows;

dictum::include_dictionaries!(
    "../../fixtures/regional/*",
    strict = true,
    arguments = { "pages.rows" = ["things"], pages = { all = ["n"] } }
);

#[test]
fn an_argument_that_only_a_translation_shows() {
    let [english, portuguese] = [Locale::EnUs, Locale::PtBr].map(|locale| dictionaries(locale).pages());
    shows! {
        english.rows().last(9).things("Barcos") => "Rows up to 9",
        portuguese.rows().last(9).things("Barcos") => "Barcos até 9",
        english.all(2) => "All",
        portuguese.all(2) => "Todos os 2",
    }
}

#[test]
fn an_android_region_is_a_region() {
    assert_eq!((Locale::DEFAULT, Locale::PtBr.tag(), Locale::PtRbr), (Locale::EnUs, "pt-BR", Locale::PtBr));
    assert_eq!(["pt-rBR", "pt-RBR", "pt_br"].map(str::parse), [Ok(Locale::PtBr); 3]);
    assert!(["pt", "pt-BR-x", "rpt-BR", "pt-rrBR"].iter().all(|tag| tag.parse::<Locale>().is_err()));
}
