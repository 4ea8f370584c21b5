//! What follows `number,` in an ICU message: a name, a skeleton or a pattern.
//!
//! `intl-messageformat` is the reference. Where it drops or misreads a stem, the stem means what ICU says, with advice.

use dictum_runtime::__private::{NumberOption, listed};

use super::{Exponent, Notation, NumberPattern, NumberStyle};
use crate::base::{Code, Problem};
use crate::message::Operand;
use crate::message::style::unknown;

/// Stems of skeletons that stand for one option of ECMA-402 or two.
const STEMS: [(&str, &[(&str, &str)]); 34] = [
    ("compact-short K", &[("notation", "compact")]),
    ("compact-long KK", &[("notation", "compact"), ("compactDisplay", "long")]),
    ("notation-simple", &[("notation", "standard")]),
    ("percent %", &[("style", "percent")]),
    ("precision-integer .", &[("maximumFractionDigits", "0")]),
    ("precision-unlimited", &[("maximumFractionDigits", "100")]),
    ("base-unit", &[("style", "decimal")]),
    ("sign-auto", &[("signDisplay", "auto")]),
    ("sign-always +!", &[("signDisplay", "always")]),
    ("sign-never +_", &[("signDisplay", "never")]),
    ("sign-except-zero +?", &[("signDisplay", "exceptZero")]),
    ("sign-negative +-", &[("signDisplay", "negative")]),
    ("sign-accounting ()", &[("currencySign", "accounting")]),
    ("sign-accounting-always ()!", &[("currencySign", "accounting"), ("signDisplay", "always")]),
    ("sign-accounting-except-zero ()?", &[("currencySign", "accounting"), ("signDisplay", "exceptZero")]),
    ("sign-accounting-negative ()-", &[("currencySign", "accounting"), ("signDisplay", "negative")]),
    ("group-off ,_", &[("useGrouping", "never")]),
    ("group-min2 ,?", &[("useGrouping", "min2")]),
    ("group-auto", &[("useGrouping", "auto")]),
    ("group-on-aligned ,!", &[("useGrouping", "always")]),
    ("unit-width-short", &[("currencyDisplay", "symbol"), ("unitDisplay", "short")]),
    ("unit-width-narrow", &[("currencyDisplay", "narrowSymbol"), ("unitDisplay", "narrow")]),
    ("unit-width-full-name", &[("currencyDisplay", "name"), ("unitDisplay", "long")]),
    ("unit-width-iso-code", &[("currencyDisplay", "code")]),
    ("unit-width-hidden", &[("currencyDisplay", "never")]),
    ("rounding-mode-ceiling", &[("roundingMode", "ceil")]),
    ("rounding-mode-floor", &[("roundingMode", "floor")]),
    ("rounding-mode-down", &[("roundingMode", "trunc")]),
    ("rounding-mode-up", &[("roundingMode", "expand")]),
    ("rounding-mode-half-even", &[("roundingMode", "halfEven")]),
    ("rounding-mode-half-down", &[("roundingMode", "halfTrunc")]),
    ("rounding-mode-half-up", &[("roundingMode", "halfExpand")]),
    ("rounding-mode-half-ceiling", &[("roundingMode", "halfCeil")]),
    ("rounding-mode-half-floor", &[("roundingMode", "halfFloor")]),
];

/// The stems that `intl-messageformat` drops, whatever their options.
const DROPPED: &str = "base-unit decimal-always group-min2 ,? group-on-aligned ,! integer-width-trunc per-measure-unit \
    precision-increment precision-unlimited rounding-mode-half-ceiling rounding-mode-half-floor sign-negative +- \
    sign-accounting-negative ()-";

