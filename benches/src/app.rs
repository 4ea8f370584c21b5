//! An application on disk, and what Cargo spends on it with its default profiles.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use wait4::Wait4;

use crate::Result;
use crate::catalogue::Catalogue;
use crate::peers::{NOTHING, Peer};

pub const CHECK: &[&str] = &["check"];
pub const DEBUG: &[&str] = &["build"];
pub const RELEASE: &[&str] = &["build", "--release"];

/// The CPU seconds of a command and all that it started, and the most memory that any of those held, in MB.
#[derive(Clone, Copy)]
pub struct Cost(pub f64, pub f64);

pub struct App(PathBuf);

impl App {
    pub fn new(name: &str, dependencies: &str, files: &[(String, String)]) -> Result<Self> {
        let benches = Path::new(env!("CARGO_MANIFEST_DIR"));
        let (folder, root) = (benches.join("target/apps").join(name), serde_json::to_string(&benches.parent())?);
        let manifest =
            format!("[workspace]\n[package]\nname = \"app\"\nedition = \"2024\"\n[dependencies]\n{dependencies}\n");
        for (path, text) in files.iter().chain([&("Cargo.toml".to_owned(), manifest)]) {
            fs::create_dir_all(folder.join(path).with_file_name(""))?;
            let text = if path.ends_with("Cargo.toml") { text.replace("ROOT", &root) } else { text.clone() };
            fs::write(folder.join(path), text)?;
        }
        Ok(Self(folder))
    }

    pub fn of(peer: &Peer, catalogue: &Catalogue, used: usize) -> Result<Self> {
        Self::new(peer.name, peer.dependencies, &peer.files(catalogue, used))
    }

    fn cargo(&self, arguments: &[&str]) -> Result<Cost> {
        let mut cargo = Command::new("cargo")
            .args(arguments)
            .arg("--quiet")
            .current_dir(&self.0)
            .env("CARGO_TARGET_DIR", self.0.join("target"))
            .spawn()?;
        let finished = cargo.wait4()?;
        if !finished.status.success() {
            return Err(format!("`cargo {}` failed in {}", arguments.join(" "), self.0.display()).into());
        }
        Ok(Cost((finished.rusage.utime + finished.rusage.stime).as_secs_f64(), finished.rusage.maxrss as f64 / 1e6))
    }

    /// Builds the dependencies alone.
    pub fn prepare(&self, profile: &[&str]) -> Result<()> {
        let main = self.0.join("src/main.rs");
        let source = fs::read(&main)?;
        fs::write(&main, "fn main() {}")?;
        self.cargo(profile)?;
        Ok(fs::write(&main, source)?)
    }

    /// The application's own crate from nothing, with its dependencies built.
    pub fn own_cost(&self, profile: &[&str]) -> Result<Cost> {
        self.cargo(&[&["clean", "--package", "app"], &profile[1..]].concat())?;
        self.cargo(profile)
    }

    /// A build after a statement has been added to `main`, which is the last function.
    pub fn edit_cost(&self, profile: &[&str]) -> Result<Cost> {
        self.cargo(profile)?;
        let main = self.0.join("src/main.rs");
        let source = fs::read_to_string(&main)?;
        let open = source.trim_end().strip_suffix('}').ok_or("`main` is not last")?;
        fs::write(&main, format!("{open} show(\"{}\"); }}", source.len()))?;
        self.cargo(profile)
    }

    /// Cargo compiles a dependency incrementally only if it is a path, as Dictum is here and its peers are not.
    pub fn clean_cost(&self) -> Result<f64> {
        self.cargo(&["fetch"])?;
        self.cargo(&["clean"])?;
        Ok(self.cargo(&["build", "--config", "build.incremental=false"])?.0)
    }

    pub fn release_binary(&self) -> Result<PathBuf> {
        self.cargo(RELEASE)?;
        Ok(self.0.join("target/release/app"))
    }

    pub fn stripped_bytes(&self) -> Result<f64> {
        let stripped = self.0.join("target/stripped");
        Command::new("strip").arg("-o").arg(&stripped).arg(self.release_binary()?).status()?;
        Ok(stripped.metadata()?.len() as f64)
    }
}

pub fn empty_bytes() -> Result<f64> {
    App::of(&NOTHING, &Catalogue::new(0), 0)?.stripped_bytes()
}
