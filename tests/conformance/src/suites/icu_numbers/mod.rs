//! Numbers: ICU's styles against `intl-messageformat`, and ECMA-402's options, lists and relative times against i18next.

mod data;
mod generate;
#[cfg(test)]
mod tests;

use dictum_compiler::base::Code;
use fastrand::Rng;
use serde_json::Value as Json;

use crate::case::{Answer, Catalogue, Difference, Suite};
use crate::{Result, node};

pub struct Skeletons;
pub struct IntlOptions;

impl Suite for Skeletons {
    fn name(&self) -> &'static str {
        "icu-numbers"
    }

    fn generate(&self, random: &mut Rng) -> Catalogue {
        generate::catalogue(random, "icu", |random| format!("{{n, number, {}}}", generate::icu_style(random)))
    }

    fn reference(&self, catalogues: &[Catalogue]) -> Result<Vec<Vec<Answer>>> {
        node::ask("icu.js", catalogues)
    }

    fn excuse(&self, difference: &Difference<'_>) -> Option<&'static str> {
        let message = message(difference);
        match (difference.ours, difference.theirs) {
            (Ok(_), Err(why)) if why.contains("unit") && difference.is_advised(&["unit"]) => {
                Some("a unit that `Intl` lacks")
            }
            (Err(_), Ok(_)) if message.contains("bogus") && difference.is_reported(Code::InvalidStyle) => {
                Some("an unknown stem is an error")
            }
            // The advice on `percent scale/100` is about ICU, so it excuses nothing.
            (Ok(_), _) if difference.is_reported(Code::DiffersFromLibrary) && generate::has_odd_stem(&message) => {
                Some("a stem or pattern means what it does in ICU")
            }
            _ => data::excuse(difference, &message),
        }
    }
}

impl Suite for IntlOptions {
    fn name(&self) -> &'static str {
        "intl-numbers"
    }

    fn generate(&self, random: &mut Rng) -> Catalogue {
        generate::catalogue(random, "i18next", |random| format!("{{{{n, {}}}}}", generate::intl_format(random)))
    }

    fn reference(&self, catalogues: &[Catalogue]) -> Result<Vec<Vec<Answer>>> {
        node::ask("intl.js", catalogues)
    }

    fn excuse(&self, difference: &Difference<'_>) -> Option<&'static str> {
        data::excuse(difference, &message(difference))
    }
}

fn message(difference: &Difference<'_>) -> String {
    let messages: Json = serde_json::from_str(&difference.catalogue.files["en.json"]).unwrap_or_default();
    messages[&difference.query.key].as_str().unwrap_or_default().to_owned()
}
