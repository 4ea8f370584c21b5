//! Passes over the parts of a message.

use super::Part;

/// Calls `visit` on every part, outer ones first, until it fails.
pub fn try_walk<'a, E>(parts: &'a [Part], visit: &mut dyn FnMut(&'a Part) -> Result<(), E>) -> Result<(), E> {
    for part in parts {
        visit(part)?;
        if part.has_bodies() {
            for body in part.bodies() {
                try_walk(body, visit)?;
            }
        }
    }
    Ok(())
}

pub fn walk<'a>(parts: &'a [Part], visit: &mut dyn FnMut(&'a Part)) {
    let Ok(()) = try_walk::<std::convert::Infallible>(parts, &mut |part| {
        visit(part);
        Ok(())
    });
}

/// Calls `visit` on every part, inner ones first, so that it can replace them.
pub fn rewrite(parts: &mut [Part], visit: &mut dyn FnMut(&mut Part)) {
    for part in parts {
        if part.has_bodies() {
            for body in part.bodies_mut() {
                rewrite(body, visit);
            }
        }
        visit(part);
    }
}

/// How many levels the parts have, and about how many bytes they encode to.
pub fn measure(parts: &[Part]) -> (usize, usize) {
    const INSTRUCTION: usize = 16;
    let (mut depth, mut bytes) = (0, 0);
    for part in parts {
        match part {
            Part::Text(text) | Part::Literal(text) => bytes += text.len(),
            Part::Insert(_) | Part::Formatted(_) => bytes += INSTRUCTION,
            Part::Document(document) => {
                let (source, tree) = (measure(&document.source), measure(&document.tree));
                (depth, bytes) = (depth.max(tree.0), bytes + source.1.max(tree.1 / 2));
            }
            _ => {
                bytes += INSTRUCTION;
                for (inner_depth, inner_bytes) in part.bodies().into_iter().map(|body| measure(body)) {
                    (depth, bytes) = (depth.max(inner_depth + 1), bytes + inner_bytes + 1);
                }
            }
        }
    }
    (depth, bytes)
}
