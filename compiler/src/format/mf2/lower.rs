//! Checks the data model, and turns it into the common message tree.

use std::collections::HashSet;

use super::functions::{Function, Resolved};
use super::syntax::{DataModel, Declaration, Expression, FunctionCall, MatchVariant, Piece, normalise};
use crate::base::{Code, Problem, is_number, limits};
use crate::message::{
    self, ArgumentKind, Element, Key, Mode, Name, NumberOptions, Operand, ParseContext, Part, Parts, Select,
    WrittenCase, markup, push_text,
};

pub fn message(message: DataModel, context: &ParseContext<'_>) -> Result<Parts, Problem> {
    check_declarations(&message.declarations)?;
    check_variants(&message)?;
    let (mut variables, mut parts) = (Variables { declared: Vec::new(), context }, Vec::new());
    for Declaration { name, is_input, value } in &message.declarations {
        let resolved = variables.expression(value)?;
        if *is_input {
            let kind = if matches!(resolved.function, Function::Number(..)) {
                ArgumentKind::Number
            } else {
                ArgumentKind::Text
            };
            parts.push(Part::Declare(name.clone(), kind));
        }
        variables.declared.push((&name.text, resolved));
    }
    let selectors = message.selectors.iter().map(|name| variables.selector(name)).collect::<Result<Vec<_>, _>>()?;
    let mut variants = Vec::new();
    for variant in &message.variants {
        let keys = selectors
            .iter()
            .zip(&variant.keys)
            .map(|(selector, key)| selector.key(key.as_deref()).map_err(|problem| problem.at(variant.at.clone())));
        variants.push((keys.collect::<Result<Vec<_>, _>>()?, variables.pattern(&variant.pattern)?));
    }
    let written = variants.iter().zip(&message.variants).filter_map(|((keys, _), variant)| match keys.as_slice() {
        [Some(key)] => Some(WrittenCase { key: key.clone(), label: variant.at.clone(), end: variant.end }),
        // A variant of several selectors is no case of any one of them.
        _ => None,
    });
    let written = written.collect();
    parts.extend(decide(&selectors, variants, 0));
    if let (Some(Part::Select(select)), [_]) = (parts.last_mut(), selectors.as_slice()) {
        select.written = written;
    }
    Ok(parts)
}

fn check_declarations(declarations: &[Declaration]) -> Result<(), Problem> {
    let mut seen = HashSet::new();
    for Declaration { name, is_input, value } in declarations {
        let options = value.function.iter().flat_map(|call| &call.options).map(|(_, value)| value);
        for operand in value.operand.iter().filter(|_| !is_input).chain(options) {
            if let Operand::Argument(used) = operand {
                seen.insert(&used.text);
            }
        }
        if !seen.insert(&name.text) {
            let problem = format!("the declaration of `${}` is a duplicate: it was declared or used before", name.text);
            return Problem::new(Code::InvalidDeclaration, problem, "give it a name of its own")
                .at(name.at.clone())
                .into();
        }
    }
    Ok(())
}

fn check_variants(message: &DataModel) -> Result<(), Problem> {
    let mut seen = HashSet::new();
    for MatchVariant { keys, at, .. } in &message.variants {
        if keys.len() != message.selectors.len() {
            let problem = format!("this variant has {} keys for {} selectors", keys.len(), message.selectors.len());
            return Problem::new(
                Code::InvalidSelector,
                problem,
                "give it one key for each selector, with `*` for any value",
            )
            .at(at.clone())
            .into();
        }
        if !seen.insert(keys) {
            return Problem::new(Code::DuplicateBranch, "this variant is a duplicate", "remove one of them")
                .at(at.clone())
                .into();
        }
    }
    match message.selectors.as_slice() {
        selectors if selectors.len() > limits::DEPTH => Err(Problem::too_deep()),
        [first, ..] if !seen.contains(&vec![None; message.selectors.len()]) => Problem::new(
            Code::MissingFallback,
            "this `.match` has no fallback variant",
            "add a variant whose keys are all `*`",
        )
        .at(first.at.clone())
        .into(),
        _ => Ok(()),
    }
}

struct Selector {
    operand: Operand,
    mode: Mode,
    options: NumberOptions,
}

impl Selector {
    /// `None` for a key that this selector never gives.
    fn key(&self, written: Option<&str>) -> Result<Option<Key>, Problem> {
        let Some(written) = written else { return Ok(Some(Key::Any)) };
        match Key::category(written) {
            _ if self.mode == Mode::Text => Ok(Some(Key::Word(written.to_owned()))),
            Some(_) if self.mode == Mode::Enumeration => Ok(None),
            // Unlike `*`, `other` matches only its own category.
            Some(Key::Any) => Ok(Some(Key::Category(dictum_runtime::__private::Category::Other))),
            Some(category) => Ok(Some(category)),
            None if is_number(written) => Ok(Some(Key::exact(written))),
            None => Problem::new(
                Code::InvalidSelector,
                format!("the key `{written}` is neither a number nor a plural category"),
                "use a number, `zero`, `one`, `two`, `few`, `many`, `other` or `*`",
            )
            .into(),
        }
    }
}

