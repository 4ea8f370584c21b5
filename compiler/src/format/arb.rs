//! ARB, as Flutter's `gen-l10n` reads it. Its `@key` entries work in every format, so the builder reads them.

use super::shared::{MessageFormat, nearby};
use super::{Facts, Format, FormatOption, Sample, Setting, Sign};
use crate::base::{Code, Diagnostic, Problem, Value};
use crate::locale::Tag;
use crate::message::{Grammar, ParseContext, Parts};
use crate::model::{Dialect, Options, Session};
use crate::syntax::{FileType, JSON};

pub struct Arb;

/// `@@locale` counts only among so many first entries. Reading a later one would move keys that a release compiled.
const HEADER_ENTRIES: usize = 8;

fn is_set(options: &Options, name: &str) -> bool {
    options.format_option(name).and_then(Value::as_scalar) == Some("true")
}

impl Format for Arb {
    fn name(&self) -> &'static str {
        "arb"
    }

    fn dialect(&self, setting: &Setting<'_>) -> Dialect {
        Dialect::of(Strings(MessageFormat {
            quotes: false,
            pound: false,
            numbers_are_categories: true,
            always_quotes: is_set(setting.options, "use_escaping"),
            needs_declarations: is_set(setting.options, "relax_syntax"),
        }))
    }

    fn options(&self) -> &'static [FormatOption] {
        &[
            FormatOption { name: "use_escaping", check: |name, value| value.flag(name).map(drop) },
            FormatOption { name: "relax_syntax", check: |name, value| value.flag(name).map(drop) },
        ]
    }

    fn file_types(&self) -> &'static [FileType] {
        &[FileType { extensions: &["arb"], ..JSON }]
    }

    fn recognise(&self, path: &str, value: Option<&Value>, facts: &mut Facts) {
        facts.prefers_underscores |= path.ends_with(".arb");
        let mut header = value.map_or(&[][..], Value::entries).iter().take(HEADER_ENTRIES);
        if let Some(declared) = header.find(|entry| entry.key == "@@locale") {
            facts.locale = declared.value.as_str().and_then(Tag::parse);
        }
    }

    /// `l10n.yaml` is only compared with the options, as obeying it would change messages that a release compiled.
    fn configure(&self, session: &mut Session, _: &[&Facts]) {
        let Some((path, text)) = nearby::configuration(session, |path| path.ends_with(".arb"), "l10n.yaml") else {
            return;
        };
        for (name, value) in nearby::settings(&text) {
            let option = name.replace('-', "_");
            let is_option = self.options().iter().any(|known| known.name == option);
            if is_option && value == "true" && session.options.format_option(&option).is_none() {
                let problem = format!("`{name}` in `{path}` has no effect, as that file is not read");
                session.report(Diagnostic::advice(Code::IgnoredOption, problem).fix(format!("add `{option} = true`")));
            }
        }
    }

    fn sign(&self, sample: Sample<'_>) -> Option<Sign> {
        let is_arb = match sample {
            Sample::Path(path) => path.ends_with(".arb"),
            Sample::Entry(entry) => entry.key.starts_with('@') && entry.value.get("placeholders").is_some(),
            Sample::Text(_) => false,
        };
        is_arb.then_some(Sign::Decisive)
    }

    fn reserves(&self, key: &str) -> bool {
        key.starts_with('@')
    }
}

/// Flutter has no tags.
struct Strings(MessageFormat);

impl Grammar for Strings {
    fn parse(&self, text: &str, context: &mut ParseContext<'_>) -> Result<Parts, Problem> {
        self.0.parse(text, context)
    }

    fn is_plain(&self, text: &str) -> bool {
        self.0.is_plain(text)
    }

    fn shows_tags(&self) -> bool {
        true
    }

    fn formats_for_reader(&self) -> bool {
        true
    }

    fn few_serves_two(&self) -> bool {
        true
    }
}
