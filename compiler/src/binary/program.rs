//! The instructions of a message that is more than text.

use dictum_runtime::__private::{code, header};

use super::Encoder;
use super::encode::{byte, fixed, number, string};
use crate::locale::{Locales, cldr};
use crate::message::{
    ArgumentKind, CustomCall, Element, Formatter, Key, Language, Markup, Mode, NumberOptions, Operand, Part, Select,
    Signature, Unmatched, WrittenTags, braced,
};
use crate::model::Rendition;

impl Encoder<'_> {
    /// The instructions of a rendition, and how many values they insert at most.
    pub(crate) fn program(&self, signature: &Signature, rendition: &Rendition) -> (String, usize) {
        let (mut out, mut writer) =
            (String::with_capacity(128), Writer { encoder: self, locales: &self.catalog.locales, signature });
        let state = State { language: None, isolate: self.isolate };
        let insertions = match rendition {
            Rendition::Text(text) => write_text(&mut out, text),
            Rendition::Braced(text) if !self.isolate => writer.braced(&mut out, text),
            Rendition::Braced(text) => writer.body(&mut out, &braced::parts(text), state),
            Rendition::Parts(parts) => writer.body(&mut out, parts, state),
        };
        (out, insertions)
    }
}

fn write_text(out: &mut String, text: &str) -> usize {
    if text.len() >= code::TEXT as usize {
        byte(out, code::TEXT);
    }
    if !text.is_empty() {
        string(out, text);
    }
    0
}

/// What the interpreter will have inherited at a point.
#[derive(Clone, Copy)]
struct State {
    language: Language,
    isolate: bool,
}

struct Writer<'a> {
    encoder: &'a Encoder<'a>,
    locales: &'a Locales,
    signature: &'a Signature,
}

