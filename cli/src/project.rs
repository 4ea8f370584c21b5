//! The packages that a command works on, and their content compiled.

use std::path::{Path, PathBuf};

use dictum_compiler::base::{Colour, FileSystem, Level, Value, paths, report};
use dictum_compiler::derive::{self, Schema, Struct};
use dictum_compiler::load::{self, manifest};
use dictum_compiler::model::Session;
use dictum_compiler::resolve::{self, Compilation};
use dictum_compiler::syntax::{self, FileType, TokenSpans};
use quote::ToTokens;

use crate::scan::{self, RustFile};
use crate::{Failure, Result, note};

pub struct Project {
    /// The folder of the manifest that the command was run in.
    pub root: PathBuf,
    pub packages: Vec<PathBuf>,
}

/// One call of the macro, or one derive.
pub struct Call {
    /// `file:line`, from the project's folder.
    pub place: String,
    /// Its package's folder from the project's, with a trailing slash unless it is empty.
    pub folder: String,
    pub is_derive: bool,
    pub session: Session,
    pub compiled: Compilation,
}

impl Project {
    pub fn find(manifest: Option<&Path>) -> Result<Self> {
        let start = manifest.unwrap_or(Path::new("."));
        let start = start
            .canonicalize()
            .map_err(|error| Failure::Misuse(format!("cannot open `{}`: {error}", start.display())))?;
        let Some(root) = start.ancestors().find(|folder| folder.join("Cargo.toml").is_file()) else {
            return Err(Failure::Misuse(
                "there is no `Cargo.toml` here or above; run this in a crate or a workspace".to_owned(),
            ));
        };
        let mut session = manifest::open(FileSystem::default(), root);
        let manifest = syntax::file(&mut session, "Cargo.toml", FileType::Toml);
        let manifest = manifest.map_err(|error| Failure::Content(report::brief(&error, &session.sources)))?.value;
        let listed = |key| {
            manifest
                .get("workspace")
                .and_then(|workspace| workspace.get(key))
                .map_or(&[][..], Value::items)
                .iter()
                .filter_map(Value::as_str)
        };
        let escaped = glob::Pattern::escape(&root.to_string_lossy());
        let members = listed("members")
            .filter_map(|pattern| glob::glob(&format!("{escaped}/{pattern}")).ok())
            .flatten()
            .flatten();
        let members = members.filter(|member| {
            member.join("Cargo.toml").is_file() && !listed("exclude").any(|path| *member == root.join(path))
        });
        let mut packages: Vec<_> = manifest
            .get("package")
            .map(|_| root.to_owned())
            .into_iter()
            .chain(members.filter_map(|member| member.canonicalize().ok()))
            .collect();
        packages.sort();
        packages.dedup();
        Ok(Self { root: root.to_owned(), packages })
    }

    /// Every call, compiled, with any errors among its diagnostics.
    pub fn calls(&self) -> Result<Vec<Call>> {
        let mut calls = Vec::new();
        for package in &self.packages {
            let files = scan::rust_files(package);
            let folder = Some(paths::relative(&self.root, package))
                .filter(|folder| !folder.is_empty())
                .map(|folder| folder + "/")
                .unwrap_or_default();
            for file in &files {
                let includes = file.calls.iter().map(|(input, line)| (*line, false, include(package, input)));
                let derives = file.structs.iter().filter_map(|item| {
                    Some((item.ident.span().start().line, true, derive(package, item, file, &files)?))
                });
                for (line, is_derive, (mut session, spans, compiled)) in includes.chain(derives) {
                    trace_tokens(&mut session, &spans, &files);
                    calls.push(Call {
                        place: format!("{folder}{}:{line}", file.path),
                        folder: folder.clone(),
                        is_derive,
                        session,
                        compiled,
                    });
                }
            }
        }
        if calls.is_empty() {
            return Err(Failure::Misuse(
                "found no `include_dictionaries!` and no `#[derive(Dictionary)]`; `dictum init` sets a crate up"
                    .to_owned(),
            ));
        }
        Ok(calls)
    }

    /// Every call, unless one has errors. Those are printed.
    pub fn sound_calls(&self) -> Result<Vec<Call>> {
        let calls = self.calls()?;
        for call in &calls {
            for error in call.session.diagnostics.iter().filter(|diagnostic| diagnostic.level == Level::Error) {
                note!("{}\n", report::render(error, &call.session.sources, Colour::Ansi));
            }
        }
        if calls.iter().any(|call| call.session.has_errors()) { Err(Failure::Reported) } else { Ok(calls) }
    }
}

fn include(package: &Path, input: &proc_macro2::TokenStream) -> (Session, TokenSpans, Compilation) {
    let mut session = manifest::open(FileSystem::default(), package);
    let spans = load::include_options(&mut session, input.clone());
    let compiled = resolve::compile(&mut session);
    (session, spans, compiled)
}

/// `None` for a struct without content of its own. Nested structs are found by name, in the same file first.
fn derive(
    package: &Path,
    item: &syn::ItemStruct,
    file: &RustFile,
    files: &[RustFile],
) -> Option<(Session, TokenSpans, Compilation)> {
    const MOST_NESTED: usize = 1000;
    let mut session = manifest::open(FileSystem::default(), package);
    let mut spans = TokenSpans::default();
    let root = Struct::parse(&mut session, &mut spans, item.to_token_stream())
        .filter(|root| root.has_content() || session.has_errors())?;
    derive::apply_options(&mut session, &root);
    let mut schema = Schema { root, nested: Vec::new() };
    while let Some((path, _)) = schema.missing().filter(|_| schema.nested.len() < MOST_NESTED) {
        let named = [file]
            .into_iter()
            .chain(files)
            .flat_map(|file| &file.structs)
            .find(|item| path.rsplit("::").next().is_some_and(|name| item.ident == name));
        let Some(nested) = named.and_then(|item| Struct::parse(&mut session, &mut spans, item.to_token_stream()))
        else {
            break;
        };
        schema.nested.push((path, nested));
    }
    let (compiled, _) = derive::compile(&mut session, &schema);
    Some((session, spans, compiled))
}

/// Turns places in macro input into places in Rust files, so that they show like any other.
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
