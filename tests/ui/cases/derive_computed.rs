dictum::locales!("en");

fn news(_: Locale) -> u8 {
    1
}

#[derive(dictum::Dictionary)]
struct Page {
    #[dictionary(with = news)]
    news: String,
}

fn main() {}
