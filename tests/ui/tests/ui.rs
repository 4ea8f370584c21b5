//! What a user is told about each mistake. `TRYBUILD=overwrite` rewrites the expected output.

use std::fs;
use std::path::Path;

fn copy(from: &Path, to: &Path) {
    fs::create_dir_all(to).unwrap();
    for entry in fs::read_dir(from).unwrap().map(Result::unwrap) {
        if entry.path().is_dir() {
            copy(&entry.path(), &to.join(entry.file_name()));
        } else {
            fs::copy(entry.path(), to.join(entry.file_name())).unwrap();
        }
    }
}

#[test]
fn mistakes() {
    // Patterns are relative to the package that `trybuild` makes.
    let content = Path::new(env!("CARGO_TARGET_TMPDIR")).join("../tests/trybuild/dictum-ui-tests/content");
    let _ = fs::remove_dir_all(&content);
    copy(Path::new("content"), &content);
    trybuild::TestCases::new().compile_fail("cases/*.rs");
}
