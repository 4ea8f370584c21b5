use std::fmt::{self, Display, Write};

use dictum_runtime::__private::{Argument, Fault, Items, Request, Value};
use icu_list::ListFormatter;
use icu_list::options::{ListFormatterOptions, ListLength};
use icu_locale_core::Locale;
use writeable::Writeable;

use crate::cache::{Cache, setting};

/// Values that a message can list: an array, a slice, a `Vec`, or any iterator that can be cloned.
#[diagnostic::on_unimplemented(
    message = "this argument must be a list, but it is `{Self}`",
    note = "pass an array, a slice or a cloneable iterator of values that implement `Display`"
)]
pub trait ListValue {
    #[doc(hidden)]
    fn __each(&self, visit: &mut dyn FnMut(&dyn Display) -> fmt::Result) -> fmt::Result;
}

#[diagnostic::do_not_recommend]
impl<I: IntoIterator<Item: Display> + Clone> ListValue for I {
    fn __each(&self, visit: &mut dyn FnMut(&dyn Display) -> fmt::Result) -> fmt::Result {
        self.clone().into_iter().try_for_each(|item| visit(&item))
    }
}

/// A list, as a message keeps it.
#[derive(Clone, Copy)]
pub struct ListArgument<V>(pub V);

impl<V: ListValue> Items for ListArgument<V> {
    fn each(&self, visit: &mut dyn FnMut(&dyn Display) -> fmt::Result) -> fmt::Result {
        self.0.__each(visit)
    }
}

impl<V: ListValue> Argument for ListArgument<V> {
    fn value(&self) -> Value<'_> {
        Value::List(self)
    }
}

/// Anything that displays, for ICU4X.
pub struct Shown<T>(pub T);

impl<T: Display> Writeable for Shown<T> {
    fn write_to<W: Write + ?Sized>(&self, out: &mut W) -> fmt::Result {
        write!(out, "{}", self.0)
    }
}

fn build(locale: &Locale, request: &Request<'_>) -> Option<ListFormatter> {
    let options = ListFormatterOptions::default().with_length(match setting(request, "width") {
        "short" => ListLength::Short,
        "narrow" => ListLength::Narrow,
        _ => ListLength::Wide,
    });
    match setting(request, "type") {
        "or" => ListFormatter::try_new_or(locale.into(), options).ok(),
        "unit" => ListFormatter::try_new_unit(locale.into(), options).ok(),
        _ => ListFormatter::try_new_and(locale.into(), options).ok(),
    }
}

/// Items joined by the words of a language.
pub fn write(request: &Request<'_>, out: &mut dyn Write) -> Result<(), Fault> {
    static CACHE: Cache<ListFormatter> = Cache::new();
    // Some languages choose the conjunction by the word that follows it, so the items are needed as text.
    let mut texts = Vec::new();
    let mut collect = |item: &dyn Display| {
        let mut text = String::new();
        write!(text, "{item}").map(|()| texts.push(text))
    };
    match request.value {
        Value::List(items) => items.each(&mut collect)?,
        only => collect(&only)?,
    }
    Ok(CACHE.get(request, build)?.format(texts.iter()).write_to(out)?)
}
