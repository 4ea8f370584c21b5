//! [ICU MessageFormat](https://unicode-org.github.io/icu/userguide/format_parse/messages/), as `intl-messageformat`
//! reads it.

use super::shared::{MessageFormat, has_typed_argument};
use super::{Claim, Evidence, Format, Habit, Sample, Setting, Sign, Strength};
use crate::base::{Code, Problem, Span};
use crate::message::{Grammar, ParseContext, Part, Parts, markup};
use crate::model::Dialect;

pub struct Icu;

impl Format for Icu {
    fn name(&self) -> &'static str {
        "icu"
    }

    fn dialect(&self, _: &Setting<'_>) -> Dialect {
        Dialect::of(Self)
    }

    fn sign(&self, sample: Sample<'_>) -> Option<Sign> {
        matches!(sample, Sample::Text(text) if has_typed_argument(text)).then_some(Sign::Exclusive)
    }

    fn claim(&self, evidence: &Evidence) -> Option<Claim> {
        let at = evidence.first(Habit::Braces)?;
        (evidence.count(Habit::Braces) >= evidence.count(Habit::DoubleBraces))
            .then_some(Claim { strength: Strength::Weak, at })
    }

    fn contradiction(&self, evidence: &Evidence) -> Option<Span> {
        evidence.first(Habit::DoubleBraces)
    }
}

impl Grammar for Icu {
    fn parse(&self, text: &str, context: &mut ParseContext<'_>) -> Result<Parts, Problem> {
        let parts = MessageFormat::STANDARD.parse(text, context)?;
        if let Some(tag) = text.contains('<').then(|| markup::stray_tag(&parts, context.signature)).flatten() {
            let problem = format!("`{tag}` lacks its other half, so it shows as text");
            let fix = format!("open and close the tag within one branch, or write `'{tag}'` for text");
            context.advice.push(Problem::new(Code::DiffersFromLibrary, problem, fix).near(tag));
        }
        if text.contains("</") && parts.iter().any(|part| matches!(part, Part::Text(text) if text.contains('}'))) {
            let problem = "a `}` here closes nothing, so it shows as text";
            context.advice.push(Problem::new(Code::DiffersFromLibrary, problem, "remove it, or write `'}'` for text"));
        }
        Ok(parts)
    }

    fn is_plain(&self, text: &str) -> bool {
        MessageFormat::STANDARD.is_plain(text)
    }

    fn refuses_double_braces(&self) -> bool {
        true
    }
}
