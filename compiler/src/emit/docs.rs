//! Doc comments. Content in them stays text: it is never Markdown, HTML, a link or a doctest.

use super::{Emitter, literal};
use crate::base::Span;
use crate::message::Signature;
use crate::model::{About, Message};

/// How much of a long text shows.
const EXCERPT_BYTES: usize = 600;

pub fn attribute(doc: &str) -> String {
    format!("#[doc = {}]", literal(doc))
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
        ["`", text, "`"].concat()
    }
}

fn block(text: &str) -> String {
    let shown = &text[..text.floor_char_boundary(EXCERPT_BYTES)];
    let ticks = if shown.contains('`') { shown.split(|c| c != '`').map(str::len).max().unwrap_or(0) } else { 0 };
    let fence = "`".repeat(ticks.max(2) + 1);
    format!("{fence}text\n{shown}{}\n{fence}", if shown.len() < text.len() { "…" } else { "" })
}

impl Emitter<'_> {
    /// `key`, and where it is written.
    pub fn key_doc(&self, key: &str, span: Span, description: Option<&str>) -> String {
        let mut doc = description.map(|text| prose(text) + "\n\n").unwrap_or_default();
        doc += &code(key);
        if let Some(location) = self.session.sources.file_and_line(span) {
            doc.extend([", at ", &code(&location)]);
        }
        doc
    }

    pub fn message_doc(&self, message: &Message, description: Option<&str>) -> String {
        let doc = self.key_doc(&message.key, message.span, description);
        [&doc, "\n\n", &block(&message.source), &arguments(&self.catalog.classes[message.class].signature)].concat()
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
