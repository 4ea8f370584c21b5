//! The procedural macros of Dictum. Applications use them through the `dictum` crate, which documents them.

use dictum_compiler::session::Session;
use proc_macro::TokenStream;

fn expand(
    input: TokenStream,
    expansion: fn(&mut Session, proc_macro2::TokenStream) -> proc_macro2::TokenStream,
) -> TokenStream {
    match std::env::var_os("CARGO_MANIFEST_DIR") {
        Some(package) => expansion(&mut Session::new(package.as_ref()), input.into()).into(),
        None => {
            quote::quote!(::core::compile_error!("Dictum finds content from `CARGO_MANIFEST_DIR`, which is not set");)
                .into()
        }
    }
}

#[proc_macro]
pub fn include_dictionaries(input: TokenStream) -> TokenStream {
    expand(input, dictum_compiler::include_dictionaries)
}

#[proc_macro]
pub fn locales(input: TokenStream) -> TokenStream {
    expand(input, dictum_compiler::locales)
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
