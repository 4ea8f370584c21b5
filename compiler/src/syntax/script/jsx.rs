//! Static JSX, which becomes the source of an HTML term.

use dictum_runtime::__private::is_void;
use oxc_ast::ast::{JSXAttributeItem, JSXAttributeValue, JSXChild, JSXElement, JSXFragment};
use oxc_span::GetSpan;

use super::evaluate::{Environment, Evaluator, unsupported};
use super::module::{Js, Term};
use super::parse::Lowering;
use crate::base::{Data, Result, Value};
use crate::message::markup;

/// JSX drops the white space around line ends, and joins what is left with spaces.
fn collapse(text: &str) -> String {
    let last = text.matches('\n').count();
    let trim = |(index, line): (usize, &'_ str)| {
        let line = if index > 0 { line.trim_start_matches([' ', '\t']) } else { line };
        if index < last { line.trim_end_matches([' ', '\t']) } else { line }.to_owned()
    };
    text.split('\n').enumerate().map(trim).filter(|line| !line.is_empty()).collect::<Vec<_>>().join(" ")
}

impl Lowering<'_> {
    pub(super) fn fragment(&mut self, fragment: &JSXFragment<'_>) -> Js {
        Js::Element { name: String::new(), attributes: Vec::new(), children: self.children(&fragment.children) }
    }

    pub(super) fn element(&mut self, element: &JSXElement<'_>) -> Js {
        let mut attributes = Vec::new();
        for attribute in &element.opening_element.attributes {
            let JSXAttributeItem::Attribute(attribute) = attribute else {
                return Js::Unsupported("a spread among attributes");
            };
            let value = match &attribute.value {
                None => self.term(Js::Literal(Data::Bool(true)), attribute.span),
                Some(JSXAttributeValue::StringLiteral(text)) => {
                    self.term(Js::Markup(text.value.replace('"', "&quot;")), text.span)
                }
                Some(JSXAttributeValue::ExpressionContainer(braces))
                    if let Some(value) = braces.expression.as_expression() =>
                {
                    self.expression(value)
                }
                Some(other) => self.term(Js::Unsupported("JSX in an attribute"), other.span()),
            };
            let name = markup::react_attribute(attribute.name.span().source_text(self.text));
            attributes.extend(name.map(|name| (name.to_owned(), value)));
        }
        let name = element.opening_element.name.span().source_text(self.text);
        let name = if matches!(name, "Fragment" | "React.Fragment") { "" } else { name };
        Js::Element { name: name.to_owned(), attributes, children: self.children(&element.children) }
    }

    fn children(&mut self, children: &[JSXChild<'_>]) -> Vec<Term> {
        let lower = |child: &JSXChild<'_>| match child {
            JSXChild::Text(text) => Some(self.term(Js::Markup(collapse(&text.value)), text.span)),
            JSXChild::Element(element) => Some(self.nested(element.span, |lowering| lowering.element(element))),
            JSXChild::Fragment(fragment) => Some(self.nested(fragment.span, |lowering| lowering.fragment(fragment))),
            JSXChild::ExpressionContainer(braces) => {
                braces.expression.as_expression().map(|value| self.expression(value))
            }
            JSXChild::Spread(spread) => Some(self.term(Js::Unsupported("a spread among children"), spread.span)),
        };
        children.iter().filter_map(lower).collect()
    }
}

impl Evaluator<'_> {
    pub(super) fn markup(
        &mut self,
        env: &Environment,
        name: &str,
        attributes: &[(String, Term)],
        children: &[Term],
    ) -> Result<String> {
        let mut html = String::new();
        if !name.is_empty() {
            html += &format!("<{name}");
            for (attribute, value) in attributes {
                let data = if matches!(*value.js, Js::Markup(_)) { None } else { Some(self.value(env, value)?.data) };
                match data {
                    Some(Data::Bool(true)) => html += &format!(" {attribute}"),
                    Some(Data::Bool(false) | Data::Null) => {}
                    _ => html += &format!(" {attribute}=\"{}\"", self.markup_of(env, value)?),
                }
            }
            html.push('>');
        }
        for child in children {
            html += &self.markup_of(env, child)?;
        }
        if !name.is_empty() && !is_void(name) {
            html += &format!("</{name}>");
        }
        Ok(html)
    }

    fn markup_of(&mut self, env: &Environment, term: &Term) -> Result<String> {
        if let Js::Markup(html) = &*term.js {
            return Ok(html.clone());
        }
        let value = self.value(env, term)?;
        match value.get("nodeType").and(value.get("html")).and_then(Value::as_str) {
            Some(html) => Ok(html.to_owned()),
            None if matches!(value.data, Data::Null | Data::Bool(_)) => Ok(String::new()),
            None => value
                .as_scalar()
                .map(markup::escape)
                .ok_or_else(|| unsupported("anything but text, numbers and elements in JSX", term.span)),
        }
    }
}
