//! Tells the faults that hooks have caused from those that the content had.
//!
//! A broken translation falls back, as no translator's edit may break a build. One that a hook has broken is a bug in
//! the program, so it is an error. Only compiling the content without the hooks can tell the two apart.

use std::collections::{HashMap, HashSet};

use dictum_compiler::base::{self, Code, Level};
use dictum_compiler::model::Session;
use dictum_compiler::resolve;

use super::Hooked;
use super::strings::Written;
use crate::{Diagnostic, Hooks};

/// How much of a rewritten string an error shows.
const EXCERPT_BYTES: usize = 200;

/// Whether some text is not used, or not as it was meant. Some formats only advise of that.
fn is_fault(diagnostic: &base::Diagnostic) -> bool {
    use Code::*;
    diagnostic.level <= Level::Broken
        || matches!(
            diagnostic.code,
            MessageSyntax
                | ArgumentMismatch
                | InvalidAttribute
                | UnsafeArgument
                | UnknownArgument
                | UnknownTag
                | UnsafeMarkup
                | InvalidHook
        )
}

/// `blank` is the session before it was compiled. `described` has one for each of `found`.
pub fn blame(hooked: &Hooked<'_>, mut blank: Session, found: &[base::Diagnostic], described: &mut [Diagnostic]) {
    let strings = hooked.strings.borrow();
    let mut changed = HashMap::<&str, Vec<&Written>>::new();
    for written in strings.all.iter().filter(|written| !written.changed_by.is_empty()) {
        changed.entry(&written.context.key).or_default().push(written);
    }
    let mut suspects = Vec::new();
    for (found, described) in found.iter().zip(described).filter(|(found, _)| is_fault(found)) {
        match found.code {
            Code::InvalidHook => described.promote(),
            _ if found.key.is_some() && !changed.is_empty() => suspects.push((found, described)),
            _ => {}
        }
    }
    if suspects.is_empty() {
        return;
    }

    let others = Hooks { text: Vec::new(), tree: Vec::new(), ..hooked.hooks.clone() };
    resolve::compile_with(&mut blank, Some(&Hooked::new(&others)));
    let identity = |it: &base::Diagnostic| (it.code, it.key.clone(), it.locale.clone());
    let had: HashSet<_> = blank.diagnostics.iter().map(identity).collect();
    // Where it takes the hooks to make a source parse, nothing is known of its translations without them.
    let unparsed: HashSet<_> =
        blank.diagnostics.iter().filter(|it| it.level == Level::Error).map(|it| &it.key).collect();
    suspects.retain(|(found, _)| !had.contains(&identity(found)) && !unparsed.contains(&found.key));
    for (found, described) in suspects {
        let of_key = found.key.as_deref().and_then(|key| changed.get(key)).map_or(&[][..], Vec::as_slice);
        let is_own = |written: &&&Written| found.locale.as_ref().is_none_or(|tag| *tag == written.context.locale);
        let own: Vec<_> = of_key.iter().filter(is_own).collect();
        let culprit = own.first().copied().or(of_key.first());
        let hooks = culprit.map_or_else(|| "the hooks".to_owned(), |written| written.changed_by.join(" and "));
        described.promote();
        described.problem = format!("after {hooks}, {}", described.problem);
        described.fix = Some(match own[..] {
            [only] if only.is_rewritten => {
                let shown = &only.text[..only.text.floor_char_boundary(EXCERPT_BYTES)];
                format!("correct the hook, which made the text `{shown}`")
            }
            _ => "correct the hook; the content is sound without it".to_owned(),
        });
    }
}
