//! Measures Dictum beside its peers, and prints Markdown tables.
//!
//! With no arguments it runs every part. The parts are `calls`, `build`, `dependencies`, `scale`, `formats` and
//! `command`; `--only dictum,rust-i18n` leaves other peers out of the builds. With those two, `build` draws the chart in
//! `docs/builds.svg`.

mod app;
mod builds;
mod calls;
mod catalogue;
mod chart;
mod command;
mod formats;
mod peers;

rust_i18n::i18n!("content/rust-i18n", fallback = "en");

type Error = Box<dyn std::error::Error>;
type Result<T> = std::result::Result<T, Error>;

fn main() -> Result<()> {
    let mut arguments: Vec<_> = std::env::args().skip(1).collect();
    let only =
        arguments.iter().position(|argument| argument == "--only").map(|flag| arguments.split_off(flag)[1..].concat());
    let peers: Vec<_> = peers::ALL
        .into_iter()
        .filter(|peer| only.as_ref().is_none_or(|only| only.split(',').any(|name| name == peer.name)))
        .collect();
    let parts: [(&str, &dyn Fn() -> Result<()>); 6] = [
        ("calls", &calls::run),
        ("build", &|| builds::application(&peers)),
        ("dependencies", &|| builds::dependencies(&peers)),
        ("scale", &builds::scale),
        ("formats", &formats::run),
        ("command", &command::run),
    ];
    if let Some(unknown) = arguments.iter().find(|argument| !parts.iter().any(|(name, _)| name == argument)) {
        return Err(format!("unknown part `{unknown}`").into());
    }
    parts
        .iter()
        .filter(|(name, _)| arguments.is_empty() || arguments.iter().any(|argument| argument == name))
        .try_for_each(|(_, run)| run())
}
