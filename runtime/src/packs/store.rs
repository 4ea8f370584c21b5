//! Installed entries. Accessors return `&'static str`, so nothing here is ever freed; in return a reader needs no
//! lock and no count, only a few atomic loads.

use alloc::boxed::Box;
use alloc::string::String;
use alloc::sync::{Arc, Weak};
use alloc::vec::Vec;
use core::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::collections::{HashMap, HashSet};
use std::sync::{Mutex, OnceLock, PoisonError};

use super::{Installed, Provenance};
use crate::render::Overrides;

/// One dictionary's entries in one locale, by message.
type Table = &'static [Option<&'static str>];
type Listener = dyn Fn(&Installed) + Send + Sync;

/// What one pack fills: a dictionary in a locale.
#[derive(Clone, Copy)]
pub(super) struct Target {
    pub dictionary: usize,
    pub slot: usize,
}

/// The installed content of one project.
pub struct Store {
    /// By slot, the slot that it falls back to. The default locale has its own.
    parents: &'static [usize],
    /// By dictionary, whether a locale with no pack shows its parent's. It does where only the default locale is embedded.
    inherits: &'static [bool],
    /// Starts hot reload.
    start: Option<fn()>,
    started: AtomicBool,
    /// By dictionary and slot, the number of the current table. They count from 1.
    current: OnceLock<Box<[AtomicUsize]>>,
    /// Every table there has been. Segment `n` holds the numbers from 2ⁿ on, so none ever moves.
    tables: [OnceLock<Box<[OnceLock<Table>]>>; usize::BITS as usize],
    interned: Mutex<Option<Interned>>,
    listeners: Mutex<Vec<Weak<Listener>>>,
}

/// Every entry and table that has been leaked, so that installing the same again leaks nothing.
#[derive(Default)]
struct Interned {
    entries: HashSet<&'static str>,
    tables: HashMap<Table, usize>,
}

/// Keeps a listener subscribed until it is dropped.
///
/// ```
/// dictum::include_dictionaries!("../examples/fetch/content/**", import_mode = "dynamic");
///
/// let (sender, changes) = std::sync::mpsc::channel();
/// let subscription = dictionaries::packs().subscribe(move |pack| sender.send(pack.locale.clone()).unwrap());
/// dictionaries::packs().install_dir("../examples/fetch/packs").unwrap();
/// drop(subscription);
/// assert_eq!(changes.iter().collect::<Vec<_>>(), ["fr"]);
/// ```
#[must_use = "the listener is dropped with this"]
pub struct Subscription {
    _listener: Arc<Listener>,
}

impl core::fmt::Debug for Subscription {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Subscription").finish_non_exhaustive()
    }
}

impl Store {
    /// A store with nothing installed.
    pub const fn new(parents: &'static [usize], inherits: &'static [bool], start: Option<fn()>) -> Self {
        Self {
            parents,
            inherits,
            start,
            started: AtomicBool::new(false),
            current: OnceLock::new(),
            tables: [const { OnceLock::new() }; usize::BITS as usize],
            interned: Mutex::new(None),
            listeners: Mutex::new(Vec::new()),
        }
    }

    pub(super) fn slots(&self) -> usize {
        self.parents.len()
    }

    fn start(&self) {
        if let Some(start) = self.start
            && !self.started.load(Ordering::Relaxed)
            && !self.started.swap(true, Ordering::Relaxed)
        {
            start();
        }
    }

    fn table(&self, Target { dictionary, slot }: Target) -> Option<Table> {
        let number = self.current.get()?.get(dictionary * self.slots() + slot)?.load(Ordering::Acquire);
        let segment = number.checked_ilog2()?;
        self.tables.get(segment as usize)?.get()?.get(number - (1 << segment))?.get().copied()
    }

    /// Makes `entries` current, and tells whether that is a change. In a reload, gaps keep their entries.
    pub(super) fn replace(&self, target: Target, entries: &[Option<String>], provenance: Provenance) -> bool {
        let mut interned = self.interned.lock().unwrap_or_else(PoisonError::into_inner);
        let interned = interned.get_or_insert_default();
        let before = self.table(target).filter(|_| provenance == Provenance::Reload).unwrap_or_default();
        let mut keep = |entry: &String| {
            let kept =
                interned.entries.get(entry.as_str()).copied().unwrap_or_else(|| Box::leak(entry.as_str().into()));
            interned.entries.insert(kept);
            kept
        };
        let table: Vec<_> = entries
            .iter()
            .enumerate()
            .map(|(index, entry)| entry.as_ref().map(&mut keep).or(before.get(index).copied().flatten()))
            .collect();
        let number = interned.tables.get(table.as_slice()).copied().unwrap_or_else(|| {
            let (number, table): (_, Table) = (interned.tables.len() + 1, Box::leak(table.into()));
            let first = 1 << number.ilog2();
            let segment = self
                .tables
                .get(number.ilog2() as usize)
                .map(|segment| segment.get_or_init(|| (0..first).map(|_| OnceLock::new()).collect()));
            segment.and_then(|segment| segment.get(number - first)).map(|cell| cell.set(table));
            interned.tables.insert(table, number);
            number
        });
        let cells =
            self.current.get_or_init(|| (0..self.inherits.len() * self.slots()).map(|_| AtomicUsize::new(0)).collect());
        cells
            .get(target.dictionary * self.slots() + target.slot)
            .is_some_and(|cell| cell.swap(number, Ordering::Release) != number)
    }

    pub(super) fn subscribe(&self, listener: Arc<Listener>) -> Subscription {
        let mut listeners = self.listeners.lock().unwrap_or_else(PoisonError::into_inner);
        listeners.retain(|listener| listener.strong_count() > 0);
        listeners.push(Arc::downgrade(&listener));
        self.start();
        Subscription { _listener: listener }
    }

    /// No lock is held while listeners run, so they may install and subscribe.
    pub(super) fn notify(&self, change: &Installed) {
        let listeners = self.listeners.lock().unwrap_or_else(PoisonError::into_inner).clone();
        listeners.iter().filter_map(Weak::upgrade).for_each(|listener| listener(change));
    }
}

impl Overrides for Store {
    fn entry(&self, dictionary: usize, message: usize, slot: usize) -> Option<&'static str> {
        self.start();
        let parent = |slot: &usize| {
            self.parents
                .get(*slot)
                .copied()
                .filter(|parent| parent != slot && self.inherits.get(dictionary) == Some(&true))
        };
        core::iter::successors(Some(slot), parent)
            .take(self.slots())
            .find_map(|slot| *self.table(Target { dictionary, slot })?.get(message)?)
    }
}
