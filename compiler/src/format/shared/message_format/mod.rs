//! ICU MessageFormat, with the switches in which the libraries that read it differ.

mod quotes;

use std::ops::Range;

use dictum_runtime::__private::{Category, NumberOption};
use dictum_runtime::Decimal;

use super::braces;
use crate::base::bytes::{self, ByteSet};
use crate::base::{Code, Problem, limits, suggest};
use crate::message::style::{self, shown_format};
use crate::message::{
    CATEGORY_NAMES, DateStyle, Given, Grammar, Key, Mode, Name, NumberOptions, NumberStyle, Operand, ParseContext,
    Part, Parts, Select, WrittenCase, push_text,
};

#[derive(Clone, Copy)]
pub struct MessageFormat {
    /// An apostrophe before syntax starts a quote.
    pub quotes: bool,
    /// `#` in a plural shows the count.
    pub pound: bool,
    /// `=0`, `=1` and `=2` are the same as `zero`, `one` and `two`.
    pub numbers_are_categories: bool,
    /// Every apostrophe starts or ends a quote, or is one of a pair.
    pub always_quotes: bool,
    /// A `{` is text unless a declared argument follows it.
    pub needs_declarations: bool,
}

impl MessageFormat {
    /// As `intl-messageformat` reads it.
    pub const STANDARD: Self = Self {
        quotes: true,
        pound: true,
        numbers_are_categories: false,
        always_quotes: false,
        needs_declarations: false,
    };
}

const TYPES: [&str; 9] =
    ["plural", "selectordinal", "select", "number", "date", "time", "duration", "list", "relativetime"];

static NOT_IN_NAME: ByteSet = ByteSet::NAME.complement();
static NOT_IN_KEYWORD: ByteSet = ByteSet::NAME.and(b"-").complement();
static SYNTAX: ByteSet = ByteSet::of(b"{}'#");

impl Grammar for MessageFormat {
    fn parse(&self, text: &str, context: &mut ParseContext<'_>) -> Result<Parts, Problem> {
        Parser { text, at: 0, rules: *self, context }.message(0, None)
    }

    fn is_plain(&self, text: &str) -> bool {
        !bytes::has(text, b'{') && self.has_only_braces(text)
    }

    fn has_only_braces(&self, text: &str) -> bool {
        !(bytes::has(text, b'\'') || bytes::has(text, b'<') || (self.needs_declarations && bytes::has(text, b'{')))
    }
}

/// Whether text has an argument with a type, such as `{n, plural, …}`, which no other notation has.
pub fn has_typed_argument(text: &str) -> bool {
    braces(text).filter(|brace| !brace.inside.is_empty() && !brace.inside.contains([' ', '"'])).any(|brace| {
        let Some(kind) = brace.after.strip_prefix(',').map(str::trim_start) else { return false };
        let is = |word: &str| kind.strip_prefix(word).is_some_and(|rest| rest.trim_start().starts_with([',', '}']));
        ["plural", "select", "selectordinal"].into_iter().any(is)
            || (["number", "date", "time"].into_iter().any(is) && !brace.is_doubled())
    })
}

struct Parser<'a, 'c> {
    text: &'a str,
    at: usize,
    rules: MessageFormat,
    context: &'a mut ParseContext<'c>,
}

