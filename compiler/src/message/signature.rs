//! What a message takes. The default locale alone fixes it, and translations are checked against it.

use dictum_runtime::__private::{Layout, NumberOption};

use super::markup::hazards;
use super::{ArgumentKind, Element, Formatter, Key, Mode, Name, NumberOptions, Operand, Part, Select};
use crate::base::{Code, Problem, names, sort, suggest};
use crate::message;

#[derive(Clone, Debug, PartialEq)]
pub struct Argument {
    pub name: String,
    pub kind: ArgumentKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PropType {
    Text,
    Number,
    Boolean,
}

/// An attribute of a custom tag.
#[derive(Clone, Debug, PartialEq)]
pub struct Prop {
    pub name: String,
    pub kind: PropType,
    pub optional: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct CustomTag {
    pub name: String,
    pub props: Vec<Prop>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Signature {
    /// By name, which is the order that instructions index them in.
    pub arguments: Vec<Argument>,
    /// By name, likewise.
    pub tags: Vec<CustomTag>,
    /// Whether it is more than text even without arguments: it has a tag, is a document, or calls a formatter.
    pub rich: bool,
    /// What the default locale has that a translation may not bring of its own.
    pub hazards: Vec<String>,
    /// What hooks call some arguments in Rust, by index.
    pub renamed_arguments: Vec<(usize, String)>,
    /// Set if hooks have named the tags in Rust.
    pub renamed_tags: Option<Vec<TagNames>>,
}

/// What a custom tag is called in Rust.
#[derive(Clone, Debug, PartialEq)]
pub struct TagNames {
    pub variant: String,
    /// By prop.
    pub fields: Vec<String>,
}

fn option_uses<'a>(
    options: &'a NumberOptions,
    visit: &mut dyn FnMut(&'a Name, ArgumentKind) -> Result<(), Problem>,
) -> Result<(), Problem> {
    use NumberOption::*;
    options.iter().try_for_each(|(option, setting)| match (setting, option) {
        (Operand::Literal(_), _) => Ok(()),
        (
            Operand::Argument(name),
            SignDisplay | UseGrouping | RoundingMode | RoundingPriority | TrailingZeroDisplay | Currency,
        ) => visit(name, ArgumentKind::Text),
        (Operand::Argument(name), _) => visit(name, ArgumentKind::Number),
    })
}

fn needs_formatter(part: &Part) -> bool {
    matches!(part, Part::Formatted(formatted) if !matches!(formatted.formatter, Formatter::Number | Formatter::Layout))
}

fn select_kind(select: &Select) -> ArgumentKind {
    let words =
        select.cases.iter().filter_map(|(key, _)| if let Key::Word(word) = key { Some(word.clone()) } else { None });
    match select.mode {
        _ if select.is_lenient => ArgumentKind::Text,
        Mode::Cardinal | Mode::Ordinal | Mode::Enumeration => ArgumentKind::Number,
        Mode::Condition => ArgumentKind::Condition,
        Mode::Gender => ArgumentKind::Gender,
        Mode::Text | Mode::Context if select.cases.iter().all(|(key, _)| *key == Key::Any) => ArgumentKind::Text,
        Mode::Text | Mode::Context => ArgumentKind::Choice { cases: words.collect(), open: select.has(&Key::Any) },
    }
}

/// Calls `visit` with each argument that one part uses directly, and how it is used.
fn uses<'a>(
    part: &'a Part,
    visit: &mut dyn FnMut(&'a Name, ArgumentKind) -> Result<(), Problem>,
) -> Result<(), Problem> {
    let (operand, kind, options) = match part {
        Part::Insert(name) => return visit(name, ArgumentKind::Text),
        Part::Declare(name, kind) => return visit(name, kind.clone()),
        Part::Select(select) => (&select.operand, select_kind(select), &select.options),
        Part::Formatted(formatted) => {
            let kind = match &formatted.formatter {
                formatter if formatter.is_date() => ArgumentKind::Date,
                Formatter::Builtin("list") => ArgumentKind::List,
                Formatter::Layout if !Layout::parse(&formatted.style).is_some_and(Layout::takes_number) => {
                    ArgumentKind::Text
                }
                Formatter::Number | Formatter::Layout | Formatter::Builtin(_) => ArgumentKind::Number,
                Formatter::Custom(call) => ArgumentKind::Custom(call.name.clone()),
            };
            (&formatted.operand, kind, &formatted.options)
        }
        _ => return Ok(()),
    };
    if let Operand::Argument(name) = operand {
        visit(name, kind)?;
    }
    option_uses(options, visit)
}

impl Signature {
    pub fn is_static(&self) -> bool {
        self.arguments.is_empty() && !self.rich
    }

    pub fn argument(&self, name: &str) -> Option<usize> {
        let (arguments, mut index) = (self.arguments.as_slice(), 0);
        // A bare loop, as most builds run this unoptimised for every insertion.
        while index < arguments.len() {
            if *arguments[index].name.as_str() == *name {
                return Some(index);
            }
            index += 1;
        }
        None
    }

    pub fn tag(&self, name: &str) -> Option<usize> {
        self.tags.iter().position(|tag| tag.name == name)
    }

    /// Adds what the default locale's parts use. `declared` has the components whose props the content declares.
    pub fn add(&mut self, parts: &[Part], declared: &[CustomTag]) -> Result<(), Problem> {
        message::try_walk(parts, &mut |part| match part {
            Part::Text(_) => Ok(()),
            Part::Document(_) => {
                self.rich = true;
                Ok(())
            }
            Part::Element(element) => self.add_element(element, declared),
            _ => {
                self.rich |= needs_formatter(part);
                uses(part, &mut |name, kind| self.add_argument(name, kind))
            }
        })
    }

    fn add_argument(&mut self, name: &Name, kind: ArgumentKind) -> Result<(), Problem> {
        let Some(index) = self.argument(&name.text) else {
            self.arguments.push(Argument { name: name.text.clone(), kind });
            return Ok(());
        };
        let known = &mut self.arguments[index].kind;
        *known = known.unite(&kind).ok_or_else(|| {
            let problem =
                format!("the argument `{}` is used both as {} and as {}", name.text, known.describe(), kind.describe());
            Problem::new(Code::ArgumentMismatch, problem, "give each use an argument of its own").near(&name.text)
        })?;
        Ok(())
    }

    fn add_element(&mut self, element: &Element, declared: &[CustomTag]) -> Result<(), Problem> {
        self.rich = true;
        self.hazards.extend(hazards(element).into_iter().map(|hazard| hazard.identity));
        if !element.custom {
            return Ok(());
        }
        let declaration = declared.iter().find(|tag| tag.name == element.name);
        let known = self.tag(&element.name);
        if known.is_none() {
            self.tags.push(
                declaration.cloned().unwrap_or_else(|| CustomTag { name: element.name.clone(), props: Vec::new() }),
            );
        }
        let index = known.unwrap_or(self.tags.len() - 1);
        let tag = &mut self.tags[index];
        if declaration.is_some() {
            return check_props(element, tag);
        }
        for prop in &mut tag.props {
            prop.optional |= !element.attributes.iter().any(|(name, _)| *name == prop.name);
        }
        for (name, _) in &element.attributes {
            if !tag.props.iter().any(|prop| prop.name == *name) {
                tag.props.push(Prop { name: name.clone(), kind: PropType::Text, optional: known.is_some() });
            }
        }
        Ok(())
    }

    /// The names of the methods that give the arguments.
    pub fn setters(&self) -> Vec<String> {
        let mut all = names::distinct_as(names::setter, self.arguments.iter().map(|argument| argument.name.as_str()));
        for (index, name) in &self.renamed_arguments {
            all[*index].clone_from(name);
        }
        all
    }

    /// What an argument's parameter and enum are named after.
    pub fn argument_stem(&self, index: usize) -> &str {
        let renamed = self.renamed_arguments.iter().find(|(own, _)| *own == index);
        renamed.map_or(&self.arguments[index].name, |(_, name)| name)
    }

    /// By tag.
    pub fn tag_names(&self) -> Vec<TagNames> {
        if let Some(renamed) = &self.renamed_tags {
            return renamed.clone();
        }
        let variant = |tag: &str| match tag.starts_with(|first: char| first.is_ascii_digit()) {
            true => names::camel(&format!("tag {tag}")),
            false => names::camel(tag),
        };
        let variants = names::distinct_as(variant, self.tags.iter().map(|tag| tag.name.as_str()));
        let fields =
            |tag: &CustomTag| names::distinct_as(names::snake, tag.props.iter().map(|prop| prop.name.as_str()));
        self.tags.iter().zip(variants).map(|(tag, variant)| TagNames { variant, fields: fields(tag) }).collect()
    }

    pub fn settle(&mut self) {
        sort::by(&mut self.arguments, |a, b| a.name.cmp(&b.name));
        self.arguments.iter_mut().for_each(|argument| argument.kind.settle());
        sort::by(&mut self.tags, |a, b| a.name.cmp(&b.name));
    }

    /// Checks that a translation needs nothing that callers do not give, and brings nothing unsafe.
    pub fn check(&self, parts: &[Part]) -> Result<(), Problem> {
        message::try_walk(parts, &mut |part| match part {
            Part::Text(_) | Part::Declare(..) => Ok(()),
            Part::Element(element) => self.check_element(element),
            _ if self.is_static() && needs_formatter(part) => Problem::new(
                Code::ValueMismatch,
                "the default locale has fixed text here, which cannot call a formatter",
                "write the value out",
            )
            .into(),
            _ => uses(part, &mut |name, kind| self.check_argument(name, &kind)),
        })
    }

    fn check_argument(&self, name: &Name, used: &ArgumentKind) -> Result<(), Problem> {
        let Some(index) = self.argument(&name.text) else {
            let mut fix = suggest(&name.text, self.arguments.iter().map(|argument| argument.name.as_str()));
            // The argument may be that of a whole plural, which is not to be thrown away.
            if self.arguments.is_empty() {
                fix = "write the text without it".into();
            }
            if !fix.text.ends_with('?') {
                fix.text += "; if the program can give it, list it in the `arguments` option";
            }
            return Problem::new(
                Code::UnknownArgument,
                format!("the default locale has no argument `{}`", name.text),
                fix,
            )
            .at(name.at.clone())
            .into();
        };
        let given = &self.arguments[index].kind;
        let fits = match (given, used) {
            (_, ArgumentKind::Text)
            | (ArgumentKind::Text | ArgumentKind::Custom(_), ArgumentKind::Number)
            | (ArgumentKind::Text, ArgumentKind::Date) => true,
            (ArgumentKind::Text | ArgumentKind::Number, _) if used.is_selection() => true,
            _ => given == used || (given.is_selection() && used.is_selection()),
        };
        if fits {
            return Ok(());
        }
        let problem =
            format!("the argument `{}` is {}, but is used here as {}", name.text, given.describe(), used.describe());
        Problem::new(Code::ArgumentMismatch, problem, "use it as the default locale does").at(name.at.clone()).into()
    }

    pub(super) fn check_element(&self, element: &Element) -> Result<(), Problem> {
        if let Some(hazard) = hazards(element).into_iter().find(|hazard| !self.hazards.contains(&hazard.identity)) {
            let problem = format!("this brings {}, which the default locale lacks", hazard.description);
            return Problem::new(Code::UnsafeMarkup, problem, "remove it, or copy it exactly from the default locale")
                .near(hazard.needle)
                .into();
        }
        match self.tag(&element.name) {
            _ if !element.custom => Ok(()),
            Some(index) => check_props(element, &self.tags[index]),
            None => {
                // Only as advice: an edit would have to rename the closing tag too.
                let fix = suggest(&element.name, self.tags.iter().map(|tag| tag.name.as_str())).text;
                Problem::new(Code::UnknownTag, format!("the default locale has no tag `<{}>`", element.name), fix)
                    .near(format!("<{}", element.name))
                    .into()
            }
        }
    }
}

fn check_props(element: &Element, tag: &CustomTag) -> Result<(), Problem> {
    for (name, value) in &element.attributes {
        let Some(prop) = tag.props.iter().find(|prop| prop.name == *name) else {
            let fix = suggest(name, tag.props.iter().map(|prop| prop.name.as_str()));
            return Problem::new(Code::InvalidAttribute, format!("`<{}>` has no attribute `{name}`", tag.name), fix)
                .near(name)
                .into();
        };
        let expected = match (prop.kind, message::plain_text(value)) {
            (PropType::Number, Some(text)) if text.trim().parse::<f64>().is_err() => "a number",
            (PropType::Boolean, Some(text)) if !matches!(text, "" | "true" | "false") => "`true` or `false`",
            _ => continue,
        };
        let problem = format!("the attribute `{name}` of `<{}>` must be {expected}", tag.name);
        return Problem::new(Code::InvalidAttribute, problem, format!("write {expected} here")).near(name).into();
    }
    match tag.props.iter().find(|prop| !prop.optional && !element.attributes.iter().any(|(name, _)| *name == prop.name))
    {
        Some(prop) => {
            let problem = format!("`<{}>` lacks its attribute `{}`", tag.name, prop.name);
            Problem::new(Code::InvalidAttribute, problem, format!("add `{}=\"…\"` to the tag", prop.name))
                .near(format!("<{}", tag.name))
                .into()
        }
        None => Ok(()),
    }
}
