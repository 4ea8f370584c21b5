//! One call for each module of `main.rs`.

use std::sync::Mutex;
use std::{env, fs};

use dictum_build::{
    Builder, Dictionary, Element, Hooks, NameKind, Node, Severity, Value, build_dictionaries, typography, walk,
};

include!("fixtures.rs");

/// Every fixture without hooks, with one that marks each string, and with some that have each tree written back as it is.
macro_rules! unchanged {
    ($($name:ident($($input:tt)*))*) => {$(
        let call = build_dictionaries!($($input)*, warnings = false);
        call.clone().name(concat!(stringify!($name), "_bare")).write();
        let marking = Hooks::new().tree(|nodes, _| nodes.push(Node::Text("‡".to_owned())));
        call.clone().hooks(marking).name(concat!(stringify!($name), "_marked")).write();
        let hooks = Hooks::new().text(|_, _| {}).tree(|nodes, _| nodes.push(Node::Text(String::new())));
        let hooks = hooks.rename(|name| Some(name.rust().to_owned())).source_locale(|it| Some(it.source_locale().to_owned()));
        call.hooks(hooks).name(concat!(stringify!($name), "_idle")).write();
    )*};
}

/// Marks each string once before it is parsed and once after, and logs what the hooks are told.
fn marked(call: Builder, name: &str) {
    static LOG: Mutex<Vec<String>> = Mutex::new(Vec::new());
    let hooks = Hooks::new().text(|text, _| text.push('†')).tree(|nodes, it| {
        LOG.lock().unwrap().push(format!("{} {} {} {}\n", it.key(), it.locale(), it.is_source(), it.file()));
        nodes.push(Node::Text("‡".to_owned()));
    });
    call.options("warnings = false").hooks(hooks).name(name).write();
    let mut log = std::mem::take(&mut *LOG.lock().unwrap());
    log.sort();
    fs::write(format!("{}/{name}.log", env::var("OUT_DIR").unwrap()), log.concat()).unwrap();
}

/// Changes links, and makes an element, an argument and text that looks like syntax.
fn restructured() -> Hooks {
    Hooks::new().tree(|nodes, _| {
        walk(nodes, |node| match node {
            Node::Element(link) if link.name == "a" => link.set_attribute("target", "_blank"),
            Node::Text(text) if text == "hi" => {
                let mut mark = Element::new("mark");
                mark.children = vec![Node::Text("<i>*x*</i> ".to_owned()), Node::Value(Value::new("name"))];
                *node = Node::Element(mark);
            }
            _ => {}
        });
    })
}

fn renamed() -> Hooks {
    let first = Hooks::new().rename(|name| {
        let new = match (name.kind(), name.key(), name.written(), name.tag()) {
            (NameKind::Accessor, "app.type", ..) => "kind",
            (NameKind::Accessor, "app.menuGroup", ..) => "menu_",
            (NameKind::Accessor, "app.steps.*.lbl" | "Person.lbl", ..) => "label",
            (NameKind::Argument, _, "usr", _) => "user",
            (NameKind::Argument, "app.menuGroup.invite", "st", _) => "state",
            (NameKind::Tag, _, "0", _) => "Link",
            (NameKind::Attribute, _, "u", Some("0")) => "url",
            _ => return None,
        };
        Some(new.to_owned())
    });
    first.rename(|name| name.rust().strip_suffix('_').map(str::to_owned))
}

fn supplied() -> Dictionary {
    Dictionary::new("cms")
        .message("en", "page.title", "\"Hello\", {name}")
        .message("fr", "page.title", "Salut {name}!")
        .json("en", r#"{"tags": ["a", "b"], "limit": 3}"#)
        .shared("version", "1.2")
}

fn main() {
    fixtures!(unchanged);

    marked(build_dictionaries!("content/i18next/*"), "i18next");
    marked(build_dictionaries!("content/fluent/*"), "fluent");
    marked(build_dictionaries!("content/gettext/*"), "gettext");
    build_dictionaries!("content/fluent/*").hooks(restructured()).name("shown").write();
    let pages = build_dictionaries!("content/pages/**", warnings = false);
    pages.clone().hooks(restructured()).name("restructured").write();
    pages.hooks(typography()).hooks(typography()).name("pages").write();
    build_dictionaries!("content/typeset/*", warnings = false).hooks(typography()).name("typeset").write();

    let documented = Hooks::new().document(|it| Some(format!("{} says `{}`", it.key(), it.text("en")?)));
    build_dictionaries!("content/names/*").hooks(renamed()).hooks(documented).name("names").write();

    // Under `strict`, these are all that the content has wrong, and any other fails the build.
    let expected = Hooks::new().diagnostic(|it| {
        let is_expected = matches!(
            (it.code(), it.key()?, it.locale()?),
            ("unknown-argument", "law.faulty", "en")
                | ("missing-translation", "title" | "law.faulty", "fr")
                | ("missing-translation", "law.imprint.text", "en" | "fr")
        );
        (is_expected && it.severity() == Severity::Error).then_some(Severity::Ignored)
    });
    let german = Hooks::new().source_locale(|it| it.key().starts_with("law.").then(|| "de".to_owned()));
    build_dictionaries!("content/sources/*", strict = true).hooks(german).hooks(expected).name("sources").write();

    let french = Hooks::new().source_locale(|it| it.text("fr").map(|_| "fr".to_owned()));
    build_dictionaries!("content/forms/*", warnings = false).hooks(french).name("forms").write();

    let supplied = typography().dictionary(supplied());
    build_dictionaries!(warnings = false).hooks(supplied.clone()).name("supplied").write();
    build_dictionaries!("content/gettext/*", warnings = false).hooks(supplied).name("mixed").write();

    let legal = Dictionary::new("legal").message("fr", "terms", "<p>Conditions</p>").message("en", "intro", "Hi");
    let overlay = Hooks::new().dictionary(legal).dictionary(Dictionary::new("news").message("de", "headline", "Neues"));
    build_dictionaries!("content/pages/legal.content.json", "content/packs/*", warnings = false)
        .hooks(overlay)
        .name("overlaid")
        .write();

    let packs = format!("{}/packs", env::var("OUT_DIR").unwrap());
    build_dictionaries!("content/packs/*", import_mode = "dynamic")
        .hooks(typography())
        .packs(packs)
        .name("packs")
        .write();
}
