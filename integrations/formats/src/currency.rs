//! Money. ICU4X's formatter takes no options for digits or notation, so this reads its data.

use std::fmt::Write;

use dictum_runtime::__private::{Fault, NumberFormat, NumberOption, PlusOrMinus, Request, listed};
use icu_experimental::dimension::currency::CurrencyType;
use icu_experimental::dimension::provider::currency::essentials::CurrencyEssentialsV1;
use icu_experimental::dimension::provider::currency::extended::CurrencyExtendedDataV1;
use icu_experimental::dimension::provider::currency::fractions::CurrencyFractionsV1;
use icu_experimental::dimension::provider::currency::no_currency::CurrencyPatternsNoCurrencyV1;
use icu_experimental::dimension::provider::currency::patterns::CurrencyPatternsDataV1;
use icu_experimental::dimension::provider::currency::symbols::{CurrencyDecimalSymbolsV1, CurrencySymbolsV1};
use icu_experimental::provider::Baked;
use icu_locale_core::{Locale, locale};
use icu_plurals::PluralRules;
use icu_provider::prelude::*;
use writeable::Writeable;

use crate::cache::{Cache, setting};
use crate::compact::{Compact, Words};
use crate::layout::{Figure, Layout};
use crate::list::Shown;
use crate::locale::{chain, plural_rules};
use crate::marks::Marks;
use crate::template::{Symbol, Template, unescape};

/// The languages in whose likeliest region, by CLDR 48, money has no fraction digits.
const WHOLE_MONEY: &str = "bm fa hu id is ja ko lo mg my nyn ps sq sr ur vi";

struct Money {
    layout: Layout,
    symbol: String,
    /// Whether the symbol stands in its pattern just as it is, without a space to keep it from the digits.
    is_verbatim: bool,
    name: Option<Name>,
    /// How many fraction digits the currency has.
    digits: u8,
}

/// The currency in words.
struct Name {
    /// `None` if the locale has only its code.
    forms: Option<DataPayload<CurrencyExtendedDataV1>>,
    patterns: DataPayload<CurrencyPatternsDataV1>,
    rules: PluralRules,
}

fn load<M: DataMarker>(locale: &Locale, attributes: &str) -> Option<DataPayload<M>>
where
    Baked: DataProvider<M>,
{
    crate::locale::load(locale, attributes).map(|response| response.payload)
}

/// Gives money the separators and groups that are its own in a few locales. ICU4X has those of single currencies, and
/// the rest are from CLDR 48.
fn adjust(marks: &mut Marks, locale: &Locale, code: &str, is_accounting: bool) {
    let chain: Vec<_> = chain(locale).iter().map(ToString::to_string).collect();
    let is = |tags| chain.iter().any(|tag| listed(tags, tag));
    match load::<CurrencyDecimalSymbolsV1>(locale, code) {
        Some(own) => {
            marks.set_decimal(own.get().decimal_separator());
            marks.set_group(own.get().grouping_separator());
        }
        None if is("de-AT") => marks.set_group("."),
        None if is("fr-CH") => marks.set_decimal("."),
        None => {}
    }
    if is("ml mr or") || is_accounting && is("as brx en-IN kxv pa sa ta te") {
        marks.group_by_three();
    }
}

/// Where the locale puts a currency's symbol and the sign.
fn template(locale: &Locale, marks: &Marks, has_symbol: bool, is_accounting: bool) -> Option<Template> {
    macro_rules! written {
        ($pattern:expr) => {
            $pattern.interpolate(("#", "¤")).write_to_string().into_owned()
        };
    }
    let (positive, negative) = if has_symbol {
        let data = load::<CurrencyEssentialsV1>(locale, "")?;
        let (positive, negative) = match is_accounting {
            true => {
                (data.get().get_positive_accounting(false, false), data.get().get_negative_accounting(false, false))
            }
            false => (data.get().get_positive(false, false), data.get().get_negative(false, false)),
        };
        (written!(positive), negative.map(|pattern| written!(pattern)))
    } else {
        let data = load::<CurrencyPatternsNoCurrencyV1>(locale, "")?;
        let (positive, negative) = match is_accounting {
            true => (data.get().get_positive_accounting(), data.get().get_negative_accounting()),
            false => (data.get().get_positive(), data.get().get_negative()),
        };
        (written!(positive), negative.map(|pattern| written!(pattern)))
    };
    let negative =
        negative.map(|negative| format!(";{}", negative.replace(marks.sign(PlusOrMinus::Minus).bare(), "-")));
    Some(Template::parse(&(positive + &negative.unwrap_or_default())))
}

