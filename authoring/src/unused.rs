//! Keys that nothing seems to use. This reads text, not types, so it errs towards calling a key used.

use std::collections::HashSet;

use dictum_compiler::base::{Code, Diagnostic, names};
use dictum_compiler::model::{Catalog, Group, Member};

use crate::{Project, Snapshot, scan};

const EXTENSIONS: [&str; 11] = ["rs", "html", "htm", "j2", "jinja", "jinja2", "askama", "tera", "hbs", "stpl", "txt"];

struct Usage {
    text: String,
    /// The names that follow a `.` or a `::`.
    methods: HashSet<String>,
}

impl Usage {
    fn of(project: &Project) -> Self {
        let text: String =
            project.files(&EXTENSIONS).iter().filter_map(|path| scan::read_text(&project.fs, path)).collect();
        let name = |after: &str| {
            after.trim_start().split(|c: char| !c.is_alphanumeric() && c != '_').next().map(str::to_owned)
        };
        Self { methods: text.split(['.', ':']).skip(1).filter_map(name).collect(), text }
    }

    /// Whether a string holds the key or its end, or starts a key in its group, as `format!("errors.{code}")` does.
    fn is_looked_up(&self, key: &str) -> bool {
        let mut ends = [key].into_iter().chain(key.match_indices('.').map(|(dot, _)| &key[dot + 1..]));
        let mut starts = key.match_indices('.').map(|(dot, _)| &key[..=dot]);
        ends.any(|end| self.text.contains(&format!("{end:?}")))
            || starts.any(|start| ["{", "\""].iter().any(|next| self.text.contains(&format!("\"{start}{next}"))))
    }

    fn visit(&self, catalog: &Catalog, group: &Group, found: &mut Vec<Diagnostic>) {
        // The members of an interface are reached by iterating.
        for field in group.fields.iter().filter(|_| group.members.is_none()) {
            let key = names::join(&group.key, &field.key);
            match &field.value {
                Member::Group(child) => self.visit(catalog, child, found),
                Member::Message(id) if catalog.messages[*id].ignore_unused => {}
                _ if self.methods.contains(&field.name) || self.is_looked_up(&key) => {}
                _ => {
                    let problem = Diagnostic::warning(
                        Code::UnusedKey,
                        format!("`{key}` seems unused: nothing calls `{}` or looks it up", field.name),
                    );
                    found.push(problem.at(field.span).key(&key).fix("remove it, or add `(ignoreUnused)` to its key"));
                }
            }
        }
    }
}

impl Snapshot {
    /// Adds a warning for each key that seems unused. Rust's own lint covers the fields of derived structs.
    pub fn report_unused(&mut self, project: &Project) {
        let usage = Usage::of(project);
        for call in self.calls.iter_mut().filter(|call| !call.is_derive()) {
            usage.visit(&call.compiled.catalog, &call.compiled.catalog.root, &mut call.session.diagnostics);
        }
    }
}
