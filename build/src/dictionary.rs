//! Content that a build script supplies.

use dictum_compiler::base::{Code, Data, Diagnostic, Entry, Result, Value};
use dictum_compiler::format::{File, FileKind, SoleKey};
use dictum_compiler::locale::Tag;
use dictum_compiler::model::Session;
use dictum_compiler::syntax::{JSON, typed_node};

/// Content under one key, for [`Hooks::dictionary`](crate::Hooks::dictionary).
///
/// Its strings are in the call's `format`, or else in the one that they look like. It may add keys and locales to what
/// files have under its key.
///
/// ```
/// let about = dictum_build::Dictionary::new("about")
///     .shared("version", "1.2")
///     .message("en", "credits.title", "Thanks, {name}!")
///     .json("fr", r#"{"credits": {"title": "Merci, {name} !"}}"#);
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Dictionary {
    key: String,
    pieces: Vec<Piece>,
}

/// What one call has added.
#[derive(Clone, Debug)]
struct Piece {
    /// `None` for every locale.
    locale: Option<String>,
    content: Content,
}

#[derive(Clone, Debug)]
enum Content {
    Message { key: String, text: String },
    Json(String),
}

impl Dictionary {
    /// An empty dictionary. Dots in its key nest it.
    pub fn new(key: impl Into<String>) -> Self {
        Self { key: key.into(), pieces: Vec::new() }
    }

    /// Adds one locale's text for a key. Dots in the key nest it.
    pub fn message(self, locale: impl Into<String>, key: impl Into<String>, text: impl Into<String>) -> Self {
        self.add(Some(locale.into()), Content::Message { key: key.into(), text: text.into() })
    }

    /// Adds text that is the same in every locale.
    pub fn shared(self, key: impl Into<String>, text: impl Into<String>) -> Self {
        self.add(None, Content::Message { key: key.into(), text: text.into() })
    }

    /// Adds one locale's catalogue, which may hold all that a JSON file can: groups, lists, numbers and typed nodes.
    pub fn json(self, locale: impl Into<String>, json: impl Into<String>) -> Self {
        self.add(Some(locale.into()), Content::Json(json.into()))
    }

    fn add(mut self, locale: Option<String>, content: Content) -> Self {
        self.pieces.push(Piece { locale, content });
        self
    }

    pub(crate) fn locales(&self) -> impl Iterator<Item = Tag> {
        self.pieces.iter().filter_map(|piece| Tag::parse(piece.locale.as_deref()?))
    }

    /// What stands for a file's name in diagnostics.
    fn source_name(&self, locale: Option<&str>) -> String {
        format!("<dictionary {}{}>", self.key, locale.map(|locale| format!(", {locale}")).unwrap_or_default())
    }

    /// A plain dictionary with a table of its translations, and another with what they share.
    pub(crate) fn files(&self, session: &mut Session) -> Vec<File> {
        let span = session.sources.add_supplied(&self.source_name(None), "").span(0..0);
        if self.key.is_empty() {
            let problem = Diagnostic::error(Code::InvalidDictionary, "a supplied dictionary has an empty key");
            session.report(problem.fix("give `Dictionary::new` the key that its content lies under"));
        }
        let table = |entries| Value { data: Data::Map(entries), span };
        let (mut sides, mut shared) = (Vec::<(Tag, Vec<Entry>)>::new(), Vec::new());
        for piece in &self.pieces {
            let read = self.read(session, piece);
            match session.accept(read) {
                Some((None, entries)) => shared.extend(entries),
                Some((Some(tag), entries)) => match sides.iter_mut().find(|(known, _)| *known == tag) {
                    Some((_, known)) => known.extend(entries),
                    None => sides.push((tag, entries)),
                },
                None => {}
            }
        }
        let side = |(tag, entries): (Tag, _)| Entry { key: tag.to_string(), span, value: table(entries) };
        let sides: Vec<_> = sides.into_iter().map(side).collect();
        let translated = (!sides.is_empty()).then(|| typed_node("translation", table(sides), span));
        let file = |value| File {
            path: self.source_name(None),
            file_type: &JSON,
            kind: FileKind::Plain,
            mount: vec![self.key.clone()],
            namespace: None,
            value,
            naming: None,
            sole_key: SoleKey::Content,
            reading: None,
        };
        translated.into_iter().chain([table(shared)]).map(file).collect()
    }

    fn read(&self, session: &mut Session, Piece { locale, content }: &Piece) -> Result<(Option<Tag>, Vec<Entry>)> {
        let (Content::Message { text, .. } | Content::Json(text)) = content;
        let source = session.sources.add_supplied(&self.source_name(locale.as_deref()), text);
        let span = source.span(0..text.len());
        let tag = locale.as_ref().map(|locale| Tag::read(locale, span)).transpose()?;
        let entries = match content {
            Content::Message { key, .. } => {
                vec![Entry { key: key.clone(), span, value: Value { data: Data::Text(text.clone()), span } }]
            }
            Content::Json(_) => JSON.parse(text, source)?.table(&self.key)?.to_vec(),
        };
        Ok((tag, entries))
    }
}
