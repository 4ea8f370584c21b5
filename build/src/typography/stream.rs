//! A tree as a row of characters, in which each can find its neighbours across tags and branches.

use dictum_runtime::__private::listed;

use crate::{Element, Node};

/// Elements whose text is not prose.
const CODE: &str = "code kbd math pre samp script style svg textarea tt var";
/// Elements that no sentence runs into or out of.
const BLOCKS: &str = "address article aside blockquote caption dd details div dl dt figcaption figure footer h1 h2 h3 h4 \
    h5 h6 header hr li main nav ol p pre section summary table tbody td tfoot th thead title tr ul";
const PROSE_ATTRIBUTES: &str = "alt aria-description aria-label label placeholder title";

pub enum Token {
    /// A character of prose.
    Char(Letter),
    /// A character of text that must stay as it is. To its neighbours it is part of a word.
    Fixed(char),
    /// Something else that shows, such as a value.
    Word,
    /// The edge of a line.
    Break,
    /// The edge of a paragraph, which no quotation crosses.
    Edge,
    /// Where branches part or meet. It shows nothing.
    Joint { before: Vec<usize>, after: Vec<usize> },
}

#[derive(Clone, Copy)]
pub struct Letter {
    /// `None` once it has been removed.
    pub c: Option<char>,
    /// What has been put before and after it.
    pub before: Option<char>,
    pub after: Option<char>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Side {
    Before,
    After,
}

/// It starts and ends with an edge.
pub struct Stream {
    pub tokens: Vec<Token>,
}

/// What an element is to the sentence around it.
enum Role {
    /// It shows something that is not to be touched.
    Word,
    Break,
    Block,
    /// A block that is not to be touched.
    CodeBlock,
    Inline,
}

fn is_untouchable(element: &Element) -> bool {
    listed(CODE, &element.name.to_ascii_lowercase())
        || matches!(element.attribute("translate"), Some([Node::Text(value)]) if value.eq_ignore_ascii_case("no"))
}

fn role(element: &Element) -> Role {
    let name = element.name.to_ascii_lowercase();
    match (listed(BLOCKS, &name), is_untouchable(element)) {
        (true, true) => Role::CodeBlock,
        (true, false) => Role::Block,
        _ if name == "br" => Role::Break,
        (false, true) => Role::Word,
        _ if element.children.is_empty() && name != "wbr" => Role::Word,
        _ => Role::Inline,
    }
}

/// Whether any text passes a test, in attributes too.
pub fn any_text(nodes: &[Node], test: &dyn Fn(&str) -> bool) -> bool {
    nodes.iter().any(|node| match node {
        Node::Text(text) => test(text),
        Node::Select(select) => select.branches().iter().any(|branch| any_text(&branch.nodes, test)),
        Node::Element(element) => {
            any_text(&element.children, test) || element.attributes.iter().any(|it| any_text(&it.value, test))
        }
        _ => false,
    })
}

pub fn for_each_prose_attribute(nodes: &mut [Node], visit: &mut dyn FnMut(&mut [Node])) {
    for node in nodes {
        match node {
            Node::Select(select) => {
                select.branches_mut().iter_mut().for_each(|branch| for_each_prose_attribute(&mut branch.nodes, visit));
            }
            Node::Element(element) if !is_untouchable(element) => {
                let all = element.attributes.iter_mut();
                all.filter(|it| listed(PROSE_ATTRIBUTES, &it.name.to_ascii_lowercase()))
                    .for_each(|it| visit(&mut it.value));
                for_each_prose_attribute(&mut element.children, visit);
            }
            _ => {}
        }
    }
}

impl Stream {
    pub fn of(nodes: &[Node]) -> Self {
        let mut stream = Self { tokens: vec![Token::Edge] };
        stream.add(nodes);
        stream.tokens.push(Token::Edge);
        stream
    }

