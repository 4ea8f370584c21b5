use std::collections::BTreeSet;
use std::process::Command;

/// The packages, each with its features, that `cargo tree` lists from the root of the repository.
fn packages(arguments: &[&str]) -> BTreeSet<String> {
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["tree", "--offline", "--prefix=none", "--format={p} {f}"]).args(arguments).current_dir("../..");
    let output = cargo.output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap().lines().map(|line| line.trim_end_matches(" (*)").to_owned()).collect()
}

/// Cargo builds an example with every dev-dependency of its package, and with the features that the workspace's
/// default members ask for.
#[test]
fn the_tour_builds_only_the_default_dependencies() {
    let (tour, default) = (packages(&["--edges=normal,build,dev"]), packages(&["--edges=no-dev", "--package=dictum"]));
    let extra: Vec<_> = tour.difference(&default).collect();
    assert!(extra.is_empty(), "the tour also builds {extra:#?}; give what needs them a package of its own");
}
