//! `printf` with named arguments, as Python has it: `%(name)s`, `%(n)05d`, `%(price).2f` and `%%`.

use crate::base::{Code, Problem};
use crate::format::shared::printf::{self, split};
use crate::format::shared::{Positions, Specifier};
use crate::message::{ArgumentKind, Operand, ParseContext, Part, Parts, push_text};

pub fn parse(text: &str, context: &mut ParseContext<'_>) -> Parts {
    let (mut parts, mut at) = (Vec::new(), 0);
    while let Some(percent) = text[at..].find('%').map(|skipped| at + skipped) {
        push_text(&mut parts, &text[at..percent]);
        at = percent + 1;
        if text[at..].starts_with('%') {
            push_text(&mut parts, "%");
            // `%%(name)s` is only text, but callers give it an argument, which they may go on doing.
            let quoted = named(text, at).filter(|it| it.is_bare() && matches!(it.letters, "s" | "d"));
            parts.extend(quoted.map(|it| Part::Declare(it.argument, ArgumentKind::Text)));
            at += 1;
        } else if let Some(found) = named(text, percent) {
            at = found.at.end;
            // `%(n)d` takes any text, as it always has.
            parts.extend(
                found.into_parts(&mut context.advice).into_iter().filter(|part| !matches!(part, Part::Declare(..))),
            );
        } else {
            push_text(&mut parts, "%");
            context.advice.extend(unread(&text[at..], context).map(|problem| problem.at(percent..at)));
        }
    }
    push_text(&mut parts, &text[at..]);
    parts
}

/// A space is not taken for a flag, as `50%(approx) of` is more likely prose.
fn named(text: &str, percent: usize) -> Option<Specifier<'_>> {
    let found = printf::conversion(text, percent, &mut Positions::default())?;
    let has_star = [&found.width, &found.precision].into_iter().any(|size| matches!(size, Some(Operand::Argument(_))));
    let has_space = text[found.at.clone()].rsplit(')').next().is_some_and(|flags| flags.contains(' '));
    (text[percent..].starts_with("%(") && !has_star && !has_space).then_some(found)
}

/// What to say of a `%` that stays text, if what follows looks like an argument.
fn unread(rest: &str, context: &ParseContext<'_>) -> Option<Problem> {
    let (_, after) = split(rest, |c| c.is_ascii_digit() || matches!(c, '$' | '.'));
    let is_positional = after.strip_prefix(['s', 'd', 'i', 'f']).is_some_and(|it| !it.starts_with(char::is_alphabetic));
    let name = rest.strip_prefix('(').map(|inside| split(inside, |c| c.is_alphanumeric() || c == '_').0);
    (is_positional || name.is_some_and(|name| context.takes(name))).then(|| {
        let fix = "write an argument as `%(name)s`, and a percent sign as `%%`";
        Problem::new(Code::DiffersFromLibrary, "this is no named argument, so it shows as text", fix)
    })
}
