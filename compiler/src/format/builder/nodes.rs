//! The typed nodes of the content model, which is Intlayer's: `{"nodeType": T, T: payload}`.

use dictum_runtime::__private::code;
use dictum_runtime::Decimal;

use super::{Auto, Builder, Scope, select};
use crate::base::{Code, Data, Diagnostic, Entry, Result, Value, choice, sort, suggest, unknown_key};
use crate::message::{CATEGORY_NAMES, CustomTag, Key, Markup, Mode, Prop, PropType, Unmatched};
use crate::model::{Dialect, Expr, Node, Target, Waypoint};

const TYPES: [&str; 12] = [
    "translation",
    "enumeration",
    "plural",
    "select",
    "condition",
    "gender",
    "insertion",
    "nested",
    "file",
    "composite",
    "markdown",
    "html",
];

/// A node has few fields, so a larger table is searched no further for `nodeType`.
const MOST_FIELDS: usize = 8;

/// The fields of a typed node other than its payload that a translation of it must repeat. None for any other value.
pub fn node_header(value: &Value) -> impl Iterator<Item = &Entry> {
    let fields = value.entries().iter().take(MOST_FIELDS);
    let is_node = fields.clone().any(|entry| entry.key == "nodeType" && entry.value.as_str().is_some());
    fields.filter(move |entry| is_node && matches!(entry.key.as_str(), "nodeType" | "variable"))
}

/// The path in a `file` node. Intlayer's documentation spells its key in two ways.
pub fn file_payload(value: &Value) -> Option<&Value> {
    value.get("nodeType").filter(|kind| kind.as_str() == Some("file")).and(value.get("file").or(value.get("value")))
}

