//! `DateFormat`.

use super::DartType;
use crate::base::{Code, Problem};
use crate::locale::Tag;
use crate::message::DateStyle;

/// The named constructors that stand for a skeleton. `DateFormat('yMd')` takes these too.
const SKELETONS: &str = "d E EEEE LLL LLLL M Md MEd MMM MMMd MMMEd MMMM MMMMd MMMMEEEEd QQQ QQQQ y yM yMd yMEd yMMM \
    yMMMd yMMMEd yMMMM yMMMMd yMMMMEEEEd yQQQ yQQQQ H Hm Hms j jm jms jmv jmz jv jz m ms s";

/// Any other letter of a pattern is text.
const SYMBOLS: &str = "GyMkSEahKHcLQdDmsvzZ";

fn is_skeleton(name: &str) -> bool {
    SKELETONS.split(' ').any(|known| known == name)
}

fn push_quoted(pattern: &mut String, text: &str) {
    let escaped = text.replace('\'', "''");
    *pattern += &if text.contains(|c: char| c.is_ascii_alphabetic()) { format!("'{escaped}'") } else { escaped };
}

/// The text between apostrophes at the start of `rest`, which follows the first of them, and what is left after it.
fn quoted(rest: &str) -> Option<(String, &str)> {
    let mut end = rest.find('\'')?;
    while let Some(next) = rest[end + 1..].strip_prefix('\'').and_then(|after| after.find('\'')) {
        end += 2 + next;
    }
    let text = if end == 0 { "'".to_owned() } else { rest[..end].replace("''", "'") };
    Some((text, &rest[end + 1..]))
}

/// The same pattern in the notation of UTS 35, where some widths mean other things.
fn standard_pattern(written: &str, advice: &mut Vec<Problem>) -> String {
    let (mut pattern, mut text, mut rest) = (String::new(), String::new(), written);
    while let Some(next) = rest.chars().next() {
        if next == '\'' {
            let Some((inside, after)) = quoted(&rest[1..]) else {
                let problem =
                    format!("an apostrophe in the date pattern `{written}` is never closed, and hides the rest");
                advice.push(Problem::new(Code::IgnoredOption, problem, "write `''` for an apostrophe"));
                break;
            };
            text += &inside;
            rest = after;
            continue;
        }
        let (run, after) = rest.split_at(rest.len() - rest.trim_start_matches(next).len());
        rest = after;
        if !SYMBOLS.contains(next) {
            text += run;
            continue;
        }
        let field = match (next, run.len()) {
            ('v' | 'z' | 'Z', _) => {
                advice.push(no_zone(written));
                continue;
            }
            ('E', 6..) => {
                let problem = format!("`DateFormat` throws on `{run}`, which shows here as `EEE`");
                advice.push(Problem::new(Code::DiffersFromLibrary, problem, "write `EEE`"));
                "EEE"
            }
            ('a', _) => "a",
            ('G', 4..) => "GGGG",
            ('c', ..=2 | 6..) => "d",
            ('S', _) => "SSS",
            ('Q', 5) => {
                text += "000";
                "QQ"
            }
            _ => run,
        };
        push_quoted(&mut pattern, &std::mem::take(&mut text));
        pattern += field;
        // It knows only milliseconds.
        if next == 'S' {
            text += &"0".repeat(run.len().saturating_sub(3));
        }
    }
    push_quoted(&mut pattern, &text);
    pattern
}

fn no_zone(written: &str) -> Problem {
    let problem = format!("the zone in `{written}` shows nothing, as `DateFormat` has no zones");
    Problem::new(Code::IgnoredOption, problem, "remove its symbol, and pass the zone's name as an argument")
}

impl DartType {
    /// Whether a type such as `yQQQ` is a constructor of `DateFormat`, or is spelled like one.
    pub fn is_date_format(name: &str) -> bool {
        is_skeleton(name) || !name.is_empty() && name.chars().all(|symbol| "yMLdEHjms".contains(symbol))
    }

    pub(super) fn date(&self, format: &str) -> Result<DateStyle, Problem> {
        let added: String = self.added.iter().flat_map(|name| ["+", name]).collect();
        let mut style = match format {
            "" if self.is_pattern => named(added.strip_prefix('+').unwrap_or("yMMMMd+jms"))?,
            // The one constructor that is a pattern.
            _ if format == "EEEEE" || self.is_pattern && !is_skeleton(format) => {
                let mut advice = added.strip_prefix('+').map(named).transpose()?.map_or(Vec::new(), |it| it.advice);
                let mut style = DateStyle::patterns(Some(standard_pattern(format, &mut advice)), self.added.clone());
                style.advice = advice;
                style
            }
            _ => named(&(format.replace("()", "").replace(".add_", "+") + &added))?,
        };
        (style.calendar, style.hides_zone) = (Some("tagged"), true);
        for (name, value) in &self.parameters {
            match Tag::parse(value) {
                Some(tag) if name == "locale" => style.locale = Some(tag.to_string()),
                None if name == "locale" => style.advice.push(Problem::new(
                    Code::IgnoredOption,
                    format!("`{value}` is not a locale, so the date is in the language of its message"),
                    "write a tag such as `'en_US'`",
                )),
                _ => style.advice.push(Problem::new(
                    Code::IgnoredOption,
                    format!("`DateFormat` has no parameter `{name}`"),
                    "remove it",
                )),
            }
        }
        Ok(style)
    }
}

/// Constructors with `+` between. Each has its own pattern, and a space joins them.
fn named(chain: &str) -> Result<DateStyle, Problem> {
    if let Some(name) = chain.split('+').find(|name| !is_skeleton(name)) {
        let fix = "use one such as `yMMMd` or `jm`; a pattern needs `DateFormat('…')` or `isCustomDateFormat`";
        let problem = format!("`{name}` is not a constructor of `DateFormat`");
        let skeleton = chain.replace('+', "");
        return match DateStyle::skeleton(&skeleton) {
            Ok(mut style) if skeleton.bytes().all(|byte| byte.is_ascii_alphabetic()) => {
                style.advice.push(Problem::new(Code::DiffersFromLibrary, problem + ", and is read as a skeleton", fix));
                Ok(style)
            }
            _ => Problem::new(Code::InvalidStyle, problem, fix).into(),
        };
    }
    let mut style = DateStyle::patterns(None, chain.split('+').map(str::to_owned).collect());
    style.advice.extend(chain.contains(['v', 'z']).then(|| no_zone(chain)));
    Ok(style)
}
