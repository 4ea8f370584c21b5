//! `printf` with named arguments, as Python has it: `%(name)s`, `%(n)05d`, `%(price).2f` and `%%`.

use dictum_runtime::__private::code::{EQUAL, LESS};

use crate::base::{Code, Problem};
use crate::message::{
    ArgumentKind, Formatted, Formatter, Key, Mode, Name, NumberStyle, Operand, ParseContext, Part, Parts, Select,
    is_identifier, push_text,
};

/// The most digits that a width or a precision may ask for. Padding takes a case for each.
const WIDEST: usize = 15;

/// What follows a `%`.
struct Conversion<'a> {
    name: Name,
    flags: &'a str,
    width: usize,
    precision: Option<usize>,
    letter: char,
    /// Where it ends in its string.
    end: usize,
}

pub fn parse(text: &str, context: &mut ParseContext<'_>) -> Parts {
    let (mut parts, mut at) = (Vec::new(), 0);
    while let Some(percent) = text[at..].find('%').map(|skipped| at + skipped) {
        push_text(&mut parts, &text[at..percent]);
        at = percent + 1;
        if text[at..].starts_with('%') {
            push_text(&mut parts, "%");
            at += 1;
            // `%%(name)s` is only text, but callers give it an argument, which they may go on doing.
            let quoted = conversion(text, at).filter(|it| it.is_bare() && matches!(it.letter, 's' | 'd'));
            parts.extend(quoted.map(|it| Part::Declare(it.name, ArgumentKind::Text)));
        } else if let Some(found) = conversion(text, at) {
            at = found.end;
            parts.extend(found.parts().unwrap_or_else(|| {
                let problem = format!("`{}` is read as `%({})s`", &text[percent..at], found.name.text);
                let fix = "format the value before you pass it";
                context.advice.push(Problem::new(Code::IgnoredOption, problem, fix).at(percent..at));
                vec![Part::Insert(found.name.clone())]
            }));
        } else {
            push_text(&mut parts, "%");
            context.advice.extend(unread(&text[at..], context).map(|problem| problem.at(percent..at)));
        }
    }
    push_text(&mut parts, &text[at..]);
    parts
}

/// What to say of a `%` that stays text, if what follows looks like an argument.
fn unread(rest: &str, context: &ParseContext<'_>) -> Option<Problem> {
    let (_, after) = split(rest, |c| c.is_ascii_digit() || matches!(c, '$' | '.'));
    let is_positional = after.strip_prefix(['s', 'd', 'i', 'f']).is_some_and(|it| !it.starts_with(char::is_alphabetic));
    let name = rest.strip_prefix('(').map(|inside| split(inside, |c| c.is_alphanumeric() || c == '_').0);
    (is_positional || name.is_some_and(|name| context.takes(name))).then(|| {
        let fix = "write an argument as `%(name)s`, and a percent sign as `%%`";
        Problem::new(Code::DiffersFromLibrary, "this is no named argument, so it shows as text", fix)
    })
}

fn split(text: &str, is_wanted: impl Fn(char) -> bool) -> (&str, &str) {
    text.split_at(text.find(|c| !is_wanted(c)).unwrap_or(text.len()))
}

fn digits(text: &str) -> (usize, &str) {
    let (digits, rest) = split(text, |c| c.is_ascii_digit());
    (if digits.is_empty() { 0 } else { digits.parse().unwrap_or(usize::MAX) }, rest)
}

/// A space is not taken for a flag, as `50%(approx) of` is more likely prose.
fn conversion(text: &str, start: usize) -> Option<Conversion<'_>> {
    let (name, rest) = split(text[start..].strip_prefix('(')?, |c| c != ')' && c != '%');
    let (flags, rest) = split(rest.strip_prefix(')')?, |c| "-+0#".contains(c));
    let (width, rest) = digits(rest);
    let (precision, rest) = rest.strip_prefix('.').map(digits).map_or((None, rest), |(it, rest)| (Some(it), rest));
    let rest = rest.strip_prefix(['h', 'l', 'L']).unwrap_or(rest);
    let letter = rest.chars().next().filter(|letter| "sdiufFeEgGxXocra".contains(*letter))?;
    let name = Some(Name::new(name.trim(), start + 1..start + 1 + name.len())).filter(|it| is_identifier(&it.text))?;
    Some(Conversion { name, flags, width, precision, letter, end: text.len() - rest.len() + 1 })
}