impl Builder<'_> {
    /// Reads a node, if the value is one.
    pub(super) fn node(&mut self, value: &Value, scope: &Scope, node: &mut Node) -> bool {
        let Some(kind) = value.entries().iter().take(MOST_FIELDS).find(|entry| entry.key == "nodeType") else {
            return false;
        };
        // In a catalogue, this may just be the key of a message.
        let Some(name) =
            kind.value.as_str().filter(|name| !name.contains(' ') && (scope.keep_empty || value.get(name).is_some()))
        else {
            return false;
        };
        let result = match value.get(name).or(file_payload(value)) {
            _ if !TYPES.contains(&name) => Diagnostic::error(Code::InvalidNode, format!("unknown `nodeType` `{name}`"))
                .at(kind.value.span)
                .fix(suggest(name, TYPES))
                .into(),
            Some(payload) => self.typed_node(name, value, payload, scope, node),
            None => Diagnostic::error(Code::InvalidNode, format!("this node has no `{name}` field"))
                .at(kind.value.span)
                .fix(format!("put its content in `\"{name}\": …`"))
                .into(),
        };
        self.check(scope, result);
        true
    }

    fn typed_node(&mut self, kind: &str, value: &Value, payload: &Value, scope: &Scope, node: &mut Node) -> Result<()> {
        match kind {
            "translation" => {
                payload.table(kind)?;
                self.addresses.mark(payload, Waypoint::LocaleTable);
                self.translation(payload, scope, node);
            }
            "insertion" => self.value(
                payload,
                &Scope { dialect: Dialect::Insertion, auto: Auto { insertion: false, ..scope.auto }, ..scope.clone() },
                node,
            ),
            "markdown" | "html" => {
                let markup = Some(if kind == "html" { Markup::Html } else { Markup::Markdown });
                self.value(
                    payload,
                    &Scope {
                        markup,
                        auto: Auto { insertion: scope.auto.insertion, ..Auto::default() },
                        ..scope.clone()
                    },
                    node,
                );
                if scope.is_source {
                    node.components.extend(components(value)?);
                }
            }
            "file" => {
                let path = self.session.locate(payload.text(kind)?, payload.span)?;
                let source = self
                    .session
                    .open(&path)
                    .map_err(|error| if error.span.is_some() { error } else { Box::new(error.at(payload.span)) })?;
                let text = self.session.sources.get(source).text.clone();
                let dialect =
                    if matches!(scope.dialect, Dialect::Insertion) { Dialect::Insertion } else { Dialect::Verbatim };
                self.text(
                    &text,
                    source.span(0..text.len()),
                    self.addresses.of(payload),
                    &Scope { dialect, auto: Auto::default(), ..scope.clone() },
                    node,
                );
            }
            "nested" => {
                let Some(dictionary) = payload.get("dictionaryKey") else {
                    return payload.mismatch(kind, "a table with `dictionaryKey`");
                };
                let (mut key, mut span) = (dictionary.text("dictionaryKey")?.to_owned(), dictionary.span);
                if let Some(path) = payload.get("path").filter(|path| path.as_str() != Some("")) {
                    (key, span) = (format!("{key}.{}", path.text("path")?), path.span);
                }
                self.add(in_markup(scope, Expr::Reference(Target::Key(key), span)), scope, node);
            }
            "composite" => {
                let Data::List(items) = &payload.data else { return payload.mismatch(kind, "a list") };
                let inner = Scope { markup: None, keep_empty: true, ..scope.clone() };
                let items: Vec<_> =
                    items.iter().filter(|item| !item.is_null()).map(|item| self.detached(item, &inner)).collect();
                if items.is_empty() {
                    self.text("", payload.span, None, scope, node);
                }
                let join = |items| in_markup(scope, Expr::Composite(items, payload.span));
                node.merge(Node::combine(&items.iter().map(Some).collect::<Vec<_>>(), payload.span, &join));
            }
            _ => self.selector(kind, value, payload, scope, node)?,
        }
        Ok(())
    }

    fn selector(&mut self, kind: &str, value: &Value, payload: &Value, scope: &Scope, node: &mut Node) -> Result<()> {
        let entries = payload.table(kind)?;
        let is_numeric = |entry: &Entry| entry.key == "fallback" || test(&entry.key).is_some();
        let (mode, argument) = match kind {
            "plural" => (Mode::Cardinal, "count"),
            "enumeration" if entries.iter().all(is_numeric) => (Mode::Enumeration, "count"),
            "condition" => (Mode::Condition, "condition"),
            "gender" => (Mode::Gender, "gender"),
            _ => (Mode::Text, "value"),
        };
        let mut cases = Vec::new();
        for (index, entry) in entries.iter().enumerate() {
            let has_fallback = payload.get("fallback").is_some();
            let key = match (mode, entry.key.as_str()) {
                (Mode::Cardinal, name) => Key::category(name)
                    .map_or_else(|| unknown_key("plural category", entry, &CATEGORY_NAMES.map(|it| it.0)), Ok)?,
                (_, "fallback") => Key::Any,
                (Mode::Enumeration, name) => test(name).unwrap_or(Key::Any),
                (Mode::Text, name) if kind == "enumeration" && name.starts_with(['<', '>', '=']) => {
                    let problem =
                        format!("`{name}` must compare with a number, in an enumeration whose other keys do too");
                    return Diagnostic::error(Code::InvalidNode, problem)
                        .at(entry.span)
                        .fix("write keys such as `0`, `>5` and `<=-1`, or only words")
                        .into();
                }
                (Mode::Text, "other") if kind == "select" && !has_fallback => Key::Any,
                (Mode::Gender, "other") if !has_fallback && index + 1 == entries.len() => Key::Any,
                (Mode::Gender, "other") => {
                    let problem = Diagnostic::warning(
                        Code::UnreachableBranch,
                        "this branch is unreachable: `other` answers only as the last key of a gender node",
                    );
                    self.fault(scope, problem.at(entry.span).fix("name it `fallback`"));
                    continue;
                }
                (Mode::Text, name)
                | (Mode::Condition, name @ ("true" | "false"))
                | (Mode::Gender, name @ ("male" | "female")) => Key::Word(name.to_owned()),
                (Mode::Condition, _) => return unknown_key("branch", entry, &["true", "false", "fallback"]),
                _ => return unknown_key("branch", entry, &["male", "female", "fallback"]),
            };
            cases.push((key, entry));
        }
        if cases.is_empty() {
            return Diagnostic::error(Code::InvalidNode, format!("this `{kind}` has no branches"))
                .at(payload.span)
                .fix("add one")
                .into();
        }
        // JavaScript lists keys that are whole numbers first, and Intlayer takes the first match.
        let whole = |entry: &Entry| entry.key.parse::<u32>().ok().filter(|number| number.to_string() == entry.key);
        sort::by_key(&mut cases, |(_, entry)| whole(entry).map_or(u64::MAX, u64::from));
        let argument = value.get("variable").map_or(Ok(argument), |name| name.text("variable"))?.to_owned();
        let has_braces = || payload.any(&mut |value| value.as_str().is_some_and(|text| text.contains("{{")));
        let inserts = match &scope.dialect {
            _ if mode != Mode::Cardinal => false,
            Dialect::Own(grammar) => grammar.refuses_double_braces() && has_braces(),
            other => matches!(other, Dialect::Verbatim),
        };
        let scope = if inserts { Scope { dialect: Dialect::Insertion, ..scope.clone() } } else { scope.clone() };
        let unmatched =
            if matches!(kind, "condition" | "gender" | "select") { Unmatched::LastCase } else { Unmatched::Nothing };
        let cases = cases.into_iter().map(|(key, entry)| (key, self.detached(&entry.value, &scope))).collect();
        node.merge(select(&argument, mode, unmatched, payload.span, cases));
        Ok(())
    }
}

