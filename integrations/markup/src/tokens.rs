//! The tags and text of HTML, from `html5ever`'s tokenizer.
//!
//! Its tree builder would not do for custom tags: it gives `<link>` no children, and never lets `<Badge/>` close itself.
//! The tokenizer puts names in lower case and gives no positions, so it is fed one tag at a time, and each name is then
//! looked up in that tag's source. Only the case of a name is taken from there.

use std::cell::RefCell;

use html5ever::tokenizer::{self as html, BufferQueue, TokenSink, TokenSinkResult, Tokenizer, TokenizerOpts};

use crate::error::{Error, LONGEST_NAME, MOST_ATTRIBUTES};

pub enum Token<'a> {
    Text(&'a str),
    Start {
        tag: Tag,
        closes_itself: bool,
    },
    /// In lower case.
    End(&'a str),
    /// A whole `script` or `style` element, by its name.
    Code(&'a str),
    Comment,
}

/// A start tag, with its names as they were written.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tag {
    pub name: String,
    pub attributes: Vec<(String, String)>,
}

#[derive(Default)]
struct Queue(RefCell<Vec<html::Token>>);

impl TokenSink for Queue {
    type Handle = ();

    fn process_token(&self, token: html::Token, _: u64) -> TokenSinkResult<()> {
        self.0.borrow_mut().push(token);
        TokenSinkResult::Continue
    }
}

/// Gives each token of `text` to `take`.
pub fn read(text: &str, take: &mut dyn FnMut(Token<'_>) -> Result<(), Error>) -> Result<(), Error> {
    // Otherwise it would drop a zero-width no-break space from the start of every piece that it is fed.
    let options = TokenizerOpts { discard_bom: false, ..TokenizerOpts::default() };
    let (tokenizer, input) = (Tokenizer::new(Queue::default(), options), BufferQueue::default());
    let mut rest = text.strip_prefix('\u{feff}').unwrap_or(text);
    while !rest.is_empty() {
        let piece = Piece::first(rest);
        if !piece.is_text && piece.names.len() > 1 + MOST_ATTRIBUTES {
            return Err(Error::TooManyAttributes);
        }
        rest = rest.get(piece.source.len()..).unwrap_or_default();
        if piece.is_text {
            input.push_back(piece.source.replace('<', "&lt;").into());
        } else {
            input.push_back(piece.source.into());
        }
        let _ = tokenizer.feed(&input);
        if rest.is_empty() {
            tokenizer.end();
        }
        for token in tokenizer.sink.0.take() {
            match token {
                html::CharacterTokens(text) => take(Token::Text(&text))?,
                html::NullCharacterToken => take(Token::Text("\u{fffd}"))?,
                html::CommentToken(_) | html::DoctypeToken(_) => take(Token::Comment)?,
                html::TagToken(tag) if tag.kind == html::EndTag => take(Token::End(&tag.name))?,
                html::TagToken(tag) if matches!(&*tag.name, "script" | "style") => {
                    take(Token::Code(&tag.name))?;
                    rest = from_end_tag(rest, &tag.name);
                }
                html::TagToken(tag) => {
                    take(Token::Start { closes_itself: tag.self_closing, tag: respell(&tag, &piece.names) })?
                }
                html::EOFToken | html::ParseError(_) => {}
            }
        }
    }
    Ok(())
}

/// One tag, one comment, or the text up to the next `<`.
struct Piece<'a> {
    source: &'a str,
    /// The name of a tag, and then those of its attributes.
    names: Vec<&'a str>,
    /// Whether it only starts like a tag: its name is too long, or it has no end, as in `a <b`. A browser would drop
    /// such text.
    is_text: bool,
}

impl<'a> Piece<'a> {
    fn first(text: &'a str) -> Self {
        let after = |mark: &str| text.find(mark).map_or(text.len(), |at| at + mark.len());
        let length = match text.as_bytes() {
            [b'<', b'/', first, ..] | [b'<', first, ..] if first.is_ascii_alphabetic() => return Self::tag(text),
            [b'<', b'!', b'-', b'-', ..] => comment_length(text),
            [b'<', b'!' | b'?' | b'/', ..] => after(">"),
            _ => text.match_indices('<').map(|(at, _)| at).find(|at| *at > 0).unwrap_or(text.len()),
        };
        Self { source: text.get(..length).unwrap_or(text), names: Vec::new(), is_text: false }
    }

    fn tag(text: &'a str) -> Self {
        let is_space = |c: char| c.is_ascii_whitespace();
        let (mut rest, mut names) = (text.get(1..).unwrap_or_default(), Vec::new());
        loop {
            rest = rest.trim_start_matches(|c| is_space(c) || c == '/');
            if rest.is_empty() || rest.starts_with('>') {
                let source = text.get(..=text.len() - rest.len()).unwrap_or(text);
                return Self { source, names, is_text: rest.is_empty() };
            }
            let is_attribute = !names.is_empty();
            let ends =
                |(at, c): &(usize, char)| is_space(*c) || "/>".contains(*c) || (is_attribute && *at > 0 && *c == '=');
            let is_too_long = |at: usize| !is_attribute && at > LONGEST_NAME;
            let length = rest.char_indices().find(|it| ends(it) || is_too_long(it.0)).map_or(rest.len(), |(at, _)| at);
            if is_too_long(length) {
                return Self { source: "<", names, is_text: true };
            }
            let (name, after) = rest.split_at(length);
            names.push(name);
            let value = after.trim_start_matches(is_space).strip_prefix('=').filter(|_| is_attribute);
            rest = value.map_or(after, |value| after_value(value.trim_start_matches(is_space)));
        }
    }
}

fn after_value(value: &str) -> &str {
    match value.split_at_checked(1) {
        Some((quote @ ("\"" | "'"), inside)) => inside.split_once(quote).map_or("", |(_, after)| after),
        _ => value.trim_start_matches(|c: char| !c.is_ascii_whitespace() && c != '>'),
    }
}

/// The dashes that open a comment can also close it, as in `<!-->`.
fn comment_length(text: &str) -> usize {
    let has = |start, end, mark| text.get(start..end).is_some_and(|inside: &str| inside.ends_with(mark));
    let end = text.match_indices('>').find(|(at, _)| has(2, *at, "--") || has(4, *at, "--!"));
    end.map_or(text.len(), |(at, _)| at + 1)
}

/// What is left of `text` from the end tag of a script or a style, whose code holds no tags.
fn from_end_tag<'a>(text: &'a str, name: &str) -> &'a str {
    let ends_it = |rest: &&str| {
        rest.get(2..2 + name.len()).is_some_and(|own| own.eq_ignore_ascii_case(name))
            && rest
                .as_bytes()
                .get(2 + name.len())
                .is_some_and(|next| next.is_ascii_whitespace() || b"/>".contains(next))
    };
    text.match_indices("</").filter_map(|(at, _)| text.get(at..)).find(ends_it).unwrap_or_default()
}

fn respell(tag: &html::Tag, written: &[&str]) -> Tag {
    let spelling = |lower: &str, written: &[&str]| {
        written.iter().copied().find(|name| name.eq_ignore_ascii_case(lower)).unwrap_or(lower).to_owned()
    };
    let (name, attributes) = written.split_at_checked(1).unwrap_or_default();
    Tag {
        name: spelling(&tag.name, name),
        attributes: tag.attrs.iter().map(|it| (spelling(&it.name.local, attributes), it.value.to_string())).collect(),
    }
}
