//! What callers pass to a select.

/// A value for a select whose cases are the enum `E`: a variant, or text if the select has a fallback branch.
///
/// ```
/// use text_dictionary::OrderStatus;
///
/// dictum::locales!("en");
///
/// #[derive(dictum::Dictionary)]
/// struct Text {
///     #[t(en = "{status, select, shipped {On its way} other {Being packed}}")]
///     order: dictum::Template,
/// }
///
/// let t = Text::new(Locale::En);
/// assert_eq!(t.order(OrderStatus::Shipped).to_string(), "On its way");
/// assert_eq!(t.order("shipped").to_string(), "On its way");
/// assert_eq!(t.order("paid").to_string(), "Being packed");
/// ```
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
///
/// ```
/// use dictum::Gender;
///
/// dictum::locales!("en");
///
/// #[derive(dictum::Dictionary)]
/// struct Text {
///     #[t(en = "{who, select, male {He} female {She} other {They}} replied")]
///     replied: dictum::Template,
/// }
///
/// let t = Text::new(Locale::En);
/// assert_eq!(t.replied(Gender::Female).to_string(), "She replied");
/// assert_eq!(t.replied(Gender::Other).to_string(), "They replied");
/// ```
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
