//! One value or attribute through `fluent-syntax`, which only parses whole entries.

use std::ops::Range;

use fluent_syntax::ast;
use fluent_syntax::parser::{self, ErrorKind, ParserError};

use super::nesting::Nesting;
use crate::base::{Code, Problem, limits, paths};

/// A pattern as the value of a message, with each line indented.
pub struct Wrapped {
    entry: String,
    /// Where the pattern starts in the entry, and where each added space is.
    start: usize,
    added: Vec<usize>,
}

pub fn is_valid(text: &str) -> bool {
    Wrapped::new(text).is_ok_and(|wrapped| wrapped.parse().is_ok())
}

/// Whether a pattern may start on the line after its `=`, where some characters would mean something else.
pub fn suits_block(text: &str) -> bool {
    text.contains('\n') && !text.trim_start_matches(' ').starts_with(['[', '*', '.', '}'])
}

impl Wrapped {
    pub fn new(text: &str) -> Result<Self, Problem> {
        let mut nesting = Nesting::default();
        nesting.read(text);
        if nesting.deepest > limits::DEPTH {
            return Err(Problem::too_deep());
        }
        if let Some(at) = nesting.short_escape {
            let fix = "write `\\u` with four hexadecimal digits, or `\\U` with six";
            return Err(Problem::new(Code::MessageSyntax, "this escape is cut short", fix).at(at..at + 2));
        }
        let head = if suits_block(text) { "m =\n " } else { "m = " };
        let entry = [head, &text.replace('\n', "\n ")].concat();
        let added = entry.match_indices('\n').map(|(at, _)| at + 1).filter(|at| *at > head.len()).collect();
        Ok(Self { entry, start: head.len(), added })
    }

    pub fn parse(&self) -> Result<ast::Pattern<&str>, Problem> {
        let resource = parser::parse_runtime(self.entry.as_str()).map_err(|(_, errors)| self.problem(&errors[0]))?;
        match resource.body.into_iter().next() {
            Some(ast::Entry::Message(ast::Message { value: Some(value), attributes, .. })) if attributes.is_empty() => {
                Ok(value)
            }
            _ => Err(Problem::new(Code::MessageSyntax, "a line of this text starts with `.`", "write it as `{\".\"}`")),
        }
    }

    /// Where a slice of the parsed tree is in the pattern.
    pub fn range(&self, slice: &str) -> Range<usize> {
        let within = paths::range_within(&self.entry, slice);
        self.offset(within.start)..self.offset(within.end)
    }

    fn offset(&self, in_entry: usize) -> usize {
        in_entry.saturating_sub(self.start + self.added.partition_point(|added| *added < in_entry))
    }

    fn problem(&self, error: &ParserError) -> Problem {
        const AS_TEXT: &str = "write a brace that is text as `{\"{\"}` or `{\"}\"}`";
        let is_leftover = error.slice.as_ref().is_some_and(|junk| junk.start > 0);
        let expected;
        let (text, fix) = match &error.kind {
            _ if is_leftover => {
                ("this line continues no text", "start it with `{\"[\"}` for `[`, and likewise for `*`, `.` and `}`")
            }
            ErrorKind::ExpectedMessageField { .. } => ("this has no text", "write some, or `{\"\"}` for none"),
            ErrorKind::ExpectedToken('}') => {
                ("expected `}` here", "close the placeable; a brace that is text is `{\"{\"}`")
            }
            ErrorKind::ExpectedToken(token) => {
                expected = format!("expected `{token}` here");
                (expected.as_str(), "add it")
            }
            ErrorKind::ExpectedCharRange { range } if range.starts_with('\n') => {
                ("a variant must start on a line of its own", "break the line after `->`")
            }
            ErrorKind::ExpectedCharRange { .. } => {
                ("expected a name or a number here", "use ASCII letters, digits, `-` and `_`, starting with a letter")
            }
            ErrorKind::UnbalancedClosingBrace => ("this `}` closes nothing", AS_TEXT),
            ErrorKind::ExpectedInlineExpression => {
                ("expected `$variable`, a message, a `-term`, a function or a literal", AS_TEXT)
            }
            ErrorKind::MissingDefaultVariant => {
                ("this selector has no default variant", "put `*` before one, as in `*[other]`")
            }
            ErrorKind::MultipleDefaultVariants => ("this selector has a default variant already", "remove one `*`"),
            ErrorKind::MissingValue => ("this variant has no text", "write some, or `{\"\"}` for none"),
            ErrorKind::ForbiddenCallee => {
                ("the name of a function is in capitals", "write it so, or put `-` before a term")
            }
            ErrorKind::MessageReferenceAsSelector
            | ErrorKind::TermReferenceAsSelector
            | ErrorKind::MessageAttributeAsSelector
            | ErrorKind::ExpectedSimpleExpressionAsSelector => (
                "this cannot be a selector",
                "select by a `$variable`, a function, or a term's attribute such as `-term.gender`",
            ),
            ErrorKind::TermAttributeAsPlaceable => {
                ("a term's attribute can only be a selector", "show the term itself")
            }
            ErrorKind::UnterminatedStringLiteral => ("this literal is never closed", "add `\"` on the same line"),
            ErrorKind::UnknownEscapeSequence(_) | ErrorKind::InvalidUnicodeEscapeSequence(_) => (
                "this escape is unknown",
                "write `\\\\`, `\\\"`, `\\u` with four hexadecimal digits, or `\\U` with six",
            ),
            ErrorKind::PositionalArgumentFollowsNamed => ("this value follows a named option", "put it first"),
            ErrorKind::DuplicatedNamedArgument(_) => ("this option is given twice", "remove one"),
            ErrorKind::ExpectedLiteral | ErrorKind::ExpectedTermField { .. } => {
                ("an option must be a literal", "write a number, or text in double quotes")
            }
        };
        let rest = &self.entry[self.entry.floor_char_boundary(error.pos.start)..];
        let rest = if is_leftover { rest.trim_start_matches(' ') } else { rest };
        // At the end of the text there is nothing to point at but what came last.
        let culprit = if rest.is_empty() {
            &self.entry[self.entry.floor_char_boundary(self.entry.len() - 1)..]
        } else {
            &rest[..rest.ceil_char_boundary(1)]
        };
        Problem::new(Code::MessageSyntax, text, fix).at(self.range(culprit))
    }
}
