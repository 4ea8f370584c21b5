//! Locale tags, as people write them in file names and keys.

use std::fmt;

use crate::base::{Code, Diagnostic, Result, Span, Value};

/// A tag in its canonical spelling. Odd ones such as `kab-KAB` are kept.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Tag(String);

impl Tag {
    pub fn parse(text: &str) -> Option<Self> {
        let (name, modifier) = text.split_once('@').map_or((text, None), |(name, modifier)| (name, Some(modifier)));
        let mut subtags: Vec<_> = name.split(['-', '_']).collect();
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
        Some(Self(tag))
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
        Self("en".to_owned())
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }

    pub fn language(&self) -> &str {
        self.0.split('-').next().unwrap_or_default()
    }

    pub fn script(&self) -> Option<&str> {
        self.0.split('-').nth(1).filter(|subtag| subtag.len() == 4 && is_letters(subtag))
    }

    pub fn region(&self) -> Option<&str> {
        let subtag = self.0.split('-').nth(1 + usize::from(self.script().is_some()))?;
        let is_number = subtag.len() == 3 && subtag.bytes().all(|byte| byte.is_ascii_digit());
        (is_number || (subtag.len() == 2 && is_letters(subtag))).then_some(subtag)
    }

    /// What follows the language, script and region.
    pub fn variants(&self) -> impl Iterator<Item = &str> {
        self.0.split('-').skip(1 + usize::from(self.script().is_some()) + usize::from(self.region().is_some()))
    }

    /// The name of its variant in the `Locale` enum.
    pub fn variant_name(&self) -> String {
        self.0.split('-').map(capitalise).collect()
    }
}

fn is_letters(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_alphabetic())
}

fn capitalise(subtag: &str) -> String {
    subtag[..1].to_ascii_uppercase() + &subtag[1..].to_ascii_lowercase()
}

impl fmt::Display for Tag {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.0)
    }
}
