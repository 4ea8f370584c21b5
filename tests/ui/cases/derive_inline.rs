use dictum::{Dictionary, Template};

dictum::locales!("en", "fr");

#[derive(Dictionary)]
struct Malformed {
    #[t(en = "Hello, {name", fr = "Bonjour")]
    greeting: Template,
}

#[derive(Dictionary)]
struct NotATemplate {
    #[t(en = "Hello, {name}", fr = "Bonjour {name}")]
    greeting: &'static str,
}

#[derive(Dictionary)]
struct NotAStruct(u8);

fn main() {
    println!("{}", Malformed::new(Locale::En).greeting("Ada"));
}
