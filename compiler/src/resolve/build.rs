//! One message in one locale, with whatever it lacks borrowed from the next locale, leaf by leaf and branch by branch.

use std::ops::Range;
use std::sync::Arc;

use dictum_runtime::__private::Kind as ValueKind;

use super::forms::{Pass, outside_outline};
use super::quotes::blame_quotes;
use super::search::Searches;
use super::{Progress, Resolver};
use crate::base::{Code, Diagnostic, Level, Pointer, Problem, Span, limits};
use crate::message::{
    self, ArgumentKind, Key, Language, Mode, Name, Operand, Part, Parts, Select, Signature, markup, style,
};
use crate::model::{Branches, DeclaredArgument, Expr, MessageId, Origin, Rendition, Role, Text};

/// What one locale has at one point of a message. The offers of a reader's fallback locales are tried in order.
pub type Offer<'a> = (Language, &'a Expr);

/// Why a message cannot be built.
pub enum BuildError {
    Found(Problem),
    /// It refers to a message whose own problem has been reported, and has nothing to add.
    Reported,
}

impl BuildError {
    pub fn at(self, range: Range<usize>) -> Self {
        match self {
            Self::Found(problem) => Self::Found(problem.at(range)),
            Self::Reported => Self::Reported,
        }
    }
}

impl From<Problem> for BuildError {
    fn from(problem: Problem) -> Self {
        Self::Found(problem)
    }
}

impl<T> From<Problem> for Result<T, BuildError> {
    fn from(problem: Problem) -> Self {
        Err(problem.into())
    }
}

/// The message and locale being built.
pub struct Job<'a> {
    pub id: MessageId,
    pub slot: usize,
    /// Whether this is the default locale, where a fault is an error and nothing falls back.
    pub is_default: bool,
    /// A string of the default locale, if all of them are read alike. Translations are read the same way.
    pub model: Option<&'a Text>,
    pub has_references: bool,
    pub failed: bool,
    pub pass: Pass,
    /// Whether a fault is only advice, as the first release did not read the string here, or another message has it too.
    pub is_gentle: bool,
    /// The cases that enclosing selects have taken, by argument, which a borrowed message need not choose again.
    pub taken: Vec<(String, Key)>,
    pub searches: Searches,
}

struct Built {
    rendition: Option<Rendition>,
    has_references: bool,
}

impl Built {
    /// A rendition that refers to no other message.
    fn alone(rendition: Option<Rendition>) -> Self {
        Self { rendition, has_references: false }
    }
}

impl<'a> Resolver<'a> {
    /// `None` if the message has no text in this locale, or if its default text has an error.
    pub(super) fn rendition(&mut self, id: MessageId, slot: usize) -> Option<Rendition> {
        if self.progress[id][slot] == Progress::Waiting {
            self.progress[id][slot] = Progress::Building;
            self.stack.push((id, slot));
            let Built { rendition, has_references } = self.render(id, slot);
            self.stack.pop();
            self.progress[id][slot] = Progress::Done { has_references };
            self.arenas.messages[id].renditions[slot] = rendition;
        }
        self.arenas.messages[id].renditions[slot].clone()
    }

