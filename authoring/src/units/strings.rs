//! The source's strings, from the addresses that the loader recorded, with the paths that their translations have.

use std::cell::RefCell;
use std::collections::{BTreeMap, HashMap};

use dictum_compiler::base::Value;
use dictum_compiler::format::write::{Counterpart, Form, Original, general_form, side};
use dictum_compiler::format::{File, FileKind, node_header};
use dictum_compiler::locale::{Locale, PluralKind};
use dictum_compiler::model::{Address, Dialect, Expr, Hop, MessageId, Node, Text, Waypoint};
use dictum_compiler::syntax::write::Step;

use super::rows::Member;
use crate::{Call, Tag};

#[derive(Clone)]
pub struct SourceString<'a> {
    pub message: MessageId,
    pub text: &'a str,
    pub dialect: &'a Dialect,
    pub paths: Paths,
    /// For the text of a `file` node, its file. `paths` then lead to the path in the node.
    pub included: Option<&'a str>,
    /// What its id has after its message's key, if its format says.
    pub suffix: Option<String>,
    /// What `paths` lead to in the source's file, or else the message that this is a `member` of.
    pub value: &'a Value,
    /// The table or list that has `value`, unless that is a whole file.
    pub table: &'a Value,
    /// Whether it is one form of a plural, and `table` has the others.
    pub is_form: bool,
    pub member: Option<Member>,
}

impl SourceString<'_> {
    /// The plural that this is a form of, as one string.
    pub fn whole_plural(&self) -> Option<Self> {
        let text = general_form(self.table).filter(|_| self.is_form)?;
        let mut whole = Self { text, value: self.table, is_form: false, ..self.clone() };
        whole.paths.alone.pop();
        whole.paths.inline.pop();
        Some(whole)
    }
}

/// Where one locale's translation of a string belongs.
#[derive(Clone, Default)]
pub struct Paths {
    /// In a file that holds only that locale, from the file's content.
    pub alone: Vec<Step>,
    /// In the source's own file, from its root.
    inline: Vec<Step>,
    /// Whether the string is in a table of translations, and so can have a translation beside it.
    has_side: bool,
}

impl Paths {
    pub fn inline(&self) -> Option<&[Step]> {
        self.has_side.then_some(&self.inline)
    }

    /// In a file of the source's shape, which has a table of translations even where the source has none.
    pub fn mirrored(&self, locale: &Tag) -> Vec<Step> {
        self.inline.iter().cloned().chain(side(locale).into_iter().filter(|_| !self.has_side)).collect()
    }

    /// Goes one step down from `parent`, and gives the value there.
    fn follow<'a>(&mut self, parent: &'a Value, hop: Hop, locale: &Tag) -> &'a Value {
        let Some(entry) = parent.entries().get(hop.index) else {
            self.push(Step::Item { index: hop.index, length: parent.items().len() });
            return &parent.items()[hop.index];
        };
        match hop.waypoint {
            Waypoint::Ordinary => self.push(key_in(parent, entry.key.clone())),
            Waypoint::Content => self.inline.push(Step::key(&entry.key)),
            Waypoint::LocaleTable => self.inline.push(key_in(parent, entry.key.clone())),
            Waypoint::Side => {
                let own = parent.entries().iter().find(|side| Tag::parse(&side.key).as_ref() == Some(locale));
                self.inline.push(Step::key(own.map_or(locale.as_str(), |side| &side.key)));
                self.has_side = true;
            }
        }
        &entry.value
    }

    pub fn push(&mut self, step: Step) {
        self.alone.push(step.clone());
        self.inline.push(step);
    }
}

/// A step to a key, with the fields that make its table the same kind of node as `table`, if that is one.
fn key_in(table: &Value, key: String) -> Step {
    let header: Vec<_> = node_header(table).map(|entry| (entry.key.clone(), entry.value.to_json())).collect();
    if header.is_empty() { Step::Key(key) } else { Step::Payload { key, header } }
}

struct Use<'a> {
    message: MessageId,
    text: &'a Text,
    /// Set if the string is one form of a plural.
    plural: Option<PluralKind>,
}

