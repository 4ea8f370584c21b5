//! Chooses a format from the evidence, or says why it cannot.

use crate::base::{Code, Diagnostic, Result, Span, sort};
use crate::format::{DEFAULT_FORMAT, Evidence, FORMATS, Format, Sign};

/// A format that the content speaks for, and where.
type Contender = (&'static dyn Format, Span);

pub fn detect(evidence: &Evidence) -> Result<&'static dyn Format> {
    if let Some((format, ..)) = evidence.signs.iter().find(|(_, sign, _)| *sign == Sign::Decisive) {
        return Ok(*format);
    }
    let claims: Vec<_> = FORMATS.iter().filter_map(|format| Some((*format, format.claim(evidence)?))).collect();
    let mut contenders: Vec<Contender> = evidence.signs.iter().map(|(format, _, at)| (*format, *at)).collect();
    match contenders.as_slice() {
        [] => {
            let best = claims.iter().map(|(_, claim)| claim.strength).max();
            let strongest = claims.iter().filter(|(_, claim)| Some(claim.strength) == best);
            contenders.extend(strongest.map(|(format, claim)| (*format, claim.at)));
            sort::by_key(&mut contenders, |(format, _)| format.name() == DEFAULT_FORMAT.name());
        }
        [(only, _)] => {
            let doubt = only.contradiction(evidence);
            let rival = claims.iter().find(|(format, claim)| Some(claim.at) == doubt && format.name() != only.name());
            contenders.extend(rival.map(|(format, claim)| (*format, claim.at)));
        }
        _ => {}
    }
    match contenders.as_slice() {
        [] => Ok(DEFAULT_FORMAT),
        [(only, _)] => Ok(*only),
        [(first, here), (second, there), ..] => {
            let (first, second) = (first.name(), second.name());
            Diagnostic::error(
                Code::UnclearFormat,
                format!("the format of these messages is unclear: this one looks like `{first}`"),
            )
            .at(*here)
            .related(*there, format!("but this one looks like `{second}`"))
            .fix(format!("say which with `format = \"{first}\"` or `format = \"{second}\"`"))
            .into()
        }
    }
}
