//! Dates, money, units and lists, on ICU4X. Applications use this as `dictum::format`, under the `formats` feature.
//!
//! Messages call the same formatters as the functions here do. Each is built once for a locale and style, and kept.
//! Those of messages are built by the macro where it can, so that a program links no data that it has no use for.

#![warn(missing_docs)]
#![deny(clippy::unwrap_used, clippy::expect_used, clippy::panic, clippy::indexing_slicing)]

mod bake;
mod cache;
mod compact;
mod currency;
mod date;
mod direct;
mod duration;
mod layout;
mod list;
mod locale;
mod marks;
mod moment;
mod number;
mod plural;
mod relative;
mod scientific;
mod table;
mod template;
mod unit;

pub use direct::{
    Formatted, Length, TimeUnit, Unit, compact, currency, date, datetime, duration, list, list_or, number, percent,
    relative_time, time, unit,
};
pub use list::ListValue;
pub use moment::DateValue;

#[doc(hidden)]
pub mod __private {
    pub use crate::bake::{Baked, Read, bake_formatter, has_all_readers, has_related_readers};
    pub use crate::list::{ListArgument, ListValue};
    pub use crate::moment::{DateValue, Moment};

    /// What reads each formatter that [`bake_formatter`] can bake, by the same names as in [`formatters`].
    pub mod readers {
        pub use crate::currency::read as currency;
        pub use crate::date::readers::*;
        pub use crate::duration::{read as duration, read_words as duration_words};
        pub use crate::list::read as list;
        pub use crate::number::{read as compact, read as pattern, read as scientific};
        pub use crate::relative::read as relative;
        pub use crate::unit::{read as common_unit, read as compound_unit, read as rare_unit, read as unit};
    }

    /// By the names that packed messages call them. A program links only those that its content uses.
    pub mod formatters {
        pub use crate::currency::write as currency;
        pub use crate::date::{
            date_calendar, date_pattern, date_pattern_moved, date_zone, date_zone_moved, date_zone_name,
            date_zone_name_moved, write as date,
        };
        pub use crate::duration::{write as duration, write_words as duration_words};
        pub use crate::list::write as list;
        pub use crate::number::{write as pattern, write as scientific, write_compact as compact};
        pub use crate::relative::write as relative;
        pub use crate::unit::{
            write as unit, write_any as rare_unit, write_common as common_unit, write_compound as compound_unit,
        };

        /// For tools, which can meet any message.
        pub const ALL: &[(&str, dictum_runtime::__private::Formatter)] = &[
            ("common_unit", common_unit),
            ("compact", compact),
            ("compound_unit", compound_unit),
            ("currency", currency),
            ("date", date),
            ("date_calendar", date_calendar),
            ("date_pattern", date_pattern),
            ("date_pattern_moved", date_pattern_moved),
            ("date_zone", date_zone),
            ("date_zone_moved", date_zone_moved),
            ("date_zone_name", date_zone_name),
            ("date_zone_name_moved", date_zone_name_moved),
            ("duration", duration),
            ("duration_words", duration_words),
            ("list", list),
            ("pattern", pattern),
            ("rare_unit", rare_unit),
            ("relative", relative),
            ("scientific", scientific),
            ("unit", unit),
        ];
    }
}
