//! A message with `declarations`, `selectors` and `match`.

use std::sync::Arc;

use dictum_runtime::__private::Category;

use super::declarations::{Variable, Variables, word};
use super::functions::Function;
use crate::base::{Code, Diagnostic, Entry, Level, Problem, Result, Span, Value, is_number, limits, sort, suggest};
use crate::format::builder::Choice;
use crate::format::{Builder, Scope};
use crate::message::{ArgumentKind, CATEGORY_NAMES, Formatter, Key, Mode, ParseContext, Part};
use crate::model::{DeclaredArgument, Dialect, Expr, Node, Rule, Selector};

const FIELDS: [&str; 3] = ["declarations", "selectors", "match"];

pub struct Variants<'v> {
    /// The list around `table`, or that itself as the plugin wrote it before keys could nest.
    pub whole: &'v Value,
    pub table: &'v Value,
    pub entries: &'v [Entry],
}

/// One `name=value` of a variant's key.
#[derive(Clone, Copy, PartialEq)]
pub struct Test<'v> {
    pub name: &'v str,
    pub value: &'v str,
}

pub fn tests(key: &str) -> Vec<Test<'_>> {
    let pairs = key.split(',').map(|pair| pair.split('=').map(str::trim));
    let tests = pairs.filter_map(|mut sides| Some(Test { name: sides.next()?, value: sides.next()? }));
    tests.filter(|test| !test.name.is_empty() && !test.value.is_empty()).collect()
}

impl<'v> Variants<'v> {
    pub fn of(whole: &'v Value) -> Option<Self> {
        let table = whole.items().first().unwrap_or(whole);
        let cases = table.get("match").filter(|cases| cases.is_map())?;
        let entries = cases.entries();
        // A group may have a key called `match` too.
        let has_tests = || !entries.is_empty() && entries.iter().all(|entry| entry.key.contains('='));
        (!whole.is_map() || has_tests()).then_some(Self { whole, table, entries })
    }

    pub fn texts(&self, field: &str) -> Result<Vec<(String, Span)>> {
        self.table.get(field).map_or(Ok(Vec::new()), |value| value.texts(field))
    }

    pub fn read(&self, builder: &mut Builder<'_>, scope: &Scope, node: &mut Node) -> Result<()> {
        self.check_shape(builder, scope)?;
        let variables = self.declare(builder, scope, node)?;
        let tests: Vec<_> = self.entries.iter().map(|entry| tests(&entry.key)).collect();
        let mut names: Vec<_> = self.texts("selectors")?.into_iter().map(|(name, _)| name).collect();
        for test in tests.iter().flatten() {
            if !names.iter().any(|name| name == test.name) {
                names.push(test.name.to_owned());
            }
            if names.len() >= limits::DEPTH {
                return Diagnostic::too_deep(self.whole.span).fix("use fewer selectors").into();
            }
        }
        if scope.is_source {
            node.memo.update(|known: &mut Variables| *known = variables.clone());
            node.arguments.extend(inputs(&variables, &names));
        }

        let mut choice = Choice { selectors: Vec::new(), rules: Vec::new(), strings: Vec::new() };
        choice.strings.extend(self.entries.iter().map(|entry| &entry.value));
        if let [_] = self.entries {
            // Paraglide shows a lone variant whatever its key says.
            choice.rules.push(Rule { keys: Vec::new(), body: 0 });
        } else {
            for name in &names {
                let mut values = tests.iter().flatten().filter(|test| test.name == name && test.value != "*");
                let argument = variables.get(name).map_or(name, |variable| &variable.argument);
                let is_numeric = !takes_words(node, argument) && values.all(|test| is_number(test.value));
                choice.selectors.push(self.selector(name, &variables, is_numeric, builder, scope)?);
            }
            for (body, (entry, tests)) in self.entries.iter().zip(&tests).enumerate() {
                match keys(tests, &names, &choice.selectors) {
                    Ok(keys) => choice.rules.push(Rule { keys, body }),
                    Err(problem) => builder.fault(scope, located(problem, Level::Warning, entry.span)),
                }
            }
            rank(&mut choice.rules);
        }
        builder.add_match(self.whole, choice, &Scope { dialect: Dialect::of(variables), ..scope.clone() }, node);
        Ok(())
    }

