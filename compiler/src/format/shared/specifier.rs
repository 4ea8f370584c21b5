//! A placeholder of `printf` or of `format!`, once it has been read.

use std::ops::Range;

use dictum_runtime::__private::{Conversion, Layout, NumberOption};

use crate::base::Problem;
use crate::message::{ArgumentKind, Formatted, Formatter, Name, Operand, Part, Parts};

pub struct Specifier<'a> {
    /// All of it, in its string.
    pub at: Range<usize>,
    /// The name of its argument, or its position from 0.
    pub argument: Name,
    /// Whether it leaves its position to be counted.
    pub is_counted: bool,
    pub layout: Layout,
    pub width: Option<Operand>,
    pub precision: Option<Operand>,
    /// What it says of its argument's type, such as `lu`.
    pub letters: &'a str,
    /// What shows here, if that is not just what its library shows.
    pub approximation: Option<&'static str>,
}

/// Numbers the placeholders of one string that do not say which argument they take.
#[derive(Clone, Copy, Default)]
pub struct Positions(usize);

impl Positions {
    pub fn take(&mut self, at: Range<usize>) -> Name {
        self.0 += 1;
        Name::new(&(self.0 - 1).to_string(), at)
    }
}

impl Specifier<'_> {
    /// The widest that a specifier may ask for. The runtime has the same bound for what arguments give.
    const LARGEST: usize = 1000;

    /// A width or precision that is written out. `None` if it is too large.
    pub fn size(digits: &str) -> Option<Operand> {
        let size = if digits.is_empty() { 0 } else { digits.parse().ok()? };
        (size <= Self::LARGEST).then(|| Operand::Literal(size.to_string()))
    }

    pub fn is_named(&self) -> bool {
        !self.argument.text.starts_with(|c: char| c.is_ascii_digit())
    }

    /// Whether it only inserts its argument.
    pub fn is_bare(&self) -> bool {
        let Layout { conversion, plus, group, .. } = self.layout;
        matches!(conversion, Conversion::Display | Conversion::Text | Conversion::Decimal)
            && (plus, group, &self.width, &self.precision) == (None, None, &None, &None)
    }

    pub fn into_parts(self, advice: &mut Vec<Problem>) -> Parts {
        if let Some(shown) = self.approximation {
            let fix = "if that matters, format the value in the program and insert it as text";
            advice.push(Problem::difference(shown, format!("this placeholder shows {shown}"), fix).at(self.at.clone()));
        }
        if self.is_bare() {
            let declared =
                self.layout.takes_number().then(|| Part::Declare(self.argument.clone(), ArgumentKind::Number));
            return declared.into_iter().chain([Part::Insert(self.argument)]).collect();
        }
        let sizes = [(NumberOption::Width, self.width), (NumberOption::Precision, self.precision)];
        vec![Part::Formatted(Box::new(Formatted {
            operand: Operand::Argument(self.argument),
            formatter: Formatter::Layout,
            style: self.layout.to_string(),
            options: sizes.into_iter().filter_map(|(option, size)| Some((option, size?))).collect(),
            language: None,
            advice: Vec::new(),
        }))]
    }
}
