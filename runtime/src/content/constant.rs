//! A message that only inserts its argument, so that constants render as any other message does.

use super::Lookup;
use crate::locale::Language;
use crate::number::{Category, Operands, Rules, Symbols};
use crate::render::{Context, Environment};

/// A program with no signature, no key and one entry, `INSERT 0`.
pub const MESSAGE: &str = "\x01\x01\0\0\0\0\x08\0\x02a\0";

struct NoRules;

impl Rules for NoRules {
    fn cardinal(&self, _: &Operands) -> Category {
        Category::Other
    }

    fn ordinal(&self, _: &Operands) -> Category {
        Category::Other
    }
}

pub static CONTEXT: Context<'static> = Context {
    locale: 0,
    slot: 0,
    reader: &Language {
        tag: "und",
        family: 0,
        rules: &NoRules,
        symbols: &Symbols { marks: "", digits: None, grouping: [0; 3] },
    },
    environment: &Environment {
        languages: &[],
        formatters: &[],
        advanced: None,
        set_option: None,
        markup: None,
        overrides: None,
    },
};

/// A message that shows `text` as it is.
pub fn verbatim(text: &str) -> Lookup<'_> {
    Lookup::constant(text)
}
