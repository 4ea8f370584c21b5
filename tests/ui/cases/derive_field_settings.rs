dictum::locales!("en");

#[derive(dictum::Dictionary)]
struct Page {
    #[dictionary(renme = "heading")]
    misspelt: &'static str,
    #[t(en = "News")]
    #[dictionary(with = news)]
    both: &'static str,
    owned: String,
    #[t(en = "3")]
    number: u8,
}

fn main() {}
