use std::fmt::{self, Display, Write};

use dictum_runtime::__private::{Argument, Fault, Items, Request, Value};
use icu_list::ListFormatter;
use icu_list::provider::{
    Baked, ConditionalListJoinerPattern, ListAndV1, ListFormatterPatterns, ListJoinerPattern, ListOrV1, ListUnitV1,
};
use icu_locale_core::Locale;
use icu_provider::prelude::*;
use writeable::Writeable;
use zerovec::VarZeroCow;

use crate::bake::{Bake, Built, Given, Reader};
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

/// The patterns of any type of list, under the name of one.
type Patterns = DataPayload<ListAndV1>;

fn patterns(locale: &Locale, request: &Request<'_>) -> Option<Patterns> {
    let width = match setting(request, "width") {
        "short" => ListFormatterPatterns::SHORT,
        "narrow" => ListFormatterPatterns::NARROW,
        _ => ListFormatterPatterns::WIDE,
    };
    let locale = ListAndV1::make_locale(locale.into());
    let id = DataIdentifierBorrowed::for_marker_attributes_and_locale(width, &locale);
    let wanted = DataRequest { id, ..Default::default() };
    Some(match setting(request, "type") {
        "or" => DataProvider::<ListOrV1>::load(&Baked, wanted).ok()?.payload.cast(),
        "unit" => DataProvider::<ListUnitV1>::load(&Baked, wanted).ok()?.payload.cast(),
        _ => Baked.load(wanted).ok()?.payload,
    })
}

fn formatter(patterns: Patterns) -> Option<ListFormatter> {
    ListFormatter::try_new_and_unstable(&Given(patterns), Default::default(), Default::default()).ok()
}

pub fn build(locale: &Locale, request: &Request<'_>) -> Option<ListFormatter> {
    formatter(patterns(locale, request)?)
}

/// ICU4X keeps the text of its patterns to itself, so this bakes what stands between and after the items of two lists.
///
/// Spanish and Hebrew choose a conjunction by the word after it, with an automaton that only ICU4X's own data can hold.
pub fn bake(locale: &Locale, request: &Request<'_>) -> Option<Vec<u8>> {
    let patterns = patterns(locale, request)?;
    let ListFormatterPatterns { end, pair, .. } = patterns.get();
    if pair.iter().chain([end]).any(|pattern| pattern.special_case.is_some()) {
        return None;
    }
    let formatter = formatter(patterns)?;
    let [two, four] = [2, 4].map(|items| formatter.format_to_string(std::iter::repeat_n(ITEM, items)));
    Some((two, four).baked())
}

/// Stands for an item in a baked list.
const ITEM: char = '\0';

/// Reads what `bake` wrote.
pub fn read(mut input: Reader<'static>, _: &Request<'_>) -> Option<Box<dyn Built>> {
    let joiner = |rest: &str| {
        let (between, after) = rest.split_once(ITEM).unwrap_or((rest, ""));
        let text = VarZeroCow::new_owned([between, after].concat().into_boxed_str());
        Some(ListJoinerPattern::from_parts(text, between.len().try_into().ok()?))
    };
    let always = |default| ConditionalListJoinerPattern { default, special_case: None };
    let (two, four): (&str, &str) = input.read()?;
    let (start, rest) = four.strip_prefix(ITEM)?.split_once(ITEM)?;
    let (middle, end) = rest.split_once(ITEM)?;
    let patterns = ListFormatterPatterns {
        start: joiner(start)?,
        middle: VarZeroCow::new_borrowed(middle),
        end: always(joiner(end)?),
        pair: Some(always(joiner(two.strip_prefix(ITEM)?)?)),
    };
    Some(Box::new(formatter(DataPayload::from_owned(patterns))?))
}

impl Built for ListFormatter {
    fn write(&self, request: &Request<'_>, out: &mut dyn Write) -> Result<(), Fault> {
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
        Ok(self.format(texts.iter()).write_to(out)?)
    }
}

/// Items joined by the words of a language.
pub fn write(request: &Request<'_>, out: &mut dyn Write) -> Result<(), Fault> {
    static CACHE: Cache<ListFormatter> = Cache::new();
    CACHE.get(request, build)?.write(request, out)
}
