//! How `lookup` and `entries` reach into the fields of a derived struct.

use super::node::list_index;
use super::{KeyPath, Lookup, Template, Visitor};

/// A field of a derived struct, as `lookup` sees it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be a field of a dictionary",
    note = "add `#[derive(Dictionary)]` to it"
)]
pub trait Field {
    /// Finds `rest` in the field, or the field itself when the key ended at it.
    fn find<'a>(&self, rest: Option<&str>) -> Option<Lookup<'a>>;

    /// Visits the messages in the field, or the field itself if it is one.
    fn visit(&self, own: &KeyPath<'_>, visit: &mut Visitor<'_>) {
        if let Some(message) = self.find(None) {
            visit(own, message);
        }
    }

    /// Finds `key` in the field, given that the field's own key is `name`.
    fn find_as<'a>(&self, name: &str, key: &str) -> Option<Lookup<'a>> {
        match key.strip_prefix(name)? {
            "" => self.find(None),
            rest => self.find(Some(rest.strip_prefix('.')?)),
        }
    }
}

/// Lets a derived struct be a field of another.
#[doc(hidden)]
#[macro_export]
macro_rules! __derived_field {
    ($name:ident) => {
        impl $crate::__private::Field for $name {
            fn find<'a>(&self, rest: ::core::option::Option<&str>) -> ::core::option::Option<$crate::Lookup<'a>> {
                $crate::Dictionary::lookup(self, rest?)
            }

            fn visit(&self, own: &$crate::__private::KeyPath<'_>, visit: &mut $crate::__private::Visitor<'_>) {
                $crate::Dictionary::__visit(self, ::core::option::Option::Some(own), visit);
            }
        }
    };
}

macro_rules! constant_fields {
    ($($type:ty),*) => {$(
        impl Field for $type {
            fn find<'a>(&self, rest: Option<&str>) -> Option<Lookup<'a>> {
                rest.is_none().then(|| Lookup::constant(*self))
            }
        }
    )*};
}

constant_fields!(&'static str, bool, u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize, f32, f64);

#[cfg(feature = "alloc")]
impl Field for alloc::string::String {
    fn find<'a>(&self, rest: Option<&str>) -> Option<Lookup<'a>> {
        rest.is_none().then(|| Lookup::constant(self.clone()))
    }
}

impl Field for Template {
    fn find<'a>(&self, rest: Option<&str>) -> Option<Lookup<'a>> {
        rest.is_none().then(|| self.untyped())
    }
}

impl<T: Field> Field for Option<T> {
    fn find<'a>(&self, rest: Option<&str>) -> Option<Lookup<'a>> {
        self.as_ref()?.find(rest)
    }

    fn visit(&self, own: &KeyPath<'_>, visit: &mut Visitor<'_>) {
        self.iter().for_each(|inner| inner.visit(own, visit));
    }
}

impl<T: Field> Field for &[T] {
    fn find<'a>(&self, rest: Option<&str>) -> Option<Lookup<'a>> {
        let key = rest?;
        let (index, rest) = key.split_once('.').map_or((key, None), |(index, rest)| (index, Some(rest)));
        self.get(list_index(index)?)?.find(rest)
    }

    fn visit(&self, own: &KeyPath<'_>, visit: &mut Visitor<'_>) {
        for (index, item) in self.iter().enumerate() {
            item.visit(&KeyPath { above: Some(own), last: &index }, visit);
        }
    }
}
