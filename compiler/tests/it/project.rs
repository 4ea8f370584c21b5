//! A project in a temporary folder, compiled as the macro would compile it.

use dictum_compiler::base::{Colour, FileSystem, report};
use dictum_compiler::binary::Encoder;
use dictum_compiler::load::{self, manifest};
use dictum_compiler::model::{Catalog, Session};
use dictum_compiler::resolve;
use dictum_runtime::__private::{Input, Rendering};
use dictum_runtime::{Html, Message, NoTags};

pub struct Project {
    pub session: Session,
    pub catalog: Catalog,
    folder: tempfile::TempDir,
}

impl Project {
    /// `input` is that of the macro, and the files lie under `content`.
    pub fn new(input: &str, files: &[(&str, impl AsRef<[u8]>)]) -> Self {
        let folder = tempfile::tempdir().unwrap();
        let package = folder.path().join("package");
        std::fs::create_dir_all(package.join("content")).unwrap();
        for (name, bytes) in files {
            let path = package.join("content").join(name);
            std::fs::create_dir_all(path.parent().unwrap()).unwrap();
            std::fs::write(path, bytes).unwrap();
        }
        Self::open(input, folder)
    }

    /// For a folder that holds `package/content`.
    pub fn open(input: &str, folder: tempfile::TempDir) -> Self {
        let mut session = manifest::open(FileSystem::default(), &folder.path().join("package"));
        let input = if input.starts_with('"') { input.to_owned() } else { format!("\"content/**\", {input}") };
        load::include_options(&mut session, input.parse().unwrap());
        let catalog = resolve::compile(&mut session).catalog;
        session.finish();
        Self { session, catalog, folder }
    }

    /// One message called `it`, in each of some locales.
    pub fn message(options: &str, texts: &[(&str, &str)]) -> Self {
        let files: Vec<_> = texts
            .iter()
            .map(|(locale, text)| (format!("{locale}.json"), serde_json::json!({ "it": text }).to_string()))
            .collect();
        Self::new(options, &files.iter().map(|(name, text)| (name.as_str(), text)).collect::<Vec<_>>())
    }

    pub fn report(&self) -> String {
        let rendered = self
            .session
            .diagnostics
            .iter()
            .map(|diagnostic| report::render(diagnostic, &self.session.sources, Colour::None) + "\n");
        rendered.collect::<String>().replace(&*self.folder.path().to_string_lossy(), "")
    }

    pub fn keys(&self) -> Vec<&str> {
        self.catalog
            .messages
            .iter()
            .filter(|message| message.is_content())
            .map(|message| message.key.as_str())
            .collect()
    }

    fn render(
        &self,
        key: &str,
        locale: &str,
        arguments: &[(&str, &str)],
        read: fn(&Rendering<'_>) -> String,
    ) -> String {
        let (catalog, locales) = (&self.catalog, &self.catalog.locales);
        assert!(!self.session.has_errors(), "{}", self.report());
        let message = catalog
            .messages
            .iter()
            .find(|message| message.key == key && message.is_content())
            .unwrap_or_else(|| panic!("no `{key}` in {:?}", self.keys()));
        let slot = locales.slots.iter().position(|id| locales[*id].tag.as_str() == locale).unwrap();
        let signature = &catalog.classes[message.class].signature;
        let given = |name: &str| {
            arguments.iter().find(|(known, _)| *known == name).map_or(Input::Missing, |(_, value)| Input::Str(value))
        };
        let inputs: Vec<_> = signature.arguments.iter().map(|argument| given(&argument.name)).collect();
        let encoder = Encoder { catalog, isolate: self.session.options.isolate, for_pack: false };
        encoder.preview(signature, (message.renditions[slot].as_ref().unwrap(), slot), &inputs, &[], read)
    }

    pub fn text(&self, key: &str, locale: &str, arguments: &[(&str, &str)]) -> String {
        self.render(key, locale, arguments, |rendering| rendering.text())
    }

    pub fn html(&self, key: &str, locale: &str, arguments: &[(&str, &str)]) -> String {
        self.render(key, locale, arguments, |rendering| Html::new(Shown(rendering)).to_string())
    }
}

struct Shown<'c, 'a>(&'c Rendering<'a>);

impl std::fmt::Display for Shown<'_, '_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.0.display(f)
    }
}

impl Message for Shown<'_, '_> {
    type Tag = NoTags;

    fn __render<R>(&self, render: impl FnOnce(&Rendering<'_>) -> R) -> R {
        render(self.0)
    }
}
