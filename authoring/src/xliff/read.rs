//! The translations in an XLIFF document.

use std::collections::HashMap;
use std::fmt;

use dictum_compiler::base::{Decoded, encoding, limits};
use roxmltree::Node;

use super::inline::{Breaks, Content, Meanings, inherited};
use crate::Result;

/// A unit of the document that has a translation.
pub struct Delivery {
    /// What its `<file>` is called. It is only ever compared, and never opened.
    pub file: String,
    pub id: String,
    pub name: Option<String>,
    pub line: u32,
    pub language: Option<String>,
    pub(super) source: Option<Content>,
    pub(super) target: Content,
    pub(super) state: State,
}

/// How far a translation has come, from least to most.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum State {
    /// It has `translate="no"`.
    Locked,
    /// Some of its segments are not translated.
    Partial,
    Draft,
    /// It says so, or says nothing.
    Done,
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
    let units = root.descendants().filter(|node| is(*node, "trans-unit") || is(*node, "unit"));
    Ok(units
        .filter_map(|unit| read_unit(root, unit, starts.partition_point(|at| *at < unit.range().start) as u32 + 1))
        .collect())
}

fn child<'a, 'i>(parent: Node<'a, 'i>, name: &str) -> Option<Node<'a, 'i>> {
    parent.children().find(|node| is(*node, name))
}

/// Whether it is this element of XLIFF, and not an extension's of the same name.
fn is(node: Node<'_, '_>, name: &str) -> bool {
    node.tag_name().name() == name
        && node.tag_name().namespace() == node.document().root_element().tag_name().namespace()
}

/// `None` if nothing of it is translated.
fn read_unit(root: Node<'_, '_>, unit: Node<'_, '_>, line: u32) -> Option<Delivery> {
    let file = unit.ancestors().find(|node| is(*node, "file"))?;
    let data = child(unit, "originalData").into_iter().flat_map(|all| all.children());
    let data: HashMap<_, _> = data.filter_map(|node| Some((node.attribute("id")?, node))).collect();
    let content = |elements: &[Node<'_, '_>]| {
        let mut content = Content::default();
        elements.iter().for_each(|element| content.append(*element, &data));
        content
    };
    let mut parts: Vec<_> = unit.children().filter(|node| is(*node, "segment") || is(*node, "ignorable")).collect();
    if parts.is_empty() {
        parts.push(unit);
    }

    let (mut sources, mut targets, mut states) = (Vec::new(), Vec::new(), Vec::new());
    for (index, part) in parts.iter().enumerate() {
        let (source, target) = (child(*part, "source"), child(*part, "target"));
        let order = target.and_then(|target| target.attribute("order")?.trim().parse().ok()).unwrap_or(index + 1);
        sources.push(source);
        targets.extend(target.or(source).map(|element| (order, element)));
        let (from, to) = (content(source.as_slice()), content(target.as_slice()));
        if !is(*part, "ignorable") && !(from.is_blank() && to.is_blank()) {
            let text = |content: &Content| content.text(Breaks::Layout, &Meanings::default());
            let state = target.filter(|_| !to.is_blank()).map(|target| state(*part, target));
            // Platforms copy the source into a target that nobody has translated yet.
            states.push(state.filter(|state| *state == State::Done || text(&to).is_err() || text(&from) != text(&to)));
        }
    }
    states.iter().flatten().next()?;
    targets.sort_by_key(|(order, _)| *order);
    let has_gap = targets.windows(2).any(|pair| pair[0].0 == pair[1].0) || lacks_a_marked_segment(unit);
    let state = match states.into_iter().min().flatten() {
        _ if inherited(unit, "translate") == Some("no") => State::Locked,
        Some(state) if !has_gap => state,
        _ => State::Partial,
    };
    Some(Delivery {
        file: file.attribute("original").unwrap_or_default().to_owned(),
        id: unit.attribute("id").unwrap_or_default().to_owned(),
        name: unit.attribute("resname").or(unit.attribute("name")).map(str::to_owned),
        line,
        language: file.attribute("target-language").or(root.attribute("trgLang")).map(str::to_owned),
        source: sources.into_iter().collect::<Option<Vec<_>>>().map(|sources| content(&sources)),
        target: content(&targets.into_iter().map(|(_, element)| element).collect::<Vec<_>>()),
        state,
    })
}

/// XLIFF 2 takes a segment without a state for `initial`, but many tools never write one.
fn state(part: Node<'_, '_>, target: Node<'_, '_>) -> State {
    let is_suggested = target
        .attribute("state-qualifier")
        .is_some_and(|how| how == "fuzzy-match" || how.ends_with("-suggestion") || how.starts_with("rejected-"));
    match target.attribute("state").or(part.attribute("state")) {
        _ if part.attribute("approved") == Some("yes") => State::Done,
        Some("translated" | "reviewed" | "signed-off" | "final") => State::Done,
        None if !is_suggested => State::Done,
        _ => State::Draft,
    }
}

/// XLIFF 1.2 marks segments with `<mrk mtype="seg">` in a `<seg-source>`, and again in the target.
fn lacks_a_marked_segment(unit: Node<'_, '_>) -> bool {
    let written = |side| {
        let marks = child(unit, side).into_iter().flat_map(|side| side.descendants());
        let marks: Vec<_> = marks.filter(|node| node.attribute("mtype") == Some("seg")).collect();
        let has_content = |mark: &&Node<'_, '_>| {
            mark.children().any(|node| node.is_element() || node.text().is_some_and(|text| !text.trim().is_empty()))
        };
        (!marks.is_empty()).then(|| marks.iter().filter(has_content).count())
    };
    written("seg-source").zip(written("target")).is_some_and(|(source, target)| target < source)
}
