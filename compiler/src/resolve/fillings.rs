//! References whose arguments are messages themselves.

use super::build::{BuildError, Job};
use super::references::{Copier, bind};
use super::{Progress, Resolver};
use crate::base::{Code, Problem};
use crate::message::{self, Filled, Operand, Part, Parts};

impl<'a> Resolver<'a> {
    /// The references in the fillings have been resolved.
    pub(super) fn follow_and_fill(
        &mut self,
        job: &mut Job<'a>,
        filled: &Filled,
        copier: &mut Copier<'_>,
    ) -> Result<Parts, BuildError> {
        let reference = &filled.reference;
        let (target, parts) = self.target(job, reference)?;
        if self.progress[target][job.slot] == (Progress::Done { has_references: true }) {
            let key = &self.arenas.messages[target].key;
            let problem = format!("these arguments also reach the keys that `{key}` refers to, unlike in its library");
            let fix = format!("have `{key}` pass on those that they need");
            copier.advice.push(Problem::new(Code::DiffersFromLibrary, problem, fix).at(reference.at.clone()));
        }
        copier.room = copier.room.checked_sub(message::measure(&parts).1).ok_or_else(Problem::too_large)?;
        Ok(fill(parts, filled, &mut copier.room)?)
    }
}

/// `room` is how many more bytes may be copied.
fn fill(parts: Parts, given: &Filled, room: &mut usize) -> Result<Parts, Problem> {
    let Filled { reference, fillings } = given;
    let mut filled = Vec::new();
    for mut part in parts {
        let filling = |name: &str| fillings.iter().find(|(own, _)| own == name).map(|(_, parts)| parts);
        let shown = match &part {
            Part::Insert(name) => filling(&name.text),
            Part::Formatted(formatted) if let Operand::Argument(name) = &formatted.operand => filling(&name.text),
            _ => None,
        };
        if let Some(shown) = shown {
            *room = room.checked_sub(message::measure(shown).1).ok_or_else(Problem::too_large)?;
            shown.iter().for_each(|part| message::push(&mut filled, part.clone()));
            continue;
        }
        if let Part::Select(select) = &part
            && let Operand::Argument(name) = &select.operand
            && filling(&name.text).is_some()
            && !reference.bindings.iter().any(|(bound, _)| *bound == name.text)
        {
            let problem = format!("`{}` chooses a form of that message, so it cannot be given this value", name.text);
            return Problem::new(Code::ArgumentMismatch, problem, "give a number or one variable as `count`").into();
        }
        for body in part.bodies_mut() {
            *body = fill(std::mem::take(body), given, room)?;
        }
        bind(&mut part, reference);
        message::push(&mut filled, part);
    }
    Ok(filled)
}
