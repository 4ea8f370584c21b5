//! What an argument accepts.

use crate::base::list;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum ArgumentKind {
    Text,
    Number,
    Condition,
    Gender,
    /// One of some words. It is open if every select on it has a fallback branch.
    Choice {
        cases: Vec<String>,
        open: bool,
    },
    Date,
    List,
    /// Whatever a custom formatter takes.
    Custom(String),
}

impl ArgumentKind {
    pub fn describe(&self) -> String {
        match self {
            Self::Text => "text".to_owned(),
            Self::Number => "a number".to_owned(),
            Self::Condition => "true or false".to_owned(),
            Self::Gender => "a gender".to_owned(),
            Self::Choice { cases, .. } => list(cases),
            Self::Date => "a date or time".to_owned(),
            Self::List => "a list".to_owned(),
            Self::Custom(formatter) => format!("a value for `{formatter}`"),
        }
    }

    pub fn is_selection(&self) -> bool {
        matches!(self, Self::Condition | Self::Gender | Self::Choice { .. })
    }

    /// The kind of an argument that is used in both ways.
    pub(super) fn unite(&self, other: &Self) -> Option<Self> {
        Some(match (self, other) {
            (Self::Choice { cases, open }, Self::Choice { cases: more, open: also }) => {
                let added = more.iter().filter(|case| !cases.contains(case));
                Self::Choice { cases: cases.iter().chain(added).cloned().collect(), open: *open && *also }
            }
            _ if self == other => self.clone(),
            (Self::Text, kind) | (kind, Self::Text) => kind.clone(),
            (kind @ (Self::Number | Self::Condition | Self::Gender), Self::Choice { .. })
            | (Self::Choice { .. }, kind @ (Self::Number | Self::Condition | Self::Gender))
            | (kind @ Self::Custom(_), Self::Number)
            | (Self::Number, kind @ Self::Custom(_)) => kind.clone(),
            _ => return None,
        })
    }

    /// Selects on certain words take Rust's own types.
    pub(super) fn settle(&mut self) {
        let Self::Choice { cases, .. } = self else { return };
        let only = |words: [&str; 2]| {
            cases.iter().any(|case| case != "other")
                && cases.iter().all(|case| words.contains(&case.as_str()) || case == "other")
        };
        if only(["true", "false"]) {
            *self = Self::Condition;
        } else if only(["male", "female"]) {
            *self = Self::Gender;
        }
    }
}
