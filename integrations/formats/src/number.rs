//! Numbers that have no unit, and that the runtime cannot write alone.

use std::fmt::Write;

use dictum_runtime::__private::{Fault, Request, listed};
use icu_locale_core::Locale;

use crate::bake::{Built, Reader};
use crate::cache::{Cache, setting};
use crate::compact::{Compact, Words};
use crate::layout::Layout;
use crate::template::Template;

pub fn build(locale: &Locale, request: &Request<'_>) -> Option<Layout> {
    let mut layout = Layout::new(locale, request, None)?;
    // CLDR's own scientific pattern has brackets in a few languages, and no exponent in two.
    if setting(request, "scientific") == "local" {
        match locale.id.language.as_str() {
            language if listed("gu hi mai mr pa sa", language) => layout.template = Template::parse("[#]"),
            "lo" | "si" => layout.scientific = None,
            _ => {}
        }
    }
    Some(layout)
}

pub fn build_compact(locale: &Locale, request: &Request<'_>) -> Option<Layout> {
    Layout::new(locale, request, Compact::new(locale, Words::of(request)?))
}

/// A number with an exponent, in a pattern, or in a locale that its style names.
pub fn write(request: &Request<'_>, out: &mut dyn Write) -> Result<(), Fault> {
    static CACHE: Cache<Layout> = Cache::new();
    CACHE.get(request, build)?.write(request, out)
}

/// A number in short, as `1.2M`.
pub fn write_compact(request: &Request<'_>, out: &mut dyn Write) -> Result<(), Fault> {
    static CACHE: Cache<Layout> = Cache::new();
    CACHE.get(request, build_compact)?.write(request, out)
}

/// Reads a baked layout.
pub fn read(mut input: Reader<'static>, _: &Request<'_>) -> Option<Box<dyn Built>> {
    Some(Box::new(input.read::<Layout>()?))
}
