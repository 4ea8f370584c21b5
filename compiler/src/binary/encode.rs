//! The packed form of messages, which `dictum-runtime` reads. `docs/architecture.md` has the layout.

use dictum_runtime::__private::{Kind as ValueKind, Signature as Encoded, code, header};

use crate::base::sort;
use crate::locale::{Locales, cldr};
use crate::message::{
    ArgumentKind, Formatter, Key, Language, Markup, Mode, NumberOptions, Operand, Part, Select, Signature, Unmatched,
};
use crate::model::{Catalog, Class, Message, Rendition};

fn byte(out: &mut String, value: u8) {
    out.push(char::from(value));
}

/// Seven bits to a byte, lowest first.
pub fn fixed(out: &mut String, value: usize, width: usize) {
    let mut shift = 0;
    while shift < 7 * width {
        out.push((value >> shift & 0x7f) as u8 as char);
        shift += 7;
    }
}

pub fn number(out: &mut String, value: usize) {
    if value < header::LONG as usize {
        out.push(value as u8 as char);
    } else {
        byte(out, header::LONG);
        fixed(out, value, 4);
    }
}

pub fn string(out: &mut String, text: &str) {
    number(out, text.len());
    out.push_str(text);
}

/// The most that four bytes of offset can reach.
pub const MAX_PACKED_BYTES: usize = 1 << 28;

/// Packs entries into one string. Those that are equal are stored once.
pub fn pack(kind: ValueKind, insertions: usize, entries: &[Option<&str>]) -> String {
    /// Past this many, looking for an equal entry would cost more than it saves.
    const SEARCHED: usize = 128;
    let (mut body, mut offsets) = (String::new(), vec![None; entries.len()]);
    let (offsets, mut index) = (offsets.as_mut_slice(), 0);
    // Plain loops, as most builds run this unoptimised on every entry.
    while index < entries.len() {
        if let Some(entry) = entries[index] {
            let (mut earlier, length) = (0, entry.len());
            while earlier < index && !matches!(entries[earlier], Some(other) if other.len() == length && other == entry)
            {
                earlier +=
                    if earlier < SEARCHED || index - earlier <= SEARCHED { 1 } else { index - earlier - SEARCHED };
            }
            offsets[index] = if earlier < index { offsets[earlier] } else { Some(body.len()) };
            if earlier >= index {
                string(&mut body, entry);
            }
        }
        index += 1;
    }
    let is_wide = header::SIZE + 2 * entries.len() + body.len() >= 1 << 14;
    let width = if is_wide { 4 } else { 2 };
    let start = header::SIZE + width * entries.len();
    let mut packed = String::with_capacity(start + body.len() + 8);
    byte(&mut packed, kind as u8 | if is_wide { header::WIDE } else { 0 });
    byte(&mut packed, insertions.min(0x7f) as u8);
    for offset in offsets {
        fixed(&mut packed, if let Some(offset) = offset { start + *offset } else { 0 }, width);
    }
    packed + &body
}

/// Packs plain texts, to be read by their index.
pub fn texts<'a>(texts: impl Iterator<Item = &'a str>) -> String {
    pack(ValueKind::Text, 0, &texts.map(Some).collect::<Vec<_>>())
}

/// Marks a packed message as one that can be replaced at run time.
pub fn make_live(packed: &mut String, dictionary: usize, index: usize) {
    let flags = packed.remove(0) as u8;
    packed.insert(0, char::from(flags | header::LIVE));
    fixed(packed, dictionary, 4);
    fixed(packed, index, 4);
}

/// Everything that a caller's code depends on. Two messages with the same can stand in for each other.
pub fn signature(signature: &Signature) -> String {
    let mut out = String::new();
    number(&mut out, signature.arguments.len());
    for argument in &signature.arguments {
        let (kind, details) = match &argument.kind {
            ArgumentKind::Text => (b't', String::new()),
            ArgumentKind::Number => (Encoded::NUMBER, String::new()),
            ArgumentKind::Condition => (b'b', String::new()),
            ArgumentKind::Gender => (b'g', String::new()),
            ArgumentKind::Date => (b'd', String::new()),
            ArgumentKind::List => (b'l', String::new()),
            ArgumentKind::Custom(name) => (b'x', name.clone()),
            ArgumentKind::Choice { cases, open } => {
                let mut cases = cases.clone();
                sort::by(&mut cases, Ord::cmp);
                (if *open { b'o' } else { b'c' }, cases.join("\0"))
            }
        };
        byte(&mut out, kind);
        string(&mut out, &argument.name);
        string(&mut out, &details);
    }
    for tag in &signature.tags {
        let mut props: Vec<_> = tag
            .props
            .iter()
            .map(|prop| format!("{}:{}{}", prop.name, prop.kind as u8, if prop.optional { "?" } else { "" }))
            .collect();
        sort::by(&mut props, Ord::cmp);
        string(&mut out, &tag.name);
        string(&mut out, &props.join(" "));
    }
    out
}

