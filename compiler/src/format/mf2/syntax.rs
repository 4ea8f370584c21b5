//! The grammar of MessageFormat 2, read into its data model. Names and keys are normalised to NFC.

use std::ops::Range;

use unicode_normalization::UnicodeNormalization;

use crate::base::{Code, Problem};
use crate::message::{Name, Operand};

pub struct DataModel {
    pub declarations: Vec<Declaration>,
    pub selectors: Vec<Name>,
    /// A message without `.match` has one, with no keys.
    pub variants: Vec<MatchVariant>,
}

pub struct Declaration {
    pub name: Name,
    pub is_input: bool,
    pub value: Expression,
}

pub struct MatchVariant {
    /// `None` is `*`.
    pub keys: Vec<Option<String>>,
    /// Where its keys are.
    pub at: Range<usize>,
    pub pattern: Vec<Piece>,
    /// Where its pattern ends.
    pub end: usize,
}

pub enum Piece {
    Text(String),
    Expression(Expression),
    Markup { call: FunctionCall, opens: bool, closes: bool },
}

pub struct Expression {
    pub operand: Option<Operand>,
    pub function: Option<FunctionCall>,
    pub at: Range<usize>,
}

/// A function or a tag, with its options.
pub struct FunctionCall {
    pub name: Name,
    pub options: Vec<(Name, Operand)>,
}

fn is_space(c: char) -> bool {
    matches!(c, ' ' | '\t' | '\r' | '\n' | '\u{3000}')
}

fn is_bidi(c: char) -> bool {
    matches!(c, '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{2066}'..='\u{2069}')
}

fn is_name_start(c: char) -> bool {
    let excluded = matches!(c, '\0'..='\u{a0}' | '\u{1680}' | '\u{2000}'..='\u{200a}' | '\u{2028}'..='\u{202f}' | '\u{205f}' | '\u{fdd0}'..='\u{fdef}');
    c.is_ascii_alphabetic()
        || matches!(c, '+' | '_')
        || !(excluded || is_space(c) || is_bidi(c) || u32::from(c) & 0xfffe == 0xfffe)
}

fn is_name_char(c: char) -> bool {
    is_name_start(c) || c.is_ascii_digit() || matches!(c, '-' | '.')
}

pub fn normalise(text: &str) -> String {
    if text.is_ascii() { text.to_owned() } else { text.nfc().collect() }
}

/// Whether text starts with a dot, as a declaration does.
pub fn starts_with_keyword(text: &str) -> bool {
    text.trim_start_matches(|c| is_space(c) || is_bidi(c)).starts_with('.')
}

pub fn parse(text: &str) -> Result<DataModel, Problem> {
    let mut parser = Parser { text, at: 0 };
    let mut message = DataModel { declarations: Vec::new(), selectors: Vec::new(), variants: Vec::new() };
    parser.space();
    if parser.rest().starts_with('.') || parser.rest().starts_with("{{") {
        parser.complex(&mut message)?;
        parser.space();
    } else {
        parser.at = 0;
        message.variants.push(MatchVariant { keys: Vec::new(), at: 0..0, pattern: parser.pattern()?, end: parser.at });
    }
    if parser.rest().is_empty() {
        Ok(message)
    } else {
        Err(parser.expected("the end of the message", "write `\\}` for a brace that is text"))
    }
}

struct Parser<'a> {
    text: &'a str,
    at: usize,
}

