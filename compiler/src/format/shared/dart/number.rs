//! `NumberFormat`.

use dictum_runtime::__private::listed;

use super::DartType;
use crate::base::{Code, Problem, suggest};
use crate::locale::{Tag, cldr};
use crate::message::NumberStyle;
use crate::message::style::{Hyphen, NumberPattern, unknown};

/// Each constructor, with the parameters that it has besides `locale`.
const NUMBER_FORMATS: [(&str, &str); 11] = [
    ("compact", "explicitSign"),
    ("compactCurrency", "name symbol decimalDigits"),
    ("compactSimpleCurrency", "name decimalDigits"),
    ("compactLong", "explicitSign"),
    ("currency", "name symbol decimalDigits customPattern"),
    ("decimalPattern", ""),
    ("decimalPatternDigits", "decimalDigits"),
    ("decimalPercentPattern", "decimalDigits"),
    ("percentPattern", ""),
    ("scientificPattern", ""),
    ("simpleCurrency", "name decimalDigits"),
];

/// The currencies whose simple symbol in Dart is not their narrow symbol in CLDR.
const OTHER_SYMBOLS: &str = "AED AFN ALL AMD ANG AWG AZN BGN BHD BIF BTN CDF CLF CVE DJF DZD ERN ETB IQD IRR JOD KES KGS \
    KHR KWD LYD MAD MKD MVR MZN NLG OMR PAB PEN PYG QAR RON RSD SAR SSP STD STN TJS TND TWD TZS UZS XCG XOF XPF YER ZMK";

/// ISO 4217's code for no currency in particular.
const NO_CURRENCY: &str = "XXX";

fn missing_currency() -> Problem {
    let fix = "give it a `name` parameter such as `EUR`: the reader's locale does not say what was paid in";
    Problem::new(Code::MissingCurrency, "this amount of money has no currency", fix)
}

impl DartType {
    pub fn is_number_format(name: &str) -> bool {
        NUMBER_FORMATS.iter().any(|(known, _)| *known == name)
    }

    fn number_parameter(&self, wanted: &str) -> Option<&str> {
        self.parameters.iter().find(|(name, value)| name == wanted && value != "null").map(|(_, value)| value.as_str())
    }

    pub(super) fn number(&self, format: &str) -> Result<NumberStyle, Problem> {
        let mut style = NumberStyle::default();
        for name in &self.added {
            style.ignore(&format!("`add_{name}`"), "only a `DateFormat` has that method");
        }
        if let Some(written) = self.number_parameter("locale") {
            style.locale = Tag::parse(written).filter(cldr::is_known);
            if style.locale.is_none() {
                style.ignore(&format!("the locale `{written}`"), "no such locale is known");
            }
        }
        // A whole number has a fraction to round only once it has been divided.
        if self.name != "int" || format.starts_with("compact") || format == "scientificPattern" {
            let problem = "Dart rounds in binary, so it may show a tie such as 1.005 as 1.00, which is 1.01 here";
            style.advice.push(Problem::difference("ties", problem, "round the number before passing it"));
        }
        // Dart groups four digits even in languages that start at five.
        style.set("useGrouping", "always")?;
        if self.is_pattern {
            if !format.is_empty() && pattern(&mut style, format)? {
                return Err(missing_currency());
            }
            return Ok(style);
        }
        let Some((_, taken)) = NUMBER_FORMATS.iter().find(|(name, _)| *name == format) else {
            return Err(unknown("number format", format, &NUMBER_FORMATS.map(|(name, _)| name)));
        };
        for (name, _) in self.parameters.iter().filter(|(name, _)| name != "locale" && !listed(taken, name)) {
            let problem = format!("`{name}` has no effect: `NumberFormat.{format}` has no such parameter");
            let fix = suggest(name, taken.split_whitespace().chain(["locale"]));
            style.advice.push(Problem::new(Code::IgnoredOption, problem, fix));
        }
        let parameter = |name| self.number_parameter(name).filter(|_| listed(taken, name));
        style.percent = format.ends_with("ercentPattern");
        if format == "scientificPattern" {
            pattern(&mut style, "#E0")?;
            style.settings.push("scientific=local".to_owned());
        }
        let is_compact = format.starts_with("compact");
        if is_compact {
            compact(&mut style, format, parameter("explicitSign"))?;
        }
        if format.ends_with("urrency") {
            self.money(&mut style, format, &parameter)?;
        }
        if let Some(digits) = parameter("decimalDigits") {
            // Compact money has them only below 100, which its formatter sees to.
            let target = if is_compact { &mut NumberStyle::default() } else { &mut style };
            target.set("minimumFractionDigits", digits)?;
            target.set("maximumFractionDigits", digits)?;
            style.settings.insert(0, format!("cents={digits}"));
        }
        Ok(style)
    }

