//! Writing into files where each message is a table, with its text in one of the fields.

use dictum_compiler::syntax::write::{self, Change, Index, Insert, Step};
use serde_json::{Map, Value as Json};

/// As [`write::inserts`], but a message's table gets the fields that its text needs, and never holds another message.
pub fn inserts<'a>(index: &Index<'a>, wanted: &[(&[Step], Json)]) -> Result<Vec<Insert<'a>>, String> {
    let (mut paths, mut whole) = (Vec::new(), Map::new());
    for (path, value) in wanted {
        match path {
            [Step::Key(id), last]
                if let Some((field, beside)) = last.as_key()
                    && would_nest(index, id, field) =>
            {
                whole.insert(id.clone(), beside.iter().cloned().chain([(field.to_owned(), value.clone())]).collect());
                continue;
            }
            [table @ .., Step::Payload { header: beside, .. }] if index.find(path).is_some() => {
                let fields = beside.iter().map(|(key, value)| ([table, &[Step::key(key)]].concat(), value.clone()));
                paths.extend(fields.filter(|(path, _)| index.find(path).is_none()));
            }
            _ => {}
        }
        paths.push((path.to_vec(), value.clone()));
    }
    let wanted: Vec<_> = paths.iter().map(|(path, value)| (path.as_slice(), value.clone())).collect();
    let mut inserts = write::inserts(index, &wanted)?;
    if let Some(root) = index.find(&[]).filter(|_| !whole.is_empty()) {
        match inserts.iter_mut().find(|insert| insert.depth == 0).map(|insert| &mut insert.change) {
            Some(Change::Extend { new: Json::Object(added), .. }) => added.append(&mut whole),
            _ => {
                let change = Change::Extend { container: root.value, keys: Vec::new(), new: whole.into() };
                inserts.push(Insert { path: String::new(), depth: 0, change });
            }
        }
    }
    Ok(inserts)
}

/// Whether a new id such as `title.hint` would be taken for a key in the table of the message `title`.
fn would_nest(index: &Index<'_>, id: &str, field: &str) -> bool {
    let has_field = |id: &str| index.find(&[Step::key(id), Step::key(field)]).is_some_and(|it| !it.value.is_map());
    !has_field(id) && id.match_indices('.').any(|(dot, _)| has_field(&id[..dot]))
}
