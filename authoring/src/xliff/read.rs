//! The translations in an XLIFF document.

use std::collections::HashMap;
use std::fmt;

use dictum_compiler::base::{Decoded, encoding, limits};
use roxmltree::Node;

use super::inline::{Content, inherited};
use crate::{Author, Result};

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
    pub(super) author: Author,
}

/// How far a translation has come, from least to most.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum State {
    /// It has `translate="no"`.
    Locked,
    /// Some of its segments are not translated.
    Partial,
    Draft,
    /// Its state is a translated or a final one, or it has no state.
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

    let segments = parts.iter().filter(|part| !is(**part, "ignorable")).count();
    let (mut sources, mut targets, mut states) = (Vec::new(), Vec::new(), Vec::new());
    for (index, part) in parts.iter().enumerate() {
        let (source, target) = (child(*part, "source"), child(*part, "target"));
        let order = target.and_then(|target| target.attribute("order")?.trim().parse().ok()).unwrap_or(index + 1);
        sources.push(source);
        targets.extend(target.or(source).map(|element| (order, element)));
        let (from, to) = (content(source.as_slice()), content(target.as_slice()));
        if is(*part, "ignorable") || (from.is_blank() && to.is_blank()) {
            continue;
        }
        // Platforms copy the source into a target that nobody has translated yet.
        let is_untouched = |target: &Node<'_, '_>| {
            is_copy(&from, &to) && stated(*part, *target).map_or(segments > 1, |state| state == State::Draft)
        };
        let target = target.filter(|target| !to.is_blank() && !is_untouched(target));
        states.push(target.map(|target| stated(*part, target).unwrap_or(State::Done)));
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
        author: if unit.descendants().any(is_by_machine) { Author::Machine } else { Author::Person },
    })
}

/// Text without letters, such as `1.`, is often the same in both languages.
fn is_copy(source: &Content, target: &Content) -> bool {
    source.words().eq(target.words()) && source.words().any(|word| word.contains(char::is_alphabetic))
}

fn is_by_machine(node: Node<'_, '_>) -> bool {
    let is_own = node.parent().is_some_and(|parent| is(parent, "trans-unit"));
    is_own && matches!(node.attribute("state-qualifier"), Some("mt-suggestion" | "leveraged-mt"))
}

/// `None` if it does not say. XLIFF 2 takes that for `initial`, but many tools never write a state.
fn stated(part: Node<'_, '_>, target: Node<'_, '_>) -> Option<State> {
    let is_suggested = target
        .attribute("state-qualifier")
        .is_some_and(|how| how == "fuzzy-match" || how.ends_with("-suggestion") || how.starts_with("rejected-"));
    // Trados keeps each segment's state in an element of its own.
    let definitions =
        part.children().filter(|node| node.tag_name().name() == "seg-defs").flat_map(|all| all.children());
    let confirmed = definitions
        .filter(Node::is_element)
        .map(|segment| segment.attribute("conf").is_some_and(|how| how == "Translated" || how.starts_with("Approved")));
    let is_done = match target.attribute("state").or(part.attribute("state")) {
        _ if part.attribute("approved") == Some("yes") => Some(true),
        Some(state) => Some(matches!(state, "translated" | "reviewed" | "signed-off" | "final")),
        None if is_suggested => Some(false),
        None => confirmed.min(),
    };
    is_done.map(|is_done| if is_done { State::Done } else { State::Draft })
}

/// XLIFF 1.2 marks segments with `<mrk mtype="seg">` in a `<seg-source>`, and again in the target.
fn lacks_a_marked_segment(unit: Node<'_, '_>) -> bool {
    let written = |side| {
        let marks = child(unit, side).into_iter().flat_map(|side| side.descendants());
        let read = |mark| {
            let mut content = Content::default();
            content.append(mark, &HashMap::new());
            content
        };
        marks.filter(|node| node.attribute("mtype") == Some("seg")).map(read).collect::<Vec<_>>()
    };
    let (sources, targets) = (written("seg-source"), written("target"));
    let count = |all: &[Content]| all.iter().filter(|segment| !segment.is_blank()).count();
    let is_done = child(unit, "target").and_then(|target| stated(unit, target)) == Some(State::Done);
    let has_copy = sources.len() > 1 && sources.iter().zip(&targets).any(|(source, target)| is_copy(source, target));
    !targets.is_empty() && (count(&targets) < count(&sources) || (has_copy && !is_done))
}
