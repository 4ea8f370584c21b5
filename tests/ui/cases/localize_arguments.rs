dictum::locales!("en", "fr");

#[derive(dictum::Localize)]
enum Fault {
    #[t(en = "Cannot open {pth}")]
    Misspelt { path: String },
    #[t(en = "No user {1}")]
    Beyond(String),
    #[t(en = "No user {name}")]
    Unit,
    Silent,
}

fn main() {
    // The enum still has the trait, so this adds no error.
    println!("{}", dictum::Localize::localize(&Fault::Unit, Locale::En));
}
