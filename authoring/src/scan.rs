//! Finds the macro calls and derives in a package's Rust source.

use std::path::{Path, PathBuf};

use dictum_compiler::base::{FileSystem, encoding, paths};
use proc_macro2::{TokenStream, TokenTree};
use quote::ToTokens;
use syn::visit::Visit;

/// The files of a package that have one of some extensions, other than those of its build and of packages inside it.
pub fn files(fs: &FileSystem, folder: &Path, extensions: &[&str]) -> Vec<PathBuf> {
    let mut found = Vec::new();
    for name in fs.list(folder) {
        let path = folder.join(&name);
        if name.starts_with('.') || name == "target" || name == "node_modules" {
            continue;
        }
        if fs.is_folder(&path) && !fs.is_link(&path) && !fs.exists(&path.join("Cargo.toml")) {
            found.extend(files(fs, &path, extensions));
        } else if name.rsplit_once('.').is_some_and(|(_, extension)| extensions.contains(&extension))
            && fs.is_file(&path)
        {
            found.push(path);
        }
    }
    found
}

pub fn read_text(fs: &FileSystem, path: &Path) -> Option<String> {
    String::from_utf8(fs.read(path).ok()?).ok()
}

/// One use of `include_dictionaries!` or `build_dictionaries!`.
pub struct MacroCall {
    pub input: TokenStream,
    pub line: usize,
    pub is_in_build_script: bool,
}

pub struct RustFile {
    /// From the package's folder.
    pub path: String,
    pub text: String,
    /// What the tokeniser calls this file, by which a token is traced back to it.
    pub identity: String,
    pub calls: Vec<MacroCall>,
    /// Each struct that derives `Dictionary`.
    pub structs: Vec<syn::ItemStruct>,
    /// Each enum that derives `Localize`.
    pub enums: Vec<syn::ItemEnum>,
}

/// A file that does not parse is passed over: that is for the Rust compiler to report.
pub fn rust_files(fs: &FileSystem, package: &Path) -> Vec<RustFile> {
    let mut paths = files(fs, package, &["rs"]);
    // A file beside a `.stderr` is meant not to compile.
    paths.retain(|path| !fs.exists(&path.with_extension("stderr")));
    let has_builder = read_text(fs, &package.join("Cargo.toml")).is_some_and(|text| text.contains("dictum-build"));
    let read = |path: PathBuf| {
        let names = ["include_dictionaries", "build_dictionaries", "Dictionary", "Localize"];
        let text = read_text(fs, &path).filter(|text| names.iter().any(|name| text.contains(name)))?;
        let text = encoding::normalise(&text).into_owned();
        let tokens: TokenStream = text.parse().ok()?;
        let (path, identity) = (paths::relative(package, &path), tokens.clone().into_iter().next()?.span().file());
        let mut file = RustFile { path, text, identity, calls: Vec::new(), structs: Vec::new(), enums: Vec::new() };
        file.find_calls(tokens.clone());
        // A program may have a macro of its own by that name. A call without patterns has only supplied content.
        let is_builder = has_builder || file.text.contains("dictum_build");
        let has_pattern =
            |call: &MacroCall| matches!(call.input.clone().into_iter().next(), Some(TokenTree::Literal(_)));
        file.calls.retain(|call| !call.is_in_build_script || (is_builder && has_pattern(call)));
        syn::parse2(tokens).iter().for_each(|syntax| file.visit_file(syntax));
        Some(file)
    };
    paths.into_iter().filter_map(read).collect()
}

impl RustFile {
    /// By tokens, so that a call inside another macro's input is found too.
    fn find_calls(&mut self, tokens: TokenStream) {
        let tokens: Vec<_> = tokens.into_iter().collect();
        for (index, token) in tokens.iter().enumerate() {
            let TokenTree::Group(group) = token else { continue };
            let has_variable = || {
                group.stream().into_iter().any(|token| matches!(token, TokenTree::Punct(mark) if mark.as_char() == '$'))
            };
            match &tokens[..index] {
                [.., TokenTree::Ident(name), TokenTree::Punct(mark)]
                    if (name == "include_dictionaries" || name == "build_dictionaries") && mark.as_char() == '!' =>
                {
                    let (input, line) = (group.stream(), name.span().start().line);
                    let call = MacroCall { input, line, is_in_build_script: name == "build_dictionaries" };
                    self.calls.extend((!has_variable()).then_some(call));
                }
                _ => self.find_calls(group.stream()),
            }
        }
    }
}

fn derives(attributes: &[syn::Attribute], wanted: &str) -> bool {
    let lists = attributes.iter().filter(|attribute| attribute.path().is_ident("derive"));
    lists
        .filter_map(|attribute| attribute.meta.require_list().ok())
        .flat_map(|list| list.tokens.to_token_stream())
        .any(|token| matches!(token, TokenTree::Ident(name) if name == wanted))
}

impl Visit<'_> for RustFile {
    fn visit_item_struct(&mut self, item: &syn::ItemStruct) {
        if derives(&item.attrs, "Dictionary") {
            self.structs.push(item.clone());
        }
    }

    fn visit_item_enum(&mut self, item: &syn::ItemEnum) {
        // Without one of these it has no content, and the derive may be another crate's.
        let mut attributes = item.attrs.iter().chain(item.variants.iter().flat_map(|variant| &variant.attrs));
        if derives(&item.attrs, "Localize")
            && attributes.any(|attribute| attribute.path().is_ident("dictionary") || attribute.path().is_ident("t"))
        {
            self.enums.push(item.clone());
        }
    }
}
