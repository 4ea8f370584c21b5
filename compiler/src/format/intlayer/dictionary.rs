//! Intlayer dictionaries: their fields, and how files with one key are ranked.

use super::config::{self, Defaults};
use super::{Intlayer, elements, settings};
use crate::base::{Code, Data, Diagnostic, Result, Span, Value, limits, sort, suggest};
use crate::format::builder::{Auto, front_matter};
use crate::format::{Builder, Evidence, File, FileKind, Fill, Format, Reading, Scope, Setting, format_of, stem};
use crate::locale::{Tag, cldr};
use crate::model::{About, Extends, ImportMode, Length, ListMerge, Node, Waypoint};

pub const FIELDS: [&str; 27] = [
    "key",
    "content",
    "locale",
    "priority",
    "filled",
    "format",
    "contentAutoTransformation",
    "location",
    "schema",
    "fill",
    "importMode",
    "title",
    "description",
    "tags",
    "version",
    "$schema",
    "id",
    "projectIds",
    "localId",
    "localIds",
    "filePath",
    "versions",
    "item",
    "variant",
    "extends",
    "live",
    "autoFill",
];

struct DictionaryFile<'a> {
    key: String,
    key_span: Span,
    fields: Value,
    content: &'a Value,
    locale: Option<Tag>,
    format: &'static dyn Format,
    auto: Auto,
    fill: Fill,
    rank: Rank,
}

/// Which of the files with one key wins where they overlap: the one that sorts first.
#[derive(PartialEq, PartialOrd)]
struct Rank {
    is_filled: bool,
    negated_priority: f64,
    is_shared: bool,
    /// `help.content.md` serves the locales that have no `help.fr.content.md` or the like.
    is_common_page: bool,
}

fn read<'a>(builder: &mut Builder<'_>, file: &'a File, defaults: &Defaults) -> Result<Option<DictionaryFile<'a>>> {
    let (value, start) = (&file.value, file.start());
    let (mut name, mut locale) = (stem(&file.path), None);
    let (fields, content) = match (value.get("markdown"), value.entries().iter().find(|entry| entry.key == "content")) {
        _ if value.is_null() => return Ok(None),
        (Some(page), _) if file.file_type.is_page() => {
            if let Some((base, tag)) =
                name.rsplit_once('.').and_then(|(base, tag)| Some((base, Tag::parse(tag).filter(cldr::is_known)?)))
            {
                (name, locale) = (base, Some(tag));
            }
            let fields = front_matter(&builder.session.sources, page.as_str().unwrap_or_default(), page.span)?;
            (fields.unwrap_or(Value { data: Data::Null, span: start }), value)
        }
        (_, Some(content)) if value.get("key").is_some() => {
            for entry in value.entries().iter().filter(|entry| !FIELDS.contains(&entry.key.as_str())) {
                let problem = Diagnostic::warning(
                    Code::UnknownField,
                    format!("a dictionary has no field `{}`, so it is ignored", entry.key),
                );
                builder.session.report(problem.at(entry.span).fix(suggest(&entry.key, FIELDS)));
            }
            let fields = value.entries().iter().filter(|entry| entry.key != "content").cloned().collect();
            (Value { data: Data::Map(fields), span: value.span }, &content.value)
        }
        _ => {
            return Diagnostic::error(Code::InvalidDictionary, "a dictionary needs `key` and `content`")
                .at(value.span)
                .fix("write `{ key: \"name\", content: { … } }`")
                .into();
        }
    };
    for key in ["fill", "contentAutoTransformation"] {
        let advice = fields.get(key).map(|setting| settings::advise_ignored(key, setting));
        builder.session.diagnostics.extend(advice.unwrap_or_default());
    }
    let (key, key_span) =
        fields.get("key").map_or(Ok((name, start)), |key| key.text("key").map(|text| (text, key.span)))?;
    if !key.split(['.', '_', '-']).all(|run| !run.is_empty() && run.chars().all(unicode_ident::is_xid_continue))
        || key.matches('.').count() > limits::DEPTH
    {
        let fix = "use letters and digits, joined by single `.`, `_` or `-`";
        return Diagnostic::error(Code::InvalidDictionary, format!("`{key}` is not a valid key for a dictionary"))
            .at(key_span)
            .fix(fix)
            .into();
    }
    let location = fields.get("location").map_or(Ok("local"), |location| location.text("location"))?;
    if location == "remote" {
        return Ok(None);
    }
    let priority = match fields.get("priority") {
        Some(Value { data: Data::Number(digits), .. }) => digits.parse().unwrap_or(0.0),
        Some(other) => return other.mismatch("priority", "a number"),
        None => 0.0,
    };
    let filled = fields.get("filled").map_or(Ok(false), |filled| filled.flag("filled"))?;
    let locale = fields.get("locale").map(|tag| Tag::read(tag.text("locale")?, tag.span)).transpose()?.or(locale);
    let is_common_page = file.file_type.is_page() && locale.is_none();
    Ok(Some(DictionaryFile {
        key: key.to_owned(),
        key_span,
        content,
        locale,
        format: fields.get("format").map_or(Ok(&Intlayer as &dyn Format), |format| format_of("format", format))?,
        auto: fields.get("contentAutoTransformation").map_or(Ok(defaults.auto), settings::auto)?,
        fill: fields.get("fill").map_or_else(|| defaults.fill.clone(), |fill| settings::fill(fill, "")),
        rank: Rank {
            is_filled: filled,
            negated_priority: 0.0 - priority,
            is_shared: location != "local",
            is_common_page,
        },
        fields,
    }))
}

