//! A message whose cases are keys that its library chooses among, locale by locale.

use std::mem::replace;
use std::sync::Arc;

use super::Resolver;
use super::build::{Job, Offer};
use crate::base::{Code, Level, Problem};
use crate::message::{Key, Language, Name, Operand, Part, Parts, Select, Signature};
use crate::model::{Branches, Expr, MessageId, Rendition, Text};

/// The default text of such a message is built twice, so that reading more of its keys never changes its accessor.
#[derive(PartialEq)]
pub enum Pass {
    Only,
    /// From the strings that fix the signature.
    Outline,
    /// From all that fit that signature.
    Within(Signature),
}

/// A case that keeps a string for tools, though no call shows it.
fn is_spare(key: &Key) -> bool {
    matches!(key, Key::Ranges(tests) if tests.is_empty())
}

/// Words a problem for a string of the default locale that does not fit the signature that its other strings have fixed.
pub fn outside_outline(problem: Problem) -> Problem {
    match problem.code {
        Code::UnknownArgument => Problem {
            text: "the other strings of this message lack this argument, so this one is not used".to_owned(),
            ..problem
        },
        _ => problem,
    }
}

/// Parts that show nothing, and give a message that copies them these arguments.
pub fn declarations(signature: &Signature) -> Parts {
    signature.arguments.iter().map(|it| Part::Declare(Name::new(&it.name, 0..0), it.kind.clone())).collect()
}

