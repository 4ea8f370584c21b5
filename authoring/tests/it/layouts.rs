//! Random edits to files in random layouts: every edit is taken, every other text stays, and so does every comment.

use std::collections::BTreeMap;

use fastrand::Rng;
use serde_json::{Value as Json, json};

use crate::folder::{Folder, units};

const TEXTS: [&str; 12] = [
    "plain",
    "two words",
    "a: b # c",
    "\"quoted\"",
    "line\nbreak",
    " edge ",
    "é😀",
    "back\\slash",
    "true",
    "12",
    "// no /* comment",
    "- [x], y",
];

/// Writes a tree in some of the ways that its type of file allows.
struct Layout {
    rng: Rng,
    comments: Vec<String>,
}

impl Layout {
    fn tree(&mut self, depth: usize) -> Json {
        match self.rng.usize(..if depth < 3 { 7 } else { 4 }) {
            _ if depth == 0 => self.group(depth),
            0..4 => self.rng.choice(TEXTS).into(),
            4 => (0..self.rng.usize(1..4)).map(|_| self.rng.choice(TEXTS)).collect(),
            _ => self.group(depth),
        }
    }

    fn group(&mut self, depth: usize) -> Json {
        (0..self.rng.usize(1..5)).map(|index| (format!("key{index}"), self.tree(depth + 1))).collect()
    }

    /// A tree with some of its keys left out.
    fn thinned(&mut self, tree: &Json) -> Json {
        let Some(group) = tree.as_object() else { return tree.clone() };
        let kept: Vec<_> = group.iter().filter(|_| self.rng.usize(..3) > 0).collect();
        kept.into_iter().map(|(key, value)| (key.clone(), self.thinned(value))).collect()
    }

    /// Perhaps a comment, which must be followed by a line break.
    fn comment(&mut self, mark: &str) -> String {
        if mark.is_empty() || self.rng.usize(..3) > 0 {
            return String::new();
        }
        self.comments.push(format!("{mark} note {}, \"it's\" }}.", self.comments.len()));
        format!(" {}", self.comments[self.comments.len() - 1])
    }

    /// In brackets, as all four types can write it. `mark` starts a comment, and `equals` follows a key.
    fn flow(&mut self, tree: &Json, indent: &str, mark: &str, equals: &str) -> String {
        let inner = format!("{indent}  ");
        let (brackets, members): (_, Vec<_>) = match tree {
            Json::Array(items) => (["[", "]"], items.iter().map(Json::to_string).collect()),
            Json::Object(group) => (
                ["{", "}"],
                group
                    .iter()
                    .map(|(key, value)| format!("\"{key}\"{equals}{}", self.flow(value, &inner, mark, equals)))
                    .collect(),
            ),
            text => return text.to_string(),
        };
        // An inline table of TOML 1.0 is on one line.
        if self.rng.bool() || (tree.is_object() && equals.contains('=')) {
            return format!("{}{}{}", brackets[0], members.join(", "), brackets[1]);
        }
        let mut text = format!("{}{}\n", brackets[0], self.comment(mark));
        for (index, member) in members.iter().enumerate() {
            let comma = if index + 1 < members.len() || (!mark.is_empty() && self.rng.bool()) { "," } else { "" };
            text += &format!("{inner}{member}{comma}{}\n", self.comment(mark));
        }
        format!("{text}{indent}{}", brackets[1])
    }

    /// What follows a key or a dash.
    fn yaml(&mut self, tree: &Json, indent: &str) -> String {
        let inner = format!("{indent}{}", self.rng.choice(["  ", "    "]).unwrap());
        match (tree, self.rng.usize(..4)) {
            (Json::String(text), 0) if !text.starts_with(' ') => {
                format!(" |-{}\n{inner}{}\n", self.comment("#"), text.replace('\n', &format!("\n{inner}")))
            }
            (Json::String(text), 1) if !text.contains('\n') => format!(" '{text}'{}\n", self.comment("#")),
            (Json::String(text), 2) if text.starts_with(['p', 'é']) => format!(" {text}{}\n", self.comment("#")),
            (Json::Array(items), 0..3) => {
                let (head, indent) = (self.comment("#") + "\n", if self.rng.bool() { indent } else { &inner });
                items.iter().fold(head, |text, item| format!("{text}{indent}-{}", self.yaml(item, indent)))
            }
            (Json::Object(group), 0..3) if !group.is_empty() => {
                self.comment("#") + "\n" + &self.yaml_entries(tree, &inner)
            }
            _ => format!(" {}{}\n", self.flow(tree, &inner, "#", ": "), self.comment("#")),
        }
    }

