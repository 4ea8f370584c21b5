//! Tells a translation's unknown argument from one that the source has quoted by mistake.

use crate::base::{Code, Pointer, Problem};
use crate::model::Text;

/// A source that has `'{name}'` shows the braces, so a translation that uses the argument is not the one at fault.
pub fn blame_quotes(problem: Problem, translation: Option<&str>, source: Option<&Text>) -> Problem {
    if let (Code::UnknownArgument, Pointer::Range(at)) = (problem.code, &problem.pointer)
        && let Some(translation) = translation.filter(|text| !text.contains("{{"))
        && let Some(name) = translation.get(at.clone()).map(|name| name.trim_matches(['{', '}']))
        && source.is_some_and(|source| source.text.contains(&format!("'{{{name}}}'")))
    {
        let fix =
            format!("the apostrophes in the default locale's `'{{{name}}}'` make it text; write each twice there");
        return Problem { fix: fix.into(), ..problem };
    }
    problem
}