pub struct Encoder<'a> {
    pub catalog: &'a Catalog,
    pub isolate: bool,
    /// Whether HTML nodes show their tree and not their source, as a pack's loader can check only the tree.
    pub for_pack: bool,
}

impl Encoder<'_> {
    /// A message's entry for one slot, and how many values it inserts at most.
    pub fn entry<'r>(
        &self,
        class: &Class,
        rendition: &'r Rendition,
        slot: usize,
    ) -> (std::borrow::Cow<'r, str>, usize) {
        let text = match (class.kind, rendition) {
            (ValueKind::Text, Rendition::Text(text)) => return ((**text).into(), 0),
            (ValueKind::Program, _) => {
                let (program, insertions) = self.program(&class.signature, rendition);
                return (program.into(), insertions);
            }
            _ => match rendition.text() {
                Some(text) => text.to_owned(),
                // A message without arguments is run now, so that it can be a `&'static str`.
                None => self.preview(&class.signature, (rendition, slot), &[], &[], |call| call.text()),
            },
        };
        let entry = match class.kind {
            ValueKind::Integer => text.trim().parse::<i64>().unwrap_or_default().to_string(),
            ValueKind::Boolean => text.trim().to_owned(),
            ValueKind::Decimal => {
                let value = text.trim().parse::<f64>().unwrap_or_default();
                format!("{:016x}{value}", value.to_bits())
            }
            _ => text,
        };
        (entry.into(), 0)
    }

    /// A whole message. `serving` gives, for each slot, the slot whose text it shows.
    pub fn message(&self, message: &Message, serving: &[usize]) -> String {
        let class = &self.catalog.classes[message.class];
        let (mut entries, mut insertions) = (Vec::with_capacity(serving.len() + 1), 0);
        if class.kind == ValueKind::Program {
            entries.push(Some(signature(&class.signature).into()));
        }
        for slot in serving {
            entries.push(match &message.renditions[*slot] {
                Some(rendition) => {
                    let (entry, count) = self.entry(class, rendition, *slot);
                    insertions = insertions.max(count);
                    Some(entry)
                }
                None => None,
            });
        }
        pack(class.kind, insertions, &entries.iter().map(Option::as_deref).collect::<Vec<_>>())
    }

    /// The instructions of a rendition, and how many values they insert at most.
    pub(crate) fn program(&self, signature: &Signature, rendition: &Rendition) -> (String, usize) {
        let (mut out, mut writer) =
            (String::new(), Writer { encoder: self, locales: &self.catalog.locales, signature });
        let insertions = match rendition {
            Rendition::Text(text) => write_text(&mut out, text),
            Rendition::Parts(parts) => writer.body(&mut out, parts, State { language: None, isolate: self.isolate }),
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
            Part::Declare(..) | Part::Reference(_) => 0,
            Part::Isolate(_, body) if !state.isolate => body.iter().map(|part| self.part(out, part, state)).sum(),
            Part::Isolate(opener, body) => self.isolated(out, *opener, body, state),
            Part::Insert(_) if state.isolate => self.isolated(out, '\u{2068}', std::slice::from_ref(part), state),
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
            Part::Insert(name) => {
                byte(out, code::INSERT);
                number(out, self.signature.argument(&name.text).unwrap_or(self.signature.arguments.len()));
                1
            }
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
            Part::Select(select) => self.select(out, select, state),
            Part::Element(element) => {
                byte(out, code::ELEMENT);
                number(
                    out,
                    if element.custom { self.signature.tag(&element.name).map_or(0, |index| index + 1) } else { 0 },
                );
                string(out, &element.name);
                let mut attributes = String::new();
                for (name, value) in &element.attributes {
                    string(&mut attributes, name);
                    self.nested(&mut attributes, value, bare);
                }
                string(out, &attributes);
                self.nested(out, &element.children, *state)
            }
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
            Operand::Argument(name) => {
                number(out, self.signature.argument(&name.text).unwrap_or(self.signature.arguments.len()) + 1)
            }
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
        byte(out, mode | if select.backtracks { code::BACKTRACK } else { 0 });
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
                Key::Word(word) => {
                    byte(&mut cases, code::WORD);
                    string(&mut cases, word);
                }
            }
            insertions = insertions.max(self.nested(&mut cases, body, *state));
        }
        string(out, &cases);
        insertions
    }
}

/// The name that a formatter has in a project's table. Custom ones are marked, so that they may reuse a name.
pub fn formatter_name(formatter: &Formatter) -> Option<String> {
    match formatter {
        Formatter::Number => None,
        Formatter::Builtin(name) => Some((*name).to_owned()),
        Formatter::Custom(name) => Some(format!(":{name}")),
    }
}
