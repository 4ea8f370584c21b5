//! i18next's suffixes, which make several keys one message: `friend_male_one`, `place_ordinal_two`, `item_plural`.

use std::collections::HashMap;

use dictum_runtime::__private::Category;

use crate::base::{Entry, limits};
use crate::format::builder::select;
use crate::format::{Builder, Scope};
use crate::locale::{DEFAULT, PluralKind};
use crate::message::{Key, Mode, Unmatched};
use crate::model::{Expr, Node, Standing, Target, segments};

/// Which suffixes the default locale gives a key. Translations are read by this alone.
#[derive(Clone, Debug, Default)]
struct Family {
    /// The contexts that have plural forms, where `None` is the key without one.
    plurals: Vec<Option<String>>,
    contexts: Vec<String>,
}

/// What the default locale leaves on a node for its translations.
#[derive(Clone, Default)]
struct Notes {
    family: Option<Family>,
    /// Whether any key written in this group has a family.
    has_families: bool,
}

fn family_of(node: &Node) -> Option<&Family> {
    node.memo.get::<Notes>()?.family.as_ref()
}

fn has_families(node: &Node) -> bool {
    node.memo.get::<Notes>().is_some_and(|notes| notes.has_families)
}

#[derive(Clone, Copy, PartialEq)]
enum Suffix {
    Bare,
    Category(Category),
    /// Version 3's `_plural`.
    Plural,
    /// Version 3's `_0`, `_1` and so on.
    Numbered(usize),
}

/// One way to read a key.
#[derive(Clone)]
struct Split {
    base: String,
    context: Option<String>,
    form: Suffix,
}

pub struct Families<'v> {
    contexts: Vec<String>,
    members: Vec<Vec<(Split, &'v Entry)>>,
    by_base: HashMap<String, usize>,
}

/// A number for each of version 3's forms, for the languages where they are not in CLDR's order.
const NUMBERED_FORMS: [(&str, &[u64]); 3] = [("sl", &[5, 1, 2, 3]), ("lv", &[1, 2, 0]), ("cy", &[1, 2, 4, 8])];

fn lookup<'a>(node: &'a Node, key: &str) -> Option<&'a Node> {
    segments(key).try_fold(node, Node::get)
}

impl<'v> Families<'v> {
    /// Splits a context off a key without a plural suffix. Ordinal forms belong to a key of their own.
    fn reading(&self, stem: &str, form: Suffix) -> Split {
        let (stem, ordinal) = stem
            .strip_suffix("_ordinal")
            .filter(|_| form != Suffix::Bare)
            .map_or((stem, ""), |stem| (stem, "_ordinal"));
        let split = self
            .contexts
            .iter()
            .find_map(|context| Some((stem.strip_suffix(context)?.strip_suffix('_')?, context.clone())));
        let (base, context) =
            split.filter(|(base, _)| !base.is_empty()).map_or((stem, None), |(base, context)| (base, Some(context)));
        Split { base: format!("{base}{ordinal}"), context, form }
    }

    fn plural_reading(&self, key: &str) -> Option<Split> {
        let (stem, suffix) = key.rsplit_once('_').filter(|(stem, _)| !stem.is_empty())?;
        let form = match (Key::category(suffix), suffix.as_bytes()) {
            (Some(Key::Category(category)), _) => Suffix::Category(category),
            (Some(_), _) => Suffix::Category(Category::Other),
            (None, b"plural") => Suffix::Plural,
            (None, [digit @ b'0'..=b'5']) => Suffix::Numbered(usize::from(digit - b'0')),
            _ => return None,
        };
        Some(self.reading(stem, form))
    }

    /// Takes an entry, if it is one of a family.
    pub fn claim(&mut self, entry: &'v Entry, node: &Node) -> bool {
        if entry.value.as_str().is_none() || !has_families(node) {
            return false;
        }
        let family = |reading: &Split| lookup(node, &reading.base).and_then(family_of);
        let plural = self
            .plural_reading(&entry.key)
            .filter(|it| family(it).is_some_and(|family| family.plurals.contains(&it.context)));
        let bare = || {
            let reading = self.reading(&entry.key, Suffix::Bare);
            family(&reading)
                .is_some_and(|family| reading.context.as_ref().is_none_or(|context| family.contexts.contains(context)))
                .then_some(reading)
        };
        let Some(reading) = plural.or_else(bare) else { return false };
        let index = *self.by_base.entry(reading.base.clone()).or_insert(self.members.len());
        self.members.resize_with(self.members.len().max(index + 1), Vec::new);
        self.members[index].push((reading, entry));
        true
    }
}

