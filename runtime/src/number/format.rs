//! The options of a number, and how they round it. Names and defaults follow ECMA-402, as MessageFormat 2 does.

use core::cmp::Ordering;

use super::decimal::{Decimal, DecimalForm, power_of_ten};
use super::{NumberOption, Operands, Rounded, evaluate_formula};

#[derive(Clone, Copy, PartialEq)]
enum SignDisplay {
    Auto,
    Always,
    ExceptZero,
    Negative,
    Never,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Grouping {
    Auto,
    Always,
    Min2,
    Never,
}

/// Where the percent sign stands.
#[derive(Clone, Copy)]
pub(super) enum PercentSign {
    Absent,
    /// Where the locale puts it.
    Usual,
    /// Straight after the digits, as in the pattern `0%`.
    After,
}

/// Where a value goes when it is rounded, or when it lies halfway.
#[derive(Clone, Copy)]
enum Toward {
    Ceil,
    Floor,
    Expand,
    Trunc,
    Even,
}

/// Which limit wins when both fraction digits and significant digits have one.
#[derive(Clone, Copy, PartialEq)]
enum Priority {
    /// That of significant digits.
    Auto,
    MorePrecision,
    LessPrecision,
}

/// How many digits show, as far as options have said.
#[derive(Clone, Copy, Default)]
struct DigitRange {
    least: Option<i32>,
    most: Option<i32>,
}

impl DigitRange {
    fn is_set(self) -> bool {
        self.least.is_some() || self.most.is_some()
    }
}

/// A sign that shows with a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PlusOrMinus {
    /// The locale's minus sign.
    Minus,
    /// The locale's plus sign.
    Plus,
}

/// A number and how to show it.
#[derive(Clone, Copy)]
pub struct NumberFormat {
    /// The number after offsets and scaling, before rounding.
    pub value: Decimal,
    /// The ISO 4217 code, for the currency formatter.
    pub currency: Option<[u8; 3]>,
    pub(super) min_integer: i32,
    pub(super) max_integer: Option<u8>,
    fraction: DigitRange,
    significant: DigitRange,
    sign: SignDisplay,
    pub(super) grouping: Option<Grouping>,
    /// The size of the rightmost group and of the others, in place of the locale's.
    pub(super) group_sizes: Option<[u8; 2]>,
    pub(super) always_point: bool,
    toward: Toward,
    /// Whether `toward` decides only ties, and other values go to the nearest.
    nearest: bool,
    priority: Priority,
    increment: u16,
    strip_if_integer: bool,
    pub(super) percent: PercentSign,
}

impl NumberFormat {
    /// Grouped digits, with at most three in the fraction.
    pub fn new(value: Decimal) -> Self {
        Self {
            value,
            currency: None,
            min_integer: 1,
            max_integer: None,
            fraction: DigitRange::default(),
            significant: DigitRange::default(),
            sign: SignDisplay::Auto,
            grouping: None,
            group_sizes: None,
            always_point: false,
            toward: Toward::Expand,
            nearest: true,
            priority: Priority::Auto,
            increment: 1,
            strip_if_integer: false,
            percent: PercentSign::Absent,
        }
    }

