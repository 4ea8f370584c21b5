//! Formatters by locale and style. Finding one takes no lock and allocates nothing.

use std::sync::OnceLock;

use dictum_runtime::__private::{Fault, Request, longest_valid};
use icu_locale_core::Locale;

const BUCKETS: usize = 64;

type Link<T> = OnceLock<Box<Entry<T>>>;

struct Entry<T> {
    tag: String,
    style: String,
    currency: Option<[u8; 3]>,
    /// `None` if ICU4X cannot build it.
    formatter: Option<T>,
    next: Link<T>,
}

pub struct Cache<T>([Link<T>; BUCKETS]);

impl<T> Cache<T> {
    pub const fn new() -> Self {
        Self([const { OnceLock::new() }; BUCKETS])
    }

    pub fn get(&self, request: &Request<'_>, build: fn(&Locale, &Request<'_>) -> Option<T>) -> Result<&T, Fault> {
        self.get_with(request, &|| build(&locale(request), request))
    }

    pub fn get_with(&self, request: &Request<'_>, build: &dyn Fn() -> Option<T>) -> Result<&T, Fault> {
        let (tag, style, currency) =
            (request.language.tag, request.style, request.number.and_then(|number| number.currency));
        let hash = hash(tag, style, currency.unwrap_or_default());
        let mut link = self.0.get(hash).ok_or(Fault::Mistyped)?;
        loop {
            let entry = link.get_or_init(|| {
                let formatter = build();
                Box::new(Entry { tag: tag.into(), style: style.into(), currency, formatter, next: OnceLock::new() })
            });
            if entry.currency == currency && entry.tag == tag && is_same(&entry.style, style) {
                return entry.formatter.as_ref().ok_or(Fault::Mistyped);
            }
            link = &entry.next;
        }
    }
}

/// Plain money has an empty style. An empty `String` points at no memory, where `memcmp` with AVX-512 takes 100 ns.
#[inline]
fn is_same(known: &str, wanted: &str) -> bool {
    if wanted.is_empty() { known.is_empty() } else { known == wanted }
}

/// Reads only the bytes in which keys differ most, as a loop over them all costs more than the collisions do.
#[inline]
fn hash(tag: &str, style: &str, [a, b, c]: [u8; 3]) -> usize {
    let [first, second] = tag.as_bytes().first_chunk().copied().unwrap_or_default();
    let last = |text: &str| text.as_bytes().last().copied().unwrap_or_default();
    let bytes = [first, second, last(tag), last(style), style.len() as u8, a, b, c];
    (u64::from_le_bytes(bytes).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (u64::BITS - BUCKETS.ilog2())) as usize
}

/// The request's locale, unless its style names another.
pub fn locale(request: &Request<'_>) -> Locale {
    let own = setting(request, "locale");
    longest_valid(if own.is_empty() { request.language.tag } else { own }).unwrap_or(Locale::UNKNOWN)
}

/// One setting of a style such as `unit=day width=long`, or empty if it has none.
pub fn setting<'a>(request: &Request<'a>, name: &str) -> &'a str {
    request.style.split(' ').find_map(|pair| pair.strip_prefix(name)?.strip_prefix('=')).unwrap_or_default()
}
