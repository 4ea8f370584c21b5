//! Keys that a format joins into one message, as `item_one` and `item_other` make `item`.

use super::{Branches, Expr, Node, Target, Variant};
use crate::base::Span;
use crate::message::{Language, Plan, Unmatched};

/// How a key stands to those that it is joined with.
#[derive(Clone, Default)]
pub struct Kin {
    /// The source's strings that fix the signature. Without any, those in `bare` do.
    pub outline: Vec<Variant>,
    /// What each locale wrote under this very key, where its variant chooses among several keys.
    pub bare: Vec<Variant>,
    /// The locales whose variant is made only of another message's strings, and so is still to be translated.
    pub makeshift: Vec<Language>,
    /// For one form, the key of the whole message in the same group. That one is translated, and counts as used.
    pub head: Option<String>,
    /// It is a form that the source has, which `lookup` finds even if it has no accessor.
    pub is_listed: bool,
    /// The first release gave it no accessor, so it yields its name to any key that had one.
    pub is_added: bool,
}

impl Node {
    pub fn kin_mut(&mut self) -> &mut Kin {
        self.kin.get_or_insert_default()
    }

    pub fn head(&self) -> Option<&str> {
        self.kin.as_ref()?.head.as_deref()
    }

    pub fn is_makeshift(&self, locale: Language) -> bool {
        self.kin.as_ref().is_some_and(|kin| kin.makeshift.contains(&locale))
    }

    pub fn is_added(&self) -> bool {
        self.kin.as_ref().is_some_and(|kin| kin.is_added)
    }

    /// What one locale wrote under this very key.
    pub fn written(&self, locale: Language) -> Option<&Expr> {
        let is_made = |expr: &Expr| {
            expr.as_lenient().is_some() || matches!(expr, Expr::Hole(_) | Expr::Reference(Target::Sibling(_), _))
        };
        let mut all = self.kin.iter().flat_map(|kin| &kin.bare).chain(&self.variants);
        all.find(|variant| variant.locale == locale && !is_made(&variant.expr)).map(|variant| &variant.expr)
    }

    /// Like [`Self::find`], for a key that any locale may have.
    pub fn find_written(&self, path: &str, locale: Language) -> Option<&Self> {
        let step = |key: &str| self.get(key).or_else(|| self.items.get(key.parse::<usize>().ok()?));
        let inner = |(dot, _)| step(&path[..dot])?.find_written(&path[dot + 1..], locale);
        step(path).filter(|node| node.written(locale).is_some()).or_else(|| path.match_indices('.').find_map(inner))
    }
}

impl Expr {
    /// A plan, with the strings that `written` gives for its keys.
    pub fn planned(plan: &Plan, span: Span, written: &mut dyn FnMut(&str) -> Option<Self>) -> Self {
        match plan {
            Plan::Nothing => Self::Hole(span),
            Plan::Written(key) => written(key).unwrap_or(Self::Hole(span)),
            Plan::Choose(argument, mode, cases) => Self::Select(Box::new(Branches {
                argument: (*argument).to_owned(),
                mode: *mode,
                options: Vec::new(),
                cases: cases.iter().map(|(key, plan)| (key.clone(), Self::planned(plan, span, written))).collect(),
                unmatched: if mode.is_plural() { Unmatched::Nothing } else { Unmatched::LastCase },
                is_lenient: true,
                span,
            })),
        }
    }

    pub fn as_lenient(&self) -> Option<&Branches> {
        if let Self::Select(select) = self { select.is_lenient.then_some(select) } else { None }
    }
}
