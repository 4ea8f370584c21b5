//! The digits and signs that a formatter writes with.

use dictum_runtime::__private::{Affixes, Numerals, PlusOrMinus, Request};

use crate::bake::bake;
use crate::cache::setting;

pub struct Marks {
    /// The decimal and grouping separators, then what stands before and after a negative number, a positive one and a
    /// percentage.
    texts: [String; 8],
    digits: Option<[char; 10]>,
    grouping: [u8; 3],
}

bake!(struct Marks { texts, digits, grouping });

impl Marks {
    /// Those of the request's language, unless its style names a locale: then the style holds that locale's.
    pub fn new(request: &Request<'_>) -> Option<Self> {
        if setting(request, "marks").is_empty() {
            let symbols = request.language.symbols;
            let Numerals { decimal, group, digits, grouping } = symbols.numerals();
            let (minus, plus, percent) =
                (symbols.sign(PlusOrMinus::Minus), symbols.sign(PlusOrMinus::Plus), symbols.percent());
            let texts =
                [decimal, group, minus.before, minus.after, plus.before, plus.after, percent.before, percent.after];
            return Some(Self { texts: texts.map(str::to_owned), digits: digits.copied(), grouping });
        }
        let sizes = setting(request, "groups").split('|').filter_map(|size| size.parse().ok());
        Some(Self {
            texts: setting(request, "marks").split('|').map(str::to_owned).collect::<Vec<_>>().try_into().ok()?,
            digits: setting(request, "digits").chars().collect::<Vec<_>>().try_into().ok(),
            grouping: sizes.collect::<Vec<_>>().try_into().ok()?,
        })
    }

    pub fn set_decimal(&mut self, separator: &str) {
        self.texts[0] = separator.to_owned();
    }

    pub fn set_group(&mut self, separator: &str) {
        self.texts[1] = separator.to_owned();
    }

    pub fn group_by_three(&mut self) {
        self.grouping = [3, 3, self.grouping[2]];
    }

    pub fn numerals(&self) -> Numerals<'_> {
        let [decimal, group, ..] = &self.texts;
        Numerals { decimal, group, digits: self.digits.as_ref(), grouping: self.grouping }
    }

    pub fn sign(&self, sign: PlusOrMinus) -> Affixes<'_> {
        let ((PlusOrMinus::Minus, [_, _, before, after, ..]) | (PlusOrMinus::Plus, [.., before, after, _, _])) =
            (sign, &self.texts);
        Affixes { before, after }
    }

    pub fn percent(&self) -> Affixes<'_> {
        let [.., before, after] = &self.texts;
        Affixes { before, after }
    }
}
