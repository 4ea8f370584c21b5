use std::borrow::Cow;
use std::io;
use std::path::{Path, PathBuf};

use dictum::{CurrentLocale, Element, Gender, Localize};

use crate::shows;
use Locale::{En, Fr, FrCa};

dictum::locales!("en", "fr", "fr-CA");

/// Has no `Display`.
#[derive(Debug)]
struct Secret;

#[derive(Localize)]
#[dictionary(warnings = false)]
#[expect(dead_code, reason = "a field need not be an argument")]
enum Fault<'a> {
    #[t(en = "Not found", fr = "Introuvable")]
    NotFound,
    #[t(en = "{2} is not {0}", fr = "{0} n’est pas {2}")]
    Unequal(&'a str, Secret, u8),
    #[t(
        en = "{path} has {lines, plural, one {# line} other {# lines}}",
        fr = "{path} a {lines, plural, one {# ligne} other {# lignes}}"
    )]
    TooLong { path: PathBuf, lines: &'a usize, cause: Secret },
    #[t(en = "No {type} at {folder}")]
    r#Missing { r#type: Cow<'a, str>, folder: &'a Path },
    #[cfg(any())]
    #[t(en = "{unchecked")]
    Absent(Unknown),
    #[t(en = "No <b>{0}</b>: <link>sign up</link>")]
    Locale(String),
}

