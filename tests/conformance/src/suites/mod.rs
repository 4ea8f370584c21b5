//! One generator and reference for each library.

mod icu_numbers;

use crate::case::Suite;

pub const ALL: &[&dyn Suite] = &[&icu_numbers::Skeletons, &icu_numbers::IntlOptions];
