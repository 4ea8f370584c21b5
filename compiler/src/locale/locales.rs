//! The locales of a project, and the order in which they fall back.

use std::collections::HashMap;
use std::sync::{LazyLock, OnceLock};

use dictum_runtime::__private::Category;

use super::cldr::{self, NumberSymbols, PluralRules};
use super::{PluralKind, SourceLocale, Tag};
use crate::base::{Code, Diagnostic, names, sort};

/// A locale that content or options mention. It need not be a variant of the enum.
pub type LocaleId = usize;

/// The default locale is always the first to be mentioned.
pub const DEFAULT: LocaleId = 0;

/// A line for each locale that differs from its parent, with a tab and then words for what has changed there since
/// CLDR 48. `dictum-conformance --survey` writes it, and describes the words.
const CHANGES: &str = include_str!("changes.txt");

pub struct Locale {
    pub tag: Tag,
    /// The locale and its parents, with scripts spelled out.
    pub lineage: Vec<String>,
    rules: OnceLock<PluralRules>,
    /// By [`PluralKind`].
    everyday: [OnceLock<Vec<(u64, Category)>>; 2],
    symbols: OnceLock<NumberSymbols>,
    /// Its words in [`CHANGES`], which are sorted.
    changes: OnceLock<Vec<&'static str>>,
}

impl Locale {
    pub fn new(tag: &Tag) -> Self {
        Self {
            tag: tag.clone(),
            lineage: cldr::chain(tag),
            rules: OnceLock::new(),
            everyday: Default::default(),
            symbols: OnceLock::new(),
            changes: OnceLock::new(),
        }
    }

    pub fn rules(&self) -> &PluralRules {
        self.rules.get_or_init(|| PluralRules::of(&self.tag))
    }

    pub fn symbols(&self) -> &NumberSymbols {
        self.symbols.get_or_init(|| NumberSymbols::of(&self.tag, &self.lineage))
    }

    /// Whether what a word of `changes.txt` stands for shows otherwise here than in libraries on CLDR 48.
    pub fn has_changed(&self, word: &str) -> bool {
        static LINES: LazyLock<HashMap<&str, &str>> =
            LazyLock::new(|| CHANGES.lines().filter_map(|line| line.split_once('\t')).collect());
        let line = |name: &String| LINES.get(name.as_str()).copied();
        let words = || self.lineage.iter().find_map(line).unwrap_or_default().split_whitespace().collect();
        self.changes.get_or_init(words).binary_search(&word).is_ok()
    }

    /// The first few whole numbers of each category that everyday counts reach. French `many`, for millions, is not
    /// among them, so that its absence draws no warning.
    pub fn everyday_counts(&self, kind: PluralKind) -> &[(u64, Category)] {
        const SAMPLES: usize = 8;
        self.everyday[kind as usize].get_or_init(|| {
            let mut seen = [0; 6];
            let all = (0..=120).map(|count| (count, self.rules().set(kind).category_of(count)));
            let early = |(_, category): &(u64, Category)| {
                seen[*category as usize] += 1;
                seen[*category as usize] <= SAMPLES
            };
            all.filter(early).collect()
        })
    }

    /// The categories that a translator writes: those of everyday counts, in CLDR's order, and then `other`.
    pub fn needed_categories(&self, kind: PluralKind) -> Vec<Category> {
        let is_needed = |category: &Category| {
            *category == Category::Other || self.everyday_counts(kind).iter().any(|(_, seen)| seen == category)
        };
        self.rules().set(kind).categories().filter(is_needed).collect()
    }

    /// A hash that is the same for every locale of one language and script.
    pub fn family(&self) -> u32 {
        names::hash(self.lineage.last().map_or("", String::as_str)) as u32
    }
}

pub struct Locales {
    pub source: SourceLocale,
    all: Vec<Locale>,
    /// The variants of the enum, in order. Messages have one slot for each.
    pub slots: Vec<LocaleId>,
    /// The locales that text can come from: those of the slots, then their other parents.
    pub languages: Vec<LocaleId>,
    /// For each locale, itself and those of its parents that the project has.
    parents: Vec<Vec<LocaleId>>,
    /// The locales whose parent, or lack of one, is not CLDR's.
    adopted: HashMap<LocaleId, Option<LocaleId>>,
    /// For each locale, its slot if it has one.
    slot_of: Vec<Option<usize>>,
}

impl Locales {
    pub fn new(default: &Tag) -> Self {
        let mut locales = Self {
            source: SourceLocale::new(default),
            all: Vec::new(),
            slots: Vec::new(),
            languages: Vec::new(),
            parents: Vec::new(),
            adopted: HashMap::new(),
            slot_of: Vec::new(),
        };
        locales.add(default);
        locales
    }

    pub fn find(&self, tag: &Tag) -> Option<LocaleId> {
        self.all.iter().position(|locale| locale.tag == *tag)
    }

