//! The nodes of the tree of keys, and how two trees merge.

use std::collections::HashMap;

use super::segments::nests;
use super::{About, Expr, Kin, Memo, Modifiers};
use crate::base::{Fix, Problem, Sources, Span};
use crate::locale::{DEFAULT, LocaleId};
use crate::message::{ArgumentKind, CustomTag, Part};

#[derive(Clone)]
/// One locale's version of a message.
pub struct Variant {
    /// `None` for content that is written for every locale.
    pub locale: Option<LocaleId>,
    /// Whether it is of the default locale, one of its parents, or every locale.
    pub is_source: bool,
    pub expr: Expr,
}

#[derive(Clone, Copy, Debug)]
/// How long one locale's version of a list is.
pub struct Length {
    pub locale: Option<LocaleId>,
    pub is_source: bool,
    pub items: usize,
    pub span: Span,
}

/// An argument that is declared beside its message, and not in it.
#[derive(Clone)]
pub struct DeclaredArgument {
    /// `None` in the source, whose declarations serve every locale that has none of its own.
    pub locale: Option<LocaleId>,
    pub name: String,
    /// `None` leaves it to how the message uses the argument.
    pub kind: Option<ArgumentKind>,
    /// What stands for each plain insertion of it, if the declaration gives a format.
    pub shown: Option<Result<Part, Problem>>,
}

/// Whether content is source text, which shapes the API, or a translation, which only fills it in.
#[derive(Clone, Copy, PartialEq)]
pub enum Standing {
    Source,
    Translation,
}

/// How two lists for one key and locale combine.
#[derive(Clone, Copy, PartialEq)]
pub enum ListMerge {
    /// The list of higher rank is taken as it is.
    Whole,
    /// Items merge by index, and the longer list gives the length. Lists of objects do so.
    ByIndex,
}

/// What one key holds in all locales. It can be a message, a group and a list at once.
#[derive(Clone)]
pub struct Node {
    pub key: String,
    /// Where its key is: in the default locale, if that has it.
    pub span: Span,
    pub doc: Option<String>,
    pub modifiers: Modifiers,
    /// Set for the root of a dictionary or namespace.
    pub about: Option<Box<About>>,

    /// The message in each locale, with files of higher rank first.
    pub variants: Vec<Variant>,
    /// The locale that stands for the default in this message, if a hook has chosen one.
    pub source_locale: Option<LocaleId>,
    pub arguments: Vec<DeclaredArgument>,
    /// What an HTML node declares of its components.
    pub components: Vec<CustomTag>,
    pub memo: Memo,
    pub kin: Option<Box<Kin>>,
    /// Whether it only serves other messages, and has no accessor. Each locale may have its own keys under it.
    pub is_private: bool,

    /// Whether the default locale has a group here.
    pub is_group: bool,
    /// Whether the group has the key's accessor though the key is a message too, as a release saw only the group.
    pub group_has_name: bool,
    pub children: Vec<Node>,
    index: HashMap<String, usize>,
    /// Translations mostly list keys in the same order, so the next child is tried before the index.
    next: usize,

    pub lengths: Vec<Length>,
    pub items: Vec<Node>,
}

impl Node {
    pub fn new(key: &str, span: Span) -> Self {
        Self {
            key: key.to_owned(),
            span,
            doc: None,
            modifiers: Modifiers::default(),
            about: None,
            variants: Vec::new(),
            source_locale: None,
            arguments: Vec::new(),
            components: Vec::new(),
            memo: Memo::default(),
            kin: None,
            is_private: false,
            is_group: false,
            group_has_name: false,
            children: Vec::new(),
            index: HashMap::new(),
            next: 0,
            lengths: Vec::new(),
            items: Vec::new(),
        }
    }

    pub fn root(sources: &mut Sources) -> Self {
        Self { is_group: true, ..Self::new("", sources.add_token("")) }
    }

    /// The first variant of the default locale, if the key is a message there.
    pub fn source(&self) -> Option<&Variant> {
        match self.variant(Some(DEFAULT)) {
            Some(variant) if variant.is_source => Some(variant),
            _ => self.variants.iter().find(|variant| variant.is_source),
        }
    }

    /// The first variant that is written for exactly this locale, or for every one.
    pub fn variant(&self, locale: Option<LocaleId>) -> Option<&Variant> {
        let mut rest = self.variants.as_slice();
        // A bare loop, as most builds run this unoptimised for every string.
        while let [variant, after @ ..] = rest {
            match (variant.locale, locale) {
                (Some(own), Some(wanted)) if own == wanted => return Some(variant),
                (None, None) => return Some(variant),
                _ => rest = after,
            }
        }
        None
    }

    /// The items of the default locale, if the key is a list there.
    pub fn source_items(&self) -> Option<&[Self]> {
        let length = self
            .lengths
            .iter()
            .filter(|length| length.is_source)
            .min_by_key(|length| length.locale != Some(DEFAULT))?;
        self.items.get(..length.items)
    }

    pub fn is_in_source(&self) -> bool {
        self.is_group || self.source().is_some() || self.source_items().is_some()
    }

