//! Turns the rules of a [`Match`] into nested selects, one level for each selector.

use dictum_runtime::__private::Category;

use super::Resolver;
use super::build::{BuildError, Job, Offer};
use crate::base::{Code, Level, Problem, Span, limits};
use crate::message::{self, Key, Language, Mode, Name, Operand, Part, Parts, Select, Unmatched};
use crate::model::{Expr, Match, Rule};

impl<'a> Resolver<'a> {
    /// `None` if none of its strings can be used.
    pub(super) fn matched<'e>(
        &mut self,
        job: &mut Job<'a>,
        language: Language,
        own: &'e Match,
        rest: &[Offer<'e>],
    ) -> Option<Result<Parts, BuildError>> {
        let bodies: Vec<_> = own.bodies.iter().map(|body| self.first_of(job, &[(language, body)])).collect();
        bodies.iter().flatten().next()?;
        let source = match self.nodes[job.id].source().map(|source| &source.expr) {
            Some(Expr::Match(source)) => Some(&**source),
            _ => None,
        };
        let key = vec![Part::Literal(self.arenas.messages[job.id].key.clone())];
        let otherwise = self.first_of(job, rest).unwrap_or(key);
        let mut tree = Tree {
            own,
            source,
            language,
            bodies,
            otherwise,
            lint: &|select| self.lint_select(job, select).into_iter().map(|it| (it.case, it.problem)).collect(),
            problems: Vec::new(),
            room: limits::MESSAGE_BYTES,
            has_gap: false,
        };
        let parts = tree.decide(0, &own.rules.iter().collect::<Vec<_>>());
        let Tree { mut problems, has_gap, .. } = tree;
        if has_gap {
            let shown = if rest.is_empty() { "its key" } else { "another locale's text" };
            let problem = format!("some values match no variant of this message, and show {shown}");
            problems.push((own.span, Problem::new(Code::MissingBranch, problem, "add a variant for any value")));
        }
        for (span, problem) in problems {
            self.remark(job, Level::Warning, language, span, None, problem);
        }
        let mut newer = None;
        message::walk(parts.as_deref().unwrap_or_default(), &mut |part| {
            if let (Part::Select(select), None) = (part, &newer) {
                newer = self.newer_plural(select);
            }
        });
        if let Some(problem) = newer {
            self.remark(job, Level::Advice, language, own.span, None, problem);
        }
        Some(parts.map_err(BuildError::from))
    }
}

/// Gives what is wrong with a select, and the case that each problem is about.
type Lint<'t> = &'t dyn Fn(&Select) -> Vec<(Option<Key>, Problem)>;

struct Tree<'t> {
    own: &'t Match,
    /// The default locale's version, which says what words an argument can be.
    source: Option<&'t Match>,
    language: Language,
    bodies: Vec<Option<Parts>>,
    /// What shows where there is no body.
    otherwise: Parts,
    lint: Lint<'t>,
    problems: Vec<(Span, Problem)>,
    /// How much more may be built, as each selector can multiply the size.
    room: usize,
    /// Whether no rule holds for some values.
    has_gap: bool,
}

impl Tree<'_> {
    /// `rules` are those that hold for the selectors before `index`.
    fn decide(&mut self, index: usize, rules: &[&Rule]) -> Result<Parts, Problem> {
        let first = rules.first();
        if first.is_none_or(|rule| rule.keys[index..].iter().all(|key| *key == Key::Any)) {
            self.has_gap |= first.is_none();
            let body = first.and_then(|rule| self.bodies[rule.body].as_ref()).unwrap_or(&self.otherwise).clone();
            return self.spend(message::measure(&body).1).map(|()| body);
        }
        let selector = &self.own.selectors[index];
        let only_words = self.source.and_then(|source| source.only_words(&selector.argument));
        let only_words = only_words.filter(|_| selector.mode == Mode::Text);
        let mut keys = Vec::new();
        let rest = only_words.clone().unwrap_or_else(|| vec![&Key::Any]);
        for key in rules.iter().map(|rule| &rule.keys[index]).chain(rest) {
            self.spend(keys.len())?;
            if !keys.contains(&key) {
                keys.push(key);
            }
        }
        if keys == [&Key::Any] {
            return self.decide(index + 1, rules);
        }

        let mut cases = Vec::new();
        for key in keys {
            self.spend(rules.len())?;
            let holding: Vec<_> =
                rules.iter().copied().filter(|it| [key, &Key::Any].contains(&&it.keys[index])).collect();
            cases.push((key.clone(), self.decide(index + 1, &holding)?));
        }
        let mut select = Select::new(Operand::Argument(Name::new(&selector.argument, 0..0)), selector.mode, cases);
        (select.options, select.language) = (selector.options.clone(), self.language);
        select.unmatched = if only_words.is_some() { Unmatched::LastCase } else { Unmatched::Nothing };
        self.check(index, rules, &mut select);
        let other = select.cases.iter().position(|(key, _)| *key == Key::Category(Category::Other));
        if let Some(other) = other.filter(|at| select.cases.last().is_some_and(|it| it.1 == select.cases[*at].1)) {
            select.cases.remove(other);
        }
        Ok(vec![select.into()])
    }

    fn spend(&mut self, amount: usize) -> Result<(), Problem> {
        self.room = self.room.checked_sub(amount + 1).ok_or_else(Problem::too_large)?;
        Ok(())
    }

    fn check(&mut self, index: usize, rules: &[&Rule], select: &mut Select) {
        // A plural needs no form for the numbers that another selector of its argument names.
        let (selectors, length) = (&self.own.selectors, select.cases.len());
        let exact =
            selectors.iter().position(|it| it.mode == Mode::Enumeration && it.argument == selectors[index].argument);
        if let Some(exact) = exact.filter(|_| select.mode.is_plural()) {
            select.cases.extend(self.own.rules.iter().map(|rule| (rule.keys[exact].clone(), Vec::new())));
        }
        for (case, problem) in (self.lint)(select) {
            let rule = rules.iter().find(|rule| Some(&rule.keys[index]) == case.as_ref());
            self.problems.push((rule.map_or(self.own.span, |rule| self.own.bodies[rule.body].span()), problem));
        }
        select.cases.truncate(length);
    }
}
