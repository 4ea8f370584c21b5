//! Each optional feature, from a crate that has renamed the dependency.

mod dates;
mod enums;
mod formats;
mod formatters;
mod interop;
mod numbers;
mod scripts;

macro_rules! shows {
    ($($message:expr => $expected:expr),* $(,)?) => {{
        $(assert_eq!($message.to_string(), $expected);)*
    }};
}

pub(crate) use shows;
