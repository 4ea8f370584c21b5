dictum::locales!("en");

#[derive(dictum::Dictionary)]
#[dictionary(path = "content/structs/seo.toml")]
struct Seo {
    titel: &'static str,
    priority: f64,
    rank: u8,
    greeting: &'static str,
}

fn main() {}
