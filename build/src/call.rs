//! One call, from its input to its files and its instructions for Cargo.

use std::path::PathBuf;

use dictum_compiler::base::{self, Code, FileSystem};
use dictum_compiler::binary::pack::{self, Pack};
use dictum_compiler::binary::{Purpose, is_in_packs};
use dictum_compiler::load::{self, Listing, manifest};
use dictum_compiler::model::{Catalog, Session};
use dictum_compiler::{emit, resolve};
use dictum_runtime::Packs;

use crate::apply::{self, Hooked};
use crate::diagnostic::{self, Policy};
use crate::watch::Reach;
use crate::{Builder, Diagnostic, Severity, output, watch};

/// What stands in for the API after an error. Cargo stops before rustc, but an editor reads it.
const STUB: &str = "::core::compile_error!(\"the content has errors, which the build script has reported\");";

/// Lints that pass over what a macro expands to, and not over what is included. The macro must not allow them too, as
/// that is an error in a crate that forbids one.
const ALSO_ALLOW: &str = "#[allow(missing_copy_implementations, missing_debug_implementations, unnameable_types, warnings, clippy::restriction)]";

/// The features that generated code needs `dictum` to have too, and whether this crate has each.
const FEATURES: [(&str, bool); 2] = [("formats", cfg!(feature = "formats")), ("reload", cfg!(feature = "reload"))];

pub struct Call<'a> {
    pub builder: &'a Builder,
    /// The folder of `Cargo.toml`.
    pub package: PathBuf,
    /// `OUT_DIR`.
    pub out: PathBuf,
}

fn misuse(problem: impl Into<String>, fix: &str) -> base::Diagnostic {
    base::Diagnostic::error(Code::InvalidBuild, problem).fix(fix)
}

