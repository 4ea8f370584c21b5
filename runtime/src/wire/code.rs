//! The byte values that the encoder shares. They are part of the pack format: add new ones, never renumber.
//!
//! A *string* is a number and that many bytes. An *operand* is an argument's index plus one, or 0 and a string.

/// A byte below this is the length of the text that follows it.
pub const TEXT: u8 = 96;
/// An argument's index.
pub const INSERT: u8 = 97;
/// Two bytes: one more than the index of the language that the rest is written in, or 0 for the reader's.
pub const LANGUAGE: u8 = 98;
/// An operand and a string of number options.
pub const NUMBER: u8 = 99;
/// A mode, an operand, a string of number options and a string of cases. A case is a key and a string.
pub const SELECT: u8 = 100;
/// An operand, then strings: the formatter's name, its style and number options.
///
/// A custom formatter's name is `:` and its own, then perhaps a zero byte and strings: its style, and the name and value
/// of each option. Its style field is empty, or is instructions whose text it is given in place of the operand.
pub const FORMAT: u8 = 101;
/// One more than the index of a custom tag, or 0; then strings: the name, the attributes and the children.
pub const ELEMENT: u8 = 102;
/// Two strings: the source that `Display` shows, and the parsed tree.
pub const MARKDOWN: u8 = 103;
/// A string, in which inserted values are escaped for HTML.
pub const ESCAPED: u8 = 104;
/// A string that makes a URL. It is checked, then escaped for HTML.
pub const URL: u8 = 105;
/// A string that holds a tree, which `Display` shows as HTML.
pub const MARKUP: u8 = 106;
/// The same as `MARKDOWN`, for source that callers trust to be safe HTML.
pub const HTML: u8 = 107;

/// Selects by the value's text.
pub const BY_TEXT: u8 = 0;
/// Selects by number, with cardinal categories.
pub const BY_CARDINAL: u8 = 1;
/// Selects by number, with ordinal categories.
pub const BY_ORDINAL: u8 = 2;
/// Selects by text, where `m` and `f` also name genders.
pub const BY_GENDER: u8 = 3;
/// Selects by text, where a missing value takes the fallback.
pub const BY_CONTEXT: u8 = 4;
/// Added to a mode: each case holds one select, and when that finds nothing the next case is tried.
pub const BACKTRACK: u8 = 8;
/// Added to a mode: plural rules see every fraction digit that no option rounds away, and not only the first three.
pub const UNROUNDED: u8 = 16;
/// What is left of a mode without those additions.
pub const MODE: u8 = 7;

/// The key that matches anything. Keys below it are plural categories.
pub const ANY: u8 = 6;
/// A key with a number: equal to that integer.
pub const INTEGER: u8 = 7;
/// A key with a string: equal to that text.
pub const WORD: u8 = 8;
/// The key that a plural takes when it is given no number. It comes last, where a number never reaches it.
pub const ABSENT: u8 = 9;
/// A key with a string of tests on a number's magnitude, of which the first that holds decides.
///
/// A test is four characters: 1 to match or 0 not to, a modulus or 0 for none, and the ends of a range. The ends count
/// in halves, so that an odd one stands for all that lies between two whole numbers.
pub const RANGES: u8 = 10;
/// The key of a first case that is never taken. Its text is what the words of the others are compared with.
pub const SUBJECT: u8 = 11;
/// A key with a string of digits. Any of `LESS`, `EQUAL` and `GREATER` are added to it.
pub const COMPARE: u8 = 16;
/// Matches a smaller value.
pub const LESS: u8 = 1;
/// Matches an equal value.
pub const EQUAL: u8 = 2;
/// Matches a greater value.
pub const GREATER: u8 = 4;
