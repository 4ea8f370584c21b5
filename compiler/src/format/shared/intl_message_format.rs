//! ICU messages as `intl-messageformat` reads them, with tags.

use super::MessageFormat;
use crate::base::{Code, Problem, bytes};
use crate::message::markup::{self, Oddity};
use crate::message::style::MeasureUnit;
use crate::message::{self, Formatted, Formatter, Grammar, ParseContext, Part, Parts, Signature};

pub struct IntlMessageFormat {
    /// Whether the `format` option names its format. If not, the content may be Dictum's own, whose extensions need no advice.
    pub is_named: bool,
}

impl IntlMessageFormat {
    fn tag_advice(&self, parts: &[Part], source: Option<&Signature>) -> Vec<Problem> {
        let advice = |(oddity, tag): (Oddity, String)| {
            let as_text = format!("write `'{tag}'` for text");
            let problem = match oddity {
                Oddity::Half => {
                    let problem = format!("`{tag}` lacks its other half, so it shows as text");
                    let fix = format!("open and close the tag within one branch, or {as_text}");
                    Problem::new(Code::DiffersFromLibrary, problem, fix)
                }
                Oddity::Word => {
                    let problem =
                        format!("`{tag}` shows as text, though `intl-messageformat` throws on an unclosed tag");
                    Problem::difference("unclosed tag", problem, &as_text)
                }
                Oddity::SelfClosing => {
                    let problem = format!("`{tag}` is a tag, though `intl-messageformat` shows it as it is written");
                    Problem::difference("self-closing tag", problem, &format!("if the two must agree, {as_text}"))
                }
                Oddity::Extended if self.is_named => extension(&format!("the tag `{tag}`")),
                Oddity::Extended => return None,
            };
            Some(problem.near(tag))
        };
        markup::odd_tags(parts, source).into_iter().filter_map(advice).collect()
    }

    fn style_advice(&self, formatted: &Formatted) -> Option<Problem> {
        let is_refused = |symbol| "QqDFbBSZOvVXx".contains(symbol);
        match formatted.formatter {
            _ if formatted.formatter.is_date() && formatted.setting("pattern").is_some() => {
                let problem = "`intl-messageformat` ignores a date's pattern, which here means what it does in ICU";
                Some(Problem::difference(
                    "date pattern",
                    problem,
                    "write a skeleton such as `::yMd` if the two must agree",
                ))
            }
            _ if !self.is_named => None,
            Formatter::Builtin("duration" | "duration_words" | "list" | "relative") | Formatter::Custom(_) => {
                Some(extension("this type of argument"))
            }
            _ if let Some(symbol) =
                formatted.setting("skeleton").and_then(|it| it.chars().find(|it| is_refused(*it))) =>
            {
                Some(extension(&format!("the symbol `{symbol}`")))
            }
            _ => MeasureUnit::not_in_intl(formatted),
        }
    }
}

fn extension(what: &str) -> Problem {
    let problem = format!("{what} is an extension, on which `intl-messageformat` throws");
    Problem::difference("extension", problem, "do without it if JavaScript must read this too")
}

impl Grammar for IntlMessageFormat {
    fn parse(&self, text: &str, context: &mut ParseContext<'_>) -> Result<Parts, Problem> {
        let parts = MessageFormat::STANDARD.parse(text, context)?;
        let has_tags = bytes::has(text, b'<');
        if has_tags {
            let advice = self.tag_advice(&parts, context.signature);
            context.advice.extend(advice);
        }
        message::walk(&parts, &mut |part| {
            if let Part::Formatted(formatted) = part {
                context.advice.extend(self.style_advice(formatted).map(|problem| problem.at(formatted.operand.at())));
            }
        });
        if has_tags
            && text.contains("</")
            && parts.iter().any(|part| matches!(part, Part::Text(text) if text.contains('}')))
        {
            let problem = "a `}` here closes nothing, so it shows as text";
            context.advice.push(Problem::new(Code::DiffersFromLibrary, problem, "remove it, or write `'}'` for text"));
        }
        Ok(parts)
    }

    fn is_plain(&self, text: &str) -> bool {
        MessageFormat::STANDARD.is_plain(text)
    }

    fn has_only_braces(&self, text: &str) -> bool {
        MessageFormat::STANDARD.has_only_braces(text)
    }

    fn refuses_double_braces(&self) -> bool {
        true
    }
}
