//! Which count each plural form is for: by the library's one rule, or by the `plural_order` option.

use dictum_runtime::__private::Category;

use crate::base::{Code, Diagnostic, Result, Span, Value, sort};
use crate::format::Builder;
use crate::locale::{Locale, PluralKind, Tag};
use crate::message::{Key, category_name};

pub const OPTION: &str = "plural_order";

/// The library's rule has no use for more.
pub const USUAL_FORMS: usize = 3;

enum Order {
    /// The locale's categories, with or without those that only fractions or millions reach.
    Cldr,
    Listed(Vec<Key>),
}

/// Each for one locale and its children, or for all.
#[derive(Default)]
pub struct Orders(Vec<(Option<Tag>, Order)>);

impl Orders {
    pub fn read(name: &str, value: &Value) -> Result<Self> {
        let mut orders = Vec::new();
        let mut add = |tag: Option<Tag>, value: &Value| {
            for (text, span) in value.texts(name)? {
                orders.push((tag.clone(), Order::read(&text, span)?));
            }
            Result::<()>::Ok(())
        };
        if !value.is_map() {
            add(None, value)?;
        }
        for entry in value.entries() {
            add(Some(Tag::read(&entry.key, entry.span)?), &entry.value)?;
        }
        Ok(Self(orders))
    }

    /// Every order that a locale's forms may have, with those that the option gives most directly first.
    pub fn of(&self, locale: &Locale) -> Vec<Vec<Key>> {
        let applies = |tag: &Option<Tag>| tag.as_ref().is_none_or(|tag| covers(tag, locale));
        let mut own: Vec<_> = self.0.iter().filter(|(tag, _)| applies(tag)).collect();
        sort::by_key(&mut own, |(tag, _)| tag.as_ref() != Some(&locale.tag));
        own.into_iter().flat_map(|(_, order)| order.keys(locale)).collect()
    }
}

fn covers(tag: &Tag, locale: &Locale) -> bool {
    *tag == locale.tag || tag.as_str() == locale.tag.language()
}

/// Reports each entry of the option that no locale takes.
pub fn check_locales(Builder { session, locales, .. }: &mut Builder<'_>) {
    let Some(option) = session.options.format_option(OPTION).cloned() else { return };
    for entry in option.entries() {
        if Tag::parse(&entry.key).is_some_and(|tag| (0..locales.count()).all(|id| !covers(&tag, &locales[id]))) {
            let problem = format!("`{OPTION}` has an order for `{}`, which has no catalogue here", entry.key);
            let fix = "correct the locale, or add its catalogue";
            session.report(Diagnostic::advice(Code::IgnoredOption, problem).at(entry.span).fix(fix));
        }
    }
}

impl Order {
    fn read(text: &str, span: Span) -> Result<Self> {
        if text == "cldr" {
            return Ok(Self::Cldr);
        }
        let mut keys = Vec::new();
        for word in text.split('|').map(str::trim) {
            let problem = match Key::category(word).or_else(|| word.parse::<u32>().ok().map(Key::exact)) {
                Some(key) if keys.contains(&key) => format!("`{word}` is twice in this order"),
                Some(key) => {
                    keys.push(key);
                    continue;
                }
                None => format!("`{word}` is neither a plural category nor a whole number"),
            };
            let fix = "write `\"cldr\"`, or what each form is for, as in `\"0 | one | few | many\"`";
            return Diagnostic::error(Code::InvalidSetting, problem).at(span).fix(fix).into();
        }
        Ok(Self::Listed(keys))
    }

    fn keys(&self, locale: &Locale) -> Vec<Vec<Key>> {
        if let Self::Listed(keys) = self {
            return vec![keys.clone()];
        }
        let (needed, counts) =
            (locale.needed_categories(PluralKind::Cardinal), locale.everyday_counts(PluralKind::Cardinal));
        let all = |test: &dyn Fn(&Category) -> bool| {
            locale.rules().set(PluralKind::Cardinal).categories().filter(test).map(Key::of).collect()
        };
        let mut orders: Vec<Vec<_>> =
            vec![all(&|it| needed.contains(it)), all(&|it| counts.iter().any(|(_, own)| own == it))];
        // Three Spanish or French forms are for 0, 1 and the rest far more often than one of them is for millions.
        orders.extend(Some(all(&|_| true)).filter(|keys| keys.len() > USUAL_FORMS));
        orders
    }
}

/// What so many forms are likeliest to be for, as the option writes it.
pub fn likely_order(forms: usize, locale: &Locale) -> String {
    let counts = locale.everyday_counts(PluralKind::Cardinal);
    let all = || locale.rules().set(PluralKind::Cardinal).categories();
    let everyday = all().filter(|it| counts.iter().any(|(_, own)| own == it)).collect();
    for categories in [everyday, all().collect::<Vec<_>>()] {
        let order = categories.iter().map(|it| category_name(*it)).collect::<Vec<_>>().join(" | ");
        match forms.checked_sub(categories.len()) {
            Some(0) => return order,
            Some(1) if forms > 2 => return format!("0 | {order}"),
            _ => {}
        }
    }
    let first = usize::from(forms == 2);
    (first..first + forms - 1).map(|count| format!("{count} | ")).collect::<String>() + "other"
}

/// The library's rule: two forms are for 1 and the rest, and more for 0, 1 and the rest, whatever the count's sign.
pub fn usual(forms: usize) -> Vec<Key> {
    // One test on the magnitude, whose bounds count in halves.
    let one = Key::Ranges("\u{1}\0\u{2}\u{2}".to_owned());
    if forms == 2 { vec![one, Key::Any] } else { vec![Key::exact(0), one, Key::Any] }
}

/// Intlayer's rule for more than two forms: each is for its index, and the last for the rest.
pub fn counted(forms: usize) -> Vec<Key> {
    (0..forms - 1).map(Key::exact).chain([Key::Any]).collect()
}

/// The form that a whole count takes.
pub fn form_for(count: u64, keys: &[Key], locale: &Locale) -> usize {
    let category = Key::of(locale.rules().set(PluralKind::Cardinal).category_of(count));
    let is_exact = |key: &Key| *key == Key::exact(count) || (count == 1 && matches!(key, Key::Ranges(_)));
    let by = |wanted: &Key| keys.iter().position(|key| key == wanted);
    keys.iter().position(is_exact).or_else(|| by(&category)).or_else(|| by(&Key::Any)).unwrap_or(keys.len() - 1)
}

/// A count that takes a form. It is the greatest of a few, as a form that also serves 21 must show its count.
#[cfg(feature = "write")]
pub fn sample(form: usize, keys: &[Key], locale: &Locale) -> u64 {
    let counts = locale.everyday_counts(PluralKind::Cardinal).iter().map(|(count, _)| *count);
    counts.filter(|count| form_for(*count, keys, locale) == form).max().unwrap_or(5)
}
