//! The packed form of messages, which `dictum-runtime` reads. `docs/architecture.md` has the layout.

use dictum_runtime::__private::{Kind as ValueKind, Signature as Encoded, header};

pub use super::container::pack;
use crate::base::{Code, Diagnostic, Result, sort};
use crate::message::{ArgumentKind, Signature};
use crate::model::{Catalog, Class, Message, Rendition};

pub(super) fn byte(out: &mut String, value: u8) {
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
const MAX_PACKED_BYTES: usize = 1 << 28;

/// Refuses a message that packs to so many bytes that its offsets cannot reach them all.
pub fn check_size(message: &Message, bytes: usize) -> Result<()> {
    if bytes < MAX_PACKED_BYTES {
        return Ok(());
    }
    Diagnostic::error(
        Code::Limit,
        "this message is larger than 256 MiB in all its locales together, which is the limit",
    )
    .at(message.span)
    .key(&message.key)
    .fix("split it into several messages")
    .into()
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
                None => self.preview(&class.signature, (rendition, slot), &[], &[], |rendering| rendering.text()),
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
        let (mut entries, mut insertions) = (Vec::with_capacity(serving.len() + 2), 0);
        if class.kind == ValueKind::Program {
            entries.extend([Some(signature(&class.signature).into()), Some(message.key.as_str().into())]);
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
}