fn build(locale: &Locale, request: &Request<'_>) -> Option<Money> {
    let letters = request.number?.currency?;
    let currency = CurrencyType::try_from_utf8(&letters.map(|letter| letter.to_ascii_lowercase())).ok()?;
    let (code, display) = (currency.iso_code().to_string(), setting(request, "display"));
    let lookup = |locale, suffix| {
        load::<CurrencySymbolsV1>(locale, &format!("{code}{suffix}")).map(|symbol| symbol.get().as_str().to_owned())
    };
    let english = locale!("en");
    let symbol = match display {
        "given" => Some(unescape(setting(request, "symbol"))),
        "code" | "name" => None,
        "never" => Some(String::new()),
        "narrowSymbol" => lookup(locale, "n").or_else(|| lookup(locale, "")),
        "simple" => lookup(&english, "n").or_else(|| lookup(&english, "")),
        _ => lookup(locale, ""),
    };
    let symbol = symbol.unwrap_or_else(|| code.clone());
    let is_verbatim = matches!(display, "given" | "simple");
    let is_accounting = setting(request, "sign") == "accounting" && display != "name";
    let has_symbol = display != "name" && (is_verbatim || !symbol.is_empty());
    let compact =
        Words::of(request).and_then(|words| Compact::new(locale, if has_symbol { Words::Money } else { words }));
    let mut layout = Layout::new(locale, request, compact)?;
    if display != "name" && setting(request, "pattern").is_empty() {
        layout.template = template(locale, &layout.marks, has_symbol, is_accounting)?;
    }
    if !is_verbatim {
        adjust(&mut layout.marks, locale, &code, is_accounting);
    }
    let name = match display {
        "name" => Some(Name { forms: load(locale, &code), patterns: load(locale, "")?, rules: plural_rules(locale)? }),
        _ => None,
    };
    let digits = match setting(request, "cents") {
        "" => {
            DataProvider::<CurrencyFractionsV1>::load(&Baked, Default::default())
                .ok()?
                .payload
                .get()
                .resolve(currency)
                .digits
        }
        "local" if listed(WHOLE_MONEY, locale.id.language.as_str()) => 0,
        "local" => 2,
        digits => digits.parse().ok()?,
    };
    Some(Money { layout, symbol, is_verbatim, name, digits })
}

impl Money {
    fn figure(&self, mut number: NumberFormat, request: &Request<'_>) -> Figure<'_> {
        if !self.layout.is_compact() {
            number.default_fraction_digits(self.digits.into());
        } else if setting(request, "small") == "exact" {
            let mut exact = NumberFormat::new(number.value);
            exact.set(NumberOption::UseGrouping, "never");
            exact.default_fraction_digits(self.digits.into());
            if exact.rounded().value.magnitude() < 2 {
                return self.layout.in_full(exact);
            }
        } else if number.has_precision() {
            number.default_fraction_digits(self.digits.into());
        }
        self.layout.figure(number)
    }
}

/// Money, in the currency that the number names.
pub fn write(request: &Request<'_>, out: &mut dyn Write) -> Result<(), Fault> {
    static CACHE: Cache<Money> = Cache::new();
    let money = CACHE.get(request, build)?;
    let figure = money.figure(request.number.ok_or(Fault::Mistyped)?, request);
    let Some(Name { forms, patterns, rules }) = &money.name else {
        return Ok(figure.write(Symbol { text: &money.symbol, is_spaced: !money.is_verbatim }, out)?);
    };
    let operands = figure.operands();
    let name = forms.as_ref().map_or(money.symbol.as_str(), |forms| forms.get().get(operands, rules));
    Ok(patterns.get().get(operands, rules).interpolate((Shown(&figure), name)).write_to(out)?)
}
