use dictum_authoring::Project;

#[test]
fn a_workspace_has_the_members_that_cargo_gives_it() {
    let folder = tempfile::tempdir().unwrap();
    // Wildcards in the root's own path, as a canonical one on Windows has, are no pattern.
    let root = folder.path().join("[a] root");
    let package = |rest: &str| format!("[package]\nname = 'any'\n{rest}");
    let workspace = "[workspace]\nmembers = ['crates/*', 'deep/**/leaf']\nexclude = ['crates/old', 'vendor']\n\
        dependencies.shared = { path = 'shared' }";
    for (name, text) in [
        ("", workspace.to_owned()),
        ("crates/a", package("[dependencies]\nshared.workspace = true\nv = { path = '../../vendor/v' }")),
        ("crates/old", package("")),
        ("deep/x/y/leaf", package("[dependencies]\noutside = { path = '../../../../../outside' }")),
        ("shared", package("[target.'cfg(unix)'.dev-dependencies]\nb = { path = '../b' }")),
        ("b", package("[dependencies]\nback = { path = '../shared' }")),
        ("vendor/v", package("")),
        ("unlisted", package("")),
        ("../outside", package("")),
    ] {
        std::fs::create_dir_all(root.join(name)).unwrap();
        std::fs::write(root.join(name).join("Cargo.toml"), text).unwrap();
    }
    let project = Project::find(&root).unwrap();
    assert_eq!(project.packages, ["b", "crates/a", "deep/x/y/leaf", "shared"].map(|name| project.root.join(name)));
    assert_eq!(Project::find(&root.join("shared")).unwrap().packages, [project.root.join("shared")]);
}
