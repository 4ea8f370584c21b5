//! Shows what the hooks in `build.rs` have made of `content`.

include!(concat!(env!("OUT_DIR"), "/dictionaries.rs"));

fn page(locale: Locale) -> String {
    let (shop, about) = (dictionaries(locale).shop(), dictionaries(locale).about());
    format!("{} ({})\n{}\n{}\n", shop.welcome(), about.version(), shop.added("Tea").html(), shop.hours())
}

fn main() {
    for locale in Locale::ALL {
        println!("{}", page(*locale));
    }
}

#[test]
fn each_text_is_typeset_in_the_language_that_it_is_written_in() {
    assert!(page(Locale::Fr).starts_with("Bienvenue chez Acme\u{202f}!"));
    assert!(
        page(Locale::Fr).contains(r#"<a href="https://example.com/pay?step=1" rel="noreferrer">payer aujourd’hui"#)
    );
    assert!(page(Locale::De).contains("„Tea“") && page(Locale::De).ends_with("We’re open from 9:30.\n"));
}
