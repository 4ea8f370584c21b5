//! From a string's forms and pieces to parts, with its links copied in from the same locale.

use std::collections::HashSet;
use std::ops::Range;

use super::likeness;
use super::links::{self, Case};
use super::plurals::{self, OPTION, Orders, USUAL_FORMS};
use super::syntax::{self, Form, Link, Piece};
use crate::base::{Code, Problem, limits, names};
use crate::format::FileKind;
use crate::locale::{Locale, PluralKind};
use crate::message::{
    self, Grammar, Key, Mode, Name, Operand, ParseContext, Part, Parts, Reference, Select, Triggers, push, push_text,
};

pub struct Strings {
    pub orders: Orders,
    /// The keys that the file lies under, which its links may leave out.
    pub namespace: String,
    pub kind: FileKind,
}

impl Grammar for Strings {
    fn parse(&self, text: &str, context: &mut ParseContext<'_>) -> Result<Parts, Problem> {
        let open = vec![context.key.to_owned()];
        let mut reader = Reader {
            strings: self,
            context,
            open,
            cyclic: HashSet::new(),
            link: None,
            room: limits::MESSAGE_BYTES,
            is_plural: false,
            shows_n_and_count: false,
        };
        let mut parts = reader.message(text)?;
        // `{n}` and `{count}` both show the count, which has one name in the API.
        let Reader { is_plural, shows_n_and_count, .. } = reader;
        if is_plural && shows_n_and_count && context.signature.is_none() {
            if context.declared.iter().flatten().any(|name| *name == "n") {
                return Ok(parts);
            }
            let problem = "`{n}` and `{count}` both show this plural's count";
            let fix = "if `n` is another number, list it in the `arguments` option; if not, write `{count}` for both";
            context.advice.push(Problem::new(Code::ArgumentMismatch, problem, fix).near("{n}"));
        }
        let has = |name| context.takes(name);
        let (alias, name) = match context.signature {
            None if is_plural => ("n", "count"),
            Some(_) if has("count") && !has("n") => ("n", "count"),
            Some(_) if has("n") && !has("count") => ("count", "n"),
            _ => return Ok(parts),
        };
        message::rewrite(&mut parts, &mut |part| match part {
            Part::Insert(used) if used.text == alias => name.clone_into(&mut used.text),
            Part::Select(select) => select.operand = Operand::Argument(Name::new(name, 0..0)),
            _ => {}
        });
        Ok(parts)
    }

    fn is_plain(&self, text: &str) -> bool {
        // The last starts the line ends of Unicode, among much else.
        static TRIGGERS: Triggers = Triggers::new(b"{}@|\\\r\xE2");
        TRIGGERS.are_absent(text)
    }

    fn shows_tags(&self) -> bool {
        true
    }

    #[cfg(feature = "write")]
    fn adapt(&self, text: &str, locale: &Locale) -> Option<String> {
        let forms = Some(syntax::parse(text).forms).filter(|forms| forms.len() > 1)?;
        let source = Locale::new(if let FileKind::Catalogue(tag) = &self.kind { tag } else { &locale.tag });
        let own = self.order(forms.len(), &source).filter(|_| matches!(self.kind, FileKind::Catalogue(_)));
        let wanted = match (self.orders.of(locale).into_iter().next(), &own) {
            (Some(keys), _) => keys,
            (None, Some(own)) => plurals::usual(2 + usize::from(own.contains(&Key::exact(0)))),
            (None, None) => return None,
        };
        let own = own.unwrap_or_else(|| plurals::usual(forms.len()));
        let form = |index| &forms[plurals::form_for(plurals::sample(index, &wanted, locale), &own, &source)];
        Some((0..wanted.len()).map(|index| &text[form(index).at.clone()]).collect::<Vec<_>>().join(" | "))
    }
}

impl Strings {
    /// What the option says that so many forms are for.
    fn order(&self, forms: usize, locale: &Locale) -> Option<Vec<Key>> {
        self.orders.of(locale).into_iter().find(|keys| keys.len() == forms)
    }
}

struct Reader<'r, 'c> {
    strings: &'r Strings,
    context: &'r mut ParseContext<'c>,
    /// The keys whose strings are being read, outermost first.
    open: Vec<String>,
    /// The keys that have led into a cycle. To follow them from every string that is copied would try every path.
    cyclic: HashSet<String>,
    /// While another string is read, the link to it in the outermost.
    link: Option<Range<usize>>,
    /// How many more bytes may be copied.
    room: usize,
    is_plural: bool,
    /// One form has both, so they may well be two numbers.
    shows_n_and_count: bool,
}

