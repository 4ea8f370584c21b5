//! Keeps what a translation may have, and closes every tag. The lists of what is safe are the runtime's.

use std::collections::HashSet;

use dictum_runtime::__private::{
    BLOCKED_URL, implied_ends, is_safe_element, is_unsafe_url, is_url_attribute, is_void, needs_precedent,
};

use crate::Removed;
use crate::error::{Error, MOST_LEVELS};
use crate::tokens::{self, Tag, Token};

/// One step through sanitised text. Every start has its end.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Event {
    Text(String),
    Standard(Tag),
    Custom(Tag),
    End,
    Removed(Removed),
}

pub fn sanitise(html: &str) -> Result<Vec<Event>, Error> {
    let mut sanitiser = Sanitiser { events: Vec::new(), open: Vec::new(), paired: paired_voids(html) };
    tokens::read(html, &mut |token| sanitiser.take(token))?;
    sanitiser.close(sanitiser.open.len());
    Ok(sanitiser.events)
}

/// The names of void elements that have an end tag all the same. `<link>…</link>` is a custom tag with children, but a
/// lone `<input>` must not take all that follows it.
fn paired_voids(html: &str) -> HashSet<String> {
    let name = |rest: &str| rest.split(|c: char| !c.is_ascii_alphanumeric()).next().map(str::to_ascii_lowercase);
    html.split("</").skip(1).filter_map(name).filter(|name| is_void(name)).collect()
}

struct Sanitiser {
    events: Vec<Event>,
    /// The names of the open tags in lower case, outermost first.
    open: Vec<String>,
    paired: HashSet<String>,
}

impl Sanitiser {
    fn take(&mut self, token: Token<'_>) -> Result<(), Error> {
        match token {
            Token::Text(text) => match self.events.last_mut() {
                Some(Event::Text(before)) => before.push_str(text),
                _ => self.events.push(Event::Text(text.to_owned())),
            },
            Token::Start { tag, closes_itself } => {
                let is_void = self.start(tag)?;
                self.close(usize::from(closes_itself || is_void));
            }
            // A common slip, which browsers take for a line break.
            Token::End("br") => {
                self.take(Token::Start {
                    tag: Tag { name: "br".to_owned(), attributes: Vec::new() },
                    closes_itself: true,
                })?;
            }
            Token::End(name) => self.close(self.open.iter().rev().position(|open| open == name).map_or(0, |at| at + 1)),
            Token::Code(name) => self.events.push(Event::Removed(Removed::Code(name.to_owned()))),
            Token::Comment => self.events.push(Event::Removed(Removed::Comment)),
        }
        Ok(())
    }

    /// Opens a tag, and says whether it can have no children.
    fn start(&mut self, mut tag: Tag) -> Result<bool, Error> {
        let lower = tag.name.to_ascii_lowercase();
        // As in a message, `<Table>` is the application's own.
        let is_uniform = tag.name == lower || tag.name == tag.name.to_ascii_uppercase();
        let is_standard = is_uniform && is_safe_element(&lower);
        if is_standard {
            self.close(implied_ends(&lower, self.open.iter().rev().map(String::as_str)));
            normalise(&mut tag);
        }
        if self.open.len() >= MOST_LEVELS {
            return Err(Error::TooDeep);
        }
        tag.attributes.retain_mut(|(name, value)| {
            let attribute = name.to_ascii_lowercase();
            if needs_precedent(&tag.name, !is_standard, &attribute) {
                self.events.push(Event::Removed(Removed::Attribute { tag: tag.name.clone(), name: name.clone() }));
                return false;
            }
            if is_url_attribute(&attribute) && is_unsafe_url(value) {
                self.events.push(Event::Removed(Removed::Url { tag: tag.name.clone(), attribute: name.clone() }));
                BLOCKED_URL.clone_into(value);
            }
            true
        });
        let is_empty = is_void(&lower) && (is_standard || !self.paired.contains(&lower));
        self.events.push(if is_standard { Event::Standard(tag) } else { Event::Custom(tag) });
        self.open.push(lower);
        Ok(is_empty)
    }

    fn close(&mut self, count: usize) {
        self.open.truncate(self.open.len() - count);
        self.events.extend(std::iter::repeat_n(Event::End, count));
    }
}

/// Puts a standard tag in lower case. Markdown aligns a table's cells by a style, which is not allowed, so that becomes
/// `align`.
fn normalise(tag: &mut Tag) {
    tag.name.make_ascii_lowercase();
    tag.attributes.iter_mut().for_each(|(name, _)| name.make_ascii_lowercase());
    if let ("td" | "th", [(name, value)]) = (tag.name.as_str(), tag.attributes.as_mut_slice())
        && name == "style"
        && let Some(side @ ("left" | "center" | "right")) = value.strip_prefix("text-align: ")
    {
        (*name, *value) = ("align".to_owned(), side.to_owned());
    }
}
