//! Stable sorting. The standard sort is large and is compiled again for each closure, and every user compiles this
//! crate, so all sorts here share one copy of it. `docs/performance.md` has what that saves.

use std::cmp::Ordering;

fn order(length: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut order: Vec<_> = (0..length).collect();
    order.sort_by(|a, b| compare(*a, *b));
    order
}

pub fn by<T>(items: &mut [T], compare: impl Fn(&T, &T) -> Ordering) {
    if items.len() < 2 {
        return;
    }
    let mut order = order(items.len(), &|a, b| compare(&items[a], &items[b]));
    // Each cycle of the permutation is followed once, and marked as done on the way.
    for start in 0..items.len() {
        let mut at = start;
        while order[at] != start {
            items.swap(at, order[at]);
            at = std::mem::replace(&mut order[at], at);
        }
        order[at] = at;
    }
}

pub fn by_key<T, K: Ord>(items: &mut [T], key: impl Fn(&T) -> K) {
    by(items, |a, b| key(a).cmp(&key(b)));
}

/// The distinct items, in order.
pub fn distinct<T: Ord>(mut items: Vec<T>) -> Vec<T> {
    by(&mut items, T::cmp);
    items.dedup();
    items
}

#[test]
fn it_sorts_as_the_standard_library_does() {
    let mut random = fastrand::Rng::with_seed(5);
    for length in 0..200 {
        let mut items: Vec<_> = (0..length).map(|index| (random.u8(..20), index)).collect();
        let mut expected = items.clone();
        expected.sort_by_key(|item| item.0);
        by_key(&mut items, |item| item.0);
        assert_eq!(items, expected);
    }
}
