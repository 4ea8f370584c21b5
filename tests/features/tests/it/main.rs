//! Each optional feature, from a crate that has renamed the dependency.

mod baked;
mod dates;
mod durations;
mod enums;
mod formats;
mod formatters;
mod interop;
mod intlayer;
mod markup;
mod markup_safety;
mod numbers;
mod scripts;

macro_rules! shows {
    ($($message:expr => $expected:expr),* $(,)?) => {{
        $(assert_eq!($message.to_string(), $expected);)*
    }};
}

pub(crate) use shows;
