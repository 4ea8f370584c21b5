//! Keywords and headers, laid out as gettext's tools lay them out.

use crate::format::gettext::cldr;
use crate::format::gettext::header::{self, PLURAL_FORMS};
use crate::format::gettext::parser::{ESCAPES, Keyword};
use crate::format::gettext::plural::Rule;
use crate::locale::{Locale, Tag};

/// The longest line, where there is a space to break at.
const WIDTH: usize = 79;

/// A keyword and its strings, without a line end after them.
pub fn field(keyword: Keyword, text: &str) -> String {
    let escape = |c: char| match ESCAPES.iter().find(|(_, own)| *own == c) {
        Some((letter, _)) => format!("\\{letter}"),
        None if c.is_ascii_control() => format!("\\{:03o}", u32::from(c)),
        None => c.to_string(),
    };
    let (name, mut lines) = (keyword.name(), Vec::<String>::new());
    for paragraph in text.split_inclusive('\n') {
        let first = lines.len();
        for word in paragraph.split_inclusive(' ').map(|word| word.chars().map(escape).collect::<String>()) {
            match lines[first..].last_mut().filter(|line| line.chars().chain(word.chars()).count() + 2 <= WIDTH) {
                Some(line) => *line += &word,
                None => lines.push(word),
            }
        }
    }
    match lines.as_slice() {
        [only] if name.len() + only.chars().count() + 3 <= WIDTH => format!("{name} \"{only}\""),
        _ => lines.iter().fold(format!("{name} \"\""), |field, line| field + "\n\"" + line + "\""),
    }
}

/// A locale as gettext spells it: `pt_BR`, `sr@latin`.
pub fn posix_name(tag: &Tag) -> String {
    let modifier = match (tag.script(), tag.variants().collect::<Vec<_>>().as_slice()) {
        (Some("Latn"), []) => "latin",
        (Some("Cyrl"), []) => "cyrillic",
        (None, [variant]) if variant.len() > 4 => variant,
        _ => return tag.as_str().replace('-', "_"),
    };
    format!("{}{}@{modifier}", tag.language(), tag.region().map(|region| format!("_{region}")).unwrap_or_default())
}

/// The lines of a header.
pub struct Header(pub Vec<String>);

impl Header {
    /// What `msginit` writes without a translator. `source` has the lines of the template's header.
    pub fn new(source: &Self, tag: &Tag) -> Self {
        let mut header = Self(Vec::new());
        let created = source.get("POT-Creation-Date");
        for (name, value) in [
            ("Project-Id-Version", source.get("Project-Id-Version")),
            ("POT-Creation-Date", created),
            ("PO-Revision-Date", created),
            ("Last-Translator", Some("Automatically generated")),
            ("Language-Team", Some("none")),
            ("Language", Some(&posix_name(tag))),
            ("MIME-Version", Some("1.0")),
            ("Content-Type", Some(UTF8)),
            ("Content-Transfer-Encoding", Some("8bit")),
        ] {
            header.0.extend(value.map(|value| format!("{name}: {value}")));
        }
        header.add_plural_forms(tag);
        header
    }

    pub fn get(&self, name: &str) -> Option<&str> {
        self.0.iter().find_map(|line| header::value_of(line, name))
    }

    fn set(&mut self, name: &str, value: &str) {
        let line = format!("{name}: {value}");
        match self.0.iter_mut().find(|own| header::value_of(own, name).is_some()) {
            Some(own) => *own = line,
            None => self.0.push(line),
        }
    }

    /// Gives it CLDR's rule, unless it has one.
    pub fn add_plural_forms(&mut self, tag: &Tag) {
        if self.get(PLURAL_FORMS).and_then(Rule::parse).is_none() {
            self.set(PLURAL_FORMS, &cldr::plural_forms(&Locale::new(tag)));
        }
    }

    /// Declares UTF-8, unless it names an encoding that has more than ASCII.
    pub fn allow_any_text(&mut self) {
        let charset = self.get("Content-Type").and_then(header::charset);
        if charset.is_none_or(|name| name == header::NO_CHARSET || name.to_ascii_lowercase().contains("ascii")) {
            self.set("Content-Type", UTF8);
        }
    }

    pub fn field(&self) -> String {
        field(Keyword::Translation, &self.0.iter().flat_map(|line| [line, "\n"]).collect::<String>())
    }
}

const UTF8: &str = "text/plain; charset=UTF-8";
