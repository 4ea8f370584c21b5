//! `dictum init`.

use dictum_authoring::Project;

use crate::output::{Failure, Result, Writing, say};

const CONTENT: &str = r#"[title]
en = "Welcome"
fr = "Bienvenue"

[greeting]
en = "Hello, {name}!"
fr = "Bonjour {name} !"
"#;

/// A macro cannot notice a new file by itself.
const RERUN: &str = r#"println!("cargo::rerun-if-changed=content");"#;

pub fn run(project: &Project, writing: Writing) -> Result<()> {
    let root = &project.root;
    if !project.packages.contains(root) {
        return Err(Failure::Misuse("this is a workspace; run `dictum init` in one of its crates".to_owned()));
    }
    let has_content = std::fs::read_dir(root.join("content")).is_ok_and(|mut entries| entries.next().is_some());
    if has_content || root.join("content").is_file() {
        say!("kept content");
    } else {
        writing.replace(project, &root.join("content/home.toml"), "content/home.toml", CONTENT)?;
    }
    let read = |name: &str| std::fs::read(root.join(name)).map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
    match read("build.rs") {
        Ok(script) if script.contains("rerun-if-changed=content") => say!("kept build.rs"),
        Err(_) if root.join("build.rs").symlink_metadata().is_err() => {
            writing.replace(
                project,
                &root.join("build.rs"),
                "build.rs",
                &format!("fn main() {{\n    {RERUN}\n}}\n"),
            )?;
        }
        _ => say!("kept build.rs; add this to its `main`, so that a new content file rebuilds:\n    {RERUN}"),
    }
    if !read("Cargo.toml").is_ok_and(|manifest| manifest.contains("dictum")) {
        say!("next, add `dictum` to the dependencies in Cargo.toml");
    }
    if !project.includes_dictionaries(root) {
        say!("next, add this to a module:\n    dictum::include_dictionaries!(\"content/**\");");
    }
    Ok(())
}
