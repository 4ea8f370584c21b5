//! The data that the stages hand on: a call's options, the tree of keys, and the catalog.

mod about;
mod address;
mod catalog;
mod dialect;
mod expr;
mod kin;
mod matching;
mod memo;
mod modifiers;
mod node;
mod options;
mod segments;
mod session;

pub use about::{About, Extends};
pub use address::{Address, Addresses, Hop, Waypoint};
pub use catalog::{
    Arenas, Catalog, Class, ClassId, Column, Dictionary, Excerpt, Field, Group, Interface, InterfaceId, Member,
    Message, MessageId, Origin, Record, RecordId, Rendition, Role, Shape, Table, TableId,
};
pub use dialect::Dialect;
pub use expr::{Branches, Expr, Target, Text, UNTRANSLATED, is_untranslated, mark_position};
pub use kin::Kin;
pub use matching::{Match, Rule, Selector};
pub use memo::Memo;
pub use modifiers::Modifiers;
pub use node::{DeclaredArgument, Length, ListMerge, Node, Standing, Variant};
pub use options::{ExtraArguments, ImportMode, InterfaceOption, Options};
pub use segments::segments;
pub use session::{Baker, Session};
