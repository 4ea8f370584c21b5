//! The compiler's locale data against ICU4X's, from which it is made. `BLESS=1` rewrites the tables in `data`.

mod comparison;
mod listing;
mod reference;
mod tables;
