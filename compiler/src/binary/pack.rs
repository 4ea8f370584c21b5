//! Packs: one locale of one dictionary, to be installed while a program runs. `docs/packs.md` has the format.

use dictum_runtime::__private::{Kind as ValueKind, seal};

use super::encode::{self, number, string};
use super::{Encoder, is_in_packs};
use crate::base::{Code, Diagnostic, Result};
use crate::locale::Tag;
use crate::model::{Catalog, Origin, Session};

pub struct Pack {
    pub locale: String,
    pub dictionary: String,
    pub bytes: Vec<u8>,
}

impl Pack {
    /// Refuses a payload that is too large to be installed.
    pub fn sealed(locale: &Tag, dictionary: &str, payload: &[u8]) -> Result<Self> {
        let Some(bytes) = seal(payload) else {
            return Diagnostic::error(
                Code::Limit,
                "the pack of this dictionary is larger than 64 MiB, which is the limit",
            )
            .key(dictionary)
            .locale(locale.as_str())
            .fix("split the dictionary")
            .into();
        };
        Ok(Self { locale: locale.to_string(), dictionary: dictionary.to_owned(), bytes })
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Purpose {
    /// For files that travel, whose loader trusts nothing.
    Shipping,
    /// For a running debug build, which keeps its last good text of any message that is left out.
    Reloading,
}

/// A pack for each locale of each dictionary that has messages.
pub fn build(session: &mut Session, catalog: &Catalog, purpose: Purpose) -> Vec<Pack> {
    let encoder = Encoder { catalog, isolate: session.options.isolate, for_pack: purpose == Purpose::Shipping };
    let (locales, default) = (&catalog.locales, catalog.locales.default_slot());
    let mut packs = Vec::new();
    for (dictionary, members) in
        catalog.dictionaries.iter().zip(catalog.by_dictionary()).filter(|(_, members)| !members.is_empty())
    {
        for (slot, locale) in locales.slots.iter().map(|id| &locales[*id]).enumerate() {
            let (mut body, mut count) = (String::new(), 0);
            for message in members.iter().map(|id| &catalog.messages[*id]) {
                let class = &catalog.classes[message.class];
                let entry = |slot: usize| {
                    message.renditions[slot].as_ref().map(|rendition| encoder.entry(class, rendition, slot).0)
                };
                let is_left_out = match purpose {
                    Purpose::Reloading => message.origins[slot] == Origin::Broken,
                    // The program has the default text, and perhaps a newer one than this.
                    Purpose::Shipping => {
                        message.origins[slot] == Origin::Missing
                            && is_in_packs(session, dictionary)
                            && entry(slot) == entry(default)
                    }
                };
                let Some(entry) = entry(slot).filter(|_| !is_left_out) else { continue };
                string(&mut body, &catalog.pack_key(message));
                body.push(char::from(class.kind as u8));
                string(
                    &mut body,
                    &if class.kind == ValueKind::Program { encode::signature(&class.signature) } else { String::new() },
                );
                string(&mut body, &entry);
                count += 1;
            }
            let mut payload = String::new();
            string(&mut payload, locale.tag.as_str());
            string(&mut payload, &dictionary.key);
            number(&mut payload, locales.languages.len());
            locales.languages.iter().for_each(|id| string(&mut payload, locales[*id].tag.as_str()));
            number(&mut payload, count);
            let pack = Pack::sealed(&locale.tag, &dictionary.key, (payload + &body).as_bytes());
            packs.extend(session.accept(pack));
        }
    }
    packs
}
