//! What a message from outside must satisfy before it is installed.

use alloc::string::String;
use alloc::vec::Vec;

use super::file::PackMessage;
use super::{Packs, Provenance, SkipReason};
use crate::number::NumberOption;
use crate::render::is_unsafe_url;
use crate::render::safety::{is_safe_element, is_url_attribute, needs_precedent};
use crate::rich::fixed_text;
use crate::wire::op::{ElementOp, Op, Operand};
use crate::wire::packed::{self, Kind, header};
use crate::wire::{CustomTag, Declarations, Decoder, Signature, code};

/// The compiler's limit of 64 levels, and those that a document and an attribute add.
const MAX_DEPTH: usize = 72;

/// Where an instruction stands in its entry.
#[derive(Clone, Copy, Default)]
struct Position<'a> {
    /// What follows it in its sequence.
    rest: &'a str,
    depth: usize,
    /// Whether it is inside an HTML node.
    in_html: bool,
}

type Inspect<'a, 'v> = &'v mut dyn FnMut(&Op<'a>, Position<'a>) -> Option<()>;

/// Inspects every instruction. Gives `None` if one is malformed or too deep, or as soon as `inspect` does.
fn walk<'a>(entry: &'a str, inspect: Inspect<'a, '_>) -> Option<()> {
    walk_from(Position { rest: entry, ..Position::default() }, inspect)
}

fn walk_from<'a>(start: Position<'a>, inspect: Inspect<'a, '_>) -> Option<()> {
    let mut decoder = Some(Decoder::new(start.rest)).filter(|_| start.depth <= MAX_DEPTH)?;
    while !decoder.is_empty() {
        let op = decoder.op()?;
        inspect(&op, Position { rest: decoder.rest(), ..start })?;
        let opens_html = matches!(op, Op::Document { is_html: true, .. } | Op::Markup(_));
        let (depth, in_html) = (start.depth + 1, start.in_html || opens_html);
        let mut inner = |body| walk_from(Position { rest: body, depth, in_html }, inspect);
        match op {
            Op::Select(select) => {
                let mut cases = Decoder::new(select.cases);
                while !cases.is_empty() {
                    inner(cases.case()?.1)?;
                }
            }
            Op::Element(element) => attributes(&element)?
                .into_iter()
                .map(|(_, value)| value)
                .chain([element.children])
                .try_for_each(inner)?,
            Op::Document { source, tree, .. } => inner(source).and(inner(tree))?,
            Op::Escaped(body) | Op::Url(body) | Op::Markup(body) => inner(body)?,
            Op::Format(format) => format.input().map_or(Some(()), inner)?,
            Op::Text(_) | Op::Insert(_) | Op::Language(_) | Op::Number(..) => {}
        }
    }
    Some(())
}

fn attributes<'a>(element: &ElementOp<'a>) -> Option<Vec<(&'a str, &'a str)>> {
    let (mut decoder, mut all) = (Decoder::new(element.attributes), Vec::new());
    while !decoder.is_empty() {
        all.push((decoder.string()?, decoder.string()?));
    }
    Some(all)
}

/// The message's entry, with the pack's language indices replaced by this program's. `None` if it is malformed.
///
/// `languages` has this program's slot for each language of the pack.
pub fn well_formed(message: &PackMessage<'_>, languages: &[Option<usize>]) -> Option<String> {
    let entry = message.entry;
    let is_sound = match message.kind {
        kind if kind == Kind::Program as u8 => return program(message, languages),
        kind if kind == Kind::Integer as u8 => entry.parse::<i64>().is_ok(),
        kind if kind == Kind::Boolean as u8 => entry.parse::<bool>().is_ok(),
        kind if kind == Kind::Decimal as u8 => {
            entry.get(..header::DECIMAL_BITS).is_some_and(|bits| u64::from_str_radix(bits, 16).is_ok())
        }
        kind => kind == Kind::Text as u8,
    };
    is_sound.then(|| entry.into())
}

