//! The arrays of content files.

use core::fmt;
use core::iter::FusedIterator;
use core::marker::PhantomData;
use core::ops::Range;

use super::{Cursor, Filled, Group};
use crate::wire::packed;

/// What a list can hold.
pub trait Item {
    /// The item of `list` at `index`.
    fn at(list: Cursor, index: usize) -> Self;
}

macro_rules! items {
    ($($type:ty => $read:expr),*) => {$(
        impl Item for $type {
            fn at(list: Cursor, index: usize) -> Self {
                $read(list.template(index).current())
            }
        }
    )*};
}

items!(&'static str => core::convert::identity, i64 => packed::integer, f64 => packed::decimal, bool => packed::boolean);

impl<T> Item for Filled<(), T> {
    fn at(list: Cursor, index: usize) -> Self {
        Self::__new(list.template(index), (), ())
    }
}

impl<T> Item for List<T> {
    fn at(list: Cursor, index: usize) -> Self {
        Self::__new(list.child(index))
    }
}

/// An array of content in one locale. Its length may differ in another.
///
/// ```
/// dictum::include_dictionaries!("../examples/tour/content/**");
///
/// let steps: dictum::List<&str> = dictionaries(Locale::Fr).shop().steps();
/// assert_eq!(steps.len(), 3);
/// assert_eq!((steps.get(0), steps.get(3)), (Some("Choisir"), None));
/// ```
pub struct List<T> {
    cursor: Cursor,
    item: PhantomData<fn() -> T>,
}

impl<T> List<T> {
    #[doc(hidden)]
    pub const fn __new(cursor: Cursor) -> Self {
        Self { cursor, item: PhantomData }
    }

    /// How many items the list has.
    pub fn len(&self) -> usize {
        self.cursor.len()
    }

    /// Whether the list has no items.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }
}

impl<T: Item> List<T> {
    /// The item at `index`, counting from 0.
    pub fn get(&self, index: usize) -> Option<T> {
        (index < self.len()).then(|| T::at(self.cursor, index))
    }

    /// The items, in order.
    pub fn iter(&self) -> Iter<T> {
        Iter { list: *self, rest: 0..self.len() }
    }
}

impl<T> Clone for List<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for List<T> {}

impl<T: Item + fmt::Debug> fmt::Debug for List<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self).finish()
    }
}

impl<T> Group for List<T> {
    fn table(&self) -> Cursor {
        self.cursor
    }
}

#[cfg(feature = "serde")]
impl<T: Item + serde::Serialize> serde::Serialize for List<T> {
    fn serialize<S: serde::Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        to.collect_seq(self)
    }
}

impl<T: Item> IntoIterator for List<T> {
    type Item = T;
    type IntoIter = Iter<T>;

    fn into_iter(self) -> Iter<T> {
        self.iter()
    }
}

impl<T: Item> IntoIterator for &List<T> {
    type Item = T;
    type IntoIter = Iter<T>;

    fn into_iter(self) -> Iter<T> {
        self.iter()
    }
}

/// The items of a [`List`].
///
/// ```
/// dictum::include_dictionaries!("../examples/tour/content/**");
///
/// let steps = dictionaries(Locale::En).shop().steps();
/// assert_eq!(steps.iter().rev().collect::<Vec<_>>(), ["Unpack", "Pay", "Pick"]);
/// ```
#[must_use = "an iterator does nothing until it is consumed"]
pub struct Iter<T> {
    list: List<T>,
    rest: Range<usize>,
}

impl<T> Clone for Iter<T> {
    fn clone(&self) -> Self {
        Self { list: self.list, rest: self.rest.clone() }
    }
}

impl<T> fmt::Debug for Iter<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Iter").field(&self.rest).finish()
    }
}

impl<T: Item> Iterator for Iter<T> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        self.nth(0)
    }

    fn nth(&mut self, n: usize) -> Option<T> {
        self.rest.nth(n).map(|index| T::at(self.list.cursor, index))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.rest.size_hint()
    }
}

impl<T: Item> DoubleEndedIterator for Iter<T> {
    fn next_back(&mut self) -> Option<T> {
        self.rest.next_back().map(|index| T::at(self.list.cursor, index))
    }
}

impl<T: Item> ExactSizeIterator for Iter<T> {}

impl<T: Item> FusedIterator for Iter<T> {}

/// A derived struct's slice: as many of `items` as the entry of its length says.
pub const fn first_items<'a, T>(items: &'a [T], length: &str) -> &'a [T] {
    match items.split_at_checked(packed::integer(length) as usize) {
        Some((first, _)) => first,
        None => items,
    }
}
