//! Units as XLIFF.

use std::fmt::Write;

use dictum_compiler::base::names;

use crate::{Error, Result, Snapshot, Tag, Unit};

#[derive(Clone, Copy, PartialEq)]
pub enum Version {
    /// 1.2.
    V1,
    /// 2.0.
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

/// A locale's units as a document, with one `<file>` for each call.
pub fn export(snapshot: &Snapshot, locale: &Tag, version: Version) -> Result<String> {
    let units = snapshot.units(locale)?;
    let source = snapshot.calls[units.first().ok_or(Error::NothingToTranslate)?.call].source_locale();
    let files: Vec<_> =
        units.chunk_by(|a, b| a.call == b.call).map(|own| (snapshot.calls[own[0].call].label(), own)).collect();
    Ok(write(version, source, locale, &files))
}

/// One `<file>` for each name and its units.
fn write(version: Version, source: &Tag, target: &Tag, files: &[(String, &[Unit])]) -> String {
    let mut xml = String::from("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml += &match version {
        Version::V1 => "<xliff version=\"1.2\" xmlns=\"urn:oasis:names:tc:xliff:document:1.2\">\n".to_owned(),
        Version::V2 => format!(
            "<xliff version=\"2.0\" xmlns=\"urn:oasis:names:tc:xliff:document:2.0\" srcLang=\"{source}\" trgLang=\"{target}\">\n"
        ),
    };
    for (number, (name, units)) in files.iter().enumerate() {
        let name = escape(name, None);
        xml += &match version {
            Version::V1 => format!(
                "  <file original=\"{name}\" source-language=\"{source}\" target-language=\"{target}\" datatype=\"plaintext\">\n    <body>\n"
            ),
            Version::V2 => format!("  <file id=\"f{}\" original=\"{name}\">\n", number + 1),
        };
        xml.extend(units.iter().map(|unit| element(version, unit)));
        xml += if version == Version::V1 { "    </body>\n  </file>\n" } else { "  </file>\n" };
    }
    xml + "</xliff>\n"
}

fn element(version: Version, unit: &Unit) -> String {
    let (name, source) = (escape(&unit.id, None), escape(&unit.source, Some(version)));
    let target = unit.translation().map(|text| escape(text, Some(version)));
    let forms = (unit.template != unit.source && target.is_none())
        .then(|| format!("With the plural forms of this language: {}", unit.template));
    let notes = unit
        .description
        .iter()
        .chain(&forms)
        .map(|note| format!("        <note>{}</note>\n", escape(note, None)))
        .collect::<String>();
    if version == Version::V1 {
        let id = if unit.id.contains(is_forbidden) { token(&unit.id) } else { name.clone() };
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
        token(&unit.id)
    )
}
