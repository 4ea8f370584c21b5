//! What `msgfmt --check` asks of a translation. Reading asks less, as programs run well on many that it refuses.

use std::collections::{BTreeMap, BTreeSet};

use dictum_runtime::__private::{Conversion, evaluate_formula};

use crate::format::gettext::notation::unread_flag;
use crate::format::gettext::placeholders::{Notation, Piece};
use crate::format::gettext::plural::{Rule, SAMPLES};
use crate::format::shared::Specifier;
use crate::message::Operand;

/// A form that serves no more counts than this may leave the number out.
const FEW_COUNTS: usize = 5;

/// `ids` are the msgid and any msgid_plural. The error says why the translations cannot be written.
pub fn entry(flags: &[&str], ids: &[&str], translations: &[&str], rule: Option<&Rule>) -> Result<(), String> {
    let (Some(id), Some(model)) = (ids.first(), ids.last()) else { return Ok(()) };
    if translations.iter().all(|text| text.is_empty()) {
        return Ok(());
    } else if translations.contains(&"") {
        return Err(format!("the plural {id:?} needs all its {} forms at once", translations.len()));
    }
    let notation = Notation::flagged(flags);
    let wanted = arguments(&notation, model);
    for (form, text) in translations.iter().enumerate() {
        if text.starts_with('\n') != id.starts_with('\n') || text.ends_with('\n') != id.ends_with('\n') {
            return Err(format!("the translation of {id:?} must start and end with a line break just where that does"));
        }
        if unread_flag(flags).is_some() && directives(text) != directives(model) {
            return Err(format!("the translation of {id:?} must have just the placeholders of {model:?}"));
        }
        let Some(wanted) = &wanted else { continue };
        let counts =
            |postfix| (0..=SAMPLES).filter(|count| evaluate_formula(postfix, *count) == Some(form as u64)).count();
        let is_rare = ids.len() > 1
            && matches!(rule, Some(Rule::Formula { postfix, .. }) if counts(postfix) <= FEW_COUNTS && !recurs(postfix, form));
        let fits = arguments(&notation, text).is_some_and(|given| {
            let is_kept = |name: &String| given.contains_key(name);
            // C finds an argument by the types of those before it.
            let has_gap = given
                .keys()
                .filter_map(|name| name.parse::<usize>().ok())
                .any(|it| it > 0 && !is_kept(&(it - 1).to_string()));
            // A tuple of Python's must be used up.
            let is_tuple = flags.contains(&"python-format") && wanted.contains_key("0");
            given.iter().all(|(name, kind)| wanted.get(name) == Some(kind))
                && (wanted.keys().all(is_kept) || (is_rare && !has_gap && !is_tuple))
                && !(is_tuple && notation.placeholders(text).iter().any(|it| !it.is_counted))
        });
        if !fits {
            return Err(format!(
                "the translation of {id:?} must have the placeholders of {model:?}, and no other `%` or brace"
            ));
        }
    }
    Ok(())
}

/// Whatever looks like a placeholder in a notation that is not read: `%1`, `$name`, `{0}` and the like.
fn directives(text: &str) -> BTreeSet<&str> {
    let directive = |(at, _)| {
        let rest: &str = &text[at + 1..];
        &text[at..=at + rest.find(|c: char| !c.is_ascii_alphanumeric() && c != '_').unwrap_or(rest.len())]
    };
    text.match_indices(['%', '$', '{', '}', '~']).map(directive).collect()
}

/// Whether a form comes again among large counts.
fn recurs(postfix: &str, form: usize) -> bool {
    (1000..=1100).any(|count| evaluate_formula(postfix, count) == Some(form as u64))
}

/// The type of each argument. `None` if the text is no valid format string.
fn arguments(notation: &Notation, text: &str) -> Option<BTreeMap<String, String>> {
    let (mut types, mut is_counted) = (BTreeMap::new(), None);
    for piece in notation.scan(text) {
        let found = match piece {
            Piece::Text(_) => continue,
            Piece::SystemError(_) => {
                types.insert("%m".to_owned(), String::new());
                continue;
            }
            Piece::Stray(_) => return None,
            Piece::Placeholder(found) => found,
        };
        let is_printf = text[found.at.clone()].starts_with('%');
        if is_printf && *is_counted.get_or_insert(found.is_counted) != found.is_counted {
            return None;
        }
        // Only Python has names, and it has neither spaces around them nor the flags of GNU C.
        let is_gnu = found.layout.group.is_some() || text[found.argument.at.end..found.at.end].contains('I');
        if is_printf && found.is_named() && (is_gnu || found.argument.at.len() != found.argument.text.len()) {
            return None;
        }
        let stars = [&found.width, &found.precision].into_iter().flatten();
        let stars = stars
            .filter_map(|size| if let Operand::Argument(name) = size { Some((name, "d".to_owned())) } else { None });
        let after_name =
            || text[found.at.clone()].trim_start_matches('{').trim_start_matches(&found.argument.text).to_owned();
        for (name, kind) in stars.chain([(&found.argument, if is_printf { c_type(&found) } else { after_name() })]) {
            if *types.entry(name.text.clone()).or_insert_with(|| kind.clone()) != kind {
                return None;
            }
        }
    }
    Some(types)
}

/// Its letters, with one for all that take the same type.
fn c_type(found: &Specifier<'_>) -> String {
    match found.layout.conversion {
        Conversion::Fixed | Conversion::Exponent | Conversion::General => {
            found.letters.replace(['F', 'e', 'E', 'g', 'G'], "f")
        }
        _ => found.letters.replace('i', "d").replace(['o', 'x', 'X'], "u"),
    }
}
