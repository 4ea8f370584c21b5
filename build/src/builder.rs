//! The builder, which is all that touches the build's environment.

use std::panic::Location;
use std::path::PathBuf;

use crate::Hooks;
use crate::call::Call;

/// The compiler recurses as deeply as content nests and is unoptimised here, and a main thread may have only 1 MiB.
const STACK_BYTES: usize = 16 << 20;

/// One call of the compiler, which [`build_dictionaries!`](crate::build_dictionaries) starts.
#[derive(Clone, Debug)]
#[must_use = "nothing is compiled until `write` is called"]
pub struct Builder {
    /// What the macro would be given.
    pub(crate) input: String,
    pub(crate) location: &'static Location<'static>,
    pub(crate) name: String,
    pub(crate) hooks: Hooks,
    pub(crate) packs: Option<PathBuf>,
}

impl Builder {
    #[doc(hidden)]
    #[track_caller]
    pub fn __new(input: &str) -> Self {
        let (input, name) = (input.to_owned(), "dictionaries".to_owned());
        Self { input, location: Location::caller(), name, hooks: Hooks::new(), packs: None }
    }

    /// Adds hooks, or a preset, after those that it has.
    pub fn hooks(self, hooks: Hooks) -> Self {
        Self { hooks: self.hooks.with(hooks), ..self }
    }

    /// Writes `NAME.rs` and not `dictionaries.rs`. Each call in a build script needs a name of its own.
    pub fn name(self, name: impl Into<String>) -> Self {
        Self { name: name.into(), ..self }
    }

    /// Adds options that the script works out, written as in the macro. The `dictum` command cannot see these.
    ///
    /// ```no_run
    /// let is_release = std::env::var("PROFILE").is_ok_and(|profile| profile == "release");
    /// dictum_build::build_dictionaries!("content/**").options(format!("strict = {is_release}")).write();
    /// ```
    pub fn options(self, options: impl AsRef<str>) -> Self {
        let before = self.input.trim_end();
        let comma = if before.is_empty() || before.ends_with(',') { "" } else { "," };
        Self { input: format!("{before}{comma} {}", options.as_ref()), ..self }
    }

    /// Also writes a pack for each locale and dictionary, as `dictum pack` does for the macro. A relative path starts at
    /// the folder of `Cargo.toml`.
    pub fn packs(self, folder: impl Into<PathBuf>) -> Self {
        Self { packs: Some(folder.into()), ..self }
    }

    /// Compiles the content into a file in `OUT_DIR`, and tells Cargo of its inputs and of any problem.
    ///
    /// It returns after an error too, so that later calls can report theirs. Cargo fails the build when the script ends.
    pub fn write(self) {
        let [Some(package), Some(out)] = ["CARGO_MANIFEST_DIR", "OUT_DIR"].map(std::env::var_os) else {
            return println!(
                "cargo::error={}: call this from a build script, where Cargo sets `OUT_DIR`",
                self.location
            );
        };
        let call = Call { builder: &self, package: package.into(), out: out.into() };
        let instructions = std::thread::scope(|scope| {
            match std::thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, || call.run()) {
                Ok(thread) => thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
                Err(_) => call.run(),
            }
        });
        // A hook may have printed half a line, and Cargo reads only what starts one.
        println!();
        instructions.iter().for_each(|instruction| println!("cargo::{instruction}"));
    }
}
