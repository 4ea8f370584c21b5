//! Content at the limit of depth needs more stack than a test's thread has, when the compiler is not optimised.

/// Runs `work` with the 8 MiB of stack that `rustc` gives a macro.
pub fn with_macro_stack<T: Send>(work: impl FnOnce() -> T + Send) -> T {
    std::thread::scope(|scope| {
        let thread = std::thread::Builder::new().stack_size(8 << 20).spawn_scoped(scope, work).unwrap();
        thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
    })
}
