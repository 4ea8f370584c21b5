//! `dictum list` and `dictum show`.

use dictum_authoring::{Look, Preview, Project};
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
            // A derive's fields or variants are named in its source.
            let accessor =
                if call.is_derive() { accessor.split_once("  ").map_or("", |(_, rest)| rest) } else { &accessor };
            say!("{}", format!("{key:width$}  {accessor}").trim_end());
        }
    }
    Ok(())
}

/// A key as `list` prints it, on one line and with nothing invisible.
pub fn listed(key: &str) -> String {
    key.replace('\n', "\\n").replace('\r', "\\r").replace('\t', "\\t").replace('\u{4}', "\\x04")
}

fn add_rows(catalog: &Catalog, group: &Group, path: &str, rows: &mut Vec<(String, String)>) {
    for field in &group.fields {
        let (key, call) = (listed(&names::join(&group.key, &field.key)), format!("{path}.{}", field.name));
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
    /// The keys of a message or a list, joined by dots, as `list` prints them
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
    let catalogs = || snapshot.calls.iter().map(|call| &call.compiled.catalog);
    let keys = || catalogs().flat_map(|it| &it.messages).filter(|it| it.is_content()).map(|it| it.key.as_str());
    // Spaces around a key are lost among the columns of `list`.
    let is_listed = |key: &str| listed(key).trim() == options.key.trim();
    if let Some(key) = keys().find(|key| *key == options.key).or_else(|| keys().find(|key| is_listed(key))) {
        return show_message(&snapshot.preview(key, &options.arguments)?, options);
    }
    let Some(list) = catalogs().find_map(|catalog| find_list(&catalog.root, &is_listed)) else {
        return show_message(&snapshot.preview(&options.key, &options.arguments)?, options);
    };
    for key in keys().filter(|key| key.strip_prefix(&list).is_some_and(|rest| rest.starts_with('.'))) {
        say!("# {}", listed(key));
        show_message(&snapshot.preview(key, &options.arguments)?, options)?;
    }
    Ok(())
}

/// The full key of a wanted list.
fn find_list(group: &Group, is_wanted: &dyn Fn(&str) -> bool) -> Option<String> {
    group.fields.iter().find_map(|field| match &field.value {
        Member::Group(child) => find_list(child, is_wanted),
        Member::List(..) => Some(names::join(&group.key, &field.key)).filter(|key| is_wanted(key)),
        Member::Message(_) => None,
    })
}

fn show_message(preview: &Preview<'_>, options: &Show) -> Result<()> {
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
