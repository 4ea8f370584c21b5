//! References that are not to one whole message: each locale is searched for the strings that they would show.

use std::mem::{replace, take};

use super::Resolver;
use super::build::{BuildError, Job};
use super::forms::{Pass, declarations};
use super::references::bind;
use crate::base::{Code, Pointer, Problem, limits, names};
use crate::locale::DEFAULT;
use crate::message::{self, Finder, Followed, Language, Name, Operand, Part, Parts, Reference, Signature};
use crate::model::{Expr, Node};

/// What a search finds is not kept for the next, so their number is bounded for each message.
const MOST_SEARCHES: usize = 4096;

/// The searches that one job is inside.
#[derive(Default)]
pub struct Searches {
    /// Outermost first. Each has the options that it inherits.
    open: Vec<Reference>,
    count: usize,
    /// What ends the innermost.
    pub fault: Option<BuildError>,
}

impl Searches {
    pub fn is_empty(&self) -> bool {
        self.open.is_empty()
    }

    /// What stands for an argument of the strings that are being found.
    pub fn operand(&self, argument: &str) -> Operand {
        let mut given = self.open.last().into_iter().flat_map(|reference| &reference.bindings);
        let at = self.open.first().map_or(0..0, |reference| reference.at.clone());
        let given = given.find(|(name, _)| name == argument).map(|(_, operand)| operand.clone());
        given.unwrap_or_else(|| Operand::Argument(Name::new(argument, at)))
    }
}

impl Job<'_> {
    /// Gives a string that a search has found the options of its reference.
    pub(super) fn pass_options(&self, finder: Option<&dyn Finder>, parts: &mut Parts) {
        let Some(outer) = self.searches.open.last() else { return };
        message::rewrite(parts, &mut |part| {
            let Part::Reference(inner) = part else { return bind(part, outer) };
            inner.at = outer.at.clone();
            for (_, operand) in &mut inner.bindings {
                if let Operand::Argument(name) = operand {
                    *operand = self.searches.operand(&name.text);
                }
            }
            for (name, operand) in &outer.bindings {
                let is_free = !inner.bindings.iter().any(|(own, _)| own == name);
                if is_free && finder.is_none_or(|finder| finder.is_inherited(name)) {
                    inner.bindings.push((name.clone(), operand.clone()));
                }
            }
        });
    }
}

impl<'a> Resolver<'a> {
    /// Follows a reference to a whole message where that gives the same text, as messages are built only once.
    pub(super) fn find(
        &mut self,
        job: &mut Job<'a>,
        reference: &Reference,
        finder: &dyn Finder,
        advice: &mut Vec<Problem>,
    ) -> Result<Parts, BuildError> {
        let root = self.root;
        let named = reference.keys.iter().find_map(|key| Some((key, root.find(key)?)));
        let source = named.and_then(|(key, node)| Some((key, node.source()?)));
        let parts = if source.is_some() && !finder.redirects(reference) {
            self.follow(job, reference)?
        } else if let Some(found) = self.search(job, reference, finder)? {
            [declarations(&self.named_signature(job, reference)?), found].concat()
        } else if let Some(default) = finder.default(reference) {
            vec![default]
        } else {
            self.follow(job, reference)?
        };
        if let Some((key, source)) = source.filter(|_| job.searches.is_empty()) {
            let strings = source.expr.texts().into_iter().map(|text| &*text.text).collect();
            let followed = Followed { from: &self.arenas.messages[job.id].key, reference, key, strings, parts: &parts };
            advice.extend(finder.not_handed_on(&followed).map(|problem| problem.at(reference.at.clone())));
        }
        if job.is_default && job.searches.is_empty() {
            let mut signature = Signature::default();
            signature.add(&parts, &[]).ok();
            let is_taken =
                |operand: &Operand| matches!(operand, Operand::Argument(it) if signature.argument(&it.text).is_some());
            let unused = reference.bindings.iter().filter(|(_, operand)| !is_taken(operand));
            let problems = unused.filter_map(|(option, operand)| finder.unused(option, operand));
            advice.extend(problems.map(|problem| problem.at(reference.at.clone())));
        }
        Ok(parts)
    }