/// Nests one select for each selector. The best key for the first wins, among variants whose other keys match too.
fn decide(selectors: &[Selector], variants: Vec<(Vec<Option<Key>>, Parts)>, index: usize) -> Parts {
    let Some(selector) = selectors.get(index) else {
        return variants.into_iter().next().map(|(_, parts)| parts).unwrap_or_default();
    };
    let mut groups: Vec<(Key, Vec<_>)> = Vec::new();
    for variant in variants {
        let Some(key) = variant.0[index].clone() else { continue };
        match groups.iter_mut().find(|(known, _)| *known == key) {
            Some((_, group)) => group.push(variant),
            None => groups.push((key, vec![variant])),
        }
    }
    let cases = groups.into_iter().map(|(key, group)| (key, decide(selectors, group, index + 1))).collect();
    let select = Select::new(selector.operand.clone(), selector.mode, cases);
    vec![Select { options: selector.options.clone(), backtracks: index + 1 < selectors.len(), ..select }.into()]
}

struct Variables<'a> {
    declared: Vec<(&'a str, Resolved)>,
    context: &'a ParseContext<'a>,
}

impl Variables<'_> {
    fn operand(&self, operand: &Operand) -> Resolved {
        let declared =
            self.declared.iter().find(|(known, _)| matches!(operand, Operand::Argument(name) if name.text == *known));
        declared.map_or_else(|| Resolved::plain(operand.clone()), |(_, resolved)| resolved.clone())
    }

    fn expression(&self, expression: &Expression) -> Result<Resolved, Problem> {
        let operand = expression.operand.as_ref().map(|operand| self.operand(operand));
        let resolved = match (operand, &expression.function) {
            (Some(operand), None) => Ok(operand),
            (Some(operand), Some(FunctionCall { name, options })) => {
                // `select` must be written out, even if a variable would give the same.
                let setting = |name: &Name, value: &Operand| {
                    if name.text == "select" { value.clone() } else { self.operand(value).operand }
                };
                let options: Vec<_> =
                    options.iter().map(|(name, value)| (name.text.as_str(), setting(name, value))).collect();
                operand.apply(&name.text, &options, self.context)
            }
            (None, function) => {
                let name = function.as_ref().map_or("", |call| &call.name.text);
                Problem::new(
                    Code::InvalidOperand,
                    format!("`:{name}` has no operand"),
                    format!("write `{{$name :{name}}}`"),
                )
                .into()
            }
        };
        resolved.map_err(|problem| problem.at(expression.at.clone()))
    }

    fn selector(&self, name: &Name) -> Result<Selector, Problem> {
        let Resolved { operand, function, .. } = self.operand(&Operand::Argument(name.clone()));
        let fix = format!("declare it first, as `.input {{${} :number}}` or with `:string`", name.text);
        match (function, operand) {
            (Function::Number(style, Some(mode)), operand) => {
                Ok(Selector { operand, mode, options: style.finished_options() })
            }
            (Function::String, Operand::Literal(text)) => {
                Ok(Selector { operand: Operand::Literal(normalise(&text)), mode: Mode::Text, options: Vec::new() })
            }
            (Function::String, operand) => Ok(Selector { operand, mode: Mode::Text, options: Vec::new() }),
            (Function::None, _) => {
                Problem::new(Code::InvalidSelector, format!("the selector `${}` has no function", name.text), fix)
                    .at(name.at.clone())
                    .into()
            }
            _ => Problem::new(Code::InvalidSelector, format!("the function of `${}` cannot select", name.text), fix)
                .at(name.at.clone())
                .into(),
        }
    }

    /// Markup need not balance: a tag left open runs to the end of its parent, and a stray closing one is dropped.
    fn pattern(&self, pieces: &[Piece]) -> Result<Parts, Problem> {
        let mut tree = markup::Tree::default();
        for piece in pieces {
            match piece {
                Piece::Text(text) => push_text(tree.current(), text),
                Piece::Expression(expression) => {
                    message::push(tree.current(), self.expression(expression)?.into_part(self.context)?)
                }
                Piece::Markup { call, opens: false, .. } => _ = tree.close(&call.name.text),
                Piece::Markup { call, closes, .. } => {
                    let element = self.element(call).map_err(|problem| problem.at(call.name.at.clone()))?;
                    let is_empty = *closes || (!element.custom && dictum_runtime::__private::is_void(&element.name));
                    tree.open(element, is_empty)?;
                }
            }
        }
        Ok(tree.finish())
    }

    fn element(&self, call: &FunctionCall) -> Result<Element, Problem> {
        let mut attributes = Vec::new();
        for (name, value) in &call.options {
            match (name.text.as_str(), self.operand(value)) {
                ("u:dir", _) => {
                    return Problem::new(Code::InvalidStyle, "`u:dir` does not apply to markup", "remove it").into();
                }
                ("u:id", _) => {}
                (name, Resolved { operand: Operand::Literal(text), function: Function::None, .. }) => {
                    attributes.push((name.to_owned(), vec![Part::Text(text)]))
                }
                (name, value) => attributes.push((name.to_owned(), vec![value.into_part(self.context)?])),
            }
        }
        markup::message_element(&call.name.text, attributes)
    }
}