impl Call<'_> {
    /// Gives each instruction without its `cargo::`.
    pub fn run(&self) -> Vec<String> {
        let Builder { hooks, input, location, .. } = self.builder;
        let mut session = self.open();
        let path = session.accept(self.claim_path());
        // `finish` would apply `strict`, after which nothing tells the errors that a hook may lower from the others.
        let policy = Policy { strict: std::mem::take(&mut session.options.strict), silent: session.options.silent };
        let blank = session.clone();

        let Reach { folders, unwatched } = Reach::of(&session, &self.out);
        // Before the content is read, so that a file which arrives meanwhile counts as new.
        let stamp = format!("{}.stamp", self.builder.name);
        let listing = (!unwatched.is_empty()).then(|| Listing::take(&session, unwatched, stamp));

        let hooked = Hooked::new(hooks);
        let mut compiled = resolve::compile_with(&mut session, Some(&hooked));
        let (mut code, mut packs) = (String::new(), Vec::new());
        if !session.has_errors() {
            apply::name_and_document(&mut session, &mut compiled, hooks);
        }
        if !session.has_errors() {
            let api = emit::dictionaries_under(ALSO_ALLOW, &mut session, &compiled.catalog, input);
            code = feature_checks(&session) + &listing_check(&session, listing.as_ref()) + &api;
            packs = self.build_packs(&mut session, &compiled.catalog);
        }
        session.finish();
        apply::name_source_locales(&mut session.diagnostics, &compiled);

        let describe = |found: &base::Diagnostic| Diagnostic::of(found, &session.sources, policy, location);
        let mut diagnostics: Vec<_> = session.diagnostics.iter().map(describe).collect();
        apply::blame(&hooked, blank, &session.diagnostics, &mut diagnostics);
        diagnostics.iter_mut().for_each(|diagnostic| diagnostic.decide(hooks));
        if diagnostics.iter().any(|diagnostic| diagnostic.severity() == Severity::Error) {
            (code, packs) = (STUB.to_owned(), Vec::new());
        }

        let files = session.sources.files().map(|name| session.package.join(name));
        let mut watched: Vec<_> = files.chain(folders).collect();
        let written = path.map_or(Ok(()), |path| {
            output::write(&path, code.as_bytes())?;
            listing.map_or(Ok(()), |listing| self.write_stamp(&listing, &mut watched))
        });
        if let Err(error) = written.and_then(|()| self.write_packs(&packs, &mut watched)) {
            diagnostics.push(describe(&error));
        }
        [watch::instructions(&watched, &session.variables), diagnostic::instructions(&diagnostics)].concat()
    }

    /// A session with the options of the manifests and of the call.
    fn open(&self) -> Session {
        let Builder { hooks, input, .. } = self.builder;
        let mut session = manifest::open(FileSystem::default(), &self.package);
        #[cfg(feature = "formats")]
        session.baker.replace(dictum_formats::__private::bake_formatter);
        match input.parse::<proc_macro2::TokenStream>() {
            Ok(tokens) => _ = load::include_options(&mut session, tokens),
            Err(_) => session.report(
                base::Diagnostic::error(Code::MacroSyntax, format!("the options in `{input}` do not parse"))
                    .fix("close every quote and bracket"),
            ),
        }
        if let Some(lack) = session.diagnostics.iter().position(|it| it.code == Code::InvalidPattern) {
            let lack = session.diagnostics.remove(lack);
            if hooks.dictionaries.is_empty() {
                session.report(lack.fix("write `build_dictionaries!(\"content/**\")`, or supply a dictionary"));
            }
        }
        if session.options.reload && hooks.change_content() {
            session.report(misuse(
                "hot reload would show the content without its hooks, as a running program does not have them",
                "set `reload = false`, or keep only `rename`, `document` and `diagnostic` hooks where it is on",
            ));
        } else {
            emit::check_reload_feature(&mut session);
        }
        session
    }

    fn claim_path(&self) -> base::Result<PathBuf> {
        let name = &self.builder.name;
        if name.is_empty() || !name.chars().all(|c| c.is_alphanumeric() || matches!(c, '_' | '-')) {
            return misuse(format!("`{name}` cannot name a call"), "use letters, digits, `_` and `-`").into();
        }
        let path = self.out.join(format!("{name}.rs"));
        if !output::claim(&path) {
            return misuse(format!("two calls write `{name}.rs`"), "give each call a `.name(…)` of its own").into();
        }
        Ok(path)
    }

    fn build_packs(&self, session: &mut Session, catalog: &Catalog) -> Vec<Pack> {
        let mut dictionaries = catalog.dictionaries.iter().zip(catalog.by_dictionary());
        let needs_packs = dictionaries.any(|(it, members)| !members.is_empty() && is_in_packs(session, it));
        match (&self.builder.packs, session.options.import_mode) {
            (Some(_), Some(_)) => return pack::build(session, catalog, Purpose::Shipping),
            (Some(_), None) => session.report(misuse(
                "this call writes packs, but its program could not install them",
                "give it the option `import_mode`",
            )),
            (None, _) if needs_packs => session.report(misuse(
                "this call leaves its translations to packs, which only the build script can write with its hooks",
                "add `.packs(\"packs\")` before `.write()`",
            )),
            (None, _) => {}
        }
        Vec::new()
    }

    fn write_stamp(&self, listing: &Listing, watched: &mut Vec<PathBuf>) -> base::Result<()> {
        let path = self.out.join(&listing.stamp);
        output::write(&path, b"")?;
        output::backdate(&path, output::newest(watched));
        watched.push(path);
        Ok(())
    }

    /// Packs are watched too, so that one that is deleted or replaced is written again.
    fn write_packs(&self, packs: &[Pack], watched: &mut Vec<PathBuf>) -> base::Result<()> {
        let Some(folder) = &self.builder.packs else { return Ok(()) };
        let newest_input = output::newest(watched);
        for Pack { locale, dictionary, bytes } in packs {
            let name = Packs::file_name(locale, dictionary);
            let path = self.package.join(folder).join(&name);
            if !output::claim(&path) && !output::holds(&path, bytes) {
                return misuse(format!("two calls write the pack `{name}`"), "give each a folder of its own").into();
            }
            if output::write(&path, bytes)? == output::Written::Anew {
                output::backdate(&path, newest_input);
            }
            watched.push(path);
        }
        Ok(())
    }
}

/// Code that is an error if `dictum` lacks a feature that this crate has.
fn feature_checks(session: &Session) -> String {
    let check = |(name, _): (&str, bool)| {
        let error = format!("`dictum-build` has the feature `{name}`, and `dictum` does not; add it there too");
        format!("{}::__private::unless_{name}! {{ ::core::compile_error!({error:?}); }}\n", emit::crate_path(session))
    };
    FEATURES.into_iter().filter(|(_, is_on)| *is_on).map(check).collect()
}

/// Code that is an error if rustc finds a content file that this run of the script has not.
fn listing_check(session: &Session, listing: Option<&Listing>) -> String {
    let check = |listing| format!("{}::__private::check_listing! {{ {listing} }}\n", emit::crate_path(session));
    listing.map(check).unwrap_or_default()
}
