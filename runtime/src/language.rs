//! The per-project data that messages are rendered with. Generated code holds it in statics.

use core::fmt::Write;

use crate::argument::Value;
use crate::machine::{Call, Fault, Scope};
use crate::number::{NumberFormat, NumberOption};
use crate::packed::{self, Kind};
use crate::plural::Rules;

/// How a locale writes numbers.
#[derive(Clone, Copy, Debug)]
pub struct Symbols<'a> {
    /// Packed, by `Mark`. As fields, each would cost a program a relocation for every locale.
    pub marks: &'a str,
    /// The digits, unless they are ASCII.
    pub digits: Option<&'a [char; 10]>,
    /// The size of the last group, of the others, and the fewest digits in the first.
    pub grouping: [u8; 3],
}

/// The slots of [`Symbols::marks`]. A sign has what stands before the digits, and in the next slot what stands after.
#[derive(Clone, Copy)]
pub(crate) enum Mark {
    Decimal = 0,
    Group = 1,
    Minus = 2,
    Plus = 4,
    Percent = 6,
}

impl<'a> Symbols<'a> {
    pub(crate) fn mark(&self, mark: Mark) -> &'a str {
        packed::text(self.marks, mark as usize)
    }

    pub(crate) fn sign(&self, mark: Option<Mark>) -> (&'a str, &'a str) {
        mark.map_or(("", ""), |mark| (self.mark(mark), packed::text(self.marks, mark as usize + 1)))
    }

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

type SetOption = fn(&mut NumberFormat, NumberOption, &str) -> Option<()>;

type WriteMarkup = for<'a> fn(&Call<'a>, &'a str, Scope<'a>, &mut dyn Write) -> core::fmt::Result;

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
    /// [`NumberFormat::set`], if any number has options. It is large, and most projects need not link it.
    pub set_option: Option<SetOption>,
    /// Shows an HTML node from its tree, which only a pack asks for.
    pub markup: Option<WriteMarkup>,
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
    pub fn entry<'m>(&self, message: &'m str) -> Option<&'m str> {
        self.entry_at(message, Kind::of(message))
    }

    #[inline(always)]
    pub(crate) fn entry_at<'m>(&self, message: &'m str, kind: Kind) -> Option<&'m str> {
        if message.as_bytes().first()? & packed::header::LIVE != 0
            && let Some(entry) = self.installed(message)
        {
            return Some(entry);
        }
        packed::entry(message, kind.slot(self.slot))
    }

    #[cold]
    fn installed(&self, message: &str) -> Option<&'static str> {
        let id = message.as_bytes().last_chunk::<8>()?;
        self.project.overrides?.entry(packed::four(id, 0), packed::four(id, 4), self.slot)
    }
}
