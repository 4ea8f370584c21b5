//! Where an argument may stand, and what a translation may not bring.

use dictum_runtime::__private::{is_safe_element, is_unsafe_url, is_url_attribute, needs_precedent};

use crate::base::{Code, Problem};
use crate::message::{self, Element, Operand, Part, Parts};

/// Elements whose attributes load or run something, whatever their escaping.
const ACTIVE: [&str; 9] = ["animate", "base", "embed", "link", "meta", "object", "script", "set", "style"];

fn is_code(attribute: &str) -> bool {
    attribute.starts_with("on") || attribute == "srcdoc"
}

/// An element with no children yet. As in HTML, the first of two attributes with one name counts.
pub fn element(name: &str, custom: bool, written: Vec<(String, Parts)>) -> Result<Element, Problem> {
    let name = if custom { name.to_owned() } else { name.to_ascii_lowercase() };
    let mut attributes: Vec<(String, Parts)> = Vec::new();
    for (attribute, value) in written {
        let lower = attribute.to_ascii_lowercase();
        if message::plain_text(&value).is_none() && (is_code(&lower) || (!custom && ACTIVE.contains(&name.as_str()))) {
            let problem =
                format!("an argument in `{attribute}` of `<{name}>` could run as code, however it is escaped");
            return Problem::new(
                Code::UnsafeArgument,
                problem,
                "put the argument in a `data-` attribute, and read it from there",
            )
            .near(attribute)
            .into();
        }
        if !attributes.iter().any(|(known, _)| known.eq_ignore_ascii_case(&attribute)) {
            attributes.push((if custom { attribute } else { lower }, value));
        }
    }
    Ok(Element { name, custom, attributes, children: Vec::new(), written: None })
}

/// Something in an element that is safe only if the author of the default locale wrote it.
pub struct Hazard {
    /// Equal for hazards that do the same.
    pub identity: String,
    pub description: String,
    /// Text to point at.
    pub needle: String,
}

pub fn hazards(element: &Element) -> Vec<Hazard> {
    let (name, mut found) = (&element.name, Vec::new());
    let is_active = !element.custom && !is_safe_element(name);
    if is_active {
        let code = if matches!(name.as_str(), "script" | "style") { outline(&element.children) } else { String::new() };
        found.push(Hazard {
            identity: format!("<{name}>{code}"),
            description: format!("a `<{name}>` element"),
            needle: format!("<{name}"),
        });
    }
    for (attribute, value) in &element.attributes {
        let (lower, text) = (attribute.to_ascii_lowercase(), outline(value));
        let description = if is_url_attribute(&lower) && is_unsafe_url(&text) {
            format!("an unsafe URL in `{attribute}`")
        } else if is_code(&lower) {
            format!("the event handler `{attribute}`")
        } else if needs_precedent(name, element.custom, &lower) {
            format!("the attribute `{attribute}` with this value")
        } else {
            continue;
        };
        let owner = if is_active { name.as_str() } else { "" };
        found.push(Hazard { identity: format!("{owner} {lower}={text}"), description, needle: attribute.clone() });
    }
    found
}

/// The text of parts, with what varies spelled out so that two values are equal only if they always are.
fn outline(parts: &[Part]) -> String {
    let mut text = String::new();
    message::walk(parts, &mut |part| match part {
        Part::Text(run) | Part::Literal(run) => text += run,
        Part::Insert(name) => text += &format!("\u{fdd0}{}\u{fdd1}", name.text),
        Part::Formatted(formatted) => match &formatted.operand {
            Operand::Argument(name) => text += &format!("\u{fdd0}{}\u{fdd1}", name.text),
            Operand::Literal(literal) => text += literal,
        },
        _ => text.push('\u{fdd0}'),
    });
    text
}
