//! Checks the names that `rename` hooks give. They go into generated code as they are.

use std::collections::HashMap;

use dictum_compiler::base::{Code, Diagnostic, Result, Span, names};
use dictum_compiler::model::Session;
use unicode_normalization::UnicodeNormalization;

use crate::{Hooks, Name, NameKind};

/// One of some things whose names must differ.
pub struct Namesake {
    pub name: Name,
    pub span: Span,
}

/// The name that each ends with.
pub fn settle(session: &mut Session, hooks: &Hooks, mut all: Vec<Namesake>) -> Vec<String> {
    for Namesake { name, span } in &mut all {
        let renamed = rename(name, hooks).map_err(|error| Box::new(error.at(*span).key(&name.key)));
        session.accept(renamed);
    }
    let mut holders = HashMap::new();
    for Namesake { name, span } in &all {
        if let Some(first) = holders.insert(&name.rust, name) {
            let (kind, rust) = (noun(name.kind), &name.rust);
            let problem = format!(
                "after the `rename` hooks, the {kind}s `{}` and `{}` are both `{rust}`",
                first.written, name.written
            );
            let problem = Diagnostic::error(Code::InvalidHook, problem).at(*span).key(&name.key);
            session.report(problem.fix("give each a name of its own"));
        }
    }
    all.into_iter().map(|namesake| namesake.name.rust).collect()
}

fn rename(name: &mut Name, hooks: &Hooks) -> Result<()> {
    for hook in &hooks.rename {
        let Some(given) = hook.run(|hook| hook(name))?.filter(|given| *given != name.rust) else { continue };
        // Rust takes two spellings of one letter for the same name.
        let given: String = given.nfc().collect();
        if let Some(fault) = fault(name.kind, &given) {
            let problem =
                format!("{hook} renames the {} `{}` to `{given}`, which {fault}", noun(name.kind), name.written);
            return Diagnostic::error(Code::InvalidHook, problem).fix(fix(name.kind, &given)).into();
        }
        name.rust = given;
    }
    Ok(())
}

fn noun(kind: NameKind) -> &'static str {
    match kind {
        NameKind::Accessor => "accessor",
        NameKind::Argument => "argument",
        NameKind::Tag => "tag",
        NameKind::Attribute => "attribute",
    }
}

fn fault(kind: NameKind, name: &str) -> Option<&'static str> {
    let is_identifier = name.starts_with(|first| first == '_' || unicode_ident::is_xid_start(first))
        && name.chars().all(unicode_ident::is_xid_continue)
        && name.contains(|c| c != '_');
    Some(match kind {
        _ if !is_identifier => "is not an identifier",
        _ if names::is_keyword(name) => "is a keyword",
        _ if name.starts_with("__") => "starts with `__`, as only Dictum's own names may",
        NameKind::Accessor if name.starts_with(char::is_uppercase) => "starts with a capital, as its types do",
        NameKind::Argument if names::snake(name) == name && names::setter(name) != name => {
            "is a method of every message"
        }
        _ => return None,
    })
}

fn fix(kind: NameKind, name: &str) -> String {
    let usual = match kind {
        NameKind::Tag => names::camel(name),
        NameKind::Argument => names::setter(name),
        NameKind::Accessor | NameKind::Attribute => names::snake(name),
    };
    if usual.is_empty() {
        "give a name with a letter in it".to_owned()
    } else {
        format!("give a name such as `{usual}`")
    }
}
