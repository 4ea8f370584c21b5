//! The bits of Dart that content holds, because slang copies its strings into Dart source.

use crate::message::is_identifier;

/// What an escape stands for, and the length of what follows its backslash. `None` if it is not meant as one.
pub fn escape(after: &str) -> Option<(char, usize)> {
    let character = match after.chars().next()? {
        'n' => '\n',
        'r' => '\r',
        't' => '\t',
        'b' => '\u{8}',
        'f' => '\u{c}',
        'v' => '\u{b}',
        'x' => return Some((char::from_u32(hex(after.get(1..3)?)?)?, 3)),
        'u' => return unicode(&after[1..]).map(|(character, length)| (character, length + 1)),
        other if other.is_ascii_punctuation() => other,
        _ => return None,
    };
    Some((character, 1))
}

fn hex(digits: &str) -> Option<u32> {
    u32::from_str_radix(digits, 16).ok().filter(|_| !digits.starts_with('+'))
}

/// `{1F600}`, `00e9`, or two such halves of one character.
fn unicode(text: &str) -> Option<(char, usize)> {
    if let Some(inside) = text.strip_prefix('{') {
        let length = inside.bytes().take(7).position(|byte| byte == b'}')?;
        return Some((char::from_u32(hex(&inside[..length])?)?, length + 2));
    }
    let unit = |text: &str| u16::try_from(hex(text.get(..4)?)?).ok();
    let (first, second) = (unit(text)?, text.get(4..)?.strip_prefix("\\u").and_then(unit));
    let character = char::decode_utf16([first].into_iter().chain(second)).next()?.ok()?;
    Some((character, if character.len_utf16() == 2 { 10 } else { 4 }))
}

/// The positional and the named arguments of a call, without their quotes. `null` is as good as nothing.
pub fn arguments(mut list: &str) -> (Vec<String>, Vec<(String, String)>) {
    let (mut positional, mut named) = (Vec::new(), Vec::new());
    while !list.trim().is_empty() {
        let labelled = list.split_once(':').filter(|(name, _)| is_identifier(name.trim()));
        let (value, rest) = value(labelled.map_or(list, |(_, rest)| rest).trim_start());
        match labelled {
            Some((name, _)) => named.extend(value.map(|value| (name.trim().to_owned(), value))),
            None => positional.push(value.unwrap_or_default()),
        }
        list = rest.split_once(',').map_or("", |(_, rest)| rest);
    }
    (positional, named)
}

/// The value that `text` starts with, and what follows it.
fn value(text: &str) -> (Option<String>, &str) {
    let (is_raw, unmarked) = text.strip_prefix('r').map_or((false, text), |rest| (true, rest));
    let Some(quote) = unmarked.chars().next().filter(|first| matches!(first, '\'' | '"')) else {
        let (word, rest) = text.split_at(text.find(',').unwrap_or(text.len()));
        return ((word.trim() != "null").then(|| word.trim().to_owned()), rest);
    };
    let (mut value, mut rest) = (String::new(), &unmarked[1..]);
    while let Some(next) = rest.chars().next() {
        rest = &rest[next.len_utf8()..];
        if next == quote {
            break;
        }
        let (character, length) = escape(rest).filter(|_| next == '\\' && !is_raw).unwrap_or((next, 0));
        value.push(character);
        rest = &rest[length..];
    }
    (Some(value), rest)
}

#[cfg(test)]
mod tests {
    #[test]
    fn quotes_hide_commas_and_colons() {
        let (positional, named) =
            super::arguments(r#""MMM d, h:mm 'o''clock'", 'de', symbol: r'$,', a: '\$', b: null, c: 2,"#);
        assert_eq!(positional, ["MMM d, h:mm 'o''clock'", "de"]);
        assert_eq!(named, [("symbol", "$,"), ("a", "$"), ("c", "2")].map(|(name, value)| (name.into(), value.into())));
    }
}
