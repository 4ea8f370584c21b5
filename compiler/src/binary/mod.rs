//! The catalog as bytes: the packed messages that a program embeds, and the packs that it installs.

mod container;
mod embedding;
pub mod encode;
mod languages;
pub mod pack;
mod preview;
mod program;

pub use embedding::{Embedding, is_in_packs};
pub use encode::Encoder;
pub use languages::with_languages;
pub use pack::Purpose;
pub use program::{formatter_name, is_basic};
