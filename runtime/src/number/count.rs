//! The Rust types that a message accepts as a number.

use core::num::NonZero;

use super::Decimal;

/// A number that a message can count with or format: any primitive number, a [`Decimal`], or a reference to one.
///
/// ```
/// dictum::locales!("en");
///
/// #[derive(dictum::Dictionary)]
/// struct Text {
///     #[t(en = "{n, plural, one {# file} other {# files}}")]
///     files: dictum::Template,
/// }
///
/// let t = Text::new(Locale::En);
/// assert_eq!(t.files(1_u8).to_string(), "1 file");
/// assert_eq!(t.files(&1200_usize).to_string(), "1,200 files");
/// assert_eq!(t.files(0.5).to_string(), "0.5 files");
/// ```
#[diagnostic::on_unimplemented(
    message = "a count must be a number, but this is `{Self}`",
    label = "not a number",
    note = "pass an integer, a float or a `dictum::Decimal`"
)]
pub trait Count {
    /// The number's decimal digits.
    fn to_decimal(&self) -> Decimal;
}

impl Count for Decimal {
    #[inline]
    fn to_decimal(&self) -> Decimal {
        *self
    }
}

#[diagnostic::do_not_recommend]
impl<T: Count + ?Sized> Count for &T {
    #[inline]
    fn to_decimal(&self) -> Decimal {
        (**self).to_decimal()
    }
}

#[diagnostic::do_not_recommend]
impl<T: Count + ?Sized> Count for &mut T {
    #[inline]
    fn to_decimal(&self) -> Decimal {
        (**self).to_decimal()
    }
}

macro_rules! counts {
    ($($type:ty),* => |$n:ident| $decimal:expr) => {$(
        #[diagnostic::do_not_recommend]
        impl Count for $type {
            #[inline]
            fn to_decimal(&self) -> Decimal {
                let $n = *self;
                $decimal
            }
        }
    )*};
}

counts!(u8, u16, u32, u64, u128, usize => |n| Decimal::unsigned(n as u128));
counts!(i128 => |n| Decimal { negative: n < 0, ..Decimal::unsigned(n.unsigned_abs()) });
counts!(i8, i16, i32, i64, isize => |n| (n as i128).to_decimal());
counts!(f32 => |n| Decimal::float(&format_args!("{n:e}"), n.is_sign_negative(), n.is_nan()));
counts!(f64 => |n| Decimal::double(n));
counts!(NonZero<u8>, NonZero<u16>, NonZero<u32>, NonZero<u64>, NonZero<usize> => |n| n.get().to_decimal());
