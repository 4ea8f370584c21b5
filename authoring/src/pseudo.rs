//! Pseudo-localisation: text that stays readable, but shows up missing glyphs, clipping and strings that were never
//! extracted.

use dictum_compiler::message::{self, Part, Parts};

const LOWER: &str = "áƀçðéƒĝĥíĵķĺɱñóþǫŕšţúṽŵẋýž";
const UPPER: &str = "ÁƁÇÐÉƑĜĤÍĴĶĹṀÑÓÞǪŔŠŢÚṼŴẊÝŽ";

/// Accents every letter and doubles every vowel, which is about as much longer as German is than English.
fn accent(text: &str) -> String {
    let letter = |c: char| match c {
        'a'..='z' => LOWER.chars().nth(c as usize - 'a' as usize),
        'A'..='Z' => UPPER.chars().nth(c as usize - 'A' as usize),
        _ => None,
    };
    text.chars()
        .flat_map(|c| std::iter::repeat_n(letter(c).unwrap_or(c), if "aeiouAEIOU".contains(c) { 2 } else { 1 }))
        .collect()
}

/// Arguments are left as they are. Brackets mark the ends.
pub fn apply(mut parts: Parts) -> Parts {
    message::rewrite(&mut parts, &mut |part| {
        if let Part::Text(text) | Part::Literal(text) = part {
            *text = accent(text);
        }
    });
    [Part::Text("[".to_owned())].into_iter().chain(parts).chain([Part::Text("]".to_owned())]).collect()
}
