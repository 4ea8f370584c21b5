//! `dictum list` and `dictum show`.

use dictum_compiler::base::{names, suggest};
use dictum_compiler::binary::Encoder;
use dictum_compiler::locale::Tag;
use dictum_compiler::message::ArgumentKind;
use dictum_compiler::model::{Catalog, Group, Member, Message, Rendition};
use dictum_formats::__private::formatters;
use dictum_runtime::__private::{Fault, Formatter, Input, Kind as ValueKind, header};

use crate::project::{Call, Project};
use crate::{Failure, Result, pseudo, say};

pub fn list(project: &Project) -> Result<()> {
    let calls = project.sound_calls()?;
    for call in &calls {
        let mut rows = Vec::new();
        add_rows(&call.compiled.catalog, &call.compiled.catalog.root, "t", &mut rows);
        if calls.len() > 1 {
            say!("# {}", call.place);
        }
        let width = rows.iter().map(|(key, _)| key.chars().count()).filter(|width| *width <= 60).max().unwrap_or(0);
        for (key, accessor) in rows {
            // A derived struct's fields are named in its source.
            let accessor =
                if call.is_derive { accessor.split_once("  ").map_or("", |(_, rest)| rest) } else { &accessor };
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

fn messages(call: &Call) -> impl Iterator<Item = &Message> {
    call.compiled.catalog.messages.iter().filter(|message| message.is_content())
}

pub fn show(project: &Project, options: &Show) -> Result<()> {
    let calls = project.sound_calls()?;
    let Some((call, message)) =
        calls.iter().find_map(|call| Some((call, messages(call).find(|message| message.key == options.key)?)))
    else {
        let fix = suggest(&options.key, calls.iter().flat_map(messages).map(|message| message.key.as_str()));
        return Err(Failure::Misuse(format!("there is no message `{}`; {fix}", options.key)));
    };
    let (catalog, locales) = (&call.compiled.catalog, &call.compiled.catalog.locales);
    let arguments = &catalog.classes[message.class].signature.arguments;
    if let Some((name, _)) =
        options.arguments.iter().find(|(name, _)| !arguments.iter().any(|argument| argument.name == *name))
    {
        let fix = suggest(name, arguments.iter().map(|argument| argument.name.as_str()));
        return Err(Failure::Misuse(format!("`{}` has no argument `{name}`; {fix}", options.key)));
    }
    let tags: Vec<_> = locales.slots.iter().map(|id| &locales[*id]).collect();
    let Some(wanted) = &options.locale else {
        let width = tags.iter().map(|locale| locale.tag.as_str().len()).max().unwrap_or(0);
        return tags.iter().enumerate().try_for_each(|(slot, locale)| {
            render(call, message, slot, options).map(|text| say!("{:width$}  {text}", locale.tag))
        });
    };
    let slot = locales.nearest_slot(wanted).ok_or_else(|| {
        Failure::Misuse(format!(
            "the content has no locale `{wanted}`; {}",
            suggest(wanted.as_str(), tags.iter().map(|it| it.tag.as_str()))
        ))
    })?;
    render(call, message, slot, options).map(|text| say!("{text}"))
}

fn render(call: &Call, message: &Message, slot: usize, options: &Show) -> Result<String> {
    let (catalog, class) = (&call.compiled.catalog, &call.compiled.catalog.classes[message.class]);
    let Some(mut rendition) = message.renditions[slot].clone() else { return Ok(String::new()) };
    if options.pseudo && matches!(class.kind, ValueKind::Text | ValueKind::Program) {
        rendition = Rendition::Parts(pseudo::apply(rendition.to_parts()).into());
    }
    let encoder = Encoder { catalog, isolate: call.session.options.isolate, for_pack: false };
    if class.kind == ValueKind::Decimal {
        return Ok(encoder.entry(class, &rendition, slot).0[header::DECIMAL_BITS..].to_owned());
    }
    let arguments = &class.signature.arguments;
    let given: Vec<_> = arguments
        .iter()
        .map(|argument| {
            options.arguments.iter().rfind(|(name, _)| *name == argument.name).map(|(_, value)| value.as_str())
        })
        .collect();
    let lists: Vec<Vec<_>> =
        given.iter().map(|value| value.unwrap_or_default().split(',').map(str::trim).collect()).collect();
    let input = |index: usize| match given[index] {
        Some(_) if arguments[index].kind == ArgumentKind::List => Input::List(&lists[index]),
        value => value.map_or(Input::Missing, Input::Str),
    };
    let inputs: Vec<_> = (0..arguments.len()).map(input).collect();

    // A custom formatter is Rust that has not been compiled, so its value shows as it was given.
    let custom: Vec<_> =
        call.session.options.formatters.iter().map(|formatter| format!(":{}", formatter.name)).collect();
    let mut linked: Vec<(&str, Formatter)> = vec![
        ("compact", formatters::compact),
        ("currency", formatters::currency),
        ("date", formatters::date),
        ("list", formatters::list),
        ("relative", formatters::relative),
        ("unit", formatters::unit),
    ];
    linked.extend(
        custom.iter().map(|name| -> (&str, Formatter) { (name, |request, out| Ok(write!(out, "{}", request.value)?)) }),
    );
    encoder.preview(&class.signature, (&rendition, slot), &inputs, &linked, |rendering| {
        let text = rendering.text();
        let Some((fault, index)) = rendering.fault() else { return Ok(text) };
        let (name, kind) = (&arguments[index].name, arguments[index].kind.describe());
        Err(Failure::Misuse(match fault {
            Fault::Missing => format!("`{}` needs the argument `{name}`, which is {kind}; add `{name}=…`", message.key),
            Fault::Unmatched => format!("no branch of `{}` matches this `{name}`", message.key),
            Fault::Mistyped | Fault::Write => format!("the argument `{name}` must be {kind}"),
        }))
    })
}
