use std::fmt::Write;
use std::hint::black_box;

use dictum::Gender;

dictum::include_dictionaries!("../../fixtures/app/**", warnings = false);

fn allocations<T>(run: impl FnOnce() -> T) -> u64 {
    allocation_counter::measure(|| drop(black_box(run()))).count_total
}

#[test]
fn text_lists_and_display_allocate_nothing() {
    let (t, mut buffer) = (dictionaries(black_box(Locale::Ru)).home(), String::with_capacity(1000));
    assert_eq!(
        allocations(|| (t.title(), t.visits(), t.plans().iter().map(|plan| plan.name().len()).sum::<usize>())),
        0
    );
    assert_eq!(allocations(|| t.inbox().name("Ada").count(1234.5).write_to(&mut buffer)), 0);
    assert_eq!(allocations(|| write!(buffer, "{:>40}", t.replied(Gender::Male))), 0);
}

#[test]
fn to_string_allocates_once() {
    let (t, name) = (dictionaries(black_box(Locale::Ru)).home(), "Augusta Ada King, Countess of Lovelace");
    assert_eq!(allocations(|| t.greeting(name).to_string()), 1);
    assert_eq!(allocations(|| t.inbox().name(name).count(u64::MAX).to_string()), 1);
    assert_eq!(allocations(|| String::from(t.awkward().html_(name).type_(name)._0(0.1))), 1);
}
