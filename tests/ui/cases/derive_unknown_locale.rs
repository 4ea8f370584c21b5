dictum::locales!("en", "fr");

#[derive(dictum::Dictionary)]
struct Login {
    #[t(en = "Sign in", de = "Anmelden")]
    title: &'static str,
}

fn main() {}
