//! The packed encoding: the bytes that the compiler writes and the rest of this crate reads.
//!
//! These bytes are also the content of packs, so they never change their meaning. Nothing here renders.

pub mod code;
mod decoder;
pub mod op;
mod pack_key;
pub mod packed;
mod signature;

pub(crate) use decoder::Decoder;
pub use pack_key::PackKey;
pub use signature::Signature;
#[cfg(feature = "std")]
pub(crate) use signature::{CustomTag, Declarations};
