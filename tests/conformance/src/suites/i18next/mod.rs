//! The current i18next, and i18next 21 with version 3 JSON.

mod generate;
#[cfg(test)]
mod tests;

use dictum_compiler::base::Code;
use fastrand::Rng;

use crate::case::{Answer, Catalogue, Difference, Suite};
use crate::{Result, node};

#[derive(Clone, Copy, PartialEq)]
pub enum I18next {
    Current,
    Version3,
}

impl Suite for I18next {
    fn name(&self) -> &'static str {
        if *self == Self::Current { "i18next" } else { "i18next-v3" }
    }

    fn generate(&self, random: &mut Rng) -> Catalogue {
        generate::catalogue(*self, random)
    }

    fn reference(&self, catalogues: &[Catalogue]) -> Result<Vec<Vec<Answer>>> {
        node::ask("i18next.js", catalogues)
    }

    fn excuse(&self, difference: &Difference<'_>) -> Option<&'static str> {
        let Difference { ours, theirs, diagnostics, .. } = difference;
        // Each string starts with its locale and key, so i18next's text shows which forms it has used.
        let is_lost = |text: &str| {
            diagnostics.iter().any(|diagnostic| {
                let (Code::UnknownKey, Some(key), Some(locale)) = diagnostic else { return false };
                let key =
                    generate::NAMESPACES.iter().find_map(|it| key.strip_prefix(it)?.strip_prefix('.')).unwrap_or(key);
                text.contains(&format!("{locale}/{}~", key.replace('_', "~")))
            })
        };
        match (ours, theirs) {
            (Ok(_), Err(why)) if why.contains("no text") => Some("where i18next has no text, the last form shows"),
            (_, Ok(text)) if is_lost(text) => Some("a translation cannot add an argument"),
            (Ok(_), Err(_)) if difference.is_reported(Code::UnknownKey) => Some("a translation cannot add an argument"),
            _ => None,
        }
    }
}
