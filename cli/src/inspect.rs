//! `dictum list` and `dictum show`.

use dictum_authoring::{Look, Project};
use dictum_compiler::base::names;
use dictum_compiler::locale::Tag;
use dictum_compiler::model::{Catalog, Group, Member};

use crate::output::{Result, say, sound};

pub fn list(project: &Project) -> Result<()> {
    let calls = sound(project)?.calls;
    for call in &calls {
        let mut rows = Vec::new();
        add_rows(&call.compiled.catalog, &call.compiled.catalog.root, "t", &mut rows);
        if calls.len() > 1 {
            say!("# {}", call.location);
        }
        let width = rows.iter().map(|(key, _)| key.chars().count()).filter(|width| *width <= 60).max().unwrap_or(0);
        for (key, accessor) in rows {
            // A derived struct's fields are named in its source.
            let accessor =
                if call.is_derive() { accessor.split_once("  ").map_or("", |(_, rest)| rest) } else { &accessor };
            say!("{}", format!("{key:width$}  {accessor}").trim_end());
        }
    }
    Ok(())
}

fn add_rows(catalog: &Catalog, group: &Group, path: &str, rows: &mut Vec<(String, String)>) {
    for field in &group.fields {
        let (key, call) = (names::join(&group.key, &field.key).replace('\n', "\\n"), format!("{path}.{}", field.name));
        match &field.value {
            Member::Group(child) => add_rows(catalog, child, &format!("{call}()"), rows),
            Member::List(..) => rows.push((key, format!("{call}()  a list"))),
            Member::Message(id) => {
                let signature = &catalog.class_of(*id).signature;
                let setters = signature.setters();
                let given = match setters.as_slice() {
                    [only] => format!("({only})"),
                    all => all.iter().fold("()".to_owned(), |calls, name| format!("{calls}.{name}(…)")),
                };
                let arguments = signature
                    .arguments
                    .iter()
                    .map(|argument| format!("{}: {}", argument.name, argument.kind.describe()));
                let details: Vec<_> =
                    arguments.chain(signature.tags.iter().map(|tag| format!("<{}>", tag.name))).collect();
                rows.push((key, format!("{call}{given}  {}", details.join("; "))));
            }
        }
    }
}

#[derive(clap::Args)]
pub struct Show {
    /// The message's keys, joined by dots
    key: String,
    /// Its arguments. A date is in ISO 8601, and the items of a list are separated by commas
    #[arg(value_name = "NAME=VALUE", value_parser = argument)]
    arguments: Vec<(String, String)>,
    /// The locale to show; every locale if left out
    #[arg(long, value_parser = crate::tag)]
    locale: Option<Tag>,
    /// Accent and lengthen the text, to try a layout before there are translations
    #[arg(long)]
    pseudo: bool,
}

fn argument(text: &str) -> std::result::Result<(String, String), String> {
    text.split_once('=')
        .map(|(name, value)| (name.to_owned(), value.to_owned()))
        .ok_or_else(|| "expected `name=value`".to_owned())
}

pub fn show(project: &Project, options: &Show) -> Result<()> {
    let snapshot = sound(project)?;
    let preview = snapshot.preview(&options.key, &options.arguments)?;
    let look = if options.pseudo { Look::Pseudo } else { Look::AsWritten };
    if let Some(locale) = &options.locale {
        say!("{}", preview.text(locale, look)?);
        return Ok(());
    }
    let width = preview.locales().map(|locale| locale.as_str().len()).max().unwrap_or(0);
    for locale in preview.locales() {
        say!("{locale:width$}  {}", preview.text(locale, look)?);
    }
    Ok(())
}