impl<'a> Parser<'a, '_> {
    fn peek(&self) -> Option<u8> {
        let bytes = self.text.as_bytes();
        if self.at < bytes.len() { Some(bytes[self.at]) } else { None }
    }

    fn take_while(&mut self, wanted: fn(char) -> bool) -> (&'a str, Range<usize>) {
        let (start, rest) = (self.at, &self.text[self.at..]);
        self.at += rest.find(|c| !wanted(c)).unwrap_or(rest.len());
        (&self.text[start..self.at], start..self.at)
    }

    /// [`Self::take_while`], given the ASCII characters that are not wanted. Mostly the first of those ends the run.
    fn take_until(&mut self, stops: &ByteSet, wanted: fn(char) -> bool) -> (&'a str, Range<usize>) {
        let start = self.at;
        self.at = stops.find(self.text, start);
        if matches!(self.peek(), Some(0x80..)) {
            self.take_while(wanted);
        }
        (&self.text[start..self.at], start..self.at)
    }

    fn skip_space(&mut self) {
        while let Some(b' ' | b'\n') = self.peek() {
            self.at += 1;
        }
        if !matches!(self.peek(), Some(b'!'..=b'~')) {
            self.take_while(|c| c.is_whitespace() || matches!(c, '\u{200e}' | '\u{200f}'));
        }
    }

    fn word(&mut self) -> (&'a str, Range<usize>) {
        self.skip_space();
        self.take_until(&NOT_IN_NAME, unicode_ident::is_xid_continue)
    }

    fn eat(&mut self, byte: u8) -> bool {
        self.skip_space();
        let found = matches!(self.peek(), Some(next) if next == byte);
        self.at += usize::from(found);
        found
    }

    /// The problem with whatever stands here, in the braces that opened at `open`.
    fn expected(&self, what: &str, open: usize, fix: &str) -> Problem {
        match self.text[self.at..].chars().next() {
            Some(found) => Problem::new(Code::MessageSyntax, format!("expected {what}, found `{found}`"), fix)
                .at(self.at..self.at + found.len_utf8()),
            None if self.rules.quotes => Problem::new(
                Code::MessageSyntax,
                "this `{` is never closed",
                "add the `}`, or write `'{'` for a brace that is text",
            )
            .at(open..open + 1),
            None => Problem::new(Code::MessageSyntax, "this `{` is never closed", "add the `}`").at(open..open + 1),
        }
    }

    /// Reads up to the end of the text, or of the branch. `count` is what `#` shows.
    fn message(&mut self, depth: usize, count: Option<&Part>) -> Result<Parts, Problem> {
        let mut parts = Vec::new();
        loop {
            let start = self.at;
            self.at = SYNTAX.find(self.text, start);
            if self.at > start {
                push_text(&mut parts, &self.text[start..self.at]);
            }
            match (self.peek(), count) {
                (None, _) => return Ok(parts),
                (Some(b'}'), _) if depth > 0 => return Ok(parts),
                (Some(b'{'), _) if self.opens_argument() => parts.push(self.argument(depth)?),
                (Some(b'\''), _) if self.rules.always_quotes => self.quote(&mut parts)?,
                (Some(b'\''), _) if self.rules.quotes => self.apostrophe(&mut parts, count.is_some()),
                (Some(b'#'), Some(count)) => {
                    parts.push(count.clone());
                    self.at += 1;
                }
                _ => {
                    push_text(&mut parts, &self.text[self.at..=self.at]);
                    self.at += 1;
                }
            }
        }
    }

    fn opens_argument(&mut self) -> bool {
        if !self.rules.needs_declarations {
            return true;
        }
        let open = self.at;
        self.at += 1;
        let (name, _) = self.word();
        self.at = open;
        self.context.declared.as_ref().map_or(!name.is_empty(), |declared| declared.contains(&name))
    }

    fn argument(&mut self, depth: usize) -> Result<Part, Problem> {
        let open = self.at;
        self.at += 1;
        let (text, at) = self.word();
        if text.is_empty() {
            let fix = if self.rules.quotes {
                "write an argument as `{name}`, or `'{'` for a brace that is text"
            } else {
                "write an argument as `{name}`"
            };
            return Err(self.expected("the name of an argument", open, fix));
        }
        let name = Name::new(text, at);
        if self.eat(b'}') {
            return Ok(Part::Insert(name));
        }
        if !self.eat(b',') {
            return Err(self.expected(
                "`}` or `,` after the argument's name",
                open,
                "a name has only letters, digits and `_`",
            ));
        }
        let (kind, kind_at) = self.word();
        let mode = match kind {
            "" => return Err(self.expected("a type such as `plural`", open, "name a type, or remove the comma")),
            "plural" => Mode::Cardinal,
            "selectordinal" => Mode::Ordinal,
            "select" => Mode::Text,
            _ => return self.formatted(Operand::Argument(name), kind, kind_at, open),
        };
        if depth >= limits::DEPTH {
            return Err(Problem::too_deep().at(open..open + 1));
        }
        if !self.eat(b',') {
            return Err(self.expected(&format!("`,` after `{kind}`"), open, "write `{name, type, other {…}}`"));
        }
        let select = self.select(Operand::Argument(name), mode, depth + 1, open)?;
        if !select.has(&Key::Any) {
            return Problem::new(
                Code::MissingFallback,
                format!("this `{kind}` has no `other` branch"),
                "add `other {…}`, which every language needs",
            )
            .at(kind_at)
            .into();
        }
        Ok(select.into())
    }

    fn formatted(&mut self, operand: Operand, kind: &str, kind_at: Range<usize>, open: usize) -> Result<Part, Problem> {
        let (style, style_at) =
            if self.eat(b',') { self.take_while(|c| c != '}' && c != '{') } else { ("", kind_at.clone()) };
        let style = style.trim();
        let part = match kind {
            _ if let Some(custom) = self.context.formatter(kind) => {
                match (!style.is_empty()).then(|| Given::style(style, style_at.clone())) {
                    Some(given) if !custom.takes_style() => Err(given.unwanted(kind)),
                    given => self.context.custom(kind, operand, given.as_slice(), &TYPES),
                }
            }
            "number" => NumberStyle::icu(style).and_then(|style| style.into_part(operand)),
            "date" | "time" => DateStyle::icu(kind, style).map(|style| style.into_part(operand)),
            "list" => style::list(operand, if style.is_empty() { "conjunction" } else { style }, "long"),
            "relativetime" => style::relative_time(operand, style, "long", "always"),
            "duration" => style::duration(operand, style),
            _ => self.context.custom(kind, operand, &[], &TYPES).map_err(|problem| problem.at(kind_at)),
        };
        let part = part.map_err(|problem| problem.at(style_at))?;
        if self.eat(b'}') { Ok(part) } else { Err(self.expected("`}`", open, "close the argument with `}`")) }
    }

    fn number(&mut self, open: usize) -> Result<Decimal, Problem> {
        self.skip_space();
        let start = self.at;
        self.take_while(|c| c.is_ascii_digit() || matches!(c, '-' | '+' | '.')).0.parse().map_err(|_| {
            self.at = start;
            self.expected("a number", open, "write digits here, as in `=0` or `offset:1`")
        })
    }

    fn select(&mut self, operand: Operand, mode: Mode, depth: usize, open: usize) -> Result<Select, Problem> {
        let (mut options, mut minus_offset) = (NumberOptions::new(), Decimal::new(0, 0));
        self.skip_space();
        if mode.is_plural() && self.text[self.at..].starts_with("offset:") {
            self.at += "offset:".len();
            let offset = self.number(open)?.to_string();
            minus_offset = offset
                .strip_prefix('-')
                .map_or_else(|| format!("-{offset}"), str::to_owned)
                .parse()
                .unwrap_or(minus_offset);
            options.push((NumberOption::Subtract, Operand::Literal(offset)));
        }
        let has_count = mode.is_plural() && self.rules.pound;
        let count = has_count.then(|| NumberStyle::with(options.clone()).into_part(operand.clone())).transpose()?;
        let (mut cases, mut written) = (Vec::<(Key, Parts)>::new(), Vec::new());
        while !self.eat(b'}') {
            let start = self.at;
            // Exact keys see the number before the offset, and the runtime compares after it.
            let key = match mode.is_plural() && self.eat(b'=') {
                true => Some(Key::exact(self.number(open)?.plus(minus_offset).trimmed())),
                false => self.keyword(mode, open)?,
            };
            let key_at = start..self.at;
            if !self.eat(b'{') {
                return Err(self.expected("`{` to start the branch", open, "put the text of each branch in braces"));
            }
            let branch = self.at - 1;
            let body = self.message(depth, count.as_ref())?;
            if !self.eat(b'}') {
                return Err(self.expected("`}`", branch, "close the branch"));
            }
            if cases.iter().any(|(known, _)| Some(known) == key.as_ref()) {
                return Problem::new(
                    Code::DuplicateBranch,
                    format!("the branch `{}` is a duplicate", &self.text[key_at.clone()]),
                    "remove one of them",
                )
                .at(key_at)
                .into();
            }
            written.extend(key.clone().map(|key| WrittenCase { key, label: key_at, end: self.at }));
            cases.extend(key.map(|key| (key, body)));
        }
        if self.rules.numbers_are_categories && mode == Mode::Cardinal {
            pair_with_categories(&mut cases, &written, &mut self.context.advice);
        }
        let shown = if options.is_empty() { shown_format(&operand, mode, &cases) } else { None };
        Ok(Select { options: shown.unwrap_or(options), written, ..Select::new(operand, mode, cases) })
    }

    /// `None` for a word that is no plural category, whose branch can never be taken.
    fn keyword(&mut self, mode: Mode, open: usize) -> Result<Option<Key>, Problem> {
        let (word, at) = self.take_until(&NOT_IN_KEYWORD, |c| unicode_ident::is_xid_continue(c) || c == '-');
        match word {
            "" => Err(self.expected(
                "the name of a branch, or `}`",
                open,
                "write branches as `one {…} other {…}`, with nothing between them",
            )),
            "other" => Ok(Some(Key::Any)),
            _ if !mode.is_plural() => Ok(Some(Key::Word(word.to_owned()))),
            _ => Ok(Key::category(word).or_else(|| {
                let fix = suggest(word, CATEGORY_NAMES.map(|(name, _)| name));
                self.context.warnings.push(
                    Problem::new(
                        Code::UnreachableBranch,
                        format!("`{word}` is not a plural category, so its branch is unreachable"),
                        fix,
                    )
                    .at(at),
                );
                None
            })),
        }
    }
}

/// `=1` and `one` are one branch, so the later of the two serves both. The earlier stays behind it, where its arguments
/// and tags are still part of the signature.
fn pair_with_categories(cases: &mut Vec<(Key, Parts)>, written: &[WrittenCase], advice: &mut Vec<Problem>) {
    for (number, category) in [Category::Zero, Category::One, Category::Two].into_iter().enumerate() {
        let (exact, category) = (Key::exact(number), Key::Category(category));
        let Some(last) = cases.iter().rposition(|(key, _)| *key == exact || *key == category) else { continue };
        let (implied, body) = (if cases[last].0 == exact { category } else { exact }, cases[last].1.clone());
        if let Some(earlier) = written.iter().find(|case| case.key == implied) {
            let problem =
                format!("`={number}` and `{}` are one branch, so the later is used", CATEGORY_NAMES[number].0);
            advice.push(Problem::new(Code::UnreachableBranch, problem, "remove one of them").at(earlier.label.clone()));
        }
        let before = cases.iter().position(|(key, _)| *key == implied).unwrap_or(cases.len());
        cases.insert(before, (implied, body));
    }
}
