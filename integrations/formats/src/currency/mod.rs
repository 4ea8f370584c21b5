//! Money.

mod load;

use std::fmt::Write;

use dictum_runtime::__private::{Fault, NumberFormat, NumberOption, Request};
use icu_locale_core::Locale;
use icu_pattern::DoublePlaceholderPattern;
use writeable::Writeable;

use crate::bake::{Bake, Built, Reader, add_entry, bake};
use crate::cache::Cache;
use crate::layout::{Figure, Layout};
use crate::list::Shown;
use crate::plural::{Inflected, Plurals};
use crate::template::{Spacing, Symbol};

/// The codes that ICU4X has any data of, since it cannot list them.
const KNOWN: &str = include_str!("../../data/currencies.txt");

/// Three capitals.
#[derive(Clone, Copy)]
struct Code([u8; 3]);

impl Code {
    /// Stands for every code that is not [`KNOWN`].
    const OTHER: Self = Self(*b"ZZZ");

    fn of(request: &Request<'_>) -> Option<Self> {
        Some(Self(request.number?.currency?.map(|letter| letter.to_ascii_uppercase())))
    }

    fn as_str(&self) -> &str {
        str::from_utf8(&self.0).unwrap_or_default()
    }
}

/// What a locale and a style make of money in any currency that shows, or in any that is hidden.
struct Style {
    layout: Layout,
    /// Whether the symbol stands in its pattern just as it is, without a space to keep it from the digits.
    is_verbatim: bool,
    /// Whether an amount below 100 shows in full, though the notation is compact.
    small_is_exact: bool,
    in_words: Option<InWords>,
}

/// How an amount is joined to its currency's name.
struct InWords {
    patterns: Inflected<DoublePlaceholderPattern>,
    rules: Plurals,
}

/// What a locale and a style make of one currency.
struct Currency {
    /// `None` if it shows as its code.
    symbol: Option<String>,
    /// How many fraction digits it has.
    digits: u8,
    /// The decimal and the grouping separator, if it has its own.
    separators: Option<(String, String)>,
    name: Option<Inflected<str>>,
}

bake!(struct Style { layout, is_verbatim, small_is_exact, in_words });
bake!(struct InWords { patterns, rules });
bake!(struct Currency { symbol, digits, separators, name });

impl Currency {
    /// A style can hide it, and so can a locale whose decimal separator is the currency's sign.
    fn is_hidden(&self) -> bool {
        self.symbol.as_ref().is_some_and(String::is_empty)
    }
}

struct Money {
    style: Style,
    symbol: String,
    spacing: Spacing,
    digits: u8,
    name: Option<Inflected<str>>,
}

impl Money {
    fn new(mut style: Style, currency: Currency, code: Code) -> Self {
        let Currency { symbol, digits, separators, name } = currency;
        let symbol = symbol.unwrap_or_else(|| code.as_str().to_owned());
        let spacing = if style.is_verbatim { Spacing::default() } else { Spacing::of(&symbol) };
        if let Some((decimal, group)) = separators.filter(|_| !style.is_verbatim) {
            style.layout.marks.set_decimal(&decimal);
            style.layout.marks.set_group(&group);
        }
        Self { style, symbol, spacing, digits, name }
    }

    fn figure(&self, mut number: NumberFormat) -> Figure<'_> {
        let Style { layout, small_is_exact, .. } = &self.style;
        if !layout.is_compact() {
            number.default_fraction_digits(self.digits.into());
        } else if *small_is_exact {
            let mut exact = NumberFormat::new(number.value);
            exact.set(NumberOption::UseGrouping, "never");
            exact.default_fraction_digits(self.digits.into());
            if exact.rounded().value.magnitude() < 2 {
                return layout.in_full(exact);
            }
        } else if number.has_precision() {
            number.default_fraction_digits(self.digits.into());
        }
        layout.figure(number)
    }
}

impl Built for Money {
    fn write(&self, request: &Request<'_>, out: &mut dyn Write) -> Result<(), Fault> {
        let figure = self.figure(request.number.ok_or(Fault::Mistyped)?);
        let Some(InWords { patterns, rules }) = &self.style.in_words else {
            return Ok(figure.write(Symbol::new(&self.symbol, self.spacing), out)?);
        };
        let operands = figure.operands();
        let name = self.name.as_ref().map_or(self.symbol.as_str(), |forms| rules.form(forms, operands));
        Ok(rules.form(patterns, operands).interpolate((Shown(&figure), name)).write_to(out)?)
    }
}

/// Money, in the currency that the number names.
pub fn write(request: &Request<'_>, out: &mut dyn Write) -> Result<(), Fault> {
    static CACHE: Cache<Money> = Cache::new();
    let build = |locale: &Locale, request: &Request<'_>| {
        let code = Code::of(request)?;
        let currency = Currency::load(locale, request, code)?;
        Some(Money::new(Style::load(locale, request, &currency)?, currency, code))
    };
    CACHE.get(request, build)?.write(request, out)
}

/// What is made of an unknown currency, and then of each of the requests' currencies that differs from that. A currency
/// is followed by its style, unless that is the unknown one's.
pub fn bake(locale: &Locale, requests: &[Request<'_>]) -> Option<Vec<u8>> {
    let request = requests.first()?;
    let known =
        || KNOWN.split_ascii_whitespace().filter_map(|code| code.as_bytes().try_into().ok().map(Code)).collect();
    let codes: Vec<_> = requests.iter().map(Code::of).collect::<Option<_>>().unwrap_or_else(known);
    let other = Currency::load(locale, request, Code::OTHER)?;
    let (mut out, usual) = (Vec::new(), other.baked());
    [usual.clone(), Style::load(locale, request, &other)?.baked()].concat().as_slice().bake(&mut out);
    for code in codes {
        let currency = Currency::load(locale, request, code)?;
        let mut own = currency.baked();
        if currency.is_hidden() != other.is_hidden() {
            Style::load(locale, request, &currency)?.bake(&mut own);
        }
        if own != usual {
            add_entry(&mut out, &code.0, &own);
        }
    }
    Some(out)
}

/// Reads what `bake` wrote, for the request's currency.
pub fn read(mut input: Reader<'static>, request: &Request<'_>) -> Option<Box<dyn Built>> {
    let (code, mut usual) = (Code::of(request)?, Reader(input.read()?));
    let mut currency = usual.read()?;
    if let Some(mut own) = input.find(&code.0) {
        currency = own.read()?;
        usual = if own.0.is_empty() { usual } else { own };
    }
    Some(Box::new(Money::new(usual.read()?, currency, code)))
}
