//! Entries that describe content and are none: `@key` beside `key`, `$schema`, and what a format reserves.

use super::{Builder, Scope};
use crate::base::{Entry, Value, limits};
use crate::format::shared::DartType;
use crate::message::{Name, ParseContext};
use crate::model::{DeclaredArgument, Modifiers, Node, Standing};

impl Builder<'_> {
    /// Reads an annotation, if the entry is one.
    pub(super) fn annotation(&mut self, entry: &Entry, siblings: &[Entry], scope: &Scope, node: &mut Node) -> bool {
        let is_reserved = scope.format.reserves(&entry.key);
        let Some(key) = entry.key.strip_prefix('@') else { return is_reserved || entry.key == "$schema" };
        if key.starts_with('@')
            || !(is_reserved || siblings.iter().any(|sibling| Modifiers::split(&sibling.key).0 == key))
        {
            return key.starts_with('@');
        }
        let placeholders = entry.value.get("placeholders").map_or(&[][..], Value::entries);
        if key.matches('.').count() < limits::DEPTH && (scope.is_source || !placeholders.is_empty()) {
            let described = node.descend(key, entry.span, Standing::Translation);
            if scope.is_source {
                described.doc = entry.value.get("description").unwrap_or(&entry.value).as_str().map(str::to_owned);
            }
            let context = ParseContext { formatters: &self.session.options.formatters, ..ParseContext::default() };
            for Entry { key: name, value, .. } in placeholders {
                let declared = declared(value);
                described.arguments.push(DeclaredArgument {
                    locale: scope.locale.filter(|_| !scope.is_source),
                    name: name.clone(),
                    kind: declared.kind(),
                    shown: declared.format.is_some().then(|| declared.shown(&Name::new(name, 0..0), &context)),
                });
            }
        }
        true
    }
}

fn declared(placeholder: &Value) -> DartType {
    let field = |name| placeholder.get(name).and_then(Value::as_scalar);
    let parameters = placeholder.get("optionalParameters").map_or(&[][..], Value::entries).iter();
    DartType {
        name: field("type").unwrap_or_default().to_owned(),
        format: field("format").map(str::to_owned),
        is_pattern: field("isCustomDateFormat") == Some("true"),
        parameters: parameters
            .filter_map(|entry| Some((entry.key.clone(), entry.value.as_scalar()?.to_owned())))
            .collect(),
    }
}
