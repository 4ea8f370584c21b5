//! Each command, through the built binary.

mod check;
mod enums;
mod exchange;
mod fill;
mod fill_paths;
mod hooks;
mod init;
mod inspect;
mod keys;
mod lock;
mod platforms;
mod project;
mod resources;
mod safety;
mod setup;
mod variants;
mod web_formats;
