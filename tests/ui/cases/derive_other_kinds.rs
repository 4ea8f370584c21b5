use dictum::Dictionary;

dictum::locales!("en", "fr");

#[derive(Dictionary)]
#[dictionary(path = "content/structs/kinds.toml", warnings = false)]
struct Mistyped {
    ratio: u8,
    visible: &'static str,
    tags: &'static str,
    author: &'static str,
}

#[derive(Dictionary)]
#[dictionary(path = "content/structs/kinds.toml", strict = true)]
struct TooLargeInFrench {
    size: u8,
}

fn address(_: Locale) -> &'static str {
    "/"
}

#[derive(Dictionary)]
struct Link {
    label: &'static str,
    #[dictionary(with = address)]
    address: &'static str,
}

#[derive(Dictionary)]
#[dictionary(path = "content/structs/kinds.toml", warnings = false)]
struct Menu {
    links: &'static [Link],
}

fn main() {}