    fn render(&mut self, id: MessageId, slot: usize) -> Built {
        let (node, default) = (self.nodes[id], self.source_slot(id));
        let is_form = self.arenas.messages[id].role == Role::Form;
        if slot != default || is_form {
            self.settle_class(self.arenas.messages[id].class);
        }
        let mut offers = Vec::new();
        for language in &*self.fallback(id, slot) {
            if let Some(variant) = node.variant(*language) {
                offers.push((*language, &variant.expr));
            }
        }
        let Some(first) = offers.first().filter(|_| !self.arenas.class_of(id).broken || slot == default) else {
            return Built::alone(None);
        };
        let lender = match first.0 {
            Some(locale) => self.locales.slot(locale),
            None => node.source().is_some_and(|source| source.locale.is_none()).then_some(default),
        };
        if let Some(lender) = lender.filter(|lender| *lender != slot && slot != default) {
            let borrowed = self.rendition(id, lender);
            if self.progress[id][lender] == (Progress::Done { has_references: false }) {
                return Built::alone(borrowed);
            }
        }
        if let (Expr::Text(text), true) = (first.1, slot == default && node.arguments.is_empty())
            && self.hooks.is_none()
            && text.is_plain()
        {
            return Built::alone(Some(Rendition::Text(text.text.clone())));
        }
        let model = match node.source().map(|source| &source.expr) {
            _ if slot == default => None,
            Some(Expr::Text(text)) => Some(text),
            other => {
                let texts = other.map(Expr::texts).unwrap_or_default();
                texts.first().copied().filter(|first| texts.iter().all(|text| text.markup == first.markup))
            }
        };
        let is_word = node.is_added() && node.head().is_some();
        let mut job = Job {
            id,
            slot,
            is_default: slot == default && !is_form,
            model,
            has_references: false,
            failed: false,
            pass: Pass::Only,
            is_gentle: is_form || (slot != default && (is_word || node.is_makeshift(first.0))),
            taken: Vec::new(),
            searches: Searches::default(),
        };
        let parts = match job.is_default && node.kin.is_some() && node.source_locale.is_none() {
            true => self.outlined(&mut job, &offers),
            false => self.first_of(&mut job, &offers),
        };
        let parts = parts.filter(|_| !(job.is_default && job.failed));
        if job.failed {
            self.arenas.messages[id].origins[slot] = Origin::Broken;
        }
        Built { rendition: parts.map(|parts| Rendition::Parts(Arc::new(parts))), has_references: job.has_references }
    }

