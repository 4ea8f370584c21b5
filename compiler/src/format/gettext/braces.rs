//! Placeholders in braces, as Rust's `format!` and Python's `str.format` write them: `{}`, `{1}`, `{name:>8.2}`.

use dictum_runtime::__private::{Alignment, Conversion, Layout};

use crate::format::shared::printf::split;
use crate::format::shared::{Positions, Specifier};
use crate::message::{Name, Operand, is_identifier};

/// The two languages differ only in what a few letters mean.
#[derive(Clone, Copy, PartialEq)]
pub enum Flavour {
    Rust,
    Python,
}

const BY_DISPLAY: Option<&str> = Some("its argument by `Display`");

/// The placeholder whose `{` is at `start`, if what follows is one.
pub fn placeholder<'a>(
    text: &'a str,
    start: usize,
    flavour: Flavour,
    positions: &mut Positions,
) -> Option<Specifier<'a>> {
    let length = text[start + 1..].find(['{', '}']).filter(|length| text[start + 1 + length..].starts_with('}'))?;
    let (inside, at, mut counted) = (&text[start + 1..start + 1 + length], start..start + length + 2, *positions);
    let (head, letters) = inside.split_once(':').unwrap_or((inside, ""));
    let (name, conversion) = head.split_once('!').unwrap_or((head, "s"));
    let mut spec = Spec { rest: letters, at: at.clone(), positions: &mut counted };
    let mut layout = spec.flags();
    let width = spec.size()?;
    layout.group = [',', '_'].into_iter().find(|mark| spec.take(*mark));
    let precision = if spec.take('.') { Some(spec.size()??) } else { None };
    let mut approximation = None;
    layout.conversion = match (spec.rest, flavour) {
        ("", _) => Conversion::Display,
        ("?" | "p" | "x?" | "X?", _) => {
            approximation = BY_DISPLAY;
            Conversion::Display
        }
        ("s", _) => Conversion::Text,
        ("c", _) => Conversion::Character,
        ("d", _) => Conversion::Decimal,
        ("n", _) => {
            layout.group = Some(Layout::LOCAL_GROUPS);
            Conversion::Display
        }
        ("b", _) => Conversion::Binary,
        ("o", _) => Conversion::Octal,
        ("x" | "X", _) => Conversion::Hexadecimal,
        ("f" | "F", _) => Conversion::Fixed,
        ("e" | "E", Flavour::Rust) => Conversion::ShortExponent,
        ("e" | "E", Flavour::Python) => Conversion::Exponent,
        ("g" | "G", _) => Conversion::General,
        ("%", _) => Conversion::Percent,
        _ => return None,
    };
    layout.is_upper = matches!(spec.rest, "X" | "F" | "E" | "G");
    if flavour == Flavour::Python && layout.conversion == Conversion::Display && precision.is_some() {
        approximation = Some("a float with that many places, where Python counts all its digits");
    }
    if flavour == Flavour::Python && layout.is_alternate && spec.rest == "X" {
        approximation = Some("its base as `0x`, in lower case");
    }
    match conversion {
        "s" => {}
        "r" | "a" => approximation = BY_DISPLAY,
        _ => return None,
    }
    let within = start + 1..start + 1 + name.len();
    let argument = if name.is_empty() { counted.take(at.clone()) } else { Name::new(argument(name)?, within) };
    *positions = counted;
    Some(Specifier { at, argument, is_counted: name.is_empty(), layout, width, precision, letters, approximation })
}

/// A position, or a name. Python's `user.name` and `row[0]` are each one argument.
fn argument(name: &str) -> Option<&str> {
    let is_word =
        |word: &str| is_identifier(word) || word.parse::<u16>().is_ok_and(|position| position.to_string() == word);
    name.split(['.', '[']).all(|word| is_word(word.strip_suffix(']').unwrap_or(word))).then_some(name)
}

/// What follows the colon.
struct Spec<'a, 'p> {
    rest: &'a str,
    /// The whole placeholder.
    at: std::ops::Range<usize>,
    positions: &'p mut Positions,
}

impl Spec<'_, '_> {
    fn take(&mut self, wanted: char) -> bool {
        self.rest.strip_prefix(wanted).map(|rest| self.rest = rest).is_some()
    }

    fn flags(&mut self) -> Layout {
        const ALIGNMENTS: [(char, Alignment); 4] =
            [('<', Alignment::Left), ('^', Alignment::Center), ('>', Alignment::Right), ('=', Alignment::AfterSign)];
        let mut layout = Layout::of(Conversion::Display);
        let mut ahead = self.rest.chars();
        if let (Some(fill), Some('<' | '^' | '>' | '=')) = (ahead.next(), ahead.next()) {
            (layout.fill, self.rest) = (fill, &self.rest[fill.len_utf8()..]);
        }
        layout.alignment =
            ALIGNMENTS.into_iter().find(|(mark, _)| self.take(*mark)).map_or(Alignment::Usual, |it| it.1);
        layout.plus = ['+', ' ', '-'].into_iter().find(|sign| self.take(*sign)).filter(|sign| *sign != '-');
        layout.is_alternate = self.take('#');
        if !self.rest.starts_with("0$") && self.take('0') {
            (layout.alignment, layout.fill) = (Alignment::AfterSign, '0');
        }
        layout
    }

    /// A width or precision, if there is one: digits, or Rust's `name$`, `1$` and `*`. `None` if it is invalid.
    fn size(&mut self) -> Option<Option<Operand>> {
        let (word, after) = split(self.rest, |c| c.is_alphanumeric() || c == '_');
        if let Some(after) = after.strip_prefix('$') {
            self.rest = after;
            return Some(Some(Operand::Argument(Name::new(argument(word)?, self.at.clone()))));
        } else if self.take('*') {
            return Some(Some(Operand::Argument(self.positions.take(self.at.clone()))));
        }
        let digits;
        (digits, self.rest) = split(self.rest, |c| c.is_ascii_digit());
        if digits.is_empty() { Some(None) } else { Specifier::size(digits).map(Some) }
    }
}