/// Adds what a file says of its dictionary, where no file of higher rank has said otherwise.
fn describe(about: &mut About, fields: &Value) -> Result<()> {
    let text = |name| fields.get(name).and_then(Value::as_scalar).map(str::to_owned);
    about.title = about.title.take().or(text("title"));
    about.description = about.description.take().or(text("description"));
    if let (Some(tags), true) = (fields.get("tags"), about.tags.is_empty()) {
        about.tags = [tags].into_iter().chain(tags.items()).filter_map(Value::as_scalar).map(str::to_owned).collect();
    }
    // Intlayer once called `fetch` `live`.
    let mode = fields.get("importMode").map(|mode| {
        if mode.as_str() == Some("live") { Ok(ImportMode::Packs) } else { ImportMode::parse("importMode", mode) }
    });
    about.import_mode = about.import_mode.or(mode.transpose()?);
    about.schema =
        about.schema.take().or(fields.get("schema").and_then(|name| Some((name.as_str()?.to_owned(), name.span))));
    let extends = fields.get("extends").map(|keys| keys.texts("extends")).transpose()?;
    about.extends.extend(extends.iter().flatten().map(|(key, span)| Extends::written(key, *span)));
    Ok(())
}

impl DictionaryFile<'_> {
    fn reading(&self) -> Reading {
        Reading {
            format: self.format,
            key: self.key.clone(),
            locale: self.locale.clone(),
            description: self.fields.get("description").and_then(Value::as_str).map(str::to_owned),
            fill: self.fill.clone(),
        }
    }

    fn item(&self) -> Option<f64> {
        self.fields.get("item")?.as_scalar()?.parse().ok()
    }

    /// The names that it answers to among alternatives.
    fn variants(&self) -> Vec<String> {
        let Some(variant) = self.fields.get("variant") else { return vec!["default".to_owned()] };
        let name = |value: &Value| {
            let parts: Vec<_> = [value]
                .into_iter()
                .chain(value.entries().iter().map(|entry| &entry.value))
                .filter_map(Value::as_scalar)
                .collect();
            parts.join("-")
        };
        if variant.items().is_empty() { vec![name(variant)] } else { variant.items().iter().map(name).collect() }
    }
}

pub fn load_all(builder: &mut Builder<'_>, files: &[&File], root: &mut Node) -> Vec<Option<Reading>> {
    let defaults = if files.is_empty() { Defaults::default() } else { config::read_defaults(builder.session) };
    let (mut all, mut readings) = (Vec::new(), Vec::new());
    for file in files {
        let result = read(builder, file, &defaults);
        let dictionary = builder.session.accept(result).flatten();
        readings.push(dictionary.as_ref().map(DictionaryFile::reading));
        all.extend(dictionary);
    }
    let mut undecided = all.iter().filter(|it| it.fields.get("contentAutoTransformation").is_none());
    let advice = defaults.withheld.and_then(|auto| undecided.find_map(|it| settings::advise_auto(it.content, auto)));
    builder.session.diagnostics.extend(advice);
    if settings::flag(&builder.session.options, elements::OPTION).is_none() {
        builder.session.diagnostics.extend(all.iter().find_map(|it| elements::advise(it.content)));
    }
    sort::by(&mut all, |a, b| a.key.cmp(&b.key).then(a.rank.partial_cmp(&b.rank).unwrap_or(std::cmp::Ordering::Equal)));
    for same_key in all.chunk_by(|a, b| a.key == b.key) {
        let mut items: Vec<_> = same_key.iter().filter_map(DictionaryFile::item).collect();
        sort::by(&mut items, f64::total_cmp);
        items.dedup();
        let has_variants = same_key.iter().any(|dictionary| dictionary.variants() != same_key[0].variants());
        for dictionary in same_key {
            load(builder, dictionary, &items, has_variants, root);
        }
    }
    readings
}

/// Files with one key merge, unless they are the items of a list or alternatives to each other.
fn load(
    builder: &mut Builder<'_>,
    dictionary: &DictionaryFile<'_>,
    items: &[f64],
    has_variants: bool,
    root: &mut Node,
) {
    let (evidence, kind) = (Evidence::default(), FileKind::Dictionary(Intlayer.name()));
    let setting =
        Setting { options: &builder.session.options, kind: &kind, namespace: &dictionary.key, evidence: &|| &evidence };
    let has_elements = settings::flag(&builder.session.options, elements::OPTION) == Some(true);
    let scope = Scope {
        auto: dictionary.auto,
        as_node: has_elements.then_some(elements::as_node),
        ..builder.scope(dictionary.format, dictionary.format.dialect(&setting))
    };
    builder.addresses.mark(dictionary.content, Waypoint::Content);
    let Some(scope) = dictionary.locale.as_ref().map_or(Some(scope.clone()), |tag| builder.in_locale(&scope, tag))
    else {
        return;
    };
    let span = dictionary.key_span;
    let mut node = root.descend(&dictionary.key, span, scope.standing());
    // A translation's own title must not become the dictionary's.
    let about = node.about.get_or_insert_default();
    if scope.is_source {
        builder.session.accept(describe(about, &dictionary.fields));
    }
    if let Some(index) = items.iter().position(|item| Some(*item) == dictionary.item()).filter(|_| items.len() > 1) {
        node.add_length(Length { locale: None, is_source: true, items: items.len(), span }, ListMerge::Whole);
        node.item(items.len() - 1, span);
        node = node.item(index, span);
    }
    if !has_variants {
        return builder.value(dictionary.content, &scope, node);
    }
    for name in dictionary.variants() {
        let variant = node.child(&name, span, scope.standing());
        if name != "default" {
            variant.about.get_or_insert_default().extends =
                vec![Extends { key: format!("{}.default", dictionary.key), span, is_optional: true }];
        }
        builder.value(dictionary.content, &scope, variant);
    }
}