impl Builder<'_> {
    /// Starts on a group. In the default locale, this marks the keys that have suffixes.
    pub(super) fn families<'v>(&mut self, entries: &'v [Entry], scope: &Scope, node: &mut Node) -> Families<'v> {
        let given = self.session.options.format_option("contexts").and_then(|value| value.texts("contexts").ok());
        let contexts = given.map_or_else(
            || vec!["male".to_owned(), "female".to_owned()],
            |given| given.into_iter().map(|(context, _)| context).collect(),
        );
        let families = Families { contexts, members: Vec::new(), by_base: HashMap::new() };
        let texts = || {
            entries
                .iter()
                .filter(|entry| entry.key.contains('_') && entry.key.len() < 4096)
                .filter_map(|entry| Some((entry, entry.value.as_str()?)))
        };
        if !scope.is_source && node.is_group {
            return families;
        }
        let has_key =
            |stem: &str, suffix: &str| entries.iter().any(|entry| entry.key.strip_prefix(stem) == Some(suffix));
        for (entry, text) in texts().filter(|(entry, _)| entry.key.matches('.').count() < limits::DEPTH) {
            // A lone `reason_other` is a choice in a list, unless it shows a count.
            let is_plural = |stem: &str| {
                text.contains("count")
                    || ["", "_zero", "_one", "_two", "_few", "_many"].iter().any(|suffix| has_key(stem, suffix))
            };
            let plural = entry
                .key
                .strip_suffix("_other")
                .or(entry.key.strip_suffix("_plural"))
                .filter(|stem| is_plural(stem))
                .and(families.plural_reading(&entry.key));
            let reading = plural.unwrap_or_else(|| families.reading(&entry.key, Suffix::Bare));
            if reading.form != Suffix::Bare || reading.context.is_some() {
                node.memo.update(|notes: &mut Notes| notes.has_families = true);
                node.descend(&reading.base, entry.span, scope.standing()).memo.update(|notes: &mut Notes| {
                    let family = notes.family.get_or_insert_default();
                    family.plurals.extend((reading.form != Suffix::Bare).then(|| reading.context.clone()));
                    family.contexts.extend(reading.context.filter(|context| !family.contexts.contains(context)));
                });
            }
        }
        families
    }

    pub(super) fn join_families(&mut self, families: Families<'_>, scope: &Scope, node: &mut Node) {
        for members in families.members {
            let (base, span) = (members[0].0.base.as_str(), members[0].1.value.span);
            let target = node.descend(base, members[0].1.span, scope.standing());
            let family = family_of(target).cloned().unwrap_or_default();
            let mode = if base.ends_with("_ordinal") { Mode::Ordinal } else { Mode::Cardinal };
            let mut cases = Vec::new();
            for context in family.contexts.iter().cloned().map(Some).chain([None]) {
                let forms = members.iter().filter(|(reading, _)| reading.context == context);
                let forms = forms.map(|(reading, entry)| (reading.form, self.detached(&entry.value, scope)));
                let mut forms: Vec<_> = forms.filter(|(_, form)| !form.variants.is_empty()).collect();
                let case = match forms.as_slice() {
                    [] => continue,
                    [(Suffix::Bare, _)] if !family.plurals.contains(&context) || !scope.is_source => forms.remove(0).1,
                    _ => select("count", mode, Unmatched::Nothing, span, self.plural_cases(forms, mode, scope)),
                };
                cases.push((context.map_or(Key::Any, Key::Word), case));
            }
            match cases.as_slice() {
                [(Key::Any, _)] => target.merge(cases.remove(0).1),
                _ => target.merge(select("context", Mode::Context, Unmatched::LastCase, span, cases)),
            }
        }
        self.alias_ordinals(scope, node);
    }

    fn plural_cases(&self, forms: Vec<(Suffix, Node)>, mode: Mode, scope: &Scope) -> Vec<(Key, Node)> {
        let locale = &self.locales[scope.locale.unwrap_or(DEFAULT)];
        let mut numbered: Vec<_> = match NUMBERED_FORMS.iter().find(|(language, _)| *language == locale.tag.language())
        {
            Some((_, counts)) => counts.iter().map(|count| locale.rules().cardinal.category_of(*count)).collect(),
            None => locale
                .rules()
                .cardinal
                .categories()
                .filter(|it| locale.everyday_counts(PluralKind::Cardinal).iter().any(|(_, seen)| seen == it))
                .collect(),
        };
        numbered.dedup();
        let has = |wanted: Suffix| forms.iter().any(|(form, _)| *form == wanted);
        let mut cases: Vec<(Key, Node)> = Vec::new();
        for (form, text) in &forms {
            let keys = match *form {
                Suffix::Bare
                    if has(Suffix::Plural) && !has(Suffix::Category(Category::One)) && !has(Suffix::Numbered(0)) =>
                {
                    vec![Key::Category(Category::One)]
                }
                Suffix::Bare => continue,
                Suffix::Category(Category::Zero) if mode == Mode::Cardinal => {
                    vec![Key::exact(0), Key::Category(Category::Zero)]
                }
                Suffix::Category(category) => vec![Key::of(category)],
                Suffix::Plural => vec![Key::Any],
                // The last form also serves fractions.
                Suffix::Numbered(index) => {
                    let is_last = index + 1 == numbered.len() && !numbered.contains(&Category::Other);
                    numbered
                        .get(index)
                        .map(|category| Key::of(*category))
                        .into_iter()
                        .chain(is_last.then_some(Key::Any))
                        .collect()
                }
            };
            for key in keys {
                if !cases.iter().any(|(known, _)| *known == key) {
                    cases.push((key, text.clone()));
                }
            }
        }
        // i18next tries the key itself before another language.
        if !cases.iter().any(|(key, _)| *key == Key::Any) {
            cases.extend(forms.into_iter().find(|(form, _)| *form == Suffix::Bare).map(|(_, text)| (Key::Any, text)));
        }
        cases
    }

    /// `place_ordinal` also answers to `place`, unless that is a message of its own.
    fn alias_ordinals(&mut self, scope: &Scope, node: &mut Node) {
        if !scope.is_source || !has_families(node) {
            return;
        }
        let ordinals =
            node.children.iter().filter(|child| family_of(child).is_some() && child.key.ends_with("_ordinal"));
        for (key, span) in ordinals.map(|child| (child.key.clone(), child.span)).collect::<Vec<_>>() {
            let alias = node.child(&key[..key.len() - "_ordinal".len()], span, Standing::Source);
            if alias.source().is_none() {
                self.add(Expr::Reference(Target::Sibling(key), span), &Scope { locale: None, ..scope.clone() }, alias);
            }
        }
    }
}
