//! One generator and reference for each library.

mod dates;

use crate::case::Suite;

pub const ALL: &[&dyn Suite] = &[&dates::Icu, &dates::Intl];