    /// Applies an option. Gives `None`, and changes nothing, if `text` is no value for it.
    pub fn set(&mut self, option: NumberOption, text: &str) -> Option<()> {
        fn word<T: Copy>(text: &str, words: &[(&str, T)]) -> Option<T> {
            words.iter().find(|(word, _)| *word == text).map(|(_, value)| *value)
        }
        let size = |least, most| text.parse::<i32>().ok().filter(|size| (least..=most).contains(size));
        let number = || text.parse::<Decimal>().ok().map(Decimal::trimmed);
        let pair = || text.split_once(',').map(|(first, second)| (first.parse::<u8>().ok(), second.parse::<u8>().ok()));
        match option {
            NumberOption::MinimumIntegerDigits => self.min_integer = size(1, 21)?,
            NumberOption::MinimumFractionDigits => self.fraction.least = Some(size(0, 100)?),
            NumberOption::MaximumFractionDigits => self.fraction.most = Some(size(0, 100)?),
            NumberOption::MinimumSignificantDigits => self.significant.least = Some(size(1, 21)?),
            NumberOption::MaximumSignificantDigits => self.significant.most = Some(size(1, 21)?),
            NumberOption::RoundingIncrement => self.increment = size(1, 5000)? as u16,
            NumberOption::SignDisplay => {
                use SignDisplay::*;
                let signs = [
                    ("auto", Auto),
                    ("always", Always),
                    ("exceptZero", ExceptZero),
                    ("negative", Negative),
                    ("never", Never),
                ];
                self.sign = word(text, &signs)?;
            }
            NumberOption::UseGrouping => {
                use Grouping::*;
                let ways = [
                    ("auto", Auto),
                    ("always", Always),
                    ("true", Always),
                    ("min2", Min2),
                    ("never", Never),
                    ("false", Never),
                ];
                self.grouping = Some(word(text, &ways)?);
            }
            NumberOption::RoundingMode => {
                use Toward::*;
                let nearest = [
                    ("halfCeil", Ceil),
                    ("halfFloor", Floor),
                    ("halfExpand", Expand),
                    ("halfTrunc", Trunc),
                    ("halfEven", Even),
                ];
                let directed = [("ceil", Ceil), ("floor", Floor), ("expand", Expand), ("trunc", Trunc)];
                self.toward = word(text, &nearest).or(word(text, &directed))?;
                self.nearest = text.starts_with("half");
            }
            NumberOption::RoundingPriority => {
                use Priority::*;
                self.priority =
                    word(text, &[("auto", Auto), ("morePrecision", MorePrecision), ("lessPrecision", LessPrecision)])?;
            }
            NumberOption::TrailingZeroDisplay => {
                self.strip_if_integer = word(text, &[("auto", false), ("stripIfInteger", true)])?
            }
            NumberOption::Add => self.value = self.value.plus(number()?),
            NumberOption::Subtract => {
                self.value = self.value.plus(number().map(|n| Decimal { negative: !n.negative, ..n })?)
            }
            NumberOption::Scale => self.value = self.value.times(number()?).trimmed(),
            NumberOption::Integer => self.value = self.round_at(0, 1).trimmed(),
            NumberOption::Percent => {
                self.percent = word(text, &[("after", PercentSign::After)]).unwrap_or(PercentSign::Usual)
            }
            NumberOption::IntegerWidth => {
                let (least, most) = pair()?;
                (self.min_integer, self.max_integer) = (least?.into(), most);
            }
            NumberOption::GroupSizes => {
                let (primary, secondary) = pair()?;
                self.group_sizes = Some([primary?, secondary?]);
            }
            NumberOption::DecimalPoint => self.always_point = true,
            NumberOption::Formula => {
                if let Some(count) = self.value.as_count() {
                    self.value = Decimal::unsigned(evaluate_formula(text, count)?.into());
                }
            }
            // Text has these too, so their formatter reads them itself.
            NumberOption::Width | NumberOption::Precision => _ = text.parse::<i32>().ok()?,
            NumberOption::Currency => {
                let code: [u8; 3] = text.as_bytes().try_into().ok()?;
                self.currency = Some(code.iter().all(u8::is_ascii_alphabetic).then_some(code)?);
            }
        }
        Some(())
    }

    /// Whether an option fixed how many digits show.
    pub fn has_precision(&self) -> bool {
        self.fraction.is_set() || self.significant.is_set() || self.priority != Priority::Auto
    }

    /// Shows every fraction digit, where the options do not say otherwise.
    pub(crate) fn unrounded(mut self) -> Self {
        let all = (-self.value.exponent).max(self.fraction.least.unwrap_or(0));
        self.fraction.most = self.fraction.most.or((self.increment == 1).then_some(all));
        self
    }

    /// Rounds and groups as a compact number does, where the options do not say otherwise: to two significant digits,
    /// but with every digit before the point.
    pub fn default_to_compact(&mut self) {
        self.grouping = self.grouping.filter(|grouping| *grouping != Grouping::Auto).or(Some(Grouping::Min2));
        if !self.has_precision() {
            (self.fraction.most, self.significant.most, self.priority) = (Some(0), Some(2), Priority::MorePrecision);
        }
    }

    /// The same format for the number divided by 10^`exponent`.
    #[must_use]
    pub fn significand(self, exponent: i32) -> Self {
        Self { value: Decimal { exponent: self.value.exponent - exponent, ..self.value }.trimmed(), ..self }
    }

