dictum::include_dictionaries!(default_locale = "en");

fn main() {}
