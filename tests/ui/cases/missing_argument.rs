dictum::include_dictionaries!("content/good/*");

fn main() {
    let t = dictionaries(Locale::En).home();
    println!("{}", t.inbox().name("Ada"));
    let _ = t.inbox().count(3).to_string();
}
