//! Each test has an enum of its own, as the program's locale is shared by every thread.

use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::pin::Pin;
use std::sync::Mutex;
use std::task::{Context, Poll, Waker};
use std::thread;

use dictum::{CurrentLocale, Scoped};

fn poll<F: Future + Unpin>(future: &mut F) -> Poll<F::Output> {
    Pin::new(future).poll(&mut Context::from_waker(Waker::noop()))
}

/// Is pending once.
async fn pause() {
    let mut has_paused = false;
    std::future::poll_fn(|_| if std::mem::replace(&mut has_paused, true) { Poll::Ready(()) } else { Poll::Pending })
        .await;
}

#[test]
fn the_programs_locale_starts_as_the_default_and_is_every_threads() {
    dictum::locales!("de", "en", "fr", default_locale = "en");
    assert_eq!(Locale::current(), Locale::En);
    thread::spawn(|| Locale::set_current(Locale::Fr)).join().unwrap();
    assert_eq!(Locale::current(), Locale::Fr);
    assert_eq!(Locale::De.scope(|| thread::spawn(Locale::current).join().unwrap()), Locale::Fr);
}

#[test]
fn scopes_nest_and_keep_a_change_to_themselves() {
    dictum::locales!("en", "fr", "de", "it");
    let seen = Locale::Fr.scope(|| {
        let inner = Locale::De.scope(|| {
            Locale::set_current(Locale::It);
            Locale::current()
        });
        [inner, Locale::current(), thread::spawn(Locale::current).join().unwrap()]
    });
    assert_eq!((seen, Locale::current()), ([Locale::It, Locale::Fr, Locale::En], Locale::En));
}

#[test]
fn each_enum_has_its_own() {
    mod app {
        dictum::locales!("en", "fr");
    }
    mod library {
        dictum::include_dictionaries!("../../examples/tour/content/home.toml");
    }
    app::Locale::Fr.scope(|| {
        assert_eq!(library::Locale::current(), library::Locale::En);
        library::Locale::set_current(library::Locale::Fr);
    });
    assert_eq!((app::Locale::current(), library::Locale::current()), (app::Locale::En, library::Locale::Fr));
}

#[test]
fn an_enum_may_have_a_method_of_the_same_name() {
    dictum::locales!("en", "fr");
    impl Locale {
        fn current() -> &'static str {
            "own"
        }
    }
    assert_eq!((Locale::current(), Locale::Fr.scope(<Locale as CurrentLocale>::current)), ("own", Locale::Fr));
}

#[test]
fn a_panic_leaves_the_scope() {
    dictum::locales!("en", "fr", "de");
    Locale::De.scope(|| {
        assert!(catch_unwind(|| Locale::Fr.scope(|| panic!("in a scope"))).is_err());
        assert_eq!(Locale::current(), Locale::De);
        let mut task = Locale::Fr.scope_future(async { panic!("in a poll") });
        assert!(catch_unwind(AssertUnwindSafe(|| poll(&mut task))).is_err());
        assert_eq!(Locale::current(), Locale::De);
    });
    assert_eq!(Locale::current(), Locale::En);
}

#[test]
fn a_future_takes_its_locale_to_another_thread() {
    dictum::locales!("en", "fr", "de");
    let mut task = Locale::Fr.scope_future(async {
        let first = Locale::current();
        Locale::set_current(Locale::De);
        pause().await;
        [first, Locale::current(), Locale::Fr.scope_future(async { Locale::current() }).await, Locale::current()]
    });
    assert_eq!((poll(&mut task), Locale::current()), (Poll::Pending, Locale::En));
    let seen = thread::spawn(move || (poll(&mut task), Locale::current())).join().unwrap();
    assert_eq!(seen, (Poll::Ready([Locale::Fr, Locale::De, Locale::Fr, Locale::De]), Locale::En));
}

#[test]
fn a_cancelled_future_is_dropped_in_its_scope() {
    dictum::locales!("en", "fr");
    struct Witness<'a>(&'a Cell<Option<Locale>>);
    impl Drop for Witness<'_> {
        fn drop(&mut self) {
            self.0.set(Some(Locale::current()));
        }
    }
    let seen = Cell::new(None);
    let mut task = Locale::Fr.scope_future(async {
        let _witness = Witness(&seen);
        pause().await;
    });
    assert!(poll(&mut task).is_pending());
    drop(task);
    assert_eq!((seen.get(), Locale::current()), (Some(Locale::Fr), Locale::En));
}

#[test]
fn a_scoped_future_is_as_shareable_as_its_own_and_always_unpin() {
    dictum::locales!("en");
    fn shared<F: Future + Send + Sync>(
        task: Scoped<Locale, F>,
    ) -> impl Future<Output = F::Output> + Send + Sync + Unpin {
        task
    }
    let mut task = shared(Locale::En.scope_future(pause()));
    assert_eq!([poll(&mut task), poll(&mut task)], [Poll::Pending, Poll::Ready(())]);
}

#[test]
fn the_destructor_of_a_thread_local_can_use_it() {
    dictum::locales!("en", "fr");
    static SEEN: Mutex<Vec<Locale>> = Mutex::new(Vec::new());
    struct Last;
    impl Drop for Last {
        fn drop(&mut self) {
            SEEN.lock().unwrap().extend([Locale::current(), Locale::Fr.scope(Locale::current)]);
        }
    }
    thread_local!(static LAST: Last = const { Last });
    thread::spawn(|| LAST.with(|_| Locale::Fr.scope(|| ()))).join().unwrap();
    assert_eq!(*SEEN.lock().unwrap(), [Locale::En, Locale::Fr]);
}
