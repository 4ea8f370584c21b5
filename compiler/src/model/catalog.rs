//! The checked result of compiling: the API, and each message in each locale with its fallbacks resolved.

use std::rc::Rc;

use dictum_runtime::__private::Kind as ValueKind;

use super::About;
use crate::base::Span;
use crate::locale::Locales;
use crate::message::{self, Part, Parts, Signature};

pub type MessageId = usize;
pub type ClassId = usize;
pub type RecordId = usize;
pub type TableId = usize;
pub type InterfaceId = usize;

pub struct Catalog {
    pub locales: Locales,
    pub root: Group,
    pub parts: Arenas,
}

/// Everything that is referred to by index.
#[derive(Default)]
pub struct Arenas {
    pub messages: Vec<Message>,
    pub classes: Vec<Class>,
    pub records: Vec<Record>,
    pub tables: Vec<Table>,
    pub interfaces: Vec<Interface>,
    pub dictionaries: Vec<Dictionary>,
}

impl std::ops::Deref for Catalog {
    type Target = Arenas;

    fn deref(&self) -> &Arenas {
        &self.parts
    }
}

#[derive(Clone, Debug)]
pub enum Rendition {
    Text(Rc<str>),
    Parts(Rc<Parts>),
}

impl Rendition {
    pub fn to_parts(&self) -> Parts {
        match self {
            Self::Text(text) => vec![Part::Text(text.to_string())],
            Self::Parts(parts) => parts.to_vec(),
        }
    }

    pub fn text(&self) -> Option<&str> {
        match self {
            Self::Text(text) => Some(text),
            Self::Parts(parts) => message::plain_text(parts),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Content,
    /// The same content again, with the signature of an interface.
    View,
    /// The length of a list.
    Length,
}

/// Where a locale's text for a message comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    /// The locale, one of its parents, or content for every locale.
    Translated,
    Missing,
    Broken,
}

pub struct Message {
    pub key: String,
    /// Where its default text is.
    pub span: Span,
    /// That text, as it was written.
    pub source: String,
    pub class: ClassId,
    pub dictionary: usize,
    pub role: Role,
    pub ignore_missing: bool,
    /// It says so, or another message refers to it.
    pub ignore_unused: bool,
    /// By slot. `None` where an item of a list lacks an optional field.
    pub renditions: Vec<Option<Rendition>>,
    pub origins: Vec<Origin>,
}

/// The type of one accessor. The items of a list share one, so it may have several messages.
pub struct Class {
    pub kind: ValueKind,
    pub signature: Signature,
    /// Its default text has an error, so its signature is unknown.
    pub broken: bool,
}

/// A dictionary or a namespace, which is what a pack holds.
pub struct Dictionary {
    pub key: String,
    pub about: About,
}

/// A struct that holds only the locale.
pub struct Group {
    pub key: String,
    pub span: Span,
    pub about: Option<About>,
    pub fields: Vec<Field<Member>>,
    pub table: TableId,
    /// The interface that it implements, and its content as that interface sees it.
    pub view: Option<(InterfaceId, TableId)>,
    /// For a container of an interface, the list of its members.
    pub members: Option<(InterfaceId, TableId)>,
}

/// One accessor.
pub struct Field<T> {
    pub key: String,
    pub name: String,
    pub span: Span,
    pub doc: Option<String>,
    pub value: T,
}

pub enum Member {
    Message(MessageId),
    Group(Box<Group>),
    /// With the shape of its items.
    List(Shape, TableId),
}

/// The type of something in a list.
#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    Message(ClassId),
    Record(RecordId),
    List(Box<Shape>),
}

/// A struct that points at a [`Table`], so that one type serves all the objects of a list or an interface.
#[derive(Default)]
pub struct Record {
    pub fields: Vec<Field<Column>>,
    pub interface: Option<InterfaceId>,
}

pub struct Column {
    pub shape: Shape,
    pub optional: bool,
    /// Among the table's messages, or among its children.
    pub index: usize,
}

/// The data of a group, a record or a list. Those of a group or record are sorted by key.
#[derive(Default)]
pub struct Table {
    /// Those of the messages, then those of the children. A list has none.
    pub keys: Vec<String>,
    pub length: Option<MessageId>,
    pub messages: Vec<Option<MessageId>>,
    pub children: Vec<Option<TableId>>,
}

pub struct Interface {
    pub name: String,
    pub record: RecordId,
    /// The keys of the record's fields that the trait has, if not all.
    pub attributes: Option<Vec<String>>,
}

impl Message {
    /// Its key in the content, without the suffix that marks a length or an interface's view.
    pub fn content_key(&self) -> &str {
        self.key.split('\0').next().unwrap_or_default()
    }
}

impl Arenas {
    /// The messages of each dictionary, in the order that numbers them.
    pub fn by_dictionary(&self) -> Vec<Vec<MessageId>> {
        let mut members = vec![Vec::new(); self.dictionaries.len()];
        self.messages.iter().enumerate().for_each(|(id, message)| members[message.dictionary].push(id));
        members
    }

    pub fn class_of(&self, message: MessageId) -> &Class {
        &self.classes[self.messages[message].class]
    }
}
