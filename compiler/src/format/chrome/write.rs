//! Which file a translation goes to, and which placeholders go with it.

use crate::base::{Entry, Value};
use crate::format::write::{Definition, Home, Route, Search};
use crate::syntax::write::Step;

const PLACEHOLDERS: &str = "placeholders";

/// Chrome knows a locale by its language and region only, so no folder is made that names a script.
pub fn homes<'a>(search: &Search<'a>) -> Vec<Home<'a>> {
    let mut homes = search.usual_homes();
    if let (Some(Home::New(new, _)), Some(script)) = (homes.last_mut(), search.tag.script())
        && let Ok(path) = new
        && path.contains("_locales/")
    {
        let instead = match script {
            "Hans" => "`zh-CN`",
            "Hant" => "`zh-TW`",
            _ => "a locale without a script",
        };
        *new = Err(format!("Chrome would not load `{path}`; use {instead}, or make that file with `{{}}` in it"));
    }
    homes
}

/// A message is written with the source's placeholders, without which a browser would refuse the file.
pub fn path(Route { mut path, table, home, .. }: Route<'_>) -> Vec<Step> {
    let [.., Step::Key(name), field] = &mut path[..] else { return path };
    if let Some(placeholders) = table.get(PLACEHOLDERS) {
        let header = vec![(PLACEHOLDERS.to_owned(), placeholders.to_json())];
        *field = Step::Payload { key: "message".to_owned(), header };
    }
    let lacking = home.filter(|home| home.find(&[Step::key(name)]).is_none());
    if let Some(entry) = lacking.and_then(|home| home.entry_in_any_case(name)) {
        name.clone_from(&entry.key);
    }
    path
}

/// A translator sees only the source's placeholders, so they replace any of the same name that the message has.
pub fn definitions(Route { path, table, home, .. }: &Route<'_>) -> Vec<Definition> {
    let [message @ .., _] = &path[..] else { return Vec::new() };
    let Some(written) = home.and_then(|home| home.find(message)) else { return Vec::new() };
    let own = written.value.get(PLACEHOLDERS).map_or(&[][..], Value::entries);
    let definition = |source: &Entry| {
        let content = source.value.get("content")?;
        let (keys, value) = match own.iter().rfind(|it| it.key.eq_ignore_ascii_case(&source.key)) {
            Some(own) if own.value.get("content").and_then(Value::as_str) == content.as_str() => return None,
            Some(own) => (vec![PLACEHOLDERS, &own.key, "content"], content),
            None => (vec![PLACEHOLDERS, &source.key], &source.value),
        };
        Some(Definition {
            mention: format!("${}$", source.key.to_ascii_lowercase()),
            path: message.iter().cloned().chain(keys.into_iter().map(Step::key)).collect(),
            value: value.to_json(),
        })
    };
    table.get(PLACEHOLDERS).map_or(&[][..], Value::entries).iter().filter_map(definition).collect()
}
