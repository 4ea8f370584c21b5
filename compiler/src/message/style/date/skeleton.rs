//! The styles and skeletons of ICU messages, as `intl-messageformat` reads them.

use super::pattern::{check, runs};
use super::{DATE_SKELETONS, DateStyle, LENGTHS, Shape, TIME_SKELETONS};
use crate::base::{Code, Problem};
use crate::message::style::unknown;

/// The symbols that show one unit. A skeleton's last run of any of them counts.
const UNITS: [&str; 14] = ["G", "y", "Qq", "M", "E", "D", "F", "d", "bB", "j", "m", "s", "S", "zZOvVXx"];

/// The skeleton of these fields. As in JavaScript, an era or a zone alone is added to a date.
pub fn skeleton_of(fields: &[(char, usize)]) -> Shape {
    let last = |unit: &str| fields.iter().rfind(|(symbol, _)| unit.contains(*symbol));
    let mut skeleton: String =
        UNITS.into_iter().filter_map(last).flat_map(|(symbol, width)| std::iter::repeat_n(symbol, *width)).collect();
    if skeleton.chars().all(|symbol| "GzZOvVXx".contains(symbol)) {
        skeleton += "yMd";
    }
    Shape::skeleton(&skeleton)
}

impl DateStyle {
    /// What follows `date,` or `time,` in an ICU message, where `kind` is that word.
    pub fn icu(kind: &str, written: &str) -> Result<Self, Problem> {
        let skeletons = if kind == "time" { TIME_SKELETONS } else { DATE_SKELETONS };
        match (written.strip_prefix("::"), LENGTHS.iter().position(|length| *length == written)) {
            (Some(skeleton), _) => Self::skeleton(skeleton.trim()),
            (_, Some(index)) => Self::skeleton(skeletons[index]),
            _ if written.is_empty() => Self::skeleton(if kind == "time" { "jms" } else { "yMd" }),
            _ if written.contains(['-', '/', '.', ':', ' ']) => Self::pattern(written),
            _ => Err(unknown(&format!("{kind} style"), written, &LENGTHS)),
        }
    }

    /// Fields and their widths, which the locale orders and punctuates.
    pub fn skeleton(written: &str) -> Result<Self, Problem> {
        let (mut style, mut fields, mut has_period) = (Self::default(), Vec::new(), false);
        for (symbol, width) in runs(written) {
            // Numbers have one digit or two, so `yyyy` is `y`.
            let digits = if width == 2 { 2 } else { 1 };
            fields.push(match symbol {
                'y' | 'd' | 'm' | 's' => (symbol, digits),
                'M' | 'L' => ('M', width.min(5)),
                'E' | 'e' | 'c' => ('E', if matches!(width, 4 | 5) { width } else { 3 }),
                'G' => ('G', width.clamp(3, 5)),
                'z' => ('z', if width < 4 { 1 } else { 4 }),
                'j' | 'C' => ('j', 2 - width % 2),
                'h' | 'H' | 'k' | 'K' | 'J' => {
                    style.hour = ["h", "k", "K"].into_iter().find(|hour| hour.starts_with(symbol)).or(Some("H"));
                    ('j', digits)
                }
                'a' => {
                    has_period = true;
                    continue;
                }
                _ => check((symbol, width), "skeleton", written).map(|()| (symbol, width))?,
            });
        }
        if fields.is_empty() {
            let fix = "use symbols such as those of `yMMMd` and `jm`";
            return Problem::new(Code::InvalidStyle, format!("the date skeleton `{written}` has no fields"), fix)
                .into();
        }
        if !written.bytes().all(|byte| byte.is_ascii_alphabetic()) {
            style.advice.push(Problem::new(
                Code::IgnoredOption,
                format!("the order and punctuation of the date skeleton `{written}` are ignored"),
                "keep only its symbols, and the locale arranges them",
            ));
        }
        if has_period {
            style.hour = Some("12");
            style.advice.push(Self::old_clock("an `a` in a skeleton", "write `h` without `a`, which it implies"));
        }
        Ok(Self { shape: skeleton_of(&fields), ..style })
    }
}
