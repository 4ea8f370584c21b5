//! Hot reload for Dictum. Applications use it through the `reload` feature and option of the `dictum` crate.
//!
//! A thread compiles the content again when its files change, and installs the result as packs. It polls: that works
//! alike on every system, with editors that save by renaming, and across the mounts of containers.

#![doc(hidden)]

use std::collections::{BTreeSet, HashMap, HashSet};
use std::io::{IsTerminal, Write};
use std::time::Duration;

use dictum_compiler::base::{Colour, FileSystem, Level, report};
use dictum_compiler::binary::{Purpose, pack};
use dictum_compiler::load::{self, manifest};
use dictum_compiler::model::{Message, Session};
use dictum_compiler::{emit, resolve};
use dictum_runtime::Packs;

const POLL: Duration = Duration::from_millis(100);

/// The compiler recurses as deeply as content nests, and is unoptimised here.
const STACK_BYTES: usize = 16 << 20;

/// Starts watching. `input` is that of the macro, and `built_from` the fingerprint of the files that it read.
pub fn watch(packs: Packs, package: &'static str, input: &'static str, built_from: u64) {
    // A debug build that was copied to another machine has nothing to watch.
    if !std::path::Path::new(package).is_dir() {
        return;
    }
    let watcher =
        Watcher { packs, package, input, installed: HashMap::new(), keys: BTreeSet::new(), reported: HashSet::new() };
    let thread = std::thread::Builder::new().name("dictum-reload".to_owned()).stack_size(STACK_BYTES);
    if let Err(error) = thread.spawn(move || watcher.run(built_from)) {
        say(&format!("dictum: hot reload could not start: {error}"));
    }
}

/// Unlike `eprintln!`, this survives a closed stream.
fn say(text: &str) {
    let _ = writeln!(std::io::stderr(), "{text}");
}

struct Watcher {
    packs: Packs,
    package: &'static str,
    input: &'static str,
    /// The last pack of each locale and dictionary.
    installed: HashMap<(String, String), Vec<u8>>,
    /// The keys of the first good compilation.
    keys: BTreeSet<String>,
    /// What has been said about the files as they last were.
    reported: HashSet<String>,
}

impl Watcher {
    fn run(mut self, built_from: u64) {
        let mut built_from = Some(built_from);
        let mut session = self.session();
        loop {
            // Taken before reading, so that an edit during compilation is seen afterwards.
            let before = load::stamps(&session);
            session = self.session();
            self.reload(&mut session, built_from.take());
            let mut seen = load::stamps(&session);
            let mut is_stale = before.iter().any(|stamp| !seen.contains(stamp));
            // An editor may empty a file before it fills it, so wait until nothing has changed for one round.
            loop {
                std::thread::sleep(POLL);
                let now = load::stamps(&session);
                match now == seen {
                    true if is_stale => break,
                    true => {}
                    false => (seen, is_stale) = (now, true),
                }
            }
        }
    }

    fn session(&self) -> Session {
        let mut session = manifest::open(FileSystem::default(), self.package.as_ref());
        load::include_options(&mut session, emit::tokens(self.input));
        session
    }

    fn reload(&mut self, session: &mut Session, built_from: Option<u64>) {
        let catalog = resolve::compile(session).catalog;
        let is_as_built = built_from == Some(session.sources.fingerprint());
        let packs = if session.has_errors() { Vec::new() } else { pack::build(session, &catalog, Purpose::Reloading) };
        let colour = if std::io::stderr().is_terminal() { Colour::Ansi } else { Colour::None };
        let problems = session.diagnostics.iter().filter(|diagnostic| diagnostic.level != Level::Missing);
        let mut notes: Vec<_> =
            problems.map(|diagnostic| report::render(diagnostic, &session.sources, colour)).collect();
        for pack in packs {
            let is_new =
                self.installed.insert((pack.locale, pack.dictionary), pack.bytes.clone()).as_ref() != Some(&pack.bytes);
            match (is_new && !is_as_built).then(|| self.packs.__reload(&pack.bytes)) {
                Some(Ok(installed)) => notes.extend(
                    installed.skipped.iter().map(|skipped| format!("dictum: {skipped}, so a rebuild is needed")),
                ),
                Some(Err(error)) => notes.push(format!("dictum: {error}")),
                None => {}
            }
        }
        if !session.has_errors() {
            let keys: BTreeSet<_> =
                catalog.parts.messages.into_iter().filter(Message::is_content).map(|message| message.key).collect();
            notes.extend(
                self.keys
                    .difference(&keys)
                    .map(|key| format!("dictum: `{}` was removed, so a rebuild is needed", key.escape_debug())),
            );
            if self.keys.is_empty() {
                self.keys = keys;
            }
        }
        let before = std::mem::take(&mut self.reported);
        for note in notes {
            if self.reported.insert(note.clone()) && !before.contains(&note) && !is_as_built {
                say(&note);
            }
        }
    }
}
