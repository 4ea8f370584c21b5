//! A build script that `build_scripts.rs` copies into a crate. `report.txt` has what Cargo says of it.

use dictum_build::{Builder, Dictionary, Element, Hooks, NameKind, Node, Severity, Value, build_dictionaries, walk};

fn french(suffix: &'static str) -> Hooks {
    Hooks::new().text(move |text, it| *text += if it.locale() == "fr" && it.key() != "bye" { suffix } else { "" })
}

fn french_node(node: Node) -> Hooks {
    Hooks::new().tree(move |nodes, it| nodes.extend((it.locale() == "fr" && it.key() != "bye").then(|| node.clone())))
}

fn element(name: &str, attribute: &str, value: &str) -> Node {
    let mut element = Element::new(name);
    element.set_attribute(attribute, value);
    Node::Element(element)
}

fn rename(kind: NameKind, new: &'static str) -> Hooks {
    Hooks::new().rename(move |name| (name.kind() == kind && name.key() == "bye").then(|| new.to_owned()))
}

fn main() {
    let icu = build_dictionaries!("icu/*", warnings = false);
    let pages = build_dictionaries!("pages/**");
    let sound = build_dictionaries!("sound/*");
    let with = |call: &Builder, hooks| call.clone().hooks(hooks);
    let restyled = Hooks::new().tree(|nodes, _| {
        walk(nodes, |node| {
            if let Node::Element(element) = node {
                element.set_attribute("class", "a");
            }
        })
    });
    let calls = [
        // What a hook returns is checked.
        with(&icu, french(" {extra}")),
        with(&icu, french(" {")),
        with(&icu, french(r#" <a href="javascript:x()">y</a>"#)),
        with(&pages, french("<script>x()</script>")),
        with(&build_dictionaries!("fluent/*"), french("<b onclick=\"x()\">y</b>")),
        with(&icu, french_node(Node::Value(Value::new("extra")))),
        with(&icu, french_node(element("a", "href", "javascript:x()"))),
        with(&icu, french_node(element("b", "x><script", ""))),
        with(&pages, french_node(element("script", "src", "/x.js"))),
        with(&pages, restyled),
        // Names.
        with(&icu, rename(NameKind::Accessor, "hello")),
        with(&icu, rename(NameKind::Accessor, "fn")),
        with(&icu, rename(NameKind::Accessor, "a() {} fn b")),
        with(&icu, rename(NameKind::Accessor, "Bye")),
        with(&icu, rename(NameKind::Argument, "b")),
        with(&icu, rename(NameKind::Argument, "html")),
        // Source locales and supplied content.
        build_dictionaries!("icu/*").hooks(Hooks::new().source_locale(|_| Some("fr".to_owned()))),
        with(&sound, Hooks::new().source_locale(|_| Some("de".to_owned()))),
        with(
            &sound,
            Hooks::new().dictionary(Dictionary::new("cms").message("en", "a", "{b").message("french", "a", "")),
        ),
        with(&sound, Hooks::new().dictionary(Dictionary::new("cms").json("en", "{\n\"a\" 1}"))),
        with(&sound, Hooks::new().dictionary(Dictionary::new("cms").message("en", "a", "1").message("en", "a", "2"))),
        // Panics.
        with(&sound, Hooks::new().text(|_, _| panic!("no\ncargo::rustc-cfg=text"))),
        with(&sound, Hooks::new().tree(|_, it| panic!("no {}", it.key()))),
        with(&sound, Hooks::new().source_locale(|_| panic!())),
        with(&sound, Hooks::new().rename(|_| panic!("no name"))),
        with(&sound, Hooks::new().document(|_| panic!("no description"))),
        with(&icu, Hooks::new().diagnostic(|_| panic!("no decision"))),
        // Diagnostics.
        build_dictionaries!("icu/*"),
        build_dictionaries!("icu/*", strict = true).hooks(Hooks::new().diagnostic(|_| Some(Severity::Warning))),
        with(&icu, Hooks::new().diagnostic(|it| (it.line() == Some(2)).then_some(Severity::Error))),
        build_dictionaries!("broken/*").hooks(Hooks::new().diagnostic(|_| Some(Severity::Ignored))),
        // Calls.
        build_dictionaries!(),
        build_dictionaries!("sound/*", strct = true),
        sound.clone().options("format = \"icu"),
        sound.clone().options("reload = true").hooks(french("")),
        sound.clone().options("import_mode = \"dynamic\""),
        sound.clone().packs("packs"),
    ];
    for (index, call) in calls.into_iter().enumerate() {
        call.name(format!("call{index}")).write();
    }
    sound.clone().name("call0").write();
    sound.clone().name("../up").write();
    let packed = sound.options("import_mode = \"dynamic\"").packs("packs");
    packed.clone().name("packed").write();
    packed.hooks(Hooks::new().text(|text, _| text.push('!'))).name("repacked").write();
}
