//! gettext's entries as JSON, the way Intlayer's `format` field reads them: `%(name)s`, and `{msgid, msgstr}`.

mod printf;

use super::builder::{Selection, select};
use super::{Builder, Format, Scope, Setting};
use crate::base::{Problem, Value};
use crate::message::{Grammar, Key, Mode, ParseContext, Parts, Triggers, Unmatched};
use crate::model::{Dialect, Node};

pub struct Po;

impl Format for Po {
    fn name(&self) -> &'static str {
        "po"
    }

    fn dialect(&self, _: &Setting<'_>) -> Dialect {
        Dialect::of(Self)
    }

    fn table(&self, builder: &mut Builder<'_>, table: &Value, scope: &Scope, node: &mut Node) -> bool {
        if table.get("msgid").is_none() {
            return builder.select_table(table, Selection::BY_MODIFIERS, scope, node);
        }
        entry(builder, table, scope, node);
        true
    }
}

impl Grammar for Po {
    fn parse(&self, text: &str, context: &mut ParseContext<'_>) -> Result<Parts, Problem> {
        Ok(printf::parse(text, context))
    }

    fn is_plain(&self, text: &str) -> bool {
        static TRIGGERS: Triggers = Triggers::new(b"%");
        TRIGGERS.are_absent(text)
    }

    fn shows_tags(&self) -> bool {
        true
    }
}

/// `{msgid, msgstr: […]}`, where the number of strings tells their categories.
fn entry(builder: &mut Builder<'_>, value: &Value, scope: &Scope, node: &mut Node) {
    let Some(written) = value.get("msgstr").or(value.get("msgid")) else { return };
    let names: &[&str] = match written.items() {
        [] => return builder.value(written, scope, node),
        [only] => return builder.value(only, scope, node),
        [_, _] => &["one", "other"],
        [_, _, _] => &["one", "few", "other"],
        [_, _, _, _] => &["one", "few", "many", "other"],
        [_, _, _, _, _] => &["one", "two", "few", "many", "other"],
        _ => &["zero", "one", "two", "few", "many", "other"],
    };
    let cases = names
        .iter()
        .filter_map(|name| Key::category(name))
        .zip(written.items())
        .map(|(key, form)| (key, builder.detached(form, scope)))
        .collect();
    node.merge(select("count", Mode::Cardinal, Unmatched::Nothing, written.span, cases));
}
