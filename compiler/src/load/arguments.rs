//! The `arguments` option, for an argument that only translations show.

use crate::base::{Code, Diagnostic, Entry, Level, Result, names};
use crate::model::{DeclaredArgument, ExtraArguments, Node, Session};

/// Keys may be written with dots, or as tables within tables, which is what TOML makes of dots.
pub fn read(group: &str, entries: &[Entry]) -> Result<Vec<ExtraArguments>> {
    let mut all = Vec::new();
    for entry in entries {
        let key = names::join(group, &entry.key);
        if entry.value.is_map() {
            all.extend(read(&key, entry.value.entries())?);
        } else {
            let names = entry.value.texts(&key)?.into_iter().map(|(name, _)| name).collect();
            all.push(ExtraArguments { key, span: entry.span, names });
        }
    }
    Ok(all)
}

/// Declares the arguments on their messages.
pub fn apply(session: &mut Session, root: &mut Node) {
    // After an error the tree may lack whole files.
    if session.has_errors() {
        return;
    }
    for ExtraArguments { key, span, names } in session.options.arguments.clone() {
        if let Some(node) = root.find_mut(&key).filter(|node| node.source().is_some()) {
            node.arguments.extend(names.into_iter().map(|name| DeclaredArgument {
                locale: None,
                name,
                kind: None,
                shown: None,
            }));
            continue;
        }
        // A manifest's options also reach calls that they are not meant for.
        let level = if session.sources.get(span.source).is_file { Level::Advice } else { Level::Error };
        let problem = Diagnostic::new(
            Code::DanglingReference,
            level,
            format!("`arguments` names `{key}`, which is no message of the default locale"),
        );
        session.report(problem.at(span).fix(root.suggest(&key)));
    }
}
