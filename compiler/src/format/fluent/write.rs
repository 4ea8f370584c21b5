//! Splices in `.ftl` files. The serializer of `fluent-syntax` would lay out the whole file anew, and drop its junk.

use std::collections::{BTreeMap, HashMap};

use super::nesting::Nesting;
use super::pattern::suits_block;
use super::resource::{Definition, Field, Resource, indent_of};
use crate::base::{line_end, line_start};
use crate::syntax::write::{Change, Splice, Splicer, Surface, Writer};

pub const WRITER: Writer =
    Writer { splicer: Splicer::Together(splices), fit: Some(fit), comment_marks: &[], has_aliases: false };

/// What Fluent's own tools indent with.
const INDENT: &str = "    ";

/// A text as it reads back. What Fluent would trim, or take for syntax at the start of a line, becomes a literal.
fn fit(text: &str) -> String {
    if text.is_empty() {
        return "{\"\"}".to_owned();
    } else if reads_back(text) == text && !text.contains('\r') {
        return text.to_owned();
    }
    let literal = |blank: &str| match blank {
        "" => String::new(),
        _ => format!("{{\"{}\"}}", blank.replace('\n', "\\u000A").replace('\r', "\\u000D")),
    };
    let rest = text.trim_start_matches([' ', '\n', '\r']);
    let (body, mut nesting) = (rest.trim_end_matches([' ', '\n', '\r']), Nesting::default());
    let mut escaped = literal(&text[..text.len() - rest.len()]);
    for (index, line) in body.split_inclusive('\n').enumerate() {
        let (indent, after) = line.split_at(indent_of(line));
        let is_outside = nesting.depth() == 0;
        nesting.read(line);
        if index == 0 || !is_outside || after.trim().is_empty() {
            escaped += line;
            continue;
        }
        let (mark, rest) = after.split_at(usize::from(after.starts_with(['[', '*', '.'])));
        escaped.extend([literal(&[indent, mark].concat()).as_str(), rest]);
    }
    let escaped = escaped.replace('\r', "{\"\\u000D\"}") + &literal(&rest[body.len()..]);
    // Only the layout of placeables may still change. If more would, the text is not valid, which the caller's checks then say.
    Some(reads_back(&escaped)).filter(|read| read.split_whitespace().eq(escaped.split_whitespace())).unwrap_or(escaped)
}

fn reads_back(text: &str) -> String {
    let file = format!("m ={}", laid_out(text, INDENT));
    Resource::of(&file).definitions.first().map(|definition| definition.head.text(&file)).unwrap_or_default()
}

/// What follows the `=` of a field whose further lines have `indent`.
fn laid_out(text: &str, indent: &str) -> String {
    let line = |line: &str| if line.is_empty() { "\n".to_owned() } else { format!("\n{indent}{line}") };
    match text.split_once('\n') {
        Some(_) if suits_block(text) => text.split('\n').map(line).collect(),
        Some((first, rest)) => format!(" {first}{}", rest.split('\n').map(line).collect::<String>()),
        None => format!(" {text}"),
    }
}

fn attribute(name: &str, text: &str, indent: &str) -> String {
    format!("\n{indent}.{name} ={}", laid_out(text, &format!("{indent}{INDENT}")))
}

struct Contents<'a> {
    text: &'a str,
    /// Each string by its key, with its message. Of two with one key, the first.
    fields: HashMap<String, (&'a Definition, &'a Field)>,
    /// By id.
    definitions: HashMap<&'a str, &'a Definition>,
}

fn splices(&Surface { text, .. }: &Surface<'_>, changes: &[&Change<'_>]) -> Result<Vec<Splice>, String> {
    let resource = Resource::of(text);
    let definitions: HashMap<_, _> =
        resource.definitions.iter().rev().map(|it| (&text[it.head.name.clone()], it)).collect();
    let mut fields = HashMap::new();
    for definition in definitions.values() {
        definition.fields(text).for_each(|(key, field)| _ = fields.entry(key).or_insert((*definition, field)));
    }
    let by_start: HashMap<_, _> =
        fields.values().map(|(definition, field)| (field.pattern.start, (*definition, *field))).collect();
    let (contents, mut splices, mut renames) = (Contents { text, fields, definitions }, Vec::new(), Vec::new());
    for change in changes {
        match change {
            Change::Replace { old, new, .. } if old.as_str() == new.as_str() => {}
            Change::Replace { old, new, .. } => {
                let ((definition, field), new) =
                    by_start.get(&old.span.range().start).zip(new.as_str()).ok_or(NOT_TEXT)?;
                splices.push(contents.replace(definition, field, new));
            }
            Change::Extend { new, .. } => {
                new.as_object().into_iter().flatten().try_for_each(|(key, _)| check_id(split(key).0))?;
                let entries =
                    new.as_object().into_iter().flatten().map(|(key, text)| Some((key.as_str(), text.as_str()?)));
                splices.extend(contents.add(&entries.collect::<Option<Vec<_>>>().ok_or(NOT_TEXT)?));
            }
            Change::Rename { entry, key } => renames.push((entry.key.as_str(), key.as_str())),
            Change::Remove { entries, .. } => {
                splices.extend(contents.remove(&entries.iter().map(|it| it.key.as_str()).collect::<Vec<_>>()))
            }
        }
    }
    splices.extend(contents.rename(&renames)?);
    Ok(splices)
}

