//! Reads the files of each domain into the tree of keys.

use std::collections::HashMap;

use dictum_runtime::__private::Kind as ValueKind;

use super::count::{self, Count};
use super::header::PLURAL_FORMS;
use super::placeholders::{self, Notation};
use super::plural::{Rule, Selector};
use super::table::{self, Item};
use super::{Gettext, domains, notation};
use crate::base::{Code, Diagnostic, Entry, Span, Value, names, sort};
use crate::format::{Builder, File, FileKind, Fill, Reading, Scope};
use crate::locale::DEFAULT;
use crate::message::{ParseContext, Signature};
use crate::model::{Branches, DeclaredArgument, Dialect, Expr, Node, Standing, Text, Variant};

pub fn read(builder: &mut Builder<'_>, files: &[&File], root: &mut Node) -> Vec<Option<Reading>> {
    let domains = domains::of(files);
    for name in sort::distinct(domains.clone()) {
        let own: Vec<_> =
            files.iter().zip(&domains).filter(|(_, domain)| **domain == name).map(|(file, _)| *file).collect();
        let group = if name.is_empty() { &mut *root } else { root.child(&name, own[0].start(), Standing::Source) };
        group.about.get_or_insert_default();
        group.is_group = true;
        Domain { builder, name: &name, originals: HashMap::new() }.read(&own, group);
    }
    if let Some(file) = files.first().filter(|_| builder.session.options.keep_empty == Some(true)) {
        let problem = format!(
            "`empty = \"keep\"` has no effect on `{}`, as an empty `msgstr` is gettext's mark for no translation",
            file.path
        );
        builder.session.report(Diagnostic::advice(Code::IgnoredOption, problem).fix("remove the option"));
    }
    let reading = |(file, key): (&&File, String)| {
        Some(Reading {
            format: &Gettext,
            key,
            locale: Some(locale(file)?.clone()),
            description: None,
            fill: Fill::Usual,
        })
    };
    files.iter().zip(domains).map(reading).collect()
}

fn locale(file: &File) -> Option<&crate::locale::Tag> {
    if let FileKind::Catalogue(tag) = &file.kind { Some(tag) } else { None }
}

/// An entry of the source.
struct Original<'a> {
    item: Item<'a>,
    key: String,
    dialect: Dialect,
}

struct Domain<'a, 'b, 's> {
    builder: &'b mut Builder<'s>,
    name: &'a str,
    /// By the key of their entries.
    originals: HashMap<&'a str, Original<'a>>,
}

