//! Selectors. The first variant that matches is taken, or else the default.

use std::cmp::Ordering;
use std::ops::Range;

use dictum_runtime::__private::{Category, NumberFormat};
use dictum_runtime::Decimal;
use fluent_syntax::ast::{self, VariantKey};

use super::functions::Number;
use super::lower::{Frame, Inline, Lowering, Outcome, constant};
use super::nesting::Nesting;
use crate::base::{Code, Problem};
use crate::locale::{Locale, PluralKind, cldr};
use crate::message::{ArgumentKind, CATEGORY_NAMES, Key, Mode, Name, Neighbours, Operand, Parts, Select, WrittenCase};

type Variant<'t> = ast::Variant<&'t str>;

fn word<'t>(variant: &Variant<'t>) -> Option<&'t str> {
    if let VariantKey::Identifier { name } = variant.key { Some(name) } else { None }
}

fn category(variant: &Variant<'_>) -> Option<Category> {
    CATEGORY_NAMES.iter().find(|(name, _)| Some(*name) == word(variant)).map(|(_, category)| *category)
}

fn number(variant: &Variant<'_>) -> Option<Decimal> {
    if let VariantKey::NumberLiteral { value } = variant.key { value.parse().ok().map(Decimal::trimmed) } else { None }
}

/// Its key as it is written.
fn spelling<'t>(variant: &Variant<'t>) -> &'t str {
    let (VariantKey::Identifier { name: text } | VariantKey::NumberLiteral { value: text }) = variant.key;
    text
}

/// Its key for a number, if one can match it.
fn plural_key(variant: &Variant<'_>) -> Option<Key> {
    number(variant).map(Key::exact).or(category(variant).map(Key::Category))
}

/// The variants of one selector, lowered.
struct Cases<'v, 't> {
    variants: &'v [Variant<'t>],
    bodies: Vec<Parts>,
    default: usize,
    /// That of the text, unless it is read on its own.
    locale: Option<&'v Locale>,
}

/// Whether `fluent-bundle` takes every number for `other`, though CLDR has since given the language more categories.
fn has_only_other(locale: &Locale, kind: PluralKind) -> bool {
    cldr::older_rule(locale.tag.language(), kind).is_some_and(|rule| rule(1) == Category::Other)
}

impl Cases<'_, '_> {
    /// In written order. The default is left to the fallback where no later variant could match in its place.
    fn keyed(&self, key: fn(&Variant<'_>) -> Option<Key>, fallback: Parts) -> Vec<(Key, Parts)> {
        let later = &self.variants[self.default + 1..];
        let is_rival = |other: &Variant<'_>| word(other).is_none_or(|word| word == "other");
        let is_implied = word(&self.variants[self.default]) == Some("other") && !later.iter().any(is_rival);
        let all = self.variants.iter().zip(&self.bodies).filter(|(variant, _)| !(variant.default && is_implied));
        all.filter_map(|(variant, body)| Some((key(variant)?, body.clone()))).chain([(Key::Any, fallback)]).collect()
    }

    fn by_words(&self, operand: Operand, fallback: Parts) -> Select {
        let cases = self.keyed(|variant| word(variant).map(|word| Key::Word(word.to_owned())), fallback);
        Select::new(operand, Mode::Text, cases)
    }

    fn by_number(&self, number: &Number) -> Select {
        let mode = if number.kind == PluralKind::Ordinal { Mode::Ordinal } else { Mode::Cardinal };
        if self.locale.is_some_and(|locale| has_only_other(locale, number.kind)) {
            let other = self.variants.iter().position(|variant| word(variant) == Some("other"));
            let earlier = self.variants.iter().zip(&self.bodies).take(other.unwrap_or(usize::MAX));
            let exact = earlier.filter_map(|(variant, body)| Some((Key::exact(self::number(variant)?), body.clone())));
            let cases = exact.chain([(Key::Any, self.bodies[other.unwrap_or(self.default)].clone())]).collect();
            return Select::new(number.operand.clone(), Mode::Enumeration, cases);
        }
        let select = Select::new(number.operand.clone(), mode, Vec::new());
        Select {
            cases: self.keyed(plural_key, self.default_body()),
            options: number.options(),
            is_unrounded: true,
            ..select
        }
    }

    fn default_body(&self) -> Parts {
        self.bodies[self.default].clone()
    }
}

impl Lowering<'_, '_> {
    pub fn select(
        &mut self,
        selector: &Inline<'_>,
        variants: &[Variant<'_>],
        frame: Frame<'_>,
    ) -> Result<Parts, Problem> {
        let default = variants.iter().position(|variant| variant.default).unwrap_or(0);
        let selector = self.evaluate(selector, frame)?;
        if let Some(chosen) = self.choose_now(&selector, variants) {
            return self.pattern(&chosen.unwrap_or(&variants[default]).value, frame);
        }
        let bodies = variants.iter().map(|variant| self.pattern(&variant.value, frame)).collect::<Result<_, _>>()?;
        let cases = Cases { variants, bodies, default, locale: self.context.neighbours.map(Neighbours::locale) };
        let mut select = match selector {
            Outcome::Variable(name) => self.by_variable(name, &cases),
            Outcome::Number(number) => {
                self.advise_on_keys(&number, variants, frame);
                cases.by_number(&number)
            }
            other => {
                let mut select = cases.by_words(Operand::Literal(String::new()), cases.default_body());
                let digits = variants.iter().zip(&cases.bodies).filter(|(variant, _)| word(variant).is_none());
                let digits = digits.map(|(variant, body)| (Key::Word(spelling(variant).to_owned()), body.clone()));
                select.cases.splice(..0, [(Key::Subject, self.show(other)?)].into_iter().chain(digits));
                select
            }
        };
        if select.mode.is_plural() && self.context.neighbours.is_none() {
            select.written = written(variants, frame);
        }
        Ok(vec![select.into()])
    }

    /// For a selector that no call can change: the variant that matches, if any does.
    fn choose_now<'v, 't>(
        &mut self,
        selector: &Outcome,
        variants: &'v [Variant<'t>],
    ) -> Option<Option<&'v Variant<'t>>> {
        match selector {
            Outcome::Absent(_) => Some(None),
            Outcome::Parts(parts) => constant(parts).map(|text| variants.iter().find(|it| word(it) == Some(&text))),
            Outcome::Number(given @ Number { operand: Operand::Literal(text), .. }) => {
                let value = text.parse::<Decimal>().ok()?;
                let mut format = NumberFormat::new(value);
                for (option, setting) in given.options() {
                    let Operand::Literal(setting) = setting else { continue };
                    format.set(option, &setting);
                }
                let locale = self.context.neighbours?.locale();
                let own = locale.rules().set(given.kind).category(&format.operands()?);
                let own = if has_only_other(locale, given.kind) { Category::Other } else { own };
                let is_equal = |variant| number(variant).and_then(|key| key.compare(value)) == Some(Ordering::Equal);
                Some(variants.iter().find(|variant| is_equal(variant) || category(variant) == Some(own)))
            }
            Outcome::Variable(name) | Outcome::Number(Number { operand: Operand::Argument(name), .. }) => {
                self.context.signature.filter(|_| !self.context.takes(&name.text))?;
                self.advise_on_unknown(name);
                Some(None)
            }
        }
    }

