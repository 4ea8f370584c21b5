dictum::include_dictionaries!("content/good/*");

fn main() {
    let _ = dictionaries(Locale::En).home().titel();
}