impl<'a> Domain<'a, '_, '_> {
    fn read(&mut self, files: &[&'a File], group: &mut Node) {
        let source = self.builder.locales.source.clone();
        let (templates, mut translations): (Vec<_>, Vec<&File>) =
            files.iter().partition(|file| domains::is_template(&file.path));
        let is_default = |file: &&File| locale(file).is_some_and(|tag| source.is_named_by(tag));
        sort::by_key(&mut translations, |file| !is_default(file));
        let defaults = &translations[..translations.partition_point(is_default)];
        let has_entries = |some: &&[&File]| some.iter().any(|file| Item::all(&file.value).next().is_some());
        let sources = [&templates, defaults].into_iter().find(has_entries);
        self.gather(sources.unwrap_or(&translations), defaults, sources.is_some(), group);
        for file in &translations {
            self.translate(file, group);
        }
        for original in self.originals.values() {
            if let Some(node) = group.get_mut(&original.key) {
                self.complete(original, node);
            }
        }
    }

    /// Makes a key of each msgid. Unless the files `are_source`, their translators' comments are about one language.
    fn gather(&mut self, files: &[&'a File], defaults: &[&'a File], are_source: bool, group: &mut Node) {
        let (mut entries, mut places) = (Vec::<(&Entry, Item<'_>)>::new(), HashMap::new());
        for (entry, item) in files.iter().flat_map(|file| Item::all(&file.value)) {
            let place = *places.entry(&entry.key).or_insert(entries.len());
            match entries.get_mut(place) {
                // Some platforms drop flags, and a stale file may not have a plural yet.
                Some(known)
                    if (item.is_plural(), !item.flags().is_empty())
                        > (known.1.is_plural(), !known.1.flags().is_empty()) =>
                {
                    *known = (entry, item)
                }
                Some(_) => {}
                None => entries.push((entry, item)),
            }
        }
        let rewordings = defaults.iter().rev().flat_map(|file| Item::all(&file.value));
        let rewordings: HashMap<_, _> = rewordings.map(|(entry, item)| (&entry.key, item.translations())).collect();
        let (plain, mut has_advised) = (Dialect::of(Notation::default()), false);
        for (entry, item) in entries {
            let (key, flags) = (item.key(), item.flags());
            let ids: Vec<_> = item.ids().into_iter().filter_map(Value::as_str).collect();
            let reworded = rewordings.get(&entry.key).into_iter().flatten().flatten().filter_map(|it| it.as_str());
            let mut notation = Notation::of(&flags, &ids.iter().copied().chain(reworded).collect::<Vec<_>>());
            if let [singular, plural] = ids[..] {
                notation.count =
                    count::find(&notation, singular, plural).and_then(|it| self.accept_count(it, &key, entry.span));
            }
            if let Some(flag) = notation::unread_flag(&flags).filter(|_| !std::mem::replace(&mut has_advised, true)) {
                let problem =
                    format!("`{flag}` is not read, so only placeholders such as `%s` and `{{0}}` become arguments");
                self.builder.session.report(
                    Diagnostic::advice(Code::IgnoredOption, problem)
                        .at(entry.span)
                        .fix("fill in any others in the program"),
                );
            }
            group.child(&key, entry.span, Standing::Source).doc = self.description(item, are_source);
            let dialect = if notation == Notation::default() { plain.clone() } else { Dialect::of(notation) };
            self.originals.insert(&entry.key, Original { item, key, dialect });
        }
    }

    /// The name of a plural's count, unless the `arguments` option makes it an argument of its own.
    fn accept_count(&mut self, Count { name, is_guessed }: Count, key: &str, at: Span) -> Option<String> {
        let (session, key) = (&mut *self.builder.session, names::join(self.name, key));
        if session.options.arguments.iter().any(|extra| extra.key == key && extra.names.contains(&name)) {
            return None;
        }
        if is_guessed {
            let problem =
                Diagnostic::advice(Code::ArgumentMismatch, format!("`{name}` is taken to show this plural's count"));
            let fix = "if it is something else, list it in the `arguments` option; if not, calling it `count` says so";
            session.report(problem.at(at).key(&key).fix(fix));
        }
        Some(name)
    }

    /// The comments that were extracted from the program, and then those of whoever wrote the source file.
    fn description(&self, item: Item<'_>, is_source: bool) -> Option<String> {
        let written = &self.builder.session.sources.get(item.0.span.source).text[item.0.span.range()];
        let after = |mark| written.lines().filter_map(move |line| line.strip_prefix(mark)).map(str::trim);
        let lines: Vec<_> = after("#.").chain(after("# ").filter(|_| is_source)).collect();
        Some(lines.join("\n").trim().to_owned()).filter(|text| !text.is_empty())
    }

    fn text(&self, value: &Value, dialect: &Dialect) -> Expr {
        let (text, address) = (value.as_str().unwrap_or_default().into(), self.builder.addresses.of(value));
        Expr::Text(Text {
            text,
            span: value.span,
            kind: ValueKind::Text,
            dialect: dialect.clone(),
            markup: None,
            address,
        })
    }

    fn translate(&mut self, file: &File, group: &mut Node) {
        let scope = self.builder.scope(&Gettext, Dialect::Verbatim);
        let Some(scope) = locale(file).and_then(|tag| self.builder.in_locale(&scope, tag)) else { return };
        let mut plurals = None;
        for (entry, item) in Item::all(&file.value) {
            let forms = item.translations();
            let Some(first) = forms.iter().flatten().next() else { continue };
            let Some(Original { item: original, key, dialect }) = self.originals.get(entry.key.as_str()) else {
                let stale =
                    Variant { locale: scope.locale, is_source: false, expr: self.text(first, &Dialect::Verbatim) };
                group.child(&item.key(), entry.span, Standing::Translation).add(stale);
                continue;
            };
            let (key, is_plural, mut expr) = (key.clone(), original.is_plural(), self.text(first, dialect));
            let forms: Vec<_> = forms.iter().map(|form| Some(self.text((*form)?, dialect))).collect();
            if item.is_plural() != is_plural {
                let problem = format!(
                    "the source has {} `msgid_plural` for this, so one text serves every count",
                    if is_plural { "a" } else { "no" }
                );
                self.warn(&scope, Code::ValueMismatch, problem, "update the file with `msgmerge`", entry.span, &key);
            } else if is_plural {
                let Some((selector, needed)) = plurals.get_or_insert_with(|| self.plurals(file, &scope, entry.span))
                else {
                    continue;
                };
                let is_whole = self.check_forms(&forms, *needed, &scope, entry.span, &key);
                // The source has nothing to fall back to but its msgids.
                if scope.is_source && !is_whole {
                    continue;
                }
                expr = Expr::Select(Box::new(Branches {
                    is_lenient: !scope.is_source,
                    ..selector.select(&forms, entry.span)
                }));
            }
            let node = group.child(&key, entry.span, Standing::Translation);
            // The files of several applications may share a domain, and so some entries.
            let is_same = |known: &Variant| {
                known.locale == scope.locale
                    && known.expr.texts().iter().map(|it| &it.text).eq(expr.texts().iter().map(|it| &it.text))
            };
            if !node.variants.iter().any(is_same) {
                self.builder.add(expr, &Scope { keep_empty: false, ..scope.clone() }, node);
            }
        }
    }

    fn warn(&mut self, scope: &Scope, code: Code, problem: String, fix: &str, at: Span, key: &str) {
        self.builder.fault(scope, Diagnostic::warning(code, problem).at(at).key(&names::join(self.name, key)).fix(fix));
    }

    /// How a file's plurals choose, and how many forms they need. `None` if its formula is wrong, which has been reported.
    fn plurals(&mut self, file: &File, scope: &Scope, first_use: Span) -> Option<(Selector, usize)> {
        let written =
            table::header_field(&file.value, PLURAL_FORMS).and_then(|(value, span)| Some((Rule::parse(value)?, span)));
        let locale = &self.builder.locales[scope.locale.unwrap_or(DEFAULT)];
        let fix = format!(
            "write `\"{PLURAL_FORMS}: {}\\n\"` in the header, if the forms are in CLDR's order",
            super::cldr::plural_forms(locale)
        );
        let rule = match written {
            Some((Ok(rule), _)) => rule,
            Some((Err(why), span)) => {
                let written = &self.builder.session.sources.get(span.source).text[span.range()];
                let start = span.range().start + written.find(PLURAL_FORMS).unwrap_or(0);
                let problem =
                    Diagnostic::error(Code::InvalidSetting, format!("{why}, so no plural of this file is used"));
                self.builder.fault(scope, problem.at(span.source.span(start..start + PLURAL_FORMS.len())).fix(fix));
                return None;
            }
            None => {
                let rule = Rule::of_locale(locale);
                let problem = "the header has no `Plural-Forms`, so CLDR's rule chooses the forms, where gettext would use English's";
                self.builder.fault(scope, Diagnostic::advice(Code::DiffersFromLibrary, problem).at(first_use).fix(fix));
                rule
            }
        };
        Some((rule.selector(), rule.forms()))
    }

    /// Says whether a plural has all the forms that it needs.
    fn check_forms(&mut self, forms: &[Option<Expr>], needed: usize, scope: &Scope, at: Span, key: &str) -> bool {
        if let Some(extra) = forms.iter().skip(needed).flatten().next() {
            let problem = format!("this form is unreachable, as the file's plural rule has only {needed}");
            self.warn(
                scope,
                Code::UnreachableBranch,
                problem,
                "correct `Plural-Forms`, if the language needs the form",
                extra.span(),
                key,
            );
        }
        let missing = (0..needed).find(|index| forms.get(*index).is_none_or(Option::is_none));
        if let Some(index) = missing {
            self.warn(
                scope,
                Code::MissingBranch,
                format!("this plural has no `msgstr[{index}]`, so its counts fall back"),
                "translate it",
                at,
                key,
            );
        }
        missing.is_none()
    }

    /// The msgid is the default locale's text, unless that has a translation. Other locales still follow the msgid then.
    fn complete(&self, Original { item, dialect, .. }: &Original<'_>, node: &mut Node) {
        let ids = item.ids();
        if node.source().is_some() {
            let mut signature = Signature::default();
            for parts in ids.iter().filter_map(|id| dialect.parse(id.as_str()?, &mut ParseContext::default()).ok()) {
                signature.add(&parts, &[]).ok();
            }
            let count =
                item.is_plural().then(|| (placeholders::COUNT.to_owned(), crate::message::ArgumentKind::Number));
            let all = signature.arguments.into_iter().map(|it| (it.name, it.kind)).chain(count);
            return node.arguments.extend(all.map(|(name, kind)| DeclaredArgument {
                locale: None,
                name,
                kind: Some(kind),
                shown: None,
            }));
        }
        let expr = match ids[..] {
            [id] => self.text(id, dialect),
            _ => {
                let forms: Vec<_> = ids.iter().map(|id| Some(self.text(id, dialect))).collect();
                Expr::Select(Box::new(Branches {
                    is_lenient: false,
                    ..Rule::of_ids().selector().select(&forms, node.span)
                }))
            }
        };
        node.variants.insert(0, Variant { locale: Some(DEFAULT), is_source: true, expr });
    }
}
