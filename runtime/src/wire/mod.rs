//! The packed encoding: the bytes that the compiler writes and the rest of this crate reads.
//!
//! These bytes are also the content of packs, so they never change their meaning. Nothing here renders.

pub mod code;
mod decoder;
pub mod op;
pub mod packed;
mod signature;

pub(crate) use decoder::Reader;
pub use signature::Signature;
