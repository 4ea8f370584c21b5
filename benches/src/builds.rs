//! Build times and binary sizes, with Cargo's default profiles.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use wait4::Wait4;

use crate::Result;
use crate::catalogue::Catalogue;
use crate::peers::{DICTUM, NOTHING, Peer};

const MESSAGES: usize = 2000;
const PROFILES: [&[&str]; 3] = [&["check"], &["build"], &["build", "--release"]];

/// The CPU seconds of a command and all that it started, and the most memory that any of those held, in MB.
#[derive(Clone, Copy)]
struct Cost(f64, f64);

pub struct App(PathBuf);

impl App {
    pub fn new(name: &str, dependencies: &str, files: &[(String, String)]) -> Result<Self> {
        let benches = Path::new(env!("CARGO_MANIFEST_DIR"));
        let (folder, root) = (benches.join("target/apps").join(name), serde_json::to_string(&benches.parent())?);
        let manifest = format!(
            "[workspace]\n[package]\nname = \"app\"\nedition = \"2024\"\n[dependencies]\n{}\n",
            dependencies.replace("ROOT", &root)
        );
        for (path, text) in files.iter().chain([&("Cargo.toml".to_owned(), manifest)]) {
            fs::create_dir_all(folder.join(path).with_file_name(""))?;
            fs::write(folder.join(path), text)?;
        }
        Ok(Self(folder))
    }

    fn of(peer: &Peer, catalogue: &Catalogue, used: usize) -> Result<Self> {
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

    /// The application's own crate from nothing, with its dependencies built. A quick one is the best of three.
    fn own_cost(&self, profile: &[&str]) -> Result<Cost> {
        const SLOW_SECONDS: f64 = 20.0;
        let main = self.0.join("src/main.rs");
        let source = fs::read(&main)?;
        fs::write(&main, "fn main() {}")?;
        self.cargo(profile)?;
        fs::write(&main, source)?;
        let mut best = Cost(f64::INFINITY, 0.0);
        for _ in 0..3 {
            self.cargo(&[&["clean", "--package", "app"], &profile[1..]].concat())?;
            best = Some(self.cargo(profile)?).filter(|cost| cost.0 < best.0).unwrap_or(best);
            if best.0 > SLOW_SECONDS {
                break;
            }
        }
        Ok(best)
    }

    pub fn clean_cost(&self) -> Result<f64> {
        self.cargo(&["fetch"])?;
        self.cargo(&["clean"])?;
        Ok(self.cargo(&["build"])?.0)
    }

    pub fn release_binary(&self) -> Result<PathBuf> {
        self.cargo(PROFILES[2])?;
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

pub fn application(peers: &[Peer]) -> Result<()> {
    let (catalogue, empty) = (Catalogue::new(MESSAGES), empty_bytes()?);
    let raw = catalogue.raw_bytes() as f64;
    println!(
        "\n| 2,000 messages, 30 locales, {:.2} MB | check, CPU s | debug | release | added to binary | with 20 used |",
        raw / 1e6
    );
    println!("|---|---|---|---|---|---|");
    for peer in peers {
        let app = App::of(peer, &catalogue, MESSAGES)?;
        let times = PROFILES
            .iter()
            .map(|profile| Ok(format!("{:.2}", app.own_cost(profile)?.0)))
            .collect::<Result<Vec<_>>>()?;
        let all = app.stripped_bytes()? - empty;
        let few = App::of(peer, &catalogue, 20)?.stripped_bytes()? - empty;
        println!(
            "| {} | {} | {:.2} MB, {:.2}× | {:.0} KB |",
            peer.name,
            times.join(" | "),
            all / 1e6,
            all / raw,
            few / 1e3
        );
    }
    Ok(())
}

/// The best of three, taken in turns, as a clean build lasts long enough for the machine's speed to drift.
pub fn dependencies(peers: &[Peer]) -> Result<()> {
    let mut best = vec![f64::INFINITY; peers.len()];
    for _ in 0..3 {
        for (peer, best) in peers.iter().zip(&mut best) {
            let main = ("src/main.rs".to_owned(), "fn main() {}".to_owned());
            *best = best.min(App::new(&format!("{}-empty", peer.name), peer.dependencies, &[main])?.clean_cost()?);
        }
    }
    println!("\n| Clean debug build of the dependencies | CPU s |\n|---|---|");
    peers.iter().zip(best).for_each(|(peer, best)| println!("| {} | {best:.1} |", peer.name));
    Ok(())
}

pub fn scale() -> Result<()> {
    println!("\n| Dictum, 30 locales | check | debug | release |\n|---|---|---|---|");
    let mut all = Vec::new();
    for messages in [MESSAGES, 10 * MESSAGES] {
        let app = App::new(
            &format!("scale-{messages}"),
            DICTUM.dependencies,
            &DICTUM.files(&Catalogue::new(messages), messages),
        )?;
        let costs = PROFILES.iter().map(|profile| app.own_cost(profile)).collect::<Result<Vec<_>>>()?;
        println!(
            "| {messages} messages | {} |",
            costs
                .iter()
                .map(|Cost(time, memory)| format!("{time:.2} s, {memory:.0} MB"))
                .collect::<Vec<_>>()
                .join(" | ")
        );
        all.push(costs);
    }
    let ratios = all[0]
        .iter()
        .zip(&all[1])
        .map(|(small, large)| format!("{:.1}×, {:.1}×", large.0 / small.0, large.1 / small.1));
    println!("| ratio | {} |", ratios.collect::<Vec<_>>().join(" | "));
    Ok(())
}
