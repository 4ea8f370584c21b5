//! Placeholders, positions and dollar signs against Chromium's `i18n.getMessage`.

use dictum_compiler::base::Code;
use fastrand::Rng;
use serde_json::{Map, json};

use crate::case::{Answer, Catalogue, Difference, Query, Suite, pick};
use crate::{Result, node};

pub struct Chrome;

/// What the source's placeholders call the positions.
const POSITIONS: [&str; 3] = ["who", "what", "3"];

/// No text starts with a letter, so all that can stand between two `$` is among the placeholders. One that is not would
/// keep the browser from loading every catalogue.
const PIECES: [&str; 20] = [
    " a",
    " Text",
    " ",
    "\n",
    "-é😀",
    "'",
    "{who}",
    "<b>x</b>",
    "%s",
    " __MSG_a__ ",
    "$$",
    "$$$",
    "$1",
    "$2",
    "$3 ",
    "$who$",
    "$WHO$",
    "$What$",
    "$site$",
    "$10 ",
];
const CONTENTS: [&str; 9] = ["$1", "$2", "$3", "<i>$2</i>", "$2 and $1", "example.org", "", "$$", " $$1 "];

impl Suite for Chrome {
    fn name(&self) -> &'static str {
        "chrome"
    }

    fn generate(&self, random: &mut Rng) -> Catalogue {
        let (options, settings) = ("format = \"chrome\"".to_owned(), json!({ "positions": POSITIONS }));
        let mut catalogue = Catalogue { options, settings, ..Catalogue::default() };
        let arguments: Map<_, _> =
            POSITIONS.iter().map(|name| ((*name).to_owned(), json!(format!("[{name} $1]")))).collect();
        for locale in ["en", "pt-BR"] {
            let mut messages = Map::new();
            for key in (0..15).map(|index| format!("myKey{index}")) {
                let piece = |random: &mut Rng| if random.usize(..40) == 0 { "$" } else { *pick(random, &PIECES) };
                let mut text: String = (0..random.usize(1..6)).map(|_| piece(random)).collect();
                let mut content =
                    |fixed| json!({ "content": if locale == "en" { fixed } else { *pick(random, &CONTENTS) } });
                let placeholders = json!({
                    "Who": content("$1"), "what": content("<i>$2</i>"), "SITE": content("example.org"),
                    "1": content("one"), "2": content("$2"),
                });
                text.extend((locale == "en").then_some(" $3"));
                let name = if locale == "en" || random.bool() { key.clone() } else { key.to_uppercase() };
                if locale == "en" || random.usize(..6) > 0 {
                    messages
                        .insert(name, json!({ "message": text, "description": "$no$", "placeholders": placeholders }));
                }
                catalogue.queries.push(Query { key, locale: locale.to_owned(), arguments: arguments.clone() });
            }
            catalogue
                .files
                .insert(format!("_locales/{}/messages.json", locale.replace('-', "_")), json!(messages).to_string());
        }
        catalogue
    }

    fn reference(&self, catalogues: &[Catalogue]) -> Result<Vec<Vec<Answer>>> {
        node::ask("chrome.js", catalogues)
    }

    fn excuse(&self, difference: &Difference<'_>) -> Option<&'static str> {
        let (Ok(ours), Ok(theirs)) = (difference.ours, difference.theirs) else { return None };
        (difference.is_reported(Code::DiffersFromLibrary) && ours.matches('$').count() > theirs.matches('$').count())
            .then_some("a lone `$` is text")
    }
}