    fn add(&mut self, nodes: &[Node]) {
        for node in nodes {
            match node {
                Node::Text(text) => {
                    self.tokens
                        .extend(text.chars().map(|c| Token::Char(Letter { c: Some(c), before: None, after: None })));
                }
                Node::Literal(text) if text.is_empty() => {}
                Node::Literal(text) if text.trim().is_empty() => self.tokens.push(Token::Break),
                Node::Syntax(_) => {}
                Node::Select(select) => self.add_branches(select.branches().iter().map(|it| it.nodes.as_slice())),
                Node::Element(element) => match role(element) {
                    Role::Word => self.tokens.push(Token::Word),
                    Role::Break => self.tokens.push(Token::Break),
                    Role::CodeBlock => self.tokens.push(Token::Edge),
                    Role::Inline => self.add(&element.children),
                    Role::Block => {
                        self.tokens.push(Token::Edge);
                        self.add(&element.children);
                        self.tokens.push(Token::Edge);
                    }
                },
                _ => self.tokens.push(Token::Word),
            }
        }
    }

    /// A joint parts the branches and another joins them, and each branch has one at each end.
    fn add_branches<'n>(&mut self, branches: impl Iterator<Item = &'n [Node]>) {
        let (fork, mut starts, mut ends) = (self.tokens.len(), Vec::new(), Vec::new());
        self.tokens.push(Token::Edge);
        for nodes in branches {
            let start = self.tokens.len();
            self.tokens.push(Token::Joint { before: vec![fork], after: vec![start + 1] });
            self.add(nodes);
            starts.push(start);
            ends.push(self.tokens.len());
            self.tokens.push(Token::Edge);
        }
        let join = self.tokens.len();
        self.tokens[fork] = Token::Joint { before: vec![fork - 1], after: starts };
        for end in &ends {
            self.tokens[*end] = Token::Joint { before: vec![end - 1], after: vec![join] };
        }
        self.tokens.push(Token::Joint { before: ends, after: vec![join + 1] });
    }

    /// The character of prose at an index.
    pub fn char(&self, index: usize) -> Option<char> {
        if let Token::Char(letter) = self.tokens[index] { letter.c } else { None }
    }

    pub fn edit(&mut self, index: usize, change: impl FnOnce(&mut Letter)) {
        if let Token::Char(letter) = &mut self.tokens[index] {
            change(letter);
        }
    }

    /// Each token that can show directly on one side of another, by the branches that are taken.
    pub fn neighbours(&self, index: usize, side: Side) -> Vec<usize> {
        let step = |index: usize| if side == Side::Before { index - 1 } else { index + 1 };
        let (mut found, mut pending, mut passed) = (Vec::new(), vec![step(index)], Vec::new());
        while let Some(next) = pending.pop() {
            match &self.tokens[next] {
                _ if passed.contains(&next) => continue,
                Token::Joint { before, after } => pending.extend(if side == Side::Before { before } else { after }),
                Token::Char(Letter { c: None, .. }) => pending.push(step(next)),
                _ => found.push(next),
            }
            passed.push(next);
        }
        found
    }

    /// Puts its characters back into the tree that it was made of, and tells whether any has changed.
    pub fn write_to(&self, nodes: &mut [Node]) -> bool {
        let mut letters = self.tokens.iter().filter_map(|token| match token {
            Token::Char(Letter { c, before, after }) => Some([*before, *c, *after]),
            Token::Fixed(c) => Some([None, Some(*c), None]),
            _ => None,
        });
        let mut is_changed = false;
        for_each_prose(nodes, &mut |text| {
            let new: String = letters.by_ref().take(text.chars().count()).flatten().flatten().collect();
            is_changed |= new != *text;
            *text = new;
        });
        is_changed
    }
}

/// The texts that a stream has the characters of, in its order.
fn for_each_prose(nodes: &mut [Node], visit: &mut dyn FnMut(&mut String)) {
    for node in nodes {
        match node {
            Node::Text(text) => visit(text),
            Node::Select(select) => {
                select.branches_mut().iter_mut().for_each(|it| for_each_prose(&mut it.nodes, visit))
            }
            Node::Element(element) if matches!(role(element), Role::Inline | Role::Block) => {
                for_each_prose(&mut element.children, visit);
            }
            _ => {}
        }
    }
}