fn program(message: &PackMessage<'_>, languages: &[Option<usize>]) -> Option<String> {
    let Declarations { arguments, tags } = Signature::parse(message.signature).declarations()?;
    let exists = |operand: Operand<'_>| !matches!(operand, Operand::Argument(index) if index >= arguments);
    let operands = |operand, options| {
        let mut decoder = Decoder::new(options);
        while !decoder.is_empty() {
            NumberOption::from_byte(decoder.byte()?)?;
            exists(decoder.operand()?).then_some(())?;
        }
        exists(operand).then_some(())
    };
    let mut bytes = Vec::from(message.entry);
    walk(message.entry, &mut |op, at| match op {
        Op::Insert(index) => (*index < arguments).then_some(()),
        Op::Number(operand, options) => operands(*operand, *options),
        Op::Select(select) => operands(select.operand, select.options)
            .filter(|()| select.mode & !(code::BACKTRACK | code::UNROUNDED) <= code::BY_CONTEXT),
        Op::Format(format) => operands(format.operand, format.options),
        Op::Element(ElementOp { custom: Some(index), name, .. }) => (tags.get(*index)?.name == *name).then_some(()),
        Op::Language(index @ 1..) => {
            // A language that this build lacks gives way to the reader's.
            let own = languages.get(index - 1)?.map_or(0, |own| own + 1);
            let end = at.rest.as_ptr().addr() - message.entry.as_ptr().addr();
            bytes.get_mut(end - 2..end)?.copy_from_slice(&[own as u8 & 0x7f, (own >> 7) as u8 & 0x7f]);
            Some(())
        }
        _ => Some(()),
    })?;
    String::from_utf8(bytes).ok()
}

/// Whether text or a value stands outside HTML, where `Display` does not escape it.
fn is_unescaped(op: &Op<'_>, at: Position<'_>) -> bool {
    !at.in_html
        && (matches!(op, Op::Insert(_) | Op::Number(..) | Op::Format(_))
            || matches!(op, Op::Text(text) if text.contains('<')))
}

/// Checks a well-formed entry against the embedded message that has its signature.
pub fn fits(entry: &str, embedded: &str, packs: &Packs, provenance: Provenance) -> Result<(), SkipReason> {
    if Kind::of(embedded) != Kind::Program {
        return Ok(());
    }
    let is_linked = |op: &Op<'_>| !matches!(op, Op::Format(format) if !packs.environment.formatters.iter().any(|(name, _)| *name == format.name));
    walk(entry, &mut |op, _| is_linked(op).then_some(())).ok_or(SkipReason::Formatter)?;
    if provenance == Provenance::Reload {
        return Ok(());
    }
    let (mut precedents, mut has_html, mut has_unescaped) = (Vec::new(), false, false);
    walk(packed::text(embedded, Kind::Program.slot(packs.default_slot)), &mut |op, at| {
        has_html |= matches!(op, Op::Document { is_html: true, .. });
        has_unescaped |= is_unescaped(op, at);
        precedents.extend(if let Op::Element(element) = op { Some(*element) } else { None });
        Some(())
    });
    let tags = Signature::of(embedded).declarations().unwrap_or_default().tags;
    let is_safe = |op: &Op<'_>, at: Position<'_>| match op {
        // Source cannot be checked without a parser, so a pack has only the tree of an HTML node.
        Op::Document { is_html: true, .. } | Op::Escaped(_) | Op::Url(_) => false,
        Op::Element(element) => is_safe_in(element, &precedents, &tags),
        // Callers may trust the `Display` of an HTML node, so a pack cannot swap it for plain text.
        _ => !(has_html && !has_unescaped && is_unescaped(op, at)),
    };
    walk(entry, &mut |op, at| is_safe(op, at).then_some(())).ok_or(SkipReason::Unsafe)
}

/// Whether an element only formats, or else has a precedent among those of the default locale's message.
fn is_safe_in(element: &ElementOp<'_>, precedents: &[ElementOp<'_>], tags: &[CustomTag<'_>]) -> bool {
    let is_active = element.custom.is_none() && !is_safe_element(element.name);
    let holds_code = matches!(element.name, "script" | "style");
    let alike =
        || precedents.iter().filter(|known| !is_active || (known.custom.is_none() && known.name == element.name));
    let is_safe_attribute = |(name, value): (&str, &str)| {
        let lower = name.to_ascii_lowercase();
        let is_declared = element.custom.and_then(|index| tags.get(index)).is_none_or(|tag| tag.has_attribute(name));
        let is_hazard = needs_precedent(element.name, element.custom.is_some(), &lower)
            || (is_url_attribute(&lower) && fixed_text(value).is_some_and(is_unsafe_url));
        is_declared
            && (!is_hazard
                || alike().any(|known| attributes(known).is_some_and(|known| known.contains(&(name, value)))))
    };
    (!is_active || alike().any(|known| !holds_code || known.children == element.children))
        && attributes(element).is_some_and(|all| all.into_iter().all(is_safe_attribute))
}
