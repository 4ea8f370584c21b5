//! Writes a tree back as the source of a document.

use dictum_compiler::base::Problem;
use dictum_compiler::message::{Markup, Part, Parts, push_text};

use super::document::{self, holds_code, is_standard};
use super::node::{Form, Notation};
use super::{
    Element, Node, Syntax, Value, check_element, check_void, escape_attribute, extend, refuse, start_tag, walk,
};

/// How text is kept from being read as syntax.
#[derive(Clone, Copy, PartialEq)]
enum Escaping {
    /// In code.
    None,
    Html,
    Attribute,
    /// Backslashes, in each text that Markdown would misread on its own.
    SparingMarkdown,
    /// The same in a cell of a table, which a bar would end.
    SparingCell,
    /// Character references, which also work in a block of HTML, in every text.
    Markdown,
    /// The same, with tags for emphasis. Its marks stop working if its text gains a space or punctuation at one end.
    MarkdownWithTags,
}

pub fn write(nodes: &[Node], markup: Markup) -> Result<Parts, Problem> {
    if markup == Markup::Html {
        return written(nodes, Escaping::Html);
    }
    // `Display` shows the source, so no more is escaped than has to be.
    for escaping in [Escaping::SparingMarkdown, Escaping::Markdown, Escaping::MarkdownWithTags] {
        let source = written(nodes, escaping)?;
        if reads_as(source.clone(), nodes) {
            return Ok(source);
        }
    }
    // Some trees read back alike in no spelling. This one at least keeps their text from becoming syntax.
    written(nodes, Escaping::Markdown)
}

/// Whether some Markdown shows the text of some nodes, and none of it has become syntax.
fn reads_as(source: Parts, nodes: &[Node]) -> bool {
    shown(&document::read_fragment(source, Markup::Markdown)) == shown(nodes)
}

/// The characters that a reader sees, less the spaces, and where elements lie. A fragment has no paragraphs.
fn shown(nodes: &[Node]) -> String {
    let of_node = |node: &Node| match node {
        Node::Text(text) => text.split_ascii_whitespace().collect(),
        Node::Element(element) if element.name == "p" => shown(&element.children),
        Node::Element(element) => format!("\0{}\0{}\0", element.name, shown(&element.children)),
        Node::Select(select) => select.branches().iter().map(|branch| shown(&branch.nodes)).collect(),
        _ => String::new(),
    };
    nodes.iter().map(of_node).collect()
}

fn written(nodes: &[Node], escaping: Escaping) -> Result<Parts, Problem> {
    let mut out = Vec::new();
    append(&mut out, nodes, escaping).map(|()| out)
}

fn append(out: &mut Parts, nodes: &[Node], escaping: Escaping) -> Result<(), Problem> {
    for node in nodes {
        match node {
            Node::Text(text) => push_text(out, &escape(text, escaping)),
            Node::Literal(text) => out.push(Part::Literal(text.clone())),
            Node::Value(Value(parts)) | Node::Syntax(Syntax(parts)) => extend(out, parts),
            Node::Select(select) => out.push(select.write(|branch| written(branch, escaping))?),
            Node::Element(element) => append_element(out, element, escaping)?,
        }
    }
    Ok(())
}

fn escape(text: &str, escaping: Escaping) -> String {
    let is_only_text = || reads_as(vec![Part::Text(text.to_owned())], &[Node::Text(text.to_owned())]);
    match escaping {
        Escaping::None => text.to_owned(),
        Escaping::Html => text.replace('&', "&amp;").replace('<', "&lt;"),
        Escaping::Attribute => escape_attribute(text),
        Escaping::SparingMarkdown if is_only_text() => text.to_owned(),
        Escaping::SparingCell if is_only_text() && !text.contains('|') => text.to_owned(),
        Escaping::SparingMarkdown | Escaping::SparingCell => {
            text.split_inclusive('\n').map(|line| escape_line(line, backslashed)).collect()
        }
        Escaping::Markdown | Escaping::MarkdownWithTags => {
            text.split_inclusive('\n').map(|line| escape_line(line, reference)).collect()
        }
    }
}

fn backslashed(mark: char) -> String {
    format!("\\{mark}")
}