impl Writer<'_> {
    /// Writes parts, and gives how many values they insert at most.
    fn body(&mut self, out: &mut String, parts: &[Part], mut state: State) -> usize {
        let mut insertions = 0;
        for part in parts {
            insertions += self.part(out, part, &mut state);
        }
        insertions
    }

    fn braced(&self, out: &mut String, text: &str) -> usize {
        let mut insertions = 0;
        braced::split(text, &mut |run, name| {
            write_text(out, run);
            if let Some(name) = name {
                insertions += self.insertion(out, name);
            }
            true
        });
        insertions
    }

    fn insertion(&self, out: &mut String, name: &str) -> usize {
        byte(out, code::INSERT);
        number(out, self.argument(name));
        1
    }

    /// The index of an argument. One that the message does not take gets an index that has no value.
    fn argument(&self, name: &str) -> usize {
        self.signature.argument(name).unwrap_or(self.signature.arguments.len())
    }

    fn nested(&mut self, out: &mut String, parts: &[Part], state: State) -> usize {
        let mut inner = String::new();
        let insertions = self.body(&mut inner, parts, state);
        string(out, &inner);
        insertions
    }

    fn part(&mut self, out: &mut String, part: &Part, state: &mut State) -> usize {
        let bare = State { isolate: false, ..*state };
        match part {
            Part::Text(text) | Part::Literal(text) => write_text(out, text),
            Part::Declare(..) | Part::Reference(_) | Part::Filled(_) => 0,
            Part::Isolate(_, body) if !state.isolate => body.iter().map(|part| self.part(out, part, state)).sum(),
            Part::Isolate(opener, body) => self.isolated(out, *opener, body, state),
            Part::Formatted(it) if state.isolate && it.formatter == Formatter::Layout => {
                self.isolated(out, '\u{2068}', std::slice::from_ref(part), state)
            }
            Part::Insert(_) | Part::Piped(_) if state.isolate => {
                self.isolated(out, '\u{2068}', std::slice::from_ref(part), state)
            }
            // A number has the direction of its language, and needs no isolation in text that runs left to right.
            Part::Formatted(it)
                if state.isolate && it.language.is_none_or(|id| cldr::is_right_to_left(&self.locales[id].tag)) =>
            {
                self.isolated(
                    out,
                    if it.language.is_some() { '\u{2067}' } else { '\u{2068}' },
                    std::slice::from_ref(part),
                    state,
                )
            }
            Part::Insert(name) => self.insertion(out, &name.text),
            Part::Formatted(formatted) => {
                self.language(out, formatted.language, state);
                byte(out, if formatted.formatter == Formatter::Number { code::NUMBER } else { code::FORMAT });
                self.operand(out, &formatted.operand);
                if let Some(name) = formatter_name(&formatted.formatter) {
                    string(out, &name);
                    string(out, &formatted.style);
                }
                self.options(out, &formatted.options);
                1
            }
            Part::Piped(steps) => {
                let Some((Part::Formatted(last), input)) = steps.split_last() else { return 0 };
                byte(out, code::FORMAT);
                self.operand(out, &last.operand);
                string(out, &formatter_name(&last.formatter).unwrap_or_default());
                // A formatter is still called for text that is empty, so there is always an instruction.
                let mut body = String::from("\0");
                self.body(&mut body, input, bare);
                string(out, &body);
                self.options(out, &last.options);
                1
            }
            Part::Select(select) => self.select(out, select, state),
            Part::Element(element) => match &element.written {
                Some(written) => self.shown_element(out, element, written, *state),
                None => self.element(out, element, *state),
            },
            Part::Document(document) if self.encoder.for_pack && document.markup == Markup::Html => {
                byte(out, code::MARKUP);
                self.nested(out, &document.tree, *state)
            }
            Part::Document(document) => {
                byte(out, if document.markup == Markup::Html { code::HTML } else { code::MARKDOWN });
                let insertions = self.nested(out, &document.source, bare);
                self.nested(out, &document.tree, *state);
                insertions
            }
            Part::Escaped(body) | Part::Url(body) => {
                byte(out, if matches!(part, Part::Url(_)) { code::URL } else { code::ESCAPED });
                self.nested(out, body, bare)
            }
        }
    }

    fn element(&mut self, out: &mut String, element: &Element, state: State) -> usize {
        byte(out, code::ELEMENT);
        number(out, if element.custom { self.signature.tag(&element.name).map_or(0, |index| index + 1) } else { 0 });
        string(out, &element.name);
        let mut attributes = String::new();
        for (name, value) in &element.attributes {
            string(&mut attributes, name);
            self.nested(&mut attributes, value, State { isolate: false, ..state });
        }
        string(out, &attributes);
        self.nested(out, &element.children, state)
    }

    /// Each tag is the source of a document, which `Display` shows and a walk of the tree does not. That takes no
    /// instruction that older programs lack, and the children are stored once.
    fn shown_element(&mut self, out: &mut String, element: &Element, written: &WrittenTags, state: State) -> usize {
        byte(out, code::MARKDOWN);
        let insertions = self.nested(out, &written.start, State { isolate: false, ..state });
        if written.end.is_empty() {
            // Inside the document, so that `<br>` does not also show as a newline.
            let mut tree = String::new();
            self.element(&mut tree, element, state);
            string(out, &tree);
            return insertions;
        }
        string(out, "");
        let insertions = insertions + self.element(out, element, state);
        byte(out, code::MARKDOWN);
        self.nested(out, &[Part::Text(written.end.clone())], state);
        string(out, "");
        insertions
    }

    fn isolated(&mut self, out: &mut String, opener: char, parts: &[Part], state: &mut State) -> usize {
        write_text(out, opener.encode_utf8(&mut [0; 4]));
        state.isolate = false;
        let insertions = parts.iter().map(|part| self.part(out, part, state)).sum();
        state.isolate = true;
        write_text(out, "\u{2069}");
        insertions
    }

    fn language(&self, out: &mut String, language: Language, state: &mut State) {
        if std::mem::replace(&mut state.language, language) != language {
            byte(out, code::LANGUAGE);
            fixed(out, language.and_then(|id| self.locales.language_index(id)).map_or(0, |index| index + 1), 2);
        }
    }

    fn operand(&self, out: &mut String, operand: &Operand) {
        match operand {
            Operand::Argument(name) => number(out, self.argument(&name.text) + 1),
            Operand::Literal(text) => {
                number(out, 0);
                string(out, text);
            }
        }
    }

    fn options(&self, out: &mut String, options: &NumberOptions) {
        let mut encoded = String::new();
        for (option, value) in options {
            byte(&mut encoded, *option as u8);
            self.operand(&mut encoded, value);
        }
        string(out, &encoded);
    }

    fn select(&mut self, out: &mut String, select: &Select, state: &mut State) -> usize {
        // The interpreter expects nothing before the select in a case that backtracks, so the outermost says it.
        if select.mode.is_plural() || select.backtracks {
            self.language(out, select.language, state);
        }
        let mode = match select.mode {
            Mode::Cardinal | Mode::Enumeration => code::BY_CARDINAL,
            Mode::Ordinal => code::BY_ORDINAL,
            Mode::Text | Mode::Condition => code::BY_TEXT,
            Mode::Gender => code::BY_GENDER,
            Mode::Context => code::BY_CONTEXT,
        };
        byte(out, code::SELECT);
        let flag = |is_set: bool, flag: u8| if is_set { flag } else { 0 };
        byte(out, mode | flag(select.backtracks, code::BACKTRACK) | flag(select.is_unrounded, code::UNROUNDED));
        self.operand(out, &select.operand);
        self.options(out, &select.options);
        let (mut cases, mut insertions) = (String::new(), 0);
        for (index, (key, body)) in select.cases.iter().enumerate() {
            match key {
                _ if select.unmatched == Unmatched::LastCase && index + 1 == select.cases.len() => {
                    byte(&mut cases, code::ANY)
                }
                Key::Any => byte(&mut cases, code::ANY),
                Key::Category(category) => byte(&mut cases, *category as u8),
                Key::Compare(code::EQUAL, bound) if let Ok(small) = bound.parse::<u16>() => {
                    byte(&mut cases, code::INTEGER);
                    number(&mut cases, small.into());
                }
                Key::Compare(test, bound) => {
                    byte(&mut cases, code::COMPARE | test);
                    string(&mut cases, bound);
                }
                Key::Absent => byte(&mut cases, code::ABSENT),
                Key::Subject => byte(&mut cases, code::SUBJECT),
                Key::Ranges(tests) => {
                    byte(&mut cases, code::RANGES);
                    string(&mut cases, tests);
                }
                Key::Word(word) => {
                    byte(&mut cases, code::WORD);
                    string(&mut cases, word);
                }
            }
            let state = State { isolate: state.isolate && *key != Key::Subject, ..*state };
            insertions = insertions.max(self.nested(&mut cases, body, state));
        }
        string(out, &cases);
        insertions
    }
}