#[test]
fn fields_are_the_arguments_of_each_kind_of_variant() {
    let long = Fault::TooLong { path: "a.txt".into(), lines: &1200, cause: Secret };
    shows! {
        Fault::NotFound.localize(FrCa) => "Introuvable",
        Fault::Unequal("a", Secret, 2).localize(En) => "2 is not a",
        Fault::Unequal("a", Secret, 2).localize(Fr) => "a n’est pas 2",
        long.localize(En) => "a.txt has 1,200 lines",
        long.localize(Fr) => "a.txt a 1\u{202f}200 lignes",
        Fault::Missing { r#type: "file".into(), folder: Path::new("src") }.localize(Fr) => "No file at src",
    }
}

#[test]
fn a_translation_may_use_a_field_that_its_source_does_not() {
    #[derive(Localize)]
    #[dictionary(strict)]
    #[expect(dead_code, reason = "a field need not be an argument")]
    enum Limit {
        #[t(en = "Too many files", fr = "{extra, plural, one {fichier} other {files}} en trop")]
        Files { extra: u8, files: Secret },
    }
    shows!(Limit::Files { extra: 1, files: Secret }.localize(Fr) => "fichier en trop");
}

#[test]
fn what_it_gives_is_a_message() {
    let message = Fault::NotFound.localize(Fr);
    assert!(message == "Introuvable" && *"Introuvable" == message && message == String::from(message));
    assert!(message != "Introuvabl" && message != "Introuvables");
    assert_eq!(format!("[{message:>12}]"), "[ Introuvable]");
    assert_eq!(format!("{message:?}"), r#"Message { key: "Fault::NotFound", locale: "fr", text: "Introuvable" }"#);
    std::thread::scope(|scope| assert_eq!(scope.spawn(move || message.to_string()).join().unwrap(), "Introuvable"));

    let rich = Fault::Locale("<x>".into());
    let link = |tag: String| Element::new("a").attr("href", format!("/{tag}"));
    shows!(rich.localize(En).html_with(link) => r#"No <b>&lt;x&gt;</b>: <a href="/link">sign up</a>"#);
}

#[test]
fn generic_code_takes_any_such_enum() {
    fn current<T: Localize>(value: T) -> String {
        value.localize(T::Locale::current()).to_string()
    }
    let boxed: Box<dyn Localize<Locale = Locale>> = Box::new(Fault::NotFound);
    assert_eq!(boxed.localize(En), "Not found");
    assert_eq!(Fr.scope(|| [current(&*boxed), current(Fault::NotFound)]), ["Introuvable"; 2]);
}

#[derive(Localize)]
enum Never {}

#[derive(Localize)]
enum Answer {
    #[t(en = "Yes", fr = "Oui")]
    Id = 1,
    #[t(en = "No", fr = "Non")]
    No = 5,
}

#[test]
fn variants_may_be_spelled_like_locales_or_be_absent() {
    #[derive(Localize)]
    enum Language {
        #[t(en = "English", fr = "anglais")]
        En,
        #[t(en = "French", fr = "français")]
        Fr,
    }
    shows!(Language::En.localize(Fr) => "anglais", Language::Fr.localize(En) => "French");
    shows!(Answer::No.localize(Fr) => "Non", Answer::Id.localize(En) => "Yes");
    assert!(None::<Never>.map(|never| never.localize(En).to_string()).is_none());
}

#[derive(Clone)]
struct Folder;

impl dictum::Choice<'static, event_dictionary::GoneKind> for Folder {
    fn case(self) -> &'static str {
        "folder"
    }
}

#[derive(Localize)]
enum Event {
    #[t(en = "{who, select, male {He} female {She} other {They}} {done, select, true {left} other {stayed}}")]
    Moved { who: Gender, done: bool },
    #[t(en = "{0, select, sent {Sent} other {Open}}")]
    Order(String),
    #[t(en = "{state, select, sent {Sent} other {Open}}")]
    Parcel { state: event_dictionary::ParcelState },
    #[t(en = "{kind, select, folder {The folder} other {It}} is gone")]
    Gone { kind: Folder },
}

#[test]
fn selects_take_text_their_own_enums_and_the_applications() {
    shows! {
        Event::Moved { who: Gender::Female, done: true }.localize(En) => "She left",
        Event::Order("sent".into()).localize(En) => "Sent",
        Event::Order("lost".into()).localize(En) => "Open",
        Event::Parcel { state: event_dictionary::ParcelState::Sent }.localize(En) => "Sent",
        Event::Gone { kind: Folder }.localize(En) => "The folder is gone",
    }
}

#[derive(Localize)]
#[expect(dead_code, reason = "a field need not be an argument")]
enum Generic<'a, T, N, S, E: Localize, U, const SIZE: usize = 1>
where
    T: ?Sized,
{
    #[t(en = "{value} × {n, number} {size, select, big {big} other {small}}")]
    Values { value: &'a T, n: N, size: S, unused: [U; SIZE] },
    #[t(en = "({0})")]
    Inner(E),
    #[t(en = "[{0}]")]
    Again(Box<Self>),
}

#[derive(Localize)]
enum Wrapper<E> {
    #[t(en = "Failed: {0}", fr = "Échec : {0}")]
    Failed(#[dictionary(localize)] E),
}

#[test]
fn generic_fields_get_the_bounds_that_their_use_needs() {
    type Own = Generic<'static, str, u16, &'static str, Answer, Secret>;
    shows! {
        Own::Values { value: "a", n: 1200, size: "big", unused: [Secret] }.localize(En) => "a × 1,200 big",
        Own::Again(Box::new(Own::Inner(Answer::No))).localize(Fr) => "[(Non)]",
        Wrapper::Failed(Wrapper::Failed(Answer::No)).localize(Fr) => "Échec : Échec : Non",
    }
}

mod library {
    dictum::locales!("de", "fr");

    #[derive(Debug, dictum::Localize, thiserror::Error)]
    pub enum Error {
        #[error("for the log")]
        #[t(de = "<b>Voll</b>", fr = "<b>Plein</b>")]
        Full,
    }
}

#[derive(Debug, Localize, thiserror::Error)]
#[error("{}", self.localize(Locale::current()))]
enum AppError {
    #[t(en = "Cannot save: {0}", fr = "Enregistrement impossible : {0}")]
    Save(#[from] library::Error),
    #[t(en = "Cannot read {name}", fr = "Lecture de {name} impossible")]
    Read { name: String, source: io::Error },
    #[error(transparent)]
    Io(#[from] io::Error),
    #[dictionary(transparent)]
    Quota(library::Error),
}

#[test]
fn errors_wrap_others_beside_thiserror() {
    let read = AppError::Read { name: "a".into(), source: io::Error::other("denied") };
    shows! {
        read => "Cannot read a",
        Fr.scope(|| read.to_string()) => "Lecture de a impossible",
        std::error::Error::source(&read).unwrap() => "denied",
        AppError::from(library::Error::Full).localize(FrCa) => "Enregistrement impossible : Plein",
        AppError::from(library::Error::Full).localize(En) => "Cannot save: Voll",
        AppError::from(io::Error::other("<denied>")).localize(Fr).html() => "&lt;denied&gt;",
        AppError::Quota(library::Error::Full).localize(Fr).html() => "<b>Plein</b>",
    }
}

#[derive(Localize)]
#[dictionary(path = "../../fixtures/enums/shop.toml", key = "errors", warnings = false)]
enum Shop {
    NotFound,
    OutOfStock {
        item_name: &'static str,
        left: u8,
    },
    CardDeclined(#[dictionary(rename = "last_digits")] u16),
    #[dictionary(rename = "shut")]
    Closed,
    #[t(en = "Try again", fr = "Réessayez")]
    Busy,
}

#[test]
fn text_in_files_is_found_by_the_words_of_a_name() {
    shows! {
        Shop::NotFound.localize(FrCa) => "Introuvable",
        Shop::OutOfStock { item_name: "Tea", left: 1 }.localize(En) => "Tea: 1 is left",
        Shop::CardDeclined(4242).localize(Fr) => "Card 4242 was declined",
        Shop::Closed.localize(Fr) => "Nous sommes fermés",
        Shop::Busy.localize(Fr) => "Réessayez",
    }
}

#[test]
fn files_may_be_of_any_format() {
    #[derive(Localize)]
    #[dictionary(path = "../../fixtures/enums/fluent/*.ftl", rename_all = "kebab-case")]
    enum Fluent {
        NotFound,
        TooMany {
            count: u8,
        },
        #[t(en = "Ask {0}", fr = "Demandez à {0}")]
        Ask(&'static str),
    }

    #[derive(Localize)]
    #[dictionary(path = "../../fixtures/enums/gettext/*.po")]
    enum Gettext {
        #[dictionary(rename = "Cannot open %s.")]
        Open(&'static str),
    }

    #[derive(Localize)]
    #[dictionary(path = "../../fixtures/enums/i18next/*.json")]
    enum I18next {
        Late { count: u8 },
    }

    shows! {
        Fluent::NotFound.localize(Fr) => "Introuvable",
        Fluent::TooMany { count: 1 }.localize(En) => "One too many",
        Fluent::Ask("Ada").localize(Fr) => "Demandez à Ada",
        Gettext::Open("a").localize(Fr) => "Impossible d’ouvrir a.",
        I18next::Late { count: 2 }.localize(Fr) => "2 jours de retard",
    }
}

#[test]
fn an_enum_may_come_from_a_macro() {
    macro_rules! status {
        ($name:ident { $($variant:ident($type:ty) = $text:literal),* }) => {
            #[derive(Localize)]
            enum $name { $(#[t(en = $text)] $variant($type)),* }
        };
    }
    status!(Status { Waiting(u8) = "{0, plural, one {# minute} other {# minutes}}" });
    shows!(Status::Waiting(2).localize(En) => "2 minutes");
}

#[test]
fn a_module_called_rt_is_not_hidden_from_the_bounds() {
    mod rt {
        pub trait Task {}
        impl Task for u8 {}
        pub type Handle<T> = Box<T>;
    }

    #[derive(Localize)]
    enum Failed<T: rt::Task> {
        #[t(en = "Task {0} failed")]
        Task(rt::Handle<T>),
    }

    shows!(Failed::Task(Box::new(7)).localize(En) => "Task 7 failed");
}
