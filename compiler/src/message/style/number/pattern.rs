//! Decimal patterns, such as `#,##0.00 ¤;(#,##0.00 ¤)`.

use dictum_runtime::__private::NumberOption;

use super::{Exponent, Notation, NumberStyle};
use crate::base::Problem;

#[derive(Default)]
pub struct NumberPattern<'a> {
    /// The `#`, `0` and `,` before the point.
    pub whole: &'a str,
    /// The `0` and `#` after the point, if it has one.
    pub fraction: Option<&'a str>,
    /// Whether the exponent has a plus sign, and how many digits it has at least.
    exponent: Option<(bool, usize)>,
    /// A template of `dictum-formats`.
    template: String,
    multiplier: Option<&'static str>,
    pub has_currency: bool,
    has_bare_letters: bool,
    /// What follows the last suffix. It starts with a symbol of the digits, which ends a suffix unless it is quoted.
    pub rest: &'a str,
}

/// A character as text in a template.
pub(super) fn escaped(c: char) -> String {
    match c {
        ' ' => "_".to_owned(),
        '\\' | '#' | '¤' | '-' | '%' | '‰' | '_' | ';' => format!("\\{c}"),
        _ => c.to_string(),
    }
}

/// What `-` in a pattern stands for.
#[derive(Clone, Copy, PartialEq)]
pub enum Hyphen {
    /// That of the locale.
    MinusSign,
    Itself,
}

impl<'a> NumberPattern<'a> {
    pub fn parse(written: &'a str, hyphen: Hyphen) -> Option<Self> {
        let mut pattern = Self { rest: written, ..Self::default() };
        pattern.affix(hyphen)?;
        (pattern.whole, pattern.fraction, pattern.exponent) = pattern.digits()?;
        pattern.affix(hyphen)?;
        if pattern.eat(';') && !pattern.rest.is_empty() {
            pattern.template.push(';');
            pattern.affix(hyphen)?;
            // The digits are always the positive pattern's.
            pattern.digits()?;
            pattern.affix(hyphen)?;
        }
        let is_ordered = !pattern.fraction.unwrap_or_default().contains("#0");
        (is_ordered && (!pattern.whole.is_empty() || pattern.fraction.is_some())).then_some(pattern)
    }

    /// Whether it can only be meant as a pattern, and has one reading.
    pub(super) fn is_unambiguous(&self) -> bool {
        self.rest.is_empty() && !self.has_bare_letters && (self.exponent.is_none() || !self.whole.contains('#'))
    }

    fn eat(&mut self, c: char) -> bool {
        self.rest.strip_prefix(c).map(|rest| self.rest = rest).is_some()
    }

    fn take(&mut self, symbols: &str) -> &'a str {
        let taken;
        (taken, self.rest) = self.rest.split_at(self.rest.find(|c| !symbols.contains(c)).unwrap_or(self.rest.len()));
        taken
    }

    fn digits(&mut self) -> Option<Digits<'a>> {
        self.template.push('#');
        let whole = self.take("#0,");
        let fraction = self.eat('.').then(|| self.take("#0"));
        let exponent = self.eat('E').then(|| (self.eat('+'), self.take("0").len()));
        exponent.is_none_or(|(_, digits)| (1..=21).contains(&digits)).then_some((whole, fraction, exponent))
    }

    fn affix(&mut self, hyphen: Hyphen) -> Option<()> {
        let mut is_quoted = false;
        while let Some(c) = self.rest.chars().next().filter(|c| is_quoted || !"#0,.;".contains(*c)) {
            self.eat(c);
            match c {
                '\'' if self.eat('\'') => self.template.push(c),
                '\'' => is_quoted = !is_quoted,
                _ if is_quoted => self.template += &escaped(c),
                '%' | '‰' => {
                    let factor = if c == '%' { "100" } else { "1000" };
                    (*self.multiplier.get_or_insert(factor) == factor).then(|| self.template.push(c))?;
                }
                '¤' => {
                    self.has_currency = true;
                    self.template.push(c);
                }
                '-' if hyphen == Hyphen::MinusSign => self.template.push(c),
                _ => {
                    self.has_bare_letters |= c.is_ascii_alphabetic() || c == '@';
                    self.template += &escaped(c);
                }
            }
        }
        Some(())
    }
}

type Digits<'a> = (&'a str, Option<&'a str>, Option<(bool, usize)>);

impl NumberStyle {
    pub fn pattern(&mut self, pattern: &NumberPattern<'_>) -> Result<(), Problem> {
        let NumberPattern { whole, fraction, .. } = *pattern;
        let (digits, zeros) = (fraction.unwrap_or_default(), whole.matches('0').count());
        self.set("minimumFractionDigits", &digits.matches('0').count().to_string())?;
        self.set("maximumFractionDigits", &digits.len().to_string())?;
        // `#.00` leaves out the zero before the point, but `#.##` does not.
        let least = zeros.max((!whole.is_empty() && !digits.contains('0')).into());
        self.literal(NumberOption::IntegerWidth, &format!("{least},"))?;
        if fraction == Some("") {
            self.literal(NumberOption::DecimalPoint, "")?;
        }
        let mut sizes = whole.split(',').skip(1).map(|group| group.len().min(99)).collect::<Vec<_>>().into_iter().rev();
        let primary = sizes.next();
        self.set("useGrouping", if primary.is_some() { "always" } else { "never" })?;
        if let Some(primary) = primary {
            let secondary = sizes.next().filter(|size| *size > 0).unwrap_or(primary);
            self.literal(NumberOption::GroupSizes, &format!("{primary},{secondary}"))?;
        }
        if let Some((has_plus, digits)) = pattern.exponent {
            let most = zeros + whole.matches('#').count();
            let (step, sign) = (if most > least { most } else { 1 }, if has_plus { "always" } else { "auto" });
            self.notation = Notation::Scientific(Exponent { step: step.min(99), whole: least, digits, sign });
        }
        if let Some(factor) = pattern.multiplier {
            self.literal(NumberOption::Scale, factor)?;
        }
        match pattern.template.as_str() {
            // The runtime writes these alone, so they need no feature.
            "#" if !self.currency => {}
            "#%" if !self.currency => self.literal(NumberOption::Percent, "after")?,
            template => self.template = Some(template.to_owned()),
        }
        Ok(())
    }
}
