dictum::locales!("en", "de");

mod component {
    dictum::include_dictionaries!("content/dirty/*", locale = crate::Locale, warnings = false);
}

fn main() {}
