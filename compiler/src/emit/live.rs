//! What a project needs whose messages can be replaced while it runs.

use super::{Emitter, literal, put};
use crate::base::{Code, Diagnostic};
use crate::binary::{encode, is_in_packs};
use crate::locale::DEFAULT;
use crate::model::Session;

pub fn check_reload_feature(session: &mut Session) {
    if session.options.reload && !cfg!(feature = "reload") {
        let problem =
            Diagnostic::error(Code::MissingFeature, "the option `reload` needs the `reload` feature of `dictum`");
        session.report(problem.fix("add `features = [\"reload\"]` to the dependency"));
    }
}

impl Emitter<'_> {
    /// Where the project's replacements come from. Hot reload alone has none in a release build.
    pub(super) fn overrides(&self) -> &'static str {
        match (self.session.options.import_mode, self.session.options.reload) {
            (Some(_), _) => "::core::option::Option::Some(&STORE)",
            (None, true) => {
                "if ::core::cfg!(debug_assertions) { ::core::option::Option::Some(&STORE) } else { ::core::option::Option::None }"
            }
            (None, false) => "::core::option::Option::None",
        }
    }

    /// The store and `packs`, and gives what `dictionaries` exports of them. `input` is that of the macro.
    pub(super) fn store(&mut self, input: &str) -> &'static str {
        if !self.session.options.is_live() {
            return "";
        }
        let (catalog, locales) = (self.catalog, &self.catalog.locales);
        let parent = |id: &usize| {
            locales.parents(*id).iter().skip(1).find_map(|parent| locales.slot(*parent)).filter(|_| *id != DEFAULT)
        };
        let parents: Vec<_> = locales.slots.iter().map(|id| parent(id).unwrap_or(locales.default_slot())).collect();
        let inherits: Vec<_> =
            catalog.dictionaries.iter().map(|dictionary| is_in_packs(self.session, dictionary)).collect();
        let mut dictionaries = String::new();
        for (dictionary, members) in catalog.dictionaries.iter().zip(catalog.by_dictionary()) {
            let keys: Vec<_> = members.iter().map(|id| catalog.pack_key(&catalog.messages[*id])).collect();
            let keys = encode::texts(keys.iter().map(String::as_str));
            let messages: String = members.iter().map(|id| format!("M{id},")).collect();
            put!(
                dictionaries,
                "rt::Embedded {{ key: {}, keys: {}, messages: &[{messages}] }},",
                literal(&dictionary.key),
                literal(&keys)
            );
        }
        let start = match self.session.options.reload {
            true => format!(
                "if ::core::cfg!(debug_assertions) {{
                    ::core::option::Option::Some(|| rt::watch(packs(), ::core::env!(\"CARGO_MANIFEST_DIR\"), {}, {}))
                }} else {{ ::core::option::Option::None }}",
                literal(input),
                self.session.sources.fingerprint(),
            ),
            false => "::core::option::Option::None".to_owned(),
        };
        put!(
            self.code,
            "static STORE: rt::Store = rt::Store::new(&{parents:?}, &{inherits:?}, {start});
            #[doc = \"Installs packs for this content, and tells of changes to it.\"] #[must_use]
            pub fn packs() -> rt::Packs {{ rt::Packs::__new(&STORE, CONTEXTS[0].environment, const {{ &[{dictionaries}] }}, {}) }}",
            locales.default_slot(),
        );
        "#[doc(inline)] pub use __root::packs;"
    }
}
