//! Content with only the basic instructions, whose typed calls link no more than the interpreter's loop.

use dictum::{Decimal, Dictionary};
use fastrand::Rng;

dictum::include_dictionaries!("../../fixtures/basic/*", strict = true);

#[test]
fn counts_of_every_type_choose_and_show() {
    let t = dictionaries(Locale::En);
    assert_eq!(t.files(1), "1 file (1, 1)");
    assert_eq!(t.files(-1), "-1 file (-1, -1)");
    assert_eq!(t.files(-0.0), "none (-0, -0)");
    assert_eq!(t.files(Decimal::new(10_000, 1)), "a thousand (1000.0, 1,000.0)");
    assert_eq!(t.files(0.9995), "1 file (0.9995, 1)");
    assert_eq!(t.files(f64::NAN), "NaN files (NaN, NaN)");
    assert_eq!(t.state().state("open").who("Ada"), "Open Ada!");
}

#[test]
fn numbers_show_as_the_whole_interpreter_shows_them() {
    let mut random = Rng::with_seed(1);
    for _ in 0..3000 {
        let (digits, scale) = (random.i128(-99_999_999..99_999_999) >> random.u32(..28), random.u8(..7));
        let (t, written) = (dictionaries(Locale::ALL[random.usize(..3)]), Decimal::new(digits, scale));
        // As text, a number is not of the type that the message takes.
        let expected = t.lookup("files").unwrap().arg("n", written.to_string()).to_string();
        assert_eq!(t.files(written), expected);
    }
}

#[test]
fn lookup_takes_values_of_other_types() {
    let t = dictionaries(Locale::En);
    assert_eq!(t.lookup("state").unwrap().arg("state", 3), "Shut!");
    assert!(t.lookup("files").unwrap().try_to_string().is_err());
}
