//! Works out the constant expressions of a script. Only what the content depends on is looked at.

use std::collections::HashMap;
use std::rc::Rc;

use super::module::{Item, Js, Module, Term};
use crate::base::{Code, Data, Diagnostic, Entry, Result, SourceId, Span, Value, limits};
use crate::model::Session;
use crate::syntax::{Package, Reader, Settings, typed_node};

/// Where names are looked up.
#[derive(Clone)]
pub struct Environment {
    pub(super) module: Rc<Module>,
    /// Inside a function: each parameter, and the argument that it stands for.
    pub(super) parameters: Rc<[(String, String)]>,
}

/// What an expression stands for, which is not always content.
pub enum Thing {
    Value(Value),
    /// An object whose properties are worked out as they are needed.
    Object(Environment, Term),
    Module(Environment),
    Package(&'static dyn Package),
    /// Something that a package exports, by its name.
    Export(&'static dyn Package, String),
    Process,
    /// `process.env`.
    Variables,
    Argument(String),
}

pub fn unsupported(what: &str, span: Span) -> Box<Diagnostic> {
    let fix = "write the value out, use a helper such as `cond` or `insert`, or pass it in from Rust as an argument";
    Box::new(
        Diagnostic::error(
            Code::NotConstant,
            format!("scripts are read and never run, so content cannot depend on {what}"),
        )
        .at(span)
        .fix(fix),
    )
}

/// What to make of top-level statements that could change a value. A configuration file may well have some.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Effects {
    Refuse,
    Ignore,
}

pub struct Evaluator<'a> {
    pub(super) reader: &'a Reader,
    pub(super) session: &'a mut Session,
    /// By path.
    pub(super) modules: HashMap<String, Environment>,
    /// The expressions being worked out, outermost first.
    stack: Vec<Term>,
    spent: usize,
}

impl<'a> Evaluator<'a> {
    pub fn new(reader: &'a Reader, session: &'a mut Session) -> Self {
        Self { reader, session, modules: HashMap::new(), stack: Vec::new(), spent: 0 }
    }

    /// The object that a script exports, or only the `wanted` settings in it.
    pub fn export(&mut self, source: SourceId, wanted: Option<Settings<'_>>) -> Result<Value> {
        let effects = if wanted.is_some() { Effects::Ignore } else { Effects::Refuse };
        let (env, start) = (self.load(source, effects)?, source.span(0..0));
        let exports = &env.module.exports;
        let is_dictionary = |evaluator: &mut Self, term: &Term| {
            ["key", "content"].iter().all(|key| evaluator.property(&env, term, key).is_ok_and(|it| it.is_some()))
        };
        let chosen = match exports.as_slice() {
            [] if env.module.bindings.is_empty() && env.module.reexports.is_empty() => {
                return Ok(Value { data: Data::Null, span: start });
            }
            [only] => Some(only),
            _ => exports
                .iter()
                .rfind(|(name, _)| name == "default")
                .or_else(|| exports.iter().find(|(_, term)| is_dictionary(self, term))),
        };
        let Some((_, exported)) = chosen else {
            return Diagnostic::error(Code::InvalidScript, "this script does not export one object")
                .at(start)
                .fix("end it with `export default` and the content")
                .into();
        };
        let Some(wanted) = wanted else {
            let value = self.value(&env, exported)?;
            return if value.measure().0 > limits::DEPTH { Diagnostic::too_deep(value.span).into() } else { Ok(value) };
        };
        // `defineConfig({ … })` and its like only give their argument a type.
        let config =
            if let Js::Call(_, arguments) = &*exported.js { arguments.first().unwrap_or(exported) } else { exported };
        let mut entries = Vec::new();
        for &key in wanted.keys {
            let setting = match self.property(&env, config, wanted.table)? {
                Some(settings) => self.member(settings, key, start)?,
                None => None,
            };
            entries.extend(setting.map(|setting| self.force(setting, start)).transpose()?.map(|value| Entry {
                key: key.to_owned(),
                span: value.span,
                value,
            }));
        }
        Ok(Value { data: Data::Map(entries), span: start })
    }

