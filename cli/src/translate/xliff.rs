//! XLIFF 1.2 and 2.0. Messages travel as text in their own dialect, which translation platforms know how to protect.

use std::fmt::Write;

use dictum_compiler::base::{limits, names};
use dictum_compiler::locale::Tag;
use roxmltree::Node;

use super::sheet::Row;

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
pub enum Version {
    #[value(name = "1.2")]
    V1,
    #[value(name = "2.0")]
    V2,
}

/// XML cannot hold these even as references.
fn is_forbidden(c: char) -> bool {
    matches!(c, '\0'..='\u{8}' | '\u{b}' | '\u{c}' | '\u{e}'..='\u{1f}' | '\u{fffe}' | '\u{ffff}')
}

/// `version` is that of the text's element, or `None` in an attribute or a note.
fn escape(text: &str, version: Option<Version>) -> String {
    let mut escaped = String::new();
    for (at, c) in text.char_indices() {
        let _ = match (c, version) {
            ('&', _) => write!(escaped, "&amp;"),
            ('<', _) => write!(escaped, "&lt;"),
            ('>', _) => write!(escaped, "&gt;"),
            ('"', None) => write!(escaped, "&quot;"),
            ('\r', _) | ('\n' | '\t', None) => write!(escaped, "&#{};", c as u32),
            _ if !is_forbidden(c) => write!(escaped, "{c}"),
            (_, Some(Version::V2)) => write!(escaped, "<cp hex=\"{:04X}\"/>", c as u32),
            (_, Some(Version::V1)) => {
                write!(escaped, "<x id=\"c{at}\" ctype=\"x-code-point\" equiv-text=\"{:04X}\"/>", c as u32)
            }
            (_, None) => write!(escaped, "\u{fffd}"),
        };
    }
    escaped
}

/// The id of a unit where only a token is allowed, or its key cannot be written.
pub fn token(id: &str) -> String {
    format!("u{:016x}", names::hash(id))
}

/// One `<file>` for each name and its rows.
pub fn write(version: Version, source: &Tag, target: &Tag, files: &[(String, Vec<Row>)]) -> String {
    let mut xml = String::from("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml += &match version {
        Version::V1 => "<xliff version=\"1.2\" xmlns=\"urn:oasis:names:tc:xliff:document:1.2\">\n".to_owned(),
        Version::V2 => format!(
            "<xliff version=\"2.0\" xmlns=\"urn:oasis:names:tc:xliff:document:2.0\" srcLang=\"{source}\" trgLang=\"{target}\">\n"
        ),
    };
    for (number, (name, rows)) in files.iter().enumerate() {
        let name = escape(name, None);
        xml += &match version {
            Version::V1 => format!(
                "  <file original=\"{name}\" source-language=\"{source}\" target-language=\"{target}\" datatype=\"plaintext\">\n    <body>\n"
            ),
            Version::V2 => format!("  <file id=\"f{}\" original=\"{name}\">\n", number + 1),
        };
        xml.extend(rows.iter().map(|row| unit(version, row)));
        xml += if version == Version::V1 { "    </body>\n  </file>\n" } else { "  </file>\n" };
    }
    xml + "</xliff>\n"
}

fn unit(version: Version, row: &Row) -> String {
    let (name, source) = (escape(&row.id, None), escape(&row.source, Some(version)));
    let target = row.written.as_ref().filter(|_| row.is_translated).map(|text| escape(text, Some(version)));
    let forms = (row.template != row.source && target.is_none())
        .then(|| format!("With the plural forms of this language: {}", row.template));
    let notes = row
        .description
        .iter()
        .chain(&forms)
        .map(|note| format!("        <note>{}</note>\n", escape(note, None)))
        .collect::<String>();
    if version == Version::V1 {
        let id = if row.id.contains(is_forbidden) { token(&row.id) } else { name.clone() };
        let target =
            target.map(|text| format!("        <target state=\"translated\">{text}</target>\n")).unwrap_or_default();
        return format!(
            "      <trans-unit id=\"{id}\" resname=\"{name}\" xml:space=\"preserve\">\n        <source>{source}</source>\n{target}{notes}      </trans-unit>\n"
        );
    }
    let notes = if notes.is_empty() { notes } else { format!("      <notes>\n{notes}      </notes>\n") };
    let state = if target.is_some() { "translated" } else { "initial" };
    let target = target.map(|text| format!("        <target>{text}</target>\n")).unwrap_or_default();
    format!(
        "    <unit id=\"{}\" name=\"{name}\" xml:space=\"preserve\">\n{notes}      <segment state=\"{state}\">\n        <source>{source}</source>\n{target}      </segment>\n    </unit>\n",
        token(&row.id)
    )
}

/// A unit that has a translation.
pub struct Unit {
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

pub fn read(xml: &str) -> Result<Vec<Unit>, String> {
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

fn read_unit(root: Node<'_, '_>, unit: Node<'_, '_>, line: u32) -> Option<Unit> {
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
    (!is_copy && target.as_deref() != Ok("")).then(|| Unit {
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
