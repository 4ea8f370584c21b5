//! One tree of keys for all files and locales, in which strings are not yet parsed.

use super::inherit;
use crate::base::{limits, sort};
use crate::format::{
    Builder, Dialect, Evidence, File, FileKind, Format, dictionary, is_source_tag, pages, too_many_locales,
};
use crate::locale::{DEFAULT, Locales, Tag};
use crate::model::{Node, Session};

pub struct Content {
    pub root: Node,
    pub locales: Locales,
    /// The format of each file, in the order they were given.
    pub formats: Vec<Format>,
}

/// Merges files into one tree.
pub fn merge(session: &mut Session, default: &Tag, files: &[File]) -> Content {
    let mut builder = Builder::new(session, default);
    let mut root = Node::root(&mut builder.session.sources);
    let is_source = |file: &File| matches!(&file.kind, FileKind::Catalogue(tag) if is_source_tag(default, tag));
    let sources: Vec<_> = files.iter().filter(|file| is_source(file)).collect();
    let catalogues = detect(builder.session, default, &sources, false);
    let mut formats = vec![catalogues.0; files.len()];

    // Translations are read in the light of the default locale's keys, so those come first.
    let mut order: Vec<_> = files.iter().enumerate().filter(|(_, file)| file.kind != FileKind::Intlayer).collect();
    sort::by_key(&mut order, |(_, file)| !is_source(file));
    for (index, file) in order {
        let (format, dialect) =
            if file.kind == FileKind::Plain { detect(builder.session, default, &[file], true) } else { catalogues };
        formats[index] = format;
        builder.file(file, format, dialect, &mut root);
    }
    dictionary::load_all(&mut builder, files, &mut formats, &mut root);
    let mut content = builder.finish(root);
    content.formats = formats;
    content
}

fn detect(session: &mut Session, default: &Tag, files: &[&File], in_dictionary: bool) -> (Format, Dialect) {
    let is_source = |tag: &Tag| is_source_tag(default, tag);
    let mut evidence = Evidence::new(&is_source);
    if session.options.format.is_none_or(|format| format == Format::Slang) {
        for file in files.iter().filter(|file| !pages::is_page(&file.path)) {
            evidence.read_name(&file.path, file.value.span.source.span(0..0));
            evidence.read(file.content(), in_dictionary);
        }
    }
    // After a conflict nothing is parsed, as the wrong dialect would only add errors.
    match session.options.format.or_else(|| session.accept(evidence.format(in_dictionary))) {
        Some(format) => (format, Dialect::of(format, session.options.interpolation.or(evidence.interpolation()))),
        None => (Format::Icu, Dialect::Plain),
    }
}

impl Builder<'_> {
    /// Resolves what copies parts of the tree, and fixes the locales.
    pub fn finish(self, mut root: Node) -> Content {
        let Builder { session, mut locales, .. } = self;
        inherit::apply(session, &mut root);
        let listed =
            session.options.locales.clone().map(|(tags, _)| tags).filter(|tags| tags.contains(&locales[DEFAULT].tag));
        if listed.as_ref().is_some_and(|tags| tags.len() > limits::LOCALES) {
            session.report(too_many_locales());
            locales.settle(Some(&[locales[DEFAULT].tag.clone()]));
        } else {
            locales.settle(listed.as_deref());
        }
        Content { root, locales, formats: Vec::new() }
    }
}
