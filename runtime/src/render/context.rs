//! The per-project data that messages are rendered with. Generated code holds it in statics.

use core::fmt::Write;

use super::{Fault, Rendering, TextState, Value};
use crate::locale::{AnyLocale, Language};
use crate::number::{NumberFormat, NumberOption};
use crate::wire::packed::{self, Kind};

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
    /// An option whose value is a whole number, even where the argument is none.
    pub size: &'a dyn Fn(NumberOption) -> Option<i32>,
}

/// Writes a date, a price or the like. Only those that the content uses are linked.
pub type Formatter = fn(&Request<'_>, &mut dyn Write) -> Result<(), Fault>;

type Advance = for<'a> fn(&Rendering<'a>, &'a str, TextState<'a>, &mut dyn Write) -> Result<&'a str, core::fmt::Error>;

/// Runs the instruction that a body starts with, whatever it is, and gives the rest.
pub const ADVANCE: Advance = |rendering, body, state, out| rendering.advance(body, state, out);

type SetOption = fn(&mut NumberFormat, NumberOption, &str) -> Option<()>;

type WriteMarkup = for<'a> fn(&Rendering<'a>, &'a str, TextState<'a>, &mut dyn Write) -> core::fmt::Result;

/// Entries that were installed at run time.
pub trait Overrides: Sync {
    /// The entry that replaces a message's embedded one.
    fn entry(&self, dictionary: usize, message: usize, slot: usize) -> Option<&'static str>;
}

/// What the messages of one macro call share.
#[derive(Clone, Copy)]
pub struct Environment<'a> {
    /// The languages that text is written in, by slot.
    pub languages: &'a [Language<'a>],
    /// The formatters, by name.
    pub formatters: &'a [(&'a str, Formatter)],
    /// [`ADVANCE`], if any message has more than the basic instructions.
    pub advanced: Option<Advance>,
    /// [`NumberFormat::set`], if any number has options. It is large, and most projects need not link it.
    pub set_option: Option<SetOption>,
    /// `Rendering::write_markup`, if the project takes packs: only they hold an HTML node as a tree without its source.
    pub markup: Option<WriteMarkup>,
    /// Where replacements come from, if the project allows any.
    pub overrides: Option<&'a dyn Overrides>,
}

/// One reader's view of a macro call's messages.
#[derive(Clone, Copy)]
pub struct Context<'a> {
    /// The position in the `Locale` enum.
    pub locale: usize,
    /// The position among the project's own locales. It differs when the enum comes from another call.
    pub slot: usize,
    /// The language of the person who reads.
    pub reader: &'a Language<'a>,
    /// What all its readers share.
    pub environment: &'a Environment<'a>,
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
        self.environment.overrides?.entry(packed::four(id, 0), packed::four(id, 4), self.slot)
    }
}

/// A context for each variant of `L`.
///
/// `own` has the script-qualified names of the project's locales by slot. They need not be those of `L`, as the enum
/// may come from another call. Each variant gets the slot of its nearest parent among them, or else `default`.
#[expect(clippy::indexing_slicing, reason = "iterators are not const, and this runs at compile time")]
pub const fn contexts<L: AnyLocale, const N: usize>(
    environment: &'static Environment<'static>,
    own: &[&str],
    default: usize,
) -> [Context<'static>; N] {
    let mut contexts = [Context { locale: 0, slot: default, reader: &L::__LANGUAGES[0], environment }; N];
    let mut locale = 0;
    while locale < N {
        let (reader, mut nearest, mut slot) = (&L::__LANGUAGES[locale], usize::MAX, 0);
        contexts[locale] = Context { locale, slot: default, reader, environment };
        while slot < own.len() {
            let distance = match L::__INFO[locale].steps_to(own[slot]) {
                _ if environment.languages[slot].tag.eq_ignore_ascii_case(reader.tag) => 0,
                Some(distance) => distance + 1,
                None => usize::MAX,
            };
            if distance < nearest {
                (contexts[locale].slot, nearest) = (slot, distance);
            }
            slot += 1;
        }
        locale += 1;
    }
    contexts
}

/// Only the slots of `contexts`, so that static text links no plural rules.
#[expect(clippy::indexing_slicing, reason = "iterators are not const, and this runs at compile time")]
pub const fn slots<const N: usize>(contexts: &[Context<'static>; N]) -> [u16; N] {
    let (mut slots, mut locale) = ([0; N], 0);
    while locale < N {
        slots[locale] = contexts[locale].slot as u16;
        locale += 1;
    }
    slots
}