impl Reader<'_, '_> {
    /// A linked string gets its advice under its own key.
    fn advise(&mut self, problem: Problem) {
        self.context.advice.extend(self.link.is_none().then_some(problem));
    }

    fn message(&mut self, text: &str) -> Result<Parts, Problem> {
        let syntax::Message { mut forms, flaw } = syntax::parse(text);
        if let Some(mut flaw) = flaw {
            // Intlayer reads the strings of its dictionaries itself, and throws on none.
            flaw.bars_writing &= !matches!(self.strings.kind, FileKind::Dictionary(_));
            self.advise(flaw);
        }
        if forms.len() == 1 {
            return self.form(forms.remove(0));
        }
        if self.context.signature.is_some() && !self.context.takes("count") && !self.context.takes("n") {
            let problem = "the default locale takes no count, so only the form for 1 shows";
            let fix = "if the program has a count, list `count` in the `arguments` option; `{'|'}` is the sign itself";
            let problem = Problem::new(Code::UnknownArgument, problem, fix).barring_writing();
            self.context.warnings.extend(self.link.is_none().then_some(problem));
            let locale = self.context.neighbours.map(|it| it.locale());
            let ordered = locale.and_then(|it| Some(plurals::form_for(1, &self.strings.order(forms.len(), it)?, it)));
            return self.form(forms.remove(ordered.unwrap_or(usize::from(forms.len() > 2))));
        }
        self.is_plural = true;
        let (mode, mut keys) = self.keys(&forms);
        // The source's spare forms still give it their arguments and tags.
        if self.context.signature.is_none() {
            keys.resize(forms.len(), Key::Ranges(String::new()));
        }
        let mut cases = Vec::new();
        for (key, form) in keys.into_iter().zip(forms) {
            cases.push((key, self.form(form)?));
        }
        if let Some((_, last)) = cases.last().filter(|_| cases.iter().all(|(key, _)| *key != Key::Any)) {
            cases.push((Key::Any, last.clone()));
        }
        Ok(vec![Select::new(Operand::Argument(Name::new("count", 0..0)), mode, cases).into()])
    }

    /// What each form is for, but for those that no count reaches.
    fn keys(&mut self, forms: &[Form]) -> (Mode, Vec<Key>) {
        let (count, locale) = (forms.len(), self.context.neighbours.map(|it| it.locale()));
        let orders = locale.map(|locale| self.strings.orders.of(locale)).unwrap_or_default();
        let has_orders = !orders.is_empty();
        if let Some(keys) = orders.into_iter().find(|keys| keys.len() == count) {
            return (Mode::Cardinal, keys);
        }
        // Intlayer reads the strings of its dictionaries itself.
        if count > USUAL_FORMS && matches!(self.strings.kind, FileKind::Dictionary(_)) {
            return (Mode::Enumeration, plurals::counted(count));
        }
        let Some(locale) = locale else { return (Mode::Enumeration, plurals::usual(count)) };
        let fix = || {
            let order = plurals::likely_order(count, locale);
            if has_orders {
                return format!(
                    "add an order of {count} forms, as in `{OPTION} = {{ \"{}\" = […, \"{order}\"] }}`",
                    locale.tag
                );
            }
            format!("say what {count} forms are for, as in `{OPTION} = {{ \"{}\" = \"{order}\" }}`", locale.tag)
        };
        let categories = locale.rules().set(PluralKind::Cardinal).categories().count();
        if let Some(spare) = forms.get(USUAL_FORMS) {
            let problem = "this plural form never shows, as vue-i18n's own rule has three: for 0, 1 and the rest";
            self.advise(Problem::new(Code::UnreachableBranch, problem, fix()).at(spare.at.clone()));
        } else if has_orders && (count == categories || locale.needed_categories(PluralKind::Cardinal).len() > 2) {
            let problem =
                format!("`{OPTION}` has no order of {count} forms for {}, so vue-i18n's own rule holds", locale.tag);
            self.advise(Problem {
                topic: Some("no plural order"),
                ..Problem::new(Code::MissingBranch, problem, fix())
            });
        } else if locale.needed_categories(PluralKind::Cardinal).len() > 2 && likeness::starts_at_one(forms) {
            let problem = "the first of these forms seems to be for 1, but vue-i18n's own rule takes it for 0";
            self.advise(Problem { topic: Some("first form"), ..Problem::new(Code::MissingBranch, problem, fix()) });
        }
        (Mode::Enumeration, plurals::usual(count))
    }

