//! HTML nodes. Each is read twice over: into a tree, and into source whose arguments are escaped.
//!
//! Tags are tokenised as browsers do, but their names keep their case and a custom one may close itself, which is how
//! Intlayer's components are written and what no HTML parser allows.

use dictum_runtime::__private::{implied_ends, is_safe_element, is_url_attribute, is_void, listed};

use super::placeholders::{Placeholders, START};
use super::{Tree, safety, scan};
use crate::base::{Code, Problem};
use crate::message::{self, Element, Part, Parts, push_text};

/// The standard elements that do more than format.
const OTHER_ELEMENTS: &str = "address animate applet area article aside audio base body button canvas circle data \
    datalist defs dialog ellipse embed fieldset footer form frame frameset g head header hgroup html iframe input label \
    legend line link main map marquee math menu meta meter nav noembed noframes noscript object optgroup option output \
    path picture plaintext polygon polyline progress rect script search section select set slot source style svg \
    template textarea title track use video xmp";

pub fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;").replace('\'', "&#39;")
}

/// The source and the tree.
pub fn parse(text: &str, placeholders: &Placeholders) -> Result<(Parts, Parts), Problem> {
    let mut parser = Parser { placeholders, source: Vec::new(), tree: Tree::default() };
    let mut rest = text;
    while let Some(at) = rest.find('<') {
        parser.text(&rest[..at], &rest[..at]);
        rest = &rest[at..];
        rest = &rest[parser.markup(rest)?..];
    }
    parser.text(rest, rest);
    let source =
        if message::plain_text(&parser.source).is_some() { parser.source } else { vec![Part::Escaped(parser.source)] };
    Ok((source, parser.tree.finish()))
}

struct Parser<'a> {
    placeholders: &'a Placeholders,
    source: Parts,
    tree: Tree,
}

