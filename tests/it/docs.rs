use std::fs::read_to_string;
use std::path::Path;

/// A line that holds only a path under `docs` and a colon introduces the whole text of that file.
#[test]
fn the_docs_show_the_files_that_their_examples_compile() {
    let root = Path::new("../..");
    let manual = std::fs::read_dir(root.join("docs")).unwrap().map(|entry| entry.unwrap().path());
    let pages = manual.chain([root.join("README.md")]);
    let mut shown = 0;
    for page in pages.filter(|path| path.extension().is_some_and(|extension| extension == "md")) {
        let text = read_to_string(&page).unwrap();
        for (at, mark) in text.match_indices("`:\n\n```") {
            let Some(path) =
                text[..at].lines().last().unwrap().strip_prefix('`').filter(|path| path.starts_with("docs/"))
            else {
                continue;
            };
            let block = text[at + mark.len()..].split_once('\n').unwrap().1.split_once("```").unwrap().0;
            assert_eq!(block, read_to_string(root.join(path)).unwrap(), "{path} in {}", page.display());
            shown += 1;
        }
    }
    assert!(shown > 10);
}
