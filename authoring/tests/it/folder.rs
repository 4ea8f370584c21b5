//! A crate in a temporary folder, whose call reads `content/**`.

use std::path::PathBuf;

use dictum_authoring::{Project, Snapshot, Tag, Unit};

pub struct Folder(tempfile::TempDir);

impl Folder {
    pub fn new(files: &[(&str, &str)]) -> Self {
        let folder = Self(tempfile::tempdir().unwrap());
        folder.write("../Cargo.toml", "[package]\nname = 'app'");
        folder.write("../main.rs", r#"dictum::include_dictionaries!("content/**");"#);
        files.iter().for_each(|(name, text)| folder.write(name, text));
        folder
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join("content").join(name)
    }

    pub fn write(&self, name: &str, text: &str) {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), text).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }

    pub fn project(&self) -> Project {
        Project::find(self.0.path()).unwrap()
    }

    pub fn compile(&self) -> Snapshot {
        self.project().compile().unwrap()
    }
}

pub fn units(snapshot: &Snapshot, locale: &str) -> Vec<Unit> {
    snapshot.units(&Tag::parse(locale).unwrap()).unwrap()
}
