use dictum::Dictionary;

dictum::locales!("en");

#[derive(Dictionary)]
#[dictionary(path = "content/structs/seo.toml")]
struct Seo {
    title: &'static [&'static str],
    rank: bool,
}

fn main() {}
