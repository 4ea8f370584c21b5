//! [MessageFormat 2](https://www.unicode.org/reports/tr35/tr35-messageFormat.html).
//!
//! Declarations are resolved here, so that each placeholder and selector carries its own operand and options.

mod functions;
mod lower;
mod syntax;

use super::shared::braces;
use super::{Format, Sample, Setting, Sign};
use crate::base::Problem;
use crate::message::{Grammar, ParseContext, Parts, Triggers};
use crate::model::Dialect;

pub struct Mf2;

impl Format for Mf2 {
    fn name(&self) -> &'static str {
        "mf2"
    }

    fn dialect(&self, _: &Setting<'_>) -> Dialect {
        Dialect::of(Self)
    }

    fn sign(&self, sample: Sample<'_>) -> Option<Sign> {
        let Sample::Text(text) = sample else { return None };
        let is_declaration =
            [".input", ".local", ".match"].iter().any(|keyword| text.trim_start().starts_with(keyword));
        let has_placeholder = || {
            braces(text).filter(|brace| !brace.is_doubled()).any(|brace| {
                let name = brace
                    .inside
                    .strip_prefix(['$', '/'])
                    .or(brace.inside.strip_prefix('#').filter(|tag| tag.ends_with('/')));
                name.is_some_and(|name| name.starts_with(char::is_alphabetic))
            })
        };
        ((is_declaration && text.contains("{{")) || has_placeholder()).then_some(Sign::Exclusive)
    }
}

impl Grammar for Mf2 {
    fn parse(&self, text: &str, context: &mut ParseContext<'_>) -> Result<Parts, Problem> {
        lower::message(syntax::parse(text)?, context)
    }

    fn is_plain(&self, text: &str) -> bool {
        static TRIGGERS: Triggers = Triggers::new(b"{}\\\0");
        TRIGGERS.are_absent(text) && !syntax::starts_with_keyword(text)
    }

    /// It has markup of its own.
    fn has_tags(&self) -> bool {
        false
    }
}
