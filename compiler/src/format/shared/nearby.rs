//! Files near the content that a format's library reads, and Dictum does not.

use crate::base::{limits, sort};
use crate::model::Session;

/// The folders of the files that have been read and are the format's own, each empty or ending in a slash.
fn folders(session: &Session, is_own: fn(&str) -> bool) -> Vec<&str> {
    let own = session.sources.files().filter(|path| is_own(path));
    sort::distinct(own.map(|path| &path[..path.rfind('/').map_or(0, |slash| slash + 1)]).collect())
}

/// The paths of the unread files with a wanted name, in the folders of a format's own.
pub fn unread(session: &Session, is_own: fn(&str) -> bool, is_wanted: fn(&str) -> bool) -> Vec<String> {
    let mut found = Vec::new();
    for folder in folders(session, is_own) {
        for name in session.fs.list(&session.package.join(folder)) {
            let path = format!("{folder}{name}");
            if is_wanted(&name) && session.sources.named(&path).is_none() {
                found.push(path);
            }
        }
    }
    found
}

/// The path and text of the nearest file called `name`, in or above the first folder of a format's own files. It
/// leads only to advice, so it is no input of the build.
pub fn configuration(session: &Session, is_own: fn(&str) -> bool, name: &str) -> Option<(String, String)> {
    let folder = *folders(session, is_own).first()?;
    let above = folder.rmatch_indices('/').map(|(slash, _)| &folder[..=slash]).chain([""]);
    above.map(|folder| format!("{folder}{name}")).find_map(|path| {
        let full = session.package.join(&path);
        session.fs.size(&full).ok()?.filter(|size| *size <= limits::FILE_BYTES as u64)?;
        Some((path, String::from_utf8(session.fs.read(&full).ok()?).ok()?))
    })
}

/// The settings of a YAML file at any depth, by a look at its lines that is good enough for advice.
pub fn settings(yaml: &str) -> impl Iterator<Item = (&str, &str)> {
    let pairs = yaml.lines().filter_map(|line| line.split('#').next()?.split_once(':'));
    pairs.map(|(name, value)| (name.trim(), value.trim().trim_matches(['"', '\''])))
}
