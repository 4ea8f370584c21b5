//! The calls that a script may make: the functions of built-in packages, and a few operations on arrays and strings.

use super::evaluate::{Environment, Evaluator, Thing, unsupported};
use super::module::{Js, Term};
use crate::base::{Data, Result, Span, Value};

impl Evaluator<'_> {
    pub(super) fn call(&mut self, env: &Environment, callee: &Term, arguments: &[Term], span: Span) -> Result<Thing> {
        if let Js::Member(receiver, method) = &*callee.js
            && let Js::Literal(Data::Text(method)) = &*method.js
        {
            match (method.as_str(), arguments) {
                ("join", [] | [_]) => return self.join(env, receiver, arguments.first(), span).map(Thing::Value),
                ("trim", []) => {
                    let thing = self.thing(env, receiver)?;
                    self.operand(thing, receiver, "`trim` on an argument")?;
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
        let is_function = |name: &str| self.reader.packages.iter().any(|package| package.has_function(name));
        let looks_imported = matches!(&*callee.js, Js::Name(name) if is_function(name));
        match self.thing(env, callee) {
            Ok(Thing::Export(package, name)) if package.has_function(&name) => {
                let mut values = arguments.iter().map(|argument| self.value(env, argument));
                package.call(&name, &mut values, span).map(Thing::Value)
            }
            // A forgotten import is reported as that.
            Err(error) if looks_imported => Err(error),
            _ => Err(unsupported("this call", span)),
        }
    }

    pub(super) fn rest(&mut self, env: &Environment, whole: &Term, taken: &[Term]) -> Result<Data> {
        let taken = taken.iter().map(|key| self.text(env, key)).collect::<Result<Vec<_>>>()?;
        match self.value(env, whole)?.data {
            Data::List(items) => Ok(Data::List(items.into_iter().skip(taken.len()).collect())),
            Data::Map(entries) => Ok(Data::Map(entries.into_iter().filter(|it| !taken.contains(&it.key)).collect())),
            _ => Err(unsupported("destructuring anything but an array or an object", whole.span)),
        }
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
