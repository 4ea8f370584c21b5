//! Content in JavaScript and TypeScript. A script is parsed and its constant expressions are worked out; it never runs.

mod aliases;
mod calls;
mod evaluate;
mod imports;
mod jsx;
mod module;
mod parse;

pub use evaluate::Evaluator;