impl Parser<'_> {
    fn text(&mut self, source: &str, text: &str) {
        self.placeholders.restore_source(source, &mut self.source);
        self.placeholders.restore(text, self.tree.current(), scan::decode);
    }

    /// Copies a tag or comment to the source. A `<` inside it could start a tag where a browser is in another state
    /// than this parser, inside `<noscript>` say, so it is escaped.
    fn copy(&mut self, markup: &str) {
        self.placeholders.restore_source(&format!("<{}", markup[1..].replace('<', "&lt;")), &mut self.source);
    }

    /// Reads whatever starts with the `<` at the start of `rest`, and gives its length.
    fn markup(&mut self, rest: &str) -> Result<usize, Problem> {
        let name = rest[1..].trim_start_matches('/');
        if let Some((data, _)) = rest.strip_prefix("<![CDATA[").and_then(|rest| rest.split_once("]]>")) {
            let length = data.len() + "<![CDATA[]]>".len();
            // In HTML a browser ends this at its first `>`.
            let source = if data.contains(['<', '>', START]) { escape(data) } else { rest[..length].to_owned() };
            self.placeholders.restore_source(&source, &mut self.source);
            self.placeholders.restore(data, self.tree.current(), str::to_owned);
            Ok(length)
        } else if let Some(length) = comment(rest) {
            // An argument could end a comment early, and shows nothing there anyway.
            if !rest[..length].contains(START) {
                self.copy(&rest[..length]);
            }
            Ok(length)
        } else if name.starts_with(|first: char| first.is_ascii_alphabetic()) {
            let Some(tag) = scan::tag(rest) else {
                self.text(&rest.replace('<', "&lt;"), rest);
                return Ok(rest.len());
            };
            self.tag(&tag, &rest[tag.text.len()..]).map(|code| tag.text.len() + code)
        } else {
            // Only before a space, a digit or the like is `<` text whatever follows.
            let is_inert = rest[1..].starts_with(|next: char| next != START && !"!/?".contains(next));
            self.text(if is_inert { "<" } else { "&lt;" }, "<");
            Ok(1)
        }
    }

    /// Gives the length of any script or style that follows the tag.
    fn tag(&mut self, tag: &scan::HtmlTag<'_>, after: &str) -> Result<usize, Problem> {
        let has_argument = |name: &str| name.contains(START);
        if has_argument(tag.name)
            || tag.attributes.iter().any(|(name, _)| has_argument(name))
            || (tag.is_end && has_argument(tag.text))
        {
            return Problem::new(
                Code::UnsafeArgument,
                "an argument cannot be the name of a tag or an attribute",
                "put it in text, or in the value of an attribute",
            )
            .into();
        }
        if tag.is_end {
            self.copy(tag.text);
            self.tree.close(tag.name);
            return Ok(0);
        }
        let lower = tag.name.to_ascii_lowercase();
        let holds_code = matches!(lower.as_str(), "script" | "style");
        let is_uniform = tag.name == lower || tag.name == tag.name.to_ascii_uppercase();
        let custom = !(holds_code || (is_uniform && (is_safe_element(&lower) || listed(OTHER_ELEMENTS, &lower))));
        let attributes = tag
            .attributes
            .iter()
            .map(|(name, value)| ((*name).to_owned(), self.placeholders.restored(value, scan::decode)));
        let mut element = safety::element(tag.name, custom, attributes.collect())?;
        if has_argument(tag.text) {
            self.rewrite(tag, &element)
        } else {
            self.copy(tag.text)
        }
        if !custom {
            self.imply_ends(&lower);
        }
        if !holds_code {
            return self.tree.open(element, tag.self_closing || (!custom && is_void(&lower))).map(|()| 0);
        }
        let ends_here = |(at, _): &(usize, &str)| {
            after
                .as_bytes()
                .get(at + 2..at + 2 + lower.len())
                .is_some_and(|name| name.eq_ignore_ascii_case(lower.as_bytes()))
        };
        let code = &after[..after.match_indices("</").find(ends_here).map_or(after.len(), |(at, _)| at)];
        if has_argument(code) {
            let problem = format!("an argument in `<{lower}>` could run as code, however it is escaped");
            return Problem::new(
                Code::UnsafeArgument,
                problem,
                "put the argument in a `data-` attribute, and read it from there",
            )
            .near(format!("<{}", tag.name))
            .into();
        }
        push_text(&mut self.source, code);
        push_text(&mut element.children, code);
        let is_empty = false;
        self.tree.open(element, is_empty).map(|()| code.len())
    }

    /// Writes a start tag again, with its values quoted and its URLs checked.
    fn rewrite(&mut self, tag: &scan::HtmlTag<'_>, element: &Element) {
        push_text(&mut self.source, &format!("<{}", tag.name.replace('<', "&lt;")));
        for (name, value) in &element.attributes {
            push_text(&mut self.source, &format!(" {}=\"", escape(name)));
            let mut value = value.clone();
            if is_url_attribute(&name.to_ascii_lowercase()) && message::plain_text(&value).is_none() {
                value = vec![Part::Url(value)];
            } else {
                message::rewrite(&mut value, &mut |part| {
                    if let Part::Text(text) | Part::Literal(text) = part {
                        *text = escape(text);
                    }
                });
            }
            value.into_iter().for_each(|part| message::push(&mut self.source, part));
            push_text(&mut self.source, "\"");
        }
        push_text(&mut self.source, if tag.self_closing { " />" } else { ">" });
    }

    fn imply_ends(&mut self, name: &str) {
        let ended = implied_ends(name, self.tree.open_names());
        for open in self.tree.open_names().take(ended).map(str::to_owned).collect::<Vec<_>>() {
            self.tree.close(&open);
        }
    }
}

/// The length of the comment, doctype or processing instruction that `text` starts with.
pub fn comment(text: &str) -> Option<usize> {
    if !text.starts_with("<!--") {
        return (text.starts_with("<!") || text.starts_with("<?")).then(|| text.find('>').map(|end| end + 1)).flatten();
    }
    // The dashes that open a comment can also close it, as in `<!-->`.
    let ends = |(at, _): &(usize, &str)| {
        text[2..*at].ends_with("--") || text.get(4..*at).is_some_and(|inside| inside.ends_with("--!"))
    };
    text.match_indices('>').find(ends).map(|(at, _)| at + 1)
}
