use dictum::{Dictionary, Template};

dictum::locales!("en");

#[derive(Dictionary)]
struct Home {
    inbox: Template,
}

// In this format both files parse, and only one `inbox` takes a name.
#[derive(Dictionary)]
#[dictionary(path = "content/{good,broken}/home.toml", format = "vue-i18n", warnings = false)]
struct Pages {
    #[dictionary(rename = "good.home")]
    first: Home,
    #[dictionary(rename = "broken.home")]
    second: Home,
}

fn main() {}
