//! Entries that describe content and are none: `@key` beside `key`, `$schema`, and what a format reserves.

use super::{Builder, Scope};
use crate::base::{Code, Diagnostic, Entry, Problem, Value, limits};
use crate::format::shared::{DartType, braces};
use crate::locale::Tag;
use crate::message::{ArgumentKind, Name, ParseContext};
use crate::model::{DeclaredArgument, Modifiers, Node, Standing};

impl Builder<'_> {
    /// Reads an annotation, if the entry is one.
    pub(super) fn annotation(&mut self, entry: &Entry, siblings: &[Entry], scope: &Scope, node: &mut Node) -> bool {
        let is_reserved = scope.format.reserves(&entry.key);
        let key = match entry.key.as_bytes() {
            [b'@', ..] => &entry.key[1..],
            key => return is_reserved || matches!(key, b"$schema"),
        };
        if key == "@locale" {
            self.declared_locale(entry, scope);
        }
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
            for placeholder in placeholders {
                let argument = self.placeholder(placeholder, key, siblings, scope);
                described.arguments.push(argument);
            }
        }
        true
    }

    /// Advises of an `@@locale` that has not decided its file's locale.
    fn declared_locale(&mut self, entry: &Entry, scope: &Scope) {
        let declared = entry.value.as_str().and_then(Tag::parse);
        if declared.is_some_and(|declared| scope.locale.is_none_or(|own| declared != self.locales[own].tag)) {
            let problem = "this `@@locale` is ignored, as it is not among the first eight entries of its file";
            let fix = "move it to the top, or name the file after its locale";
            self.fault(scope, Diagnostic::advice(Code::IgnoredOption, problem).at(entry.span).fix(fix));
        }
    }

    /// Reads one of the `placeholders` of the message `key`.
    fn placeholder(&mut self, entry: &Entry, key: &str, siblings: &[Entry], scope: &Scope) -> DeclaredArgument {
        let context = ParseContext { formatters: &self.session.options.formatters, ..ParseContext::default() };
        let (name, mut declared, mut ignored) = (Name::new(&entry.key, 0..0), declared(&entry.value), None);
        let text = || siblings.iter().find(|sibling| sibling.key == key).and_then(|it| it.value.as_str());
        if declared.kind().is_none() && declared.format.as_ref().is_some_and(|it| !context.has_formatter(it)) {
            let number = DartType { name: "num".to_owned(), ..declared.clone() };
            ignored = if declared.name.is_empty() && text().is_some_and(|text| is_count(text, &name.text)) {
                number.obstacle(&name, &context)
            } else {
                let problem = format!("the format of `{}` has no effect, as it is no number and no date", name.text);
                Some(Problem::new(Code::IgnoredOption, problem, "give it a `type` such as `num` or `DateTime`"))
            };
            declared = if ignored.is_none() { number } else { declared };
        }
        // A translation that declares a number again does so in full, and takes no format from the source.
        let is_whole = !scope.is_source && declared.kind() == Some(ArgumentKind::Number);
        let shown = (declared.format.is_some() || is_whole).then(|| declared.shown(&name, &context));
        let is_shown = |text| braces(text).any(|brace| brace.inside == name.text && brace.after.starts_with('}'));
        let advice = ignored.or_else(|| declared.whole_double().filter(|_| text().is_some_and(is_shown)));
        if let Some(Problem { code, text, fix, topic, .. }) = advice {
            self.fault(scope, Diagnostic { topic, ..Diagnostic::advice(code, text).at(entry.span).fix(fix) });
        }
        let locale = scope.locale.filter(|_| !scope.is_source);
        DeclaredArgument { locale, name: name.text, kind: declared.kind(), shown }
    }
}

/// Whether `text` has a plural over `name`, which makes that a number without a `type`.
fn is_count(text: &str, name: &str) -> bool {
    let is_plural = |after: &str| after.strip_prefix(',').is_some_and(|kind| kind.trim_start().starts_with("plural"));
    braces(text).any(|brace| brace.inside == name && is_plural(brace.after))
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
        added: Vec::new(),
    }
}