    fn money<'a>(
        &self,
        style: &mut NumberStyle,
        format: &str,
        parameter: &dyn Fn(&'static str) -> Option<&'a str>,
    ) -> Result<(), Problem> {
        // A `symbol` that the constructor lacks still says what was paid in, where nothing else does.
        let name = parameter("name");
        let symbol = parameter("symbol").or_else(|| self.number_parameter("symbol").filter(|_| name.is_none()));
        let code = name.filter(|name| name.len() == 3 && name.bytes().all(|byte| byte.is_ascii_alphabetic()));
        style.currency = true;
        style.set("currency", code.unwrap_or(NO_CURRENCY))?;
        match code.filter(|code| format.contains("imple") && **code == code.to_uppercase()) {
            Some(code) if listed(OTHER_SYMBOLS, code) => {
                style.verbatim_symbol(None);
                let problem = format!("Dart has a simple symbol of its own for `{code}`, and CLDR's shows here");
                style.advice.push(Problem::new(
                    Code::DiffersFromLibrary,
                    problem,
                    "use `currency`, and give it a `symbol`",
                ));
            }
            Some(_) => style.verbatim_symbol(None),
            None => style.verbatim_symbol(Some(symbol.or(name).ok_or_else(missing_currency)?)),
        }
        if name.is_none() {
            style.settings.push("cents=local".to_owned());
        }
        if let Some(written) = parameter("customPattern") {
            // A pattern that Dart cannot read leaves the locale's in place.
            let mut patterned = style.clone();
            match pattern(&mut patterned, written) {
                Ok(_) => *style = patterned,
                Err(_) => style.ignore(&format!("the pattern `{written}`"), "it is malformed"),
            }
            style.leave_fraction_to_currency();
        }
        Ok(())
    }
}

/// Three significant digits, but every digit before the point, and no grouping.
fn compact(style: &mut NumberStyle, format: &str, explicit_sign: Option<&str>) -> Result<(), Problem> {
    let options = [
        ("notation", "compact"),
        ("compactDisplay", if format == "compactLong" { "long" } else { "short" }),
        ("minimumFractionDigits", "0"),
        ("maximumFractionDigits", "0"),
        ("maximumSignificantDigits", "3"),
        ("roundingPriority", "morePrecision"),
        ("useGrouping", "never"),
    ];
    options.iter().try_for_each(|(name, value)| style.set(name, value))?;
    style.settings.extend(format.ends_with("Currency").then(|| "small=exact".to_owned()));
    match explicit_sign {
        Some("true") => style.set("signDisplay", "always")?,
        None | Some("false") => {}
        Some(_) => style.ignore("`explicitSign`", "it is neither `true` nor `false`"),
    }
    Ok(())
}

/// Applies a pattern, and gives whether it has a place for a currency.
fn pattern(style: &mut NumberStyle, written: &str) -> Result<bool, Problem> {
    let mut pattern = NumberPattern::parse(written, Hyphen::Itself)
        .ok_or_else(|| unknown("number pattern", written, &["#,##0.00"]))?;
    // Dart reads `.##` as `.0#`.
    let fraction = pattern.fraction.filter(|_| pattern.whole.is_empty()).map(|digits| match digits.strip_prefix('#') {
        Some(rest) => format!("0{rest}"),
        None => digits.to_owned(),
    });
    pattern.fraction = fraction.as_deref().or(pattern.fraction);
    style.pattern(&pattern)?;
    // Its significand may round up to 10.
    style.settings.push("carry=no".to_owned());
    if !pattern.rest.is_empty() {
        let problem = format!("the `{}` that ends this pattern has no effect, as in Dart", pattern.rest);
        style.advice.push(Problem::new(Code::IgnoredOption, problem, "put it between apostrophes to show it"));
    }
    if pattern.whole.ends_with(',') || pattern.whole.replace(',', "").contains("0#") {
        let problem = format!("Dart throws on the pattern `{written}`");
        style.advice.push(Problem::new(
            Code::DiffersFromLibrary,
            problem,
            "write each `#` before the zeros, as in `#,##0`",
        ));
    }
    Ok(pattern.has_currency)
}