    pub fn add(&mut self, tag: &Tag) -> LocaleId {
        self.find(tag).unwrap_or_else(|| {
            self.all.push(Locale::new(tag));
            self.all.len() - 1
        })
    }

    pub fn count(&self) -> usize {
        self.all.len()
    }

    pub fn is_source(&self, locale: LocaleId) -> bool {
        locale == DEFAULT || self.source.covers(&self.all[locale].lineage[0])
    }

    /// Fixes the variants: those listed, or else the default and then all others by tag.
    pub fn settle(&mut self, listed: Option<&[Tag]>) {
        self.slots = match listed {
            Some(tags) => tags.iter().map(|tag| self.add(tag)).collect(),
            None => {
                let mut all: Vec<_> = (0..self.all.len()).collect();
                sort::by_key(&mut all[1..], |id| &self.all[*id].tag);
                all
            }
        };
        self.parents = (0..self.all.len()).map(|id| self.find_parents(id)).collect();
        self.slot_of = (0..self.all.len()).map(|id| self.slots.iter().position(|slot| *slot == id)).collect();
        self.languages = self.slots.clone();
        for parent in self.slots.iter().flat_map(|id| &self.parents[*id]) {
            if !self.languages.contains(parent) {
                self.languages.push(*parent);
            }
        }
    }

    /// Overrules CLDR. It must be called before [`Self::settle`].
    pub fn set_parent(&mut self, id: LocaleId, parent: Option<LocaleId>) {
        self.adopted.insert(id, parent);
    }

    fn find_parents(&self, id: LocaleId) -> Vec<LocaleId> {
        if self.adopted.contains_key(&id) {
            let mut line = vec![id];
            while let Some(Some(parent)) = self.adopted.get(&line[line.len() - 1])
                && !line.contains(parent)
            {
                line.push(*parent);
            }
            return line;
        }
        let distance = |other: &Locale| self.all[id].lineage.iter().position(|name| *name == other.lineage[0]);
        let related = self.all.iter().enumerate().filter_map(|(other, locale)| {
            Some(Kinship {
                is_other: other != id,
                distance: distance(locale)?,
                lacks_script: locale.tag.script().is_none(),
                id: other,
            })
        });
        let mut related: Vec<_> = related.collect();
        sort::by(&mut related, Ord::cmp);
        related.into_iter().map(|kin| kin.id).collect()
    }

    /// The locale, then those of its parents that the project has.
    pub fn parents(&self, id: LocaleId) -> &[LocaleId] {
        &self.parents[id]
    }

    /// The slot of a locale, or else of its nearest parent.
    pub fn nearest_slot(&self, tag: &Tag) -> Option<usize> {
        let named = |name: &String| self.slots.iter().position(|id| self.all[*id].lineage[0] == *name);
        self.find(tag).and_then(|id| self.slot(id)).or_else(|| cldr::chain(tag).iter().find_map(named))
    }

    /// Where a reader's text comes from, in order. `None` is content that is written for every locale.
    pub fn fallback(&self, id: LocaleId) -> Vec<Option<LocaleId>> {
        self.fallback_to(DEFAULT, id)
    }

    /// The same, for a message that is written in `source`.
    pub fn fallback_to(&self, source: LocaleId, id: LocaleId) -> Vec<Option<LocaleId>> {
        let own = self.parents[id].iter().copied().map(Some);
        let default =
            self.parents[source].iter().filter(|parent| !self.parents[id].contains(parent)).copied().map(Some);
        own.chain([None]).chain(default).collect()
    }

    pub fn slot(&self, id: LocaleId) -> Option<usize> {
        self.slot_of[id]
    }

    pub fn language_index(&self, id: LocaleId) -> Option<usize> {
        self.slot_of[id].or_else(|| self.languages.iter().position(|language| *language == id))
    }

    pub fn default_slot(&self) -> usize {
        self.slot(DEFAULT).unwrap_or(0)
    }

    /// For each slot, the slot whose text it shows when only `selected` and their fallbacks are embedded.
    pub fn serving(&self, selected: &[LocaleId]) -> Vec<usize> {
        let kept = |id: &LocaleId| selected.iter().any(|chosen| self.parents[*chosen].contains(id));
        let nearest = |id: &LocaleId| self.parents[*id].iter().filter(|id| kept(id)).find_map(|id| self.slot(*id));
        self.slots.iter().map(|id| nearest(id).unwrap_or(self.default_slot())).collect()
    }
}

/// How near one locale is to another. The nearest sorts first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Kinship {
    is_other: bool,
    /// Steps up the lineage.
    distance: usize,
    lacks_script: bool,
    id: LocaleId,
}

impl std::ops::Index<LocaleId> for Locales {
    type Output = Locale;

    fn index(&self, id: LocaleId) -> &Locale {
        &self.all[id]
    }
}

pub fn too_many_locales() -> Diagnostic {
    Diagnostic::error(Code::Limit, "there are more than 1,000 locales, which is the limit")
        .fix("list those that you need in `locales`")
}
