//! Content in JavaScript and TypeScript. A script is parsed and its constant expressions are worked out; it never runs.

mod evaluate;
mod helpers;
mod jsx;
mod locale_names;
mod module;
mod parse;

use crate::base::{Result, SourceId, Value};
use crate::model::Session;

/// The object that a script exports, or only the locale settings in one `field` of it.
pub fn read(session: &mut Session, source: SourceId, field: Option<&str>) -> Result<Value> {
    evaluate::Evaluator::new(session).export(source, field)
}
