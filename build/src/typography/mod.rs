//! The preset for typography. It uses only what any hook can.

mod marks;
mod protect;
mod quotes;
mod spacing;
mod stream;

use dictum_compiler::locale::Tag;

use crate::{Hooks, Node};
use stream::Stream;

/// The preset that [typesets](typeset) every string in its own locale.
#[track_caller]
pub fn typography() -> Hooks {
    Hooks::new().tree(|nodes, context| typeset(nodes, context.locale()))
}

/// Gives straight quotes and apostrophes the form that they have in a locale, and French its no-break spaces.
///
/// It leaves alone values, quoted text, URLs, e-mail addresses, code, attributes that are not prose, and whatever has
/// `translate="no"`. Doing it twice changes nothing more. If `locale` is not a locale, it does nothing.
///
/// ```
/// use dictum_build::{Node, typeset};
///
/// let mut nodes = [Node::Text(r#"Il dit "c'est l'heure" à 12:30!"#.to_owned())];
/// typeset(&mut nodes, "fr");
/// assert_eq!(nodes, [Node::Text("Il dit «\u{a0}c’est l’heure\u{a0}» à 12:30\u{202f}!".to_owned())]);
/// ```
pub fn typeset(nodes: &mut [Node], locale: &str) {
    let Some(tag) = Tag::parse(locale) else { return };
    let spacing = spacing::Rules::of(&tag);
    let matters = |c: char| matches!(c, '"' | '\'') || (spacing.is_some() && spacing::is_spaced(c));
    if stream::any_text(nodes, &|text| text.contains(matters)) {
        Style { marks: marks::Marks::of(&tag), spacing }.apply(nodes);
    }
}

struct Style {
    marks: marks::Marks,
    spacing: Option<spacing::Rules>,
}

impl Style {
    /// Setting one pair of quotes can settle a mark that was unclear, so this goes on until nothing changes.
    fn apply(&self, nodes: &mut [Node]) {
        stream::for_each_prose_attribute(nodes, &mut |value| self.apply(value));
        loop {
            let mut stream = Stream::of(nodes);
            protect::technical_text(&mut stream);
            quotes::set(&mut stream, &self.marks, self.spacing.is_some());
            if let Some(rules) = &self.spacing {
                rules.apply(&mut stream);
            }
            if !stream.write_to(nodes) {
                return;
            }
        }
    }
}

#[cfg(test)]
mod tests;
