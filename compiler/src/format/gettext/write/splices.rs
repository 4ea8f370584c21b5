//! From changes of a file's value to splices in its text. Entries that do not change stay as they are, byte for byte.

use std::collections::{BTreeMap, HashMap};
use std::ops::Range;

use serde_json::Value as Json;

use super::check;
use super::text::{Header, field};
use crate::base::{line_end, line_start};
use crate::format::gettext::header::PLURAL_FORMS;
use crate::format::gettext::parser::{self, Keyword, Record};
use crate::format::gettext::plural::Rule;
use crate::format::gettext::table::{self, COMMENTS, FLAGS, HEADER};
use crate::model::UNTRANSLATED;
use crate::syntax::write::{Change, Splice, Surface};

const FIXED_KEYS: &str = "its keys are the program's own text; change them there, and merge with gettext's tools";

/// New text for some of an entry's translations, by the index of their form.
type Forms<'a> = BTreeMap<usize, &'a str>;

pub fn all(surface: &Surface<'_>, changes: &[&Change<'_>]) -> Result<Vec<Splice>, String> {
    let (text, records) = (surface.text, parser::parse(surface.text));
    if let Some(flaw) = records.iter().filter(|it| !it.is_obsolete).find_map(|it| it.fault.as_ref()) {
        return Err(format!(
            "line {} has a syntax error; mend that first",
            text[..flaw.at.start].matches('\n').count() + 1
        ));
    }
    let record_at = |at: usize| records.partition_point(|record| record.at.end <= at);
    let (mut changed, mut added, mut splices) = (BTreeMap::<usize, Forms<'_>>::new(), Vec::new(), Vec::new());
    for change in changes {
        match change {
            Change::Replace { old, new, .. } => {
                let (start, index) = (old.span.range().start, record_at(old.span.range().start));
                let Some(own) =
                    records.get(index).and_then(|it| it.fields.iter().find(|field| field.at.start == start))
                else {
                    added.extend(new.as_object().into_iter().flatten());
                    continue;
                };
                changed.entry(index).or_default().extend([form(own.keyword, new).ok_or(FIXED_KEYS)?]);
            }
            Change::Extend { keys, new, .. } if keys.is_empty() => added.extend(new.as_object().into_iter().flatten()),
            Change::Extend { container, new, .. } => {
                changed.entry(record_at(container.span.range().start)).or_default().extend(forms(new));
            }
            Change::Remove { entries, .. } => {
                let removed = entries.iter().map(|entry| &records[record_at(entry.span.range().start)]);
                splices.extend(removed.map(|record| (with_gap(text, &record.at), String::new())));
            }
            Change::Rename { .. } => return Err(FIXED_KEYS.to_owned()),
        }
    }
    if changed.is_empty() && added.is_empty() {
        return Ok(splices);
    }

    let (header, header_splice) = header(surface, &records, &changed, &added);
    let file = Contents { text, rule: header.get(PLURAL_FORMS).and_then(Rule::parse) };
    splices.extend(header_splice);
    for (index, forms) in &changed {
        splices.extend(file.change(&records[*index], forms)?);
    }
    // New entries go before the obsolete ones, which end a file.
    let end = records.iter().rfind(|record| !record.is_obsolete).map(|last| line_end(text, last.at.end));
    let obsolete: HashMap<_, _> =
        records.iter().filter(|it| it.is_obsolete).map(|it| (table::entry_key(&it.key()), it)).collect();
    let mut entries = String::new();
    for (key, entry) in added.iter().filter(|(key, _)| *key != HEADER) {
        // gettext refuses an obsolete twin, so what that has is kept as a comment.
        let twin = obsolete.get(*key).map(|twin| with_gap(text, &twin.at));
        entries += "\n\n";
        entries.extend(
            twin.iter()
                .flat_map(|twin| text[twin.clone()].trim().lines())
                .map(|line| format!("# {}\n", line.trim_start_matches(['#', '~', ' ']))),
        );
        entries += &file.new_entry(key, entry)?;
        splices.extend(twin.map(|twin| (twin, String::new())));
    }
    match end {
        Some(end) => splices.push((end..end, entries)),
        None => splices.push((
            text.len()..text.len(),
            format!("{}\n", if text.is_empty() { &entries[1..] } else { &entries }.trim_end()),
        )),
    }
    Ok(splices)
}

/// An entry's lines, with the blank ones before them.
fn with_gap(text: &str, entry: &Range<usize>) -> Range<usize> {
    text[..line_start(text, entry.start)].trim_end().len()..line_end(text, entry.end)
}

fn form(keyword: Keyword, new: &Json) -> Option<(usize, &str)> {
    let text = new.as_str().map(|text| if text == UNTRANSLATED { "" } else { text })?;
    match keyword {
        Keyword::Translation => Some((0, text)),
        Keyword::Form(index) => Some((index, text)),
        _ => None,
    }
}

fn forms(entry: &Json) -> Forms<'_> {
    entry.as_object().into_iter().flatten().filter_map(|(name, new)| form(Keyword::parse(name)?, new)).collect()
}

