//! The elements of Markdown, by the names that they have in HTML.

use std::ops::Range;

use dictum_compiler::message::markup::MARKDOWN_OPTIONS;
use pulldown_cmark::{Event, LinkType, OffsetIter, Parser, Tag, TagEnd};

use super::Attribute;
use super::document::{Reader, Run};
use super::node::Notation::{self, MarkdownBlock, MarkdownInline};

#[derive(Clone, Copy, PartialEq)]
pub enum Extent {
    Whole,
    /// Its text goes on from what is around it, so its paragraphs are no elements.
    Fragment,
}

pub fn read(reader: &mut Reader, source: &str, extent: Extent) {
    let events = Parser::new_ext(source, MARKDOWN_OPTIONS).into_offset_iter();
    let mut cursor = Cursor { reader, source, events, extent, done: 0, depth: 0, in_head: false, labels: Vec::new() };
    while let Some((event, range)) = cursor.events.next() {
        cursor.event(event, range);
    }
    cursor.skip_to(source.len());
}

struct Cursor<'a> {
    reader: &'a mut Reader,
    source: &'a str,
    events: OffsetIter<'a>,
    extent: Extent,
    /// How much of the source has its place in the tree.
    done: usize,
    /// How many elements are open.
    depth: usize,
    /// Whether cells are those of a table's head.
    in_head: bool,
    /// For each open link, the label of its definition, if its text is that label.
    labels: Vec<Option<String>>,
}

