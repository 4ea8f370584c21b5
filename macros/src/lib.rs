//! The procedural macros of Dictum. Applications use them through the `dictum` crate, which documents them.

use dictum_compiler::base::FileSystem;
use dictum_compiler::emit::Expansion;
use dictum_compiler::load::manifest;
use dictum_compiler::model::Session;
use proc_macro::TokenStream;
use quote::quote;

fn expand<E: Into<Expansion>>(
    input: TokenStream,
    compile: fn(&mut Session, proc_macro2::TokenStream) -> E,
) -> TokenStream {
    let Some(package) = std::env::var_os("CARGO_MANIFEST_DIR") else {
        return quote!(::core::compile_error!("Dictum finds content from `CARGO_MANIFEST_DIR`, which is not set");)
            .into();
    };
    let Expansion { tokens, code } =
        compile(&mut manifest::open(FileSystem::default(), package.as_ref()), input.into()).into();
    let code = code.parse().unwrap_or_else(|_| dictum_compiler::emit::tokens(&code).into());
    [TokenStream::from(tokens), code].into_iter().collect()
}

#[proc_macro]
pub fn include_dictionaries(input: TokenStream) -> TokenStream {
    expand(input, dictum_compiler::emit::include_dictionaries)
}

#[proc_macro]
pub fn locales(input: TokenStream) -> TokenStream {
    expand(input, dictum_compiler::emit::locales)
}

#[proc_macro_derive(Dictionary, attributes(dictionary, t))]
pub fn derive_dictionary(input: TokenStream) -> TokenStream {
    expand(input, dictum_compiler::derive::derive)
}

#[doc(hidden)]
#[proc_macro]
pub fn resume_derive(input: TokenStream) -> TokenStream {
    expand(input, dictum_compiler::derive::resume)
}
