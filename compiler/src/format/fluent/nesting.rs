//! Follows braces and parentheses through a pattern without parsing it.
//!
//! That tells where an entry ends, and bounds the depth before `fluent-syntax`, which recurses, sees any of it.

#[derive(Clone, Copy, PartialEq)]
enum Level {
    Expression,
    /// After `->`, where quotes and parentheses are text again.
    Variants,
}

#[derive(Default)]
pub struct Nesting {
    open: Vec<Level>,
    pub deepest: usize,
    /// Where a `\u` lacks some of its digits. `fluent-syntax` panics if the next character is not ASCII.
    pub short_escape: Option<usize>,
}

impl Nesting {
    pub fn depth(&self) -> usize {
        self.open.len()
    }

    pub fn is_in_expression(&self) -> bool {
        self.open.last() == Some(&Level::Expression)
    }

    /// Reads on through some text, which must end outside a string literal. Gives the offset of a `}` that closes nothing.
    pub fn read(&mut self, text: &str) -> Option<usize> {
        let (mut rest, mut stray, mut in_expression) = (text.as_bytes(), None, self.is_in_expression());
        while let [byte, after @ ..] = rest {
            rest = after;
            match (byte, in_expression) {
                (b'{', _) | (b'(', true) => self.open.push(Level::Expression),
                (b'}', _) | (b')', true) => {
                    stray = stray.or(self.open.pop().is_none().then(|| text.len() - rest.len() - 1));
                }
                (b'-', true) if rest.starts_with(b">") => {
                    self.open.pop();
                    self.open.push(Level::Variants);
                }
                (b'"', true) => rest = self.after_string(text, rest),
                _ => continue,
            }
            (self.deepest, in_expression) = (self.deepest.max(self.depth()), self.is_in_expression());
        }
        stray
    }

    /// What follows the string literal that `rest`, an end of `text`, is in. It ends with its line at the latest.
    fn after_string<'t>(&mut self, text: &str, mut rest: &'t [u8]) -> &'t [u8] {
        loop {
            rest = match rest {
                [] => return rest,
                [b'"' | b'\n', after @ ..] => return after,
                [b'\\', kind @ (b'u' | b'U'), after @ ..] => {
                    let digits = after.get(..if *kind == b'u' { 4 } else { 6 });
                    if !digits.is_some_and(|digits| digits.iter().all(u8::is_ascii_hexdigit)) {
                        self.short_escape.get_or_insert(text.len() - rest.len());
                    }
                    after
                }
                [b'\\', b'"' | b'\\', after @ ..] | [_, after @ ..] => after,
            };
        }
    }
}
