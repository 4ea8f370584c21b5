//! [ICU MessageFormat](https://unicode-org.github.io/icu/userguide/format_parse/messages/), as `intl-messageformat`
//! reads it.

use super::shared::{IntlMessageFormat, has_typed_argument};
use super::{Claim, Evidence, Format, Habit, Sample, Setting, Sign, Strength};
use crate::base::Span;
use crate::model::Dialect;

pub struct Icu;

impl Format for Icu {
    fn name(&self) -> &'static str {
        "icu"
    }

    fn dialect(&self, setting: &Setting<'_>) -> Dialect {
        Dialect::of(IntlMessageFormat { is_named: setting.options.format == Some(self.name()) })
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
