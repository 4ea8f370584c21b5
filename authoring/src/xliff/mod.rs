//! XLIFF 1.2 and 2.0. Messages travel as text in their own format, which translation platforms know how to protect.

mod import;
mod read;
mod write;

pub use import::{Import, Outcome, import};
pub use read::{Delivery, InvalidDocument, read};
pub use write::{Version, export};