    fn form(&mut self, form: Form) -> Result<Parts, Problem> {
        let mut parts = Vec::new();
        for piece in form.pieces {
            match piece {
                Piece::Text(text) => push_text(&mut parts, &text),
                Piece::Literal(text) => parts.push(Part::Literal(text)),
                Piece::Argument(name) => {
                    parts.push(Part::Insert(Name { at: self.link.clone().unwrap_or(name.at), ..name }))
                }
                Piece::Link(link) if self.context.neighbours.is_none() => {
                    parts.push(Part::Reference(Box::new(Reference {
                        keys: vec![link.key],
                        at: link.at,
                        bindings: Vec::new(),
                    })));
                }
                Piece::Link(link) => {
                    let mut linked = self.linked(&link)?;
                    links::show_key_if_empty(&mut linked, &link.key);
                    self.modified(linked, &link)?.into_iter().for_each(|part| push(&mut parts, part));
                }
            }
        }
        let shows = |wanted| parts.iter().any(|part| matches!(part, Part::Insert(name) if name.text == wanted));
        self.shows_n_and_count |= shows("n") && shows("count");
        Ok(parts)
    }

    /// Where a link leads nowhere, the library shows its key.
    fn linked(&mut self, link: &Link) -> Result<Parts, Problem> {
        let (path, neighbours) = (links::dotted(&link.key), self.context.neighbours);
        let with_text =
            |key: String| Some((neighbours?.strings(&key).first()?.text, key)).filter(|(text, _)| !text.is_empty());
        let found = with_text(names::join(&self.strings.namespace, &path)).or_else(|| with_text(path));
        let at = self.link.clone().unwrap_or(link.at.clone());
        match found {
            None => self.advise(dangling(&link.key).at(at)),
            Some((_, key)) if self.open.contains(&key) || (self.link.is_some() && self.cyclic.contains(&key)) => {
                if self.cyclic.is_empty() {
                    let path = self.open.join(" -> ");
                    let problem = format!("these links make a cycle, so the last shows its key: {path} -> {key}");
                    let problem = Problem::new(Code::Cycle, problem, "write out the text of one of them").at(at);
                    self.context.advice.push(Problem { topic: Some("cycle of links"), ..problem.barring_writing() });
                }
                self.cyclic.extend(self.open.iter().cloned());
            }
            Some(_) if self.open.len() > limits::DEPTH => return Problem::too_deep().at(at).into(),
            Some((text, key)) => {
                self.room = self.room.checked_sub(text.len()).ok_or_else(Problem::too_large)?;
                self.open.push(key);
                let outer = self.link.replace(at);
                let parts = self.message(text);
                self.link = outer;
                self.open.pop();
                return parts;
            }
        }
        Ok(vec![Part::Text(link.key.clone())])
    }

    fn modified(&mut self, mut parts: Parts, link: &Link) -> Result<Parts, Problem> {
        let Some(name) = &link.modifier else { return Ok(parts) };
        if self.context.has_formatter(name) {
            parts.push(self.context.custom(name, Operand::Literal(String::new()), &[], &[])?);
            return Ok(vec![Part::Piped(parts)]);
        }
        let problem = match Case::named(name).map(|case| case.apply(&mut parts)) {
            Some(true) => return Ok(parts),
            Some(false) => format!("`{name}` changes the linked text, but not the values that are inserted in it"),
            None => format!("the modifier `{name}` has no effect, as it is not one of vue-i18n's own"),
        };
        let fix = format!("add a function called `{name}` to the `formatters` option");
        self.advise(Problem::new(Code::IgnoredOption, problem, fix).at(link.at.clone()));
        Ok(parts)
    }
}

fn dangling(key: &str) -> Problem {
    let fix = match key.trim_end_matches(|c: char| !c.is_alphanumeric()) {
        bare if bare != key && !bare.is_empty() => format!("a key runs to the next space, so write `@:{{'{bare}'}}`"),
        _ => "correct the key, or add it".to_owned(),
    };
    Problem::new(Code::DanglingReference, format!("this link shows its key, as `{key}` has no text"), fix)
}
