//! Dictum
#![no_std]
pub use dictum_macros::{Dictionary, include_dictionaries, locales};
pub use dictum_runtime::*;
#[doc(hidden)]
pub mod __private {
    pub use dictum_macros::resume_derive;
    pub use dictum_runtime::__drop as locale_extractor;
    pub use dictum_runtime::__private::*;
}
