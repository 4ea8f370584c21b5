//! A program of its own, as it looks at what was linked into it.

// A program that can take packs has the data of every locale, and even so none of zones.
i18n::include_dictionaries!("content/dates/plain/*", import_mode = "static");

/// `backwards` keeps the text that is looked for out of the program.
fn holds(program: &str, backwards: &str) -> bool {
    program.contains(&std::hint::black_box(backwards).chars().rev().collect::<String>())
}

#[test]
fn a_program_that_shows_no_zone_links_none() {
    let zoned = jiff::Timestamp::UNIX_EPOCH.to_zoned_datetime(jiff::tz::TimeZone::UTC);
    assert_eq!(dictionaries(Locale::En).due(zoned).to_string(), "Q1 1970, 12:00 AM");

    let program = std::fs::read(std::env::current_exe().unwrap()).unwrap();
    let program = String::from_utf8_lossy(&program);
    assert!(holds(&program, "rebmetpeS"), "the names of months are missing");
    for (what, backwards) in [("names", "emiT thgilyaD nretsaE"), ("abbreviations", "TDEA"), ("rules", "TDE5TSE")] {
        assert!(!holds(&program, backwards), "the {what} of zones are linked");
    }
}