fn reference(mark: char) -> String {
    format!("&#{};", u32::from(mark))
}

fn escape_line(line: &str, escape: fn(char) -> String) -> String {
    let first = line.len() - line.trim_start().len();
    let after_number = line.len() - line[first..].trim_start_matches(|c: char| c.is_ascii_digit()).len();
    let is_syntax = |at: usize, c: char| match c {
        '\\' | '`' | '*' | '_' | '[' | ']' | '<' | '&' | '~' | '|' | '#' => true,
        '>' | '-' | '+' | '=' => at == first,
        '.' | ')' => at == after_number && at > first,
        '!' => at + 1 == line.len(),
        _ => false,
    };
    line.char_indices().map(|(at, c)| if is_syntax(at, c) { escape(c) } else { c.into() }).collect()
}

fn append_element(out: &mut Parts, element: &Element, escaping: Escaping) -> Result<(), Problem> {
    let is_void = check_void(element, !is_standard(&element.name))?;
    let inner = match (element.name.as_str(), escaping) {
        (name, _) if holds_code(name) => Escaping::None,
        ("td" | "th", Escaping::SparingMarkdown) => Escaping::SparingCell,
        _ => escaping,
    };
    if let Some(Form::Document { notation, start, end }) = element.unchanged()
        && (element.children.is_empty() || !closes_itself(start))
        && !(escaping == Escaping::MarkdownWithTags && *notation == Notation::MarkdownInline && is_emphasis(element))
    {
        let is_code = *notation != Notation::Html && element.name == "code";
        extend(out, start);
        append(out, &element.children, if is_code { Escaping::None } else { inner })?;
        extend(out, end);
        return Ok(());
    }
    check_element(element)?;
    let notation = element.original.as_ref().and_then(|original| match original.form {
        Form::Document { notation, .. } => Some((notation, &original.name)),
        Form::Message { .. } => None,
    });
    match notation {
        Some((Notation::MarkdownBlock, name)) => {
            let problem =
                format!("changes the name or attributes of a `<{name}>` of Markdown, which has no way to say that");
            return refuse(problem, "change only what is in it, and restyle it with a `Theme`");
        }
        Some((Notation::MarkdownInline, _)) if is_link(element) => return append_link(out, element, escaping),
        _ => {}
    }
    start_tag(out, element, |value| written(value, Escaping::Attribute))?;
    append(out, &element.children, inner)?;
    push_text(out, &if is_void { String::new() } else { format!("</{}>", element.name) });
    Ok(())
}

fn is_emphasis(element: &Element) -> bool {
    matches!(element.name.as_str(), "em" | "strong" | "del")
}

fn closes_itself(start: &[Part]) -> bool {
    matches!(start.last(), Some(Part::Text(text)) if text.ends_with("/>"))
}

/// Whether it is a link or an image, with only the attributes that Markdown has for one.
fn is_link(element: &Element) -> bool {
    let names: Vec<_> = element.attributes.iter().map(|it| it.name.as_str()).filter(|name| *name != "title").collect();
    matches!((element.name.as_str(), names.as_slice()), ("a", ["href"]) | ("img", ["src", "alt"]))
}

fn append_link(out: &mut Parts, element: &Element, escaping: Escaping) -> Result<(), Problem> {
    let (opener, label, target) = match element.attribute("alt") {
        Some(alt) => ("![", written(alt, Escaping::Markdown)?, "src"),
        None => ("[", written(&element.children, escaping)?, "href"),
    };
    let quoted = |value: &[Node], special: &str| {
        let mut value = value.to_vec();
        walk(&mut value, |node| {
            if let Node::Text(text) = node {
                *text = text.chars().map(|c| if special.contains(c) { reference(c) } else { c.into() }).collect();
            }
        });
        written(&value, Escaping::None)
    };
    push_text(out, opener);
    extend(out, &label);
    push_text(out, "](<");
    extend(out, &quoted(element.attribute(target).unwrap_or_default(), "<>\\&\n")?);
    push_text(out, ">");
    if let Some(title) = element.attribute("title") {
        push_text(out, " \"");
        extend(out, &quoted(title, "\"\\&\n")?);
        push_text(out, "\"");
    }
    push_text(out, ")");
    Ok(())
}