/// The header as the changes need it, and the splice that makes it so.
fn header(
    &Surface { text, locale, .. }: &Surface<'_>,
    records: &[Record],
    changed: &BTreeMap<usize, Forms<'_>>,
    added: &[(&String, &Json)],
) -> (Header, Option<Splice>) {
    let written =
        records.iter().find(|it| !it.is_obsolete && it.key().is_empty()).and_then(|it| it.get(Keyword::Translation));
    let (Some(written), Some(tag)) = (written, locale) else {
        let source = added
            .iter()
            .filter(|(key, _)| *key == HEADER)
            .filter_map(|(_, lines)| lines.as_object())
            .flat_map(|it| it.keys());
        let header = locale.map_or(Header(Vec::new()), |tag| Header::new(&Header(source.cloned().collect()), tag));
        let splice = locale
            .map(|_| (0..0, format!("msgid \"\"\n{}\n{}", header.field(), if text.is_empty() { "" } else { "\n" })));
        return (header, splice);
    };
    let old: Vec<_> = written.text.lines().map(str::to_owned).collect();
    let mut header = Header(old.clone());
    let is_plural = |(_, entry): &(_, &Json)| entry.get(Keyword::PluralId.name()).is_some();
    if added.iter().any(is_plural) || changed.keys().any(|index| records[*index].get(Keyword::PluralId).is_some()) {
        header.add_plural_forms(tag);
    }
    if changed.values().flat_map(Forms::values).any(|text| !text.is_ascii())
        || added.iter().any(|(_, it)| !it.to_string().is_ascii())
    {
        header.allow_any_text();
    }
    let splice = (header.0 != old).then(|| (written.start..written.at.end, header.field()));
    (header, splice)
}

struct Contents<'a> {
    text: &'a str,
    /// Or why its `Plural-Forms` is wrong.
    rule: Option<Result<Rule, String>>,
}

