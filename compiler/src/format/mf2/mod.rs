//! [MessageFormat 2](https://www.unicode.org/reports/tr35/tr35-messageFormat.html).
//!
//! Declarations are resolved here, so that each placeholder and selector carries its own operand and options.

mod functions;
mod lower;
mod syntax;

use crate::base::Problem;
use crate::message::{ParseContext, Parts};

pub fn parse(text: &str, context: &ParseContext<'_>) -> Result<Parts, Problem> {
    lower::message(syntax::parse(text)?, context)
}
