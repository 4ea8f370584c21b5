//! The `source_locale` hook.

use std::collections::HashMap;

use dictum_compiler::base::{Code, Diagnostic, Result, list, names};
use dictum_compiler::locale::{DEFAULT, LocaleId, Locales, Tag};
use dictum_compiler::model::{Expr, Node, Session};
use dictum_compiler::resolve::Compilation;

use crate::{Hooks, Message};

pub fn choose(session: &mut Session, root: &mut Node, locales: &Locales, hooks: &Hooks) {
    Chooser { session, locales, hooks }.group(root, "", Additions::Allowed);
}

/// The compiler's words take the default locale for the source. A hook's fault that lies in no one string is put down to
/// the source too.
pub fn name_source_locales(diagnostics: &mut [Diagnostic], compiled: &Compilation) {
    for diagnostic in diagnostics.iter_mut().filter(|diagnostic| diagnostic.code != Code::MissingTranslation) {
        let Some(key) = &diagnostic.key else { continue };
        let chosen = compiled.tree.find(key).and_then(|node| node.source_locale);
        let tag = &compiled.catalog.locales[chosen.unwrap_or(DEFAULT)].tag;
        if diagnostic.code == Code::InvalidHook {
            diagnostic.locale.get_or_insert_with(|| tag.to_string());
        }
        let texts = [&mut diagnostic.problem].into_iter().chain(diagnostic.fix.as_mut().map(|fix| &mut fix.text));
        for text in texts.filter(|_| chosen.is_some()) {
            *text = text.replace("the default locale", &format!("the source in {tag}"));
        }
    }
}

/// Whether a message that the default locale lacks can gain an accessor. The items of a list share theirs.
#[derive(Clone, Copy, PartialEq)]
enum Additions {
    Allowed,
    Barred,
}

struct Chooser<'a> {
    session: &'a mut Session,
    locales: &'a Locales,
    hooks: &'a Hooks,
}

impl Chooser<'_> {
    fn group(&mut self, node: &mut Node, key: &str, additions: Additions) {
        let mut chosen = HashMap::new();
        for child in node.children.iter_mut().filter(|child| !child.is_private) {
            chosen.extend(self.node(child, key, additions).map(|locale| (child.key.clone(), locale)));
        }
        // The forms of a message follow it.
        for form in &mut node.children {
            match form.head().and_then(|head| chosen.get(head)) {
                Some(locale) if form.source().is_none() => form.source_locale = Some(*locale),
                Some(locale) if has_text(form, *locale) => adopt(form, *locale),
                _ => {}
            }
        }
        node.is_group |= node.children.iter().any(Node::is_in_source);
        for item in &mut node.items {
            self.node(item, key, Additions::Barred);
        }
    }

    /// Gives the locale that has been chosen for the node itself.
    fn node(&mut self, node: &mut Node, group: &str, additions: Additions) -> Option<LocaleId> {
        let key = names::join(group, &node.key);
        self.group(node, &key, additions);
        if node.variants.is_empty()
            || node.head().is_some()
            || (additions == Additions::Barred && node.source().is_none())
        {
            return None;
        }
        let asked = self.ask(node, &key).map_err(|error| Box::new(error.at(node.span).key(&key)));
        let locale = self.session.accept(asked).flatten()?;
        adopt(node, locale);
        Some(locale)
    }

    /// `None` for the default locale.
    fn ask(&self, node: &Node, key: &str) -> Result<Option<LocaleId>> {
        let (mut message, mut chosen) = (Message::of(key, node, self.locales), None);
        for hook in &self.hooks.source_locale {
            let Some(name) = hook.run(|hook| hook(&message))? else { continue };
            let is_usable = |id: &LocaleId| *id == DEFAULT || (self.locales.slot(*id).is_some() && has_text(node, *id));
            let Some(locale) = Tag::parse(&name).and_then(|tag| self.locales.find(&tag)).filter(is_usable) else {
                let usable = self.locales.slots.iter().filter(|id| is_usable(id));
                let usable: Vec<_> = usable.map(|id| self.locales[*id].tag.as_str()).collect();
                let problem =
                    format!("{hook} chose `{name}`, which is not a locale of the program that has this message");
                return Diagnostic::error(Code::InvalidHook, problem)
                    .locale(&name)
                    .fix(format!("choose {}", list(&usable)))
                    .into();
            };
            message.source_locale = self.locales[locale].tag.to_string();
            chosen = Some(locale).filter(|locale| *locale != DEFAULT);
        }
        Ok(chosen)
    }
}

fn has_text(node: &Node, locale: LocaleId) -> bool {
    node.variants.iter().any(|it| it.locale == Some(locale) && !matches!(it.expr, Expr::Hole(_)))
}

fn adopt(node: &mut Node, locale: LocaleId) {
    node.source_locale = Some(locale);
    node.variants.retain(|variant| !matches!(variant.expr, Expr::StandIn(..)));
    let of_kin = node.kin.iter_mut().flat_map(|kin| kin.outline.iter_mut().chain(&mut kin.bare));
    for variant in node.variants.iter_mut().chain(of_kin) {
        variant.is_source = variant.locale == Some(locale);
    }
}
