//! What callers pass to a select.

/// A value for a select whose cases are the enum `E`: a variant, or text if the select has a fallback branch.
#[diagnostic::on_unimplemented(
    message = "this argument must be one of the cases in `{E}`, but it is `{Self}`",
    label = "not a case of this message",
    note = "a `&str` is accepted only when the message has a fallback branch"
)]
pub trait Choice<'a, E> {
    /// The case, as the content spells it.
    fn case(self) -> &'a str;
}

/// The grammatical gender that a message selects on.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Gender {
    /// Takes the `male` branch.
    Male,
    /// Takes the `female` branch.
    Female,
    /// Takes the fallback branch.
    #[default]
    Other,
}

impl Gender {
    /// The name of the branch: `male`, `female` or `other`.
    pub const fn as_str(self) -> &'static str {
        match self {
            Self::Male => "male",
            Self::Female => "female",
            Self::Other => "other",
        }
    }
}