    /// Counts work, as constants that repeat each other can double it at every step.
    pub fn spend(&mut self, amount: usize, span: Span) -> Result<()> {
        self.spent += amount;
        if self.spent > 4 * limits::COPIES {
            Diagnostic::error(Code::Limit, limits::TOO_MANY_COPIES).at(span).fix("repeat fewer constants").into()
        } else {
            Ok(())
        }
    }

    pub(super) fn enter<T>(&mut self, term: &Term, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        self.spend(1, term.span)?;
        if self.stack.len() > 4 * limits::DEPTH {
            let is_same = |other: &Term| std::sync::Arc::ptr_eq(&other.js, &term.js);
            let Some(start) = self.stack.iter().rposition(is_same) else {
                return Diagnostic::too_deep(term.span).into();
            };
            let mut names: Vec<_> = self.stack[start..]
                .iter()
                .filter_map(|it| if let Js::Name(name) = &*it.js { Some(name.as_str()) } else { None })
                .collect();
            names.extend(names.first().copied());
            return Diagnostic::error(Code::Cycle, format!("these constants make a cycle: {}", names.join(" -> ")))
                .at(term.span)
                .fix("write out the value of one of them")
                .into();
        }
        self.stack.push(term.clone());
        let result = work(self);
        self.stack.pop();
        result
    }

    pub fn value(&mut self, env: &Environment, term: &Term) -> Result<Value> {
        self.enter(term, |evaluator| evaluator.evaluate(env, term).and_then(|thing| evaluator.force(thing, term.span)))
    }

    pub fn thing(&mut self, env: &Environment, term: &Term) -> Result<Thing> {
        self.enter(term, |evaluator| evaluator.evaluate(env, term))
    }

    pub fn text(&mut self, env: &Environment, term: &Term) -> Result<String> {
        let value = self.value(env, term)?;
        let what = if value.is_null() { "a value that is not set" } else { "joining anything but text and numbers" };
        let text = value.as_scalar().ok_or_else(|| unsupported(what, term.span))?;
        self.spend(text.len() / 8, term.span).map(|()| text.to_owned())
    }

    fn evaluate(&mut self, env: &Environment, term: &Term) -> Result<Thing> {
        let data = match &*term.js {
            Js::Literal(data) => {
                let value = Value { data: data.clone(), span: term.span };
                self.spend(value.measure().1, term.span)?;
                value.data
            }
            Js::Template(parts) => Data::Text(parts.iter().map(|part| self.text(env, part)).collect::<Result<_>>()?),
            Js::Sum(operands) => self.sum(env, operands)?,
            Js::Or(first, second) | Js::Coalesce(first, second) => {
                let value = self.optional(env, first)?;
                let is_false = matches!(&value.data, Data::Bool(false))
                    || value.as_str() == Some("")
                    || matches!(&value.data, Data::Number(n) if n == "0");
                return if value.is_null() || (matches!(*term.js, Js::Or(..)) && is_false) {
                    self.thing(env, second)
                } else {
                    Ok(Thing::Value(value))
                };
            }
            Js::Name(name) => return self.name(env, name, term.span),
            Js::Member(object, key) => {
                let (object, name) = (self.thing(env, object)?, self.text(env, key)?);
                let missing = || {
                    Diagnostic::error(Code::InvalidScript, format!("there is no `{name}` here"))
                        .at(key.span)
                        .fix("correct the name")
                        .into()
                };
                return self.member(object, &name, key.span)?.map_or_else(missing, Ok);
            }
            Js::Rest(whole, taken) => self.rest(env, whole, taken)?,
            Js::Call(callee, arguments) => return self.call(env, callee, arguments, term.span),
            Js::Array(items) => Data::List(self.items(env, items)?),
            Js::Object(_) => return Ok(Thing::Object(env.clone(), term.clone())),
            Js::Function(parameters, body) if parameters.is_empty() => return self.thing(env, body),
            Js::Function(parameters, body) => {
                let inner = Environment {
                    parameters: parameters.iter().chain(&*env.parameters).cloned().collect(),
                    ..env.clone()
                };
                typed_node("insertion", self.value(&inner, body)?, term.span).data
            }
            Js::Import(specifier) => return self.import(specifier, term.span),
            Js::Element { name, attributes, children } => {
                let html = self.markup(env, name, attributes, children)?;
                self.spend(html.len() / 32, term.span)?;
                typed_node("html", Value { data: Data::Text(html), span: term.span }, term.span).data
            }
            Js::Markup(_) => return Err(unsupported("this expression", term.span)),
            Js::Unsupported(what) => return Err(unsupported(what, term.span)),
        };
        Ok(Thing::Value(Value { data, span: term.span }))
    }

