//! CommonMark with tables and strikethrough. It becomes HTML first, so inline HTML obeys the same rules.

use std::fmt;

use pulldown_cmark::{Options, Parser};

use crate::error::{Error, MOST_BYTES};

/// Takes text up to a bound. A link by reference repeats its address, so HTML can be far longer than its Markdown.
struct Bounded(String);

impl fmt::Write for Bounded {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        if self.0.len() + text.len() > 8 * MOST_BYTES { Err(fmt::Error) } else { self.0.write_str(text) }
    }
}

pub fn to_html(markdown: &str) -> Result<String, Error> {
    let events = Parser::new_ext(markdown, Options::ENABLE_TABLES | Options::ENABLE_STRIKETHROUGH);
    let mut html = Bounded(String::new());
    pulldown_cmark::html::write_html_fmt(&mut html, events).map_err(|_| Error::TooLarge)?;
    Ok(html.0)
}
