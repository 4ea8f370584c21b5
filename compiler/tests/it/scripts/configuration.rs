use super::*;

const SETTINGS: &str = "{ locales: ['de', 'fr', 'it'], defaultLocale: 'fr' }";

/// Italian has no text, so it shows that of the default locale.
#[track_caller]
fn italian(options: &str, name: &str, config: &str) -> String {
    let dictionary = script(HELPERS, "t({ en: 'Home', de: 'Start', fr: 'Accueil' })");
    let files = [("home.content.ts", dictionary), (name, config.replace('$', SETTINGS))];
    Project::new(options, &files).text("home.text", "it", &[])
}

#[test]
fn it_gives_the_locales_and_the_default() {
    for (name, config) in [
        ("../intlayer.config.ts", "const config: Config = { internationalization: $ }; export default config;"),
        ("../intlayer.config.mjs", "import { define } from 'x'; export default define({ internationalization: $ });"),
        ("../intlayer.config.cjs", "module.exports = { internationalization: $ };"),
        ("../intlayer.config.json", "{ internationalization: $ }"),
        ("../.intlayerrc", "{ internationalization: $ }"),
        ("intlayer.config.js", "const base = $; export default { internationalization: { ...base } };"),
        (
            "../intlayer.config.ts",
            "import { Locales } from 'intlayer'; export default { internationalization: \
                 { locales: [Locales.FRENCH, Locales.ITALIAN], defaultLocale: Locales.FRENCH } };",
        ),
    ] {
        assert_eq!(italian("", name, config), "Accueil", "{config}");
    }
}

#[test]
fn the_rest_of_it_may_be_anything() {
    let config = "import dotenv from 'dotenv'; dotenv.config(); export default \
                      { editor: { id: process.env.ID }, internationalization: { ...$, strictMode: pick() } };";
    assert_eq!(italian("", "../intlayer.config.ts", config), "Accueil");
}

#[test]
fn options_come_before_it() {
    let config = "export default { internationalization: $ };";
    assert_eq!(italian(r#"default_locale = "de""#, "../intlayer.config.ts", config), "Start");
    assert_eq!(italian(r#"locales = ["en", "it"]"#, "../intlayer.config.ts", config), "Home");
}
