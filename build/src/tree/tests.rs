//! A document that is read and written back must parse to what it did.

use dictum_compiler::message::{self, Markup, Name, Part, Parts, markup};

use super::{Surrounding, read, write};

/// `@` stands for an argument.
fn parts(source: &str) -> Parts {
    let runs = source.split('@').flat_map(|run| [Part::Insert(Name::new("a", 0..0)), Part::Text(run.to_owned())]);
    runs.skip(1).filter(|part| *part != Part::Text(String::new())).collect()
}

/// `None` if the compiler refuses it.
fn parsed(markup: Markup, parts: Parts) -> Option<Parts> {
    let Part::Document(document) = markup::document(markup, parts).ok()?.pop()? else { return None };
    let mut tree = document.tree;
    message::rewrite(&mut tree, &mut |part| {
        if let Part::Text(text) = part {
            *text = text.split_whitespace().collect::<Vec<_>>().join(" ");
        }
    });
    Some(tree)
}

fn survives(markup: Markup, source: &str) -> Result<(), String> {
    let (nodes, kept) = read(parts(source), Surrounding::Document(markup));
    let written = write(&nodes, kept, Surrounding::Document(markup)).map_err(|problem| problem.text)?;
    let before = parsed(markup, parts(source));
    if before.is_none() || parsed(markup, written.clone()) == before {
        Ok(())
    } else {
        Err(format!("{source:?} became {written:?}"))
    }
}

#[test]
fn emphasis_survives_a_space_at_its_edge() {
    let surrounding = Surrounding::Document(Markup::Markdown);
    let (mut nodes, kept) = read(parts("Note **:** *voir* le [guide](/a)"), surrounding);
    let (mut unspaced, unspaced_kept) = read(parts("**Note**__:__ oui"), surrounding);
    crate::walk(&mut nodes, |node| match node {
        crate::Node::Text(text) if text == "voir" => text.push(' '),
        _ => {}
    });
    crate::typeset(&mut unspaced, "fr");
    let shown = |nodes: &[_], kept| parsed(Markup::Markdown, write(nodes, kept, surrounding).ok().unwrap()).unwrap();
    let expected = |source| parsed(Markup::Markdown, parts(source)).unwrap();
    assert_eq!(shown(&nodes, kept), expected("Note **:** <em>voir </em> le [guide](/a)"));
    assert_eq!(shown(&unspaced, unspaced_kept), expected("**Note**<strong>\u{a0}:</strong> oui"));
}

#[test]
fn any_document_survives() {
    const PIECES: [&str; 36] = [
        "a",
        "b c",
        " ",
        " ",
        "\n",
        "\n\n",
        "é",
        "@",
        "*",
        "**",
        "_",
        "`",
        "\\*",
        "&amp;",
        "&copy;",
        "# ",
        "> ",
        "- ",
        "1. ",
        "    ",
        "```\n",
        "[",
        "]",
        "](/u)",
        "![",
        "\n\n[a]: /d\n",
        "|",
        "\n|-|-|\n",
        "<b>",
        "</b>",
        "<div>",
        "</div>",
        "<br>",
        "<!-- c -->",
        "<x://y>",
        "<a href=\"@\">",
    ];
    let mut random = fastrand::Rng::with_seed(1);
    let mut failures = Vec::new();
    for _ in 0..5000 {
        let source: String = (0..random.usize(..10)).map(|_| PIECES[random.usize(..PIECES.len())]).collect();
        failures
            .extend([Markup::Markdown, Markup::Html].into_iter().filter_map(|markup| survives(markup, &source).err()));
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}
