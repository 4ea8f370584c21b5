//! One string, from its dialect to finished parts.

use super::Resolver;
use super::build::{Fault, Job};
use crate::base::{Code, Level, Problem, limits};
use crate::message::{self, DateStyle, Formatted, Formatter, Language, Operand, ParseContext, Part, Parts, markup};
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
    ) -> Result<Parts, Fault> {
        if text.text.len() > limits::MESSAGE_BYTES {
            return Problem::too_large().into();
        }
        let markup = model.and_then(|model| model.markup).or(text.markup);
        let dialect = match (&text.dialect, model.map(|model| &model.dialect)) {
            (Dialect::Verbatim, Some(inherited @ Dialect::Insertion)) => inherited,
            (own, _) => own,
        };
        let message = &self.arenas.messages[job.id];
        let mut context = ParseContext {
            key: message.key.as_str(),

            formatters: &self.session.options.formatters,
            signature: (!job.is_default).then(|| &self.arenas.classes[message.class].signature),
            ..ParseContext::default()
        };
        let mut parts = dialect.parse(&text.text, &mut context)?;
        if !self.nodes[job.id].arguments.is_empty() {
            apply_declarations(&self.nodes[job.id].arguments, language, &mut parts)?;
        }
        let ParseContext { mut warnings, mut advice, .. } = context;
        if markup.is_none() && dialect.has_tags() && text.text.contains('<') {
            parts = markup::read_tags(parts)?;
        }
        if !parts.iter().all(Part::is_simple) {
            require_feature(&parts)?;
            message::rewrite(&mut parts, &mut |part| match part {
                Part::Select(select) => {
                    select.language = language;
                    warnings.extend(self.lint_select(job, select));
                }
                Part::Formatted(formatted) => {
                    formatted.language = language;
                    advice.extend(DateStyle::take_advice(formatted, language.map(|id| &self.locales[id].tag)));
                }
                _ => {}
            });
            parts = self.inline_references(job, parts, &mut limits::MESSAGE_BYTES.clone())?;
        }
        for (level, problems) in [(Level::Warning, warnings), (Level::Advice, advice)] {
            for problem in problems {
                self.remark(job, level, language, text.span, Some(&text.text), problem);
            }
        }
        match markup {
            Some(markup) => Ok(markup::document(markup, parts)?),
            None => Ok(parts),
        }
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
            let name = if formatted.formatter.is_date() { "date" } else { name };
            let problem = Problem::new(
                Code::MissingFeature,
                format!("{name} formatting needs the `formats` feature of `dictum`"),
                "add `features = [\"formats\"]` to the dependency",
            );
            Err(if let message::Operand::Argument(name) = &formatted.operand {
                problem.at(name.at.clone())
            } else {
                problem
            })
        }
        _ => Ok(()),
    })
}
