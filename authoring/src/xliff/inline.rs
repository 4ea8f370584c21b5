//! The content of a `<source>` or `<target>`: text, and inline codes that stand for text.

use std::collections::HashMap;

use roxmltree::{NS_XML_URI, Node};

#[derive(Clone, Default)]
pub struct Content {
    pieces: Vec<Piece>,
}

#[derive(Clone)]
enum Piece {
    Text(String),
    /// White space with a line break that may only lay the XML out, and what it comes to if so.
    Layout {
        written: String,
        meant: &'static str,
    },
    Code(Code),
}

#[derive(Clone)]
struct Code {
    element: String,
    /// What it shares with the same code of the source.
    identity: (String, End),
    /// The text that it stands for, if it says.
    data: Option<String>,
    /// Its `equiv`, which may be that text or only something to show in its place.
    equivalent: Option<String>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum End {
    Start,
    Finish,
}

/// What line breaks are taken for where `xml:space` does not say to preserve them.
#[derive(Clone, Copy, PartialEq)]
pub enum Breaks {
    Text,
    Layout,
}

/// The text that each code stands for.
#[derive(Default)]
pub struct Meanings<'a> {
    by_code: HashMap<(String, End), String>,
    /// The unit's source text.
    original: &'a str,
}

impl Meanings<'_> {
    /// An equivalent is believed only if it is syntax that the source has.
    fn of<'a>(&'a self, code: &'a Code) -> Option<&'a str> {
        let is_syntax =
            |text: &&String| text.contains(|c: char| !c.is_alphanumeric() && c != ' ') && self.original.contains(*text);
        code.data
            .as_ref()
            .or(self.by_code.get(&code.identity))
            .or(code.equivalent.as_ref().filter(is_syntax))
            .map(String::as_str)
    }
}

/// An attribute that an element inherits.
pub fn inherited<'a>(
    node: Node<'a, '_>,
    name: impl Into<roxmltree::ExpandedName<'static, 'static>>,
) -> Option<&'a str> {
    let name = name.into();
    node.ancestors().find_map(|node| node.attribute(name))
}

impl Content {
    /// Adds the content of an element. `data` is its unit's `<originalData>`, by id.
    pub fn append(&mut self, element: Node<'_, '_>, data: &HashMap<&str, Node<'_, '_>>) {
        let mut own = Self::default();
        own.read(element, data);
        if inherited(element, (NS_XML_URI, "space")) == Some("preserve") {
            return self.pieces.extend(own.pieces);
        }
        let count = own.pieces.len();
        for (index, piece) in own.pieces.into_iter().enumerate() {
            match piece {
                Piece::Text(text) => self.push_laid_out(&text, index == 0, index + 1 == count),
                other => self.pieces.push(other),
            }
        }
    }

    /// A line break may be layout if it is at an end of its element, or if indentation follows it.
    fn push_laid_out(&mut self, mut text: &str, mut is_first: bool, is_last: bool) {
        const SPACE: [char; 3] = [' ', '\t', '\n'];
        while let Some(at) = text.find('\n') {
            let (before, after) = (text[..at].trim_end_matches(SPACE), text[at..].trim_start_matches(SPACE));
            let written = text[before.len()..text.len() - after.len()].to_owned();
            let is_at_end = (is_first && before.is_empty()) || (is_last && after.is_empty());
            self.pieces.push(Piece::Text(before.to_owned()));
            self.pieces.push(match (is_at_end, written.ends_with('\n')) {
                (true, _) => Piece::Layout { written, meant: "" },
                (false, false) => Piece::Layout { written, meant: " " },
                (false, true) => Piece::Text(written),
            });
            (text, is_first) = (after, false);
        }
        self.pieces.push(Piece::Text(text.to_owned()));
    }

    fn read(&mut self, element: Node<'_, '_>, data: &HashMap<&str, Node<'_, '_>>) {
        for node in element.children() {
            let (name, attribute) = (node.tag_name().name(), |name| node.attribute(name));
            let code = |end, data, equivalent: Option<&str>| {
                let id = ["copyOf", "startRef", "rid", "id"].into_iter().find_map(attribute).unwrap_or_default();
                Piece::Code(Code {
                    element: name.to_owned(),
                    identity: (id.to_owned(), end),
                    data,
                    equivalent: equivalent.map(str::to_owned),
                })
            };
            let referred = |reference| attribute(reference).and_then(|id| native(*data.get(id)?));
            match name {
                "" => {
                    self.pieces.extend(node.text().filter(|_| node.is_text()).map(|text| Piece::Text(text.to_owned())))
                }
                "sm" | "em" => {}
                "mrk" if attribute("mtype") == Some("x-sdl-deleted") => {}
                "mrk" => self.read(node, data),
                "cp" => self.pieces.push(code(End::Start, code_point(attribute("hex")), None)),
                "x" if attribute("ctype") == Some("x-code-point") => {
                    self.pieces.push(code(End::Start, code_point(attribute("equiv-text")), None))
                }
                // The `equiv-text` of a `<g>` cannot tell its two ends apart.
                "g" | "pc" => {
                    self.pieces.push(code(End::Start, referred("dataRefStart"), attribute("equivStart")));
                    self.read(node, data);
                    self.pieces.push(code(End::Finish, referred("dataRefEnd"), attribute("equivEnd")));
                }
                _ => {
                    let end = if matches!(name, "ept" | "ex" | "ec") { End::Finish } else { End::Start };
                    let holds_its_text = matches!(name, "ph" | "bpt" | "ept" | "it") && node.has_children();
                    let data = if holds_its_text { native(node) } else { referred("dataRef") };
                    self.pieces.push(code(end, data, attribute("equiv").or(attribute("equiv-text"))));
                }
            }
        }
    }

