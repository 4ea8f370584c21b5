//! The ICU suite's messages, in the shapes that the formatters of FormatJS's command write.

use fastrand::Rng;
use serde_json::{Map, Value as Json, json};

use super::icu::Icu;
use crate::case::{Answer, Catalogue, Difference, Suite, pick};
use crate::{Result, node};

pub struct FormatJs;

/// For the ICU suite's keys. Some are also a field of a message, or lie under another id.
const IDS: [(&str, &str); 4] = [("a", "app.title"), ("b", "app.title.description"), ("c", "message"), ("d", "+Xb/3=")];
const FORMATTERS: [&str; 6] = ["default", "simple", "crowdin", "smartling", "transifex", "lokalise"];

fn entry(formatter: &str, text: &Json, random: &mut Rng) -> Json {
    match formatter {
        "default" if random.bool() => json!({ "defaultMessage": text }),
        "default" => {
            json!({ "description": { "text": "{", "limit": 9 }, "defaultMessage": text, "file": "a.tsx", "line": 3 })
        }
        "simple" => text.clone(),
        "transifex" => json!({ "string": text, "developer_comment": "{" }),
        "lokalise" => json!({ "translation": text, "notes": "{" }),
        _ => json!({ "message": text, "description": "{" }),
    }
}

impl Suite for FormatJs {
    fn name(&self) -> &'static str {
        "formatjs"
    }

    fn generate(&self, random: &mut Rng) -> Catalogue {
        let mut catalogue = Catalogue { options: "format = \"formatjs\"".to_owned(), ..Icu.generate(random) };
        for (name, text) in &mut catalogue.files {
            let (formatter, mut entries) = (*pick(random, &FORMATTERS), Map::new());
            catalogue.settings["formatters"][name.trim_end_matches(".json")] = formatter.into();
            if formatter == "smartling" {
                entries.insert(formatter.to_owned(), json!({ "translate_paths": [{ "key": "{*}/message" }] }));
            }
            let messages: Json = serde_json::from_str(text).expect("the ICU suite writes JSON");
            for (key, id) in IDS {
                if name == "en.json" || random.usize(..8) > 0 {
                    entries.insert(id.to_owned(), entry(formatter, &messages[key], random));
                }
            }
            *text = json!(entries).to_string();
        }
        for query in &mut catalogue.queries {
            query.key = IDS.iter().filter(|(key, _)| *key == query.key).map(|(_, id)| *id).collect();
        }
        catalogue
    }

    fn reference(&self, catalogues: &[Catalogue]) -> Result<Vec<Vec<Answer>>> {
        node::ask("formatjs.js", catalogues)
    }

    fn excuse(&self, difference: &Difference<'_>) -> Option<&'static str> {
        Icu.excuse(difference)
    }
}
