use crate::shows;

#[test]
fn intlayer_scripts_with_their_configuration() {
    i18n::include_dictionaries!("content/scripts/app/*.content.*", env = ["CARGO_PKG_NAME"]);
    assert_eq!((Locale::DEFAULT, Locale::ALL), (Locale::Fr, &[Locale::Fr, Locale::En][..]));
    let (fr, en) = (dictionaries(Locale::Fr).home(), dictionaries(Locale::En));
    shows! {
        fr.title() => "Bienvenue sur Dictum",
        en.home().title() => "Welcome to Dictum",
        fr.close() => "×",
        fr.steps() => "un, deux",
        fr.cars(3) => "3 en tout",
        fr.greet("Ada") => "Salut Ada",
        fr.open(false) => "fermé",
        fr.version() => env!("CARGO_PKG_NAME"),
        fr.note().html() => r#"<p class="note">Un <b>mot</b> &amp; un autre</p>"#,
        en.old().bye() => "Farewell",
    }
}

#[test]
fn catalogues_that_export_one_object() {
    i18n::include_dictionaries!("content/scripts/catalogue/**");
    assert_eq!(dictionaries(Locale::DeDe).menu().quit(), "Beenden");
}
