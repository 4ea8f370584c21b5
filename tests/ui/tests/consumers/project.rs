//! A crate in a temporary folder that depends on Dictum, built by Cargo.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

pub struct Project {
    name: &'static str,
    folder: PathBuf,
}

impl Project {
    /// `dependency` goes inside the braces of the dependency on Dictum, and `rest` at the end of the manifest.
    pub fn new(name: &'static str, dependency: &str, rest: &str) -> Self {
        let project = Self { name, folder: Self::root().join(name) };
        let _ = fs::remove_dir_all(&project.folder);
        let dictum = Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(2).unwrap();
        let manifest = format!(
            "[workspace]\n[workspace.dependencies]\ndictum = {{ path = {dictum:?}, {dependency} }}\n\
             [package]\nname = {name:?}\nedition = \"2024\"\n[dependencies]\ndictum.workspace = true\n{rest}"
        );
        project
            .write("Cargo.toml", &manifest)
            .write("Cargo.lock", &fs::read_to_string(dictum.join("Cargo.lock")).unwrap());
        project
    }

    /// One that also has `dictum-build`. `dependency` and `features` go inside the braces of the dependencies on the two.
    pub fn with_builder(name: &'static str, dependency: &str, features: &str) -> Self {
        let builder = Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(2).unwrap().join("build");
        Self::new(
            name,
            dependency,
            &format!("[build-dependencies]\ndictum-build = {{ path = {builder:?}, {features} }}\n"),
        )
    }

    pub fn path(&self, path: &str) -> PathBuf {
        self.folder.join(path)
    }

    fn root() -> PathBuf {
        Path::new(env!("CARGO_TARGET_TMPDIR")).join("consumers")
    }

    pub fn write(&self, path: &str, text: &str) -> &Self {
        let path = self.folder.join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
        self
    }

    pub fn remove(&self, path: &str) {
        fs::remove_file(self.folder.join(path)).unwrap();
    }

    pub fn cargo(&self, arguments: &str) -> Command {
        self.loud_cargo(&format!("--quiet {arguments}"))
    }

    /// All projects share one target folder, so that Dictum is built once.
    pub fn loud_cargo(&self, arguments: &str) -> Command {
        let mut cargo = Command::new(env!("CARGO"));
        cargo.args(["--offline", "--color=never"]).args(arguments.split(' ')).current_dir(&self.folder);
        cargo.env("CARGO_TARGET_DIR", Self::root().join("target")).env_remove("DICTUM_LOCALES");
        cargo.env("CARGO_PROFILE_DEV_DEBUG", "false");
        cargo
    }

    pub fn run(&self) -> String {
        succeed(&mut self.cargo("run"))
    }

    pub fn binary(&self) -> PathBuf {
        Self::root().join("target/debug").join(self.name).with_extension(std::env::consts::EXE_EXTENSION)
    }

    pub fn binary_holds(&self, text: &str) -> bool {
        String::from_utf8_lossy(&fs::read(self.binary()).unwrap()).contains(text)
    }
}

pub fn succeed(command: &mut Command) -> String {
    let Output { status, stdout, stderr } = command.output().unwrap();
    assert!(status.success(), "{}", String::from_utf8_lossy(&stderr));
    String::from_utf8(stdout).unwrap().trim_end().to_owned()
}

pub fn fail(command: &mut Command) -> String {
    let Output { status, stderr, .. } = command.output().unwrap();
    assert!(!status.success());
    String::from_utf8(stderr).unwrap()
}