impl Contents<'_> {
    /// The keyword of each translation that an entry with these msgids has.
    fn keywords(&self, ids: &[&str]) -> Result<Vec<Keyword>, String> {
        match (&self.rule, ids) {
            (Some(Ok(rule)), [_, _]) => Ok((0..rule.forms()).map(Keyword::Form).collect()),
            (Some(Err(why)), [_, _]) => Err(format!("{why}; mend that first")),
            _ => Ok(vec![Keyword::Translation]),
        }
    }

    fn check(&self, flags: &[&str], ids: &[&str], translations: &[&str]) -> Result<(), String> {
        check::entry(flags, ids, translations, self.rule.as_ref().and_then(|rule| rule.as_ref().ok()))
    }

    fn new_entry(&self, key: &str, entry: &Json) -> Result<String, String> {
        let get = |name: &str| entry.get(name).and_then(Json::as_str);
        let given =
            [Keyword::Context, Keyword::Id, Keyword::PluralId].map(|keyword| Some((keyword, get(&keyword.name())?)));
        let [context, id, plural] = given.map(|it| it.map(|(_, text)| text));
        if table::entry_key(&context.into_iter().chain(id).collect::<Vec<_>>().join("\u{4}")) != key {
            return Err(FIXED_KEYS.to_owned());
        }
        let (ids, forms): (Vec<_>, _) = (id.into_iter().chain(plural).collect(), forms(entry));
        let keywords = self.keywords(&ids)?;
        let translations: Vec<_> =
            (0..keywords.len()).map(|index| forms.get(&index).copied().unwrap_or_default()).collect();
        self.check(&get(FLAGS).unwrap_or_default().split(", ").collect::<Vec<_>>(), &ids, &translations)?;
        let comments =
            get(COMMENTS).map(str::to_owned).into_iter().chain(get(FLAGS).map(|flags| format!("#, {flags}")));
        let fields = given.into_iter().flatten().chain(keywords.into_iter().zip(translations));
        Ok(comments.chain(fields.map(|(keyword, text)| field(keyword, text))).collect::<Vec<_>>().join("\n"))
    }

    fn change(&self, record: &Record, forms: &Forms<'_>) -> Result<Vec<Splice>, String> {
        let ids: Vec<_> =
            [Keyword::Id, Keyword::PluralId].into_iter().filter_map(|it| Some(record.get(it)?.text.as_str())).collect();
        let (keywords, flags) = (self.keywords(&ids)?, record.flags(self.text).collect::<Vec<_>>());
        let old: Vec<_> = record.fields.iter().filter(|field| field.keyword.is_translation()).collect();
        let (is_fuzzy, is_filling) = (flags.contains(&"fuzzy"), forms.values().all(|text| text.is_empty()));
        if old.iter().skip(keywords.len()).any(|extra| !extra.text.is_empty()) {
            return Err(format!("{:?} has more forms than `Plural-Forms` has; mend that first", ids[0]));
        }
        let text_of = |index: usize| forms.get(&index).copied().or(old.get(index).map(|it| it.text.as_str()));
        let translations: Vec<_> = (0..keywords.len()).map(|index| text_of(index).unwrap_or_default()).collect();
        if !is_filling {
            // What was fuzzy has not been reviewed, so it cannot stand for a form that is not given.
            let reviewed = |(index, text)| if is_fuzzy && !forms.contains_key(&index) { "" } else { text };
            self.check(&flags, &ids, &translations.iter().copied().enumerate().map(reviewed).collect::<Vec<_>>())?;
        }
        let line =
            |(index, (keyword, text)): (usize, (Keyword, &str))| match old.get(index).filter(|it| it.text == text) {
                Some(same) => self.text[same.start..same.at.end].to_owned(),
                None => field(keyword, text),
            };
        let lines: Vec<_> = keywords.into_iter().zip(translations).enumerate().map(line).collect();
        let mut splices = vec![(old[0].start..old[old.len() - 1].at.end, lines.join("\n"))];
        splices.extend(
            record.comments.iter().filter(|_| is_fuzzy && !is_filling).filter_map(|line| self.without_doubt(line)),
        );
        Ok(splices)
    }

    /// Takes `fuzzy` out of a comment line, and removes one that has the previous msgid.
    fn without_doubt(&self, line: &Range<usize>) -> Option<Splice> {
        let flags =
            if self.text[line.clone()].starts_with("#|") { "" } else { self.text[line.clone()].strip_prefix("#,")? };
        let kept: Vec<_> = flags.split([',', ' ', '\t']).filter(|flag| !matches!(*flag, "" | "fuzzy")).collect();
        Some(if kept.is_empty() {
            (line.start..line.end + 1, String::new())
        } else {
            (line.clone(), format!("#, {}", kept.join(", ")))
        })
    }
}