    /// Its words, without the codes and the spaces between them.
    pub fn words(&self) -> impl Iterator<Item = &str> {
        self.pieces
            .iter()
            .filter_map(|piece| if let Piece::Text(text) = piece { Some(text) } else { None })
            .flat_map(|text| text.split_whitespace())
    }

    pub fn is_blank(&self) -> bool {
        self.pieces.iter().all(|piece| match piece {
            Piece::Text(text) => text.trim().is_empty(),
            Piece::Layout { .. } => true,
            Piece::Code(_) => false,
        })
    }

    /// The text, or the name of an element whose meaning is not known.
    pub fn text(&self, breaks: Breaks, meanings: &Meanings<'_>) -> Result<String, String> {
        let mut text = String::new();
        for piece in &self.pieces {
            text += match piece {
                Piece::Code(code) => meanings.of(code).ok_or(&code.element)?,
                _ => piece.known(breaks).unwrap_or_default(),
            };
        }
        Ok(text)
    }

    /// What the codes of a source stand for: what they say, or else what `original` has between the same words.
    pub fn meanings<'a>(&self, original: &'a str) -> Meanings<'a> {
        // Each code that does not say, with the text that follows it.
        let (mut meanings, mut head, mut gaps) =
            (Meanings { original, ..Meanings::default() }, String::new(), Vec::<(&Code, String)>::new());
        for piece in &self.pieces {
            match piece {
                Piece::Code(code @ Code { data: None, .. }) => gaps.push((code, String::new())),
                Piece::Code(Code { data: Some(data), identity, .. }) => {
                    _ = meanings.by_code.insert(identity.clone(), data.clone())
                }
                _ => {}
            }
            *gaps.last_mut().map_or(&mut head, |(_, after)| after) += piece.known(Breaks::Layout).unwrap_or_default();
        }
        meanings.by_code.extend(original.strip_prefix(&head).and_then(|rest| fit(rest, &gaps)).into_iter().flatten());
        meanings
    }
}

/// Shares `text` out among the gaps, if that can be done in just one way.
fn fit(text: &str, gaps: &[(&Code, String)]) -> Option<Vec<((String, End), String)>> {
    let ((last, tail), others) = gaps.split_last()?;
    let whole = text.strip_suffix(tail.as_str())?;
    let (mut rest, mut found) = (whole, Vec::new());
    for (code, after) in others {
        let (own, next) = rest.split_once(after.as_str())?;
        found.push((code.identity.clone(), own.to_owned()));
        rest = next;
    }
    found.push((last.identity.clone(), rest.to_owned()));
    // The same must come of working from the other end.
    let mut rest = whole;
    for ((_, before), (_, own)) in others.iter().zip(&found[1..]).rev() {
        rest = rest.rsplit_once(before.as_str()).filter(|(_, it)| it == own && !own.is_empty())?.0;
    }
    (!rest.is_empty()).then_some(found)
}

impl Piece {
    fn known(&self, breaks: Breaks) -> Option<&str> {
        match self {
            Self::Layout { meant, .. } if breaks == Breaks::Layout => Some(meant),
            Self::Text(text) | Self::Layout { written: text, .. } => Some(text),
            Self::Code(code) => code.data.as_deref(),
        }
    }
}

fn code_point(hex: Option<&str>) -> Option<String> {
    char::from_u32(u32::from_str_radix(hex?, 16).ok()?).map(String::from)
}

/// The text that a code or a `<data>` holds, with that of any `<sub>`.
fn native(element: Node<'_, '_>) -> Option<String> {
    let mut content = Content::default();
    let mut text = String::new();
    for node in element.children() {
        match node.tag_name().name() {
            "" => text += node.text().filter(|_| node.is_text()).unwrap_or_default(),
            "cp" => text += &code_point(node.attribute("hex"))?,
            _ => {
                content.read(node, &HashMap::new());
                text += &std::mem::take(&mut content).text(Breaks::Text, &Meanings::default()).ok()?;
            }
        }
    }
    Some(text)
}
