//! Matches the translations of a document to units, and proposes them.

use std::collections::HashMap;

use super::Delivery;
use super::write::token;
use crate::{Call, FileChange, Proposal, Refusal, Result, Snapshot, Tag};

pub struct Import {
    pub changes: Vec<FileChange>,
    /// One for each delivery, in order.
    pub outcomes: Vec<Outcome>,
}

pub enum Outcome {
    /// The file has this text already.
    Unchanged,
    Imported {
        /// The id of the unit.
        id: String,
        /// Whether it was translated from another source text than the unit has now.
        source_differs: bool,
    },
    /// It has an inline element, of this name, that does not say what text it stands for.
    Unreadable(String),
    Refused(Refusal),
}

pub fn import(snapshot: &Snapshot, locale: &Tag, deliveries: &[Delivery]) -> Result<Import> {
    let (units, labels) = (snapshot.units(locale)?, snapshot.calls.iter().map(Call::label).collect::<Vec<_>>());
    let by_id: HashMap<_, _> =
        units.iter().flat_map(|unit| [unit.id.clone(), token(&unit.id)].map(|id| ((unit.call, id), unit))).collect();
    // A platform may have renamed the file, and then any call may be meant.
    let find = |delivery: &Delivery| {
        let mut calls =
            (0..labels.len()).filter(|call| labels[*call] == delivery.file || !labels.contains(&delivery.file));
        calls.find_map(|call| delivery.name.iter().chain([&delivery.id]).find_map(|id| by_id.get(&(call, id.clone()))))
    };
    let (mut edits, mut delivery_of, mut outcomes) = (Vec::new(), Vec::new(), Vec::new());
    for (index, delivery) in deliveries.iter().enumerate() {
        outcomes.push(match (find(delivery), &delivery.target) {
            (None, _) => Outcome::Refused(Refusal::UnknownUnit),
            (_, Err(element)) => Outcome::Unreadable(element.clone()),
            (Some(unit), Ok(text)) if unit.written.as_ref() == Some(text) => Outcome::Unchanged,
            (Some(unit), Ok(text)) => {
                edits.push(unit.edit(text));
                delivery_of.push(index);
                let source_differs = delivery.source.as_ref().is_some_and(|source| *source != unit.source);
                Outcome::Imported { id: unit.id.clone(), source_differs }
            }
        });
    }
    let Proposal { changes, refusals } = snapshot.propose(&edits)?;
    refusals.into_iter().for_each(|(edit, refusal)| outcomes[delivery_of[edit]] = Outcome::Refused(refusal));
    Ok(Import { changes, outcomes })
}