    /// A comment that names the variable shows that it is no slip.
    fn advise_on_unknown(&mut self, Name { text, at }: &Name) {
        if !self.context.description.is_some_and(|comment| comment.contains(&format!("${text}"))) {
            let problem = format!("the default locale has no `${text}` here, so this always takes its default variant");
            let fix = "correct the name; or if the program can give it, list it in the `arguments` option";
            self.context.advice.push(Problem::new(Code::UnknownArgument, problem, fix).at(at.clone()));
        }
    }

    /// Its keys tell whether the variable is a number, a word, or may be either.
    fn by_variable(&mut self, name: Name, cases: &Cases<'_, '_>) -> Select {
        let given = self
            .context
            .signature
            .and_then(|signature| Some(&signature.arguments[signature.argument(&name.text)?].kind));
        let may_be_number = given
            .is_none_or(|kind| matches!(kind, ArgumentKind::Text | ArgumentKind::Number | ArgumentKind::Custom(_)));
        let has_numbers =
            cases.variants.iter().any(|variant| plural_key(variant).is_some() && word(variant) != Some("other"));
        let has_words = cases.variants.iter().any(|variant| !variant.default && plural_key(variant).is_none());
        let operand = Operand::Argument(name);
        match (has_numbers && may_be_number, has_words) {
            (false, _) => cases.by_words(operand, cases.default_body()),
            (true, false) => cases.by_number(&Number::of(operand)),
            (true, true) => {
                let mut plural = Select { is_lenient: true, ..cases.by_number(&Number::of(operand.clone())) };
                plural.cases.push((Key::Absent, cases.default_body()));
                Select { is_lenient: true, ..cases.by_words(operand, vec![plural.into()]) }
            }
        }
    }

    fn advise_on_keys(&mut self, given: &Number, variants: &[Variant<'_>], frame: Frame<'_>) {
        let has_options = given.kind == PluralKind::Ordinal || !given.options().is_empty();
        if let Some(exact) = variants.iter().find(|variant| word(variant).is_none()).filter(|_| has_options) {
            let problem = "this key matches its number here, and in `fluent-bundle` no number that has options";
            let problem = Problem::new(
                Code::DiffersFromLibrary,
                problem,
                "to be alike in both, select by the plain variable first",
            );
            self.context.advice.push(problem.at(frame.at(spelling(exact))));
        }
    }
}

/// Where each variant is written. A label takes in the `*` before it, or the space in its place, so that all line up.
fn written(variants: &[Variant<'_>], frame: Frame<'_>) -> Vec<WrittenCase> {
    let label = |variant: &Variant<'_>| -> Option<Range<usize>> {
        let key = frame.at(spelling(variant));
        let open = frame.text[..key.start].rfind('[')?;
        Some(
            open - usize::from(frame.text[..open].ends_with(['*', ' ']))
                ..key.end + frame.text[key.end..].find(']')? + 1,
        )
    };
    let labels: Vec<_> = variants.iter().filter_map(label).collect();
    let case = |(index, (variant, label)): (usize, (&Variant<'_>, &Range<usize>))| {
        let closer = || Some(label.end + Nesting::default().read(&frame.text[label.end..])?);
        let end = labels.get(index + 1).map(|next| next.start).or_else(closer)?;
        let key = if variant.default { Key::Any } else { plural_key(variant)? };
        Some(WrittenCase { key, label: label.clone(), end: frame.text[..end].trim_end_matches([' ', '\n']).len() })
    };
    // Adapting copies the default for each new category, which is only right if that is `other`.
    let is_usual = variants.iter().any(|variant| variant.default && word(variant) == Some("other"));
    variants.iter().zip(&labels).enumerate().map(case).collect::<Option<_>>().filter(|_| is_usual).unwrap_or_default()
}
