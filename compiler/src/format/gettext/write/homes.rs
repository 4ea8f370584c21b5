//! Which file and which keywords a translation goes to.

use dictum_runtime::__private::evaluate_formula;

use crate::base::Value;
use crate::format::gettext::domains::{self, CATEGORY, Place};
use crate::format::gettext::header::PLURAL_FORMS;
use crate::format::gettext::parser::Keyword;
use crate::format::gettext::plural::Rule;
use crate::format::gettext::table::{self, Item};
use crate::format::gettext::{PO, cldr};
use crate::format::write::{Counterpart, Home, Original, Search};
use crate::format::{File, Naming, stem};
use crate::locale::{Locale, Tag};
use crate::syntax::write::Step;

/// The translations of the domain that `file` belongs to, those that lie nearest to it first.
fn fellows<'a>(files: &'a [File], file: &File) -> Vec<&'a File> {
    let domain = |file: &File| file.reading.as_ref().map(|reading| reading.key.clone());
    let is_fellow = |other: &&File| {
        other.file_type.name == PO.name && !domains::is_template(&other.path) && domain(other) == domain(file)
    };
    let mut fellows: Vec<_> = files.iter().filter(is_fellow).collect();
    let shared = |other: &File| other.path.split('/').zip(file.path.split('/')).take_while(|(a, b)| a == b).count();
    crate::base::sort::by_key(&mut fellows, |other| std::cmp::Reverse(shared(other)));
    fellows
}

fn is_of(file: &File, tag: &Tag) -> bool {
    file.reading.as_ref().is_some_and(|reading| reading.locale.as_ref() == Some(tag))
}

pub fn homes<'a>(&Search { files, file, tag, .. }: &Search<'a>) -> Vec<Home<'a>> {
    let fellows = fellows(files, file);
    let own: Vec<_> =
        fellows.iter().filter(|other| is_of(other, tag)).map(|other| Home::Existing(other, Vec::new())).collect();
    if !own.is_empty() {
        return own;
    }
    let naming =
        |model: &&File| Some(Naming::new(&model.path, &[Place::of(&model.path, Some(&model.value)).spelling?]));
    let naming = fellows.iter().find_map(naming).or_else(|| file.naming.clone()).unwrap_or_else(|| {
        let has_domains = file.reading.as_ref().is_some_and(|reading| !reading.key.is_empty());
        let rest = if has_domains { format!("/{CATEGORY}/{}.po", stem(&file.path)) } else { ".po".to_owned() };
        Naming { pieces: vec![domains::folder(&file.path).to_owned(), rest] }
    });
    vec![Home::New(Ok(naming.path(&super::text::posix_name(tag))), Vec::new())]
}

/// A `msgstr`, or as many forms as the locale's file has.
pub fn counterparts<'a>(
    &Original { files, file, entry, table, locale, entry_in }: &Original<'a, '_>,
) -> Vec<Counterpart<'a>> {
    let item = Item(table);
    let own = fellows(files, file).into_iter().find(|other| is_of(other, &locale.tag));
    // An entry that is there keeps its comments and its shape, even if the source's have changed.
    let written = own.and_then(|own| entry_in(own, &table::entry_key(&item.key())));
    let path = |keyword: Keyword| {
        let copied = table
            .entries()
            .iter()
            .filter(|it| written.is_none() && !it.key.starts_with("msgstr"))
            .map(|it| (it.key.clone(), it.value.to_json()));
        // A new file takes its project's name and the date of its strings from the source.
        let header = file.value.get(table::HEADER).map(|header| (table::HEADER.to_owned(), header.to_json()));
        vec![
            Step::Payload { key: table::entry_key(&item.key()), header: header.into_iter().collect() },
            Step::Payload { key: keyword.name(), header: copied.collect() },
        ]
    };
    let sources =
        if entry.key.starts_with("msgstr") { item.translations().into_iter().flatten().collect() } else { item.ids() };
    if !written.map_or(item, Item).is_plural() {
        let source = sources.first().and_then(|it| it.as_str()).unwrap_or_default();
        return vec![Counterpart { path: path(Keyword::Translation), source, suffix: String::new() }];
    }
    let Some(Rule::Formula { postfix, forms }) = rule(own.map(|own| &own.value), locale) else { return Vec::new() };
    let counterpart = |form: usize| {
        let is_singular = forms > 1 && evaluate_formula(&postfix, 1) == Some(form as u64);
        let source = if is_singular { sources.first() } else { sources.last() }.and_then(|it| it.as_str());
        Counterpart { path: path(Keyword::Form(form)), source: source.unwrap_or_default(), suffix: format!("[{form}]") }
    };
    (0..forms).map(counterpart).collect()
}

/// The file's own formula, or else the one that its header would be given.
fn rule(file: Option<&Value>, locale: &Locale) -> Option<Rule> {
    let own = file.and_then(|file| Rule::parse(table::header_field(file, PLURAL_FORMS)?.0)?.ok());
    own.or_else(|| Rule::parse(&cldr::plural_forms(locale))?.ok())
}
