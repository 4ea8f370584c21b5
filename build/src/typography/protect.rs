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
        ['-', ..] if starts_line_or_word(previous) => option_with_value(text),
        // The name of an emoji, such as `:+1:`.
        [':', rest @ ..] if starts_line_or_word(previous) || previous == ':' => {
            let name = run(rest, |c| c.is_ascii_lowercase() || c.is_ascii_digit() || "_+-".contains(c));
            (name > 1 && rest.get(name) == Some(&':')).then_some(name + 2)
        }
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

fn starts_line_or_word(previous: char) -> bool {
    previous == STOP || previous == '(' || previous.is_whitespace()
}

/// The length of `-m "text"` or `--name 'text'`, which a reader may copy into a shell.
fn option_with_value(text: &[char]) -> Option<usize> {
    let length = match text {
        ['-', '-', first, ..] if first.is_ascii_alphabetic() => run(text, |c| c.is_ascii_alphanumeric() || c == '-'),
        ['-', letter, ..] if letter.is_ascii_alphabetic() => 2,
        _ => return None,
    };
    let [' ', quote @ ('"' | '\''), ..] = text[length..] else { return None };
    through(text, length + 2, &quote.to_string())
}

/// The length of any URL or path at the start of `text`.
fn url(previous: char, text: &[char]) -> Option<usize> {
    let is_in_host = |c: char| c.is_ascii_alphanumeric() || matches!(c, '.' | '-' | '+' | VALUE);
    let (head, rest) = text.split_at(run(text, is_in_host));
    let has_scheme = !head.is_empty() && starts_with(rest, "://");
    let is_domain = head.contains(&'.') && head.last().is_some_and(char::is_ascii_alphabetic);
    let is_url = match (head, rest) {
        _ if has_scheme || ["www.", "mailto:", "tel:+"].iter().any(|it| starts_with(text, it)) => true,
        (_, ['/', ..]) if is_domain => true,
        (_, ['?' | '#', next, ..]) => is_domain && next.is_ascii_alphanumeric(),
        ([] | ['.'] | ['.', '.'], ['/', next, ..]) | ([], ['~', '/', next, ..]) => {
            (starts_line_or_word(previous) || previous == '"') && (next.is_alphanumeric() || *next == VALUE)
        }
        // A drive of Windows.
        ([_], [':', '\\', ..]) => true,
        ([first, ..], [':', port @ ..]) => {
            let digits = run(port, |c| c.is_ascii_digit());
            !first.is_ascii_digit() && digits > 1 && port.get(digits) == Some(&'/')
        }
        _ => false,
    };
    let is_in_url = |c: char| {
        matches!(c, VALUE | '–') || unicode_ident::is_xid_continue(c) || (c.is_ascii_graphic() && !"\"<>".contains(c))
    };
    let (whole, after) = text.split_at(is_url.then(|| run(text, is_in_url))?);
    if has_scheme && previous == STOP && after.first() == Some(&STOP) {
        // It is all of its string or paragraph, so there is no sentence to leave anything to.
        return Some(whole.len());
    }
    let length = whole.len() - whole.iter().rev().take_while(|c| TRAILING.contains(**c)).count();
    // As in `?filter='a'` and `contains(name,'a')`.
    let last_quote = whole[..length].iter().rposition(|c| *c == '\'');
    let is_quote_open = last_quote.is_some_and(|at| at > 0 && "=(,".contains(whole[at - 1]));
    Some(length + usize::from(is_quote_open && whole.get(length) == Some(&'\''))).filter(|length| *length > 0)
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
