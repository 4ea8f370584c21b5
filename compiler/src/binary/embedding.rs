//! Which locales go into the binary.

use crate::base::{Code, Diagnostic, suggest};
use crate::locale::{Tag, cldr};
use crate::model::{Catalog, Dictionary, ImportMode, Session};

pub const VARIABLE: &str = "DICTUM_LOCALES";

/// For each slot, the slot whose text it shows.
pub struct Embedding {
    selected: Vec<usize>,
    default_only: Vec<usize>,
    /// By dictionary.
    in_packs: Vec<bool>,
}

impl Embedding {
    pub fn new(session: &mut Session, catalog: &Catalog) -> Self {
        session.variables.push(VARIABLE.to_owned());
        Self::with_setting(session, catalog, &std::env::var(VARIABLE).unwrap_or_default())
    }

    /// `setting` is the value of the variable.
    pub fn with_setting(session: &mut Session, catalog: &Catalog, setting: &str) -> Self {
        let locales = &catalog.locales;
        let mut selected = Vec::new();
        for name in setting.split([',', ' ']).filter(|name| !name.is_empty()) {
            let lineage = Tag::parse(name).map(|tag| cldr::chain(&tag)).unwrap_or_default();
            let before = selected.len();
            selected.extend(locales.slots.iter().filter(|id| lineage.contains(&locales[**id].lineage[0])));
            // The variable covers a whole build, where some content may well lack a locale that the rest has.
            if selected.len() == before && !Tag::parse(name).is_some_and(|tag| cldr::is_known(&tag)) {
                let fix = suggest(name, locales.slots.iter().map(|id| locales[*id].tag.as_str()));
                session.report(
                    Diagnostic::error(Code::InvalidLocale, format!("`{name}` in `{VARIABLE}` is not a locale"))
                        .fix(fix),
                );
            }
        }
        let slots = locales.slots.len();
        Self {
            selected: if setting.trim().is_empty() { (0..slots).collect() } else { locales.serving(&selected) },
            default_only: vec![locales.default_slot(); slots],
            in_packs: catalog.dictionaries.iter().map(|dictionary| is_in_packs(session, dictionary)).collect(),
        }
    }

    pub fn serving(&self, dictionary: usize) -> &[usize] {
        if self.in_packs[dictionary] { &self.default_only } else { &self.selected }
    }
}

/// A dictionary's own `importMode` counts only once the option is given.
pub fn is_in_packs(session: &Session, dictionary: &Dictionary) -> bool {
    session.options.import_mode.is_some_and(|mode| dictionary.about.import_mode.unwrap_or(mode) == ImportMode::Packs)
}
