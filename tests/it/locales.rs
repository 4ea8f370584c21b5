use dictum::Direction;

dictum::locales!(
    "en", "en_gb", "fr", "pt-BR", "es", "es-419", "zh-Hans", "zh-Hant", "sr", "sr-Latn", "ar", "he", "nb", "xx-YY"
);

#[test]
fn tags_are_canonical_and_parse_in_any_spelling() {
    assert_eq!((Locale::DEFAULT, Locale::default(), Locale::EnGb.tag()), (Locale::En, Locale::En, "en-GB"));
    assert_eq!(["PT_br", "zh-hant"].map(str::parse), [Ok(Locale::PtBr), Ok(Locale::ZhHant)]);
    assert!(["", "pt", "en-", "é"].iter().all(|tag| tag.parse::<Locale>().is_err()));
    assert_eq!(format!("{:>7}", Locale::Es419), " es-419");
}

#[test]
fn names_and_directions_come_from_cldr() {
    assert_eq!(
        [Locale::Fr, Locale::Ar, Locale::ZhHant, Locale::XxYy].map(Locale::native_name),
        ["français", "العربية", "繁體中文", "xx-YY"]
    );
    assert_eq!(
        [Locale::He, Locale::Fr, Locale::XxYy].map(Locale::direction),
        [Direction::Rtl, Direction::Ltr, Direction::Ltr]
    );
}

#[test]
fn negotiation_weighs_regions_and_scripts() {
    for (preferences, expected) in [
        ("de, fr-BE;q=0.8, en;q=0.5", Locale::Fr),
        ("en;q=0.2, ar", Locale::Ar),
        ("fr;Q=0.5 , he ; q=0.501", Locale::He),
        ("fr, ar", Locale::Fr),
        ("en-GB", Locale::EnGb),
        ("en-US", Locale::En),
        ("pt-PT", Locale::PtBr),
        ("es-MX", Locale::Es419),
        ("es-ES", Locale::Es),
        ("zh-TW", Locale::ZhHant),
        ("zh", Locale::ZhHans),
        ("zh-Hans-HK", Locale::ZhHans),
        ("sr-ME", Locale::SrLatn),
        ("iw", Locale::He),
        ("no", Locale::Nb),
        ("fr-u-ca-buddhist", Locale::Fr),
        ("fr_FR.UTF-8", Locale::Fr),
        ("sr_RS.UTF-8@latin", Locale::SrLatn),
        ("de_DE:fr", Locale::Fr),
        ("fr;q=0, fr-CA, ar;q=0.1", Locale::Ar),
        ("en;q=0, *", Locale::Fr),
        ("*", Locale::En),
        ("en;q=0.1, *;q=0.9", Locale::Fr),
        ("*;q=0.9, en;q=0.1, fr;q=0", Locale::PtBr),
        ("de, *;q=0.5", Locale::En),
        ("*, en", Locale::En),
        ("*, ar", Locale::Ar),
        ("ar;q=0.2, *;q=0", Locale::Ar),
        ("C", Locale::En),
        ("fr;q=NaN, ar;q=-1, he;q=", Locale::En),
    ] {
        assert_eq!(Locale::negotiate(preferences), expected, "{preferences}");
    }
}

#[test]
fn only_the_start_of_a_huge_header_is_read() {
    let filler = "é-é;q=0,".repeat(100_000);
    assert_eq!(
        [format!("ar;q=0.5,{filler}fr"), format!("{filler}fr")].map(|header| Locale::negotiate(&header)),
        [Locale::Ar, Locale::En]
    );
}