    /// Shows exactly so many fraction digits, where the options do not say otherwise.
    pub fn default_fraction_digits(&mut self, digits: i32) {
        let DigitRange { least, most } = self.fraction;
        self.fraction = DigitRange {
            least: least.or(Some(digits.min(most.unwrap_or(digits)))),
            most: most.or(Some(digits.max(least.unwrap_or(digits)))),
        };
    }

    /// Rounds to a multiple of `increment` × 10^`magnitude`.
    fn round_at(&self, magnitude: i32, increment: u16) -> Decimal {
        let (value, increment) = (self.value, u128::from(increment));
        let power = power_of_ten((magnitude - value.exponent).unsigned_abs());
        let (digits, step) = if magnitude > value.exponent {
            (Some(value.digits), power.and_then(|power| power.checked_mul(increment)))
        } else {
            (power.and_then(|power| value.digits.checked_mul(power)), Some(increment))
        };
        let Some(digits) = digits.filter(|_| value.is_finite()) else { return value };
        // A step too large to hold is far larger than the value.
        let (whole, rest) = step.map_or((0, digits), |step| (digits / step, digits % step));
        let directed = match self.toward {
            Toward::Ceil => !value.negative,
            Toward::Floor => value.negative,
            Toward::Expand => true,
            Toward::Trunc => false,
            Toward::Even => whole % 2 == 1,
        };
        let away = match step.map_or(Ordering::Less, |step| rest.cmp(&(step - rest))) {
            _ if rest == 0 => false,
            Ordering::Less if self.nearest => false,
            Ordering::Greater if self.nearest => true,
            _ => directed,
        };
        Decimal { digits: (whole + u128::from(away)).saturating_mul(increment), exponent: magnitude, ..value }
    }

    /// Rounds the number as the options say.
    pub fn rounded(&self) -> Rounded {
        let written = (self.value.form == DecimalForm::Written).then_some((-self.value.exponent).max(0));
        // An increment counts in the last digit that must show.
        let usual = if self.increment == 1 { written.unwrap_or(3) } else { 0 };
        let most = self.fraction.most.unwrap_or(usual.max(self.fraction.least.unwrap_or(0)));
        let least = self.fraction.least.or(written).unwrap_or(0).min(most);
        let last_significant = || self.value.magnitude() + 1 - self.significant.most.unwrap_or(21);
        let significant = || self.round_at(last_significant(), 1).trimmed();
        // Rounding may carry, and then the last significant digit stands one place higher.
        let is_finer = || significant().magnitude() + 1 - self.significant.most.unwrap_or(21) <= -most;
        let by_significance = match self.priority {
            Priority::Auto => self.significant.is_set(),
            Priority::MorePrecision => is_finer(),
            Priority::LessPrecision => !is_finer(),
        };
        let (number, least) = if by_significance {
            let number = significant();
            (number, self.significant.least.unwrap_or(1) - 1 - number.magnitude())
        } else if self.increment == 1 && -self.value.exponent <= most {
            (self.value.trimmed(), least)
        } else {
            (self.round_at(-most, self.increment).trimmed(), least)
        };
        let needed = (-number.exponent).max(0);
        let fraction_digits = if self.strip_if_integer && needed == 0 { 0 } else { needed.max(least) };
        Rounded { value: number, fraction_digits }
    }

    /// What plural rules see: the number as it shows.
    pub fn operands(&self) -> Option<Operands> {
        self.rounded().operands()
    }

    /// The sign that shows, if any does.
    pub fn sign(&self, rounded: Decimal) -> Option<PlusOrMinus> {
        let zero = rounded.digits == 0 && rounded.form != DecimalForm::Infinite;
        match self.sign {
            SignDisplay::Never => None,
            SignDisplay::ExceptZero | SignDisplay::Negative if zero => None,
            SignDisplay::Always | SignDisplay::ExceptZero => {
                Some(if rounded.negative { PlusOrMinus::Minus } else { PlusOrMinus::Plus })
            }
            SignDisplay::Auto | SignDisplay::Negative => rounded.negative.then_some(PlusOrMinus::Minus),
        }
    }
}
