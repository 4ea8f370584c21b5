dictum::include_dictionaries!("content/dirty/*", strict = true);

fn main() {}
