//! A crate in a temporary folder.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

pub struct Project(tempfile::TempDir);

pub struct Output {
    pub out: String,
    pub err: String,
}

impl Project {
    /// Includes `content/**`, which `files` lie under.
    pub fn new(files: &[(&str, &str)]) -> Self {
        let project = Self::empty();
        project.write("src/lib.rs", "dictum::include_dictionaries!(\"content/**\");");
        files.iter().for_each(|(name, text)| project.write(&format!("content/{name}"), text));
        project
    }

    pub fn empty() -> Self {
        let project = Self(tempfile::tempdir().unwrap());
        project.write("Cargo.toml", "[package]\nname = \"app\"\n");
        project
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), bytes).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// Every file under a folder.
    pub fn snapshot(&self, folder: impl AsRef<Path>) -> BTreeMap<PathBuf, Vec<u8>> {
        let paths = fs::read_dir(self.0.path().join(folder)).unwrap().map(|entry| entry.unwrap().path());
        let files = |path: PathBuf| {
            if path.is_dir() { self.snapshot(path) } else { [(path.clone(), fs::read(path).unwrap())].into() }
        };
        paths.flat_map(files).collect()
    }

    pub fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_dictum"));
        command.args(arguments.split(' ')).current_dir(self.0.path()).env("NO_COLOR", "1");
        command
    }

    #[track_caller]
    pub fn exits(&self, code: i32, arguments: &str) -> Output {
        let output = self.command(arguments).output().unwrap();
        let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        assert_eq!(output.status.code(), Some(code), "dictum {arguments}\n{out}{err}");
        Output { out, err }
    }

    #[track_caller]
    pub fn run(&self, arguments: &str) -> String {
        self.exits(0, arguments).out.trim_end().to_owned()
    }
}

#[track_caller]
pub fn holds(text: &str, parts: &[&str]) {
    let squeezed = text.split(' ').filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ");
    parts.iter().for_each(|part| assert!(squeezed.contains(part), "no {part:?} in\n{text}"));
}
