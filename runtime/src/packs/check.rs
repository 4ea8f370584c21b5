//! What a message from outside must satisfy before it is installed.

use alloc::string::String;
use alloc::vec::Vec;

use super::file::Message;
use super::{Packs, SkipReason};
use crate::number::NumberOption;
use crate::render::is_unsafe_url;
use crate::render::safety::{is_safe_element, is_url_attribute, needs_precedent};
use crate::rich::fixed_text;
use crate::wire::op::{Element, Op, Operand};
use crate::wire::packed::{self, Kind, header};
use crate::wire::{Reader, Signature, code};

/// The compiler's limit of 64 levels, and those that a document and an attribute add.
const MAX_DEPTH: usize = 72;

/// Sees an instruction, what follows it in its sequence, and whether it is inside HTML.
type Visit<'a, 'v> = &'v mut dyn FnMut(&Op<'a>, &'a str, bool) -> Option<()>;

/// Visits every instruction. Gives `None` if one is malformed or too deep, or as soon as `visit` does.
fn walk<'a>(body: &'a str, depth: usize, in_html: bool, visit: Visit<'a, '_>) -> Option<()> {
    let mut reader = Some(Reader::new(body)).filter(|_| depth <= MAX_DEPTH)?;
    while !reader.is_empty() {
        let op = reader.op()?;
        visit(&op, reader.rest(), in_html)?;
        let mut inner = |body, is_html: bool| walk(body, depth + 1, in_html || is_html, visit);
        match op {
            Op::Select(select) => {
                let mut cases = Reader::new(select.cases);
                while !cases.is_empty() {
                    inner(cases.case()?.1, false)?;
                }
            }
            Op::Element(element) => attributes(&element)?
                .into_iter()
                .map(|(_, value)| value)
                .chain([element.children])
                .try_for_each(|body| inner(body, false))?,
            Op::Document { is_html, source, tree } => inner(source, is_html).and(inner(tree, is_html))?,
            Op::Escaped(body) | Op::Url(body) => inner(body, false)?,
            Op::Markup(tree) => inner(tree, true)?,
            Op::Text(_) | Op::Insert(_) | Op::Language(_) | Op::Number(..) | Op::Format(_) => {}
        }
    }
    Some(())
}

fn attributes<'a>(element: &Element<'a>) -> Option<Vec<(&'a str, &'a str)>> {
    let (mut reader, mut all) = (Reader::new(element.attributes), Vec::new());
    while !reader.is_empty() {
        all.push((reader.string()?, reader.string()?));
    }
    Some(all)
}

