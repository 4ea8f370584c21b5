//! The packages of a crate or workspace, and the calls in their source.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use dictum_compiler::base::{FileSystem, paths, report};
use dictum_compiler::derive::localize::{self, Checked, Enum, Usage};
use dictum_compiler::derive::{self, Nested, Schema, Struct, Unresolved};
use dictum_compiler::format::READER;
use dictum_compiler::load::workspace::Manifest;
use dictum_compiler::load::{self, manifest};
use dictum_compiler::model::Session;
use dictum_compiler::resolve::{self, Compilation};
use dictum_compiler::syntax::{TOML, TokenSpans};
use quote::ToTokens;

use crate::lock::Lock;
use crate::scan::{self, MacroCall, RustFile};
use crate::snapshot::Recipe;
use crate::{Call, Error, Result, Snapshot, members};

#[derive(Clone)]
pub struct Project {
    /// An editor puts its unsaved text into this as an overlay.
    pub fs: FileSystem,
    /// The folder of the manifest that it was found at.
    pub root: PathBuf,
    pub packages: Vec<PathBuf>,
}

impl Project {
    /// The crate or workspace at or around a path.
    pub fn find(start: &Path) -> Result<Self> {
        let fs = FileSystem::default();
        let start = fs.canonical(start).map_err(|error| Error::NoSuchPath(start.to_owned(), error))?;
        let root = start.ancestors().find(|folder| fs.is_file(&folder.join("Cargo.toml"))).ok_or(Error::NoManifest)?;
        let mut session = Session::new(fs.clone(), root);
        let manifest = READER.file(&mut session, "Cargo.toml", &TOML);
        let manifest = manifest.map_err(|error| Error::InvalidManifest(report::brief(&error, &session.sources)))?.value;
        let packages = members::packages(&fs, &Manifest { folder: root.to_owned(), value: manifest });
        Ok(Self { fs, root: root.to_owned(), packages })
    }

    /// Compiles every call. Faults in content are among each call's diagnostics.
    pub fn compile(&self) -> Result<Snapshot> {
        let (mut calls, mut locks) = (Vec::new(), BTreeMap::new());
        for package in &self.packages {
            let files = scan::rust_files(&self.fs, package);
            let folder = paths::relative(&self.root, package);
            let folder = if folder.is_empty() { folder } else { folder + "/" };
            locks.insert(package.clone(), Lock::read(&self.fs, package, &folder)?);
            let open = || Session { records_addresses: true, ..manifest::open(self.fs.clone(), package) };
            for file in &files {
                let includes = file.calls.iter().map(|call| (call.line, include(open(), call)));
                let derives = file
                    .structs
                    .iter()
                    .filter_map(|item| Some((item.ident.span().start().line, derive(open(), item, file, &files)?)));
                let enums = file
                    .enums
                    .iter()
                    .filter_map(|item| Some((item.ident.span().start().line, localize(open(), item)?)));
                for (line, Expanded { recipe, mut session, spans, compiled, usage }) in
                    includes.chain(derives).chain(enums)
                {
                    trace_tokens(&mut session, &spans, &files);
                    let location = format!("{folder}{}:{line}", file.path);
                    calls.push(Call { location, folder: folder.clone(), session, compiled, recipe, usage });
                }
            }
        }
        if calls.is_empty() {
            return Err(Error::NoCalls(self.wanted_calls()));
        }
        Ok(Snapshot { fs: self.fs.clone(), calls, locks })
    }

    /// The calls that would read the content that its packages have.
    fn wanted_calls(&self) -> Vec<String> {
        let mut wanted = Vec::new();
        for package in &self.packages {
            let (adoption, folder) = (self.adoption(package), paths::relative(&self.root, package));
            let place = if folder.is_empty() { folder } else { format!(" // in {folder}") };
            let calls = adoption.calls.iter().filter(|_| adoption.sample.is_none());
            wanted.extend(calls.map(|call| format!("{call}{place}")));
        }
        wanted
    }

    /// The files of its packages that have one of some extensions.
    pub fn files(&self, extensions: &[&str]) -> Vec<PathBuf> {
        self.packages.iter().flat_map(|package| scan::files(&self.fs, package, extensions)).collect()
    }
}

/// A call just after its macro would have run.
struct Expanded {
    recipe: Recipe,
    session: Session,
    spans: TokenSpans,
    compiled: Compilation,
    usage: Usage,
}

fn include(mut session: Session, call: &MacroCall) -> Expanded {
    let spans = load::include_options(&mut session, call.input.clone());
    let recipe = Recipe { session: session.clone(), derived: None, is_in_build_script: call.is_in_build_script };
    Expanded { compiled: resolve::compile(&mut session), recipe, session, spans, usage: Usage::default() }
}

/// `None` for a struct without content of its own. Nested structs are found by name, in the same file first.
fn derive(mut session: Session, item: &syn::ItemStruct, file: &RustFile, files: &[RustFile]) -> Option<Expanded> {
    const MOST_NESTED: usize = 1000;

    let mut spans = TokenSpans::default();
    let root = Struct::parse(&mut session, &mut spans, item.to_token_stream())
        .filter(|root| root.has_content() || session.has_errors())?;
    derive::apply_options(&mut session, &root);
    let mut schema = Schema { root, nested: Vec::new() };
    while let Some(Unresolved { path, .. }) = schema.missing().filter(|_| schema.nested.len() < MOST_NESTED) {
        let named = [file]
            .into_iter()
            .chain(files)
            .flat_map(|file| &file.structs)
            .find(|item| path.rsplit("::").next().is_some_and(|name| item.ident == name));
        let Some(definition) = named.and_then(|item| Struct::parse(&mut session, &mut spans, item.to_token_stream()))
        else {
            break;
        };
        schema.nested.push(Nested { path, definition });
    }
    let configured = session.clone();
    let compiled = derive::compile(&mut session, &schema).compiled;
    let recipe = Recipe { session: configured, derived: Some(schema.root), is_in_build_script: false };
    Some(Expanded { recipe, session, spans, compiled, usage: Usage::default() })
}

fn localize(mut session: Session, item: &syn::ItemEnum) -> Option<Expanded> {
    let mut spans = TokenSpans::default();
    let own = Enum::parse(&mut session, &mut spans, item.to_token_stream())?;
    localize::configure(&mut session, &own);
    let configured = session.clone();
    let Checked { compiled, usage, .. } = localize::check(&mut session, &own);
    let recipe = Recipe { session: configured, derived: Some(own.messages), is_in_build_script: false };
    Some(Expanded { recipe, session, spans, compiled, usage })
}

/// Turns spans in macro input into spans in Rust files, so that they show like any other.
fn trace_tokens(session: &mut Session, spans: &TokenSpans, files: &[RustFile]) {
    let mut added = std::collections::HashMap::new();
    for diagnostic in &mut session.diagnostics {
        let Some(token) = diagnostic.span.or(diagnostic.token).and_then(|span| spans.get(span)) else {
            continue;
        };
        if let Some(file) = files.iter().find(|file| file.identity == token.file()) {
            let source = *added.entry(&file.path).or_insert_with(|| session.sources.add_file(&file.path, &file.text));
            diagnostic.span = Some(source.span(token.byte_range()));
        }
    }
}
