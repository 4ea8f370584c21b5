dictum::locales!("en", "pt-BR");

#[derive(dictum::Dictionary)]
struct Page {
    #[t("Home", en = "Home")]
    unnamed: &'static str,
    #[t(en = "Home", pt_BR = "Início", pt_br = "Início")]
    twice: &'static str,
    #[t(english = "Home")]
    language: &'static str,
    #[t(en = 3)]
    number: &'static str,
    #[t()]
    empty: &'static str,
}

fn main() {}
