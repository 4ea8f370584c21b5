//! One generator and reference for each library.

use crate::case::Suite;

pub const ALL: &[&dyn Suite] = &[];
