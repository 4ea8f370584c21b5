//! Compiles any bytes as a PO file and as a Fluent file: as the source, and as a translation, which must fail no build.
//! `mkdir -p fuzz/corpus/resources && cargo fuzz run --sanitizer none resources fuzz/corpus/resources fixtures/gettext
//! fixtures/fluent`.

#![no_main]

use std::path::Path;

use dictum_compiler::base::{Colour, FileSystem, report};
use dictum_compiler::model::Session;
use dictum_compiler::{emit, load, resolve};

const TEMPLATE: &[u8] = include_bytes!("../../fixtures/gettext/beacon.pot");
const BUNDLE: &[u8] = b"-brand = B\nabout = { -brand }\nlogin = L\n .tooltip = { $user }\nfiles = { NUMBER($count) }";

/// Says whether the files have errors.
fn compile(files: &[(&str, &[u8])]) -> bool {
    let (package, mut fs) = (Path::new(env!("CARGO_MANIFEST_DIR")), FileSystem::default());
    files.iter().for_each(|(name, bytes)| fs.overlay(&package.join("content").join(name), *bytes));
    let mut session = Session::new(fs, package);
    load::include_options(&mut session, "\"content/*\"".parse().unwrap());
    let catalog = resolve::compile(&mut session).catalog;
    if !session.has_errors() {
        emit::dictionaries(&mut session, &catalog, "");
    }
    session.diagnostics.iter().for_each(|it| drop(report::render(it, &session.sources, Colour::None)));
    session.has_errors()
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let is_po = bytes.windows(3).any(|window| window == b"msg");
    let (source, text, translation) = if is_po { ("app.pot", TEMPLATE, "sl.po") } else { ("en.ftl", BUNDLE, "pl.ftl") };
    compile(&[(source, bytes)]);
    assert!(!compile(&[(source, text), (translation, bytes)]));
});