    fn yaml_entries(&mut self, tree: &Json, indent: &str) -> String {
        tree.as_object()
            .unwrap()
            .iter()
            .map(|(key, value)| format!("{indent}{key}:{}", self.yaml(value, indent)))
            .collect()
    }

    /// The lines of a table whose keys start with `prefix`, and the sections that follow them.
    fn toml(&mut self, tree: &Json, path: &str, prefix: &str) -> (String, String) {
        let (mut lines, mut sections) = (String::new(), String::new());
        for (key, value) in tree.as_object().unwrap() {
            match (value, self.rng.usize(..3)) {
                (Json::Object(_), 0) => {
                    let (comment, (own, inner)) = (self.comment("#"), self.toml(value, &format!("{path}{key}."), ""));
                    sections += &format!("\n[{path}{key}]{comment}\n{own}{inner}");
                }
                (Json::Object(_), 1) => {
                    let (own, inner) = self.toml(value, &format!("{path}{key}."), &format!("{prefix}{key}."));
                    (lines, sections) = (lines + &own, sections + &inner);
                }
                (Json::String(text), 0) => lines += &format!("{prefix}{key} = '''{text}'''{}\n", self.comment("#")),
                _ => lines += &format!("{prefix}{key} = {}{}\n", self.flow(value, "", "#", " = "), self.comment("#")),
            }
        }
        (lines, sections)
    }

    fn file(&mut self, tree: &Json, extension: &str) -> String {
        let text = match extension {
            "json" => self.flow(tree, "", "", ": ") + "\n",
            "jsonc" => self.flow(tree, "", "//", ": ") + &self.comment("//") + "\n",
            "yaml" => self.comment("#") + "\n" + &self.yaml_entries(tree, ""),
            _ => <[String; 2]>::from(self.toml(tree, "", "")).concat(),
        };
        let text = if self.rng.usize(..4) == 0 { text.strip_suffix('\n').unwrap_or(&text) } else { &text };
        text.replace('\n', if self.rng.usize(..4) == 0 { "\r\n" } else { "\n" })
    }
}

fn check(extension: &str) {
    let folder = Folder::new(&[]);
    folder.write("../main.rs", r#"dictum::include_dictionaries!("content/**", format = "icu");"#);
    let name = format!("fr.{extension}");
    for seed in 0..std::env::var("LAYOUTS").map_or(150, |count| count.parse().unwrap()) {
        let mut layout = Layout { rng: Rng::with_seed(seed), comments: Vec::new() };
        let source = json!({ "key9": "last", "top": layout.tree(0) });
        let french = layout.thinned(&source);
        let before = layout.file(&french, extension);
        folder.write("en.json", &source.to_string());
        folder.write(&name, &before);

        let snapshot = folder.compile();
        assert!(!snapshot.has_errors(), "seed {seed}\n{before}");
        let (mut expected, mut edits) = (BTreeMap::new(), Vec::new());
        for unit in units(&snapshot, "fr") {
            // A list that is new is translated whole.
            let text = (layout.rng.bool() || (unit.written.is_none() && unit.id.split('.').any(|key| key.len() == 1)))
                .then(|| layout.rng.choice(TEXTS).unwrap());
            edits.extend(text.map(|text| unit.edit(text)));
            expected.insert(unit.id, text.map(str::to_owned).or(unit.written));
        }
        let proposal = snapshot.propose(&edits).unwrap();
        assert!(
            proposal.refusals.is_empty(),
            "seed {seed}: {:?}\n{before}",
            proposal.refusals.iter().map(|(at, why)| (&edits[*at], why)).collect::<Vec<_>>()
        );
        folder.project().commit(&proposal.changes).unwrap();

        let after = folder.read(&name);
        let actual: BTreeMap<_, _> =
            units(&folder.compile(), "fr").into_iter().map(|unit| (unit.id, unit.written)).collect();
        assert_eq!(actual, expected, "seed {seed}\n{before}\n{after}");
        assert!(layout.comments.iter().all(|comment| after.contains(comment)), "seed {seed}\n{before}\n{after}");
        assert!(!before.contains('\r') || !after.replace("\r\n", "").contains('\n'), "seed {seed}\n{after:?}");
        assert!(extension != "json" || serde_json::from_str::<Json>(&after).is_ok(), "seed {seed}\n{after}");
    }
}

#[test]
fn json() {
    check("json");
}

#[test]
fn jsonc() {
    check("jsonc");
}

#[test]
fn yaml() {
    check("yaml");
}

#[test]
fn toml() {
    check("toml");
}