const NOT_TEXT: &str = "Fluent has only messages and their attributes";

fn check_id(id: &str) -> Result<(), String> {
    let is_valid =
        Resource::of(&format!("{id} = text")).definitions.first().is_some_and(|it| it.head.name.len() == id.len());
    is_valid
        .then_some(())
        .ok_or_else(|| format!("`{id}` is no id of Fluent, which has only ASCII letters, digits, `-` and `_`"))
}

fn split(key: &str) -> (&str, Option<&str>) {
    key.split_once('.').map_or((key, None), |(id, attribute)| (id, Some(attribute)))
}

impl Contents<'_> {
    /// The spaces that start the line of a position.
    fn indent_at(&self, at: usize) -> &str {
        let line = &self.text[line_start(self.text, at)..];
        &line[..indent_of(line)]
    }

    fn replace(&self, definition: &Definition, field: &Field, new: &str) -> Splice {
        let is_block = self.text[field.after_equals..field.pattern.start].contains('\n');
        if !new.contains('\n') && !field.pattern.is_empty() && (!is_block || !new.starts_with(['[', '*', '.'])) {
            return (field.pattern.clone(), new.to_owned());
        }
        let own = if std::ptr::eq(field, &definition.head) { "" } else { self.indent_at(field.name.start) };
        let indent =
            Some(self.indent_at(field.pattern.start).to_owned()).filter(|indent| is_block && !indent.is_empty());
        (field.after_equals..field.pattern.end, laid_out(new, &indent.unwrap_or_else(|| format!("{own}{INDENT}"))))
    }

    /// A value or an attribute joins its message, if the file has that. New messages go to the end.
    fn add(&self, entries: &[(&str, &str)]) -> Vec<Splice> {
        let (mut splices, mut messages, mut places) = (Vec::new(), Vec::<(String, String)>::new(), HashMap::new());
        for (key, text) in entries {
            match (split(key), self.definitions.get(split(key).0)) {
                ((_, None), Some(definition)) => splices.push(self.replace(definition, &definition.head, text)),
                ((_, Some(name)), Some(definition)) => {
                    let indent = definition.attributes.last().map_or(INDENT, |last| self.indent_at(last.name.start));
                    let end = line_end(self.text, definition.end());
                    splices.push((end..end, attribute(name, text, indent)));
                }
                ((id, name), None) => {
                    let place = *places.entry(id).or_insert(messages.len());
                    messages.extend((place == messages.len()).then(|| (format!("{id} ="), String::new())));
                    match name {
                        None => messages[place].0 += &laid_out(text, INDENT),
                        Some(name) => messages[place].1 += &attribute(name, text, INDENT),
                    }
                }
            }
        }
        if !messages.is_empty() {
            // Straight below a comment, a message would take it for its own.
            let last_line = self.text.strip_suffix('\n').unwrap_or(self.text).rsplit('\n').next().unwrap_or_default();
            let breaks = usize::from(!self.text.is_empty() && !self.text.ends_with('\n'))
                + usize::from(last_line.starts_with('#'));
            let added: String = messages.iter().flat_map(|(head, attributes)| [head, attributes, "\n"]).collect();
            splices.push((self.text.len()..self.text.len(), "\n".repeat(breaks) + &added));
        }
        splices
    }

    /// A message that loses all its strings goes, and its comment with it.
    fn remove(&self, keys: &[&str]) -> Vec<Splice> {
        let mut splices = BTreeMap::new();
        for (definition, field) in keys.iter().filter_map(|key| self.fields.get(*key)) {
            let range = if definition.fields(self.text).all(|(key, _)| keys.contains(&key.as_str())) {
                let start = definition.comment.as_ref().unwrap_or(&definition.head.name).start;
                start..self.text.len().min(line_end(self.text, definition.end()) + 1)
            } else if std::ptr::eq(*field, &definition.head) {
                field.after_equals..field.pattern.end
            } else {
                line_start(self.text, field.name.start) - 1..line_end(self.text, field.pattern.end)
            };
            splices.insert(range.start, (range, String::new()));
        }
        splices.into_values().collect()
    }

    fn rename(&self, renames: &[(&str, &str)]) -> Result<Vec<Splice>, String> {
        let mut splices = BTreeMap::new();
        for (old, new) in renames {
            let ((definition, field), (id, name)) = (self.fields.get(*old).ok_or(NOT_TEXT)?, split(new));
            check_id(id)?;
            let name = match (split(old).1, name) {
                (None, None) => None,
                (Some(_), Some(name)) => Some((field.name.clone(), name)),
                _ => return Err("a value cannot become an attribute in its place".to_owned()),
            };
            let names = name.into_iter().chain([(definition.head.name.clone(), id)]);
            splices.extend(names.map(|(range, name)| (range.start, (range, name.to_owned()))));
        }
        Ok(splices.into_values().collect())
    }
}
