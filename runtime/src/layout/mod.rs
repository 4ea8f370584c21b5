//! Values as `printf` and `format!` lay them out: the same in every language, with a width and a precision.
//!
//! This is a formatter like any other, so only content that has such a specifier links it.

mod digits;
mod spec;

pub use spec::{Alignment, Conversion, Layout};

use core::fmt::{self, Write};

use crate::number::{NumberFormat, NumberOption, PlusOrMinus};
use crate::render::{Fault, Request, Value};

/// A larger width or precision, which only an argument can ask for, counts as this.
const LARGEST: usize = 1000;

/// Writes the value of a request whose style is a [`Layout`].
pub fn lay_out(request: &Request<'_>, out: &mut dyn Write) -> Result<(), Fault> {
    let mut layout = Layout::parse(request.style).ok_or(Fault::Mistyped)?;
    let size = |size: i32| LARGEST.min(size.unsigned_abs() as usize);
    let precision = (request.size)(NumberOption::Precision).filter(|precision| *precision >= 0).map(size);
    let width = (request.size)(NumberOption::Width).unwrap_or(0);
    if width < 0 {
        (layout.alignment, layout.fill) = (Alignment::Left, ' ');
    }
    let field = Field { layout, width: size(width), precision };
    let is_flagged = layout.plus.is_some() || layout.group.is_some() || layout.alignment == Alignment::AfterSign;
    let is_number = match (layout.conversion, request.value) {
        (Conversion::Display, Value::Number(_)) => true,
        (Conversion::Display, _) => is_flagged,
        _ => layout.takes_number(),
    };
    match request.number {
        Some(number) if is_number => Ok(field.number(&number, request.language.symbols.numerals().group, out)?),
        // A translation may count with an argument that is any text.
        None if layout.takes_number() => Ok(Field { precision: None, ..field }.text(request, out)?),
        _ => Ok(field.text(request, out)?),
    }
}

struct Field {
    layout: Layout,
    width: usize,
    precision: Option<usize>,
}

type Body<'a> = &'a dyn Fn(&mut dyn Write) -> fmt::Result;

impl Field {
    fn text(&self, request: &Request<'_>, out: &mut dyn Write) -> fmt::Result {
        let Request { value, number, .. } = *request;
        let character = number.and_then(|number| char::from_u32(number.value.as_count()?.try_into().ok()?));
        let body = |out: &mut dyn Write| match (self.layout.conversion, value, self.precision) {
            (Conversion::Character, ..) if let Some(character) = character => out.write_char(character),
            (_, _, None) => write!(out, "{value}"),
            (Conversion::Display, Value::Text(own), Some(precision)) => write!(out, "{own:.precision$}"),
            (.., Some(precision)) => {
                write!(out, "{:.precision$}", fmt::from_fn(|f| crate::pad::pad(f, &|out| write!(out, "{value}"))))
            }
        };
        let is_number = number.is_some() && !matches!(value, Value::Str(_));
        self.pad(["", ""], &body, if is_number { Alignment::Right } else { Alignment::Left }, out)
    }

    fn number(&self, number: &NumberFormat, local_group: &str, out: &mut dyn Write) -> fmt::Result {
        let Layout { conversion, plus, group, is_alternate, is_upper, .. } = self.layout;
        let base = match conversion {
            Conversion::Binary if is_alternate => "0b",
            Conversion::Octal if is_alternate => "0o",
            Conversion::Hexadecimal if is_alternate => "0x",
            _ => "",
        };
        let is_cut_to_zero = conversion == Conversion::Decimal && number.value.whole_part() == Some(0);
        let sign = match conversion {
            Conversion::Rounded => number
                .sign(number.unrounded().rounded().value)
                .map(|sign| if sign == PlusOrMinus::Minus { '-' } else { '+' }),
            _ if number.value.negative && !is_cut_to_zero => Some('-'),
            _ => plus,
        };
        let (mut sign_bytes, mut group_bytes) = ([0; 4], [0; 4]);
        let separator = match group {
            Some(Layout::LOCAL_GROUPS) => local_group,
            other => other.map_or("", |group| group.encode_utf8(&mut group_bytes)),
        };

        let digits = |out: &mut dyn Write| digits::write(number, self.layout, self.precision, out);
        let (mut whole, mut is_whole) = (0_usize, true);
        digits(&mut Each(&mut |character| {
            is_whole &= character.is_ascii_digit();
            whole += usize::from(is_whole);
            Ok(())
        }))?;
        let body = |out: &mut dyn Write| {
            let mut left = whole;
            digits(&mut Each(&mut |character| {
                out.write_char(if is_upper { character.to_ascii_uppercase() } else { character })?;
                left = left.saturating_sub(1);
                if left > 0 && left % 3 == 0 { out.write_str(separator) } else { Ok(()) }
            }))
        };
        self.pad([sign.map_or("", |sign| sign.encode_utf8(&mut sign_bytes)), base], &body, Alignment::Right, out)
    }

    /// `prefix` is a number's sign and base. `body` runs twice, to be measured first.
    fn pad(&self, prefix: [&str; 2], body: Body<'_>, usual: Alignment, out: &mut dyn Write) -> fmt::Result {
        let mut spare = self.width.saturating_sub(prefix[0].len() + prefix[1].len());
        body(&mut Each(&mut |_| {
            spare = spare.saturating_sub(1);
            Ok(())
        }))?;
        let (before, inside) =
            match if self.layout.alignment == Alignment::Usual { usual } else { self.layout.alignment } {
                Alignment::Usual | Alignment::Left => (0, 0),
                Alignment::Center => (spare / 2, 0),
                Alignment::Right => (spare, 0),
                Alignment::AfterSign => (0, spare),
            };
        let fill = |count: usize, out: &mut dyn Write| (0..count).try_for_each(|_| out.write_char(self.layout.fill));
        fill(before, out)?;
        prefix.into_iter().try_for_each(|text| out.write_str(text))?;
        fill(inside, out)?;
        body(out)?;
        fill(spare - before - inside, out)
    }
}

/// Hands each character that is written to a function.
struct Each<'a>(&'a mut dyn FnMut(char) -> fmt::Result);

impl Write for Each<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        text.chars().try_for_each(&mut *self.0)
    }
}
