//! What a value inherits while it is read.

use crate::base::{Result, Value};
use crate::format::Format;
use crate::locale::LocaleId;
use crate::message::Markup;
use crate::model::{Dialect, Standing};

/// What `contentAutoTransformation` looks for in plain strings.
#[derive(Clone, Copy, Default)]
pub struct Auto {
    pub markdown: bool,
    pub html: bool,
    pub insertion: bool,
}

/// Gives the typed node that a table stands for, if it is one in another notation.
pub type AsNode = fn(&Value) -> Option<Result<Value>>;

/// What a value inherits from its file and from the nodes around it.
#[derive(Clone)]
pub struct Scope {
    /// `None` for content that is written for every locale.
    pub locale: Option<LocaleId>,
    pub is_source: bool,
    /// Decides how keys are read.
    pub format: &'static dyn Format,
    /// Decides how strings are read.
    pub dialect: Dialect,
    pub markup: Option<Markup>,
    pub auto: Auto,
    pub as_node: Option<AsNode>,
    /// Whether a table keyed by locales is a translation.
    pub tables: bool,
    /// Whether `""` is a translation, and not the lack of one.
    pub keep_empty: bool,
}

impl Scope {
    pub fn standing(&self) -> Standing {
        if self.is_source { Standing::Source } else { Standing::Translation }
    }
}
