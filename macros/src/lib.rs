//! The procedural macros of Dictum. Applications use them through the `dictum` crate, which documents them.

use dictum_compiler::base::FileSystem;
use dictum_compiler::emit::{self, Expansion};
use dictum_compiler::load::manifest;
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
