//! Elements whose tags `Display` shows as they were written.

use crate::base::Problem;
use crate::message::{self, Element, Part, Parts, Signature, WrittenTags, push, push_text};

/// Turns the shown tags that `signature` does not allow back into text, and says what was wrong with each. To the
/// format's library they are words like any other, so a translation is not given up over them.
pub fn confine_tags(parts: Parts, signature: &Signature, problems: &mut Vec<Problem>) -> Parts {
    let mut confined = Vec::with_capacity(parts.len());
    for mut part in parts {
        if !part.is_simple() {
            for body in part.bodies_mut() {
                *body = confine_tags(std::mem::take(body), signature, problems);
            }
        }
        if let Part::Element(element) = &mut part
            && let Err(problem) = signature.check_element(element)
            && let Element { written: Some(WrittenTags { start, end }), children, .. } = &mut **element
        {
            problems.push(problem);
            start.drain(..).chain(children.drain(..)).for_each(|part| push(&mut confined, part));
            push_text(&mut confined, end);
        } else {
            push(&mut confined, part);
        }
    }
    confined
}

/// For a message that an HTML node refers to. Callers trust that node's `Display`, and a written tag is not escaped.
pub(super) fn hide_tags(parts: &mut Parts) {
    message::rewrite(parts, &mut |part| {
        if let Part::Element(element) = part {
            element.written = None;
        }
    });
}
