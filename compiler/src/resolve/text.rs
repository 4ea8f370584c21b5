//! One string, from its dialect to finished parts.

use super::build::{BuildError, Job};
use super::neighbours::Neighbourhood;
use super::references::Copier;
use super::{Resolver, Tags};
use crate::base::{Code, Level, Problem, limits};
use crate::locale::DEFAULT;
use crate::message::{self, Formatted, Formatter, Language, NamedType, Operand, ParseContext, Part, Parts, markup};
use crate::model::{DeclaredArgument, Dialect, Text};

impl<'a> Resolver<'a> {
    /// `model` is the default locale's string at the same place. A bare string in a translation is read as that is,
    /// so that it cannot slip past the checks on HTML by not saying that it is HTML.
    pub(super) fn text(
        &mut self,
        job: &mut Job<'a>,
        language: Language,
        text: &Text,
        model: Option<&Text>,
    ) -> Result<Parts, BuildError> {
        if text.text.len() > limits::MESSAGE_BYTES {
            return Problem::too_large().into();
        }
        let markup = model.and_then(|model| model.markup).or(text.markup);
        let dialect = match (&text.dialect, model.map(|model| &model.dialect)) {
            (Dialect::Verbatim, Some(inherited @ Dialect::Insertion)) => inherited,
            (own, _) => own,
        };
        let (message, declared) = (&self.arenas.messages[job.id], &self.nodes[job.id].arguments);
        // Text for every locale has the reader's neighbours.
        let locale = language.unwrap_or(self.locales.slots[job.slot]);
        let neighbours = Neighbourhood { root: self.root, locales: self.locales, locale, visited: Default::default() };
        let mut context = ParseContext {
            key: message.key.as_str(),
            description: self.nodes[job.id].doc.as_deref(),
            neighbours: Some(&neighbours),
            formatters: &self.session.options.formatters,
            signature: (!job.is_default && job.searches.is_empty())
                .then(|| &self.arenas.classes[message.class].signature),
            declared: Some(declared.iter().filter(|it| it.locale.is_none()).map(|it| it.name.as_str()).collect()),
            types: self.types(language),
            ..ParseContext::default()
        };
        let mut parts = dialect.parse(&text.text, &mut context)?;
        if !declared.is_empty() {
            apply_declarations(declared, language, &mut parts)?;
        }
        let ParseContext { mut warnings, mut advice, .. } = context;
        let copied = neighbours.visited.into_inner();
        job.has_references |= language.is_none() && !copied.is_empty();
        for id in copied.iter().filter_map(|node| self.by_node.get(&std::ptr::from_ref(*node))) {
            self.arenas.messages[*id].ignore_unused = true;
        }
        let grammar = if let Dialect::Own(grammar) = dialect { Some(grammar) } else { None };
        let (shows_tags, mut refused) = (grammar.is_some_and(|grammar| grammar.shows_tags()), Vec::new());
        let finder = grammar.and_then(|grammar| grammar.finder());
        if markup.is_none() && dialect.has_tags() && (shows_tags || text.text.contains('<') || !copied.is_empty()) {
            parts = if shows_tags { markup::read_shown_tags(parts, &mut refused) } else { markup::read_tags(parts) }?;
        }
        if let Some(hooks) = self.hooks {
            let read = if shows_tags { Tags::Shown } else { Tags::Read };
            parts = hooks.parts(text, markup.map_or(read, Tags::Unread), parts)?;
        }
        job.pass_options(finder, &mut parts);
        if !parts.iter().all(Part::is_simple) {
            require_feature(&parts)?;
            let mut has_references = false;
            message::rewrite(&mut parts, &mut |part| match part {
                Part::Reference(_) | Part::Filled(_) => has_references = true,
                Part::Select(select) => {
                    select.language = language;
                    warnings.extend(self.lint_select(job, select).into_iter().map(|finding| finding.problem));
                    advice.extend(self.newer_plural(select));
                    if grammar.is_some_and(|grammar| grammar.few_serves_two()) {
                        self.let_few_serve_two(select);
                    }
                }
                Part::Formatted(formatted) => {
                    formatted.language = language;
                    self.localise(formatted, &mut advice);
                    for problem in std::mem::take(&mut formatted.advice) {
                        if !advice.contains(&problem) {
                            advice.push(problem);
                        }
                    }
                }
                _ => {}
            });
            let stays = matches!(dialect, Dialect::Own(grammar) if grammar.refers_within_locale());
            if stays && language.is_some_and(|locale| !self.locales.is_source(locale)) {
                self.advise_borrowed_targets(&parts, language, &mut advice);
            }
            if has_references {
                let mut copier = Copier { finder, room: limits::MESSAGE_BYTES, advice: &mut advice };
                let slot = language.filter(|_| stays).and_then(|id| self.locales.slot(id)).unwrap_or(job.slot);
                let reader = std::mem::replace(&mut job.slot, slot);
                let inlined = self.inline_references(job, parts, &mut copier);
                job.slot = reader;
                parts = inlined?;
            }
            if shows_tags && !job.is_default {
                parts = markup::confine_tags(parts, &self.arenas.class_of(job.id).signature, &mut refused);
            }
        }
        if !(refused.is_empty() && warnings.is_empty() && advice.is_empty()) {
            for mut problem in refused {
                problem.text += "; the tag stays text, which `.html()` escapes";
                let is_unsafe = matches!(problem.code, Code::UnsafeMarkup | Code::UnsafeArgument);
                if is_unsafe { &mut warnings } else { &mut advice }.push(problem);
            }
            for (level, problems) in [(Level::Warning, warnings), (Level::Advice, advice)] {
                for problem in problems {
                    self.remark(job, level, language, text.span, Some(&text.text), problem);
                }
            }
        }
        match markup {
            Some(markup) => Ok(markup::document(markup, parts)?),
            None => Ok(parts),
        }
    }

