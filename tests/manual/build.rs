//! Copies each page with its paths changed to start at this package, and declares a module that it documents.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

const ROOT: &str = "../..";

fn main() -> io::Result<()> {
    let (root, out) = (Path::new(ROOT), PathBuf::from(env::var_os("OUT_DIR").expect("Cargo sets it")));
    let mut pages = vec![root.join("README.md"), root.join("CONTRIBUTING.md")];
    for watched in pages.iter().chain([&root.join("docs")]) {
        println!("cargo::rerun-if-changed={}", watched.display());
    }
    for entry in fs::read_dir(root.join("docs"))? {
        pages.extend(Some(entry?.path()).filter(|path| path.extension().is_some_and(|extension| extension == "md")));
    }
    pages.sort();

    let mut modules = String::new();
    for page in pages {
        let mut text = fs::read_to_string(&page)?;
        for folder in ["docs", "examples"] {
            text = text.replace(&format!("\"{folder}/"), &format!("\"{ROOT}/{folder}/"));
        }
        let name = page.file_stem().unwrap_or_default().to_string_lossy();
        fs::write(out.join(format!("{name}.md")), text)?;
        modules +=
            &format!("#[doc = include_str!(\"{name}.md\")] mod {} {{}}\n", name.to_lowercase().replace('-', "_"));
    }
    fs::write(out.join("pages.rs"), modules)
}
