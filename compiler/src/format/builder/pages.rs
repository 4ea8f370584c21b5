//! What a page of Markdown holds besides its text: front matter and named sections.

use std::ops::Range;

use super::{Auto, Builder, Scope};
use crate::base::{Result, Sources, Span, Value};
use crate::message::markup;
use crate::model::{Dialect, Expr, Node, Text};
use crate::syntax::yaml;

/// The front matter of `text`, which stands at `span`.
pub fn front_matter(sources: &Sources, text: &str, span: Span) -> Result<Option<Value>> {
    let Some((within, _)) = markup::front_matter(text) else { return Ok(None) };
    let whole = sources.narrow(span, text, within.clone());
    let is_verbatim = whole.range().len() == within.len();
    let start = whole.range().start;
    let locate = |range: Range<usize>| {
        if is_verbatim { whole.source.span(start + range.start..start + range.end) } else { whole }
    };
    Ok(Some(yaml::parse(&text[within], &locate)?).filter(Value::is_map))
}

impl Builder<'_> {
    pub(super) fn page_parts(&mut self, page: &Text, scope: &Scope, node: &mut Node) {
        let read = front_matter(&self.session.sources, &page.text, page.span);
        if let Some(Some(metadata)) = self.check(scope, read) {
            let dialect = if matches!(page.dialect, Dialect::Insertion | Dialect::Page) {
                page.dialect.clone()
            } else {
                Dialect::Verbatim
            };
            let scope = Scope { dialect, markup: None, auto: Auto::default(), tables: false, ..scope.clone() };
            self.group(metadata.entries(), &scope, node.child("metadata", metadata.span, scope.standing()));
        }
        for (name, range) in markup::sections(&page.text) {
            let span = self.session.sources.narrow(page.span, &page.text, range.clone());
            let section = Text { text: page.text[range].into(), span, address: None, ..page.clone() };
            self.add(Expr::Text(section), scope, node.child(name, span, scope.standing()));
        }
    }
}
