//! Dictum's compiler for build scripts, where it can run your code.
//!
//! [`build_dictionaries!`] takes what `dictum::include_dictionaries!` takes, and [`Hooks`] change what comes of it.
//!
//! ```no_run
//! // In the `main` of `build.rs`:
//! use dictum_build::{Hooks, build_dictionaries, typography};
//!
//! build_dictionaries!("content/**", strict = true)
//!     .hooks(Hooks::new().text(|text, _| *text = text.replace("(c)", "©")))
//!     .hooks(typography())
//!     .write();
//! ```
//!
//! One line then gives a module the API that the macro would:
//!
//! ```text
//! include!(concat!(env!("OUT_DIR"), "/dictionaries.rs"));
//! ```
//!
//! The page on hooks in [the manual](https://docs.rs/dictum/latest/dictum/manual/hooks/) has the rest.

#![warn(missing_docs, missing_debug_implementations)]

mod apply;
mod builder;
mod call;
mod context;
mod diagnostic;
mod dictionary;
mod hooks;
mod output;
mod tree;
mod typography;
mod watch;

pub use builder::Builder;
pub use context::{Context, Message, Name, NameKind};
pub use diagnostic::{Diagnostic, Severity};
pub use dictionary::Dictionary;
pub use hooks::Hooks;
pub use tree::{Attribute, Branch, Element, Node, Select, Syntax, Value, walk};
pub use typography::{typeset, typography};

/// Starts a [`Builder`] from patterns and options, which are written as for `dictum::include_dictionaries!`.
///
/// The `dictum` command reads this call from the source, so it knows the content before anything is built. The patterns
/// may be left out if hooks [supply](Hooks::dictionary) all of the content.
///
/// ```no_run
/// dictum_build::build_dictionaries!("content/**", locales = ["en", "fr"], locale = crate::Locale).write();
/// ```
#[macro_export]
macro_rules! build_dictionaries {
    ($($input:tt)*) => {
        $crate::Builder::__new(::core::stringify!($($input)*))
    };
}
