//! The `dictum` command. It parses arguments and prints; `dictum-authoring` does the work.

mod check;
mod init;
mod inspect;
mod keys;
mod output;
mod pack;
mod translate;

use std::path::PathBuf;
use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};
use dictum_compiler::locale::Tag;

use output::{Failure, Result, Writing, note, say};

/// Check, preview and exchange the translations of a crate or workspace, without compiling it.
#[derive(Parser)]
#[command(name = "dictum", version)]
struct Cli {
    /// The crate or workspace to work on, if not the one around the current folder
    #[arg(long, global = true, value_name = "PATH")]
    manifest_path: Option<PathBuf>,
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Find a crate's catalogues, print the call that reads them and add a build script, overwriting nothing
    Init(Writing),
    /// Show every diagnostic, then how much of each locale is translated
    Check(check::Options),
    /// List keys with their accessors and arguments
    List,
    /// Print a message
    Show(inspect::Show),
    /// Add the entries that a locale lacks, marked as untranslated
    Fill {
        /// The locale to fill; every locale if left out
        #[arg(long, value_parser = tag)]
        locale: Option<Tag>,
        #[command(flatten)]
        writing: Writing,
    },
    /// Write a locale's messages as XLIFF
    Export(translate::Export),
    /// Read translations from XLIFF into the content files
    Import {
        /// An XLIFF 1.2 or 2.0 file
        file: PathBuf,
        /// The locale of its translations, if it does not say or says otherwise
        #[arg(long, value_parser = tag)]
        locale: Option<Tag>,
        #[command(flatten)]
        writing: Writing,
    },
    /// Accept the present translations as up to date
    Lock {
        /// Only these locales
        #[arg(long, value_parser = tag)]
        locale: Vec<Tag>,
        #[command(flatten)]
        writing: Writing,
    },
    /// Give a message or a group another key, in every locale
    Rename {
        /// Its keys, joined by dots
        old: String,
        /// The keys that it is to have
        new: String,
        #[command(flatten)]
        writing: Writing,
    },
    /// Remove a message or a group, in every locale
    Remove {
        /// Its keys, joined by dots
        key: String,
        #[command(flatten)]
        writing: Writing,
    },
    /// Write one pack for each locale and dictionary, for a program to install while it runs
    Pack(pack::Options),
    /// Print the JSON Schema of content files, for editors
    Schema,
    /// Print completions for a shell
    Completions { shell: clap_complete::Shell },
}

pub fn tag(text: &str) -> std::result::Result<Tag, String> {
    Tag::parse(text).ok_or_else(|| "expected a locale such as `fr`, `pt-BR` or `zh-Hant`".to_owned())
}

fn run(Cli { manifest_path, command }: Cli) -> Result<()> {
    let project = || output::open(manifest_path.as_deref().unwrap_or(".".as_ref()));
    match command {
        Command::Init(writing) => init::run(&project()?, writing),
        Command::Check(options) => check::run(&project()?, &options),
        Command::List => inspect::list(&project()?),
        Command::Show(options) => inspect::show(&project()?, &options),
        Command::Fill { locale, writing } => translate::fill(&project()?, locale, writing),
        Command::Export(options) => translate::export(&project()?, &options),
        Command::Import { file, locale, writing } => translate::import(&project()?, &file, locale, writing),
        Command::Lock { locale, writing } => translate::lock(&project()?, &locale, writing),
        Command::Rename { old, new, writing } => keys::rename(&project()?, &old, &new, writing),
        Command::Remove { key, writing } => keys::remove(&project()?, &key, writing),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "dictum", &mut script);
            say!("{}", String::from_utf8_lossy(&script).trim_end());
            Ok(())
        }
        Command::Pack(options) => pack::run(&project()?, &options),
        Command::Schema => {
            say!("{}", include_str!("../content.schema.json").trim_end());
            Ok(())
        }
    }
}

fn main() -> ExitCode {
    let (message, code) = match run(Cli::parse()) {
        Ok(()) => return ExitCode::SUCCESS,
        Err(Failure::Reported) => return ExitCode::FAILURE,
        Err(Failure::Content(message)) => (message, 1),
        Err(Failure::Misuse(message)) => (message, 2),
    };
    note!("error: {message}");
    ExitCode::from(code)
}
