//! Tells plural forms from the parts of a title or a list, which a `|` separates too: forms are nearly the same words.

use super::syntax::{Form, Piece};

const ONE: [&str; 5] = ["1", "one", "a", "an", "single"];
const OTHER_QUANTITIES: [&str; 7] = ["0", "no", "few", "some", "several", "multiple", "many"];

/// How an English word ends for one, and for more.
const ENDINGS: [(&str, &str); 15] = [
    ("", "s"),
    ("", "es"),
    ("y", "ies"),
    ("f", "ves"),
    ("fe", "ves"),
    ("is", "es"),
    ("ex", "ices"),
    ("man", "men"),
    ("child", "children"),
    ("person", "people"),
    ("foot", "feet"),
    ("this", "these"),
    ("is", "are"),
    ("was", "were"),
    ("has", "have"),
];

#[derive(Default)]
struct Wording {
    /// In lower case, without those for a quantity.
    words: Vec<String>,
    says_one: bool,
    has_argument: bool,
    shows_count: bool,
}

impl Wording {
    fn of(form: &Form) -> Self {
        let mut wording = Self::default();
        for piece in &form.pieces {
            match piece {
                Piece::Text(text) => {
                    text.to_lowercase().split(|c: char| !c.is_alphanumeric()).for_each(|it| wording.add(it))
                }
                Piece::Argument(name) => {
                    wording.has_argument = true;
                    wording.shows_count |= matches!(&*name.text, "n" | "count");
                }
                Piece::Link(link) => wording.add(&link.key),
                Piece::Literal(_) => {}
            }
        }
        wording
    }

    fn add(&mut self, word: &str) {
        if ONE.contains(&word) {
            self.says_one = true;
        } else if !word.is_empty() && !OTHER_QUANTITIES.contains(&word) {
            self.words.push(word.to_owned());
        }
    }

    fn compare(&self, other: &Self, inflect: fn(&str, &str) -> bool) -> Likeness {
        // Long text is told by its start, as every word is tried against every other.
        const MOST_WORDS: usize = 32;
        let [own, others] = [self, other].map(|it| &it.words[..it.words.len().min(MOST_WORDS)]);
        let same = own.iter().filter(|word| others.contains(word)).count();
        let inflected = own.iter().filter(|word| !others.contains(word) && others.iter().any(|it| inflect(word, it)));
        match inflected.count() {
            inflected if (same + inflected) * 2 <= own.len().max(others.len()) => Likeness::Unlike,
            0 => Likeness::Same,
            _ => Likeness::Inflected,
        }
    }
}

#[derive(PartialEq)]
enum Likeness {
    Unlike,
    /// Most words are in both.
    Same,
    /// The same, if one or more may have another ending.
    Inflected,
}

pub fn are_plural_forms(forms: &[Form]) -> bool {
    let wordings: Vec<_> = forms.iter().map(Wording::of).collect();
    let [.., one, many] = &wordings[..] else { return false };
    // A number beside the words is sign enough to allow for any language's endings.
    let is_counted = |pair: &[Wording]| match pair[0].compare(&pair[1], share_a_stem) {
        Likeness::Unlike => false,
        Likeness::Same => pair[1].shows_count && (pair[0].shows_count || pair[0].says_one),
        Likeness::Inflected => {
            pair[1].has_argument && (pair[0].has_argument || pair[0].says_one || pair[1].shows_count)
        }
    };
    one.compare(many, is_english_plural) == Likeness::Inflected
        || wordings.windows(2).any(is_counted)
        || (forms.len() > 2 && one.says_one && many.shows_count)
}

/// Whether the first form reads as one for 1, where the library's rule has the one for 0.
pub fn starts_at_one(forms: &[Form]) -> bool {
    let [first, second, last] = forms else { return false };
    let [first, second, last] = [first, second, last].map(Wording::of);
    let is_alike = first.compare(&second, share_a_stem) == Likeness::Inflected;
    first.words != last.words && (first.shows_count || first.says_one || (is_alike && !last.has_argument))
}

fn is_english_plural(one: &str, many: &str) -> bool {
    ENDINGS.iter().any(|(own, other)| one.strip_suffix(own).is_some_and(|it| many.strip_suffix(other) == Some(it)))
}

fn share_a_stem(one: &str, many: &str) -> bool {
    let stem = one.chars().zip(many.chars()).take_while(|(a, b)| a == b).count();
    (stem > 2 && one.chars().count() <= stem + 2 && many.chars().count() <= stem + 3) || is_english_plural(one, many)
}
