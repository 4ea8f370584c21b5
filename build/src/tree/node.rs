//! The types of the tree. Each keeps in private what the compiler knows of it and a hook need not.

use std::fmt;

use dictum_compiler::base::Problem;
use dictum_compiler::message::{self, Key, Name, Operand, Part, Parts, WrittenTags, category_name};
use dictum_runtime::__private::code;

/// One piece of a parsed string.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Node {
    /// Text as a reader sees it, without escapes. What a hook puts here stays text, and is never read as syntax.
    Text(String),
    /// Text that its author has quoted, so that it is taken as it is.
    Literal(String),
    /// Something that is filled in.
    Value(Value),
    /// A plural or a select.
    Select(Select),
    /// A tag, or what Markdown makes one.
    Element(Element),
    /// Source of a document that shows nothing.
    Syntax(Syntax),
}

/// Calls `visit` on every node, inner ones first. It enters branches and children, and not attributes.
///
/// ```
/// use dictum_build::{Node, walk};
///
/// let mut nodes = vec![Node::Text("Hello".to_owned())];
/// walk(&mut nodes, |node| {
///     if let Node::Text(text) = node {
///         *text = text.to_uppercase();
///     }
/// });
/// assert_eq!(nodes, [Node::Text("HELLO".to_owned())]);
/// ```
pub fn walk(nodes: &mut [Node], mut visit: impl FnMut(&mut Node)) {
    fn each(nodes: &mut [Node], visit: &mut dyn FnMut(&mut Node)) {
        for node in nodes {
            match node {
                Node::Select(select) => select.branches.iter_mut().for_each(|branch| each(&mut branch.nodes, visit)),
                Node::Element(element) => each(&mut element.children, visit),
                _ => {}
            }
            visit(node);
        }
    }
    each(nodes, &mut visit);
}

/// An argument with any format, a formatted constant, a link in angle brackets, or a reference to another message.
/// That one's text has its own turn with the hooks.
#[derive(Clone, PartialEq)]
pub struct Value(pub(super) Parts);

impl Value {
    /// An argument, shown as it is given.
    pub fn new(argument: impl Into<String>) -> Self {
        Self(vec![Part::Insert(Name { text: argument.into(), at: 0..0 })])
    }

    /// The argument that it shows, if it shows one.
    pub fn argument(&self) -> Option<&str> {
        let mut found = None;
        message::walk(&self.0, &mut |part| match part {
            Part::Insert(name) => found = found.or(Some(name.text.as_str())),
            Part::Formatted(formatted) => found = found.or(argument(&formatted.operand)),
            _ => {}
        });
        found
    }
}

fn argument(operand: &Operand) -> Option<&str> {
    if let Operand::Argument(name) = operand { Some(&name.text) } else { None }
}

impl fmt::Debug for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Value").field("argument", &self.argument()).finish_non_exhaustive()
    }
}

/// A choice among branches that one string holds. A hook can change what each shows, and not when it is taken.
#[derive(Clone, PartialEq)]
pub struct Select {
    /// With its branches emptied.
    skeleton: Box<message::Select>,
    branches: Vec<Branch>,
}

/// One branch of a [`Select`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Branch {
    /// What it shows.
    pub nodes: Vec<Node>,
    label: String,
}

impl Branch {
    /// When it is taken: a category, a word or `=1`, and `other` for anything else. It is empty for a range. Where a
    /// message chooses by several arguments at once, spaces join one for each.
    pub fn label(&self) -> &str {
        &self.label
    }
}

impl Select {
    /// The argument that it chooses by, unless that is a constant.
    pub fn argument(&self) -> Option<&str> {
        argument(&self.skeleton.operand)
    }

    /// Its branches, in the order that they are tried.
    pub fn branches(&self) -> &[Branch] {
        &self.branches
    }

    /// The same, to be changed.
    pub fn branches_mut(&mut self) -> &mut [Branch] {
        &mut self.branches
    }

    pub(super) fn read(mut skeleton: Box<message::Select>, read: impl Fn(Parts) -> Vec<Node>) -> Self {
        let branch = |(label, body): (String, &mut Parts)| Branch { nodes: read(std::mem::take(body)), label };
        Self { branches: bodies(&mut skeleton).into_iter().map(branch).collect(), skeleton }
    }