    /// The arguments of the message that the source's reference names. They stay, whichever string its options choose.
    fn named_signature(&mut self, job: &mut Job<'a>, reference: &Reference) -> Result<Signature, Problem> {
        let mut signature = Signature::default();
        if job.is_default && job.searches.is_empty() && reference.keys.iter().any(|key| self.root.find(key).is_some()) {
            signature.add(&self.follow(job, reference).unwrap_or_default(), &[])?;
        }
        Ok(signature)
    }

    /// `None` if no locale has a string for the reference.
    fn search(
        &mut self,
        job: &mut Job<'a>,
        reference: &Reference,
        finder: &dyn Finder,
    ) -> Result<Option<Parts>, BuildError> {
        job.has_references = true;
        job.searches.count += 1;
        if job.searches.open.iter().any(|open| open.keys == reference.keys && open.bindings == reference.bindings) {
            let problem = format!("the references in `{}` lead back to it", reference.keys[0]);
            return Problem::new(Code::Cycle, problem, "write out the text of one of them").into();
        }
        if job.searches.open.len() + self.stack.len() > limits::DEPTH / 2 || job.searches.count > MOST_SEARCHES {
            let problem = "references to forms nest more than 32 deep or 4,096 times here, which is the limit";
            return Problem::new(Code::Limit, problem, "write out the text of some of them").into();
        }
        let asked = finder.language(reference).map(|tag| self.locales.nearest_slot(&tag));
        let slot = asked.map_or(job.slot, |slot| slot.unwrap_or(self.locales.default_slot()));
        if slot == job.slot || !job.is_default || matches!(job.pass, Pass::Within(_)) {
            return self.search_from(slot, job, reference, finder);
        }
        // No translation may shape the API, so the other language's strings must fit what the source's take.
        let mut signature = self.named_signature(job, reference)?;
        signature.add(&self.search_from(job.slot, job, reference, finder)?.unwrap_or_default(), &[])?;
        let declared = declarations(&signature);
        let outer = replace(&mut job.pass, Pass::Within(signature));
        let found = self.search_from(slot, job, reference, finder);
        job.pass = outer;
        Ok(found?.map(|found| [declared, found].concat()))
    }

    /// Searches the locales that the reader in `slot` falls back to.
    fn search_from(
        &mut self,
        slot: usize,
        job: &mut Job<'a>,
        reference: &Reference,
        finder: &dyn Finder,
    ) -> Result<Option<Parts>, BuildError> {
        for key in &reference.keys {
            let languages = self.fallbacks[slot].clone();
            let offer = |language| (language, self.offer(job, key, reference, finder, language));
            let found: Vec<_> = languages.into_iter().map(offer).collect();
            if found.iter().all(|(_, expr)| matches!(expr, Expr::Hole(_))) {
                continue;
            }
            let offers: Vec<_> = found.iter().map(|(language, expr)| (*language, expr)).collect();
            job.searches.open.push(reference.clone());
            let outer = (take(&mut job.taken), job.model.take(), replace(&mut job.is_gentle, true));
            let parts = self.first_of(job, &offers);
            (job.taken, job.model, job.is_gentle) = outer;
            job.searches.open.pop();
            return match job.searches.fault.take() {
                Some(BuildError::Found(problem)) => Problem { pointer: Pointer::Whole, ..problem }.into(),
                Some(reported) => Err(reported),
                None => Ok(parts),
            };
        }
        Ok(None)
    }

    /// What one locale has for a reference.
    fn offer(
        &mut self,
        job: &Job<'a>,
        key: &str,
        reference: &Reference,
        finder: &dyn Finder,
        language: Language,
    ) -> Expr {
        let (root, locale) = (self.root, &self.locales[language.unwrap_or(DEFAULT)]);
        let plan = finder.plan(key, reference, locale, &|key| root.find_written(key, language).is_some());
        Expr::planned(&plan, self.nodes[job.id].span, &mut |key| {
            let node = root.find_written(key, language)?;
            let group = key.strip_suffix(&node.key).unwrap_or_default().trim_end_matches('.');
            let whole = node.head().and_then(|head| root.find(&names::join(group, head))).unwrap_or(node);
            if let Some(id) = self.by_node.get(&std::ptr::from_ref::<Node>(whole)) {
                self.arenas.messages[*id].ignore_unused = true;
            }
            node.written(language).cloned()
        })
    }
}