impl<'a> Parser<'a> {
    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let rest = self.rest();
        let taken = &rest[..rest.find(|c| !wanted(c)).unwrap_or(rest.len())];
        self.at += taken.len();
        taken
    }

    /// Skips spaces and bidi marks, and tells whether there was a space among them.
    fn space(&mut self) -> bool {
        self.take_while(|c| is_space(c) || is_bidi(c)).contains(is_space)
    }

    /// Skips a space that is required before whatever `starts` accepts. If there is none, nothing is skipped.
    fn space_before(&mut self, starts: impl Fn(char) -> bool) -> bool {
        // A name takes the bidi marks after it, and those are no space, so this never looks back.
        let before = self.at;
        let found = self.space() && self.rest().starts_with(starts);
        self.at = if found { self.at } else { before };
        found
    }

    fn eat(&mut self, token: &str) -> bool {
        let found = self.rest().starts_with(token);
        self.at += if found { token.len() } else { 0 };
        found
    }

    fn expected(&self, what: &str, fix: &str) -> Problem {
        match self.rest().chars().next() {
            Some(found) => {
                Problem::new(Code::MessageSyntax, format!("expected {what}, found `{}`", found.escape_debug()), fix)
                    .at(self.at..self.at + found.len_utf8())
            }
            None => Problem::new(Code::MessageSyntax, format!("expected {what}, but the message ends"), fix)
                .at(self.at..self.at),
        }
    }

    fn expect(&mut self, token: &str, fix: &str) -> Result<(), Problem> {
        if self.eat(token) { Ok(()) } else { Err(self.expected(&format!("`{token}`"), fix)) }
    }

    fn complex(&mut self, message: &mut DataModel) -> Result<(), Problem> {
        const DECLARE: &str = "write `.input {$name :function}` or `.local $name = {…}`";
        loop {
            self.space();
            if self.eat(".input") {
                self.space();
                let value = self.expression()?;
                let Some(Operand::Argument(name)) = value.operand.clone() else {
                    return Problem::new(Code::InvalidDeclaration, "`.input` must declare a variable", DECLARE)
                        .at(value.at)
                        .into();
                };
                message.declarations.push(Declaration { name, is_input: true, value });
            } else if self.eat(".local") {
                if !self.space_before(|c| c == '$') {
                    return Err(self.expected("a space and a variable", DECLARE));
                }
                let name = self.variable()?;
                self.space();
                self.expect("=", DECLARE)?;
                self.space();
                message.declarations.push(Declaration { name, is_input: false, value: self.expression()? });
            } else if self.eat(".match") {
                return self.matcher(message);
            } else if self.rest().starts_with('.') {
                return Err(
                    self.expected("`.input`, `.local` or `.match`", "put text that starts with a dot in `{{` and `}}`")
                );
            } else {
                message.variants.push(MatchVariant {
                    keys: Vec::new(),
                    at: 0..0,
                    pattern: self.quoted_pattern()?,
                    end: self.at,
                });
                return Ok(());
            }
        }
    }

    fn matcher(&mut self, message: &mut DataModel) -> Result<(), Problem> {
        const MATCH: &str = "write `.match $name one {{…}} * {{…}}`, with spaces between the keys";
        let starts_key = |c| c == '*' || c == '|' || is_name_char(c);
        while self.space_before(|c| c == '$') {
            message.selectors.push(self.variable()?);
        }
        if message.selectors.is_empty() || !self.space_before(starts_key) {
            return Err(self.expected("variables and then keys, after spaces", MATCH));
        }
        while !self.rest().is_empty() {
            let (start, mut keys) = (self.at, Vec::new());
            while keys.is_empty() || self.space_before(starts_key) {
                keys.push(if self.eat("*") { None } else { Some(normalise(&self.literal()?)) });
            }
            let at = start..self.at;
            self.space();
            message.variants.push(MatchVariant { keys, at, pattern: self.quoted_pattern()?, end: self.at });
            self.space();
        }
        Ok(())
    }

    fn quoted_pattern(&mut self) -> Result<Vec<Piece>, Problem> {
        const QUOTE: &str = "after declarations or keys, put the text in `{{` and `}}`";
        self.expect("{{", QUOTE)?;
        let pattern = self.pattern()?;
        self.expect("}}", QUOTE).map(|()| pattern)
    }

    /// Text up to any of `ends`, with escapes replaced.
    fn escaped(&mut self, ends: &[char]) -> Result<String, Problem> {
        let mut text = String::new();
        loop {
            text += self.take_while(|c| c != '\\' && c != '\0' && !ends.contains(&c));
            if !self.eat("\\") {
                return Ok(text);
            }
            let Some(escaped) = ["\\", "{", "|", "}"].into_iter().find(|token| self.eat(token)) else {
                return Err(self.expected("`\\`, `{`, `|` or `}` after a backslash", "write `\\\\` for a backslash"));
            };
            text += escaped;
        }
    }

    fn pattern(&mut self) -> Result<Vec<Piece>, Problem> {
        let mut pieces = Vec::new();
        loop {
            pieces.push(Piece::Text(self.escaped(&['{', '}'])?));
            if !self.rest().starts_with('{') {
                return Ok(pieces);
            }
            let is_markup = self.rest()[1..].trim_start_matches(|c| is_space(c) || is_bidi(c)).starts_with(['#', '/']);
            pieces.push(if is_markup { self.markup()? } else { Piece::Expression(self.expression()?) });
        }
    }

    fn markup(&mut self) -> Result<Piece, Problem> {
        self.eat("{");
        self.space();
        let opens = self.eat("#") || !self.eat("/");
        let call = self.call()?;
        self.attributes()?;
        let closes = !opens || self.eat("/");
        self.expect("}", "write markup as `{#name}`, `{/name}` or `{#name/}`").map(|()| Piece::Markup {
            call,
            opens,
            closes,
        })
    }

    fn expression(&mut self) -> Result<Expression, Problem> {
        const FORM: &str =
            "write a placeholder as `{$name}` or `{$name :function option=value}`, and `\\{` for a brace that is text";
        let start = self.at;
        self.expect("{", FORM)?;
        self.space();
        let operand = if self.rest().starts_with(':') { None } else { Some(self.operand()?) };
        let has_function = (operand.is_none() || self.space_before(|c| c == ':')) && self.eat(":");
        let function = has_function.then(|| self.call()).transpose()?;
        self.attributes()?;
        self.expect("}", FORM).map(|()| Expression { operand, function, at: start..self.at })
    }

    fn call(&mut self) -> Result<FunctionCall, Problem> {
        let mut call = FunctionCall { name: self.identifier()?, options: Vec::new() };
        while self.space_before(is_name_start) {
            let name = self.identifier()?;
            self.space();
            self.expect("=", "write an option as `name=value`")?;
            self.space();
            if call.options.iter().any(|(known, _)| known.text == name.text) {
                return Problem::new(
                    Code::MessageSyntax,
                    format!("the option `{}` is a duplicate", name.text),
                    "remove one of them",
                )
                .at(name.at)
                .into();
            }
            call.options.push((name, self.operand()?));
        }
        Ok(call)
    }

    /// Attributes are notes for tools, and change nothing in the result.
    fn attributes(&mut self) -> Result<(), Problem> {
        while self.space_before(|c| c == '@') {
            self.eat("@");
            self.identifier()?;
            let before = self.at;
            self.space();
            if self.eat("=") {
                self.space();
                self.literal()?;
            } else {
                self.at = before;
            }
        }
        self.space();
        Ok(())
    }

    fn operand(&mut self) -> Result<Operand, Problem> {
        if self.rest().starts_with('$') {
            self.variable().map(Operand::Argument)
        } else {
            self.literal().map(Operand::Literal)
        }
    }

    fn literal(&mut self) -> Result<String, Problem> {
        if self.eat("|") {
            let text = self.escaped(&['|'])?;
            return self.expect("|", "close the literal with `|`").map(|()| text);
        }
        match self.take_while(is_name_char) {
            "" => Err(self.expected(
                "a variable or a literal",
                "write a variable as `$name`, and other text between `|` and `|`",
            )),
            text => Ok(text.to_owned()),
        }
    }

    fn variable(&mut self) -> Result<Name, Problem> {
        self.eat("$");
        self.name()
    }

    fn identifier(&mut self) -> Result<Name, Problem> {
        let first = self.name()?;
        if !self.eat(":") {
            return Ok(first);
        }
        let second = self.name()?;
        Ok(Name { text: format!("{}:{}", first.text, second.text), at: first.at.start..second.at.end })
    }

    fn name(&mut self) -> Result<Name, Problem> {
        self.take_while(is_bidi);
        if !self.rest().starts_with(is_name_start) {
            return Err(self.expected("a name", "start a name with a letter or `_`"));
        }
        let start = self.at;
        let name = Name { text: normalise(self.take_while(is_name_char)), at: start..self.at };
        self.take_while(is_bidi);
        Ok(name)
    }
}
