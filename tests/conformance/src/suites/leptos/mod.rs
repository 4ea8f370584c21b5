//! leptos_i18n, against its own parser.

mod generate;
mod reference;

use dictum_compiler::base::Code;
use fastrand::Rng;

use crate::Result;
use crate::case::{Answer, Catalogue, Difference, Suite};

pub struct Leptos;

impl Suite for Leptos {
    fn name(&self) -> &'static str {
        "leptos"
    }

    fn generate(&self, random: &mut Rng) -> Catalogue {
        generate::catalogue(random)
    }

    fn reference(&self, catalogues: &[Catalogue]) -> Result<Vec<Vec<Answer>>> {
        catalogues.iter().map(reference::answers).collect()
    }

    fn excuse(&self, difference: &Difference<'_>) -> Option<&'static str> {
        let Difference { ours: Ok(_), theirs: Ok(theirs), .. } = difference else { return None };
        let is_reported = |codes: &[Code]| codes.iter().any(|code| difference.is_reported(*code));
        if theirs.contains("{{") || theirs.contains("$t(") {
            // The advice is at the key that has the variable, which may be that of a foreign key.
            let is_advised = difference.diagnostics.iter().any(|it| it.topic == Some("before a component"));
            is_advised.then_some("a variable before a component")
        } else if theirs.is_empty() {
            is_reported(&[Code::MissingTranslation]).then_some("empty text")
        } else {
            is_reported(&[Code::UnknownArgument, Code::UnknownTag])
                .then_some("a variable or component that the source lacks")
        }
    }
}
