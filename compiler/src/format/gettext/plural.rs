//! Which of an entry's forms a count takes.

use dictum_runtime::__private::{Category, NumberOption, evaluate_formula};

use super::formula;
use crate::base::Span;
use crate::locale::{Locale, PluralKind};
use crate::message::{Key, Mode, Operand, Unmatched};
use crate::model::{Branches, Expr};

const MOST_FORMS: usize = 32;

/// A formula is tried on the counts up to this.
pub const SAMPLES: u64 = 200;

pub enum Rule {
    /// From `Plural-Forms`, in postfix notation.
    Formula { postfix: String, forms: usize },
    /// The category of each form, for a file that has no formula.
    Categories(Vec<Category>),
}

impl Rule {
    /// The rule of a msgid and its msgid_plural, which gettext applies in every language.
    pub fn of_ids() -> Self {
        Self::Formula { postfix: "n1=!".to_owned(), forms: 2 }
    }

    /// A form for each category that everyday whole numbers reach.
    pub fn of_locale(locale: &Locale) -> Self {
        let counts = locale.everyday_counts(PluralKind::Cardinal);
        let all = locale.rules().cardinal.categories();
        Self::Categories(all.filter(|category| counts.iter().any(|(_, own)| own == category)).collect())
    }

    /// Reads the value of `Plural-Forms`. `None` if it is still that of a template. The error says what is wrong.
    pub fn parse(value: &str) -> Option<Result<Self, String>> {
        let setting = |name: &str| {
            let pairs = value.split(';').filter_map(|pair| pair.split_once('='));
            pairs.into_iter().find(|(own, _)| own.trim() == name).map(|(_, value)| value.trim())
        };
        if value.is_empty() || setting("plural") == Some("EXPRESSION") {
            return None;
        }
        let forms =
            setting("nplurals").and_then(|forms| forms.parse().ok()).filter(|forms| (1..=MOST_FORMS).contains(forms));
        let Some((forms, expression)) = forms.zip(setting("plural")) else {
            return Some(Err(format!("`Plural-Forms` needs `nplurals`, from 1 to {MOST_FORMS}, and `plural`")));
        };
        Some(formula::compile(expression).map_err(|why| format!("the formula of `Plural-Forms` {why}")).and_then(
            |postfix| {
                match (0..=SAMPLES)
                    .find(|count| evaluate_formula(&postfix, *count).is_none_or(|form| form >= forms as u64))
                {
                    Some(count) => {
                        Err(format!("the formula of `Plural-Forms` gives {count} a form beyond its `nplurals`"))
                    }
                    None => Ok(Self::Formula { postfix, forms }),
                }
            },
        ))
    }

    pub fn forms(&self) -> usize {
        match self {
            Self::Formula { forms, .. } => *forms,
            Self::Categories(categories) => categories.len(),
        }
    }

    /// What chooses among forms by this rule.
    pub fn selector(&self) -> Selector {
        let last = self.forms().saturating_sub(1);
        let (mode, formula, mut cases, rest) = match self {
            Self::Categories(categories) => {
                let cases = categories.iter().zip(0..).filter(|(category, _)| **category != Category::Other);
                (Mode::Cardinal, None, cases.map(|(category, form)| (Key::Category(*category), form)).collect(), last)
            }
            Self::Formula { postfix, .. } => match exceptions(postfix) {
                Some((cases, rest)) => (Mode::Enumeration, None, cases, rest),
                None => (
                    Mode::Enumeration,
                    Some(postfix.clone()),
                    (0..last).map(|form| (Key::exact(form), form)).collect(),
                    last,
                ),
            },
        };
        cases.push((Key::Any, rest));
        Selector { mode, formula, cases }
    }
}

/// The counts that a formula sets apart and their forms, if they are at most two, and the form of all others. Such a plural
/// needs no formula at run time, and takes the interpreter's quick path.
fn exceptions(postfix: &str) -> Option<(Vec<(Key, usize)>, usize)> {
    // With no arithmetic, nothing changes past the largest constant.
    let constants = postfix.split(|c: char| !c.is_ascii_digit()).filter_map(|digits| digits.parse::<u64>().ok());
    let largest =
        constants.max().filter(|largest| *largest < SAMPLES && !postfix.contains(['+', '-', '*', '/', '%']))?;
    let form = |count| evaluate_formula(postfix, count).unwrap_or(0) as usize;
    let (rest, counts) = (form(largest.max(1) + 1), 0..=largest.max(1));
    let cases: Vec<_> =
        counts.filter(|count| form(*count) != rest).map(|count| (Key::exact(count), form(count))).collect();
    (cases.len() <= 2).then_some((cases, rest))
}

pub struct Selector {
    mode: Mode,
    formula: Option<String>,
    /// Each with the index of its form.
    cases: Vec<(Key, usize)>,
}

impl Selector {
    /// A plural of `forms`. Where one is absent, the next locale's whole message shows.
    pub fn select(&self, forms: &[Option<Expr>], span: Span) -> Branches {
        let form = |index: usize| forms.get(index).cloned().flatten().unwrap_or(Expr::Hole(span));
        Branches {
            argument: super::placeholders::COUNT.to_owned(),
            mode: self.mode,
            options: self.formula.iter().map(|it| (NumberOption::Formula, Operand::Literal(it.clone()))).collect(),
            cases: self.cases.iter().map(|(key, index)| (key.clone(), form(*index))).collect(),
            unmatched: Unmatched::Nothing,
            is_lenient: true,
            span,
        }
    }
}
