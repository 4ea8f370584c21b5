//! How the command's time grows with the content.

use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};

use wait4::Wait4;

use crate::Result;

const ROUNDS: usize = 4;
const SIZES: [usize; 2] = [2000, 20_000];

/// A flat catalogue, with `text` for each number.
fn catalogue(extension: &str, count: usize, text: fn(usize) -> String) -> String {
    let lines =
        |between: &str| (0..count).map(|at| format!("\"key{at}\"{between}\"{}\"", text(at))).collect::<Vec<_>>();
    match extension {
        "json" => format!("{{\n{}\n}}\n", lines(": ").join(",\n")),
        "toml" => lines(" = ").join("\n"),
        _ => lines(": ").join("\n"),
    }
}

/// The CPU seconds of one run on fresh files. French has a tenth of the messages.
fn cost(binary: &Path, arguments: &str, extension: &str, count: usize, text: fn(usize) -> String) -> Result<f64> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("target/apps/command");
    if folder.exists() {
        fs::remove_dir_all(&folder)?;
    }
    fs::create_dir_all(folder.join("content"))?;
    fs::write(folder.join("Cargo.toml"), "[workspace]\n[package]\nname = \"app\"")?;
    fs::write(folder.join("main.rs"), r#"dictum::include_dictionaries!("content/*");"#)?;
    fs::write(folder.join(format!("content/en.{extension}")), catalogue(extension, count, text))?;
    fs::write(folder.join(format!("content/fr.{extension}")), catalogue(extension, count / 10, plain))?;
    let finished =
        Command::new(binary).args(arguments.split(' ')).current_dir(&folder).stdout(Stdio::null()).spawn()?.wait4()?;
    // Dangling references are errors.
    if finished.status.code() != Some(i32::from(arguments == "check")) {
        return Err(format!("`dictum {arguments}` failed in {}", folder.display()).into());
    }
    Ok((finished.rusage.utime + finished.rusage.stime).as_secs_f64())
}

fn plain(at: usize) -> String {
    format!("Message {at} for {{name}}")
}

fn dangling(at: usize) -> String {
    format!("See $t(kye{at})")
}

pub fn run() -> Result<()> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    if !Command::new("cargo")
        .args(["build", "--quiet", "--release", "--package", "dictum-cli"])
        .current_dir(&root)
        .status()?
        .success()
    {
        return Err("the command did not build".into());
    }
    let binary = root.join("target/release/dictum");
    println!("\n| Command, CPU ms | 2,000 messages | 20,000 | Ratio |\n|---|---|---|---|");
    let row = |label: &str, arguments: &str, extension: &str, text| -> Result<()> {
        // The sizes take turns, and the small one runs ten times as often, so that both meet the same drift in speed.
        let mut means = [0.0; 2];
        for _ in 0..ROUNDS {
            for (mean, count) in means.iter_mut().zip(SIZES) {
                let runs = SIZES[1] / count;
                for _ in 0..runs {
                    *mean += 1e3 * cost(&binary, arguments, extension, count, text)? / (ROUNDS * runs) as f64;
                }
            }
        }
        let [small, large] = means;
        println!("| {label} | {small:.0} | {large:.0} | {:.1} |", large / small);
        Ok(())
    };
    for verb in ["export", "fill"] {
        for extension in ["json", "yaml", "toml"] {
            row(
                &format!("`{verb}`, {}", extension.to_uppercase()),
                &format!("{verb} --locale fr"),
                extension,
                plain as fn(usize) -> String,
            )?;
        }
    }
    row("`check`, with every reference dangling", "check", "json", dangling)
}
