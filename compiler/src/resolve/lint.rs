//! Branches that are missing or can never be taken.

use dictum_runtime::__private::{Category, code};

use super::Resolver;
use super::build::Job;
use crate::base::{Code, Level, Problem, Span, list, suggest};
use crate::locale::{DEFAULT, Locale, PluralKind};
use crate::message::{ArgumentKind, Key, Mode, Operand, Select, category_name};
use crate::model::{Branches, Expr};

impl<'a> Resolver<'a> {
    /// Reports on a select that was built from the separate entries in `own`.
    pub(super) fn report_branches(&mut self, job: &Job<'a>, level: Level, own: &Branches, select: &Select) {
        for finding in self.lint_select(job, select) {
            self.remark(job, level, select.language, finding.span_in(own), None, finding.problem);
        }
        if let Some(problem) = self.newer_plural(select) {
            self.remark(job, Level::Advice, select.language, own.span, None, problem);
        }
    }

    pub(super) fn lint_select(&self, job: &Job<'_>, select: &Select) -> Vec<Finding> {
        let Operand::Argument(name) = &select.operand else { return Vec::new() };
        let signature = &self.arenas.class_of(job.id).signature;
        let problems = match select.mode {
            // Some of the variants of a `.match` on several selectors are rightly partial.
            Mode::Cardinal | Mode::Ordinal if select.backtracks || !select.has(&Key::Any) => Vec::new(),
            // Its rule is not CLDR's.
            _ if select.cases.iter().any(|(key, _)| matches!(key, Key::Ranges(_))) => Vec::new(),
            Mode::Cardinal | Mode::Ordinal => plural(select, &self.locales[select.language.unwrap_or(DEFAULT)]),
            Mode::Enumeration => of_whole(enumeration(select)),
            _ if job.is_default => Vec::new(),
            _ => signature
                .argument(&name.text)
                .map_or_else(Vec::new, |index| of_whole(words(select, &signature.arguments[index].kind))),
        };
        problems
            .into_iter()
            .map(|Finding { case, problem }| Finding { case, problem: problem.at(name.at.clone()) })
            .collect()
    }
}

pub(super) struct Finding {
    /// The case that it is about, if it is about one.
    pub case: Option<Key>,
    pub problem: Problem,
}

impl Finding {
    /// Where to point, in a select whose cases are separate entries.
    fn span_in(&self, branches: &Branches) -> Span {
        match self.case.as_ref().and_then(|key| branches.case(key)) {
            Some(Expr::Text(text)) => text.span,
            _ => branches.span,
        }
    }
}

fn of_whole(problems: Vec<Problem>) -> Vec<Finding> {
    problems.into_iter().map(|problem| Finding { case: None, problem }).collect()
}

fn plural(select: &Select, locale: &Locale) -> Vec<Finding> {
    let kind = select.mode.plural_kind().unwrap_or(PluralKind::Cardinal);
    let (mut missing, mut problems) = (Vec::<(u64, Category)>::new(), Vec::new());
    let mut has = [false; 6];
    for (key, _) in &select.cases {
        if let Key::Category(category) = key {
            has[*category as usize] = true;
        }
    }
    for (count, category) in locale.everyday_counts(kind) {
        let is_covered =
            has[*category as usize] || matches!(category, Category::Other) || select.has(&Key::exact(count));
        if !is_covered && !missing.iter().any(|(_, known)| known == category) {
            missing.push((*count, *category));
        }
    }
    if !missing.is_empty() {
        let names: Vec<_> = missing.iter().map(|(_, category)| category_name(*category)).collect();
        let examples: Vec<_> = missing
            .iter()
            .map(|(count, category)| format!("`{}` is for counts like {count}", category_name(*category)))
            .collect();
        problems.push(Problem::new(
            Code::MissingBranch,
            format!("this plural has no {} form, which {} needs", list(&names), locale.tag),
            format!("add it: {}", examples.join(", ")),
        ));
    }
    // Text for every locale may have the forms of any, and `zero` that also stands for `=0` is reachable as that.
    let (rules, mut findings) = (locale.rules().set(kind), of_whole(problems));
    for (key, _) in select.cases.iter().filter(|_| select.language.is_some()) {
        if let Key::Category(category) = key
            && !rules.categories().any(|known| known == *category)
            && !select.has(&Key::exact(*category as u8))
        {
            let problem = format!(
                "the `{}` form is unreachable, as {} has no such category",
                category_name(*category),
                locale.tag
            );
            // Only a plural within one string has keys for single numbers.
            let exact = if select.written.is_empty() { "" } else { ", or to an exact key such as ICU's `=0`" };
            let fix = format!("move its text to a form that {} has{exact}", locale.tag);
            let problem = Problem::new(Code::UnreachableBranch, problem, fix);
            findings.push(Finding { case: Some(key.clone()), problem });
        }
    }
    findings
}

fn enumeration(select: &Select) -> Vec<Problem> {
    let as_test = |(key, _): &(Key, _)| {
        if let Key::Compare(test, bound) = key { Some((*test, bound.parse::<f64>().ok()?)) } else { None }
    };
    let tests: Vec<_> = select.cases.iter().filter_map(as_test).collect();
    let first_match = |value: f64| {
        let outcome = |bound: f64| {
            if value < bound {
                code::LESS
            } else if value > bound {
                code::GREATER
            } else {
                code::EQUAL
            }
        };
        tests.iter().position(|(test, bound)| test & outcome(*bound) != 0)
    };
    // Which test matches can change only at a bound.
    let probes = tests.iter().flat_map(|(_, bound)| [bound.next_down(), *bound, bound.next_up()]);
    let reached: Vec<_> = probes.filter_map(first_match).collect();
    let mut problems = Vec::new();
    for (index, (test, bound)) in tests.iter().enumerate().filter(|(index, _)| !reached.contains(index)) {
        let sign = ["", "<", "=", "<=", ">", "", ">="][usize::from(*test)];
        let fix = if index == 0 { "remove it" } else { "put narrower ranges first" };
        problems.push(Problem::new(
            Code::UnreachableBranch,
            format!("the branch `{sign}{bound}` is unreachable, as earlier ones match first"),
            fix,
        ));
    }
    let wholes = tests.iter().flat_map(|(_, bound)| [bound.ceil(), bound.floor() + 1.0]).chain([0.0]);
    let uncovered = wholes.filter(|whole| *whole >= 0.0 && first_match(*whole).is_none()).min_by(f64::total_cmp);
    if let Some(whole) = uncovered.filter(|_| !select.has(&Key::Any)) {
        problems.push(Problem::new(
            Code::MissingBranch,
            format!("no branch of this enumeration covers {}", whole.abs()),
            "add a `fallback` branch",
        ));
    }
    problems
}

fn words(select: &Select, kind: &ArgumentKind) -> Vec<Problem> {
    let known: Vec<&str> = match kind {
        ArgumentKind::Condition => vec!["true", "false", "other"],
        ArgumentKind::Gender => vec!["male", "female", "other"],
        ArgumentKind::Choice { cases, open: false } => cases.iter().map(String::as_str).collect(),
        _ => return Vec::new(),
    };
    let unknown = select.cases.iter().filter_map(|(key, _)| {
        if let Key::Word(word) = key { Some(word).filter(|word| !known.contains(&word.as_str())) } else { None }
    });
    unknown
        .map(|word| {
            Problem::new(
                Code::UnreachableBranch,
                format!("the branch `{word}` is unreachable, as the argument is never that"),
                suggest(word, known.iter().copied()),
            )
        })
        .collect()
}
