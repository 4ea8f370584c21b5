//! The expression of `Plural-Forms`, which is C, into the postfix notation that the runtime evaluates.

use dictum_runtime::__private::FORMULA_STACK;

use crate::base::limits;
use crate::format::shared::printf::split;

/// Each operator of two values, with its precedence and its postfix. Longer ones come before their prefixes.
const OPERATORS: [(&str, u8, &str); 13] = [
    ("||", 1, "|"),
    ("&&", 2, "&"),
    ("==", 3, "="),
    ("!=", 3, "=!"),
    ("<=", 4, ">!"),
    (">=", 4, "<!"),
    ("<", 4, "<"),
    (">", 4, ">"),
    ("+", 5, "+"),
    ("-", 5, "-"),
    ("*", 6, "*"),
    ("/", 6, "/"),
    ("%", 6, "%"),
];

/// In bytes of postfix. Each plural message holds a copy.
const LONGEST: usize = 1000;

/// The error says what is wrong, to follow "this formula".
pub fn compile(expression: &str) -> Result<String, &'static str> {
    let mut parser = Parser { rest: expression, postfix: String::new(), depth: 0 };
    let height = parser.conditional()?;
    match parser.rest.trim() {
        "" if height > FORMULA_STACK || parser.postfix.len() > LONGEST => Err(TOO_COMPLEX),
        "" => Ok(parser.postfix),
        _ => Err(MALFORMED),
    }
}

const MALFORMED: &str = "is not an expression of C in `n`";
const TOO_COMPLEX: &str = "is too complex";

/// Its methods give how many values the code that they have written has waiting at most.
struct Parser<'a> {
    rest: &'a str,
    postfix: String,
    depth: usize,
}

impl Parser<'_> {
    fn take(&mut self, token: &str) -> bool {
        self.rest.trim_start().strip_prefix(token).map(|rest| self.rest = rest).is_some()
    }

    fn nested(&mut self, parse: fn(&mut Self) -> Result<usize, &'static str>) -> Result<usize, &'static str> {
        self.depth += 1;
        let height = if self.depth > limits::DEPTH { Err(TOO_COMPLEX) } else { parse(self) };
        self.depth -= 1;
        height
    }

    fn conditional(&mut self) -> Result<usize, &'static str> {
        let condition = self.binary(1)?;
        if !self.take("?") {
            return Ok(condition);
        }
        let then = self.nested(Self::conditional)?;
        let otherwise = if self.take(":") { self.nested(Self::conditional)? } else { return Err(MALFORMED) };
        self.postfix.push('?');
        Ok(condition.max(1 + then).max(2 + otherwise))
    }

    fn binary(&mut self, least: u8) -> Result<usize, &'static str> {
        let mut height = self.operand()?;
        while let Some((token, precedence, postfix)) = OPERATORS
            .into_iter()
            .find(|(token, ..)| self.rest.trim_start().starts_with(token))
            .filter(|it| it.1 >= least)
        {
            self.take(token);
            let start = self.postfix.len();
            height = height.max(1 + self.binary(precedence + 1)?);
            // So that no count can divide by zero.
            if matches!(token, "/" | "%") && !self.postfix[start..].trim().parse().is_ok_and(|divisor: u64| divisor > 0)
            {
                return Err("divides by something other than a positive number");
            }
            self.postfix += postfix;
        }
        Ok(height)
    }

    fn operand(&mut self) -> Result<usize, &'static str> {
        if self.take("!") {
            return self.nested(Self::operand).inspect(|_| self.postfix.push('!'));
        } else if self.take("(") {
            return self.nested(Self::conditional).and_then(|height| self.take(")").then_some(height).ok_or(MALFORMED));
        } else if self.take("n") {
            self.postfix.push('n');
            return Ok(1);
        }
        let (digits, rest) = split(self.rest.trim_start(), |c| c.is_ascii_digit());
        let constant: u64 = digits.parse().map_err(|_| MALFORMED)?;
        self.rest = rest;
        self.postfix.extend(self.postfix.ends_with(|c: char| c.is_ascii_digit()).then_some(' '));
        self.postfix += &constant.to_string();
        Ok(1)
    }
}