    pub(super) fn write(&self, mut write: impl FnMut(&[Node]) -> Result<Parts, Problem>) -> Result<Part, Problem> {
        let mut select = self.skeleton.clone();
        for ((_, body), branch) in bodies(&mut select).into_iter().zip(&self.branches) {
            *body = write(&branch.nodes)?;
        }
        Ok(Part::Select(select))
    }
}

/// The bodies that show, with their labels. Nothing may come between the levels of a select that backtracks, so those
/// are passed through.
fn bodies(select: &mut message::Select) -> Vec<(String, &mut Parts)> {
    let mut all = Vec::new();
    for (key, body) in &mut select.cases {
        let label = match key {
            Key::Subject => continue,
            Key::Category(category) => category_name(*category).to_owned(),
            Key::Word(word) => word.clone(),
            Key::Compare(code::EQUAL, number) => format!("={number}"),
            Key::Any => "other".to_owned(),
            Key::Compare(..) | Key::Ranges(_) | Key::Absent => String::new(),
        };
        if !(select.backtracks && matches!(body[..], [Part::Select(_)])) {
            all.push((label, body));
        } else if let [Part::Select(inner)] = &mut body[..] {
            all.extend(bodies(inner).into_iter().map(|(rest, body)| (format!("{label} {rest}"), body)));
        }
    }
    all
}

impl fmt::Debug for Select {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Select");
        fields.field("argument", &self.argument()).field("branches", &self.branches).finish_non_exhaustive()
    }
}

/// A standard or custom tag.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct Element {
    /// Such as `a`, `code` or `Badge`.
    pub name: String,
    /// In written order.
    pub attributes: Vec<Attribute>,
    /// What lies between its tags.
    pub children: Vec<Node>,
    /// `None` if a hook has made it.
    pub(super) original: Option<Box<Original>>,
}

/// An attribute of an [`Element`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Attribute {
    /// Such as `href`.
    pub name: String,
    /// Text and values.
    pub value: Vec<Node>,
}

/// An element as it was read.
#[derive(Clone, PartialEq)]
pub(super) struct Original {
    pub name: String,
    pub attributes: Vec<Attribute>,
    pub form: Form,
}

#[derive(Clone, PartialEq)]
pub(super) enum Form {
    Message {
        is_custom: bool,
        shown: Option<WrittenTags>,
    },
    /// With its source before and after its children.
    Document {
        notation: Notation,
        start: Parts,
        end: Parts,
    },
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Notation {
    Html,
    MarkdownInline,
    MarkdownBlock,
}

impl Element {
    /// An element with no attributes and no children.
    pub fn new(name: impl Into<String>) -> Self {
        Self { name: name.into(), attributes: Vec::new(), children: Vec::new(), original: None }
    }

    /// The value of an attribute.
    pub fn attribute(&self, name: &str) -> Option<&[Node]> {
        self.attributes.iter().find(|it| it.name.eq_ignore_ascii_case(name)).map(|it| it.value.as_slice())
    }

    /// Gives an attribute some text as its value, and adds the attribute if it is not there.
    pub fn set_attribute(&mut self, name: &str, text: impl Into<String>) {
        let value = vec![Node::Text(text.into())];
        match self.attributes.iter_mut().find(|it| it.name.eq_ignore_ascii_case(name)) {
            Some(attribute) => attribute.value = value,
            None => self.attributes.push(Attribute { name: name.to_owned(), value }),
        }
    }

    pub(super) fn read(name: &str, attributes: Vec<Attribute>, form: Form) -> Self {
        let original = Original { name: name.to_owned(), attributes: attributes.clone(), form };
        Self { attributes, original: Some(Box::new(original)), ..Self::new(name) }
    }

    /// How it was written, unless its name or its attributes have changed.
    pub(super) fn unchanged(&self) -> Option<&Form> {
        self.original.as_ref().filter(|it| it.name == self.name && it.attributes == self.attributes).map(|it| &it.form)
    }
}

impl fmt::Debug for Element {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Element");
        fields.field("name", &self.name).field("attributes", &self.attributes).field("children", &self.children);
        fields.finish_non_exhaustive()
    }
}

/// A comment, a blank line, the bar between two cells, or the like. Keep it where it is.
#[derive(Clone, PartialEq)]
pub struct Syntax(pub(super) Parts);

impl fmt::Debug for Syntax {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Syntax").finish_non_exhaustive()
    }
}
