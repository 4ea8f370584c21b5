use crate::shows;

dictum::include_dictionaries!("../../fixtures/fallback/*", warnings = false);

#[test]
fn a_locale_tries_its_parents_and_then_the_default() {
    let t = dictionaries(Locale::EsMx);
    assert_eq!([t.a(), t.b(), t.c()], ["A es-419", "B es", "C en"]);
    assert_eq!(dictionaries(Locale::KabKab).a(), "A kab");
}

#[test]
fn fallback_never_crosses_scripts() {
    assert_eq!(dictionaries(Locale::SrLatn).a(), "A en");
    assert_eq!([dictionaries(Locale::ZhTw).a(), dictionaries(Locale::ZhTw).b()], ["A en", "B zh-Hant"]);
}

#[test]
fn null_empty_and_marked_text_are_untranslated() {
    assert_eq!(
        [dictionaries(Locale::Ru).a(), dictionaries(Locale::Es).c(), dictionaries(Locale::Sr).b()],
        ["A en", "C en", "B en"]
    );
    assert_eq!(dictionaries(Locale::Es).blank(), "");
}

#[test]
fn empty_text_can_be_kept() {
    dictum::include_dictionaries!("../../fixtures/fallback/*", empty = "keep", warnings = false);
    assert_eq!(dictionaries(Locale::Es).c(), "");
}

#[test]
fn a_broken_translation_falls_back() {
    shows!(dictionaries(Locale::Es).hi("Ada") => "Hi Ada", dictionaries(Locale::Es419).hi("Ada") => "Hi Ada");
}

#[test]
fn a_translation_may_drop_an_argument_or_select_on_its_text() {
    let ru = dictionaries(Locale::Ru);
    shows! {
        dictionaries(Locale::EsMx).hi("Ada") => "Qué tal",
        ru.who("Анна") => "Анна ушла",
        ru.who("Иван") => "Иван ушёл",
        ru.hi(21) => "21 привет",
        ru.hi("сто") => "сто приветов",
    }
}

#[test]
fn borrowed_text_keeps_its_languages_rules() {
    shows! {
        dictionaries(Locale::Ru).n(21) => "21 items",
        dictionaries(Locale::Ru).n(12_345.5) => "12,345.5 items",
        dictionaries(Locale::Es).n(12_345.5) => "12.345,5 cosas",
        dictionaries(Locale::EsMx).n(12_345.5) => "12,345.5 cosas",
    }
}

#[test]
fn a_parent_serves_without_being_a_variant() {
    dictum::include_dictionaries!("../../fixtures/fallback/*", locales = ["es-AR", "en"], warnings = false);
    assert_eq!(Locale::ALL, [Locale::EsAr, Locale::En]);
    shows!(dictionaries(Locale::EsAr).a() => "A es-419", dictionaries(Locale::EsAr).n(1) => "1 cosa");
}

mod component {
    dictum::include_dictionaries!("../../fixtures/fallback/{en,es}.json", locale = super::Locale, warnings = false);
}

#[test]
fn a_component_can_use_the_applications_enum() {
    const TEXT: &str = component::dictionaries(Locale::EsMx).a();
    assert_eq!([TEXT, component::dictionaries(Locale::Zh).a()], ["A es", "A en"]);
    shows!(component::dictionaries(Locale::EsMx).n(12_345.5) => "12,345.5 cosas", component::dictionaries(Locale::Ru).n(21) => "21 items");
}