    pub fn get(&self, key: &str) -> Option<&Self> {
        self.index.get(key).map(|index| &self.children[*index])
    }

    /// The index of the child with this key.
    pub fn position(&self, key: &str) -> Option<usize> {
        self.index.get(key).copied()
    }

    pub fn get_mut(&mut self, key: &str) -> Option<&mut Self> {
        self.index.get(key).map(|index| &mut self.children[*index])
    }

    /// Finds a node of the default locale by its keys joined with dots, where list items go by index.
    pub fn find(&self, path: &str) -> Option<&Self> {
        let step = |key: &str| self.step(key);
        step(path).or_else(|| path.match_indices('.').find_map(|(dot, _)| step(&path[..dot])?.find(&path[dot + 1..])))
    }

    /// As [`Self::find`].
    pub fn find_mut(&mut self, path: &str) -> Option<&mut Self> {
        let leads = |key: &str, rest: &str| self.step(key).is_some_and(|inner| inner.find(rest).is_some());
        let dot = path.match_indices('.').map(|(dot, _)| dot).find(|dot| leads(&path[..*dot], &path[dot + 1..]));
        let (key, rest) = match dot.filter(|_| self.step(path).is_none()) {
            Some(dot) => (&path[..dot], Some(&path[dot + 1..])),
            None => (path, None),
        };
        self.step(key)?;
        let inner = match self.index.get(key).copied().filter(|index| self.children[*index].is_in_source()) {
            Some(index) => &mut self.children[index],
            None => self.items.get_mut(key.parse::<usize>().ok()?)?,
        };
        match rest {
            Some(rest) => inner.find_mut(rest),
            None => Some(inner),
        }
    }

    /// A child or an item that the default locale has.
    fn step(&self, key: &str) -> Option<&Self> {
        let item = || self.source_items()?.get(key.parse::<usize>().ok()?);
        self.get(key).filter(|child| child.is_in_source()).or_else(item)
    }

    /// A fix for a path that leads nowhere, from the keys at the point where it goes astray.
    pub fn suggest(&self, path: &str) -> Fix {
        let mut groups =
            path.rmatch_indices('.').filter_map(|(dot, _)| Some((self.find(&path[..dot])?, &path[dot + 1..])));
        let (group, rest) = groups.next().unwrap_or((self, path));
        let known = group.children.iter().filter(|child| child.is_in_source()).map(|child| child.key.as_str());
        crate::base::suggest(rest.split('.').next().unwrap_or(rest), known)
    }

    /// The child with exactly this key, made if it is not there.
    pub fn child(&mut self, key: &str, span: Span, standing: Standing) -> &mut Self {
        let is_source = standing == Standing::Source;
        self.is_group |= is_source;
        let count = self.children.len();
        let expected = if self.next < count { self.next } else { 0 };
        let index = match self.children.get(expected) {
            Some(child) if child.key == key => expected,
            // A flat key's first part is mostly that of the key before.
            _ if expected > 0 && self.children[expected - 1].key == key => expected - 1,
            _ => *self.index.entry(key.to_owned()).or_insert(count),
        };
        if index == count {
            self.children.push(Self::new(key, span));
        }
        self.next = index + 1;
        let child = &mut self.children[index];
        if is_source && !child.is_in_source() {
            child.span = span;
        }
        child
    }

    /// The node that a key names, which may have dots.
    pub fn descend(&mut self, key: &str, span: Span, standing: Standing) -> &mut Self {
        if !nests(key) {
            return self.child(key, span, standing);
        }
        key.split('.').fold(self, |node, segment| node.child(segment, span, standing))
    }

    pub fn remove(&mut self, key: &str) {
        self.children.retain(|child| child.key != key);
        self.reindex();
    }

    /// Must follow any change to the order of `children`.
    pub fn reindex(&mut self) {
        self.index = self.children.iter().enumerate().map(|(index, child)| (child.key.clone(), index)).collect();
    }

    pub fn item(&mut self, index: usize, span: Span) -> &mut Self {
        while self.items.len() <= index {
            self.items.push(Self::new(&self.items.len().to_string(), span));
        }
        &mut self.items[index]
    }

    /// Adds a variant of lower rank than those it has. If one of those hides it, that one's span is returned.
    pub fn add(&mut self, variant: Variant) -> Option<Span> {
        let (known, mut index) = (self.variants.as_mut_slice(), 0);
        while index < known.len() {
            match (known[index].locale, variant.locale) {
                (Some(own), Some(new)) if own != new => {}
                (Some(_), None) if !matches!(known[index].expr, Expr::StandIn(..)) => {}
                _ => {
                    let span = known[index].expr.span();
                    fill(&mut known[index].expr, variant.expr);
                    return Some(span);
                }
            }
            index += 1;
        }
        self.variants.push(variant);
        None
    }

    pub fn add_length(&mut self, length: Length, merge: ListMerge) {
        match self.lengths.iter_mut().find(|known| known.locale == length.locale || known.locale.is_none()) {
            Some(known) if merge == ListMerge::ByIndex && known.locale == length.locale => {
                known.items = known.items.max(length.items)
            }
            Some(_) => {}
            None => self.lengths.push(length),
        }
    }

