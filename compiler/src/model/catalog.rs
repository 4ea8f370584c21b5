//! The checked result of compiling: the API, and each message in each locale with its fallbacks resolved.

use std::sync::Arc;

use dictum_runtime::__private::{Kind as ValueKind, PackKey};

use super::About;
use crate::base::Span;
use crate::locale::{LocaleId, Locales};
use crate::message::{self, Part, Parts, Signature, braced};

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

/// What a message shows in one locale.
#[derive(Clone, Debug)]
pub enum Rendition {
    Text(Arc<str>),
    /// Text with `{name}` for each insertion, and no other syntax.
    Braced(Arc<str>),
    Parts(Arc<Parts>),
}

impl Rendition {
    pub fn to_parts(&self) -> Parts {
        match self {
            Self::Text(text) => vec![Part::Text(text.to_string())],
            Self::Braced(text) => braced::parts(text),
            Self::Parts(parts) => parts.to_vec(),
        }
    }

    pub fn text(&self) -> Option<&str> {
        match self {
            Self::Text(text) => Some(text),
            Self::Braced(_) => None,
            Self::Parts(parts) => message::plain_text(parts),
        }
    }
}

/// What a message holds. The runtime reads lengths as it reads text, so that they too can differ by locale.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// What the content has at its key.
    Value,
    /// One form of another message, whose class it has. Only `lookup` reaches it.
    Form,
    /// Text that other messages copy in. It is translated, but no program has it.
    Private,
    /// The length of the list at its key.
    Length,
    /// How many members of an interface the group at its key has.
    MemberCount,
}

impl Role {
    /// Whether it is what people write and translate under its key.
    pub fn is_written(self) -> bool {
        matches!(self, Self::Value | Self::Private)
    }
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
    /// Its default text as it was written, for documentation.
    pub source: String,
    /// Its first few translations, for documentation.
    pub excerpts: Vec<Excerpt>,
    pub class: ClassId,
    pub dictionary: usize,
    pub role: Role,
    /// Set for a second copy of a message, which has the signature that this interface gives it.
    pub view: Option<InterfaceId>,
    /// Whether it only gives another way to reach strings that other messages have.
    pub is_added: bool,
    pub ignore_missing: bool,
    /// Whether `check --unused` passes over it: its key has `(ignoreUnused)`, or another message refers to it.
    pub ignore_unused: bool,
    /// By slot. `None` where an item of a list lacks an optional field.
    pub renditions: Vec<Option<Rendition>>,
    pub origins: Vec<Origin>,
}

/// A translation as it was written.
pub struct Excerpt {
    pub locale: LocaleId,
    pub span: Span,
    pub text: String,
}

/// The type of one accessor. The items of a list share one, so it may have several messages.
pub struct Class {
    pub kind: ValueKind,
    pub signature: Signature,
    /// Whether a default text has an error, which leaves the signature unknown.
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

/// One field of a [`Record`], and where each table keeps it.
pub struct Column {
    pub shape: Shape,
    pub optional: bool,
    /// Into the table's `messages` if the shape is a message, and otherwise into its `children`.
    pub index: usize,
}

/// The data of a group, a record or a list. Those of a group or record are sorted by key.
#[derive(Default)]
pub struct Table {
    /// The keys of the messages, then those of the children. A list has none.
    pub keys: Vec<String>,
    /// Indices into `keys` in written order, without those that only `lookup` reaches.
    pub order: Vec<usize>,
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
    /// Whether it is something that a person wrote, and neither a length nor a copy for an interface.
    pub fn is_content(&self) -> bool {
        self.role == Role::Value && self.view.is_none()
    }
}

impl Arenas {
    /// The messages that a program can have.
    pub fn shipped(&self) -> impl Iterator<Item = (MessageId, &Message)> {
        self.messages.iter().enumerate().filter(|(_, message)| message.role != Role::Private)
    }

    /// The messages of each dictionary, in the order that numbers them.
    pub fn by_dictionary(&self) -> Vec<Vec<MessageId>> {
        let mut members = vec![Vec::new(); self.dictionaries.len()];
        self.shipped().for_each(|(id, message)| members[message.dictionary].push(id));
        members
    }

    /// What tells a message from all others in a pack, where several can have one content key.
    pub fn pack_key(&self, message: &Message) -> String {
        let role = match message.role {
            Role::Value | Role::Form | Role::Private => None,
            Role::Length => Some("length"),
            Role::MemberCount => Some("members"),
        };
        let qualifiers = role.into_iter().chain(message.view.map(|interface| self.interfaces[interface].name.as_str()));
        qualifiers.fold(message.key.clone(), |key, qualifier| {
            PackKey { content: &key, qualifier: Some(qualifier) }.to_string()
        })
    }

    pub fn class_of(&self, message: MessageId) -> &Class {
        &self.classes[self.messages[message].class]
    }
}