    fn check_shape(&self, builder: &mut Builder<'_>, scope: &Scope) -> Result<()> {
        for entry in self.table.entries().iter().filter(|entry| !FIELDS.contains(&entry.key.as_str())) {
            let problem = Diagnostic::warning(Code::UnknownField, format!("the field `{}` has no effect", entry.key));
            builder.fault(scope, problem.at(entry.span).fix(suggest(&entry.key, FIELDS)));
        }
        if let Some(second) = self.whole.items().get(1) {
            let problem = Diagnostic::warning(Code::UnknownField, "only the first item of a message is read");
            builder.fault(scope, problem.at(second.span).fix("move these variants into the first `match`"));
        }
        if self.entries.is_empty() {
            let problem = Diagnostic::error(Code::MissingFallback, "this `match` has no variants");
            return problem.at(self.table.span).fix("add one, or write the message as a string").into();
        }
        self.entries.iter().try_for_each(|entry| entry.value.text(&entry.key).map(drop))
    }

    /// The source's variables, and then its own. Of two with one name the first counts, in every locale.
    fn declare(&self, builder: &mut Builder<'_>, scope: &Scope, node: &Node) -> Result<Variables> {
        let mut variables = node.memo.get::<Variables>().cloned().unwrap_or_default();
        let declarations = self.texts("declarations")?;
        if declarations.len() > limits::DEPTH {
            return Diagnostic::too_deep(self.table.span).fix("use fewer declarations").into();
        }
        for (text, span) in &declarations {
            let session = &builder.session;
            let locate = |problem: Problem, level| {
                let span = problem.range_in(text).map_or(*span, |range| session.sources.narrow(*span, text, range));
                located(problem, level, span)
            };
            let mut context = ParseContext { formatters: &session.options.formatters, ..ParseContext::default() };
            let variable = variables.parse(text, &mut context).map_err(|problem| locate(problem, Level::Error))?;
            let Variable { name, argument, function } = &variable;
            let is_local = |(text, _): &(String, _)| {
                text.strip_prefix("local ").and_then(word).is_some_and(|(local, _)| local == argument)
            };
            match variables.get(name) {
                Some(first) if (&first.argument, &first.function) == (argument, function) => {}
                Some(_) => context.advice.push(Problem::new(
                    Code::InvalidDeclaration,
                    format!("this has no effect, as the first declaration of `{name}` holds for every locale"),
                    "give it a name of its own",
                )),
                None if name != argument && variables.get(argument).is_none() && declarations.iter().any(is_local) => {
                    let problem = format!("`{argument}` is used before it is declared");
                    let problem = Problem::new(Code::InvalidDeclaration, problem, "move its declaration up");
                    return locate(problem, Level::Error).into();
                }
                None => Arc::make_mut(&mut variables.0).push(variable),
            }
            let advice: Vec<_> = context.advice.into_iter().map(|problem| locate(problem, Level::Advice)).collect();
            advice.into_iter().for_each(|advice| builder.fault(scope, advice));
        }
        Ok(variables)
    }