    /// Adds everything from a tree of lower rank.
    pub fn merge(&mut self, lower: Self) {
        self.doc = self.doc.take().or(lower.doc);
        self.kin = self.kin.take().or(lower.kin);
        self.source_locale = self.source_locale.or(lower.source_locale);
        self.modifiers.add(lower.modifiers);
        self.arguments.extend(lower.arguments);
        self.components.extend(lower.components);
        self.is_private |= lower.is_private;
        self.is_group |= lower.is_group;
        self.group_has_name |= lower.group_has_name;
        for variant in lower.variants {
            self.add(variant);
        }
        for child in lower.children {
            let standing = if child.is_in_source() { Standing::Source } else { Standing::Translation };
            self.child(&child.key, child.span, standing).merge(child);
        }
        let holds_objects = lower.items.iter().any(|item| !item.children.is_empty());
        let merge = if holds_objects { ListMerge::ByIndex } else { ListMerge::Whole };
        lower.lengths.into_iter().for_each(|length| self.add_length(length, merge));
        for (index, item) in lower.items.into_iter().enumerate() {
            self.item(index, item.span).merge(item);
        }
    }

    /// Calls `change` on this node and all those under it.
    pub fn for_each(&mut self, change: &mut dyn FnMut(&mut Self)) {
        change(self);
        self.children.iter_mut().chain(&mut self.items).for_each(|node| node.for_each(change));
    }

    /// Joins trees leaf by leaf and locale by locale, which is how a selector around objects applies to each leaf.
    pub fn combine(nodes: &[Option<&Self>], span: Span, join: &dyn Fn(Vec<Expr>) -> Expr) -> Self {
        let (mut joined, present) = (Self::new("", span), || nodes.iter().flatten());
        let all = || present().flat_map(|node| &node.variants);
        let is_translated = all().any(|variant| variant.locale.is_some());
        let mut owners: Vec<_> = all()
            .filter(|variant| variant.locale.is_some() || !is_translated)
            .map(|it| (it.locale, it.is_source))
            .collect();
        if all().any(|variant| variant.is_source) && !owners.iter().any(|(_, is_source)| *is_source) {
            owners.push((Some(DEFAULT), true));
        }
        for (index, (locale, is_source)) in owners.iter().copied().enumerate() {
            let pick = |node: &Option<&Self>| {
                let variants = node.map_or(&[][..], |node| &node.variants);
                let own = variants
                    .iter()
                    .find(|it| it.locale == locale)
                    .or_else(|| variants.iter().find(|it| it.locale.is_none()));
                own.map_or(Expr::Hole(span), |variant| variant.expr.clone())
            };
            if !owners[..index].contains(&(locale, is_source)) {
                joined.variants.push(Variant { locale, is_source, expr: join(nodes.iter().map(pick).collect()) });
            }
        }
        for node in present() {
            joined.is_group |= node.is_group;
            joined.components.extend(node.components.iter().cloned());
            node.lengths.iter().for_each(|length| joined.add_length(*length, ListMerge::ByIndex));
        }
        for child in present().flat_map(|node| &node.children) {
            if joined.get(&child.key).is_none() {
                let peers: Vec<_> = nodes.iter().map(|node| (*node)?.get(&child.key)).collect();
                let mut combined = Self::combine(&peers, span, join);
                combined.modifiers = child.modifiers.clone();
                let kin = |kin: &Kin| Box::new(Kin { outline: Vec::new(), bare: Vec::new(), ..kin.clone() });
                combined.kin = child.kin.as_deref().map(kin);
                joined.child(&child.key, child.span, Standing::Translation).merge(combined);
            }
        }
        for index in 0..present().map(|node| node.items.len()).max().unwrap_or(0) {
            let peers: Vec<_> = nodes.iter().map(|node| (*node)?.items.get(index)).collect();
            joined.item(index, span).merge(Self::combine(&peers, span, join));
        }
        joined
    }
}

/// Gives an expression the branches and items that it lacks and one of lower rank has.
fn fill(higher: &mut Expr, lower: Expr) {
    match (higher, lower) {
        (_, Expr::Hole(_)) | (Expr::StandIn(..), Expr::StandIn(..)) => {}
        (gap @ (Expr::Hole(_) | Expr::StandIn(..)), lower) => *gap = lower,
        (Expr::Select(higher), Expr::Select(lower)) if higher.mode == lower.mode => {
            for (key, case) in lower.cases {
                match higher.cases.iter_mut().find(|(known, _)| *known == key) {
                    Some((_, known)) => fill(known, case),
                    None => higher.cases.push((key, case)),
                }
            }
        }
        (Expr::Composite(higher, _), Expr::Composite(lower, _)) if higher.len() == lower.len() => {
            higher.iter_mut().zip(lower).for_each(|(item, lower)| fill(item, lower));
        }
        (Expr::Document(_, higher), Expr::Document(_, lower)) => fill(higher, *lower),
        _ => {}
    }
}
