//! The locale that a program is in, for those that would not pass it through every function.

use core::sync::atomic::{AtomicUsize, Ordering};

use super::AnyLocale;
#[cfg(feature = "std")]
use super::scope::{Scope, Scoped};

/// A current locale: one for the whole program, and one for each scope within it.
///
/// Every `Locale` enum has this trait, and keeps a current locale apart from any other enum's. Nothing in Dictum reads it
/// unasked, and a program that never calls these methods links none of it.
///
/// ```
/// use dictum::CurrentLocale;
///
/// dictum::locales!("en", "fr", "de");
///
/// assert_eq!(Locale::current(), Locale::DEFAULT);
/// Locale::set_current(Locale::Fr);
/// assert_eq!(Locale::De.scope(Locale::current), Locale::De);
/// assert_eq!(Locale::current(), Locale::Fr);
/// ```
pub trait CurrentLocale: AnyLocale {
    /// The locale of the innermost scope. Outside any, it is the program's, which starts as the default locale.
    fn current() -> Self;

    /// Changes what [`current`](Self::current) gives.
    ///
    /// Outside any scope, that changes the program's locale, for every thread. Inside one it changes that scope alone,
    /// until it ends, so a test or a request cannot disturb another.
    fn set_current(locale: Self);

    /// Calls `work` with this locale as the current one, and restores the one before when it returns or panics.
    ///
    /// A thread that `work` starts is outside the scope, and so is a future that it returns.
    #[cfg(feature = "std")]
    fn scope<R>(self, work: impl FnOnce() -> R) -> R;

    /// Makes this locale the current one whenever `future` is polled or dropped, on whichever thread.
    ///
    /// A task that it spawns is outside the scope, unless that is given `Locale::current().scope_future(…)` in turn.
    #[cfg(feature = "std")]
    fn scope_future<F: IntoFuture>(self, future: F) -> Scoped<Self, F::IntoFuture>;
}

impl<L: AnyLocale> CurrentLocale for L {
    fn current() -> Self {
        #[cfg(feature = "std")]
        if let Some(locale) = Scope::read_innermost() {
            return locale;
        }
        L::ALL.get(L::__current().program.load(Ordering::Acquire)).copied().unwrap_or(L::DEFAULT)
    }

    fn set_current(locale: Self) {
        #[cfg(feature = "std")]
        if Scope::change_innermost(locale) {
            return;
        }
        L::__current().program.store(locale.__index(), Ordering::Release);
    }

    #[cfg(feature = "std")]
    fn scope<R>(self, work: impl FnOnce() -> R) -> R {
        Scope::new(self).run(work)
    }

    #[cfg(feature = "std")]
    fn scope_future<F: IntoFuture>(self, future: F) -> Scoped<Self, F::IntoFuture> {
        let mut scope = Scope::new(self);
        let future = scope.run(|| future.into_future());
        scope.follow(future)
    }
}

/// Where one enum keeps its current locale. Statics cannot be generic, so each enum defines its own.
pub struct Current<L: 'static> {
    /// The index of the program's locale. Any other number stands for the default.
    program: AtomicUsize,
    #[cfg(feature = "std")]
    pub(super) innermost: &'static Innermost<L>,
    #[cfg(not(feature = "std"))]
    locale: core::marker::PhantomData<L>,
}

/// Each thread's innermost scope. It has no destructor, so it can still be used in those of other thread-locals.
#[cfg(feature = "std")]
type Innermost<L> = std::thread::LocalKey<core::cell::Cell<Option<Scope<L>>>>;

impl<L> Current<L> {
    /// One that is at the default locale.
    #[cfg(feature = "std")]
    pub const fn new(innermost: &'static Innermost<L>) -> Self {
        Self { program: AtomicUsize::new(usize::MAX), innermost }
    }

    /// One that is at the default locale.
    #[cfg(not(feature = "std"))]
    pub const fn without_scopes() -> Self {
        Self { program: AtomicUsize::new(usize::MAX), locale: core::marker::PhantomData }
    }
}

/// The body of `AnyLocale::__current`.
#[cfg(feature = "std")]
#[doc(hidden)]
#[macro_export]
macro_rules! __current_of {
    ($locale:ident) => {{
        $crate::__private::thread_local! {
            static INNERMOST: ::core::cell::Cell<::core::option::Option<$crate::__private::Scope<$locale>>> =
                const { ::core::cell::Cell::new(::core::option::Option::None) };
        }
        static CURRENT: $crate::__private::Current<$locale> = $crate::__private::Current::new(&INNERMOST);
        &CURRENT
    }};
}

/// The body of `AnyLocale::__current`.
#[cfg(not(feature = "std"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __current_of {
    ($locale:ident) => {{
        static CURRENT: $crate::__private::Current<$locale> = $crate::__private::Current::without_scopes();
        &CURRENT
    }};
}