    /// The named types that text in a language can use, nearest first.
    fn types(&self, language: Language) -> Vec<&NamedType> {
        let all = &self.session.types;
        if all.is_empty() {
            return Vec::new();
        }
        let order = self.locales.fallback(language.unwrap_or(DEFAULT));
        order.into_iter().flat_map(|language| all.iter().filter(move |it| it.language == language)).collect()
    }
}

/// Gives plain insertions their declared formats: a translation's own, or else the default locale's.
fn apply_declarations(all: &[DeclaredArgument], language: Language, parts: &mut Parts) -> Result<(), Problem> {
    let mut result = Ok(());
    message::rewrite(parts, &mut |part| {
        let Part::Insert(name) = part else { return };
        let shown = |locale| {
            all.iter().filter(|it| it.locale == locale && it.name == name.text).find_map(|it| it.shown.as_ref())
        };
        match shown(language).or_else(|| shown(None)) {
            Some(Ok(Part::Formatted(formatted))) => {
                *part = Part::Formatted(Box::new(Formatted {
                    operand: Operand::Argument(name.clone()),
                    ..(**formatted).clone()
                }));
            }
            Some(Err(problem)) => result = Err(problem.clone().at(name.at.clone())),
            _ => {}
        }
    });
    result
}

fn require_feature(parts: &[Part]) -> Result<(), Problem> {
    message::try_walk(parts, &mut |part| match part {
        Part::Formatted(formatted)
            if !cfg!(feature = "formats")
                && let Formatter::Builtin(name) = formatted.formatter =>
        {
            let name = if formatted.formatter.is_date() { "date" } else { name.trim_end_matches("_words") };
            let problem = Problem::new(
                Code::MissingFeature,
                format!("{} formatting needs the `formats` feature of `dictum`", name.replace('_', " ")),
                "add `features = [\"formats\"]` to the dependency",
            );
            Err(problem.at(formatted.operand.at()))
        }
        _ => Ok(()),
    })
}