    /// The first offer that is there and sound.
    pub(super) fn first_of(&mut self, job: &mut Job<'a>, offers: &[Offer<'_>]) -> Option<Parts> {
        let (&(language, expr), rest) = offers.split_first().filter(|_| job.searches.fault.is_none())?;
        self.expr(job, language, expr, rest).or_else(|| self.first_of(job, rest))
    }

    fn expr<'e>(&mut self, job: &mut Job<'a>, language: Language, expr: &'e Expr, rest: &[Offer<'e>]) -> Option<Parts> {
        let within = |pick: &dyn Fn(&'e Expr) -> Option<&'e Expr>| {
            rest.iter().filter_map(|(language, expr)| Some((*language, pick(expr)?))).collect::<Vec<_>>()
        };
        let result = match expr {
            Expr::Hole(_) => return None,
            Expr::StandIn(locale, inner) => {
                let tag = &self.locales[*locale].tag;
                let problem = Diagnostic::warning(
                    Code::MissingSource,
                    format!("this translation lacks the default locale, so `{tag}` stands in"),
                );
                self.session.report(
                    problem
                        .at(inner.span())
                        .key(&self.arenas.messages[job.id].key)
                        .fix("add the default locale's text"),
                );
                return self.expr(job, Some(*locale), inner, rest);
            }
            Expr::Select(select) if select.is_lenient => Ok(self.lenient_select(job, language, select, rest)?),
            Expr::Select(select) => self.select(job, language, select, rest)?,
            Expr::Match(own) => self.matched(job, language, own, rest)?,
            Expr::Text(text) => {
                let model =
                    rest.iter().rev().find_map(|(_, expr)| if let Expr::Text(text) = expr { Some(text) } else { None });
                self.text(job, language, text, model.filter(|_| !job.is_default).or(job.model))
            }
            Expr::Reference(target, _) => self.whole_reference(job, target),
            Expr::Document(markup, inner) => {
                let rest = within(&|expr| if let Expr::Document(_, inner) = expr { Some(inner) } else { None });
                markup::document(*markup, self.expr(job, language, inner, &rest)?).map_err(BuildError::from)
            }
            Expr::Composite(items, _) => {
                let mut parts = Vec::new();
                for (index, item) in items.iter().enumerate() {
                    let mut offers = within(&|expr| {
                        if let Expr::Composite(other, _) = expr {
                            other.get(index).filter(|_| other.len() == items.len())
                        } else {
                            None
                        }
                    });
                    offers.insert(0, (language, item));
                    match self.first_of(job, &offers) {
                        Some(item) => item.into_iter().for_each(|part| message::push(&mut parts, part)),
                        None if job.is_default => {}
                        None => return None,
                    }
                    if message::measure(&parts).1 > limits::MESSAGE_BYTES {
                        break;
                    }
                }
                Ok(parts)
            }
        };
        let text = if let Expr::Text(text) = expr { Some(&*text.text) } else { None };
        result
            .and_then(|parts| Ok(self.verify(job, parts).map_err(|problem| blame_quotes(problem, text, job.model))?))
            .map_err(|fault| self.fail(job, language, expr.span(), text, fault))
            .ok()
    }

    fn verify(&self, job: &Job<'a>, parts: Parts) -> Result<Parts, Problem> {
        match message::measure(&parts) {
            (depth, _) if depth > limits::DEPTH + 1 => return Err(Problem::too_deep()),
            (_, bytes) if bytes > limits::MESSAGE_BYTES => return Err(Problem::too_large()),
            _ if let Pass::Within(signature) = &job.pass => {
                return signature.check(&parts).map(|()| parts).map_err(outside_outline);
            }
            _ if job.is_default => return Ok(parts),
            _ => {}
        }
        let (class, text) = (self.arenas.class_of(job.id), message::plain_text(&parts).map(str::trim));
        let expected = match class.kind {
            _ if !job.searches.is_empty() => return class.signature.check(&parts).map(|()| parts),
            ValueKind::Integer if text.is_none_or(|text| text.parse::<i64>().is_err()) => "a whole number",
            ValueKind::Decimal if text.is_none_or(|text| text.parse::<f64>().is_err()) => "a number",
            ValueKind::Boolean if !matches!(text, Some("true" | "false")) => "`true` or `false`",
            _ => return class.signature.check(&parts).map(|()| parts),
        };
        Problem::new(
            Code::ValueMismatch,
            format!("the default locale has {expected} here"),
            format!("write {expected}"),
        )
        .into()
    }

    /// `None` if no branch has any text.
    fn select<'e>(
        &mut self,
        job: &mut Job<'a>,
        language: Language,
        own: &'e Branches,
        rest: &[Offer<'e>],
    ) -> Option<Result<Parts, BuildError>> {
        let as_select = |(language, expr): &Offer<'e>| {
            if let Expr::Select(other) = expr {
                Some((*language, &**other)).filter(|_| other.mode == own.mode)
            } else {
                None
            }
        };
        let others: Vec<_> = rest.iter().filter_map(as_select).collect();
        let mut cases = Vec::new();
        for key in keys(own, others.last().map(|(_, source)| *source), !rest.is_empty()) {
            let written = own.case(&key).filter(|case| !matches!(case, Expr::Hole(_)));
            let theirs = others.iter().filter_map(|(language, other)| {
                Some((*language, other.case(&key).filter(|case| !matches!(case, Expr::Hole(_)))?))
            });
            let mut offers: Vec<_> = written.map(|case| (language, case)).into_iter().chain(theirs).collect();
            let is_wanted = !offers.is_empty() || key == Key::Any;
            // Another language's form was chosen by other rules, so its whole plural is borrowed and selects again.
            if own.mode.is_plural() {
                offers.truncate(usize::from(written.is_some()));
            }
            let body = self.first_of(job, &offers).or_else(|| is_wanted.then(|| self.first_of(job, rest)).flatten());
            cases.extend(body.map(|body| (key, body)));
        }
        cases.first()?;
        let operand = Operand::Argument(Name::new(&own.argument, 0..0));
        let options = style::shown_format(&operand, own.mode, &cases).unwrap_or_else(|| own.options.clone());
        let select = Select { options, language, unmatched: own.unmatched, ..Select::new(operand, own.mode, cases) };
        if own.mode.is_plural() && !select.has(&Key::Any) {
            return Some(
                Problem::new(
                    Code::MissingFallback,
                    "this plural has no `other` form",
                    "add it, as every language needs one",
                )
                .into(),
            );
        }
        if job.pass != Pass::Outline {
            self.report_branches(job, Level::Warning, own, &select);
        }
        Some(Ok(vec![select.into()]))
    }

    pub(super) fn extend_signature(
        &self,
        signature: &mut Signature,
        id: MessageId,
        rendition: &Rendition,
    ) -> Result<(), Problem> {
        let Rendition::Parts(parts) = rendition else { return Ok(()) };
        let declared = self.nodes[id].arguments.iter().filter(|declared| declared.locale.is_none());
        let declare = |declared: &DeclaredArgument| {
            Part::Declare(Name::new(&declared.name, 0..0), declared.kind.clone().unwrap_or(ArgumentKind::Text))
        };
        signature.add(parts, &self.nodes[id].components)?;
        signature.add(&declared.map(declare).collect::<Vec<_>>(), &[])
    }

    pub(super) fn report_in_source(&mut self, id: MessageId, problem: Problem) {
        let Some(source) = self.nodes[id].source() else { return };
        let needle = if let Pointer::Needle(needle) = &problem.pointer { needle.as_str() } else { "" };
        let text = source.expr.texts().into_iter().find(|text| text.text.contains(needle));
        let diagnostic = self.locate(
            id,
            source.locale,
            text.map_or(source.expr.span(), |text| text.span),
            text.map(|text| &*text.text),
            problem,
        );
        self.session.report(diagnostic);
    }

    fn locate(
        &self,
        id: MessageId,
        language: Language,
        span: Span,
        text: Option<&str>,
        problem: Problem,
    ) -> Diagnostic {
        let range = text.and_then(|text| problem.range_in(text));
        let span = range.zip(text).map_or(span, |(range, text)| self.session.sources.narrow(span, text, range));
        let diagnostic = Diagnostic::error(problem.code, problem.text)
            .at(span)
            .key(self.arenas.messages[id].key.as_str())
            .fix(problem.fix);
        let locale = language.map(|locale| self.locales[locale].tag.to_string());
        Diagnostic { locale, topic: problem.topic, bars_writing: problem.bars_writing, ..diagnostic }
    }

    fn fail(&mut self, job: &mut Job<'a>, language: Language, span: Span, text: Option<&str>, fault: BuildError) {
        let is_source = language.is_none_or(|locale| self.locales.is_source(locale));
        match fault {
            // Nothing is left to fall back to, so the reference fails.
            _ if is_source && !job.searches.is_empty() => return job.searches.fault = Some(fault),
            BuildError::Found(problem) if job.is_gentle => {
                let text = text.filter(|_| job.searches.is_empty());
                return self.remark(job, Level::Advice, language, span, text, problem);
            }
            BuildError::Reported if job.is_gentle => return,
            _ => job.failed = true,
        }
        if let BuildError::Found(problem) = fault {
            let level = if job.is_default { Level::Error } else { Level::Broken };
            self.session.report(Diagnostic { level, ..self.locate(job.id, language, span, text, problem) });
        }
    }

    /// Reports a problem that does not keep the text from being used.
    pub(super) fn remark(
        &mut self,
        job: &Job<'a>,
        level: Level,
        language: Language,
        span: Span,
        text: Option<&str>,
        problem: Problem,
    ) {
        let level = if job.is_gentle { Level::Advice } else { level };
        self.session.report(Diagnostic { level, ..self.locate(job.id, language, span, text, problem) });
    }
}

/// The cases that a locale's select has once it has borrowed what the default locale's has and it lacks.
fn keys(own: &Branches, source: Option<&Branches>, can_borrow: bool) -> Vec<Key> {
    let keys_of = |select: &Branches| select.cases.iter().map(|(key, _)| key.clone()).collect::<Vec<_>>();
    let (mut keys, theirs) = (keys_of(own), source.map(keys_of).unwrap_or_default());
    let has_fallback = keys.contains(&Key::Any);
    match own.mode {
        Mode::Context if has_fallback => {}
        Mode::Cardinal | Mode::Ordinal => keys.extend((!has_fallback && can_borrow).then_some(Key::Any)),
        _ if keys.iter().all(|key| theirs.contains(key)) => keys = theirs,
        // Its ranges are its own, so only what none of them covers is borrowed.
        Mode::Enumeration => keys.extend((!has_fallback && can_borrow).then_some(Key::Any)),
        _ => keys.extend(theirs.into_iter().filter(|key| own.case(key).is_none())),
    }
    keys
}
