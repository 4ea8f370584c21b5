//! Reads the source of a document into a tree, in which each of its bytes has one place.

use std::fmt::Write;

use dictum_compiler::message::markup::{self, END, START, scan};
use dictum_compiler::message::{self, Markup, Part, Parts};
use dictum_runtime::__private::is_void;

use super::node::{Form, Notation};
use super::{Attribute, Element, Node, Syntax, Value, markdown};

/// Gives any front matter apart.
pub fn read(parts: Parts, markup: Markup) -> (Parts, Vec<Node>) {
    let (mut reader, text) = Reader::new(parts, markup);
    let start = markup::front_matter(&text).filter(|_| markup == Markup::Markdown).map_or(0, |(_, end)| end);
    match markup {
        Markup::Html => reader.html(&text),
        Markup::Markdown => markdown::read(&mut reader, &text[start..], markdown::Extent::Whole),
    }
    (reader.restore(&text[..start]), reader.finish())
}

pub fn read_fragment(parts: Parts, markup: Markup) -> Vec<Node> {
    let (mut reader, text) = Reader::new(parts, markup);
    match markup {
        Markup::Html => reader.html(&text),
        Markup::Markdown => markdown::read(&mut reader, &text, markdown::Extent::Fragment),
    }
    reader.finish()
}

/// Builds a tree from source in which every part but text has become a placeholder.
pub struct Reader {
    markup: Markup,
    hidden: Parts,
    top: Vec<Node>,
    open: Vec<Element>,
    /// How many elements of Markdown are open that are too deep to have a node.
    excess: usize,
}

/// Where a run of text stands, which says how the branches of a select in it are read.
#[derive(Clone, Copy)]
pub enum Run {
    Prose,
    Attribute,
    Code,
}

impl Reader {
    /// The compiler refuses what is deeper, and a tree without a bound could overflow the stack before then.
    const DEEPEST: usize = 2 * dictum_compiler::base::limits::DEPTH;

    fn new(parts: Parts, markup: Markup) -> (Self, String) {
        let (mut text, mut hidden) = (String::new(), Vec::new());
        for part in parts {
            match part {
                Part::Text(run) => text += &run.replace([START, END], "\u{fffd}"),
                part => {
                    let _ = write!(text, "{START}{}{END}", hidden.len());
                    hidden.push(part);
                }
            }
        }
        (Self { markup, hidden, top: Vec::new(), open: Vec::new(), excess: 0 }, text)
    }

    /// Some source, with its parts back in it.
    pub fn restore(&self, source: &str) -> Parts {
        let (mut parts, mut runs) = (Vec::new(), source.split(START));
        message::push_text(&mut parts, runs.next().unwrap_or_default());
        for run in runs {
            let (index, rest) = run.split_once(END).unwrap_or(("", run));
            parts.extend(index.parse().ok().and_then(|index: usize| self.hidden.get(index).cloned()));
            message::push_text(&mut parts, rest);
        }
        parts
    }

    /// The nodes of some text that has been decoded.
    pub fn nodes(&self, text: &str, run: Run) -> Vec<Node> {
        let read_branch = |parts| match run {
            Run::Prose => read_fragment(parts, self.markup),
            Run::Attribute => read_fragment(parts, Markup::Html),
            Run::Code => super::message::read(parts),
        };
        self.restore(text).into_iter().map(|part| super::message::read_part(part, read_branch)).collect()
    }

    fn current(&mut self) -> &mut Vec<Node> {
        self.open.last_mut().map_or(&mut self.top, |element| &mut element.children)
    }

    pub fn text(&mut self, text: &str, run: Run) {
        for node in self.nodes(text, run) {
            match (self.current().last_mut(), node) {
                (Some(Node::Text(last)), Node::Text(text)) => *last += &text,
                (_, node) => self.current().push(node),
            }
        }
    }

    pub fn value(&mut self, source: &str) {
        let value = Value(self.restore(source));
        self.current().push(Node::Value(value));
    }

    /// Source that shows nothing. Before the first child of an element of Markdown, it is what starts that element.
    pub fn syntax(&mut self, source: &str) {
        let parts = self.restore(source);
        match self.open.last_mut().filter(|element| element.children.is_empty()).and_then(source_of) {
            _ if parts.is_empty() => {}
            Some((notation, start, _)) if notation != Notation::Html => super::extend(start, &parts),
            _ => self.current().push(Node::Syntax(Syntax(parts))),
        }
    }

    pub fn start_markdown(&mut self, name: &str, attributes: Vec<Attribute>, notation: Notation) {
        if self.open.len() >= Self::DEEPEST {
            self.excess += 1;
            return;
        }
        self.open.push(Element::read(
            name,
            attributes,
            Form::Document { notation, start: Vec::new(), end: Vec::new() },
        ));
    }

