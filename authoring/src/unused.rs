//! Keys that nothing seems to use. This reads text, not types, so it errs towards calling a key used.

use std::collections::HashSet;
use std::path::PathBuf;

use dictum_compiler::base::{Code, Diagnostic, names};
use dictum_compiler::model::{Catalog, Group, Member, MessageId};

use crate::{Call, Project, Snapshot, scan};

const EXTENSIONS: [&str; 11] = ["rs", "html", "htm", "j2", "jinja", "jinja2", "askama", "tera", "hbs", "stpl", "txt"];

const FIX: &str = "remove it, or add `(ignoreUnused)` to its key";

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

    fn visit(
        &self,
        catalog: &Catalog,
        group: &Group,
        is_shown: &dyn Fn(MessageId) -> bool,
        found: &mut Vec<Diagnostic>,
    ) {
        // The members of an interface are reached by iterating.
        for field in group.fields.iter().filter(|_| group.members.is_none()) {
            let key = names::join(&group.key, &field.key);
            match &field.value {
                Member::Group(child) => self.visit(catalog, child, is_shown, found),
                Member::Message(id) if catalog.messages[*id].ignore_unused || is_shown(*id) => {}
                _ if self.methods.contains(&field.name) || self.is_looked_up(&key) => {}
                _ => {
                    let problem = Diagnostic::warning(
                        Code::UnusedKey,
                        format!("`{key}` seems unused: nothing calls `{}` or looks it up", field.name),
                    );
                    found.push(problem.at(field.span).key(&key).fix(FIX));
                }
            }
        }
    }
}

/// Where a message is written, which is the same for every call that reads it.
#[derive(PartialEq, Eq, Hash)]
struct Place {
    file: PathBuf,
    start: usize,
}

impl Call {
    fn place_of(&self, id: MessageId) -> Place {
        let (session, span) = (&self.session, self.compiled.catalog.messages[id].span);
        let file = session.package.join(&session.sources.get(span.source).name);
        Place { file: session.fs.destination(&file), start: span.range().start }
    }

    /// The keys under an enum's own that no variant shows. `settled` has those that need no word from this call.
    fn spare_keys(&self, settled: &mut HashSet<Place>) -> Vec<Diagnostic> {
        let messages = &self.compiled.catalog.messages;
        let spare = self.usage.spare.iter().filter(|id| !messages[**id].ignore_unused && !messages[**id].is_added);
        let warn = |id: &MessageId| {
            let message = &messages[*id];
            let problem = format!("`{}` seems unused: no variant shows it", message.key);
            Diagnostic::warning(Code::UnusedKey, problem).at(message.span).key(&message.key).fix(FIX)
        };
        spare.filter(|id| settled.insert(self.place_of(**id))).map(warn).collect()
    }
}

impl Snapshot {
    /// Adds a warning for each key that seems unused. Rust's own lint covers the fields of derived structs.
    pub fn report_unused(&mut self, project: &Project) {
        let usage = Usage::of(project);
        let shown: HashSet<_> =
            self.calls.iter().flat_map(|call| call.usage.shown.iter().map(|id| call.place_of(*id))).collect();
        for call in self.calls.iter_mut().filter(|call| !call.is_derive()) {
            let (catalog, mut found) = (&call.compiled.catalog, Vec::new());
            let is_shown = |id| !shown.is_empty() && shown.contains(&call.place_of(id));
            usage.visit(catalog, &catalog.root, &is_shown, &mut found);
            call.session.diagnostics.extend(found);
        }
        if self.calls.iter().all(|call| call.usage.spare.is_empty()) {
            return;
        }
        // A key that the macro or a struct reads too may be used through that.
        let mut settled = shown;
        for call in self.calls.iter().filter(|call| call.usage.shown.is_empty() && call.usage.spare.is_empty()) {
            settled.extend((0..call.compiled.catalog.messages.len()).map(|id| call.place_of(id)));
        }
        for call in &mut self.calls {
            let found = call.spare_keys(&mut settled);
            call.session.diagnostics.extend(found);
        }
    }
}
