//! What the hooks in `build.rs` have made. `tests/ui` has what fails a build, and when a build script runs again.

/// A module with the output of the call that has its name.
macro_rules! built {
    ($($name:ident),*) => {$(
        mod $name {
            include!(concat!(env!("OUT_DIR"), "/", stringify!($name), ".rs"));
        }
    )*};
}

mod strings;
mod typography;
mod unchanged;

use dictum::Dictionary;

built!(names, sources, forms, supplied, mixed, overlaid, packs);

/// With `_` for a no-break space, and `~` for a narrow one.
fn spaced(text: impl ToString) -> String {
    text.to_string().replace('\u{a0}', "_").replace('\u{202f}', "~")
}

#[test]
fn everything_can_be_renamed_and_lookup_keeps_the_written_names() {
    use names::dictionaries::Person;
    use names::dictionaries::app::menu::{InviteState, InviteTag};

    let app = names::dictionaries(names::Locale::En).app();
    assert_eq!(app.kind(), "Kind");
    let invite = app.menu().invite().user("Ada").n(2).state(InviteState::Ok);
    let html = invite.html_with(|InviteTag::Link { url }| dictum::Element::new("a").attr("href", url));
    assert_eq!(html.to_string(), r#"Ada asks 2: <a href="/a">go</a>"#);
    assert_eq!(app.steps().get(0).unwrap().label().user("A").n(1).to_string(), "One A 1");
    assert_eq!((Person::label(&app.team().ada()), app.team().ada().lbl()), ("Ada", "Ada"));
    assert_eq!(app.lookup("menuGroup.single").unwrap().arg("usr", "Ada").to_string(), "Ada");
}

#[test]
fn a_description_is_plain_text_before_the_usual_documentation() {
    let code = include_str!(concat!(env!("OUT_DIR"), "/names.rs"));
    assert!(code.contains("app\\.type says \\`Kind\\`\n\n`app.type`, at "), "{code}");
    assert!(code.contains(r"app\.steps\.0\.lbl says"));
}

#[test]
fn a_chosen_source_locale_fixes_the_arguments_and_is_fallen_back_to() {
    use sources::{Locale, dictionaries};

    let notice = |locale| dictionaries(locale).law().notice().name("Ada").section(5).to_string();
    assert_eq!(notice(Locale::De), "Hinweis für Ada nach § 5");
    assert_eq!((notice(Locale::En), notice(Locale::Fr)), ("Notice for Ada".into(), "Avis selon § 5".into()));
    for locale in [Locale::En, Locale::Fr] {
        assert_eq!(dictionaries(locale).law().faulty(), "Richtig");
        assert_eq!(dictionaries(locale).law().imprint().text("Ada").to_string(), "Impressum von Ada");
        assert_eq!(dictionaries(locale).title(), "Title");
    }
}

#[test]
fn the_forms_of_a_plural_follow_its_source_locale() {
    let item = |locale, count| forms::dictionaries(locale).item().count(count).place("Lyon").to_string();
    assert_eq!([1, 2].map(|count| item(forms::Locale::En, count)), ["1 item", "2 items"]);
    assert_eq!([0, 2].map(|count| item(forms::Locale::De, count)), ["0 article à Lyon", "2 articles à Lyon"]);
    assert_eq!(forms::dictionaries(forms::Locale::En).day_other(2).to_string(), "2 jours");
}

#[test]
fn a_supplied_dictionary_is_content_like_any_other() {
    let cms = supplied::dictionaries(supplied::Locale::Fr).cms();
    assert_eq!(spaced(cms.page().title("Ada")), "Salut Ada~!");
    assert_eq!((cms.version(), cms.limit(), cms.tags().len()), ("1.2", 3, 2));
    let both = mixed::dictionaries(mixed::Locale::En);
    assert_eq!(format!("{} {}", both.cms().page().title("Ada"), both.one_file(2)), "“Hello”, Ada 2 files");
}

#[test]
fn a_supplied_dictionary_adds_to_those_of_files() {
    use overlaid::{Locale, dictionaries};

    assert_eq!(dictionaries(Locale::De).news().headline(), "Neues");
    assert_eq!(dictionaries(Locale::En).news().headline(), "\"News\"");
    assert_eq!(dictionaries(Locale::En).legal().intro(), "Hi");
    assert_eq!(dictionaries(Locale::Fr).legal().terms().html().to_string(), "<p>Conditions</p>");
}

#[test]
fn packs_have_the_hooked_text() {
    let news = packs::dictionaries(packs::Locale::Fr).news();
    assert_eq!(news.headline(), "“News”");
    packs::dictionaries::packs().install_dir(concat!(env!("OUT_DIR"), "/packs")).unwrap();
    assert_eq!(spaced(news.headline()), "«_Nouvelles_»~!");
}
