//! What every generated message type has in common.

use core::fmt;

use super::Call;

/// A message that has all its arguments.
///
/// Accessors return types that implement this, so a function can take any of them. Only Dictum implements it.
pub trait Message: fmt::Display {
    /// The enum of the message's custom tags, or [`NoTags`].
    type Tag;

    #[doc(hidden)]
    fn __render<R>(&self, render: impl FnOnce(&Call<'_>) -> R) -> R;
}

/// The tag enum of a message that has no custom tags.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NoTags {}
