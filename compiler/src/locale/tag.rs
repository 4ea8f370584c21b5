//! Locale tags, as people write them in file names and keys.

use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};

use crate::base::{Code, Diagnostic, Result, Span, Value};

/// A tag in its canonical spelling. Odd ones such as `kab-KAB` are kept.
#[derive(Clone, Debug)]
pub struct Tag {
    text: String,
    /// Whether its region was written as Android does, as in `pt-rBR`. This is no part of its identity.
    has_android_region: bool,
}

impl Tag {
    pub fn parse(text: &str) -> Option<Self> {
        let (name, modifier) = text.split_once('@').map_or((text, None), |(name, modifier)| (name, Some(modifier)));
        let mut subtags: Vec<_> = match name.strip_prefix("b+") {
            Some(android) => android.split('+').collect(),
            None => name.split(['-', '_']).collect(),
        };
        let has_android_region =
            matches!(subtags.get(1).map(|subtag| subtag.as_bytes()), Some([b'r', b'A'..=b'Z', b'A'..=b'Z']));
        if has_android_region {
            subtags[1] = &subtags[1][1..];
        }
        match modifier {
            Some("latin") => subtags.insert(1, "Latn"),
            Some("cyrillic") => subtags.insert(1, "Cyrl"),
            Some(variant) => subtags.push(variant),
            None => {}
        }
        let (language, rest) = subtags.split_first()?;
        if !(2..=3).contains(&language.len()) || !is_letters(language) {
            return None;
        }
        let (mut tag, mut private) = (language.to_ascii_lowercase(), false);
        for (index, subtag) in rest.iter().enumerate() {
            if !(1..=8).contains(&subtag.len()) || !subtag.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
                return None;
            }
            private |= subtag.len() == 1;
            tag.push('-');
            tag += &match subtag.len() {
                4 if index == 0 && is_letters(subtag) => capitalise(subtag),
                2 | 3 if !private => subtag.to_ascii_uppercase(),
                _ => subtag.to_ascii_lowercase(),
            };
        }
        Some(Self { text: tag, has_android_region })
    }

    /// A tag that an option or a field gives.
    pub fn read(text: &str, span: Span) -> Result<Self> {
        Self::parse(text).ok_or_else(|| {
            Box::new(
                Diagnostic::error(Code::InvalidLocale, format!("`{text}` is not a locale"))
                    .at(span)
                    .fix("write a tag such as `fr`, `pt-BR` or `zh-Hant`"),
            )
        })
    }

    /// A list of tags, each given once.
    pub fn read_list(value: &Value) -> Result<Vec<Self>> {
        let mut tags = Vec::new();
        for (text, span) in value.texts("locales")? {
            let tag = Self::read(&text, span)?;
            if tags.contains(&tag) {
                return Diagnostic::error(Code::DuplicateLocale, format!("the locale `{tag}` is listed twice"))
                    .at(span)
                    .fix("remove one")
                    .into();
            }
            tags.push(tag);
        }
        if tags.is_empty() { value.mismatch("locales", "a list of at least one locale") } else { Ok(tags) }
    }

    pub fn english() -> Self {
        Self { text: "en".to_owned(), has_android_region: false }
    }

    pub fn as_str(&self) -> &str {
        &self.text
    }

    pub fn language(&self) -> &str {
        self.text.split('-').next().unwrap_or_default()
    }

    /// Whether it names a calendar, as `ja-u-ca-japanese` does.
    pub fn has_calendar(&self) -> bool {
        self.as_str().contains("-ca-")
    }

    pub fn script(&self) -> Option<&str> {
        self.text.split('-').nth(1).filter(|subtag| subtag.len() == 4 && is_letters(subtag))
    }

    pub fn region(&self) -> Option<&str> {
        let subtag = self.text.split('-').nth(1 + usize::from(self.script().is_some()))?;
        let is_number = subtag.len() == 3 && subtag.bytes().all(|byte| byte.is_ascii_digit());
        (is_number || (subtag.len() == 2 && is_letters(subtag))).then_some(subtag)
    }

    /// What follows the language, script and region.
    pub fn variants(&self) -> impl Iterator<Item = &str> {
        self.text.split('-').skip(1 + usize::from(self.script().is_some()) + usize::from(self.region().is_some()))
    }

    /// The name of its variant in the `Locale` enum.
    pub fn variant_name(&self) -> String {
        self.text.split('-').map(capitalise).collect()
    }

    /// For a tag that was written as `pt-rBR`, the name `PtRbr`, which programs may use for its variant too.
    pub fn variant_alias(&self) -> Option<String> {
        let (language, rest) = self.text.split_once('-').filter(|_| self.has_android_region)?;
        Some(format!("{language}-r{rest}").split('-').map(capitalise).collect())
    }
}

fn is_letters(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_alphabetic())
}

fn capitalise(subtag: &str) -> String {
    subtag[..1].to_ascii_uppercase() + &subtag[1..].to_ascii_lowercase()
}

impl PartialEq for Tag {
    fn eq(&self, other: &Self) -> bool {
        self.text == other.text
    }
}

impl Eq for Tag {}

impl PartialOrd for Tag {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Ord for Tag {
    fn cmp(&self, other: &Self) -> Ordering {
        self.text.cmp(&other.text)
    }
}

impl Hash for Tag {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.text.hash(state);
    }
}

impl fmt::Display for Tag {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.text)
    }
}