/// Whether a part itself is written as an instruction that the interpreter's loop runs. The others need `advance`.
pub fn is_basic(part: &Part, signature: &Signature) -> bool {
    // The kind of an argument that is used without options, and whose index takes one byte.
    let kind = |operand: &Operand, options: &NumberOptions| match operand {
        Operand::Argument(name) if options.is_empty() => {
            let index = signature.argument(&name.text).filter(|index| index + 1 < usize::from(header::LONG))?;
            Some(&signature.arguments[index].kind)
        }
        _ => None,
    };
    match part {
        Part::Text(_) | Part::Literal(_) | Part::Insert(_) | Part::Declare(..) | Part::Isolate(..) => true,
        Part::Formatted(it) => {
            it.formatter == Formatter::Number && matches!(kind(&it.operand, &it.options), Some(ArgumentKind::Number))
        }
        Part::Select(select)
            if !select.backtracks
                && let Some(kind) = kind(&select.operand, &select.options) =>
        {
            let mut keys = select.cases.iter().map(|(key, _)| key);
            match (select.mode, kind) {
                (Mode::Cardinal | Mode::Enumeration, ArgumentKind::Number) => keys.all(|key| match key {
                    Key::Compare(code::EQUAL, bound) => bound.parse::<u16>().is_ok(),
                    key => matches!(key, Key::Category(_) | Key::Any),
                }),
                (Mode::Text | Mode::Condition, kind) if kind.is_selection() => {
                    keys.all(|key| matches!(key, Key::Word(_) | Key::Any))
                }
                _ => false,
            }
        }
        _ => false,
    }
}

pub(super) const LAYOUT: &str = "layout";

/// The name that a formatter has in a project's table. Custom ones are marked, so that they may reuse a name.
pub fn formatter_name(formatter: &Formatter) -> Option<String> {
    match formatter {
        Formatter::Number => None,
        Formatter::Layout => Some(LAYOUT.to_owned()),
        Formatter::Builtin(name) => Some((*name).to_owned()),
        Formatter::Custom(call) => Some(custom_name(call)),
    }
}

/// A style and options are part of the name. The table then has an entry for each use, which holds them ready, and a
/// program skips a pack's message rather than call a function with a style that it was not built for.
fn custom_name(CustomCall { name, style, options }: &CustomCall) -> String {
    let mut whole = format!(":{name}");
    if !style.is_empty() || !options.is_empty() {
        whole.push('\0');
        string(&mut whole, style);
        options.iter().flat_map(|(name, value)| [name, value]).for_each(|text| string(&mut whole, text));
    }
    whole
}
