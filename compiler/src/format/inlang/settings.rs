//! `project.inlang/settings.json`.

use crate::base::{Code, Diagnostic, Result, Value};
use crate::format::READER;
use crate::locale::Tag;
use crate::model::Session;
use crate::syntax::JSON;

pub struct Settings {
    /// The folder that the project lies in, which its paths start from. It is empty or ends in `/`.
    folder: String,
    pub path: String,
    value: Value,
}

impl Settings {
    /// Those of the project nearest to the patterns' files. A project is a folder whose name ends in `.inlang`.
    pub fn find(session: &mut Session) -> Result<Option<Self>> {
        for folder in session.options.folders() {
            let names = session.fs.list(&session.package.join(&folder)).into_iter();
            let mut paths = names.filter(|it| it.ends_with(".inlang")).map(|it| format!("{folder}{it}/settings.json"));
            if let Some(path) = paths.find(|path| session.fs.is_file(&session.package.join(path))) {
                return Ok(Some(Self { folder, value: READER.file(session, &path, &JSON)?.value, path }));
            }
        }
        Ok(None)
    }

    pub fn base_locale(&self) -> Result<Option<Tag>> {
        let base = self.value.get("baseLocale").or(self.value.get("sourceLanguageTag"));
        base.map(|base| Tag::read(base.text("baseLocale")?, base.span)).transpose()
    }

    /// `None` if another plugin than that of this format reads its catalogues.
    fn patterns(&self) -> Option<&Value> {
        self.value.get("plugin.inlang.messageFormat")?.get("pathPattern")
    }

    /// The advice that several patterns do not make one catalogue, as they do in inlang.
    pub fn unmerged(&self) -> Option<Diagnostic> {
        let second = self.patterns()?.items().get(1)?;
        let problem =
            "inlang merges the files of `pathPattern` and lets the last win, but here each keeps its own keys";
        let fix = "merge each locale's files into one, if their keys overlap or belong side by side";
        Some(Diagnostic::advice(Code::IgnoredOption, problem).at(second.span).fix(fix))
    }

    /// The folders of its catalogues.
    pub fn catalogues(&self) -> Vec<String> {
        let patterns = self.patterns().and_then(|patterns| patterns.texts("pathPattern").ok());
        let folder = |(pattern, _): (String, _)| {
            let fixed = pattern.trim_start_matches("./").split('{').next().unwrap_or_default();
            format!("{}{}", self.folder, &fixed[..fixed.rfind('/').map_or(0, |slash| slash + 1)])
        };
        patterns.into_iter().flatten().map(folder).collect()
    }
}
