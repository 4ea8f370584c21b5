//! The per-project data that messages are rendered with. Generated code holds it in statics.

use core::fmt::Write;

use crate::argument::Value;
use crate::machine::Fault;
use crate::number::NumberFormat;
use crate::packed::{self, Kind};
use crate::plural::Rules;

/// How a locale writes numbers. A pair is a prefix and a suffix.
#[derive(Clone, Copy, Debug)]
pub struct Symbols<'a> {
    /// What stands before the fraction.
    pub decimal: &'a str,
    /// What stands between groups.
    pub group: &'a str,
    /// The minus sign.
    pub minus: (&'a str, &'a str),
    /// The plus sign.
    pub plus: (&'a str, &'a str),
    /// The percent sign.
    pub percent: (&'a str, &'a str),
    /// The digits, unless they are ASCII.
    pub digits: Option<&'a [char; 10]>,
    /// The size of the last group, of the others, and the fewest digits in the first.
    pub grouping: [u8; 3],
}

impl Symbols<'_> {
    /// ASCII, without grouping.
    pub const PLAIN: Self = Self {
        decimal: ".",
        group: "",
        minus: ("-", ""),
        plus: ("+", ""),
        percent: ("", "%"),
        digits: None,
        grouping: [0; 3],
    };

    pub(crate) fn digit(&self, digit: u8) -> char {
        self.digits.and_then(|digits| digits.get(usize::from(digit)).copied()).unwrap_or(char::from(b'0' + digit))
    }
}

/// The rules and symbols of a locale.
#[derive(Clone, Copy)]
pub struct Language<'a> {
    /// The locale's tag.
    pub tag: &'a str,
    /// Equal for locales of one language and script.
    pub family: u32,
    /// The plural rules.
    pub rules: &'a dyn Rules,
    /// The number symbols.
    pub symbols: &'a Symbols<'a>,
}

/// What a formatter is asked to write.
pub struct Request<'a> {
    /// The argument.
    pub value: Value<'a>,
    /// The argument as a number with its options, if it is one.
    pub number: Option<NumberFormat>,
    /// The style, in the formatter's own terms.
    pub style: &'a str,
    /// The locale to format for.
    pub language: &'a Language<'a>,
    /// The reader's position in the `Locale` enum.
    pub locale: usize,
}

/// Writes a date, a price or the like. Only those that the content uses are linked.
pub type Formatter = fn(&Request<'_>, &mut dyn Write) -> Result<(), Fault>;

/// Entries that were installed at run time.
pub trait Overrides: Sync {
    /// The entry that replaces a message's embedded one.
    fn entry(&self, dictionary: usize, message: usize, slot: usize) -> Option<&'static str>;
}

/// What the messages of one macro call share.
#[derive(Clone, Copy)]
pub struct Project<'a> {
    /// The languages that text is written in, by slot.
    pub languages: &'a [Language<'a>],
    /// The formatters, by name.
    pub formatters: &'a [(&'a str, Formatter)],
    /// Where replacements come from, if the project allows any.
    pub overrides: Option<&'a dyn Overrides>,
}

/// One reader's view of a project.
#[derive(Clone, Copy)]
pub struct Context<'a> {
    /// The position in the `Locale` enum.
    pub locale: usize,
    /// The position among the project's own locales. It differs when the enum comes from another call.
    pub slot: usize,
    /// The reader's language.
    pub reader: &'a Language<'a>,
    /// The project.
    pub project: &'a Project<'a>,
}

impl Context<'_> {
    /// A message's entry for this reader: an installed one, or else the embedded one.
    #[inline]
    pub fn entry<'m>(&self, message: &'m str) -> Option<&'m str> {
        self.project
            .overrides
            .and_then(|overrides| installed(overrides, message, self.slot))
            .or_else(|| packed::entry(message, Kind::of(message).slot(self.slot)))
    }
}

#[cold]
fn installed(overrides: &dyn Overrides, message: &str, slot: usize) -> Option<&'static str> {
    let bytes = message.as_bytes();
    let id =
        bytes.last_chunk::<8>().filter(|_| bytes.first().is_some_and(|flags| flags & packed::header::LIVE != 0))?;
    overrides.entry(packed::four(id, 0), packed::four(id, 4), slot)
}
