//! What only shows when Cargo builds a separate crate: lints, `no_std`, rebuilds and what the linker keeps.

mod build_scripts;
mod project;
mod reload;

use project::{Project, fail, succeed};

/// One of each kind of accessor.
const VARIED: &str = r#"
title = { en = "Welcome to JavaScript_land, see https://example.com [here]", fr = "Bienvenue" }
weight = 1.5
greeting = { en = "Hello, {name}!", fr = "Bonjour {name} !" }
inbox = { en = "{name}: {count, plural, one {<link to=\"/\">#</link>} other {#}}", fr = "{name}" }
order = { en = "{status, select, sent {Sent} other {Open}}", fr = "Ouverte" }
steps = [{ label = "One" }, { label = "Two", note = "{when}" }]
"team(interface=Person)" = { a = { name = "A" } }
"#;

const LIBRARY: &str = r#"
dictum::include_dictionaries!("content/**");

/// A form.
#[derive(Debug, dictum::Dictionary)]
pub struct Login {
    /// Its title.
    #[t(en = "Sign in", fr = "Connexion")]
    pub title: &'static str,
    /// Its greeting.
    #[t(en = "{a} <x>{b, select, c {C} other {D}}</x>", fr = "{a}")]
    pub greeting: dictum::Template,
}

/// A fault.
#[derive(Debug, dictum::Localize)]
pub enum Fault<'a, T> {
    /// With no field.
    #[t(en = "None", fr = "Aucun")]
    Unit,
    /// With one of each kind.
    #[t(en = "{0} {1, number} {2, select, c {C} other {D}} {3, select, true {<x>E</x>} other {F}}", fr = "{0}")]
    Tuple(T, u8, &'a str, bool),
    /// With another.
    #[dictionary(transparent)]
    Inner(&'a Self),
}

/// No fault.
#[derive(Debug, dictum::Localize)]
pub enum Never {}
"#;

#[test]
fn no_std_without_an_allocator() {
    let project = Project::new("bare", "default-features = false", "");
    let write = "pub fn write(out: &mut impl core::fmt::Write) -> core::fmt::Result {
        dictionaries(Locale::Fr).home().inbox().name(1).count(2).write_to(out)?;
        <Locale as dictum::CurrentLocale>::set_current(Locale::Fr);
        dictum::Localize::localize(&Fault::<u8>::Unit, dictum::CurrentLocale::current()).write_to(out)
    }";
    // This is a second definition if anything links `std`.
    let handler = "#[panic_handler] fn halt(_: &core::panic::PanicInfo) -> ! { loop {} }";
    project.write("content/home.toml", VARIED).write("src/lib.rs", &format!("#![no_std]{LIBRARY}{write}{handler}"));
    succeed(&mut project.cargo("check"));
}

#[test]
fn the_strictest_lints() {
    let project = Project::new("linted", "", "");
    let lints = "//! Content.\n#![deny(warnings, missing_docs, missing_debug_implementations, clippy::pedantic)]";
    project.write("content/home.toml", VARIED).write("src/lib.rs", &format!("{lints}{LIBRARY}"));
    succeed(&mut project.cargo("clippy"));
    succeed(&mut project.cargo("doc --no-deps"));
}

#[test]
fn a_member_of_a_workspace_serves_another() {
    let rest = "texts.path = \"texts\"\n[workspace.metadata.dictum]\ndefault_locale = \"fr\"";
    let project = Project::new("workspace", "", rest);
    let manifest = "[package]\nname = \"texts\"\nedition = \"2021\"\n[dependencies]\ndictum.workspace = true";
    project.write("texts/Cargo.toml", manifest).write("texts/src/lib.rs", "dictum::include_dictionaries!(\"*.yaml\");");
    project.write("texts/app.yaml", "hello: { en: 'Hello {a} {b}', fr: 'Salut {a} {b}' }");
    project.write("own.yaml", "bye: { en: Bye, fr: Adieu }").write(
        "src/main.rs",
        r#"dictum::include_dictionaries!("own.yaml", locale = texts::Locale);
        fn main() {
            let locale = texts::Locale::DEFAULT;
            println!("{} {}", texts::dictionaries(locale).app().hello().a(1).b(2), dictionaries(locale).own().bye());
        }"#,
    );
    assert_eq!(project.run(), "Salut 1 2 Adieu");
}