impl<'a> Resolver<'a> {
    /// The default text of a key that is joined with others.
    pub(super) fn outlined(&mut self, job: &mut Job<'a>, offers: &[Offer<'a>]) -> Option<Parts> {
        let node = self.nodes[job.id];
        let own = |&locale: &Language| {
            let outline = node.kin.as_ref()?.outline.iter().find(|variant| variant.locale == locale);
            Some((locale, outline.map(|variant| &variant.expr).or_else(|| node.written(locale))?))
        };
        let outline: Vec<_> = self.fallbacks[job.slot].iter().filter_map(own).collect();
        if outline.is_empty() || node.is_added() {
            return self.first_of(job, offers);
        }
        job.pass = Pass::Outline;
        let (outline, mut signature) = (self.first_of(job, &outline)?, Signature::default());
        let rendition = Rendition::Parts(Arc::new(outline.clone()));
        if job.failed || self.extend_signature(&mut signature, job.id, &rendition).is_err() {
            return Some(outline);
        }
        let declared = declarations(&signature);
        (job.pass, job.is_gentle) = (Pass::Within(signature), true);
        Some(self.first_of(job, offers).map_or(outline, |parts| [declared, parts].concat()))
    }

    /// Whether a locale's version has any text for the arguments that its message takes.
    pub(super) fn can_show(&self, id: MessageId, expr: &Expr) -> bool {
        match expr.as_lenient() {
            Some(select) if self.arenas.class_of(id).signature.argument(&select.argument).is_none() => {
                select.without_argument().is_some_and(|case| self.can_show(id, case))
            }
            _ => !matches!(expr, Expr::Hole(_)),
        }
    }

    /// `None` if no branch has any text.
    pub(super) fn lenient_select<'e>(
        &mut self,
        job: &mut Job<'a>,
        language: Language,
        own: &'e Branches,
        rest: &[Offer<'e>],
    ) -> Option<Parts> {
        let offers = |case: Option<&'e Expr>| [case.map(|case| (language, case)).as_slice(), rest].concat();
        let operand = job.searches.operand(&own.argument);
        if own.cases.iter().any(|(key, _)| is_spare(key)) {
            return self.first_of(job, &offers(own.case(&Key::Any)));
        }
        if let Some((_, key)) = job.taken.iter().find(|(argument, _)| *argument == own.argument) {
            let case = own.case(key).or(own.case(&Key::Any));
            return self.first_of(job, &offers(case));
        }
        let signature = match &job.pass {
            Pass::Within(signature) => Some(signature),
            _ => (!job.is_default).then(|| &self.arenas.class_of(job.id).signature),
        };
        let is_free = signature.is_none();
        if let (Operand::Argument(name), Some(signature)) = (&operand, signature)
            && signature.argument(&name.text).is_none()
        {
            self.report_unselected(job, language, own);
            return self.first_of(job, &offers(own.without_argument()));
        }

        // Where one plain string fixed the signature, the other forms are messages of their own as well.
        let node = self.nodes[job.id];
        let has_outline = node.kin.as_ref().is_some_and(|kin| !kin.outline.is_empty());
        let is_loose =
            !has_outline && !node.is_added() && node.source().is_some_and(|it| it.expr.as_lenient().is_some());
        let mut cases = Vec::new();
        for (key, case) in &own.cases {
            let is_gentle = job.is_gentle || (!is_free && (*key == Key::Absent || (is_loose && *key != Key::Any)));
            let (was_gentle, known) = (replace(&mut job.is_gentle, is_gentle), job.taken.len());
            job.taken.extend(matches!(key, Key::Word(_) | Key::Absent).then(|| (own.argument.clone(), key.clone())));
            cases.extend(self.first_of(job, &offers(Some(case))).map(|body| (key.clone(), body)));
            job.taken.truncate(known);
            job.is_gentle = was_gentle;
        }
        let is_lacking = |(key, _): &(Key, _)| *key != Key::Absent && !cases.iter().any(|(known, _)| known == key);
        if !cases.is_empty() && own.cases.iter().any(is_lacking) {
            let argument = &own.argument;
            let problem =
                format!("no locale has a string for some `{argument}`, so another form shows, and not the key");
            let fix = "add the missing form, or the key without a suffix, to the default locale";
            self.remark(job, Level::Advice, language, own.span, None, Problem::difference("last form", problem, fix));
        }
        // A library shows the key where no language has the form. Any form is better than that.
        if own.mode.is_plural() && !cases.iter().any(|(key, _)| *key == Key::Any) {
            let (_, body) = cases.iter().rfind(|(key, _)| *key != Key::Absent).or(cases.last())?;
            cases.push((Key::Any, body.clone()));
        }
        cases.first()?;
        let select = Select::new(operand, own.mode, cases);
        let select =
            Select { language, options: own.options.clone(), unmatched: own.unmatched, is_lenient: !is_free, ..select };
        if job.searches.is_empty() && node.head().is_none() && !node.is_makeshift(language) {
            // The bare key serves the counts that have no form, which may be all that the language needs.
            let is_bare_a_form = own
                .case(&Key::Absent)
                .zip(own.case(&Key::Any))
                .is_some_and(|(bare, other)| matches!(bare, Expr::Text(text) if other.has_text_at(text.span)));
            let level = if has_outline && !is_bare_a_form { Level::Warning } else { Level::Advice };
            let was_gentle = replace(&mut job.is_gentle, false);
            self.report_branches(job, level, own, &select);
            job.is_gentle = was_gentle;
        }
        Some(vec![select.into()])
    }

    /// Reports the strings that are lost because their message does not take the argument that would choose them.
    fn report_unselected(&mut self, job: &Job<'a>, language: Language, own: &Branches) {
        if self.nodes[job.id].head().is_some() {
            return;
        }
        let shown = own.without_argument();
        let is_lost = |text: &&Text| !shown.is_some_and(|shown| shown.has_text_at(text.span));
        for text in own.cases.iter().flat_map(|(_, case)| case.texts()).filter(is_lost) {
            let problem = Problem::new(
                Code::UnknownKey,
                format!("the default locale takes no `{}` for this key, so this form is not used", own.argument),
                "give the key such a form in the default locale, or list the argument in the `arguments` option",
            );
            self.remark(job, Level::Warning, language, text.span, None, problem);
        }
    }
}
