//! What a format specifier says, and how a message stores that.

use core::fmt;

/// Where a value stands in its width.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "the names say it")]
pub enum Alignment {
    /// Numbers to the right, and all else to the left.
    Usual,
    Left,
    Center,
    Right,
    /// The fill goes between the sign and the digits.
    AfterSign,
}

/// How a value becomes text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Conversion {
    /// By its `Display`, which is given the precision.
    Display,
    /// By its `Display`, cut to the precision.
    Text,
    /// A number as the character with that code, and text as it is.
    Character,
    /// A whole number, with as many digits as the precision at least.
    Decimal,
    /// The same in base 2.
    Binary,
    /// The same in base 8.
    Octal,
    /// The same in base 16.
    Hexadecimal,
    /// `%f`.
    Fixed,
    /// `%e`.
    Exponent,
    /// `{:e}` in Rust, whose exponent has no plus sign and no leading zero.
    ShortExponent,
    /// `%g`.
    General,
    /// `{:%}` in Python.
    Percent,
    /// Rounded only as its number options say.
    Rounded,
}

/// A format specifier, but for its width and precision. Those are number options, as arguments can give them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Layout {
    /// How the value becomes text.
    pub conversion: Conversion,
    /// Where it stands in its width.
    pub alignment: Alignment,
    /// What pads it.
    pub fill: char,
    /// What stands before a number that is not negative.
    pub plus: Option<char>,
    /// What separates thousands. [`Self::LOCAL_GROUPS`] stands for the locale's separator.
    pub group: Option<char>,
    /// Whether a number shows its base, as in `0x`, and `%g` its trailing zeros.
    pub is_alternate: bool,
    /// Whether the letters of a number are capitals.
    pub is_upper: bool,
}

// Positions in these lists are part of the pack format.
const ALIGNMENTS: [Alignment; 5] = {
    use Alignment::*;
    [Usual, Left, Center, Right, AfterSign]
};
const CONVERSIONS: [Conversion; 13] = {
    use Conversion::*;
    [
        Display,
        Text,
        Character,
        Decimal,
        Binary,
        Octal,
        Hexadecimal,
        Fixed,
        Exponent,
        ShortExponent,
        General,
        Percent,
        Rounded,
    ]
};

impl Layout {
    /// The value of `group` that asks for the locale's separator.
    pub const LOCAL_GROUPS: char = '\'';

    /// A conversion with no flags.
    pub const fn of(conversion: Conversion) -> Self {
        Self {
            conversion,
            alignment: Alignment::Usual,
            fill: ' ',
            plus: None,
            group: None,
            is_alternate: false,
            is_upper: false,
        }
    }

    /// Reads what `Display` writes.
    pub fn parse(style: &str) -> Option<Self> {
        let mut fields = style.chars();
        let mut next = || fields.next();
        let given = |field: char| (field != '\0').then_some(field);
        Some(Self {
            conversion: *CONVERSIONS.get(next()? as usize)?,
            alignment: *ALIGNMENTS.get(next()? as usize)?,
            fill: next()?,
            plus: given(next()?),
            group: given(next()?),
            is_alternate: next()? != '\0',
            is_upper: next()? != '\0',
        })
    }

    /// Whether its value must be a number.
    pub fn takes_number(self) -> bool {
        !matches!(self.conversion, Conversion::Display | Conversion::Text | Conversion::Character)
    }
}

/// One character for each field.
impl fmt::Display for Layout {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [conversion, alignment, alternate, upper] =
            [self.conversion as u8, self.alignment as u8, self.is_alternate.into(), self.is_upper.into()]
                .map(char::from);
        let (plus, group) = (self.plus.unwrap_or('\0'), self.group.unwrap_or('\0'));
        write!(f, "{conversion}{alignment}{}{plus}{group}{alternate}{upper}", self.fill)
    }
}