impl NumberStyle {
    pub fn icu(written: &str) -> Result<Self, Problem> {
        let mut style = Self::default();
        match (written, written.strip_prefix("::")) {
            (_, Some(skeleton)) => style.skeleton(&skeleton.split_whitespace().collect::<Vec<_>>())?,
            ("", _) => {}
            ("integer", _) => style.set("maximumFractionDigits", "0")?,
            ("percent", _) => style.percent = true,
            ("currency", _) => style.currency = true,
            _ => {
                // With letters, it is more likely the name of a format that the program defines.
                let pattern = NumberPattern::parse(written, super::Hyphen::MinusSign)
                    .filter(NumberPattern::is_unambiguous)
                    .ok_or_else(|| {
                        let known = ["integer", "percent", "::currency/EUR", "::compact-short", "::.00"];
                        unknown("number style", written, &known)
                    })?;
                style.currency = pattern.has_currency;
                style.pattern(&pattern)?;
                style.differs(written, "does not read patterns such as");
            }
        }
        Ok(style)
    }

    fn differs(&mut self, written: &str, how: &str) {
        let problem = format!("`intl-messageformat` {how} `{written}`, which here means what it does in ICU");
        let fix = "write the style another way if the two must show the same text";
        self.advice.push(Problem::new(Code::DiffersFromLibrary, problem, fix).near(written));
    }

    fn skeleton(&mut self, tokens: &[&str]) -> Result<(), Problem> {
        tokens.iter().try_for_each(|token| self.token(token))?;
        let find = |names: &str| tokens.iter().copied().find(|token| listed(names, token));
        if let Some(divisor) = tokens.iter().find_map(|token| token.strip_prefix("per-measure-unit/")) {
            let unit = self.unit.as_ref().map_or("", |unit| &unit.name);
            self.set("unit", &format!("{unit}-per-{}", without_kind(divisor)))?;
        }
        if let Some(token) = find("percent % %x100").filter(|_| !self.percent) {
            self.ignore(&format!("`{token}`"), "a later stem replaces it");
        }
        if let Some(token) = find("%x100 scale/100")
            && self.percent
            && self.setting(NumberOption::Scale) == Some(&Operand::Literal("100".to_owned()))
        {
            let problem =
                format!("with `{token}`, 0.25 shows as 2,500%, as it does in `intl-messageformat`; ICU shows 25%");
            let fix = "write `percent` alone, which already multiplies by 100";
            self.advice.push(Problem::new(Code::DiffersFromLibrary, problem, fix).near(token));
        }
        if let Some(token) = find("precision-currency-standard")
            && (!self.currency || self.notation == Notation::Compact || self.has_digit_options())
        {
            self.ignore(
                &format!("`{token}`"),
                "only money in full, with no other precision, has the currency's digits",
            );
        }
        // A stem of width sets that of a currency and that of a unit, and only one of them is meant.
        if self.currency || self.unit_width.is_some() {
            *(if self.currency { &mut self.unit_width } else { &mut self.currency_display }) = None;
        }
        if self.currency {
            if let Some(token) = find("unit-width-short unit-width-iso-code") {
                self.differs(token, "swaps the symbol and the code in");
            }
            if let Some(token) = find("unit-width-hidden") {
                self.differs(token, "ignores");
            }
            // `.##` says only how many digits show at most, so money keeps its own.
            let is_optional = |token: &&str| token.starts_with(".#");
            if tokens.iter().any(is_optional) {
                self.options.retain(|(option, _)| *option != NumberOption::MinimumFractionDigits);
            }
        }
        Ok(())
    }

