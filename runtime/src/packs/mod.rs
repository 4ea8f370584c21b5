//! Content that is installed while the program runs. `docs/packs.md` has the format.

mod check;
mod error;
mod file;
mod store;

use alloc::string::String;
use alloc::sync::Arc;
use alloc::vec::Vec;
use alloc::{format, vec};
use std::collections::HashMap;
use std::io::Read;
use std::path::{Path, PathBuf};

pub use error::{PackError, SkipReason, Skipped};
pub use file::seal;
pub use store::{Store, Subscription};

use crate::render::Environment;
use crate::wire::PackKey;
use crate::wire::packed::{self, Kind};
use error::PackProblem;
use store::Target;

/// The extension of a pack's file.
const EXTENSION: &str = "dictum";

/// The embedded messages of one dictionary, which a pack's are matched with.
pub struct Embedded {
    /// The dictionary's key.
    pub key: &'static str,
    /// The packed keys of its messages.
    pub keys: &'static str,
    /// The packed messages. Each ends with its own index here, by which a rendering finds what is installed for it.
    pub messages: &'static [&'static str],
}

/// Installs packs for one call of `include_dictionaries!`. `dictionaries::packs()` gives it.
///
/// ```
/// dictum::include_dictionaries!("../examples/fetch/content/**", import_mode = "dynamic");
///
/// let news = dictionaries(Locale::Fr).news();
/// assert_eq!(news.headline(2).to_string(), "2 new stories");
///
/// dictionaries::packs().install_dir("../examples/fetch/packs").unwrap();
/// assert_eq!(news.headline(2).to_string(), "2 nouveaux articles");
/// ```
#[derive(Clone, Copy)]
pub struct Packs {
    store: &'static Store,
    environment: &'static Environment<'static>,
    dictionaries: &'static [Embedded],
    default_slot: usize,
}

impl core::fmt::Debug for Packs {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Packs").finish_non_exhaustive()
    }
}

/// What installing one pack did.
///
/// ```
/// dictum::include_dictionaries!("../examples/fetch/content/**", import_mode = "dynamic");
///
/// let pack = std::fs::read("../examples/fetch/packs/fr/news.dictum").unwrap();
/// let first = dictionaries::packs().install(&pack).unwrap();
/// assert_eq!((first.locale.as_str(), first.dictionary.as_str(), first.messages), ("fr", "news", 1));
/// assert!(first.changed);
/// assert!(!dictionaries::packs().install(&pack).unwrap().changed);
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Installed {
    /// The tag of its locale.
    pub locale: String,
    /// The key of its dictionary, which is empty for catalogues without namespaces.
    pub dictionary: String,
    /// How many of its messages are in use.
    pub messages: usize,
    /// The messages that are not in use. Each shows what it would without the pack.
    pub skipped: Vec<Skipped>,
    /// Whether it differs from what was installed before.
    pub changed: bool,
}

/// Where a pack comes from.
#[derive(Clone, Copy, PartialEq)]
enum Provenance {
    /// From anywhere. Its markup is checked, and it replaces the whole of an earlier pack.
    Shipped,
    /// From the project's own files, so its markup is trusted. A message that it lacks keeps its last good text.
    Reload,
}

/// A pack that has passed every check.
struct Checked {
    report: Installed,
    provenance: Provenance,
    /// `None` if this program lacks the pack's dictionary or locale.
    target: Option<Target>,
    /// By the index of the message in its dictionary.
    entries: Vec<Option<String>>,
}

impl Packs {
    #[doc(hidden)]
    pub const fn __new(
        store: &'static Store,
        environment: &'static Environment<'static>,
        dictionaries: &'static [Embedded],
        default_slot: usize,
    ) -> Self {
        Self { store, environment, dictionaries, default_slot }
    }

    /// Where `dictum pack` writes a pack, from its output folder: `fr/home.dictum`, or `fr.dictum` for the empty key.
    pub fn file_name(locale: &str, dictionary: &str) -> String {
        let mut name = String::from(locale);
        name.extend((!dictionary.is_empty()).then_some('/'));
        for (at, byte) in dictionary.bytes().enumerate() {
            match byte {
                b'a'..=b'z' | b'A'..=b'Z' | b'0'..=b'9' | b'-' | b'_' => name.push(byte.into()),
                b'.' if at > 0 => name.push('.'),
                _ => name += &format!("~{byte:02x}"),
            }
        }
        format!("{name}.{EXTENSION}")
    }

    /// Checks a pack, then replaces any earlier one of its locale and dictionary in one step.
    ///
    /// # Errors
    ///
    /// When the pack is truncated, corrupt, too large or of a later format, or when this program has no such locale
    /// or dictionary. Nothing has changed then.
    pub fn install(&self, bytes: &[u8]) -> Result<Installed, PackError> {
        let checked = self.check(bytes, Provenance::Shipped)?;
        if checked.target.is_none() {
            return Err(
                PackProblem::Foreign { locale: checked.report.locale, dictionary: checked.report.dictionary }.into()
            );
        }
        Ok(self.commit(checked))
    }

