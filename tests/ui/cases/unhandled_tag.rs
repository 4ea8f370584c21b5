dictum::include_dictionaries!("content/good/*");

fn main() {
    let _ = dictionaries(Locale::En).home().terms().html_with(|tag| match tag {
        dictionaries::home::TermsTag::Link => dictum::Element::new("a"),
    });
}
