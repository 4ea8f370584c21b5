//! Version 3's plural rules. They are i18next's own, older than CLDR's, and differ from those in many languages.

use super::keys::Suffix;
use crate::locale::Tag;
use crate::message::Key;

/// A range of counts, or of their remainders. Its ends count in halves, as those of a `RANGES` key do.
#[derive(Clone, Copy, PartialEq)]
struct Counts {
    modulus: u8,
    low: u8,
    high: u8,
}

const fn is(count: u8) -> Counts {
    through(count, count)
}

const fn through(low: u8, high: u8) -> Counts {
    Counts { modulus: 0, low: 2 * low, high: 2 * high }
}

/// From `low` up to `high`, which is left out.
const fn until(low: u8, high: u8) -> Counts {
    Counts { modulus: 0, low: 2 * low, high: 2 * high - 1 }
}

/// With both ends left out.
const fn between(low: u8, high: u8) -> Counts {
    Counts { modulus: 0, low: 2 * low + 1, high: 2 * high - 1 }
}

const fn modulo(modulus: u8, counts: Counts) -> Counts {
    Counts { modulus, ..counts }
}

const TEENS: Counts = modulo(100, until(10, 20));
const ENDS_IN_ONE: Counts = modulo(10, is(1));
const ENDS_IN_ELEVEN: Counts = modulo(100, is(11));

/// The first range that holds a count gives its form.
type Tests = &'static [(Counts, usize)];

/// Languages that have the bare key, and `_plural` for any count that the tests do not hold.
const TWO_FORMS: [(&str, Tests); 4] = [
    (
        "af an ast az bg bn ca da de el en eo es et eu fi fo fur fy gl gu ha hi hu hy ia it kk kn ku lb mai ml mn mr \
         nah nap nb ne nl nn no nso pa pap pms ps pt-PT rm sco se si so son sq sv sw ta te tk ur yo",
        &[(is(1), 0)],
    ),
    ("ach ak am arn br fil gun ln mfe mg mi oc pt tg ti tl tr uz wa", &[(through(0, 1), 0)]),
    ("fr", &[(until(0, 2), 0)]),
    ("is mk", &[(ENDS_IN_ELEVEN, 1), (ENDS_IN_ONE, 0)]),
];

/// Languages that number their forms, with the form for all other counts.
const NUMBERED: [(&str, Tests, usize); 18] = [
    ("ay bo cgg fa ht id ja jbo ka km ko ky lo ms sah su th tt ug vi wo zh", &[], 0),
    (
        "ar",
        &[(is(0), 0), (is(1), 1), (is(2), 2), (modulo(100, through(3, 10)), 3), (modulo(100, until(11, 100)), 4)],
        5,
    ),
    ("be bs cnr dz hr ru sr uk", &[(TEENS, 2), (ENDS_IN_ONE, 0), (modulo(10, through(2, 4)), 1)], 2),
    ("cs sk", &[(is(1), 0), (through(2, 4), 1)], 2),
    ("csb pl", &[(is(1), 0), (TEENS, 2), (modulo(10, through(2, 4)), 1)], 2),
    ("cy", &[(is(1), 0), (is(2), 1), (is(8), 3), (is(11), 3)], 2),
    ("ga", &[(is(1), 0), (is(2), 1), (until(0, 7), 2), (until(7, 11), 3)], 4),
    ("gd", &[(is(1), 0), (is(11), 0), (is(2), 1), (is(12), 1), (between(2, 20), 2)], 3),
    ("he iw", &[(is(1), 0), (is(2), 1), (through(0, 10), 3), (modulo(10, is(0)), 2)], 3),
    ("jv", &[(is(0), 0)], 1),
    ("kw", &[(is(1), 0), (is(2), 1), (is(3), 2)], 3),
    ("lt", &[(TEENS, 2), (ENDS_IN_ONE, 0), (modulo(10, until(2, 10)), 1)], 2),
    ("lv", &[(ENDS_IN_ELEVEN, 1), (ENDS_IN_ONE, 0), (is(0), 2)], 1),
    ("mnk", &[(is(0), 0), (is(1), 1)], 2),
    ("mt", &[(is(1), 0), (is(0), 1), (modulo(100, between(1, 11)), 1), (modulo(100, between(10, 20)), 2)], 3),
    ("or", &[(is(1), 0)], 1),
    ("ro", &[(is(1), 0), (is(0), 1), (modulo(100, between(0, 20)), 1)], 2),
    ("sl", &[(modulo(100, is(1)), 1), (modulo(100, is(2)), 2), (modulo(100, is(3)), 3), (modulo(100, is(4)), 3)], 0),
];

pub struct Rule {
    tests: Tests,
    /// The form of counts that no test holds.
    pub rest: usize,
    pub is_numbered: bool,
}

impl Rule {
    /// A language that the library does not know has only the bare key.
    pub fn of(tag: &Tag) -> Self {
        let named = |name: &str| {
            let has = |languages: &str| languages.split(' ').any(|language| language == name);
            let two = TWO_FORMS.iter().find(|(languages, _)| has(languages));
            two.map(|(_, tests)| Self { tests, rest: 1, is_numbered: false }).or_else(|| {
                let (_, tests, rest) = NUMBERED.iter().find(|(languages, ..)| has(languages))?;
                Some(Self { tests, rest: *rest, is_numbered: true })
            })
        };
        named(tag.as_str()).or_else(|| named(tag.language())).unwrap_or(Self {
            tests: &[],
            rest: 0,
            is_numbered: false,
        })
    }

    /// The suffix of each form.
    pub fn suffixes(&self) -> Vec<Suffix> {
        let last = self.tests.iter().map(|(_, form)| *form).fold(self.rest, usize::max);
        let suffix = |form| match form {
            _ if self.is_numbered => Suffix::Numbered(form),
            0 => Suffix::Bare,
            _ => Suffix::Plural,
        };
        (0..=last).map(suffix).collect()
    }

    /// Whether it only sets 1 apart.
    pub fn is_one_or_other(&self) -> bool {
        self.tests == [(is(1), 0)]
    }

    /// The form of the count 1, if that is not the form of most counts.
    #[cfg(feature = "write")]
    pub fn singular(&self) -> Option<usize> {
        self.tests.iter().find(|(counts, _)| (counts.low..=counts.high).contains(&2)).map(|(_, form)| *form)
    }

    /// The key that matches the counts of a form other than `rest`.
    pub fn key(&self, form: usize) -> Key {
        let needed = self.tests.iter().rposition(|(_, own)| *own == form).map_or(0, |last| last + 1);
        let fields = |(it, own): &(Counts, usize)| [u8::from(*own == form), it.modulus, it.low, it.high];
        Key::Ranges(self.tests[..needed].iter().flat_map(fields).map(char::from).collect())
    }

    /// A key that matches no count, and only shows that its plural is not one of CLDR's.
    pub fn mark() -> Key {
        Key::Ranges("\0".repeat(4))
    }
}