    /// Installs every pack in a folder and in its subfolders, as `dictum pack` lays them out. One for a locale or
    /// dictionary that this program lacks has all its messages skipped.
    ///
    /// # Errors
    ///
    /// When any pack cannot be read or is invalid. None has been installed then.
    pub fn install_dir(&self, folder: impl AsRef<Path>) -> Result<Vec<Installed>, PackError> {
        let read = |path: &PathBuf| {
            let mut bytes = Vec::new();
            let file = std::fs::File::open(path)
                .and_then(|file| file.take(file::MAX_BYTES as u64 + 1).read_to_end(&mut bytes));
            file.map_err(|error| PackProblem::Io(error).into())
                .and_then(|_| self.check(&bytes, Provenance::Shipped))
                .map_err(|error| error.in_file(path))
        };
        let checked = list(folder.as_ref(), 1)?.iter().map(read).collect::<Result<Vec<_>, _>>()?;
        Ok(checked.into_iter().map(|checked| self.commit(checked)).collect())
    }

    /// Calls `listener` after each change, on the thread that made it, until the subscription is dropped.
    pub fn subscribe(&self, listener: impl Fn(&Installed) + Send + Sync + 'static) -> Subscription {
        self.store.subscribe(Arc::new(listener))
    }

    /// Installs what the compiler has just made of the project's own files. A message that is left out or skipped
    /// keeps its last good text.
    #[doc(hidden)]
    pub fn __reload(&self, bytes: &[u8]) -> Result<Installed, PackError> {
        self.check(bytes, Provenance::Reload).map(|checked| self.commit(checked))
    }

    fn check(&self, bytes: &[u8], provenance: Provenance) -> Result<Checked, PackError> {
        let pack = file::parse(bytes)?;
        let language = |tag: &str| {
            self.environment.languages.iter().position(|language| crate::locale::is_same_tag(language.tag, tag))
        };
        let target = self
            .dictionaries
            .iter()
            .position(|dictionary| dictionary.key == pack.dictionary)
            .zip(language(pack.locale).filter(|slot| *slot < self.store.slots()))
            .map(|(dictionary, slot)| Target { dictionary, slot });
        let dictionary = target.and_then(|target| self.dictionaries.get(target.dictionary));
        let known = dictionary.iter().flat_map(|dictionary| {
            dictionary
                .messages
                .iter()
                .enumerate()
                .map(|(index, message)| (packed::text(dictionary.keys, index), (index, *message)))
        });
        let (known, languages): (HashMap<_, _>, Vec<_>) =
            (known.collect(), pack.languages.iter().map(|tag| language(tag)).collect());
        let (mut entries, mut skipped) = (vec![None; known.len()], Vec::new());
        for message in &pack.messages {
            let entry = check::well_formed(message, &languages).ok_or(PackProblem::Corrupt)?;
            let verdict = known.get(message.key).ok_or(SkipReason::UnknownKey).and_then(|(index, embedded)| {
                let signature =
                    if Kind::of(embedded) == Kind::Program { packed::text(embedded, packed::SIGNATURE) } else { "" };
                if message.kind != Kind::of(embedded) as u8 || message.signature != signature {
                    return Err(SkipReason::Signature);
                }
                check::fits(&entry, embedded, self, provenance).map(|()| *index)
            });
            match verdict.map(|index| entries.get_mut(index)) {
                Ok(Some(installed)) => *installed = Some(entry),
                Ok(None) => {}
                Err(reason) => skipped.push(Skipped { key: PackKey::parse(message.key).content.into(), reason }),
            }
        }
        let messages = entries.iter().flatten().count();
        Ok(Checked {
            report: Installed {
                locale: pack.locale.into(),
                dictionary: pack.dictionary.into(),
                messages,
                skipped,
                changed: false,
            },
            provenance,
            target,
            entries,
        })
    }

    fn commit(&self, Checked { mut report, provenance, target, entries }: Checked) -> Installed {
        report.changed = target.is_some_and(|target| self.store.replace(target, &entries, provenance));
        if report.changed {
            self.store.notify(&report);
        }
        report
    }
}

/// The packs in a folder, down to some depth, in sorted order.
fn list(folder: &Path, depth: usize) -> Result<Vec<PathBuf>, PackError> {
    let paths = std::fs::read_dir(folder)
        .and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect::<Result<Vec<_>, _>>());
    let mut found = Vec::new();
    for path in paths.map_err(|error| PackError::from(PackProblem::Io(error)).in_file(folder))? {
        if path.is_dir() && depth > 0 {
            found.extend(list(&path, depth - 1)?);
        } else if path.is_file() && path.extension().is_some_and(|extension| extension == EXTENSION) {
            found.push(path);
        }
    }
    found.sort();
    Ok(found)
}
