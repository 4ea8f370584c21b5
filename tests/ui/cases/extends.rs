dictum::include_dictionaries!("content/*.content.json");

fn main() {}