    /// The left side of `??` or `||`, where a property that is not there is no mistake.
    fn optional(&mut self, env: &Environment, term: &Term) -> Result<Value> {
        let thing = match &*term.js {
            Js::Member(object, key) => {
                let (object, name) = (self.thing(env, object)?, self.text(env, key)?);
                self.member(object, &name, key.span)?
            }
            _ => Some(self.thing(env, term)?),
        };
        match thing {
            Some(thing) => self.operand(thing, term, "a default for an argument"),
            None => Ok(Value { data: Data::Null, span: term.span }),
        }
    }

    /// A value that an operation is applied to. An argument is only ever inserted, so on one the operation is lost.
    pub(super) fn operand(&mut self, thing: Thing, term: &Term, operation: &str) -> Result<Value> {
        if matches!(thing, Thing::Argument(_)) {
            let problem = Diagnostic::advice(
                Code::NotConstant,
                format!("{operation} has no effect: the argument shows as it is given"),
            );
            self.session.report(problem.at(term.span).fix("do it in Rust, before passing the argument"));
        }
        self.enter(term, |evaluator| evaluator.force(thing, term.span))
    }

    fn force(&mut self, thing: Thing, span: Span) -> Result<Value> {
        match thing {
            Thing::Value(value) => Ok(value),
            Thing::Argument(name) => Ok(Value { data: Data::Text(format!("{{{{{name}}}}}")), span }),
            Thing::Object(env, term) => {
                self.entries(&env, &term).map(|entries| Value { data: Data::Map(entries), span: term.span })
            }
            Thing::Module(env) => self.namespace(&env, span),
            Thing::Package(_) | Thing::Export(..) | Thing::Process | Thing::Variables => {
                Err(unsupported("this value", span))
            }
        }
    }

    fn sum(&mut self, env: &Environment, operands: &[Term]) -> Result<Data> {
        let (mut total, mut text) = (None::<f64>, None::<String>);
        // `n + 1` adds where `n` is a number, which an argument may well be.
        let adds = operands.iter().take(2).any(|operand| matches!(*operand.js, Js::Literal(Data::Number(_))));
        for (index, operand) in operands.iter().enumerate() {
            let value = if adds && index < 2 {
                let thing = self.thing(env, operand)?;
                self.operand(thing, operand, "adding a number to an argument")?
            } else {
                self.value(env, operand)?
            };
            let number =
                if let (None, Data::Number(digits)) = (&text, value.data) { digits.parse::<f64>().ok() } else { None };
            match number {
                Some(number) => total = Some(total.unwrap_or(0.0) + number),
                None => {
                    *text.get_or_insert_with(|| total.map(|total| total.to_string()).unwrap_or_default()) +=
                        &self.text(env, operand)?
                }
            }
        }
        Ok(text.map_or_else(|| Data::Number(total.unwrap_or(0.0).to_string()), Data::Text))
    }

    fn items(&mut self, env: &Environment, written: &[Item]) -> Result<Vec<Value>> {
        let mut items = Vec::new();
        for item in written {
            match item {
                Item::One(term) => items.push(self.value(env, term)?),
                Item::Spread(term) => match self.value(env, term)?.data {
                    Data::List(inner) => items.extend(inner),
                    _ => return Err(unsupported("spreading anything but an array into an array", term.span)),
                },
            }
        }
        Ok(items)
    }

