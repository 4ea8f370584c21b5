//! Checks each locale's content against the JSON Schema that its dictionary names.

use dictum_runtime::__private::Kind as ValueKind;
use serde_json::Value as Json;

use super::Compilation;
use crate::base::{Code, Diagnostic, Level, Result, Value, names, suggest};
use crate::format::READER;
use crate::message::{Key, Operand, Part};
use crate::model::{Catalog, Group, Member, MessageId, Role, Session, TableId};
use crate::syntax::JSON;

pub fn check(session: &mut Session, compiled: &Compilation) {
    if !session.options.schemas.is_empty() && !session.has_errors() {
        visit(session, compiled, &compiled.catalog.root);
    }
}

fn visit(session: &mut Session, compiled: &Compilation, group: &Group) {
    if let Some((name, span)) = group.about.as_ref().and_then(|about| about.schema.as_ref()) {
        let result = match session.options.schemas.iter().find(|(known, _)| known == name).cloned() {
            Some((_, schema)) => validate(session, compiled, group, name, &schema),
            None => {
                let fix = suggest(name, session.options.schemas.iter().map(|(known, _)| known.as_str()));
                Diagnostic::error(Code::InvalidSchema, format!("the option `schemas` has no `{name}`"))
                    .at(*span)
                    .fix(fix)
                    .into()
            }
        };
        session.accept(result);
    }
    for field in &group.fields {
        if let Member::Group(child) = &field.value {
            visit(session, compiled, child);
        }
    }
}

fn validate(session: &mut Session, compiled: &Compilation, group: &Group, name: &str, schema: &Value) -> Result<()> {
    const URL: &str = "urn:dictum:schema";
    let document = match schema.as_str() {
        Some(path) => READER.file(session, path, READER.file_type(path).unwrap_or(&JSON))?.value,
        None => schema.clone(),
    };
    let (mut schemas, mut compiler) = (boon::Schemas::new(), boon::Compiler::new());
    // No `$ref` leaves the schema.
    compiler.use_loader(Box::new(boon::SchemeUrlLoader::new()));
    compiler.enable_format_assertions();
    let invalid = |error| {
        let problem = Diagnostic::error(Code::InvalidSchema, format!("the schema `{name}` is invalid: {error:#}"));
        problem.at(schema.span).fix("correct it, and keep every `$ref` inside it")
    };
    compiler.add_resource(URL, document.to_json()).map_err(invalid)?;
    let index = compiler.compile(URL, &mut schemas).map_err(invalid)?;
    let catalog = &compiled.catalog;
    let default = catalog.locales.default_slot();
    for slot in [default].into_iter().chain((0..catalog.locales.slots.len()).filter(|slot| *slot != default)) {
        let content = table(catalog, group.table, slot);
        let Err(error) = schemas.validate(&content, index) else { continue };
        let mut faults = vec![&error];
        while let Some(fault) = faults.pop() {
            faults.extend(&fault.causes);
            let pointer = fault.instance_location.to_string();
            let key = pointer
                .split('/')
                .skip(1)
                .fold(group.key.clone(), |key, part| names::join(&key, &part.replace("~1", "/").replace("~0", "~")));
            let (span, problem) =
                (compiled.span_in(&key, slot), format!("this does not satisfy the schema `{name}`: {}", fault.kind));
            // Text that is borrowed has been reported where it is written.
            if fault.causes.is_empty()
                && !session.diagnostics.iter().any(|known| known.span == span && known.problem == problem)
            {
                let problem = Diagnostic::new(
                    Code::SchemaViolation,
                    if slot == default { Level::Error } else { Level::Warning },
                    problem,
                )
                .at(span)
                .key(&key);
                session.report(
                    problem
                        .locale(catalog.locales[catalog.locales.slots[slot]].tag.as_str())
                        .fix("change the content, or the schema"),
                );
            }
        }
    }
    Ok(())
}

fn table(catalog: &Catalog, id: TableId, slot: usize) -> Json {
    let own = &catalog.tables[id];
    let is_content = |id: &MessageId| catalog.messages[*id].role != Role::Form && !catalog.messages[*id].is_added;
    let messages = own.messages.iter().map(|id| message(catalog, id.filter(is_content)?, slot));
    let values = messages.chain(own.children.iter().map(|id| Some(table(catalog, (*id)?, slot))));
    match own.length {
        Some(length) => {
            let length = message(catalog, length, slot).and_then(|length| length.as_u64()).unwrap_or(0);
            values.take(length as usize).map(Option::unwrap_or_default).collect()
        }
        // A page is its text, not its sections, and messages come first.
        None => own
            .keys
            .iter()
            .cloned()
            .zip(values.collect::<Vec<_>>())
            .rev()
            .filter_map(|(key, value)| Some((key, value?)))
            .collect(),
    }
}

fn message(catalog: &Catalog, id: MessageId, slot: usize) -> Option<Json> {
    let mut text = String::new();
    outline(&catalog.messages[id].renditions[slot].as_ref()?.to_parts(), &mut text);
    Some(match catalog.class_of(id).kind {
        ValueKind::Text | ValueKind::Program => text.into(),
        _ => text.trim().parse().unwrap_or(Json::Null),
    })
}

/// A message as a schema sees it: arguments as `{name}`, the last branch of each select, and no tags.
fn outline(parts: &[Part], text: &mut String) {
    for part in parts {
        match part {
            Part::Text(run) | Part::Literal(run) => *text += run,
            Part::Insert(name) => *text += &format!("{{{}}}", name.text),
            Part::Formatted(formatted) => match &formatted.operand {
                Operand::Argument(name) => *text += &format!("{{{}}}", name.text),
                Operand::Literal(literal) => *text += literal,
            },
            Part::Document(document) => outline(&document.source, text),
            Part::Piped(steps) => outline(steps, text),
            Part::Select(select) => {
                let last = select.cases.iter().rfind(|(key, _)| *key != Key::Absent);
                last.into_iter().for_each(|(_, body)| outline(body, text));
            }
            _ => part.bodies().last().into_iter().for_each(|body| outline(body, text)),
        }
    }
}
