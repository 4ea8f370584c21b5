use dictum::Dictionary;

dictum::locales!("en");

#[derive(Dictionary)]
#[dictionary = "content/good/home.toml"]
struct NoParentheses {}

#[derive(Dictionary)]
#[dictionary("content/good/home.toml")]
struct NoName {}

#[derive(Dictionary)]
#[dictionary(paht = "content/good/home.toml", rename_all = "camelcase", reload)]
struct WrongOptions {}

#[derive(Dictionary)]
struct Generic<T> {
    title: T,
}

fn main() {}
