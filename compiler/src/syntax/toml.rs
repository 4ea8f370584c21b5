//! TOML, whose dates are read as text.

use crate::base::{Code, Data, Diagnostic, Entry, Result, SourceId, Value, limits, sort};
use toml::Spanned;
use toml::de::DeValue;

pub fn parse(text: &str, source: SourceId) -> Result<Value> {
    match toml::de::DeTable::parse(text) {
        Ok(table) if table.get_ref().is_empty() => Ok(Value { data: Data::Null, span: source.span(0..0) }),
        Ok(table) => convert(Spanned::new(table.span(), DeValue::Table(table.into_inner())), source, 0),
        Err(error) => {
            let (message, span) = (error.message(), source.span(error.span().unwrap_or_default()));
            let (code, fix) = match message {
                _ if message.contains("recurs") => return Diagnostic::too_deep(span).into(),
                _ if message.contains("duplicate") => (Code::DuplicateKey, "remove or rename one of them"),
                _ => (Code::FileSyntax, "write entries as `key = \"text\"`, with straight quotes"),
            };
            Diagnostic::error(code, format!("invalid TOML: {message}")).at(span).fix(fix).into()
        }
    }
}

fn convert(value: Spanned<DeValue<'_>>, source: SourceId, depth: usize) -> Result<Value> {
    let span = source.span(value.span());
    let data = match value.into_inner() {
        DeValue::String(text) => Data::Text(text.into_owned()),
        DeValue::Integer(integer) => Data::number(&integer.to_string()),
        DeValue::Float(float) => Data::number(float.as_str()),
        DeValue::Boolean(flag) => Data::Bool(flag),
        DeValue::Datetime(moment) => Data::Text(moment.to_string()),
        DeValue::Array(_) | DeValue::Table(_) if depth >= limits::DEPTH => {
            return Diagnostic::too_deep(span).into();
        }
        DeValue::Array(items) => {
            Data::List(items.into_iter().map(|item| convert(item, source, depth + 1)).collect::<Result<_>>()?)
        }
        DeValue::Table(table) => {
            let entries = table.into_iter().map(|(key, value)| {
                Ok(Entry {
                    span: source.span(key.span()),
                    key: key.into_inner().into_owned(),
                    value: convert(value, source, depth + 1)?,
                })
            });
            // Positions give the written order, and spare every build the two crates of `preserve_order`.
            let mut entries = entries.collect::<Result<Vec<_>>>()?;
            sort::by_key(&mut entries, |entry| entry.span.range().start);
            Data::Map(entries)
        }
    };
    Ok(Value { data, span })
}
