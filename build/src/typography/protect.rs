//! Finds what is not prose though no tag says so: URLs, e-mail addresses, and code in plain text.

use super::stream::{Stream, Token};

/// Stands for a value, which may be any part of a URL.
const VALUE: char = '\u{fffc}';
/// Stands for a joint or an edge, which ends everything here.
const STOP: char = '\0';

/// What the end of a URL leaves to its sentence.
const TRAILING: &str = ".,;:!?')";

pub fn technical_text(stream: &mut Stream) {
    let letter = |token: &Token| match token {
        Token::Char(letter) => letter.c.unwrap_or(STOP),
        Token::Word => VALUE,
        Token::Break => '\n',
        _ => STOP,
    };
    let text: Vec<_> = stream.tokens.iter().map(letter).collect();
    let mut at = 1;
    while at < text.len() {
        let (previous, rest) = (text[at - 1], &text[at..]);
        let starts_word = !previous.is_ascii_alphanumeric();
        let length =
            code(previous, rest).or_else(|| starts_word.then(|| url(previous, rest).or_else(|| email(rest)))?);
        for index in at..at + length.unwrap_or(0) {
            if let Some(c) = stream.char(index) {
                stream.tokens[index] = Token::Fixed(c);
            }
        }
        at += length.unwrap_or(1);
    }
}

fn starts_with(text: &[char], prefix: &str) -> bool {
    text.len() >= prefix.len() && prefix.chars().zip(text).all(|(wanted, c)| c.eq_ignore_ascii_case(&wanted))
}

/// How many characters pass a test before the first that does not.
fn run(text: &[char], test: impl Fn(char) -> bool) -> usize {
    text.iter().take_while(|c| test(**c)).count()
}

/// The length up to the end of the first `closer`, which is looked for from `from` on.
fn through(text: &[char], from: usize, closer: &str) -> Option<usize> {
    // Longer code has tags of its own, and a bound keeps a row of openers from taking quadratic time.
    const LONGEST: usize = 2000;
    let mut starts = (from..text.len().min(LONGEST)).take_while(|at| text[*at] != STOP);
    starts.find(|at| starts_with(&text[*at..], closer)).map(|at| at + closer.len())
}

/// The length of any code at the start of `text`.
fn code(previous: char, text: &[char]) -> Option<usize> {
    match text {
        ['`', ..] => {
            let ticks = run(text, |c| c == '`');
            through(text, ticks, &"`".repeat(ticks)).or(Some(ticks))
        }
        ['{', ..] => through(text, 1, "}"),
        // A call of a function, unlike `file(s)`.
        ['(', ..] if previous.is_ascii_alphanumeric() => {
            through(text, 1, ")").filter(|length| text[..*length].contains(&'"'))
        }
        ['"', ..] if previous == '=' => through(text, 1, "\""),
        ['\'', ..] if previous == '=' => through(text, 1, "'"),
        ['&', rest @ ..] => {
            let name = run(rest, |c| c.is_ascii_alphanumeric() || c == '#');
            (name > 1 && rest.get(name) == Some(&';')).then_some(name + 2)
        }
        // Where a format has no tags, these are text.
        ['<', rest @ ..] => {
            let name: String = rest[..run(rest, |c| c.is_ascii_alphabetic())].iter().collect();
            let is_code = ["code", "kbd", "pre", "samp", "script", "style"].contains(&name.to_lowercase().as_str());
            let whole = is_code.then(|| through(text, 1, &format!("</{name}>"))).flatten();
            whole.or_else(|| (!name.is_empty() || starts_with(rest, "!--")).then(|| through(text, 1, ">"))?)
        }
        _ => None,
    }
}

/// The length of any URL or absolute path at the start of `text`.
fn url(previous: char, text: &[char]) -> Option<usize> {
    let is_in_host = |c: char| c.is_ascii_alphanumeric() || matches!(c, '.' | '-' | '+' | VALUE);
    let (head, rest) = text.split_at(run(text, is_in_host));
    let has_scheme = !head.is_empty() && starts_with(rest, "://");
    let has_host = head.contains(&'.') && head.last().is_some_and(char::is_ascii_alphabetic) && starts_with(rest, "/");
    let is_path =
        head.is_empty() && previous.is_whitespace() && matches!(rest, ['/', next, ..] if next.is_alphanumeric());
    if !(has_scheme || has_host || is_path || ["www.", "mailto:", "tel:+"].iter().any(|it| starts_with(text, it))) {
        return None;
    }
    let whole =
        &text[..run(text, |c| c == VALUE || c.is_alphanumeric() || (c.is_ascii_graphic() && !"\"<>".contains(c)))];
    Some(whole.len() - whole.iter().rev().take_while(|c| TRAILING.contains(**c)).count()).filter(|length| *length > 0)
}

/// The length of any e-mail address at the start of `text`.
fn email(text: &[char]) -> Option<usize> {
    /// RFC 5321 allows no more before the `@`.
    const LONGEST_NAME: usize = 64;
    let is_plain = |c: char| c.is_alphanumeric() || c == VALUE;
    let name = run(&text[..text.len().min(LONGEST_NAME)], |c| is_plain(c) || "._%+-'".contains(c));
    let ['@', host @ ..] = &text[name..] else { return None };
    let length = run(host, |c| is_plain(c) || c == '.' || c == '-');
    (is_plain(text[0]) && length > 0).then_some(name + 1 + length)
}
