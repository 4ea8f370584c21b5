//! Advice on what shows otherwise by CLDR 49, which Dictum has, than by CLDR 48, which the formats' libraries have.

use dictum_runtime::__private::NumberOption;

use super::Resolver;
use crate::base::Problem;
use crate::locale::{Locale, cldr};
use crate::message::{Formatted, Formatter, Key, Operand, Select, category_name};

/// The currency whose usual fraction digits have changed.
const NEW_DIGITS: &str = "PKR";

const FIX: &str = "nothing, unless the two must show the same text; then pass that text as an argument";

impl Resolver<'_> {
    /// Advice on a plural that has a branch for some count that CLDR 48 would not choose.
    pub(super) fn newer_plural(&self, select: &Select) -> Option<Problem> {
        let kind = select.mode.plural_kind()?;
        let body = |key: Key| select.cases.iter().find(|(own, _)| *own == key).map(|(_, body)| body);
        let shown = |category| body(Key::of(category)).or(body(Key::Any));
        self.readers(select.language).into_iter().find_map(|locale| {
            let older = cldr::older_rule(locale.tag.language(), kind)?;
            let million = (1_000_000, locale.rules().set(kind).category_of(1_000_000));
            let (count, category) =
                locale.everyday_counts(kind).iter().chain([&million]).find(|(count, category)| {
                    !select.has(&Key::exact(count)) && shown(*category) != shown(older(*count))
                })?;
            let (new, old) = (category_name(*category), category_name(older(*count)));
            let problem =
                format!("{count} takes `{new}` in {} by CLDR 49, and `{old}` in libraries on CLDR 48", locale.tag);
            let fix = format!("give `{new}` the text of `{old}` if the two must show the same");
            Some(Problem::difference("plural rules", problem, &fix).at(select.operand.at()))
        })
    }
}

/// Advice on a number, date or list that has a symbol or a word which has changed in a locale.
pub fn names(formatted: &Formatted, locale: &Locale) -> Option<Problem> {
    let formatter = match formatted.formatter {
        Formatter::Builtin(name) => name,
        Formatter::Number if locale.has_changed("number") => "number",
        _ => return None,
    };
    let setting = |name| formatted.setting(name).unwrap_or_default();
    let (topic, what) = match formatter {
        _ if formatter != "list" && locale.has_changed("number") && !formatted.formatter.is_date() => {
            ("numbers", "a digit or a separator of this number".to_owned())
        }
        "currency" => ("money", currency(formatted, locale)?),
        "list" if locale.has_changed(&format!("list/{}/{}", setting("type"), setting("width"))) => {
            ("lists", "the wording of this list".to_owned())
        }
        "relative" if locale.has_changed(&format!("ago/{}/{}", setting("unit"), setting("width"))) => {
            ("relative times", "the wording of this relative time".to_owned())
        }
        _ if formatted.formatter.is_date() => ("dates", date(formatted, locale)?.to_owned()),
        _ => {
            let mut units = [setting("unit"), setting("per")].into_iter();
            let unit = units.find(|unit| locale.has_changed(&format!("{unit}/{}", setting("width"))))?;
            ("units", format!("the name of the unit `{unit}`"))
        }
    };
    let problem = format!("{what} in {} is from CLDR 49, and may differ in libraries on CLDR 48", locale.tag);
    Some(Problem::difference(topic, problem, FIX).at(formatted.operand.at()))
}

fn currency(formatted: &Formatted, locale: &Locale) -> Option<String> {
    let (_, code) = formatted.options.iter().rfind(|(option, _)| *option == NumberOption::Currency)?;
    let Operand::Literal(code) = code else { return None };
    let has_digits = formatted.options.iter().any(|(option, _)| *option == NumberOption::MaximumFractionDigits);
    if code.eq_ignore_ascii_case(NEW_DIGITS) && !has_digits {
        return Some(format!("the number of fraction digits of `{code}`"));
    }
    let is_accounting = formatted.setting("sign").is_some();
    let (what, mark) = match formatted.setting("display") {
        Some("name") => ("name", "/name"),
        _ if locale.has_changed("money") || is_accounting && locale.has_changed("accounting") => {
            return Some("the layout of this amount".to_owned());
        }
        None | Some("symbol") => ("symbol", ""),
        Some("narrowSymbol") => ("narrow symbol", "/narrow"),
        Some(_) => return None,
    };
    let has_changed = |code: &str| locale.has_changed(&format!("{code}{mark}"));
    (has_changed(&code.to_uppercase()) || has_changed("*")).then(|| format!("the {what} of `{code}`"))
}

/// A kind of name that a date shows and that has changed.
fn date(formatted: &Formatted, locale: &Locale) -> Option<&'static str> {
    let pattern = formatted.style.split_once("pattern=").map_or("", |(_, pattern)| pattern);
    let mut symbols: String = pattern.split('\'').step_by(2).chain(formatted.setting("skeleton")).collect();
    symbols += match formatted.setting("date").or(formatted.setting("length")) {
        Some("full") => " EEEE MMMM",
        Some("long") => " MMMM",
        Some("medium") => " MMM",
        _ => "",
    };
    symbols += match formatted.setting("time") {
        Some("full" | "long") => " j z",
        Some(_) => " j",
        None => "",
    };
    let has_period = !matches!(formatted.setting("hour"), Some("H" | "k" | "h23"));
    let shows_zone = !matches!(formatted.formatter, Formatter::Builtin(name) if name.starts_with("date_pattern"));
    symbols.as_bytes().chunk_by(u8::eq).find_map(|run| {
        let (word, what) = match (run[0], run.len()) {
            (b'G', _) => ("era", "the name of an era"),
            (b'M' | b'L', 3) => ("month/short", "the name of a month"),
            (b'M' | b'L', 4) => ("month/long", "the name of a month"),
            (b'M' | b'L', 5) => ("month/narrow", "the name of a month"),
            (b'E' | b'c', ..=3) => ("weekday/short", "the name of a weekday"),
            (b'E' | b'c', 4) => ("weekday/long", "the name of a weekday"),
            (b'E' | b'c', 5) => ("weekday/narrow", "the name of a weekday"),
            (b'j' | b'a', _) if has_period => ("period", "the word for AM or PM"),
            (b'z' | b'v' | b'O', _) if shows_zone => ("zone", "the name of a zone"),
            _ => return None,
        };
        locale.has_changed(word).then_some(what)
    })
}