impl<'a> Cursor<'a> {
    /// The source from what is done up to `end`.
    fn take(&mut self, end: usize) -> &'a str {
        let start = self.done;
        self.done = end.max(start);
        &self.source[start..self.done]
    }

    /// Passes over source that no event covers.
    fn skip_to(&mut self, end: usize) {
        let gap = self.take(end);
        if self.extent == Extent::Fragment && self.depth == 0 && gap.trim().is_empty() {
            self.reader.text(gap, Run::Prose);
        } else {
            self.reader.syntax(gap);
        }
    }

    fn open(&mut self, name: &str, attributes: Vec<Attribute>, notation: Notation) {
        self.depth += 1;
        self.reader.start_markdown(name, attributes, notation);
    }

    fn close(&mut self, end: usize) {
        let source = self.take(end);
        self.depth -= 1;
        self.reader.end_markdown(source);
    }

    /// The range of `[text][]` ends before its second pair of brackets.
    fn pass_empty_label(&mut self) {
        if self.source[self.done..].starts_with("[]") {
            self.done += "[]".len();
        }
    }

    /// Passes over the events of an element that has just started, and gives its text.
    fn text_inside(&mut self) -> String {
        let (mut text, mut depth) = (String::new(), 0);
        for (event, _) in &mut self.events {
            match event {
                Event::Start(_) => depth += 1,
                Event::End(_) if depth == 0 => break,
                Event::End(_) => depth -= 1,
                Event::Text(run) | Event::Code(run) => text += &run,
                Event::SoftBreak | Event::HardBreak => text.push(' '),
                _ => {}
            }
        }
        text
    }

    fn event(&mut self, event: Event<'_>, range: Range<usize>) {
        match event {
            Event::End(TagEnd::Paragraph) if self.extent == Extent::Fragment && self.depth == 0 => {}
            // A hook may change the text, so the label is spelled out.
            Event::End(TagEnd::Link) if let Some(label) = self.labels.pop().flatten() => {
                self.take(range.end);
                self.pass_empty_label();
                self.depth -= 1;
                self.reader.end_markdown(&format!("][{label}]"));
            }
            Event::End(tag) => {
                self.in_head &= tag != TagEnd::TableHead;
                self.close(range.end);
            }
            Event::Text(text) => {
                // The backslash of an escape lies before its event.
                let is_escaped = self.source.get(self.done..range.start).is_some_and(|gap| gap.ends_with('\\'));
                self.skip_to(range.start - usize::from(is_escaped));
                self.take(range.end);
                self.reader.text(&text, Run::Prose);
            }
            other => {
                self.skip_to(range.start);
                self.markup(other, range);
            }
        }
    }

    fn markup(&mut self, event: Event<'_>, range: Range<usize>) {
        match event {
            Event::Start(tag) => self.start(tag, range),
            Event::Code(_) => {
                let written = &self.source[range.clone()];
                let ticks = written.len() - written.trim_start_matches('`').len();
                self.open("code", Vec::new(), MarkdownInline);
                self.skip_to(range.start + ticks);
                let code = self.take(range.end - ticks);
                self.reader.text(code, Run::Code);
                self.close(range.end);
            }
            Event::SoftBreak => {
                let written = self.take(range.end);
                self.reader.text(written, Run::Prose);
            }
            Event::HardBreak => self.empty("br", Vec::new(), MarkdownInline, range.end),
            Event::Rule => self.empty("hr", Vec::new(), MarkdownBlock, range.end),
            Event::Html(_) | Event::InlineHtml(_) => {
                let written = self.take(range.end);
                self.reader.html(written);
            }
            _ => self.skip_to(range.end),
        }
    }

    fn empty(&mut self, name: &str, attributes: Vec<Attribute>, notation: Notation, end: usize) {
        self.open(name, attributes, notation);
        self.skip_to(end);
        self.close(end);
    }

    fn attributes(&self, pairs: &[(&str, &str)]) -> Vec<Attribute> {
        let present = pairs.iter().filter(|(name, value)| *name != "title" || !value.is_empty());
        present
            .map(|(name, value)| Attribute {
                name: (*name).to_owned(),
                value: self.reader.nodes(value, Run::Attribute),
            })
            .collect()
    }

    fn start(&mut self, tag: Tag<'_>, range: Range<usize>) {
        let block = match tag {
            Tag::Paragraph if self.extent == Extent::Fragment && self.depth == 0 => return,
            Tag::HtmlBlock => return self.html_block(),
            Tag::CodeBlock(_) => return self.code_block(range.end),
            Tag::Link { link_type: LinkType::Autolink | LinkType::Email, .. } => {
                self.text_inside();
                let written = self.take(range.end);
                return self.reader.value(written);
            }
            Tag::Link { link_type, dest_url, title, id } => {
                let attributes = self.attributes(&[("href", &dest_url), ("title", &title)]);
                let is_own_label = matches!(link_type, LinkType::Shortcut | LinkType::Collapsed);
                self.labels.push(is_own_label.then(|| id.into_string()));
                return self.open("a", attributes, MarkdownInline);
            }
            Tag::Image { link_type, dest_url, title, .. } => {
                let alt = self.text_inside();
                let attributes = self.attributes(&[("src", &dest_url), ("alt", &alt), ("title", &title)]);
                let is_collapsed = link_type == LinkType::Collapsed && self.source[range.end..].starts_with("[]");
                return self.empty(
                    "img",
                    attributes,
                    MarkdownInline,
                    range.end + if is_collapsed { "[]".len() } else { 0 },
                );
            }
            Tag::Emphasis => return self.open("em", Vec::new(), MarkdownInline),
            Tag::Strong => return self.open("strong", Vec::new(), MarkdownInline),
            Tag::Strikethrough => return self.open("del", Vec::new(), MarkdownInline),
            Tag::Heading { level, .. } => return self.open(&level.to_string(), Vec::new(), MarkdownBlock),
            Tag::BlockQuote(_) => "blockquote",
            Tag::List(Some(_)) => "ol",
            Tag::List(None) => "ul",
            Tag::Item => "li",
            Tag::Table(_) => "table",
            Tag::TableHead => {
                self.in_head = true;
                "tr"
            }
            Tag::TableRow => "tr",
            Tag::TableCell if self.in_head => "th",
            Tag::TableCell => "td",
            _ => "p",
        };
        self.open(block, Vec::new(), MarkdownBlock);
    }

    /// The ranges of the lines in a block that has just started. Those that nothing lies between are joined.
    fn lines(&mut self) -> Vec<Range<usize>> {
        let mut lines = Vec::<Range<usize>>::new();
        for (_, range) in self.events.by_ref().take_while(|(event, _)| !matches!(event, Event::End(_))) {
            match lines.last_mut() {
                Some(last) if self.source.get(last.end..range.start).is_some_and(|gap| gap.trim().is_empty()) => {
                    last.end = range.end;
                }
                _ => lines.push(range),
            }
        }
        lines
    }

    fn html_block(&mut self) {
        for line in self.lines() {
            self.skip_to(line.start);
            let written = self.take(line.end);
            self.reader.html(written);
        }
    }

    fn code_block(&mut self, end: usize) {
        self.open("pre", Vec::new(), MarkdownBlock);
        self.open("code", Vec::new(), MarkdownBlock);
        for line in self.lines() {
            self.skip_to(line.start);
            let written = self.take(line.end);
            self.reader.text(written, Run::Code);
        }
        self.close(end);
        self.close(end);
    }
}
