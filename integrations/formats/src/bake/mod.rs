//! Formatters that are built while a program compiles.
//!
//! Building a formatter takes the data of every locale, and code to search it. What is built is small. So the macro
//! builds one for each locale and style that the content has, and [`bake`]s them into bytes. The program reads them
//! back from a [`Baked`], and writes with the same code as `dictum::format` does.

mod bytes;
mod foreign;
mod icu;

use std::fmt::Write;

use dictum_runtime::__private::{Fault, Request};

use crate::cache::Cache;
use crate::{currency, date, duration, list, number, relative, unit};
pub(crate) use bytes::bake;
pub use bytes::{Bake, Reader, add_entry};
pub use foreign::{has_all_readers, has_related_readers};
pub use icu::Given;

/// A formatter that has been built for one locale and style.
pub trait Built: Send + Sync {
    /// Writes the request's value.
    fn write(&self, request: &Request<'_>, out: &mut dyn Write) -> Result<(), Fault>;
}

/// Reads the bytes of one locale and style.
pub type Read = fn(Reader<'static>, &Request<'_>) -> Option<Box<dyn Built>>;

/// One formatter of a project, in the locales and styles that were baked.
pub struct Baked {
    read: Read,
    /// By style, and then by locale.
    bytes: &'static [u8],
    cache: Cache<Box<dyn Built>>,
}

impl Baked {
    /// Takes what [`bake_formatter`] gave for a name, and the one of `readers` that has that name.
    pub const fn new(read: Read, bytes: &'static [u8]) -> Self {
        Self { read, bytes, cache: Cache::new() }
    }

    /// Writes what the formatter of that name does.
    pub fn write(&self, request: &Request<'_>, out: &mut dyn Write) -> Result<(), Fault> {
        let read = || {
            let locales = Reader(self.bytes).find(request.style.as_bytes())?;
            (self.read)(locales.find(request.language.tag.as_bytes())?, request)
        };
        self.cache.get_with(request, &read)?.write(request, out)
    }
}

/// Bakes a formatter for requests that are alike but for their currencies.
fn bake_one(name: &str, requests: &[Request<'_>]) -> Option<Vec<u8>> {
    let request = requests.first()?;
    let locale = &crate::cache::locale(request);
    Some(match name {
        "currency" => currency::bake(locale, requests)?,
        "compact" => number::build_compact(locale, request)?.baked(),
        "pattern" | "scientific" => number::build(locale, request)?.baked(),
        "unit" => unit::build(locale, request)?.baked(),
        "common_unit" => unit::build_common(locale, request)?.baked(),
        "compound_unit" => unit::build_compound(locale, request)?.baked(),
        "rare_unit" => unit::build_any(locale, request)?.baked(),
        "relative" => relative::build(locale, request)?.baked(),
        "duration" => duration::build(locale, request)?.baked(),
        "duration_words" => duration::bake_words(locale, request)?,
        "list" => list::bake(locale, request)?,
        _ => date::bake(name, locale, request)?,
    })
}

/// The bytes with which a [`Baked`] answers requests like these, whatever their values. One for money that names no
/// currency stands for all currencies. The requests are sorted by style, and then by locale.
///
/// With `None`, some of them need the formatter that has all the data.
pub fn bake_formatter(name: &str, requests: &[Request<'_>]) -> Option<Vec<u8>> {
    let mut styles = Vec::new();
    for of_style in requests.chunk_by(|a, b| a.style == b.style) {
        let mut locales = Vec::new();
        for alike in of_style.chunk_by(|a, b| a.language.tag == b.language.tag) {
            add_entry(&mut locales, alike.first()?.language.tag.as_bytes(), &bake_one(name, alike)?);
        }
        add_entry(&mut styles, of_style.first()?.style.as_bytes(), &locales);
    }
    Some(styles)
}