impl Conversion<'_> {
    fn is_bare(&self) -> bool {
        self.flags.is_empty() && self.width == 0 && self.precision.is_none()
    }

    /// `None` if it cannot be honoured.
    fn parts(&self) -> Option<Parts> {
        let (whole, fraction) = match self.letter {
            's' | 'd' | 'i' | 'u' if self.is_bare() => return Some(vec![Part::Insert(self.name.clone())]),
            'd' | 'i' | 'u' => (self.precision.unwrap_or(1).max(1), 0),
            'f' | 'F' => (1, self.precision.unwrap_or(6)),
            _ => return None,
        };
        if self.flags.contains('#') || self.width.max(whole).max(fraction) > WIDEST {
            return None;
        }
        // What is left for the sign and the digits before the point.
        let room = self.width.saturating_sub(if fraction > 0 { fraction + 1 } else { 0 });
        let shown = |is_negative: bool, digits: usize| {
            let (sign, whole) = (usize::from(is_negative || self.flags.contains('+')), whole.max(digits));
            let gap = room.saturating_sub(sign + whole);
            let spaces = Part::Text(" ".repeat(gap));
            Some(match (self.flags.contains('-'), self.flags.contains('0')) {
                _ if gap == 0 => vec![self.number(whole, fraction)?],
                (true, _) => vec![self.number(whole, fraction)?, spaces],
                (false, true) => vec![self.number(whole + gap, fraction)?],
                (false, false) => vec![spaces, self.number(whole, fraction)?],
            })
        };
        if room <= whole {
            return shown(false, 1);
        }
        // The interpreter does not measure text, so the size of the number chooses its padding.
        let mut cases = Vec::new();
        for digits in (1..room).rev() {
            let key = match digits {
                1 if self.is_float() => Key::Compare(LESS, "0".to_owned()),
                _ => Key::Compare(LESS | EQUAL, format!("-{}", self.least_with(digits, fraction))),
            };
            cases.push((key, shown(true, digits)?));
        }
        for digits in 1..room {
            cases.push((Key::Compare(LESS, self.least_with(digits + 1, fraction)), shown(false, digits)?));
        }
        cases.push((Key::Any, shown(false, room)?));
        Some(vec![Select::new(Operand::Argument(self.name.clone()), Mode::Enumeration, cases).into()])
    }

    fn is_float(&self) -> bool {
        matches!(self.letter, 'f' | 'F')
    }

    /// The least number that shows with so many digits before its point.
    fn least_with(&self, digits: usize, fraction: usize) -> String {
        if self.is_float() {
            format!("{}.{}5", "9".repeat(digits - 1), "9".repeat(fraction))
        } else {
            format!("1{}", "0".repeat(digits - 1))
        }
    }

    fn number(&self, whole: usize, fraction: usize) -> Option<Part> {
        let (mut style, whole, fraction) = (NumberStyle::default(), whole.to_string(), fraction.to_string());
        let sign = if self.is_float() { "auto" } else { "negative" };
        for (name, value) in [
            ("useGrouping", "never"),
            ("minimumIntegerDigits", &whole),
            ("minimumFractionDigits", &fraction),
            ("maximumFractionDigits", &fraction),
            ("roundingMode", if self.is_float() { "halfEven" } else { "trunc" }),
            ("signDisplay", if self.flags.contains('+') { "always" } else { sign }),
        ] {
            style.set(name, value).ok()?;
        }
        Some(Part::Formatted(Box::new(Formatted {
            advice: Vec::new(),
            operand: Operand::Argument(self.name.clone()),
            formatter: Formatter::Number,
            style: Formatted::UNLOCALISED.to_owned(),
            options: style.options,
            language: None,
        })))
    }
}
