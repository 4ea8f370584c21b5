//! From a call's options to one tree of keys: configuration, discovery, layout, detection, merging and inheritance.

mod arguments;
mod candidate;
mod default_locale;
mod detect;
mod discover;
mod inherit;
mod layout;
mod listing;
pub mod manifest;
mod merge;
mod options;
mod pattern;
mod resources;
mod special_names;
mod unread;
pub mod workspace;

pub use default_locale::{among as default_among, check_default_is_listed};
pub use discover::{discover, is_matched, stamps};
pub use layout::{CATALOGUE_FOLDERS, name_splits};
pub use listing::Listing;
pub use merge::{Content, merge};
pub use options::{apply as apply_options, include_options, names as option_names, path as rust_path};
pub use pattern::Pattern;
