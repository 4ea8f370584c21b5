//! The `text` and `tree` hooks.
//!
//! The compiler copies strings, and parses some once for each reader. Each is given to a hook once all the same, under
//! the key and locale that it was written for.

use std::collections::HashMap;
use std::sync::Arc;

use dictum_compiler::base::{Code, Diagnostic, Problem, Span, names};
use dictum_compiler::locale::{DEFAULT, LocaleId, Locales};
use dictum_compiler::message::{Markup, Parts};
use dictum_compiler::model::{Expr, Node, Session, Text};
use dictum_compiler::resolve::Tags;
use dictum_runtime::__private::Kind;

use super::message_key;
use crate::tree::{self, Surrounding};
use crate::{Context, Hooks};

/// One string of the content.
pub struct Written {
    pub context: Context,
    /// What the `text` hooks have left. Its address tells it from every other, wherever the compiler copies it.
    pub text: Arc<str>,
    /// Whether that is not what its file has.
    pub is_rewritten: bool,
    /// The hooks that have changed it, in words.
    pub changed_by: Vec<String>,
    /// The document that it is only a part of.
    part_of: Option<Markup>,
    /// What the `tree` hooks have made of each way that it was parsed.
    transformed: Vec<(Parts, Result<Parts, Problem>)>,
}

#[derive(Default)]
pub struct Strings {
    pub all: Vec<Written>,
    by_address: HashMap<usize, usize>,
}

fn address(text: &Arc<str>) -> usize {
    Arc::as_ptr(text).addr()
}

impl Strings {
    /// Runs the `text` hooks, and notes whose each string is.
    pub fn rewrite(session: &mut Session, root: &mut Node, locales: &Locales, hooks: &Hooks) -> Self {
        let mut rewriter = Rewriter { session, locales, hooks, strings: Self::default(), known: HashMap::new() };
        rewriter.node(root, "");
        rewriter.strings
    }

    /// Runs the `tree` hooks.
    pub fn transform(&mut self, text: &Text, tags: Tags, parts: Parts, hooks: &Hooks) -> Result<Parts, Problem> {
        let Some(written) = self.by_address.get(&address(&text.text)).map(|index| &mut self.all[*index]) else {
            return Ok(parts);
        };
        if let Some((_, result)) = written.transformed.iter().find(|(known, _)| *known == parts) {
            return result.clone();
        }
        let surrounding = match (tags, written.part_of) {
            (Tags::Unread(markup), _) => Surrounding::Document(markup),
            (_, Some(markup)) => Surrounding::Fragment(markup),
            (Tags::Read, None) => Surrounding::Message,
            (Tags::Shown, None) => Surrounding::MessageThatShowsTags,
        };
        let result = written.transform(&parts, surrounding, hooks);
        written.transformed.push((parts, result.clone()));
        result
    }
}

impl Written {
    fn transform(&mut self, parts: &Parts, surrounding: Surrounding, hooks: &Hooks) -> Result<Parts, Problem> {
        let (mut nodes, kept) = tree::read(parts.clone(), surrounding);
        let mut is_changed = false;
        for hook in &hooks.tree {
            let before = nodes.clone();
            hook.run(|hook| hook(&mut nodes, &self.context))
                .map_err(|panic| Problem::new(Code::InvalidHook, panic.problem, "correct the hook"))?;
            if nodes != before {
                is_changed = true;
                self.changed_by.push(hook.to_string());
            }
        }
        if is_changed { tree::write(&nodes, kept, surrounding) } else { Ok(parts.clone()) }
    }
}

struct Rewriter<'a> {
    session: &'a mut Session,
    locales: &'a Locales,
    hooks: &'a Hooks,
    strings: Strings,
    /// The index of each string that has been seen, by whose it is, where it is and what it was.
    known: HashMap<(Context, Span, Arc<str>), usize>,
}

/// Whose strings an expression holds.
#[derive(Clone, Copy)]
struct Owner<'a> {
    key: &'a str,
    locale: LocaleId,
    is_source: bool,
    part_of: Option<Markup>,
}

impl Rewriter<'_> {
    fn node(&mut self, node: &mut Node, group: &str) {
        let key = message_key(group, node);
        let of_kin = node.kin.iter_mut().flat_map(|kin| kin.outline.iter_mut().chain(&mut kin.bare));
        for variant in node.variants.iter_mut().chain(of_kin) {
            let locale = variant.locale.unwrap_or(DEFAULT);
            // A variant's own flag is not set for a form that has no accessor.
            let is_source =
                node.source_locale.map_or_else(|| self.locales.is_source(locale), |chosen| chosen == locale);
            self.expr(&mut variant.expr, Owner { key: &key, locale, is_source, part_of: None });
        }
        // What lies under a Fluent term is never shown, and selectors match it letter for letter.
        if !node.is_private {
            let key = names::join(group, &node.key);
            node.children.iter_mut().chain(&mut node.items).for_each(|inner| self.node(inner, &key));
        }
    }

    fn expr(&mut self, expr: &mut Expr, owner: Owner<'_>) {
        match expr {
            Expr::Text(text) if text.kind == Kind::Text => self.text(text, owner),
            Expr::Select(select) => select.cases.iter_mut().for_each(|(_, case)| self.expr(case, owner)),
            Expr::Match(own) => own.bodies.iter_mut().for_each(|body| self.expr(body, owner)),
            Expr::Composite(items, _) => items.iter_mut().for_each(|item| self.expr(item, owner)),
            Expr::Document(markup, inner) => self.expr(inner, Owner { part_of: Some(*markup), ..owner }),
            Expr::StandIn(locale, inner) => self.expr(inner, Owner { locale: *locale, ..owner }),
            Expr::Text(_) | Expr::Reference(..) | Expr::Hole(_) => {}
        }
    }

    fn text(&mut self, text: &mut Text, owner: Owner<'_>) {
        let context = Context {
            key: owner.key.to_owned(),
            locale: self.locales[owner.locale].tag.to_string(),
            is_source: owner.is_source,
            file: self.session.sources.get(text.span.source).name.clone(),
        };
        let next = self.strings.all.len();
        let index = *self.known.entry((context.clone(), text.span, text.text.clone())).or_insert(next);
        if index == next {
            let written = self.run_hooks(text, context, owner.part_of);
            self.strings.by_address.insert(address(&written.text), index);
            self.strings.all.push(written);
        }
        text.text = self.strings.all[index].text.clone();
    }

    fn run_hooks(&mut self, text: &Text, context: Context, part_of: Option<Markup>) -> Written {
        let (mut rewritten, mut changed_by) = (text.text.to_string(), Vec::new());
        for hook in &self.hooks.text {
            let mut draft = rewritten.clone();
            match hook.run(|hook| hook(&mut draft, &context)) {
                Ok(()) if draft == rewritten => {}
                Ok(()) => {
                    rewritten = draft;
                    changed_by.push(hook.to_string());
                }
                Err(panic) => {
                    self.session.report(Diagnostic::at(*panic, text.span).key(&context.key).locale(&context.locale));
                }
            }
        }
        let is_rewritten = !changed_by.is_empty();
        Written { context, text: rewritten.into(), is_rewritten, changed_by, part_of, transformed: Vec::new() }
    }
}
