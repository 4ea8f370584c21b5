//! CommonMark with tables and strikethrough. It becomes HTML first, so inline HTML obeys the same rules.

use std::collections::HashMap;
use std::ops::Range;

use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};

use super::placeholders::{END, Placeholders, START};
use crate::base::Problem;
use crate::message::{self, Part, Parts};

pub const OPTIONS: Options = Options::ENABLE_TABLES.union(Options::ENABLE_STRIKETHROUGH);

pub fn parse(text: &str, placeholders: &Placeholders) -> Result<Parts, Problem> {
    let body = front_matter(text).map_or(text, |(_, end)| &text[end..]);
    let mut events: Vec<_> = Parser::new_ext(body, OPTIONS).collect();
    name_headings(&mut events);
    let mut html = String::new();
    pulldown_cmark::html::push_html(&mut html, events.into_iter());
    // A placeholder in the destination of a link has been percent-encoded with the rest.
    let html = html.replace("%EF%B7%90", &START.to_string()).replace("%EF%B7%91", &END.to_string());
    let (_, mut tree) = super::html::parse(&html, placeholders)?;
    // Alignment arrives as a style, which a translation may not bring and a content security policy may forbid.
    message::rewrite(&mut tree, &mut |part| {
        if let Part::Element(cell) = part
            && let ("td" | "th", [(name, value)]) = (cell.name.as_str(), cell.attributes.as_mut_slice())
            && let Some(side @ ("left" | "center" | "right")) =
                message::plain_text(value).and_then(|style| style.strip_prefix("text-align: "))
        {
            (*name, *value) = ("align".to_owned(), vec![Part::Text(side.to_owned())]);
        }
    });
    Ok(tree)
}

/// Gives each heading an `id` from its words, with a number if an earlier one has the same.
fn name_headings(events: &mut [Event<'_>]) {
    let mut uses = HashMap::<String, usize>::new();
    for index in 0..events.len() {
        if !matches!(events[index], Event::Start(Tag::Heading { .. })) {
            continue;
        }
        let inside = events[index..].iter().take_while(|event| !matches!(event, Event::End(TagEnd::Heading(_))));
        let text: String = inside
            .filter_map(|event| if let Event::Text(text) | Event::Code(text) = event { Some(&**text) } else { None })
            .collect();
        let fixed = text
            .split(START)
            .map(|run| run.split_once(END).map_or(run, |(_, rest)| rest))
            .collect::<String>()
            .to_lowercase();
        let words = fixed
            .split(|c: char| c.is_whitespace() || c == '-')
            .map(|word| word.replace(|c| !unicode_ident::is_xid_continue(c), ""));
        let slug = words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join("-");
        let earlier = uses.entry(slug.clone()).and_modify(|count| *count += 1).or_default();
        if let (Event::Start(Tag::Heading { id, .. }), false) = (&mut events[index], slug.is_empty()) {
            *id = Some(if *earlier == 0 { slug } else { format!("{slug}-{earlier}") }.into());
        }
    }
}

/// Where the YAML between a leading pair of `---` lines is, and where the rest starts.
pub fn front_matter(text: &str) -> Option<(Range<usize>, usize)> {
    let mut lines = text.split_inclusive('\n');
    let start = lines.next().filter(|line| line.trim_end() == "---")?.len();
    // Without a key, the first line is a rule and the second may underline a heading.
    let first = text[start..].lines().find(|line| !line.trim().is_empty() && !line.starts_with('#'))?;
    if first.trim_end() != "---" && first.split_once(':').is_none_or(|(key, _)| key.trim().contains(' ')) {
        return None;
    }
    let mut end = start;
    for line in lines {
        if matches!(line.trim_end(), "---" | "...") {
            return Some((start..end, end + line.len()));
        }
        end += line.len();
    }
    None
}

/// The parts of a page that `<!-- section: name -->` starts. Each runs to the next such comment, or to
/// `<!-- /section -->`.
pub fn sections(text: &str) -> Vec<(&str, Range<usize>)> {
    let mut sections: Vec<(&str, Range<usize>)> = Vec::new();
    if !text.contains("<!--") {
        return sections;
    }
    let start = front_matter(text).map_or(0, |(_, end)| end);
    for (event, range) in Parser::new_ext(&text[start..], OPTIONS).into_offset_iter() {
        let range = start + range.start..start + range.end;
        let comment =
            text[range.clone()].trim().strip_prefix("<!--").and_then(|rest| rest.strip_suffix("-->")).map(str::trim);
        let Some(comment) = comment.filter(|_| matches!(event, Event::Html(_) | Event::InlineHtml(_))) else {
            continue;
        };
        let name = comment.strip_prefix("section:").map(str::trim).filter(|name| !name.is_empty());
        if let Some((_, open)) =
            sections.last_mut().filter(|(_, open)| open.end == text.len() && (name.is_some() || comment == "/section"))
        {
            open.end = range.start;
        }
        sections.extend(name.map(|name| (name, range.end..text.len())));
    }
    for (_, range) in &mut sections {
        let inside = &text[range.clone()];
        let start = range.end - inside.trim_start_matches('\n').len();
        *range = start..(range.start + inside.trim_end().len()).max(start);
    }
    sections
}

/// Intlayer's test for `contentAutoTransformation`.
pub fn looks_like_markdown(text: &str) -> bool {
    let starts_block = |line: &str| {
        let line = line.trim_start();
        let after_mark = if line.starts_with('#') {
            Some(line.trim_start_matches('#'))
        } else {
            line.strip_prefix(['-', '*', '+', '>'])
        };
        let numbered = line.trim_start_matches(|c: char| c.is_ascii_digit());
        line.starts_with("---")
            || after_mark.is_some_and(|rest| rest.starts_with([' ', '\t']))
            || (numbered.len() < line.len() && numbered.starts_with(". "))
    };
    let encloses = |open: &str, close: &str| {
        text.split_once(open).and_then(|(_, rest)| rest.find(close)).is_some_and(|length| length > 0)
    };
    let has_link = text.split_once("](").is_some_and(|(before, after)| before.contains('[') && after.contains(')'));
    text.lines().any(starts_block)
        || has_link
        || encloses("<http", ">")
        || text.matches('`').count() > 1
        || encloses("**", "**")
        || encloses("__", "__")
}
