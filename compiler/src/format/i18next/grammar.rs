//! i18next strings: `{{name}}`, `{{name, format(options)}}` and `$t(key, options)`.

use std::ops::Range;

use super::delimiters::Delimiters;
use super::formats;
use super::keys::Contexts;
use crate::base::{Code, Problem};
use crate::format::shared::{MessageFormat, has_typed_argument};
use crate::format::{FileKind, Setting};
use crate::message::{Finder, Grammar, Name, Operand, ParseContext, Part, Parts, Triggers, push_text};

pub struct Strings {
    /// The keys that the file lies under, which references start from.
    pub namespace: String,
    pub marks: Delimiters,
    pub contexts: Contexts,
    /// Whether a string may be in ICU MessageFormat instead, as it may in a dictionary that names its own key.
    takes_message_format: bool,
    triggers: Triggers,
}

impl Grammar for Strings {
    fn parse(&self, text: &str, context: &mut ParseContext<'_>) -> Result<Parts, Problem> {
        if self.takes_message_format && has_typed_argument(text) {
            return MessageFormat { quotes: false, ..MessageFormat::STANDARD }.parse(text, context);
        }
        self.parts(text, context)
    }

    fn is_plain(&self, text: &str) -> bool {
        self.triggers.are_absent(text)
    }

    fn formats_for_reader(&self) -> bool {
        true
    }

    fn finder(&self) -> Option<&dyn Finder> {
        Some(self)
    }
}

impl Strings {
    pub fn new(setting: &Setting<'_>) -> Self {
        let marks = Delimiters::of(setting.options);
        Self {
            namespace: setting.namespace.to_owned(),
            contexts: Contexts::of(setting.options),
            takes_message_format: matches!(setting.kind, FileKind::Dictionary(_)),
            triggers: Triggers::new(&[b'{', b'}', marks.prefix.as_bytes()[0], marks.nesting_prefix.as_bytes()[0]]),
            marks,
        }
    }

    fn parts(&self, text: &str, context: &mut ParseContext<'_>) -> Result<Parts, Problem> {
        let Delimiters { prefix, suffix, nesting_prefix, nesting_suffix, .. } = &self.marks;
        let (mut parts, bytes, mut done, mut at) = (Vec::new(), text.as_bytes(), 0, 0);
        let (opens, nests, are_braces) = (prefix.as_bytes()[0], nesting_prefix.as_bytes()[0], self.marks.are_braces());
        // Each search for an end that fails would fail again, further on.
        let (mut may_close, mut may_nest) = (true, true);
        while at < bytes.len() {
            let (part, end) = match &bytes[at..] {
                [first, ..] if *first == nests && may_nest && text[at..].starts_with(nesting_prefix) => {
                    let start = at + nesting_prefix.len();
                    match self.reference_length(&text[start..]) {
                        Some(length) => {
                            let end = start + length;
                            (Some(self.reference(text, start..end, context)?), end + nesting_suffix.len())
                        }
                        None => {
                            may_nest = false;
                            (None, at)
                        }
                    }
                }
                [first, ..] if *first == opens && text[at..].starts_with(prefix) => {
                    let start = at + prefix.len();
                    match may_close.then(|| text[start..].find(suffix)).flatten() {
                        Some(length) => {
                            (self.placeholder(text, start..start + length, context)?, start + length + suffix.len())
                        }
                        None => {
                            may_close = false;
                            (self.malformed(at..start, context), start)
                        }
                    }
                }
                [b'}', b'}', ..] if are_braces => (self.malformed(at..at + 2, context), at + 2),
                [b'{', ..] if text[at + 1..].split(['}', '{']).next().is_some_and(|it| context.takes(it.trim())) => {
                    (self.malformed(at..at + 1, context), at + 1)
                }
                _ => (None, at + 1),
            };
            if let Some(part) = part {
                push_text(&mut parts, &text[done..at]);
                parts.push(part);
                done = end;
            }
            at = end;
        }
        push_text(&mut parts, &text[done..]);
        Ok(parts)
    }

    /// Other delimiters may well be meant as text, as `__` is.
    fn malformed(&self, at: Range<usize>, context: &mut ParseContext<'_>) -> Option<Part> {
        if context.warnings.is_empty() && self.marks.are_braces() {
            let problem = Problem::new(
                Code::StrayBraces,
                "these braces are malformed, and show as text",
                "write an argument as `{{name}}`",
            );
            context.warnings.push(problem.at(at));
        }
        None
    }

    fn placeholder(
        &self,
        text: &str,
        at: Range<usize>,
        context: &mut ParseContext<'_>,
    ) -> Result<Option<Part>, Problem> {
        let (inside, separator) = (self.marks.unmarked(&text[at.clone()]), self.marks.format_separator.as_str());
        let (name, format) = inside.split_once(separator).unwrap_or((inside, ""));
        if name.trim().is_empty() || name.contains(['{', '}']) || inside.contains('\n') {
            return Ok(self.malformed(at.start - self.marks.prefix.len()..at.end + self.marks.suffix.len(), context));
        }
        let name = Name::new(name.trim(), at.clone());
        if format.is_empty() {
            return Ok(Some(Part::Insert(name)));
        }
        let formatted = formats::chain(Operand::Argument(name.clone()), (format.trim(), separator), &at, context)?;
        Ok(formatted.or(Some(Part::Insert(name))))
    }
}
