//! Notations that more than one format uses.

pub mod dart;
pub mod message_format;
