//! Compiles `content`, with a preset of this team's own and the one for typography.

use dictum_build::{Dictionary, Hooks, NameKind, Node, Severity, build_dictionaries, typography, walk};

/// A preset is a function that gives some hooks, so any crate can export one.
fn house_style() -> Hooks {
    Hooks::new()
        .text(|text, _| *text = text.replace("%BRAND%", "Acme"))
        .tree(|nodes, _| {
            walk(nodes, |node| {
                if let Node::Element(link) = node
                    && link.name == "a"
                {
                    link.set_attribute("rel", "noreferrer");
                }
            });
        })
        .rename(|name| match name.kind() {
            NameKind::Accessor => name.rust().strip_suffix("_title").map(str::to_owned),
            NameKind::Argument => name.rust().strip_prefix("usr_").map(str::to_owned),
            _ => None,
        })
        .document(|message| Some(format!("Written in {}.", message.locales().collect::<Vec<_>>().join(", "))))
}

fn main() {
    let about = Dictionary::new("about").shared("version", env!("CARGO_PKG_VERSION"));
    // French must be complete, and German is still being translated.
    let policy = Hooks::new().diagnostic(|diagnostic| {
        (diagnostic.code() == "missing-translation" && diagnostic.locale() == Some("de")).then_some(Severity::Ignored)
    });

    build_dictionaries!("content/**", strict = true)
        .hooks(house_style())
        .hooks(typography())
        .hooks(policy.dictionary(about))
        .write();
}