    /// A key that follows a spread replaces it on purpose. Two written keys are reported later as duplicates.
    fn entries(&mut self, env: &Environment, object: &Term) -> Result<Vec<Entry>> {
        let Js::Object(properties) = &*object.js else { return Ok(Vec::new()) };
        let (has_spread, mut entries, mut places) =
            (properties.iter().any(|(key, _)| key.is_none()), Vec::new(), HashMap::new());
        for (key, term) in properties {
            let added = match (key, self.value(env, term)?) {
                (Some(key), value) => vec![Entry { key: self.text(env, key)?, span: key.span, value }],
                (None, Value { data: Data::Map(inner), .. }) => inner,
                (None, Value { data: Data::Null, .. }) => continue,
                (None, _) => return Err(unsupported("spreading anything but an object into an object", term.span)),
            };
            for entry in added {
                match has_spread
                    .then(|| *places.entry(entry.key.clone()).or_insert(entries.len()))
                    .and_then(|place| entries.get_mut(place))
                {
                    Some(earlier) => *earlier = entry,
                    None => entries.push(entry),
                }
            }
        }
        Ok(entries)
    }

    fn name(&mut self, env: &Environment, name: &str, span: Span) -> Result<Thing> {
        if let Some((_, argument)) = env.parameters.iter().find(|(parameter, _)| parameter == name) {
            return Ok(Thing::Argument(argument.clone()));
        }
        match (env.module.bindings.iter().rfind(|(known, _)| known == name), name) {
            (Some((_, term)), _) => self.thing(&Environment { parameters: Rc::new([]), ..env.clone() }, term),
            (None, "process") => Ok(Thing::Process),
            (None, "undefined") => Ok(Thing::Value(Value { data: Data::Null, span })),
            (None, _) => Diagnostic::error(Code::InvalidScript, format!("`{name}` is not defined in this script"))
                .at(span)
                .fix("declare it as a constant, or import it")
                .into(),
        }
    }

    pub(super) fn property(&mut self, env: &Environment, object: &Term, key: &str) -> Result<Option<Thing>> {
        let thing = self.thing(env, object)?;
        self.member(thing, key, object.span)
    }

    fn member(&mut self, object: Thing, name: &str, span: Span) -> Result<Option<Thing>> {
        let text = |text: Option<String>| Thing::Value(Value { data: text.map_or(Data::Null, Data::Text), span });
        Ok(match object {
            Thing::Value(value) => {
                value.get(name).or_else(|| value.items().get(name.parse::<usize>().ok()?)).cloned().map(Thing::Value)
            }
            Thing::Object(env, term) => {
                let Js::Object(properties) = &*term.js else { return Ok(None) };
                for (key, value) in properties.iter().rev() {
                    match key {
                        Some(key) if self.text(&env, key)? == name => return self.thing(&env, value).map(Some),
                        None if let Some(found) =
                            self.enter(value, |evaluator| evaluator.property(&env, value, name))? =>
                        {
                            return Ok(Some(found));
                        }
                        _ => {}
                    }
                }
                None
            }
            Thing::Module(env) => return self.exported(&env, name),
            Thing::Package(package) if name == "default" => Some(Thing::Package(package)),
            Thing::Package(package) => Some(Thing::Export(package, name.to_owned())),
            Thing::Export(package, export) if let Some(value) = package.constant(&export, name, span) => {
                Some(Thing::Value(value?))
            }
            Thing::Process if name == "env" => Some(Thing::Variables),
            Thing::Variables if self.session.options.env.iter().any(|allowed| allowed == name) => {
                self.session.variables.push(name.to_owned());
                Some(text(std::env::var(name).ok()))
            }
            Thing::Variables => {
                let problem = Diagnostic::error(
                    Code::ForbiddenVariable,
                    format!("content may not read the environment variable `{name}`"),
                );
                return problem.at(span).fix(format!("allow it with the option `env = [\"{name}\"]`")).into();
            }
            Thing::Argument(_) if name == "length" => return Err(unsupported("the length of an argument", span)),
            Thing::Argument(_) => Some(Thing::Argument(name.to_owned())),
            Thing::Export(..) | Thing::Process => return Err(unsupported("this value", span)),
        })
    }
}