    /// `is_numeric` says whether the variants compare it only with numbers.
    fn selector(
        &self,
        name: &str,
        variables: &Variables,
        is_numeric: bool,
        builder: &mut Builder<'_>,
        scope: &Scope,
    ) -> Result<Selector> {
        let (argument, function) =
            variables.get(name).map_or((name, &Function::None), |it| (&it.argument, &it.function));
        let (mode, options) = match function {
            Function::None => (if is_numeric { Mode::Enumeration } else { Mode::Text }, Vec::new()),
            Function::Plural(mode, options) => (*mode, options.clone()),
            Function::Formatted(part) => {
                let is_number = matches!(part, Part::Formatted(it) if it.formatter == Formatter::Number) && is_numeric;
                let (code, level, what) = match is_number {
                    true => (Code::DiffersFromLibrary, Level::Advice, "selects by its number, and not by its text"),
                    false => (Code::InvalidSelector, Level::Error, "is formatted text, which cannot select"),
                };
                let problem = Problem::new(code, format!("`{name}` {what}"), format!("select on `{argument}` itself"));
                let problem = located(problem, level, self.entries[0].span);
                if !is_number {
                    return problem.into();
                }
                builder.fault(scope, problem);
                (Mode::Enumeration, Vec::new())
            }
        };
        Ok(Selector { argument: argument.to_owned(), mode, options })
    }
}

fn located(Problem { code, text, fix, .. }: Problem, level: Level, span: Span) -> Diagnostic {
    Diagnostic::new(code, level, text).at(span).fix(fix)
}

/// Whether the source compares an argument with words, so that a translation's `7` is one too.
fn takes_words(node: &Node, argument: &str) -> bool {
    let Some(Expr::Match(source)) = node.source().map(|source| &source.expr) else { return false };
    source.selectors.iter().any(|selector| selector.argument == argument && selector.mode == Mode::Text)
}

/// The arguments that the message takes even if no variant shows them.
fn inputs(variables: &Variables, selectors: &[String]) -> Vec<DeclaredArgument> {
    let declared = variables.0.iter().map(|it| (&it.argument, matches!(it.function, Function::Plural(..))));
    let undeclared = selectors.iter().filter(|name| variables.get(name).is_none()).map(|name| (name, false));
    let input = |(name, is_count): (&String, bool)| DeclaredArgument {
        locale: None,
        name: name.clone(),
        kind: is_count.then_some(ArgumentKind::Number),
        shown: None,
    };
    declared.chain(undeclared).map(input).collect()
}

/// One variant's key for each selector, or why it can never match.
fn keys(tests: &[Test<'_>], names: &[String], selectors: &[Selector]) -> Result<Vec<Key>, Problem> {
    let mut keys = vec![Key::Any; names.len()];
    for Test { name, value } in tests.iter().filter(|test| test.value != "*") {
        let index = names.iter().position(|known| known == name).unwrap_or_default();
        let Selector { argument, mode, .. } = &selectors[index];
        let key = match (mode, CATEGORY_NAMES.iter().find(|(word, _)| word == value)) {
            (Mode::Text, _) => Key::Word((*value).to_owned()),
            (Mode::Enumeration, _) => Key::exact(value),
            (_, Some((_, category))) => Key::Category(*category),
            (_, None) => {
                let problem =
                    format!("this variant is unreachable, as `{name}` is a plural category and never `{value}`");
                let fix = match is_number(value) {
                    true => format!("write `{argument}={value}`, and put `{argument}` first in `selectors`").into(),
                    false => suggest(value, CATEGORY_NAMES.map(|(word, _)| word)),
                };
                return Problem::new(Code::UnreachableBranch, problem, fix).into();
            }
        };
        if ![&Key::Any, &key].contains(&&keys[index]) {
            let problem = format!("this variant is unreachable, as it needs `{name}` to be two things at once");
            return Problem::new(Code::UnreachableBranch, problem, "write a variant for each").into();
        }
        keys[index] = key;
    }
    Ok(keys)
}

/// A value goes before `*`, selector by selector. Where nothing matches, `other` then stands for any category.
fn rank(rules: &mut Vec<Rule>) {
    sort::by_key(rules, |rule| rule.keys.iter().map(|key| *key == Key::Any).collect::<Vec<_>>());
    let other = Key::Category(Category::Other);
    let widened = |rule: &Rule| Rule {
        keys: rule.keys.iter().map(|key| if *key == other { Key::Any } else { key.clone() }).collect(),
        body: rule.body,
    };
    let last_resorts: Vec<_> = rules.iter().filter(|rule| rule.keys.contains(&other)).map(widened).collect();
    rules.extend(last_resorts);
}
