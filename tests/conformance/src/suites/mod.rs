//! One generator and reference for each library.

mod i18next;

use crate::case::Suite;

pub const ALL: &[&dyn Suite] = &[&i18next::I18next::Current, &i18next::I18next::Version3];