/// The message's entry with this program's indices for its languages, unless it is malformed.
pub fn well_formed(message: &Message<'_>, languages: &[Option<usize>]) -> Option<String> {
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

fn program(message: &Message<'_>, languages: &[Option<usize>]) -> Option<String> {
    let (arguments, tags) = Signature::parse(message.signature).into_tags()?;
    let exists = |operand: Operand<'_>| !matches!(operand, Operand::Argument(index) if index >= arguments);
    let operands = |operand, options| {
        let mut reader = Reader::new(options);
        while !reader.is_empty() {
            NumberOption::from_byte(reader.byte()?)?;
            exists(reader.operand()?).then_some(())?;
        }
        exists(operand).then_some(())
    };
    let mut bytes = Vec::from(message.entry);
    walk(message.entry, 0, false, &mut |op, rest, _| match op {
        Op::Insert(index) => (*index < arguments).then_some(()),
        Op::Number(operand, options) => operands(*operand, *options),
        Op::Select(select) => {
            operands(select.operand, select.options).filter(|()| select.mode & !code::BACKTRACK <= code::BY_CONTEXT)
        }
        Op::Format(format) => operands(format.operand, format.options),
        Op::Element(Element { custom: Some(index), name, .. }) => (tags.get(*index)?.0 == *name).then_some(()),
        Op::Language(index @ 1..) => {
            // A language that this build lacks gives way to the reader's.
            let own = languages.get(index - 1)?.map_or(0, |own| own + 1);
            let end = rest.as_ptr().addr() - message.entry.as_ptr().addr();
            bytes.get_mut(end - 2..end)?.copy_from_slice(&[own as u8 & 0x7f, (own >> 7) as u8 & 0x7f]);
            Some(())
        }
        _ => Some(()),
    })?;
    String::from_utf8(bytes).ok()
}

/// Whether text or a value stands outside HTML, where `Display` does not escape it.
fn is_unescaped(op: &Op<'_>, in_html: bool) -> bool {
    !in_html
        && (matches!(op, Op::Insert(_) | Op::Number(..) | Op::Format(_))
            || matches!(op, Op::Text(text) if text.contains('<')))
}

/// Checks a well-formed entry against the embedded message that has its signature.
pub fn fits(entry: &str, embedded: &str, packs: &Packs, is_trusted: bool) -> Result<(), SkipReason> {
    if Kind::of(embedded) != Kind::Program {
        return Ok(());
    }
    let is_linked = |op: &Op<'_>| !matches!(op, Op::Format(format) if !packs.project.formatters.iter().any(|(name, _)| *name == format.name));
    walk(entry, 0, false, &mut |op, _, _| is_linked(op).then_some(())).ok_or(SkipReason::Formatter)?;
    if is_trusted {
        return Ok(());
    }
    let (mut precedents, mut has_html, mut has_unescaped) = (Vec::new(), false, false);
    walk(packed::text(embedded, Kind::Program.slot(packs.default_slot)), 0, false, &mut |op, _, in_html| {
        has_html |= matches!(op, Op::Document { is_html: true, .. });
        has_unescaped |= is_unescaped(op, in_html);
        precedents.extend(if let Op::Element(element) = op { Some(*element) } else { None });
        Some(())
    });
    let (_, tags) = Signature::of(embedded).into_tags().unwrap_or_default();
    let is_safe = |op: &Op<'_>, in_html| match op {
        // Source cannot be checked without a parser, so a pack has only the tree of an HTML node.
        Op::Document { is_html: true, .. } | Op::Escaped(_) | Op::Url(_) => false,
        Op::Element(element) => is_safe_in(element, &precedents, &tags),
        // Callers may trust the `Display` of an HTML node, so a pack cannot swap it for plain text.
        _ => !(has_html && !has_unescaped && is_unescaped(op, in_html)),
    };
    walk(entry, 0, false, &mut |op, _, in_html| is_safe(op, in_html).then_some(())).ok_or(SkipReason::Unsafe)
}

fn is_safe_in(element: &Element<'_>, precedents: &[Element<'_>], tags: &[(&str, &str)]) -> bool {
    let is_active = element.custom.is_none() && !is_safe_element(element.name);
    let holds_code = matches!(element.name, "script" | "style");
    let alike =
        || precedents.iter().filter(|known| !is_active || (known.custom.is_none() && known.name == element.name));
    let is_safe_attribute = |(name, value): (&str, &str)| {
        let lower = name.to_ascii_lowercase();
        let props = element.custom.and_then(|index| tags.get(index)).map(|(_, props)| props.split(' '));
        let is_declared = props
            .is_none_or(|mut props| props.any(|prop| prop.rsplit_once(':').is_some_and(|(known, _)| known == name)));
        let is_hazard = needs_precedent(element.name, element.custom.is_some(), &lower)
            || (is_url_attribute(&lower) && fixed_text(value).is_some_and(is_unsafe_url));
        is_declared
            && (!is_hazard
                || alike().any(|known| attributes(known).is_some_and(|known| known.contains(&(name, value)))))
    };
    (!is_active || alike().any(|known| !holds_code || known.children == element.children))
        && attributes(element).is_some_and(|all| all.into_iter().all(is_safe_attribute))
}
