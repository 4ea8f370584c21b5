//! The procedural macros of Dictum. Applications use them through the `dictum` crate, which documents them.

use dictum_compiler::base::FileSystem;
use dictum_compiler::emit::{self, Expansion};
use dictum_compiler::load::{Listing, manifest};
use dictum_compiler::model::Session;
use proc_macro::TokenStream;
use quote::quote;

/// Whether rust-analyzer runs the macro. What only it needs would slow every build.
fn is_in_editor() -> bool {
    let is_analyzer = |name: &std::ffi::OsStr| name.as_encoded_bytes().starts_with(b"rust-analyzer");
    std::env::current_exe().is_ok_and(|program| program.file_name().is_some_and(is_analyzer))
}

fn expand<E: Into<Expansion>>(
    input: TokenStream,
    compile: fn(&mut Session, proc_macro2::TokenStream) -> E,
) -> TokenStream {
    let Some(package) = std::env::var_os("CARGO_MANIFEST_DIR") else {
        return quote!(::core::compile_error!("Dictum finds content from `CARGO_MANIFEST_DIR`, which is not set");)
            .into();
    };
    let mut session = manifest::open(FileSystem::default(), package.as_ref());
    (session.is_for_editor, session.tallies_missing) = (is_in_editor(), true);
    #[cfg(feature = "formats")]
    session.baker.replace(dictum_formats::__private::bake_formatter);
    let Expansion { tokens, code } = compile(&mut session, input.into()).into();
    let code = match code.parse::<TokenStream>() {
        Ok(lexed) if session.is_for_editor => emit::at_call_site(lexed.into()).into(),
        Ok(lexed) => lexed,
        Err(_) => emit::tokens(&code).into(),
    };
    [TokenStream::from(tokens), code].into_iter().collect()
}

#[proc_macro]
pub fn include_dictionaries(input: TokenStream) -> TokenStream {
    expand(input, emit::include_dictionaries)
}

#[proc_macro]
pub fn locales(input: TokenStream) -> TokenStream {
    expand(input, emit::locales)
}

#[proc_macro_derive(Dictionary, attributes(dictionary, t))]
pub fn derive_dictionary(input: TokenStream) -> TokenStream {
    expand(input, dictum_compiler::derive::derive)
}

#[proc_macro_derive(Localize, attributes(dictionary, t))]
pub fn derive_localize(input: TokenStream) -> TokenStream {
    expand(input, dictum_compiler::derive::localize::derive)
}

#[doc(hidden)]
#[proc_macro]
pub fn resume_derive(input: TokenStream) -> TokenStream {
    expand(input, dictum_compiler::derive::resume)
}

/// In the output of `dictum-build`. If there is a content file that the build script has not seen, this fails the build
/// and has the script run in the next.
#[doc(hidden)]
#[proc_macro]
pub fn check_listing(input: TokenStream) -> TokenStream {
    // An editor's own build finds it, and an error here would outlast that.
    if is_in_editor() {
        return TokenStream::new();
    }
    expand(input, |session, input| {
        let Some(listing) = Listing::read(session, input) else { return quote!() };
        let Some(file) = listing.new_file(session) else { return quote!() };
        let stamp = std::env::var_os("OUT_DIR").map(|out| std::path::Path::new(&out).join(&listing.stamp));
        // Another target of the package may have deleted it already.
        let is_gone = stamp.is_some_and(|stamp| std::fs::remove_file(&stamp).is_ok() || !stamp.exists());
        let fix = if is_gone { "build again" } else { "touch the script, and build again" };
        let error = format!("`{file}` is new, and the build script has yet to read it; {fix}");
        quote!(::core::compile_error! { #error })
    })
}
