//! Locales: what every generated `Locale` enum has in common, and how one is chosen for a user.

mod any;
mod current;
mod direction;
pub mod interop;
mod language;
mod negotiate;
#[cfg(feature = "std")]
mod scope;

#[cfg(feature = "std")]
pub(crate) use any::is_same_tag;
pub use any::{AnyLocale, LocaleInfo, ParseLocaleError, has_locale, parse_locale};
pub use current::{Current, CurrentLocale};
pub use direction::Direction;
pub use language::Language;
#[cfg(feature = "system")]
pub use negotiate::from_system;
pub use negotiate::{negotiate, preferred};
#[cfg(feature = "std")]
pub use scope::{Scope, Scoped};
