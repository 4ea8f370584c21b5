//! What ICU4X has of money. Its formatter takes no options for digits or notation, so this reads its data.

use dictum_runtime::__private::{PlusOrMinus, Request, listed};
use icu_experimental::dimension::currency::CurrencyType;
use icu_experimental::dimension::provider::currency::essentials::CurrencyEssentialsV1;
use icu_experimental::dimension::provider::currency::extended::CurrencyExtendedDataV1;
use icu_experimental::dimension::provider::currency::fractions::CurrencyFractionsV1;
use icu_experimental::dimension::provider::currency::no_currency::CurrencyPatternsNoCurrencyV1;
use icu_experimental::dimension::provider::currency::patterns::CurrencyPatternsDataV1;
use icu_experimental::dimension::provider::currency::symbols::{CurrencyDecimalSymbolsV1, CurrencySymbolsV1};
use icu_experimental::provider::Baked;
use icu_locale_core::{Locale, locale};
use icu_provider::prelude::*;
use writeable::Writeable;

use super::{Code, Currency, InWords, Style};
use crate::cache::setting;
use crate::compact::{Compact, Words};
use crate::layout::Layout;
use crate::locale::chain;
use crate::marks::Marks;
use crate::plural::Plurals;
use crate::template::{Template, unescape};

/// The languages in whose likeliest region, by CLDR 48, money has no fraction digits.
const WHOLE_MONEY: &str = "bm fa hu id is ja ko lo mg my nyn ps sq sr ur vi";

fn load<M: DataMarker>(locale: &Locale, attributes: &str) -> Option<DataPayload<M>>
where
    Baked: DataProvider<M>,
{
    crate::locale::load(locale, attributes).map(|response| response.payload)
}

/// Gives money the separators and groups that CLDR 48 has for it in a few locales.
fn adjust(marks: &mut Marks, locale: &Locale, is_accounting: bool) {
    let chain: Vec<_> = chain(locale).iter().map(ToString::to_string).collect();
    let is = |tags| chain.iter().any(|tag| listed(tags, tag));
    if is("de-AT") {
        marks.set_group(".");
    } else if is("fr-CH") {
        marks.set_decimal(".");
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

impl Style {
    pub fn load(locale: &Locale, request: &Request<'_>, currency: &Currency) -> Option<Self> {
        let display = setting(request, "display");
        let is_verbatim = matches!(display, "given" | "simple");
        let is_accounting = setting(request, "sign") == "accounting" && display != "name";
        let has_symbol = display != "name" && (is_verbatim || !currency.is_hidden());
        let compact =
            Words::of(request).and_then(|words| Compact::new(locale, if has_symbol { Words::Money } else { words }));
        let mut layout = Layout::new(locale, request, compact)?;
        if display != "name" && setting(request, "pattern").is_empty() {
            layout.template = template(locale, &layout.marks, has_symbol, is_accounting)?;
        }
        if !is_verbatim {
            adjust(&mut layout.marks, locale, is_accounting);
        }
        let in_words = match display {
            "name" => Some(InWords {
                patterns: load::<CurrencyPatternsDataV1>(locale, "")?.get().elements.clone().into_owned(),
                rules: Plurals::new(locale)?,
            }),
            _ => None,
        };
        Some(Self { layout, is_verbatim, small_is_exact: setting(request, "small") == "exact", in_words })
    }
}

impl Currency {
    pub fn load(locale: &Locale, request: &Request<'_>, code: Code) -> Option<Self> {
        let (code, display) = (code.as_str(), setting(request, "display"));
        let lookup = |locale, suffix| {
            load::<CurrencySymbolsV1>(locale, &[code, suffix].concat()).map(|symbol| symbol.get().as_str().to_owned())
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
        let digits = match setting(request, "cents") {
            "" => {
                let fractions = DataProvider::<CurrencyFractionsV1>::load(&Baked, Default::default()).ok()?.payload;
                fractions.get().resolve(CurrencyType::try_from_str(&code.to_ascii_lowercase()).ok()?).digits
            }
            "local" if listed(WHOLE_MONEY, locale.id.language.as_str()) => 0,
            "local" => 2,
            digits => digits.parse().ok()?,
        };
        let separators = load::<CurrencyDecimalSymbolsV1>(locale, code)
            .map(|own| (own.get().decimal_separator().to_owned(), own.get().grouping_separator().to_owned()));
        let name = if display == "name" { load::<CurrencyExtendedDataV1>(locale, code) } else { None };
        Some(Self { symbol, digits, separators, name: name.map(|name| name.get().elements.clone().into_owned()) })
    }
}
