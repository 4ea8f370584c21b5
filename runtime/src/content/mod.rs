//! Content as an application holds it: messages, lists and groups, from an accessor or by a key known at run time.

mod constant;
mod dictionary;
mod error;
mod field;
mod filled;
mod input;
mod list;
mod lookup;
mod node;
mod template;

pub use dictionary::{Dictionary, Metadata};
pub use error::Error;
pub use field::Field;
pub use filled::Filled;
pub use input::{Input, IntoValue};
pub use list::{Item, Iter, List, first_items};
pub use lookup::Lookup;
pub use node::{Cursor, Node};
pub use template::Template;