    fn token(&mut self, token: &str) -> Result<(), Problem> {
        let invalid = || {
            let others =
                ["currency", "unit", "scale", "scientific", "engineering", "integer-width", "precision-increment"];
            let stems: Vec<_> = STEMS.iter().filter_map(|(names, _)| names.split(' ').next()).chain(others).collect();
            unknown("number skeleton", token, &stems)
        };
        let whole = token.strip_suffix("/w").unwrap_or(token);
        let (stem, option) = whole.split_once('/').unwrap_or((whole, ""));
        if whole != token {
            self.set("trailingZeroDisplay", "stripIfInteger")?;
        }
        if listed(DROPPED, stem) {
            self.differs(token, "ignores");
        } else if whole != token && !(stem.starts_with(".0") || stem.starts_with(".#")) {
            self.differs(token, "ignores the `/w` of");
        }
        if let Some((_, settings)) = STEMS.iter().find(|(names, _)| option.is_empty() && listed(names, stem)) {
            return settings.iter().try_for_each(|(name, value)| self.set(name, value));
        }
        match (stem, option) {
            ("currency", _) => self.set("style", "currency").and_then(|()| self.set("currency", option)),
            ("unit", _) => self.set("style", "unit").and_then(|()| self.set("unit", option)),
            ("measure-unit", _) => self.set("style", "unit").and_then(|()| self.set("unit", without_kind(option))),
            ("scale", _) => self.scale(option),
            ("%x100", "") => self.set("style", "percent").and_then(|()| self.scale("100")),
            ("integer-width", _) => self.integer_width(token, option),
            ("integer-width-trunc", "") => self.literal(NumberOption::IntegerWidth, "0,0"),
            ("decimal-always", "") => self.literal(NumberOption::DecimalPoint, ""),
            // These are the default, or are read once the other stems are known.
            ("per-measure-unit", _) | ("decimal-auto" | "precision-currency-standard", "") => Ok(()),
            ("latin", "") => {
                self.ignore("`latin`", "a number always has its locale's digits");
                Ok(())
            }
            ("precision-increment", _) => {
                let fraction = option.split_once('.').map_or(0, |(_, fraction)| fraction.len());
                self.digit_range(&"0".repeat(fraction), '0', "Fraction").ok_or_else(invalid)?;
                self.set("roundingIncrement", &option.replace('.', ""))
            }
            _ if stem.starts_with('E') || listed("scientific engineering", stem) => {
                self.exponent(whole, stem, option).ok_or_else(invalid)
            }
            _ if stem.starts_with('.') => self.fraction(token, stem, option).ok_or_else(invalid),
            (_, "") if stem.bytes().all(|byte| byte == b'0') => {
                self.set("minimumIntegerDigits", &stem.len().to_string())
            }
            (_, "") if stem.starts_with('@') => {
                if stem.ends_with('*') {
                    self.differs(token, "ignores");
                }
                self.significant(stem).ok_or_else(invalid)
            }
            _ => Err(invalid()),
        }
    }

    fn scale(&mut self, factor: &str) -> Result<(), Problem> {
        if self.setting(NumberOption::Scale).is_some() {
            self.options.retain(|(option, _)| *option != NumberOption::Scale);
            self.ignore("the first scale", "a later stem replaces it");
        }
        // Only a power of two multiplies every binary fraction exactly.
        if factor.parse::<f64>().is_ok_and(|factor| factor.to_bits().trailing_zeros() < f64::MANTISSA_DIGITS - 1) {
            let problem = "`intl-messageformat` scales in binary, so it may round a tie the other way";
            self.advice.push(Problem::difference("scale", problem, "scale the number before passing it"));
        }
        self.push("scale", NumberOption::Scale, Operand::Literal(factor.to_owned()))
    }

    /// Reads `00##` or `@@+`: so many digits at least, and so many more, or any number more.
    fn digit_range(&mut self, written: &str, required: char, kind: &str) -> Option<()> {
        let optional = written.trim_start_matches(required);
        let most = match optional {
            "*" | "+" if kind == "Fraction" => 100,
            "*" | "+" => 21,
            _ if optional.bytes().all(|byte| byte == b'#') => written.len(),
            _ => return None,
        };
        self.set(&format!("minimum{kind}Digits"), &(written.len() - optional.len()).to_string()).ok()?;
        self.set(&format!("maximum{kind}Digits"), &most.to_string()).ok()
    }