    /// Closes the innermost element of Markdown, and any tags that are still open in it.
    pub fn end_markdown(&mut self, source: &str) {
        if self.excess > 0 {
            self.excess -= 1;
            return self.syntax(source);
        }
        let depth = self.open.len() - self.open_tags();
        self.close(depth.saturating_sub(1), source);
    }

    /// How many tags have been opened since the innermost element of Markdown.
    fn open_tags(&self) -> usize {
        let is_tag =
            |element: &&Element| matches!(element.unchanged(), Some(Form::Document { notation: Notation::Html, .. }));
        self.open.iter().rev().take_while(is_tag).count()
    }

    /// Closes the element at a depth and those in it. `source` is what ends it.
    fn close(&mut self, depth: usize, source: &str) {
        let written = self.restore(source);
        if let Some((.., end)) = self.open.get_mut(depth).and_then(source_of) {
            *end = written;
        }
        while let Some(element) = (self.open.len() > depth).then(|| self.open.pop()).flatten() {
            self.current().push(Node::Element(element));
        }
    }

    pub fn html(&mut self, mut rest: &str) {
        while let Some(at) = rest.find('<') {
            self.text(&scan::decode(&rest[..at]), Run::Prose);
            rest = &rest[at..];
            rest = &rest[self.markup(rest)..];
        }
        self.text(&scan::decode(rest), Run::Prose);
    }

    /// Reads whatever starts with the `<` at the start of `rest`, and gives its length.
    fn markup(&mut self, rest: &str) -> usize {
        if let Some(end) = rest.starts_with("<![CDATA[").then(|| rest.find("]]>")).flatten() {
            self.value(&rest[..end + "]]>".len()]);
            return end + "]]>".len();
        }
        if let Some(length) = markup::comment(rest) {
            self.syntax(&rest[..length]);
            return length;
        }
        if !rest[1..].trim_start_matches('/').starts_with(|first: char| first.is_ascii_alphabetic()) {
            self.text("<", Run::Prose);
            return 1;
        }
        let Some(tag) = scan::tag(rest) else {
            self.text(&scan::decode(rest), Run::Prose);
            return rest.len();
        };
        if tag.is_end {
            self.end_tag(&tag);
            return tag.text.len();
        }
        tag.text.len() + self.start_tag(&tag, &rest[tag.text.len()..])
    }

    fn end_tag(&mut self, tag: &scan::HtmlTag<'_>) {
        let first = self.open.len() - self.open_tags();
        match self.open[first..].iter().rposition(|element| element.name.eq_ignore_ascii_case(tag.name)) {
            Some(inner) => self.close(first + inner, tag.text),
            None => self.syntax(tag.text),
        }
    }

    /// Gives the length of any script or style that follows the tag.
    fn start_tag(&mut self, tag: &scan::HtmlTag<'_>, after: &str) -> usize {
        if self.open.len() >= Self::DEEPEST {
            self.syntax(tag.text);
            return 0;
        }
        let attribute = |(name, value): &(&str, &str)| Attribute {
            name: (*name).to_owned(),
            value: self.nodes(&scan::decode(value), Run::Attribute),
        };
        let form = Form::Document { notation: Notation::Html, start: self.restore(tag.text), end: Vec::new() };
        self.open.push(Element::read(tag.name, tag.attributes.iter().map(attribute).collect(), form));
        if holds_code(tag.name) {
            let end = format!("</{}", tag.name.to_ascii_lowercase());
            let code = &after[..after.to_ascii_lowercase().find(&end).unwrap_or(after.len())];
            self.text(code, Run::Code);
            return code.len();
        }
        if tag.self_closing || (is_standard(tag.name) && is_void(&tag.name.to_ascii_lowercase())) {
            self.close(self.open.len() - 1, "");
        }
        0
    }

    fn finish(mut self) -> Vec<Node> {
        self.close(0, "");
        self.top
    }
}

pub fn holds_code(name: &str) -> bool {
    name.eq_ignore_ascii_case("script") || name.eq_ignore_ascii_case("style")
}

/// Whether a name can be one of HTML's own. One in mixed case is a component's.
pub fn is_standard(name: &str) -> bool {
    name == name.to_ascii_lowercase() || name == name.to_ascii_uppercase()
}

/// An element's notation, and the source that starts and ends it.
fn source_of(element: &mut Element) -> Option<(Notation, &mut Parts, &mut Parts)> {
    match &mut element.original.as_mut()?.form {
        Form::Document { notation, start, end } => Some((*notation, start, end)),
        Form::Message { .. } => None,
    }
}
