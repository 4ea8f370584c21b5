//! What copies one part of the tree into another: `extends`, and a `nested` node that names a group or a list.

use crate::base::{Code, Diagnostic, limits, names, suggest};
use crate::model::{Expr, Extends, Node, Session, Standing, Target};

/// One step from a node to one under it.
#[derive(Clone, Copy)]
enum Turn {
    Child(usize),
    Item(usize),
}

#[derive(Clone, Copy, PartialEq)]
enum Cause {
    Extends,
    Reference,
}

/// A node that is still to receive a copy of another.
struct Pending {
    route: Vec<Turn>,
    key: String,
    target: Extends,
    cause: Cause,
}

pub fn apply(session: &mut Session, root: &mut Node) {
    let mut room = limits::COPIES;
    // Copying can turn a reference to a reference into one to a group, so this goes round until nothing is left.
    for _ in 0..=limits::DEPTH {
        let mut pending = Vec::new();
        collect(root, root, &mut Vec::new(), "", &mut pending);
        let any_extends = pending.iter().any(|copy| copy.cause == Cause::Extends);
        pending.retain(|copy| (copy.cause == Cause::Extends) == any_extends);
        let waits_for = |copy: &Pending| {
            pending
                .iter()
                .find(|other| other.key == copy.target.key || (!any_extends && is_under(&other.key, &copy.target.key)))
        };
        let ready: Vec<_> = pending.iter().filter(|copy| waits_for(copy).is_none()).collect();
        if let (Some(first), true) = (pending.first(), ready.is_empty()) {
            let walk: Vec<_> =
                std::iter::successors(Some(first), |copy| waits_for(copy)).take(pending.len() + 1).collect();
            let last = walk[walk.len() - 1];
            let start = walk[..walk.len() - 1].iter().rposition(|copy| std::ptr::eq(*copy, last)).unwrap_or(0);
            let keys: Vec<_> = walk[start..].iter().map(|copy| copy.key.as_str()).collect();
            let problem =
                Diagnostic::error(Code::Cycle, format!("these references make a cycle: {}", keys.join(" -> ")));
            session.report(problem.at(last.target.span).fix("remove one of them"));
            return pending.iter().for_each(|copy| settle(follow(root, &copy.route), copy));
        }
        for copy in ready {
            let source = root.find(&copy.target.key);
            let (depth, size) = source.map_or((0, 0), measure);
            if size > room || depth + copy.route.len() > 2 * limits::DEPTH {
                let problem = if size > room { limits::TOO_MANY_COPIES } else { limits::TOO_DEEP };
                session.report(
                    Diagnostic::error(Code::Limit, problem)
                        .at(copy.target.span)
                        .fix("refer to single messages, not to whole dictionaries"),
                );
                return pending.iter().for_each(|copy| settle(follow(root, &copy.route), copy));
            }
            room -= size;
            if source.is_none() && !copy.target.is_optional {
                let known = root.children.iter().map(|child| child.key.as_str());
                let problem = Diagnostic::error(
                    Code::DanglingReference,
                    format!("there is no dictionary `{}` to extend", copy.target.key),
                );
                session.report(problem.at(copy.target.span).fix(suggest(&copy.target.key, known)));
            }
            let source = source.cloned();
            let node = follow(root, &copy.route);
            settle(node, copy);
            if let Some(source) = source {
                inherit(node, source);
            }
        }
        if pending.is_empty() {
            return;
        }
    }
    session.report(
        Diagnostic::error(Code::Limit, limits::TOO_DEEP).fix("shorten the chain of references between dictionaries"),
    );
}

fn is_under(key: &str, group: &str) -> bool {
    key.strip_prefix(group).is_some_and(|rest| rest.starts_with('.'))
}

fn measure(node: &Node) -> (usize, usize) {
    let inner = node.children.iter().chain(&node.items).map(measure);
    inner.fold((0, 8 + node.variants.len()), |(depth, size), inner| (depth.max(inner.0 + 1), size + inner.1))
}

fn follow<'a>(root: &'a mut Node, route: &[Turn]) -> &'a mut Node {
    route.iter().fold(root, |node, turn| match *turn {
        Turn::Child(index) => &mut node.children[index],
        Turn::Item(index) => &mut node.items[index],
    })
}

fn settle(node: &mut Node, copy: &Pending) {
    match &mut node.about {
        Some(about) if copy.cause == Cause::Extends => about.extends.retain(|extends| extends.key != copy.target.key),
        _ => node.variants.clear(),
    }
}

fn collect(root: &Node, node: &Node, route: &mut Vec<Turn>, key: &str, pending: &mut Vec<Pending>) {
    let mut add = |target, cause| pending.push(Pending { route: route.clone(), key: key.to_owned(), target, cause });
    node.about.iter().flat_map(|about| &about.extends).for_each(|extends| add(extends.clone(), Cause::Extends));
    if let Some(Expr::Reference(Target::Key(target), span)) = node.source().map(|source| &source.expr)
        && root.find(target).is_some_and(|target| target.source().is_none())
    {
        add(Extends { key: target.clone(), span: *span, is_optional: false }, Cause::Reference);
    }
    let children = node.children.iter().enumerate().map(|(index, child)| (Turn::Child(index), child));
    let items = node.items.iter().enumerate().map(|(index, item)| (Turn::Item(index), item));
    for (turn, inner) in children.chain(items) {
        let is_text = inner.children.is_empty()
            && inner.items.is_empty()
            && matches!(inner.variants.first(), Some(first) if matches!(first.expr, Expr::Text(_)));
        if !is_text || inner.about.is_some() {
            route.push(turn);
            collect(root, inner, route, &names::join(key, &inner.key), pending);
            route.pop();
        }
    }
}

/// Gives a node the keys that it lacks. A message or list of its own replaces the other's in every locale.
fn inherit(node: &mut Node, mut from: Node) {
    if node.source().is_some() || node.source_items().is_some() {
        return;
    }
    for child in std::mem::take(&mut from.children).into_iter().filter(Node::is_in_source) {
        inherit(node.child(&child.key, child.span, Standing::Source), child);
    }
    node.merge(from);
}

/// Takes the keys `extends` and `schema` of plain dictionaries for fields, where they name something.
pub fn adopt_plain_fields(session: &Session, root: &mut Node) {
    let mut dictionaries = Vec::new();
    list_dictionaries(root, "", &mut dictionaries);
    root.for_each(&mut |node| {
        if !node.about.as_ref().is_some_and(|about| about.is_plain) {
            return;
        }
        let mut take = |field: &str, names: &dyn Fn(&str) -> bool| {
            let [only] = node.get(field)?.variants.as_slice() else { return None };
            let Expr::Text(text) = &only.expr else { return None };
            let found = (only.locale.is_none() && names(&text.text)).then(|| (text.text.to_string(), text.span))?;
            node.remove(field);
            Some(found)
        };
        let extends = take("extends", &|name| dictionaries.iter().any(|key| key == name));
        let schema = take("schema", &|name| session.options.schemas.iter().any(|(known, _)| known == name));
        let about = node.about.get_or_insert_default();
        about.extends.extend(extends.map(|(key, span)| Extends { key, span, is_optional: false }));
        about.schema = about.schema.take().or(schema);
    });
}

fn list_dictionaries(node: &Node, key: &str, found: &mut Vec<String>) {
    found.extend(node.about.as_ref().map(|_| key.to_owned()));
    for child in node.children.iter().filter(|child| child.is_group) {
        list_dictionaries(child, &names::join(key, &child.key), found);
    }
}
