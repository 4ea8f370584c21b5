//! The translations in an XLIFF document.

use std::fmt;

use dictum_compiler::base::{Decoded, encoding, limits};
use roxmltree::Node;

use crate::Result;

/// A unit of the document that has a translation.
pub struct Delivery {
    /// What its `<file>` is called. It is only ever compared, and never opened.
    pub file: String,
    pub id: String,
    pub name: Option<String>,
    pub line: u32,
    pub language: Option<String>,
    pub source: Option<String>,
    /// Or the inline element that it cannot be read without.
    pub target: Result<String, String>,
}

/// Why a document cannot be read.
#[derive(Debug)]
pub struct InvalidDocument(String);

impl fmt::Display for InvalidDocument {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for InvalidDocument {}

pub fn read(bytes: Vec<u8>) -> Result<Vec<Delivery>, InvalidDocument> {
    if bytes.len() > limits::FILE_BYTES {
        return Err(InvalidDocument("it is larger than 32 MiB, which is the limit".to_owned()));
    }
    match encoding::decode(bytes) {
        Decoded { text, invalid_at: None, .. } => parse(&encoding::normalise(&text)).map_err(InvalidDocument),
        _ => Err(InvalidDocument("it is not valid UTF-8 or UTF-16; save it again as UTF-8".to_owned())),
    }
}

fn parse(xml: &str) -> Result<Vec<Delivery>, String> {
    // Document types are refused by default, and with them every entity that could expand.
    let document = roxmltree::Document::parse(xml).map_err(|error| match error {
        roxmltree::Error::DtdDetected => {
            "it has a DOCTYPE, which XLIFF does not need and which is not read; remove it".to_owned()
        }
        error => format!("it is not well-formed XML: {error}"),
    })?;
    // Inline elements are read recursively. A node's ancestors include itself and the document.
    if document.descendants().any(|node| node.is_element() && node.ancestors().nth(limits::DEPTH + 1).is_some()) {
        return Err(limits::TOO_DEEP.to_owned());
    }
    let root = document.root_element();
    if root.tag_name().name() != "xliff" {
        return Err(format!("it is not XLIFF: its root is `<{}>`", root.tag_name().name()));
    }
    let starts: Vec<_> = xml.match_indices('\n').map(|(at, _)| at).collect();
    let units = root.descendants().filter(|node| matches!(node.tag_name().name(), "trans-unit" | "unit"));
    Ok(units
        .filter_map(|unit| read_unit(root, unit, starts.partition_point(|at| *at < unit.range().start) as u32 + 1))
        .collect())
}

fn child<'a, 'i>(parent: Node<'a, 'i>, name: &str) -> Option<Node<'a, 'i>> {
    parent.children().find(|node| node.tag_name().name() == name)
}

fn read_unit(root: Node<'_, '_>, unit: Node<'_, '_>, line: u32) -> Option<Delivery> {
    let file = unit.ancestors().find(|node| node.tag_name().name() == "file")?;
    let mut segments: Vec<_> =
        unit.children().filter(|node| matches!(node.tag_name().name(), "segment" | "ignorable")).collect();
    if segments.is_empty() {
        segments.push(unit);
    }
    let side = |segment: &Node<'_, '_>, name| {
        child(*segment, name)
            .or(child(*segment, "source").filter(|_| segment.tag_name().name() == "ignorable"))
            .map(text)
    };
    let source = segments.iter().map(|segment| side(segment, "source")?.ok()).collect::<Option<String>>();
    let target = segments.iter().map(|segment| side(segment, "target")).collect::<Option<Result<String, _>>>()?;
    // Platforms copy the source into a target that nobody has translated yet.
    let state =
        child(segments[0], "target").and_then(|target| target.attribute("state")).or(segments[0].attribute("state"));
    let is_copy =
        matches!(state, Some("new" | "needs-translation" | "initial")) && target.as_ref().ok() == source.as_ref();
    (!is_copy && target.as_deref() != Ok("")).then(|| Delivery {
        file: file.attribute("original").unwrap_or_default().to_owned(),
        id: unit.attribute("id").unwrap_or_default().to_owned(),
        name: unit.attribute("resname").or(unit.attribute("name")).map(str::to_owned),
        line,
        language: file.attribute("target-language").or(root.attribute("trgLang")).map(str::to_owned),
        source,
        target,
    })
}

fn text(element: Node<'_, '_>) -> Result<String, String> {
    let code_point =
        |hex: Option<&str>| hex.and_then(|hex| char::from_u32(u32::from_str_radix(hex, 16).ok()?)).map(String::from);
    let piece = |node: Node<'_, '_>| match node.tag_name().name() {
        "" => Ok(node.text().filter(|_| node.is_text()).unwrap_or_default().to_owned()),
        "cp" => code_point(node.attribute("hex")).ok_or_else(|| "cp".to_owned()),
        "x" if node.attribute("ctype") == Some("x-code-point") => {
            code_point(node.attribute("equiv-text")).ok_or_else(|| "x".to_owned())
        }
        "sm" | "em" => Ok(String::new()),
        // These hold the message's own text, or say what it is.
        "mrk" | "ph" | "bpt" | "ept" | "it" if node.has_children() => text(node),
        name => {
            node.attribute("equiv-text").or(node.attribute("equiv")).map(str::to_owned).ok_or_else(|| name.to_owned())
        }
    };
    element.children().map(piece).collect()
}
