//! Matches the translations of a document to units, and proposes them.

use std::collections::HashMap;
use std::fmt;

use dictum_compiler::model::is_untranslated;

use super::Delivery;
use super::inline::Breaks;
use super::read::State;
use super::write::token;
use crate::{Call, Edit, FileChange, Proposal, Refusal, Result, Snapshot, Status, Tag, Unit};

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
    Skipped(Skip),
    Refused(Refusal),
}

/// Why a delivery that is in order is not taken.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Skip {
    Locked,
    Partial,
    Draft,
    Copy,
    Superseded,
    Ambiguous,
}

impl fmt::Display for Skip {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Locked => "it has `translate=\"no\"`",
            Self::Partial => "only some of its segments are translated; translate the rest",
            Self::Superseded => "it is the text that the file had before it was last edited; export again",
            Self::Ambiguous => "several calls have this key; give its `<file>` the `original` that was exported",
            Self::Draft => "it is a draft, and there is a translation; give it the state `translated`",
            Self::Copy => "it is a copy of the source, and there is a translation; if that is meant, edit the file",
        })
    }
}

pub fn import(snapshot: &Snapshot, locale: &Tag, deliveries: &[Delivery]) -> Result<Import> {
    let (units, labels) = (snapshot.units(locale)?, snapshot.calls.iter().map(Call::label).collect::<Vec<_>>());
    let by_id: HashMap<_, _> =
        units.iter().flat_map(|unit| [unit.id.clone(), token(&unit.id)].map(|id| ((unit.call, id), unit))).collect();
    // A platform may have renamed the file, and then any call may be meant.
    let find = |delivery: &Delivery| {
        let calls = (0..labels.len()).filter(|call| labels[*call] == delivery.file || !labels.contains(&delivery.file));
        let unit_of =
            |call| delivery.name.iter().chain([&delivery.id]).find_map(|id| by_id.get(&(call, id.clone())).copied());
        let mut found: Vec<_> = calls.filter_map(unit_of).collect();
        if found.len() > 1 {
            let source = |unit: &Unit| {
                delivery.source.as_ref().and_then(|it| it.text(Breaks::Layout, &it.meanings(&unit.source)).ok())
            };
            found.retain(|unit| source(unit).is_some_and(|source| has_same_words(&source, &unit.source)));
            return if let [only] = found[..] { Ok(only) } else { Err(Outcome::Skipped(Skip::Ambiguous)) };
        }
        found.pop().ok_or(Outcome::Refused(Refusal::UnknownUnit))
    };
    let (mut edits, mut delivery_of, mut outcomes) = (Vec::new(), Vec::new(), Vec::new());
    for (index, delivery) in deliveries.iter().enumerate() {
        let (outcome, edit) =
            find(delivery).map_or_else(|outcome| (outcome, None), |unit| weigh(snapshot, delivery, unit));
        delivery_of.extend(edit.as_ref().map(|_| index));
        edits.extend(edit);
        outcomes.push(outcome);
    }
    let Proposal { changes, refusals } = snapshot.propose(&edits)?;
    refusals.into_iter().for_each(|(edit, refusal)| outcomes[delivery_of[edit]] = Outcome::Refused(refusal));
    Ok(Import { changes, outcomes })
}

fn has_same_words(a: &str, b: &str) -> bool {
    a.split_whitespace().eq(b.split_whitespace())
}

/// What becomes of a delivery, unless its edit is refused.
fn weigh(snapshot: &Snapshot, delivery: &Delivery, unit: &Unit) -> (Outcome, Option<Edit>) {
    // What its state keeps out is skipped, even if its text cannot be read.
    let withheld = match delivery.state {
        State::Locked => Some(Skip::Locked),
        State::Partial => Some(Skip::Partial),
        State::Draft if unit.translation().is_some() => Some(Skip::Draft),
        _ => None,
    };
    let meanings = delivery.source.as_ref().map(|source| source.meanings(&unit.source)).unwrap_or_default();
    let source_as = |breaks| delivery.source.as_ref().and_then(|source| source.text(breaks, &meanings).ok());
    // Some platforms drop `xml:space` and leave the text alone. A source of several lines shows whether this one has.
    let is_intact = |content: Option<String>, known: Option<&str>| {
        known.is_some_and(|known| known.contains('\n')) && content.as_deref() == known
    };
    let keeps_breaks = is_intact(source_as(Breaks::Text), Some(&unit.source))
        || is_intact(delivery.target.text(Breaks::Text, &meanings).ok(), unit.written.as_deref());
    let breaks = if keeps_breaks { Breaks::Text } else { Breaks::Layout };
    let text = match delivery.target.text(breaks, &meanings) {
        Ok(text) => text,
        Err(element) => return (withheld.map_or(Outcome::Unreadable(element), Outcome::Skipped), None),
    };
    let source = source_as(breaks).filter(|source| !has_same_words(source, &unit.source));

    if unit.written.as_ref() == Some(&text) {
        let is_confirmed = unit.status == Status::Outdated && delivery.state == State::Done && source.is_none();
        return (Outcome::Unchanged, is_confirmed.then(|| unit.edit(text)));
    }
    let is_copy =
        source.iter().chain([&unit.source]).any(|source| has_same_words(source, &text)) || is_untranslated(&text);
    let skip = match withheld {
        Some(skip @ (Skip::Locked | Skip::Partial)) => skip,
        _ if is_untranslated(&text) && unit.translation().is_none() => return (Outcome::Unchanged, None),
        _ if is_copy && unit.translation().is_some() => Skip::Copy,
        Some(skip) => skip,
        _ if unit.translation().is_some() && snapshot.was_recorded(unit, &text) => Skip::Superseded,
        _ => {
            let outcome = Outcome::Imported { id: unit.id.clone(), source_differs: source.is_some() };
            return (outcome, Some(Edit { source, author: delivery.author, ..unit.edit(text) }));
        }
    };
    (Outcome::Skipped(skip), None)
}