#[test]
fn two_thousand_messages_on_a_small_stack() {
    let project = Project::new("large", "", "");
    let text = |index: usize| ["Text", "{name}", "{n, plural, one {#} other {# {name}}}"][index % 3];
    project.write("en.yaml", &(0..2000).map(|index| format!("m{index}: '{}'\n", text(index))).collect::<String>());
    project.write(
        "src/main.rs",
        r#"dictum::include_dictionaries!("en.yaml");
        fn main() {
            let all = || {
                let t = dictionaries(Locale::En);
                let found = (0..2000).filter_map(|index| dictum::Dictionary::lookup(&t, &format!("m{index}")));
                let length: usize = found.map(|message| message.arg("name", "A").arg("n", 2).to_string().len()).sum();
                println!("{length} {}", t.m1997().n(2).name("A"));
            };
            std::thread::Builder::new().stack_size(64 << 10).spawn(all).unwrap().join().unwrap();
        }"#,
    );
    assert_eq!(project.run(), format!("{} 2 A", 667 * 4 + 667 + 666 * 3));
}

#[test]
fn the_current_locale_is_linked_only_if_it_is_used() {
    let project = Project::new("current", "", "");
    let has_statics = |locale: &str| {
        let main = format!("dictum::locales!(\"en\"); fn main() {{ println!(\"{{}}\", {locale}) }}");
        assert_eq!(project.write("src/main.rs", &main).run(), "en");
        project.binary_holds("__current")
    };
    assert!(has_statics("<Locale as dictum::CurrentLocale>::current()"));
    assert!(!has_statics("Locale::negotiate(\"fr\")"));
}

#[test]
fn editing_and_deleting_rebuild() {
    let project = Project::new("edited", "", "");
    let main = r#"dictum::include_dictionaries!("content/*");
        fn main() { println!("{:?}", Locale::ALL.iter().map(|locale| dictionaries(*locale).it()).collect::<Vec<_>>()) }"#;
    project.write("src/main.rs", main).write("content/en.yaml", "it: One").write("content/fr.yaml", "it: Un");
    assert_eq!(project.run(), r#"["One", "Un"]"#);
    project.write("content/fr.yaml", "it: Une");
    assert_eq!(project.run(), r#"["One", "Une"]"#);
    project.remove("content/fr.yaml");
    assert_eq!(project.run(), r#"["One"]"#);
    project.remove("content/en.yaml");
    let error = fail(&mut project.cargo("check"));
    assert!(error.contains("no content file") && error.contains("edited"), "{error}");
}

#[test]
fn only_what_is_used_and_selected_is_linked() {
    let project = Project::new("linked", "", "");
    for tag in ["en", "de", "fr", "fr-CA"] {
        let used = if tag == "fr-CA" { String::new() } else { format!("used: used in {tag}\n") };
        project.write(
            &format!("content/{tag}.yaml"),
            &format!("{used}idle: idle in {tag}\nmenu: {{ quit: quit in {tag} }}"),
        );
    }
    project.write(
        "src/main.rs",
        r#"dictum::include_dictionaries!("content/*", warnings = false);
        fn main() {
            for t in Locale::ALL.iter().map(|locale| dictionaries(std::hint::black_box(*locale))) {
                print!("{}/{};", &t.used()[8..], &dictum::Dictionary::lookup(&t.menu(), "quit").unwrap().to_string()[8..]);
            }
        }"#,
    );
    assert_eq!(project.run(), "en/en;de/de;fr/fr;fr/fr-CA;");
    assert!(project.binary_holds("used in de") && !project.binary_holds("idle in"));
    assert_eq!(succeed(project.cargo("run").env("DICTUM_LOCALES", "fr-CA")), "en/en;en/en;fr/fr;fr/fr-CA;");
    assert!(!project.binary_holds("used in de"));
    assert!(fail(project.cargo("check").env("DICTUM_LOCALES", "french")).contains("`french` in `DICTUM_LOCALES`"));
}
