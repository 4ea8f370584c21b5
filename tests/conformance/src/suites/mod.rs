//! One generator and reference for each library.

mod icu;

use crate::case::Suite;

pub const ALL: &[&dyn Suite] = &[&icu::Icu];
