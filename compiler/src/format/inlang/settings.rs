//! `project.inlang/settings.json`.

use crate::base::{Result, Value};
use crate::format::READER;
use crate::locale::Tag;
use crate::model::Session;
use crate::syntax::JSON;

pub struct Settings {
    /// The folder that the project lies in, which its paths start from. It is empty or ends in `/`.
    #[cfg_attr(not(feature = "write"), expect(dead_code))]
    folder: String,
    value: Value,
}

impl Settings {
    /// Those of the project nearest to the patterns' files. A project is a folder whose name ends in `.inlang`.
    pub fn find(session: &mut Session) -> Result<Option<Self>> {
        for folder in session.options.folders() {
            let names = session.fs.list(&session.package.join(&folder)).into_iter();
            let mut paths = names.filter(|it| it.ends_with(".inlang")).map(|it| format!("{folder}{it}/settings.json"));
            if let Some(path) = paths.find(|path| session.fs.is_file(&session.package.join(path))) {
                return Ok(Some(Self { folder, value: READER.file(session, &path, &JSON)?.value }));
            }
        }
        Ok(None)
    }

    pub fn base_locale(&self) -> Result<Option<Tag>> {
        let base = self.value.get("baseLocale").or(self.value.get("sourceLanguageTag"));
        base.map(|base| Tag::read(base.text("baseLocale")?, base.span)).transpose()
    }

    /// Where its catalogues are, unless another plugin than that of this format reads them.
    #[cfg(feature = "write")]
    pub fn catalogues(&self) -> Vec<String> {
        let Some(plugin) = self.value.get("plugin.inlang.messageFormat") else { return Vec::new() };
        let patterns = plugin.get("pathPattern").and_then(|patterns| patterns.texts("pathPattern").ok());
        let folder = |(pattern, _): (String, _)| {
            let fixed = pattern.trim_start_matches("./").split('{').next().unwrap_or_default();
            format!("{}{}", self.folder, &fixed[..fixed.rfind('/').map_or(0, |slash| slash + 1)])
        };
        patterns.into_iter().flatten().map(folder).collect()
    }
}
