//! Stretches of work that have a current locale of their own.

use alloc::boxed::Box;
use core::fmt;
use core::pin::Pin;
use core::task::{Context, Poll};

use super::AnyLocale;

/// The state of one scope. The thread holds it while the scope runs, and its owner holds it in between.
#[derive(Clone, Copy, Debug)]
pub struct Scope<L> {
    /// Its current locale.
    pub locale: L,
    /// Whether anything has asked for that, which tells a server that its answer depends on it.
    pub was_read: bool,
}

impl<L: AnyLocale> Scope<L> {
    /// A scope that has not run yet.
    pub fn new(locale: L) -> Self {
        Self { locale, was_read: false }
    }

    /// Calls `work` with this as the thread's innermost scope.
    pub fn run<R>(&mut self, work: impl FnOnce() -> R) -> R {
        let outer = L::__current().innermost.replace(Some(*self));
        let _running = Running { scope: self, outer };
        work()
    }

    /// Goes on with this scope in a future.
    pub fn follow<F>(self, future: F) -> Scoped<L, F> {
        Scoped { scope: self, future: Some(Box::pin(future)) }
    }

    pub(super) fn read_innermost() -> Option<L> {
        let innermost = L::__current().innermost;
        let scope = innermost.get()?;
        innermost.set(Some(Self { was_read: true, ..scope }));
        Some(scope.locale)
    }

    /// Gives `false` if the thread is in no scope.
    pub(super) fn change_innermost(locale: L) -> bool {
        let innermost = L::__current().innermost;
        let changed = innermost.get().map(|scope| Self { locale, ..scope });
        innermost.set(changed);
        changed.is_some()
    }
}

/// Hands a scope back to its owner and the thread back to the scope around it, also while a panic unwinds.
struct Running<'a, L: AnyLocale> {
    scope: &'a mut Scope<L>,
    outer: Option<Scope<L>>,
}

impl<L: AnyLocale> Drop for Running<'_, L> {
    fn drop(&mut self) {
        *self.scope = L::__current().innermost.replace(self.outer).unwrap_or(*self.scope);
    }
}

/// A future with a current locale of its own, from [`scope_future`](crate::CurrentLocale::scope_future).
///
/// It is `Send` and `Sync` when `F` is. It keeps `F` in a box, so it is always `Unpin`.
///
/// ```
/// use std::task::{Context, Poll, Waker};
///
/// use dictum::CurrentLocale;
///
/// dictum::locales!("en", "fr");
///
/// let task = std::pin::pin!(Locale::Fr.scope_future(async { Locale::current() }));
/// assert_eq!(task.poll(&mut Context::from_waker(Waker::noop())), Poll::Ready(Locale::Fr));
/// assert_eq!(Locale::current(), Locale::En);
/// ```
#[must_use = "a future does nothing until it is awaited"]
pub struct Scoped<L: AnyLocale, F> {
    scope: Scope<L>,
    /// `None` only while it is being dropped.
    future: Option<Pin<Box<F>>>,
}

impl<L: AnyLocale, F> Scoped<L, F> {
    /// Its scope, as the last poll left it.
    #[doc(hidden)]
    pub fn __scope(&self) -> Scope<L> {
        self.scope
    }
}

impl<L: AnyLocale, F> Unpin for Scoped<L, F> {}

impl<L: AnyLocale, F: Future> Future for Scoped<L, F> {
    type Output = F::Output;

    fn poll(self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<F::Output> {
        let Self { scope, future } = self.get_mut();
        scope.run(|| future.as_mut().map_or(Poll::Pending, |future| future.as_mut().poll(context)))
    }
}

/// A future that is cancelled runs its destructors here, and they are part of its work.
impl<L: AnyLocale, F> Drop for Scoped<L, F> {
    fn drop(&mut self) {
        self.scope.run(|| self.future = None);
    }
}

impl<L: AnyLocale, F> fmt::Debug for Scoped<L, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Scoped").field("locale", &self.scope.locale).finish_non_exhaustive()
    }
}
