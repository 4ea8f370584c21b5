//! The one place where diagnostics become text.

use std::fmt::Write;

use annotate_snippets::{AnnotationKind, Element, Group, Origin, Renderer, Snippet};

use super::{Code, Diagnostic, Level, Sources, Span, sort};

/// How many bytes of a line show on each side of a problem.
const MARGIN: usize = 400;

#[derive(Clone, Copy, PartialEq)]
pub enum Colour {
    None,
    Ansi,
}

/// A diagnostic in full, starting with `error:`, `warning:` or `advice:`.
pub fn render(diagnostic: &Diagnostic, sources: &Sources, colour: Colour) -> String {
    let level = match diagnostic.level {
        Level::Error => annotate_snippets::Level::ERROR,
        Level::Advice => annotate_snippets::Level::INFO.with_name("advice"),
        _ => annotate_snippets::Level::WARNING,
    };
    let mut group = Group::with_title(level.primary_title(diagnostic.problem.as_str()));
    let related = diagnostic.related.iter().map(|(span, label)| (*span, AnnotationKind::Context, Some(label.as_str())));
    for (span, kind, label) in
        diagnostic.span.map(|span| (span, AnnotationKind::Primary, None)).into_iter().chain(related)
    {
        if sources.get(span.source).is_file {
            group = group.elements(excerpt(sources, span, kind, label));
        }
    }
    let subject = match (&diagnostic.key, &diagnostic.locale) {
        (Some(key), Some(locale)) => Some(format!("key `{key}`, locale {locale}")),
        (Some(key), None) => Some(format!("key `{key}`")),
        (None, Some(locale)) => Some(format!("locale {locale}")),
        (None, None) => None,
    };
    let notes = [
        (annotate_snippets::Level::NOTE, subject.as_deref()),
        (annotate_snippets::Level::HELP, diagnostic.fix.as_ref().map(|fix| fix.text.as_str())),
        (annotate_snippets::Level::NOTE.with_name("code"), Some(diagnostic.code.name())),
    ];
    let notes = notes.into_iter().filter_map(|(level, text)| Some(level.message(printable(text?))));
    let renderer = if colour == Colour::Ansi { Renderer::styled() } else { Renderer::plain() };
    renderer.render(&[group.elements(notes)])
}

/// Content must not reach a terminal as control codes.
fn printable(text: &str) -> String {
    text.chars().map(|c| if c.is_control() { ' ' } else { c }).collect()
}

fn excerpt<'a>(sources: &'a Sources, span: Span, kind: AnnotationKind, label: Option<&'a str>) -> Vec<Element<'a>> {
    let source = sources.get(span.source);
    let text = &*source.text;
    // A problem at the very end belongs to the last line that has text.
    let start = text.floor_char_boundary(span.range().start.min(text.trim_end_matches('\n').len()));
    let (line, line_start) = source.line(start);
    let line_end = super::line_end(text, start);
    let shown_end = text.floor_char_boundary(line_end.min(start + MARGIN));
    let end = text.floor_char_boundary(span.range().end.clamp(start, shown_end));
    let shown_start = text.floor_char_boundary(line_start.max(start.saturating_sub(MARGIN)));
    let annotation = kind.span(start - shown_start..end - shown_start).label(label);
    let snippet = Snippet::source(&text[shown_start..shown_end]).line_start(line).annotation(annotation);
    if shown_start == line_start {
        return vec![snippet.path(&source.name).into()];
    }
    // A minified file is one line, too long to lay out for each problem. Its excerpt cannot tell the column.
    vec![Origin::path(&source.name).line(line).char_column(sources.position(span).1).into(), snippet.into()]
}

/// A diagnostic on one line.
pub fn brief(diagnostic: &Diagnostic, sources: &Sources) -> String {
    let place = diagnostic.span.filter(|span| sources.get(span.source).is_file).map(|span| {
        let (line, column) = sources.position(span);
        format!("{}:{line}:{column}: ", sources.get(span.source).name)
    });
    let key = diagnostic.key.as_ref().map(|key| format!(" (key `{key}`)"));
    printable(&format!("{}{}{}", place.unwrap_or_default(), diagnostic.problem, key.unwrap_or_default()))
}

/// How many warnings a summary spells out.
pub const WARNINGS_SHOWN: usize = 3;

/// Every warning in a few lines: counts by locale, and the first few that need more than translating.
pub fn summary(diagnostics: &[Diagnostic], sources: &Sources) -> Option<String> {
    const LOCALES_SHOWN: usize = 12;
    let mut warnings: Vec<_> = diagnostics.iter().filter(|diagnostic| diagnostic.level != Level::Error).collect();
    let tally = |some: &[&Diagnostic]| some.iter().map(|warning| warning.tally).sum::<usize>();
    let mut text = format!("content has {} warning{}", tally(&warnings), if tally(&warnings) == 1 { "" } else { "s" });
    for (level, label) in
        [(Level::Broken, "broken"), (Level::Missing, "missing"), (Level::Warning, "other"), (Level::Advice, "advice")]
    {
        let mut of_level: Vec<_> = warnings.iter().copied().filter(|warning| warning.level == level).collect();
        sort::by(&mut of_level, |a, b| locale(a).cmp(locale(b)));
        let by_locale = of_level.chunk_by(|a, b| locale(a) == locale(b));
        let counts: Vec<_> = by_locale.map(|same| format!("{} {}", locale(same[0]), tally(same))).collect();
        let shown = &counts[..counts.len().min(LOCALES_SHOWN)];
        if !shown.is_empty() {
            let _ = write!(text, "\n{label}: {}", shown.join(", "));
        }
        if counts.len() > LOCALES_SHOWN {
            let _ = write!(text, ", and {} more locales", counts.len() - LOCALES_SHOWN);
        }
    }
    warnings.first()?;
    // The wrong format may be the cause of all the rest.
    sort::by_key(&mut warnings, |warning| (warning.code != Code::OtherFormat, warning.level));
    for warning in warnings.iter().take(WARNINGS_SHOWN) {
        let line = brief(warning, sources);
        let _ = write!(text, "\n{}", &line[..line.floor_char_boundary(240)]);
    }
    Some(text + "\nrun `dictum check` to see them all, or set `warnings = false`")
}

fn locale(warning: &Diagnostic) -> &str {
    warning.locale.as_deref().unwrap_or("any")
}
