//! The current i18next, and i18next 21 with version 3 JSON.

mod generate;
#[cfg(test)]
mod tests;

use dictum_compiler::base::{Code, Diagnostic};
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
        // Each string starts with its locale and key, so a text shows which keys it has used. `end` follows the key.
        let has_lost_forms = |text: &str, end: &str| {
            diagnostics.iter().any(|diagnostic| {
                let Diagnostic { code: Code::UnknownKey, key: Some(key), locale: Some(locale), .. } = diagnostic else {
                    return false;
                };
                let key =
                    generate::NAMESPACES.iter().find_map(|it| key.strip_prefix(it)?.strip_prefix('.')).unwrap_or(key);
                text.contains(&format!("{locale}/{}{end}", key.replace('_', "~")))
            })
        };
        let lacks_form = diagnostics.iter().any(|it| it.topic == Some("last form"));
        match (ours, theirs) {
            (Ok(_), Err(why)) if why.contains("no text") && lacks_form => {
                Some("where i18next has no text, the last form shows")
            }
            (_, Ok(text)) if has_lost_forms(text, "~") => Some("a translation cannot add an argument"),
            // The form that i18next chose wants an argument that the query lacks.
            (Ok(text), Err(_)) if difference.is_reported(Code::UnknownKey) || has_lost_forms(text, "") => {
                Some("a translation cannot add an argument")
            }
            _ => None,
        }
    }
}