    /// Reads `@@#`, perhaps with `r` or `s` for which wins over a limit on the fraction.
    fn significant(&mut self, written: &str) -> Option<()> {
        let digits = written.strip_suffix(['r', 's']).unwrap_or(written);
        if digits != written {
            self.set("roundingPriority", if written.ends_with('r') { "morePrecision" } else { "lessPrecision" })
                .ok()?;
        }
        self.digit_range(digits, '@', "Significant")
    }

    /// Reads `.00#`, and the significant digits that may follow it.
    fn fraction(&mut self, token: &str, stem: &str, option: &str) -> Option<()> {
        self.digit_range(&stem[1..], '0', "Fraction")?;
        let is_ranked = option.ends_with(['r', 's']);
        if stem.ends_with(['*', '+']) || !option.is_empty() && (!is_ranked || stem == "." || token.ends_with("/w")) {
            self.differs(token, "has another reading of");
        }
        match option.strip_suffix(['*', '+']) {
            _ if option.is_empty() => Some(()),
            _ if is_ranked => self.significant(option),
            // `@@@*` keeps at least three significant digits, and `@##` at most three.
            Some(least) if least.bytes().all(|byte| byte == b'@') => {
                self.set("maximumSignificantDigits", &least.len().to_string()).ok()?;
                self.set("roundingPriority", "morePrecision").ok()
            }
            _ => self.significant(&format!("{option}s")),
        }
    }

    /// Reads `*00` or `##00`: at least two digits, and any number more or two more.
    fn integer_width(&mut self, token: &str, written: &str) -> Result<(), Problem> {
        let least = written.matches('0').count();
        if least == 0 || !written.starts_with('*') {
            self.differs(token, "does not read");
        }
        let is_limited = !written.is_empty() && written.bytes().all(|byte| b"#0".contains(&byte));
        let most = if is_limited { written.len().to_string() } else { String::new() };
        self.push("integer-width", NumberOption::IntegerWidth, Operand::Literal(format!("{least},{most}")))
    }

    /// Reads `scientific/sign-always/*ee`, or `E+!00` which says the same.
    fn exponent(&mut self, token: &str, stem: &str, options: &str) -> Option<()> {
        let signs =
            [("sign-always", "+!", "always"), ("sign-except-zero", "+?", "exceptZero"), ("sign-never", "+_", "never")];
        let mut exponent = Exponent::every(if stem.starts_with("EE") || stem == "engineering" { 3 } else { 1 });
        if let Some(rest) = stem.strip_prefix("EE").or(stem.strip_prefix('E')) {
            let sign = signs.iter().find(|(_, short, _)| rest.starts_with(short));
            let zeros = &rest[sign.map_or(0, |(_, short, _)| short.len())..];
            (options.is_empty() && zeros.bytes().all(|byte| byte == b'0')).then_some(())?;
            (exponent.digits, exponent.sign) = (zeros.len(), sign.map_or("auto", |it| it.2));
        }
        for option in options.split('/').filter(|option| !matches!(*option, "" | "sign-auto")) {
            match option.strip_prefix(['*', '+']) {
                Some(digits) if digits.bytes().all(|byte| byte == b'e') => exponent.digits = digits.len(),
                _ => exponent.sign = signs.iter().find(|(long, ..)| *long == option)?.2,
            }
        }
        // The reference takes the zeros of `E0` for integer digits.
        let has_width =
            [NumberOption::MinimumIntegerDigits, NumberOption::IntegerWidth].map(|it| self.setting(it).is_some());
        if exponent != Exponent::every(exponent.step) || stem.starts_with('E') && has_width.contains(&true) {
            self.differs(token, "has another reading of");
        }
        (1..=21).contains(&exponent.digits).then(|| self.notation = Notation::Scientific(exponent))
    }
}

/// `meter`, from `length-meter`.
fn without_kind(unit: &str) -> &str {
    unit.split_once('-').map_or(unit, |(_, unit)| unit)
}
