//! Copies a message into those that refer to it, in the reader's locale.

use super::build::{BuildError, Job};
use super::{Progress, Resolver};
use crate::base::{Code, Problem, limits, names};
use crate::message::{self, Finder, Language, Operand, Part, Parts, Reference};
use crate::model::{MessageId, Node, Target};

/// What the references of one string share.
pub struct Copier<'c> {
    pub finder: Option<&'c dyn Finder>,
    /// How many more bytes may be copied.
    pub room: usize,
    pub advice: &'c mut Vec<Problem>,
}

impl<'a> Resolver<'a> {
    pub(super) fn whole_reference(&mut self, job: &mut Job<'a>, target: &Target) -> Result<Parts, BuildError> {
        let own = self.arenas.messages[job.id].key.as_str();
        let key = match target {
            Target::Sibling(sibling) => names::join(own.rsplit_once('.').map_or("", |(group, _)| group), sibling),
            Target::Key(key) => key.clone(),
        };
        self.follow(job, &Reference { keys: vec![key], at: 0..0, bindings: Vec::new() })
    }

    pub(super) fn inline_references(
        &mut self,
        job: &mut Job<'a>,
        parts: Parts,
        copier: &mut Copier<'_>,
    ) -> Result<Parts, BuildError> {
        let mut inlined = Vec::with_capacity(parts.len());
        for mut part in parts {
            if let Part::Reference(reference) = &part {
                let copied = match copier.finder {
                    Some(finder) => self.find(job, reference, finder, copier.advice),
                    None => self.follow(job, reference),
                };
                let copied = copied.map_err(|fault| fault.at(reference.at.clone()))?;
                copier.room = copier.room.checked_sub(message::measure(&copied).1).ok_or_else(Problem::too_large)?;
                copied.into_iter().for_each(|part| message::push(&mut inlined, part));
                continue;
            }
            if !part.is_simple() {
                for body in part.bodies_mut().into_iter().filter(|body| !body.iter().all(Part::is_simple)) {
                    *body = self.inline_references(job, std::mem::take(body), copier)?;
                }
            }
            match part {
                Part::Filled(filled) => {
                    let copied = self.follow_and_fill(job, &filled, copier);
                    let copied = copied.map_err(|fault| fault.at(filled.reference.at.clone()))?;
                    copied.into_iter().for_each(|part| message::push(&mut inlined, part));
                }
                part => message::push(&mut inlined, part),
            }
        }
        Ok(inlined)
    }

    pub(super) fn follow(&mut self, job: &mut Job<'a>, reference: &Reference) -> Result<Parts, BuildError> {
        let (_, mut parts) = self.target(job, reference)?;
        message::rewrite(&mut parts, &mut |part| bind(part, reference));
        Ok(parts)
    }

    /// The message that a reference names, and a copy of its text.
    pub(super) fn target(
        &mut self,
        job: &mut Job<'a>,
        reference: &Reference,
    ) -> Result<(MessageId, Parts), BuildError> {
        job.has_references = true;
        let Some((key, node)) = reference.keys.iter().find_map(|key| Some((key, self.root.find(key)?))) else {
            return self.dangling(&reference.keys[0]).into();
        };
        let Some(&target) = self.by_node.get(&std::ptr::from_ref::<Node>(node)) else {
            return Problem::new(
                Code::ReferenceToGroup,
                format!("`{key}` is a group or a list, and only a message fits here"),
                "name one of the messages in it",
            )
            .into();
        };
        if self.progress[target][job.slot] == Progress::Building {
            let cycle =
                self.stack.iter().skip_while(|entry| **entry != (target, job.slot)).map(|(id, _)| *id).chain([target]);
            let keys: Vec<_> = cycle.map(|id| self.arenas.messages[id].key.as_str()).collect();
            return Problem::new(
                Code::Cycle,
                format!("these references make a cycle: {}", keys.join(" -> ")),
                "write out the text of one of them",
            )
            .into();
        }
        if self.stack.len() > limits::DEPTH {
            return Problem::new(Code::Limit, limits::TOO_DEEP, "shorten this chain of references").into();
        }
        self.arenas.messages[target].ignore_unused = true;
        Ok((target, self.rendition(target, job.slot).ok_or(BuildError::Reported)?.to_parts()))
    }

    /// For a library whose references never leave their locale.
    pub(super) fn advise_borrowed_targets(&self, parts: &[Part], language: Language, advice: &mut Vec<Problem>) {
        message::walk(parts, &mut |part| {
            let reference = match part {
                Part::Reference(reference) => &**reference,
                Part::Filled(filled) => &filled.reference,
                _ => return,
            };
            let target = self.root.find(&reference.keys[0]).filter(|node| node.source().is_some());
            if target.is_some_and(|node| node.variants.iter().all(|it| it.locale.is_some() && it.locale != language)) {
                let problem =
                    "this locale lacks that key, so another's text shows here, where its library has an error";
                advice.push(
                    Problem::difference("borrowed target", problem, "translate that key").at(reference.at.clone()),
                );
            }
        });
    }

    fn dangling(&mut self, key: &str) -> Problem {
        // A suggestion compares the key with all its neighbours, so one for each of thousands would take quadratic time.
        const MOST_SUGGESTIONS: usize = 50;

        self.dangling += 1;
        let fix = if self.dangling <= MOST_SUGGESTIONS {
            self.root.suggest(key)
        } else {
            "correct the key, or add it".into()
        };
        Problem::new(Code::DanglingReference, format!("this refers to `{key}`, which does not exist"), fix)
    }
}

/// Puts what the reference gives in the place of the other message's arguments. Those that it does not give become
/// arguments of this message, and point at the reference.
pub(super) fn bind(part: &mut Part, reference: &Reference) {
    let substitute = |operand: &mut Operand| {
        if let Operand::Argument(name) = operand {
            name.at = reference.at.clone();
            if let Some((_, given)) = reference.bindings.iter().find(|(bound, _)| *bound == name.text) {
                *operand = given.clone();
            }
        }
    };
    let (operand, options) = match part {
        Part::Insert(name) | Part::Declare(name, _) => {
            let mut operand = Operand::Argument(name.clone());
            substitute(&mut operand);
            match (operand, &mut *part) {
                (Operand::Argument(given), Part::Insert(name) | Part::Declare(name, _)) => *name = given,
                (Operand::Literal(text), Part::Insert(_)) => *part = Part::Literal(text),
                _ => *part = Part::Text(String::new()),
            }
            return;
        }
        Part::Select(select) => (&mut select.operand, &mut select.options),
        Part::Formatted(formatted) => (&mut formatted.operand, &mut formatted.options),
        _ => return,
    };
    [operand].into_iter().chain(options.iter_mut().map(|(_, setting)| setting)).for_each(substitute);
}
