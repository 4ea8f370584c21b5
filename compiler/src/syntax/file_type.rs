//! The types of file, each with its parser and, for tools, its writer.

use super::{Parsed, json, typed_node, yaml};
use crate::base::encoding::Declaration;
use crate::base::{Data, Result, SourceId, Value};

pub struct FileType {
    /// Types with one name differ only in their extensions.
    pub name: &'static str,
    pub extensions: &'static [&'static str],
    pub nature: Nature,
    /// `None` if such files are never rewritten.
    #[cfg(feature = "write")]
    pub writer: Option<&'static super::write::Writer>,
}

pub enum Nature {
    /// Tables, lists and text, with the function that parses them.
    Data(fn(&str, SourceId) -> Result<Value>),
    /// One locale's messages, in a syntax that only one format has. A fault in it costs one entry and not the file.
    Resource { parse: fn(&str, SourceId) -> Parsed, encoding: Option<Declaration> },
    /// One page of Markdown.
    Page,
    /// A module of JavaScript or TypeScript, which can import other files.
    Script,
}

pub const JSON: FileType = FileType {
    name: "JSON",
    extensions: &["json", "json5", "jsonc"],
    nature: Nature::Data(json::parse),
    #[cfg(feature = "write")]
    writer: Some(&super::write::json::WRITER),
};

pub const TOML: FileType = FileType {
    name: "TOML",
    extensions: &["toml"],
    nature: Nature::Data(super::toml::parse),
    #[cfg(feature = "write")]
    writer: Some(&super::write::toml::WRITER),
};

const YAML: FileType = FileType {
    name: "YAML",
    extensions: &["yaml", "yml"],
    nature: Nature::Data(|text, source| yaml::parse(text, &|range| source.span(range))),
    #[cfg(feature = "write")]
    writer: Some(&super::write::yaml::WRITER),
};

const MARKDOWN: FileType = FileType {
    name: "Markdown",
    extensions: &["md", "mdx", "markdown"],
    nature: Nature::Page,
    #[cfg(feature = "write")]
    writer: Some(&super::write::PAGE),
};

const SCRIPT: FileType = FileType {
    name: "script",
    extensions: &["ts", "tsx", "js", "jsx", "mjs", "cjs", "mts", "cts"],
    nature: Nature::Script,
    #[cfg(feature = "write")]
    writer: None,
};

/// Modules with JSX, as Intlayer's documentation names them. A release passed over such files, so beside other content
/// they must be asked for.
pub const JSX_MODULE: FileType = FileType { extensions: &["mjx", "cjx"], ..SCRIPT };

/// Those that belong to no format.
pub const COMMON_FILE_TYPES: &[FileType] = &[JSON, TOML, YAML, MARKDOWN, SCRIPT, JSX_MODULE];

impl FileType {
    pub fn is_page(&self) -> bool {
        matches!(self.nature, Nature::Page)
    }

    pub fn is_script(&self) -> bool {
        matches!(self.nature, Nature::Script)
    }

    pub fn is_resource(&self) -> bool {
        matches!(self.nature, Nature::Resource { .. })
    }

    /// How such a file names its encoding, if it can.
    pub fn declaration(&self) -> Option<Declaration> {
        if let Nature::Resource { encoding, .. } = self.nature { encoding } else { None }
    }

    /// Parses a file that stands alone. A page becomes a Markdown node; only [`super::Reader`] can evaluate a script.
    pub fn parse(&self, text: &str, source: SourceId) -> Result<Value> {
        let whole = source.span(0..text.len());
        match self.nature {
            Nature::Data(parse) => parse(text, source),
            Nature::Resource { parse, .. } => Ok(parse(text, source).value),
            _ if text.trim().is_empty() => Ok(Value { data: Data::Null, span: whole }),
            _ => {
                Ok(typed_node("markdown", Value { data: Data::Text(text.to_owned()), span: whole }, source.span(0..0)))
            }
        }
    }
}
