//! The conversions of `printf`, as C and Python write them: `%s`, `%2$d`, `%(name)05.1f` and `%.*s`.

use dictum_runtime::__private::{Alignment, Conversion, Layout};

use super::{Positions, Specifier};
use crate::message::{Name, Operand, is_identifier};

/// The start of `text` whose characters are wanted, and the rest.
pub fn split(text: &str, is_wanted: impl Fn(char) -> bool) -> (&str, &str) {
    text.split_at(text.find(|c| !is_wanted(c)).unwrap_or(text.len()))
}

/// The conversion whose `%` is at `start`, if what follows is one.
pub fn conversion<'a>(text: &'a str, start: usize, positions: &mut Positions) -> Option<Specifier<'a>> {
    let mut cursor = Cursor { text, rest: &text[start + 1..], positions: *positions };
    let given = match cursor.take("(") {
        true => Some(cursor.name()?),
        false => cursor.numbered(),
    };
    let flags = cursor.run(|c| "-+ 0#'I".contains(c));
    let has_width = cursor.rest.starts_with(|c: char| c == '*' || c.is_ascii_digit());
    let width = if has_width { Some(cursor.size()?) } else { None };
    let precision = if cursor.take(".") { Some(cursor.size()?) } else { None };
    let letters_start = cursor.offset();
    let letter = cursor.letter()?;
    let (conversion, approximation) = match letter.to_ascii_lowercase() {
        'd' | 'i' | 'u' if letter.is_lowercase() => (Conversion::Decimal, None),
        's' => (Conversion::Text, None),
        'c' => (Conversion::Character, None),
        'o' if letter == 'o' => (Conversion::Octal, None),
        'x' => (Conversion::Hexadecimal, None),
        'f' => (Conversion::Fixed, None),
        'e' => (Conversion::Exponent, None),
        'g' => (Conversion::General, None),
        _ if "raAp".contains(letter) => (Conversion::Text, Some("its argument by `Display`")),
        _ => return None,
    };
    let mut layout =
        Layout { is_upper: letter.is_uppercase(), is_alternate: flags.contains('#'), ..Layout::of(conversion) };
    layout.alignment = if flags.contains('-') { Alignment::Left } else { Alignment::Right };
    if layout.takes_number() {
        layout.plus = ['+', ' '].into_iter().find(|flag| flags.contains(*flag));
        layout.group = flags.contains('\'').then_some(Layout::LOCAL_GROUPS);
        if flags.contains('0') && !flags.contains('-') {
            (layout.alignment, layout.fill) = (Alignment::AfterSign, '0');
        }
    }
    let (at, is_counted) = (start..cursor.offset(), given.is_none());
    let argument = given.unwrap_or_else(|| cursor.positions.take(at.clone()));
    // Only Python has names, and its prefixes are these but for the capital.
    let is_other_base =
        flags.contains('#') && (letter == 'X' || ("xo".contains(letter) && !text[start..].starts_with("%(")));
    let approximation = approximation
        .or(is_other_base.then_some("its base as `0x` or `0o`, in lower case and before 0 too"))
        .or(flags.contains('I').then_some("ASCII digits"));
    *positions = cursor.positions;
    Some(Specifier {
        letters: &text[letters_start..at.end],
        at,
        argument,
        is_counted,
        layout,
        width,
        precision,
        approximation,
    })
}

struct Cursor<'a> {
    text: &'a str,
    rest: &'a str,
    positions: Positions,
}

impl<'a> Cursor<'a> {
    fn offset(&self) -> usize {
        self.text.len() - self.rest.len()
    }

    fn take(&mut self, wanted: &str) -> bool {
        self.rest.strip_prefix(wanted).map(|rest| self.rest = rest).is_some()
    }

    fn run(&mut self, is_wanted: fn(char) -> bool) -> &'a str {
        let run;
        (run, self.rest) = split(self.rest, is_wanted);
        run
    }

    /// What follows `%(`.
    fn name(&mut self) -> Option<Name> {
        let (start, written) = (self.offset(), self.run(|c| c != ')' && c != '%'));
        let name = written.trim();
        (is_identifier(name) && self.take(")")).then(|| Name::new(name, start..start + written.len()))
    }

    /// `2$`, which is the argument `1`.
    fn numbered(&mut self) -> Option<Name> {
        let (start, (digits, rest)) = (self.offset(), split(self.rest, |c| c.is_ascii_digit()));
        let position = digits.parse::<u16>().ok()?.checked_sub(1)?;
        self.rest = rest.strip_prefix('$')?;
        Some(Name::new(&position.to_string(), start..self.offset()))
    }

    /// A width or a precision.
    fn size(&mut self) -> Option<Operand> {
        if !self.take("*") {
            return Specifier::size(self.run(|c| c.is_ascii_digit()));
        }
        let star = self.offset() - 1..self.offset();
        Some(Operand::Argument(self.numbered().unwrap_or_else(|| self.positions.take(star))))
    }

    /// The letter that ends a conversion, after those for the size of its type.
    fn letter(&mut self) -> Option<char> {
        // gettext writes the macros of `<inttypes.h>` as `%<PRIu64>`.
        if self.take("<PRI") {
            let letter = self.run(|c| c.is_ascii_alphanumeric()).chars().next();
            return letter.filter(|_| self.take(">"));
        }
        ["hh", "ll", "h", "l", "L", "q", "j", "z", "t"].into_iter().find(|size| self.take(size));
        let letter = self.rest.chars().next()?;
        self.rest = &self.rest[letter.len_utf8()..];
        Some(letter)
    }
}
