//! The files that a build script writes.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};
use std::time::SystemTime;

use dictum_compiler::base::{Code, Diagnostic, Result};

#[derive(PartialEq)]
pub enum Written {
    Anew,
    /// The file had these bytes, and has not been touched.
    Already,
}

/// Whether no earlier call in this script has claimed a path. Some file systems ignore case, so this does.
pub fn claim(path: &Path) -> bool {
    static CLAIMED: Mutex<BTreeSet<String>> = Mutex::new(BTreeSet::new());
    CLAIMED.lock().unwrap_or_else(PoisonError::into_inner).insert(path.to_string_lossy().to_lowercase())
}

pub fn holds(path: &Path, bytes: &[u8]) -> bool {
    fs::read(path).is_ok_and(|present| present == bytes)
}

/// In one step, as a server or another build may be reading the file.
pub fn write(path: &Path, bytes: &[u8]) -> Result<Written> {
    if holds(path, bytes) {
        return Ok(Written::Already);
    }
    let draft = path.with_added_extension(format!("{}.tmp", std::process::id()));
    let written = path.parent().map_or(Ok(()), fs::create_dir_all).and_then(|()| fs::write(&draft, bytes));
    written.and_then(|()| fs::rename(&draft, path)).map(|()| Written::Anew).map_err(|error| {
        let _ = fs::remove_file(&draft);
        let problem = Diagnostic::error(Code::InvalidBuild, format!("cannot write `{}`: {error}", path.display()));
        Box::new(problem.fix("check the folder's name and permissions"))
    })
}

/// When the script itself, or any of its inputs, last changed.
pub fn newest(inputs: &[PathBuf]) -> Option<SystemTime> {
    let script = std::env::current_exe().ok();
    inputs.iter().chain(&script).filter_map(|path| fs::metadata(path).ok()?.modified().ok()).max()
}

/// Cargo runs a script again if a watched file is newer than the start of its last run. Failing here costs only that.
pub fn backdate(path: &Path, time: Option<SystemTime>) {
    if let (Ok(file), Some(time)) = (fs::File::options().write(true).open(path), time) {
        let _ = file.set_modified(time);
    }
}
