//! What a script can import from `intlayer`: the helpers that make nodes, and `Locales`.

use super::locale_names;
use crate::base::{Code, Data, Diagnostic, Entry, Result, Span, Value, suggest};
use crate::syntax::{Package, typed_node};

/// Each helper, and the node that it makes.
const HELPERS: [(&str, &str); 11] = [
    ("t", "translation"),
    ("enu", "enumeration"),
    ("plural", "plural"),
    ("cond", "condition"),
    ("gender", "gender"),
    ("select", "select"),
    ("insert", "insertion"),
    ("nest", "nested"),
    ("file", "file"),
    ("md", "markdown"),
    ("html", "html"),
];

pub struct Helpers;

impl Package for Helpers {
    fn is_named(&self, specifier: &str) -> bool {
        let name = specifier.split('/').next().unwrap_or(specifier);
        matches!(name, "intlayer" | "@intlayer") || name.ends_with("-intlayer")
    }

    fn has_function(&self, name: &str) -> bool {
        HELPERS.iter().any(|(helper, _)| *helper == name)
    }

    fn call(&self, name: &str, arguments: &mut dyn Iterator<Item = Result<Value>>, span: Span) -> Result<Value> {
        let kind = HELPERS.iter().find(|(helper, _)| *helper == name).map_or(name, |(_, kind)| kind);
        let Some(mut payload) = arguments.next().transpose()? else {
            return Diagnostic::error(Code::InvalidScript, "this helper has no content")
                .at(span)
                .fix("pass it the content as its first argument")
                .into();
        };
        if kind == "nested" {
            let key = std::mem::replace(&mut payload, Value { data: Data::Map(Vec::new()), span });
            add(&mut payload, "dictionaryKey", Some(key));
            add(&mut payload, "path", arguments.next().transpose()?);
        }
        let mut node = typed_node(kind, payload, span);
        match kind {
            "select" => add(&mut node, "variable", arguments.next().transpose()?),
            // The second argument may also hold the components themselves, which only JavaScript can use.
            "html" | "markdown" => add(&mut node, "tags", arguments.next().and_then(Result::ok)),
            _ => {}
        }
        Ok(node)
    }

    fn constant(&self, export: &str, member: &str, span: Span) -> Option<Result<Value>> {
        (export == "Locales").then(|| match locale_names::tag(member) {
            Some(tag) => Ok(Value { data: Data::Text(tag), span }),
            None => Diagnostic::error(Code::InvalidScript, format!("`Locales` has no member `{member}`"))
                .at(span)
                .fix(suggest(member, locale_names::languages()))
                .into(),
        })
    }
}

fn add(table: &mut Value, key: &str, value: Option<Value>) {
    if let (Data::Map(entries), Some(value)) = (&mut table.data, value) {
        entries.push(Entry { key: key.to_owned(), span: value.span, value });
    }
}