fn in_markup(scope: &Scope, expr: Expr) -> Expr {
    match scope.markup {
        Some(markup) => Expr::Document(markup, Box::new(expr)),
        None => expr,
    }
}

/// Reads a key of an enumeration, such as `>=5`.
fn test(key: &str) -> Option<Key> {
    let tests = [
        (">=", code::GREATER | code::EQUAL),
        ("<=", code::LESS | code::EQUAL),
        (">", code::GREATER),
        ("<", code::LESS),
        ("=", code::EQUAL),
        ("", code::EQUAL),
    ];
    let (bound, test) = tests.into_iter().find_map(|(sign, test)| Some((key.strip_prefix(sign)?, test)))?;
    Some(Key::Compare(test, bound.trim().parse::<Decimal>().ok()?.trimmed().to_string()))
}

/// The components in a node's `tags` that list their props, as in `{"Badge": {"count": "number", "title?": "string"}}`.
fn components(value: &Value) -> Result<Vec<CustomTag>> {
    let prop = |entry: &Entry| {
        let written = entry.value.text(&entry.key)?;
        let types = [
            ("string", PropType::Text),
            ("node", PropType::Text),
            ("number", PropType::Number),
            ("boolean", PropType::Boolean),
        ];
        let name = Value { data: Data::Text(written.trim_end_matches('?').to_owned()), span: entry.value.span };
        let kind = choice(&entry.key, &name, &types)?;
        let optional = kind == PropType::Boolean || written.ends_with('?') || entry.key.ends_with('?');
        Ok(Prop { name: entry.key.trim_end_matches('?').to_owned(), kind, optional })
    };
    let declared = value.get("tags").map_or(&[][..], Value::entries).iter().filter(|tag| tag.value.is_map());
    let component = |tag: &Entry| {
        let props = tag.value.entries().iter().filter(|entry| entry.key.trim_end_matches('?') != "children");
        Ok(CustomTag { name: tag.key.clone(), props: props.map(prop).collect::<Result<_>>()? })
    };
    declared.map(component).collect()
}