/// The strings of each file, in written order, with the plural forms that `locale` needs in place of the source's.
pub fn by_file<'a>(Call { compiled, session, .. }: &'a Call, locale: &Locale) -> Vec<Vec<SourceString<'a>>> {
    let mut uses = BTreeMap::new();
    for (id, message) in compiled.catalog.messages.iter().enumerate().filter(|(_, message)| message.role.is_written()) {
        let Some(source) = compiled.tree.find(&message.key).and_then(Node::source) else { continue };
        // Content for every locale has nothing to translate, but a dictionary that is a page can have a page for each.
        let is_page = |file: &File| file.file_type.is_page() && matches!(file.kind, FileKind::Dictionary(_));
        let in_page = || matches!(&source.expr, Expr::Text(Text { address: Some(at), .. }) if is_page(&compiled.files[compiled.addresses.route(*at).0]));
        if source.locale.is_some() || in_page() {
            collect(&source.expr, id, None, &mut uses);
        }
    }
    let mut strings: Vec<Vec<_>> = compiled.files.iter().map(|_| Vec::new()).collect();
    let (mut tables, roots) = (HashMap::new(), RefCell::new(HashMap::new()));
    let entry_in = |file: &'a File, key: &str| {
        let by_key =
            || file.value.entries().iter().map(|entry| (entry.key.as_str(), &entry.value)).collect::<HashMap<_, _>>();
        roots.borrow_mut().entry(std::ptr::from_ref(file)).or_insert_with(by_key).get(key).copied()
    };
    for (address, Use { message, text, plural }) in uses {
        let (index, hops) = compiled.addresses.route(address);
        let (file, mut paths) = (&compiled.files[index], Paths::default());
        let below = |value: &'a Value, hop: &Hop| {
            value.entries().get(hop.index).map_or_else(|| &value.items()[hop.index], |entry| &entry.value)
        };
        let value = hops.iter().fold(&file.value, below);
        let written = &session.sources.get(value.span.source).text;
        if plural.is_none() && file.reading.as_ref().is_some_and(|it| !it.format.is_translatable(value, written)) {
            continue;
        }
        let table = hops[..hops.len().saturating_sub(1)].iter().fold(&file.value, below);
        let included = (value.as_scalar().is_some() && value.span != text.span)
            .then(|| session.sources.get(text.span.source).name.as_str());
        let string = |written, paths| SourceString {
            message,
            text: written,
            dialect: &text.dialect,
            paths,
            included,
            suffix: None,
            value,
            table,
            is_form: false,
            member: None,
        };
        let strings = &mut strings[index];
        let Some((last, above)) = hops.split_last() else {
            strings.push(string(&text.text, paths));
            continue;
        };
        let parent = above.iter().fold(&file.value, |value, hop| paths.follow(value, *hop, &locale.tag));
        match (plural, parent.entries().get(last.index), &file.reading) {
            (_, Some(entry), Some(reading))
                if let Some(all) = reading.format.counterparts(&Original {
                    files: &compiled.files,
                    file,
                    entry,
                    table: parent,
                    locale,
                    entry_in: &entry_in,
                }) =>
            {
                strings.extend(all.into_iter().map(|Counterpart { path, source, suffix }| SourceString {
                    suffix: Some(suffix),
                    ..string(source, Paths { alone: path, ..Paths::default() })
                }));
            }
            (Some(kind), Some(entry), Some(reading)) if last.waypoint == Waypoint::Ordinary => {
                let by_key =
                    || parent.entries().iter().map(|entry| (entry.key.as_str(), entry)).collect::<BTreeMap<_, _>>();
                let siblings = &*tables.entry(std::ptr::from_ref(parent)).or_insert_with(by_key);
                for (key, model) in reading.format.plural_keys(&Form { entry, siblings, kind, locale }) {
                    let mut paths = paths.clone();
                    paths.push(key_in(parent, key));
                    strings.push(SourceString {
                        is_form: true,
                        ..string(model.value.as_str().unwrap_or(&text.text), paths)
                    });
                }
            }
            _ => {
                paths.follow(parent, *last, &locale.tag);
                strings.push(string(&text.text, paths));
            }
        }
    }
    strings
}

/// A string that several messages have, through inheritance, belongs to the first.
fn collect<'a>(expr: &'a Expr, message: MessageId, plural: Option<PluralKind>, uses: &mut BTreeMap<Address, Use<'a>>) {
    match expr {
        Expr::Select(select) => {
            select.cases.iter().for_each(|(_, case)| collect(case, message, select.mode.plural_kind(), uses))
        }
        // It stands as its last string, until it is known which strings the translation has.
        Expr::Match(own) => {
            let whole = own.address.zip(expr.texts().pop());
            uses.extend(whole.map(|(address, text)| (address, Use { message, text, plural: None })));
        }
        Expr::Composite(items, _) => items.iter().for_each(|item| collect(item, message, None, uses)),
        Expr::Document(_, inner) => collect(inner, message, None, uses),
        Expr::Text(text @ Text { address: Some(address), .. }) => {
            _ = uses.entry(*address).or_insert(Use { message, text, plural })
        }
        _ => {}
    }
}
