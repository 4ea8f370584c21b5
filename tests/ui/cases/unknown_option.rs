dictum::include_dictionaries!("content/good/*", default_local = "en", format = "icu4");

fn main() {}
