use std::fmt::Write;

use dictum_runtime::__private::{Fault, NumberOption, Request};
use icu_decimal::{CompactDecimalFormatter, DecimalFormatter};
use icu_experimental::dimension::currency::CurrencyType;
use icu_experimental::dimension::currency::formatter::CurrencyFormatter;
use icu_experimental::dimension::currency::options::CurrencyUsage;
use icu_experimental::dimension::provider::currency::fractions::CurrencyFractionsV1;
use icu_locale_core::Locale;
use icu_provider::DataProvider;
use writeable::Writeable;

use crate::cache::{Cache, setting};
use crate::number::{rounded, with_finite};

enum Money {
    /// With how many fraction digits the currency has.
    Exact(Box<CurrencyFormatter<DecimalFormatter>>, u8),
    Compact(Box<CurrencyFormatter<CompactDecimalFormatter>>),
}

fn build(locale: &Locale, request: &Request<'_>) -> Option<Money> {
    let code =
        CurrencyType::try_from_utf8(&request.number?.currency?.map(|letter| letter.to_ascii_lowercase())).ok()?;
    let usage =
        if setting(request, "sign") == "accounting" { CurrencyUsage::Accounting } else { CurrencyUsage::Standard };
    let (locale, options) = (locale.into(), usage.into());
    let compact = match (setting(request, "compact"), setting(request, "display")) {
        ("", display) => {
            let formatter = match display {
                "narrowSymbol" => CurrencyFormatter::try_new_symbol_narrow(locale, code, options),
                "code" => CurrencyFormatter::try_new_code(locale, code, options),
                "name" => CurrencyFormatter::try_new_name(locale, code),
                "never" => CurrencyFormatter::try_new_no_currency(locale, code, options),
                _ => CurrencyFormatter::try_new_symbol(locale, code, options),
            };
            let fractions =
                DataProvider::<CurrencyFractionsV1>::load(&icu_experimental::provider::Baked, Default::default())
                    .ok()?;
            return Some(Money::Exact(Box::new(formatter.ok()?), fractions.payload.get().resolve(code).digits));
        }
        (_, "narrowSymbol") => CurrencyFormatter::try_new_compact_symbol_narrow(locale, code, options),
        (_, "code") => CurrencyFormatter::try_new_compact_code(locale, code, options),
        ("long", "name") => CurrencyFormatter::try_new_compact_long_name(locale, code),
        (_, "name") => CurrencyFormatter::try_new_compact_name(locale, code),
        _ => CurrencyFormatter::try_new_compact_symbol(locale, code, options),
    };
    compact.ok().map(|formatter| Money::Compact(Box::new(formatter)))
}

/// Money, in the currency that the number names.
pub fn write(request: &Request<'_>, out: &mut dyn Write) -> Result<(), Fault> {
    static CACHE: Cache<Money> = Cache::new();
    let money = CACHE.get(request, build)?;
    with_finite(request, out, |mut number, out| {
        let (formatter, digits) = match money {
            Money::Exact(formatter, digits) => (formatter, *digits),
            Money::Compact(formatter) => {
                return Ok(formatter.format_fixed_decimal(&rounded(&number).ok_or(Fault::Mistyped)?).write_to(out)?);
            }
        };
        let is_usual = number.has_usual_layout();
        number.default_fraction_digits(digits.into());
        let amount = rounded(&number).ok_or(Fault::Mistyped)?;
        if is_usual {
            return Ok(formatter.format_fixed_decimal(&amount).write_to(out)?);
        }
        // ICU4X always shows a currency's own digits, so others are put between its sign and symbol.
        let text = formatter.format_fixed_decimal(&amount).to_string();
        let is_digit =
            |c: char| c.is_ascii_digit() || request.language.symbols.digits.is_some_and(|digits| digits.contains(&c));
        number.set(NumberOption::SignDisplay, "never");
        out.write_str(text.split(is_digit).next().unwrap_or_default())?;
        number.write(request.language.symbols, out)?;
        Ok(out.write_str(text.rsplit(is_digit).next().unwrap_or_default())?)
    })
}
