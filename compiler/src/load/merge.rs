//! Merges all files and locales into one tree of keys, in which strings are not yet parsed.

use std::cell::OnceCell;

use super::detect::detect;
use super::inherit;
use crate::base::{limits, sort};
use crate::format::{self, Builder, DEFAULT_FORMAT, Evidence, FORMATS, File, FileKind, Fill, Format, Reading, Setting};
use crate::locale::{DEFAULT, Locales, SourceLocale, Tag, too_many_locales};
use crate::model::{Addresses, Dialect, Node, Session};

pub struct Content {
    pub root: Node,
    pub locales: Locales,
    pub addresses: Addresses,
}

impl Content {
    /// Adds what is inherited, and the arguments that the options declare.
    pub fn complete(mut self, session: &mut Session) -> Self {
        inherit::apply(session, &mut self.root);
        super::arguments::apply(session, &mut self.root);
        self
    }
}

/// The keys as they are written. Also gives each file its [`Reading`].
pub fn merge(session: &mut Session, default: &Tag, files: &mut [File]) -> Content {
    let mut root = Node::root(&mut session.sources);
    let mut builder = Builder::new(session, default);
    if builder.session.records_addresses {
        files.iter().enumerate().for_each(|(index, file)| builder.addresses.add_file(index, &file.value));
    }
    let mut readings = catalogues_and_plain_files(&mut builder, files, &mut root);
    for format in FORMATS {
        format.finish(&mut builder, &mut root);
        let own =
            files.iter().enumerate().filter(|(_, file)| file.owner().is_some_and(|it| it.name() == format.name()));
        let (indices, own): (Vec<usize>, Vec<_>) = own.unzip();
        for (index, reading) in indices.into_iter().zip(format.own_files(&mut builder, &own, &mut root)) {
            readings[index] = reading;
        }
    }
    files.iter_mut().zip(readings).for_each(|(file, reading)| file.reading = reading);

    let Builder { session, mut locales, addresses, .. } = builder;
    inherit::adopt_plain_fields(session, &mut root);
    settle_locales(session, &mut locales);
    Content { root, locales, addresses }
}

/// Gives the reading of each file that it has read, by index.
fn catalogues_and_plain_files(builder: &mut Builder<'_>, files: &[File], root: &mut Node) -> Vec<Option<Reading>> {
    let source = builder.locales.source.clone();
    let is_source = |file: &File| matches!(&file.kind, FileKind::Catalogue(tag) if source.is_named_by(tag));
    // Where the option names the format of some resources, it is about those alone.
    let is_owner =
        |name: &&str| files.iter().any(|file| format::owner(file.file_type).is_some_and(|it| it.name() == *name));
    let named = builder.session.options.format.filter(|name| !is_owner(name)).and_then(format::named);
    let sources = files.iter().filter(|file| is_source(file) && file.owner().is_none());
    let catalogues = Detection::new(builder.session, named, sources.collect(), &source);
    // Translations are read in the light of the default locale's keys, so those come first.
    let mut order: Vec<_> = files.iter().enumerate().filter(|(_, file)| file.owner().is_none()).collect();
    sort::by_key(&mut order, |(_, file)| !is_source(file));

    let mut readings = vec![None; files.len()];
    for (index, file) in order {
        let (detection, locale) = match &file.kind {
            FileKind::Catalogue(tag) => (&catalogues, Some(tag.clone())),
            _ => (&Detection::new(builder.session, named, vec![file], &source), None),
        };
        let format = detection.format.unwrap_or(DEFAULT_FORMAT);
        let mount = if format.has_namespaces() || locale.is_none() { file.mount.as_slice() } else { &[] };
        let key = mount.join(".");
        let setting = Setting {
            options: &builder.session.options,
            kind: &file.kind,
            namespace: &key,
            evidence: &|| detection.evidence(),
        };
        // After a conflict nothing is parsed, as the wrong dialect would only add errors.
        let dialect = detection.format.map_or(Dialect::Verbatim, |format| format.dialect(&setting));
        builder.file(file, mount, builder.scope(format, dialect), root);
        readings[index] = Some(Reading { format, key, locale, description: None, fill: Fill::Usual });
    }
    readings
}

/// The format of a call's catalogues, or of one plain dictionary.
struct Detection<'a> {
    /// `None` after a conflict, which has been reported.
    format: Option<&'static dyn Format>,
    files: Vec<&'a File>,
    source: &'a SourceLocale,
    evidence: OnceCell<Evidence>,
}

impl<'a> Detection<'a> {
    fn new(
        session: &mut Session,
        named: Option<&'static dyn Format>,
        files: Vec<&'a File>,
        source: &'a SourceLocale,
    ) -> Self {
        let mut own = Self { format: named, files, source, evidence: OnceCell::new() };
        own.format = own.format.or_else(|| session.accept(detect(own.evidence())));
        own
    }

    fn evidence(&self) -> &Evidence {
        self.evidence.get_or_init(|| Evidence::gather(&self.files, self.source))
    }
}

/// Fixes the variants of the enum: those that the options list, or else all that were found.
fn settle_locales(session: &mut Session, locales: &mut Locales) {
    let default = locales[DEFAULT].tag.clone();
    let listed = session.options.locales.clone().map(|(tags, _)| tags).filter(|tags| tags.contains(&default));
    if listed.as_ref().is_some_and(|tags| tags.len() > limits::LOCALES) {
        session.report(too_many_locales());
        locales.settle(Some(&[default]));
    } else {
        locales.settle(listed.as_deref());
    }
}
