//! Units as XLIFF.

use std::collections::HashMap;
use std::fmt::Write;

use dictum_compiler::base::names;
use dictum_compiler::format::write::Precedence;

use super::codes;
use crate::units::Row;
use crate::{Call, Error, Result, Snapshot, Status, Tag};

#[derive(Clone, Copy, PartialEq)]
pub enum Version {
    /// 1.2.
    V1,
    /// 2.0.
    V2,
}

/// How arguments and tags are written.
#[derive(Clone, Copy, PartialEq)]
pub enum Codes {
    AsText,
    /// As `<ph>`, which an editor lets a translator move but not change.
    Inline,
}

/// XML cannot hold these even as references.
fn is_forbidden(c: char) -> bool {
    matches!(c, '\0'..='\u{8}' | '\u{b}' | '\u{c}' | '\u{e}'..='\u{1f}' | '\u{fffe}' | '\u{ffff}')
}

/// `version` is that of the text's element, or `None` in an attribute or a note.
fn escape(text: &str, version: Option<Version>) -> String {
    let mut escaped = String::new();
    for c in text.chars() {
        let _ = match (c, version) {
            ('&', _) => write!(escaped, "&amp;"),
            ('<', _) => write!(escaped, "&lt;"),
            ('>', _) => write!(escaped, "&gt;"),
            ('"', None) => write!(escaped, "&quot;"),
            ('\r', _) | ('\n' | '\t', None) => write!(escaped, "&#{};", c as u32),
            _ if !is_forbidden(c) => write!(escaped, "{c}"),
            (_, Some(Version::V2)) => write!(escaped, "<cp hex=\"{:04X}\"/>", c as u32),
            (_, Some(Version::V1)) => {
                write!(escaped, "<x id=\"c{0:X}\" ctype=\"x-code-point\" equiv-text=\"{0:04X}\"/>", c as u32)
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
pub fn export(snapshot: &Snapshot, target: &Tag, version: Version, codes: Codes) -> Result<String> {
    let sheets = snapshot.sheets(target, Precedence::AboveSource)?;
    let files: Vec<_> = snapshot.calls.iter().zip(&sheets).filter(|(_, sheet)| !sheet.rows.is_empty()).collect();
    let source = files.first().ok_or(Error::NothingToTranslate)?.0.source_locale();
    let mut xml = String::from("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml += &match version {
        Version::V1 => "<xliff version=\"1.2\" xmlns=\"urn:oasis:names:tc:xliff:document:1.2\">\n".to_owned(),
        Version::V2 => format!(
            "<xliff version=\"2.0\" xmlns=\"urn:oasis:names:tc:xliff:document:2.0\" srcLang=\"{source}\" trgLang=\"{target}\">\n"
        ),
    };
    for (number, (call, sheet)) in files.into_iter().enumerate() {
        let (name, source) = (escape(&call.label(), None), call.source_locale());
        xml += &match version {
            Version::V1 => format!(
                "  <file original=\"{name}\" source-language=\"{source}\" target-language=\"{target}\" datatype=\"plaintext\">\n    <body>\n"
            ),
            Version::V2 => format!("  <file id=\"f{}\" original=\"{name}\">\n", number + 1),
        };
        xml.extend(sheet.rows.iter().map(|row| Element { version, codes, call, row, ids: Vec::new() }.write()));
        xml += if version == Version::V1 { "    </body>\n  </file>\n" } else { "  </file>\n" };
    }
    Ok(xml + "</xliff>\n")
}

/// One unit, on its way into XML.
struct Element<'a> {
    version: Version,
    codes: Codes,
    call: &'a Call,
    row: &'a Row,
    /// The text of each code, and which of the codes with that text it is. Its id is its place here, from 1, so that it
    /// is the same in source and target.
    ids: Vec<(&'a str, usize)>,
}

impl<'a> Element<'a> {
    fn write(mut self) -> String {
        let unit = &self.row.unit;
        let (name, source) = (escape(&unit.id, None), self.content(&unit.source));
        let (target, is_outdated) =
            (unit.translation().map(|text| self.content(text)), unit.status == Status::Outdated);
        let forms = (unit.template != unit.source && target.is_none())
            .then(|| format!("With the plural forms of this language: {}", unit.template));
        let notes: String = unit
            .description
            .iter()
            .chain(&forms)
            .map(|note| format!("        <note>{}</note>\n", escape(note, None)))
            .collect();
        if self.version == Version::V1 {
            let id = if unit.id.contains(is_forbidden) { token(&unit.id) } else { name.clone() };
            let state =
                if is_outdated || unit.status == Status::Broken { "needs-review-translation" } else { "translated" };
            let target =
                target.map(|text| format!("        <target state=\"{state}\">{text}</target>\n")).unwrap_or_default();
            return format!(
                "      <trans-unit id=\"{id}\" resname=\"{name}\" xml:space=\"preserve\">\n        <source>{source}</source>\n{target}{notes}      </trans-unit>\n"
            );
        }
        let wrapped = |name, inner: String| {
            if inner.is_empty() { inner } else { format!("      <{name}>\n{inner}      </{name}>\n") }
        };
        let data = (1..)
            .zip(&self.ids)
            .map(|(id, (text, _))| format!("        <data id=\"d{id}\">{}</data>\n", escape(text, Some(Version::V2))));
        let (notes, data) = (wrapped("notes", notes), wrapped("originalData", data.collect()));
        let state = match target {
            Some(_) if is_outdated => r#"state="initial" subState="dictum:outdated""#,
            Some(_) if unit.status != Status::Broken => r#"state="translated""#,
            _ => r#"state="initial""#,
        };
        let target = target.map(|text| format!("        <target>{text}</target>\n")).unwrap_or_default();
        format!(
            "    <unit id=\"{}\" name=\"{name}\" xml:space=\"preserve\">\n{notes}{data}      <segment {state}>\n        <source>{source}</source>\n{target}      </segment>\n    </unit>\n",
            token(&unit.id)
        )
    }

    fn content(&mut self, text: &'a str) -> String {
        let version = Some(self.version);
        if self.codes == Codes::AsText {
            return escape(text, version);
        }
        let (mut xml, mut done, mut counts) = (String::new(), 0, HashMap::new());
        for range in codes::find(text, &self.row.dialect, &self.call.session.options) {
            let written = &text[range.clone()];
            if written.contains(is_forbidden) {
                continue;
            }
            let code = (written, *counts.entry(written).and_modify(|count| *count += 1).or_insert(0));
            let id = 1 + self.ids.iter().position(|known| *known == code).unwrap_or_else(|| {
                self.ids.push(code);
                self.ids.len() - 1
            });
            xml += &escape(&text[done..range.start], version);
            xml += &match self.version {
                Version::V1 => format!("<ph id=\"{id}\">{}</ph>", escape(written, version)),
                Version::V2 => format!("<ph id=\"{id}\" dataRef=\"d{id}\" disp=\"{}\"/>", escape(written, None)),
            };
            done = range.end;
        }
        xml + &escape(&text[done..], version)
    }
}
