//! The little of JavaScript that content is written in. Anything else is kept as [`Js::Unsupported`], and is an error
//! only if the content depends on it.

use std::sync::Arc;

use crate::base::{Data, Span};

#[derive(Default)]
pub struct Module {
    pub bindings: Vec<(String, Term)>,
    pub exports: Vec<(String, Term)>,
    /// The modules of `export * from`.
    pub reexports: Vec<(String, Span)>,
    /// The first top-level statement that could change a value.
    pub effect: Option<Span>,
    /// The first arguments of `Object.assign` that are not written out there, and so may be used elsewhere.
    pub assigned: Vec<Span>,
}

/// An expression, and where it is written.
#[derive(Clone)]
pub struct Term {
    pub js: Arc<Js>,
    pub span: Span,
}

pub enum Item {
    One(Term),
    Spread(Term),
}

pub enum Js {
    Literal(Data),
    /// A template, whose parts are joined as text.
    Template(Vec<Term>),
    /// The operands of a run of `+`.
    Sum(Vec<Term>),
    /// `a ?? b`.
    Coalesce(Term, Term),
    /// `a || b`.
    Or(Term, Term),
    Name(String),
    Member(Term, Term),
    /// What destructuring leaves of an object without these keys, or of an array without as many items.
    Rest(Term, Vec<Term>),
    Call(Term, Vec<Term>),
    Array(Vec<Item>),
    /// A property without a key is spread.
    Object(Vec<(Option<Term>, Term)>),
    /// Each parameter's name in the body and as an argument, and the expression that is returned.
    Function(Vec<(String, String)>, Term),
    /// The module with this specifier.
    Import(String),
    /// JSX, where a fragment has no name.
    Element {
        name: String,
        attributes: Vec<(String, Term)>,
        children: Vec<Term>,
    },
    /// Text in JSX, which is already HTML.
    Markup(String),
    /// A construct that cannot be evaluated, named for the error: "a conditional".
    Unsupported(&'static str),
}
