//! React elements in JSON, such as `{"type": "h1", "key": null, "props": {"children": ["Title"]}}`. Like JSX in a script,
//! each becomes an HTML node.

use dictum_runtime::__private::is_void;

use crate::base::{Code, Data, Diagnostic, Entry, Result, Span, Value};
use crate::message::markup;
use crate::syntax::typed_node;

/// The option that reads them. A release read such a table as a group, which is another API.
pub const OPTION: &str = "react_elements";

/// As for Intlayer, an element is whatever has `key` and `props`.
fn props(value: &Value) -> Option<&Value> {
    value.get("props").filter(|props| props.is_map() && value.entries().iter().any(|entry| entry.key == "key"))
}

/// Advice on the first element of `content`, for a call that has not said how to read them.
pub fn advise(content: &Value) -> Option<Diagnostic> {
    let mut first = None;
    content.any(&mut |value| props(value).inspect(|_| first = Some(value.span)).is_some());
    let fix = format!("set the option `{OPTION} = true` to read it as HTML, or `false` to keep the group");
    Some(
        Diagnostic::advice(Code::DiffersFromLibrary, "this React element is read as a group of keys")
            .at(first?)
            .fix(fix),
    )
}

pub fn as_node(value: &Value) -> Option<Result<Value>> {
    let (props, mut html) = (props(value)?, String::new());
    let written = write_element(value, props, &mut html);
    Some(written.map(|()| typed_node("html", Value { data: Data::Text(html), span: value.span }, value.span)))
}

fn invalid<T>(problem: String, span: Span, fix: &str) -> Result<T> {
    Diagnostic::error(Code::InvalidNode, problem).at(span).fix(fix).into()
}

fn checked_name(name: &str, span: Span) -> Result<&str> {
    let is_name = name.starts_with(|first: char| first.is_ascii_alphabetic())
        && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_.:".contains(&byte));
    if is_name {
        return Ok(name);
    }
    invalid(
        format!("`{name}` cannot name a tag or an attribute"),
        span,
        "start with a letter, and use letters, digits and `-`",
    )
}

fn write_element(element: &Value, props: &Value, html: &mut String) -> Result<()> {
    // JSON cannot hold the type of a fragment or a component. Intlayer shows those as a `span`.
    let name = element.get("type").map_or(Ok("span"), |name| checked_name(name.text("type")?, name.span))?;
    *html += &format!("<{name}");
    props.entries().iter().filter(|prop| prop.key != "children").try_for_each(|prop| write_attribute(prop, html))?;
    html.push('>');
    let start = html.len();
    props.get("children").map_or(Ok(()), |children| write_child(children, html))?;
    if !is_void(name) {
        *html += &format!("</{name}>");
    } else if html.len() > start {
        return invalid(format!("`{name}` cannot have children"), props.span, "move them beside it");
    }
    Ok(())
}

fn write_attribute(prop: &Entry, html: &mut String) -> Result<()> {
    let Some(name) = markup::react_attribute(checked_name(&prop.key, prop.span)?) else { return Ok(()) };
    match &prop.value.data {
        Data::Null | Data::Bool(false) => {}
        Data::Bool(true) => *html += &format!(" {name}"),
        Data::Text(text) | Data::Number(text) => *html += &format!(" {name}=\"{}\"", markup::escape(text)),
        Data::List(_) | Data::Map(_) => {
            let problem = format!("the prop `{}` is not text, a number or a boolean", prop.key);
            return invalid(problem, prop.value.span, "write it as the text of an HTML attribute");
        }
    }
    Ok(())
}

fn write_child(child: &Value, html: &mut String) -> Result<()> {
    match (&child.data, props(child)) {
        (_, Some(props)) => write_element(child, props, html)?,
        (Data::Null | Data::Bool(_), _) => {}
        (Data::Text(text) | Data::Number(text), _) => *html += &markup::escape(text),
        (Data::List(children), _) => children.iter().try_for_each(|child| write_child(child, html))?,
        (Data::Map(_), _) => {
            let problem = "the children of an element must be text, numbers or elements".to_owned();
            return invalid(
                problem,
                child.span,
                "give an element `key` and `props`, and put any node around the whole",
            );
        }
    }
    Ok(())
}
