//! Writes a table as JSON, YAML or TOML.

use fastrand::Rng;
use serde_json::{Map, Value as Json};

pub fn write(extension: &str, table: &Map<String, Json>, random: &mut Rng) -> String {
    let mut out = String::new();
    match extension {
        "json" => out = Json::from(table.clone()).to_string(),
        "toml" => toml(table, "", &mut out),
        _ if table.is_empty() => out += "{}",
        _ => yaml(table, "", random, &mut out),
    }
    out
}

fn toml(table: &Map<String, Json>, path: &str, out: &mut String) {
    for (key, value) in table.iter().filter(|(_, value)| !value.is_object()) {
        *out += &format!("{} = {value}\n", Json::from(key.as_str()));
    }
    for (key, inner) in table.iter().filter_map(|(key, value)| Some((key, value.as_object()?))) {
        let path = format!("{path}{}", Json::from(key.as_str()));
        *out += &format!("[{path}]\n");
        toml(inner, &format!("{path}."), out);
    }
}

fn yaml(table: &Map<String, Json>, indent: &str, random: &mut Rng, out: &mut String) {
    let is_plain = |text: &str| {
        text.starts_with(char::is_alphabetic)
            && !text.ends_with(' ')
            && text.chars().all(|c| c.is_alphanumeric() || " .-_%{}<>/'".contains(c))
    };
    for (key, value) in table {
        let key = if is_plain(key) { key.clone() } else { Json::from(key.as_str()).to_string() };
        *out += &format!("{indent}{key}:");
        match value {
            Json::Object(inner) => {
                out.push('\n');
                yaml(inner, &format!("{indent}  "), random, out);
            }
            Json::String(text) if is_plain(text) && random.bool() => *out += &format!(" {text}\n"),
            Json::String(text) if is_plain(text) && random.bool() => *out += &format!(" |-\n{indent}  {text}\n"),
            Json::String(text) if !text.contains('\n') && random.bool() => {
                *out += &format!(" '{}'\n", text.replace('\'', "''"));
            }
            _ => *out += &format!(" {value}\n"),
        }
    }
}
