//! Content as an application holds it: messages, lists and groups, from an accessor or by a key known at run time.

mod constant;
mod dictionary;
#[cfg(feature = "alloc")]
mod entries;
mod error;
mod field;
mod filled;
mod input;
mod key_path;
mod list;
mod localize;
mod lookup;
mod node;
mod template;
mod text_traits;
pub mod variant;

pub use constant::verbatim;
pub use dictionary::{Dictionary, Group, Metadata, debug_group};
#[cfg(feature = "alloc")]
pub use entries::Entries;
pub use error::Error;
pub use field::Field;
pub use filled::Filled;
pub use input::{Input, IntoValue};
pub use key_path::{KeyPath, Visitor};
pub use list::{Item, Iter, List, first_items};
pub use localize::{Localize, Localized};
pub use lookup::Lookup;
pub use node::{Cursor, Node, Texts};
pub use template::Template;
