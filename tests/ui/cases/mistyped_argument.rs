dictum::include_dictionaries!("content/good/*");

fn main() {
    let t = dictionaries(Locale::En).home();
    let _ = t.files("three");
    let _ = t.open(1);
}
