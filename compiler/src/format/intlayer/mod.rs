//! Intlayer.

pub mod dictionary;
