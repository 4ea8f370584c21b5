//! The calls that a script may make: Intlayer's node helpers, and a few methods of arrays and strings.

use super::evaluate::{Environment, Evaluator, Thing, unsupported};
use super::module::{Js, Term};
use crate::base::{Code, Data, Diagnostic, Entry, Result, Span, Value};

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

pub fn is_intlayer(package: &str) -> bool {
    let name = package.split('/').next().unwrap_or(package);
    matches!(name, "intlayer" | "@intlayer") || name.ends_with("-intlayer")
}

fn add(node: &mut Value, key: &str, value: Value) {
    if let Data::Map(entries) = &mut node.data {
        entries.push(Entry { key: key.to_owned(), span: value.span, value });
    }
}

impl Evaluator<'_> {
    pub(super) fn call(&mut self, env: &Environment, callee: &Term, arguments: &[Term], span: Span) -> Result<Thing> {
        if let Js::Member(receiver, method) = &*callee.js
            && let Js::Literal(Data::Text(method)) = &*method.js
        {
            match (method.as_str(), arguments) {
                ("join", [] | [_]) => return self.join(env, receiver, arguments.first(), span).map(Thing::Value),
                ("trim", []) => {
                    return Ok(Thing::Value(Value {
                        data: Data::Text(self.text(env, receiver)?.trim().to_owned()),
                        span,
                    }));
                }
                ("freeze", [object]) if matches!(&*receiver.js, Js::Name(name) if name == "Object") => {
                    return self.thing(env, object);
                }
                _ => {}
            }
        }
        let helper = match self.thing(env, callee) {
            Ok(Thing::Intlayer(Some(name))) => {
                HELPERS.iter().find(|(helper, _)| *helper == name).map(|(_, kind)| *kind)
            }
            Err(error) if matches!(&*callee.js, Js::Name(name) if HELPERS.iter().any(|(helper, _)| helper == name)) => {
                return Err(error);
            }
            _ => None,
        };
        let Some(kind) = helper else { return Err(unsupported("this call", span)) };
        let Some(first) = arguments.first() else {
            return Diagnostic::error(Code::InvalidScript, "this helper has no content")
                .at(span)
                .fix("pass it the content as its first argument")
                .into();
        };
        let mut payload = self.value(env, first)?;
        if kind == "nested" {
            let key = std::mem::replace(&mut payload, Value { data: Data::Map(Vec::new()), span });
            add(&mut payload, "dictionaryKey", key);
        }
        let mut node = Value::node(kind, payload, span);
        match (kind, arguments.get(1), &mut node.data) {
            ("nested", Some(path), Data::Map(entries)) => add(&mut entries[1].value, "path", self.value(env, path)?),
            ("select", Some(variable), _) => add(&mut node, "variable", self.value(env, variable)?),
            // The second argument may also hold the components themselves, which only JavaScript can use.
            ("html" | "markdown", Some(tags), _) => {
                self.value(env, tags).into_iter().for_each(|tags| add(&mut node, "tags", tags))
            }
            _ => {}
        }
        Ok(Thing::Value(node))
    }

    fn join(&mut self, env: &Environment, array: &Term, separator: Option<&Term>, span: Span) -> Result<Value> {
        let separator = separator.map_or(Ok(",".to_owned()), |separator| self.text(env, separator))?;
        let list = self.value(env, array)?;
        let Data::List(items) = &list.data else {
            return Err(unsupported("`join` on anything but an array", array.span));
        };
        self.spend(items.len() * separator.len() / 32, span)?;
        let texts = items.iter().map(|item| {
            item.as_scalar().ok_or_else(|| unsupported("joining anything but text and numbers", item.span))
        });
        Ok(Value { data: Data::Text(texts.collect::<Result<Vec<_>>>()?.join(&separator)), span })
    }
}
