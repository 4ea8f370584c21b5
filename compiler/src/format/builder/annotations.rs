//! Entries that describe content and are none: the `@key` of ARB and slang, `@@locale` and the like.

use super::{Builder, Scope};
use crate::base::{Entry, Value, limits};
use crate::format::{Declared, Format};
use crate::model::{Modifiers, Node, Standing};

impl Builder<'_> {
    /// Reads an annotation, if the entry is one.
    pub(super) fn annotation(&mut self, entry: &Entry, siblings: &[Entry], scope: &Scope, node: &mut Node) -> bool {
        let Some(key) = entry.key.strip_prefix('@') else {
            return entry.key == "$schema" || (entry.key == "_version" && scope.format == Format::RustI18n);
        };
        let is_convention = matches!(scope.format, Format::Arb | Format::Slang);
        if key.starts_with('@')
            || !(is_convention || siblings.iter().any(|sibling| Modifiers::split(&sibling.key).0 == key))
        {
            return key.starts_with('@');
        }
        let placeholders = entry.value.get("placeholders").map_or(&[][..], Value::entries);
        if key.matches('.').count() < limits::DEPTH && (scope.is_source || !placeholders.is_empty()) {
            let described = node.descend(key, entry.span, Standing::Translation);
            if scope.is_source {
                described.doc = entry.value.get("description").unwrap_or(&entry.value).as_str().map(str::to_owned);
            }
            let declared = placeholders.iter().map(|placeholder| {
                (scope.locale.filter(|_| !scope.is_source), placeholder.key.clone(), declared(&placeholder.value))
            });
            described.placeholders.extend(declared);
        }
        true
    }
}

fn declared(placeholder: &Value) -> Declared {
    let field = |name| placeholder.get(name).and_then(Value::as_scalar);
    let parameters = placeholder.get("optionalParameters").map_or(&[][..], Value::entries).iter();
    Declared {
        dart_type: field("type").unwrap_or_default().to_owned(),
        format: field("format").map(str::to_owned),
        is_pattern: field("isCustomDateFormat") == Some("true"),
        parameters: parameters
            .filter_map(|entry| Some((entry.key.clone(), entry.value.as_scalar()?.to_owned())))
            .collect(),
    }
}
