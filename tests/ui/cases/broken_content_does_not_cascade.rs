dictum::include_dictionaries!("content/broken/*");

const TITLE: &str = dictionaries(Locale::En).home().title();

fn show(home: dictionaries::Home, locale: Locale) -> String {
    format!("{} {} {locale}", home.inbox(3), home.greeting("Ada"))
}

fn main() {
    println!("{TITLE} {}", show(dictionaries(Locale::Fr).home(), Locale::DEFAULT));
}
