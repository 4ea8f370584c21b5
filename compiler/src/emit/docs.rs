//! Doc comments. Content in them stays text: it is never Markdown, HTML, a link or a doctest.

use std::borrow::Cow;
use std::path::Path;

use super::{Doc, Emitter, put};
use crate::base::{Span, bytes};
use crate::message::Signature;
use crate::model::{About, Excerpt, Message};

/// How much of a long text shows, and how much of each translation.
const SOURCE_BYTES: usize = 600;
const EXCERPT_BYTES: usize = 200;

pub fn attribute(doc: &str) -> String {
    Doc(doc).to_string()
}

/// Prose on one line, with every mark escaped.
pub fn prose(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len() + 8);
    for c in text.trim().chars() {
        if c.is_ascii_punctuation() {
            escaped.push('\\');
        }
        escaped.push(if c.is_control() { ' ' } else { c });
    }
    escaped
}

pub fn code(text: &str) -> String {
    // Unoptimised, three searches for one character are far quicker than one for any of three.
    if text.is_empty() || text.contains('`') || text.contains('\n') || text.contains('\r') {
        prose(text)
    } else {
        format!("`{text}`")
    }
}

/// Adds the start of a text as a block of code.
fn block(doc: &mut String, text: &str, most_bytes: usize) {
    let (shown, rest) = text.split_at(text.floor_char_boundary(most_bytes));
    let mut fence = Cow::Borrowed("```");
    while bytes::has(shown, b'`') && shown.contains(&*fence) {
        fence.to_mut().push('`');
    }
    put!(*doc, "\n\n{fence}text\n{shown}{}\n{fence}", if rest.is_empty() { "" } else { "…" });
}

fn file_url(path: &Path) -> String {
    let path = path.to_string_lossy().replace(std::path::MAIN_SEPARATOR, "/");
    let mut url = String::from(if path.starts_with('/') { "file://" } else { "file:///" });
    for byte in path.bytes() {
        match byte {
            b'/' | b':' | b'.' | b'-' | b'_' | b'0'..=b'9' | b'A'..=b'Z' | b'a'..=b'z' => url.push(byte.into()),
            _ => put!(url, "%{byte:02X}"),
        }
    }
    url
}

impl Emitter<'_> {
    /// `key`, and where it is written.
    pub fn key_doc(&self, key: &str, span: Span, description: Option<&str>) -> String {
        let mut doc = description.map(|text| prose(text) + "\n\n").unwrap_or_default();
        doc += &code(key);
        if let Some(location) = self.session.sources.file_and_line(span) {
            put!(doc, ", at {}", self.link(&code(&location), span));
        }
        doc
    }

    /// Links a label to a place in a file, for an editor. A build holds no absolute path.
    fn link<'l>(&self, label: &'l str, span: Span) -> Cow<'l, str> {
        let source = self.session.sources.get(span.source);
        if !(self.session.is_for_editor && source.is_file) {
            return label.into();
        }
        let url = file_url(&self.session.fs.destination(&self.session.package.join(&source.name)));
        format!("[{label}]({url}#L{})", source.line(span.range().start).0).into()
    }

    pub fn message_doc(&self, message: &Message, description: Option<&str>) -> String {
        let mut doc = self.key_doc(&message.key, message.span, description);
        block(&mut doc, &message.source, SOURCE_BYTES);
        for Excerpt { locale, span, text } in &message.excerpts {
            put!(doc, "\n\n{}", self.link(self.catalog.locales[*locale].tag.as_str(), *span));
            block(&mut doc, text, EXCERPT_BYTES);
        }
        doc + &arguments(&self.catalog.classes[message.class].signature)
    }
}

/// The setters of a message that takes its arguments by name.
pub fn arguments(signature: &Signature) -> String {
    if signature.arguments.len() < 2 {
        return String::new();
    }
    let names = signature.setters();
    let lines = names
        .iter()
        .zip(&signature.arguments)
        .map(|(name, argument)| format!("\n- `.{name}(…)`: {}", prose(&argument.kind.describe().replace('`', ""))));
    format!("\n\nGive each argument by name, in any order:{}", lines.collect::<String>())
}

/// A dictionary's title, description and tags.
pub fn about(about: Option<&About>) -> Option<String> {
    let about = about?;
    let tags = (!about.tags.is_empty()).then(|| format!("Tags: {}.", about.tags.join(", ")));
    let sentences =
        [&about.title, &about.description, &tags].into_iter().flatten().map(String::as_str).collect::<Vec<_>>();
    (!sentences.is_empty()).then(|| sentences.join(" — "))
}
