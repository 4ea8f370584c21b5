use dictum::Dictionary;

dictum::locales!("en");

#[derive(Dictionary)]
#[dictionary(path = "content/good/home.toml", key = "footer")]
struct NoTable {
    title: &'static str,
}

#[derive(Dictionary)]
#[dictionary(path = "content/good/home.toml")]
struct NoKey {
    copyright: &'static str,
}

#[derive(Dictionary)]
struct NoPath {
    #[t(en = "Home")]
    title: &'static str,
    copyright: &'static str,
}

fn main() {}
