//! Lets generated code depend on this crate's features, which the calling crate cannot test for.

/// Keeps its input. Each `if_*` name in `__private` is this macro or the next, by feature.
#[doc(hidden)]
#[macro_export]
macro_rules! __keep {
    ($($item:tt)*) => { $($item)* };
}

/// Drops its input.
#[doc(hidden)]
#[macro_export]
macro_rules! __drop {
    ($($item:tt)*) => {};
}

/// Defines names for [`__keep`] or [`__drop`], by the features of the crate that calls it.
#[doc(hidden)]
#[macro_export]
macro_rules! __gates {
    ($($name:ident: $feature:literal),*) => {$(
        #[cfg(feature = $feature)]
        pub use $crate::__keep as $name;
        #[cfg(not(feature = $feature))]
        pub use $crate::__drop as $name;
    )*};
}
