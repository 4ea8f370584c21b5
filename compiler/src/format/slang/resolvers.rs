//! slang's built-in plural resolvers, as far as they depart from CLDR.

use dictum_runtime::__private::{Category, Operands};

use crate::base::Diagnostic;
use crate::format::{Builder, Scope};
use crate::locale::PluralKind;
use crate::message::{Key, category_name};
use crate::model::{Expr, Node};

/// What slang makes of a count that is `cldr` by CLDR. A `zero` form, where it has one, has been tried before.
fn category(language: &str, kind: PluralKind, count: f64, cldr: Category) -> Category {
    match (kind, language) {
        (PluralKind::Ordinal, "en" | "it" | "sv" | "vi") => cldr,
        (PluralKind::Ordinal, "fr") if count == 1.0 => Category::Many,
        (PluralKind::Ordinal, _) | (_, "ja" | "vi") => Category::Other,
        (_, "fr") if count == 0.0 || count >= 1.0 => cldr,
        _ if count < 1.0 => Category::Other,
        (_, "cs" | "ru" | "uk") if (2.0..=4.0).contains(&count) => Category::Few,
        (_, "pl" | "ru" | "uk") => cldr,
        _ if count == 1.0 => Category::One,
        _ => Category::Other,
    }
}

/// Advises on the plural that `node` has just been given, if some count shows another of its strings in slang.
pub fn check(builder: &mut Builder<'_>, scope: &Scope, node: &Node) {
    let Some(id) = scope.locale else { return };
    let own = node.variants.iter().rfind(|variant| variant.locale == scope.locale);
    let Some(Expr::Select(plural)) = own.map(|variant| &variant.expr) else { return };
    let (Some(kind), locale) = (plural.mode.plural_kind(), &builder.locales[id]) else { return };
    let shown = |category| match plural.case(&Key::of(category)).or(plural.case(&Key::Any)) {
        Some(Expr::Text(text)) => Some(&text.text),
        _ => None,
    };
    let wholes = locale.everyday_counts(kind).iter().map(|(count, category)| (*count as f64, *category));
    let half = |i| (i as f64 + 0.5, locale.rules().set(kind).category(&Operands { i, v: 1, w: 1, f: 5, t: 5 }));
    let halves = (0..3).filter(|_| kind == PluralKind::Cardinal).map(half);
    let (language, has_zero) = (locale.tag.language(), plural.case(&Key::exact(0)).is_some());
    let difference = wholes.chain(halves).find_map(|(count, cldr)| {
        let (ours, theirs) = match count == 0.0 && has_zero {
            true => (Category::Zero, if language == "ja" { Category::Other } else { Category::Zero }),
            false => (cldr, category(language, kind, count, cldr)),
        };
        (shown(ours) != shown(theirs)).then_some((count, category_name(ours), category_name(theirs)))
    });
    if let Some((count, ours, theirs)) = difference {
        let problem = format!("{count} takes `{ours}` in {}, and `{theirs}` by slang's own resolver", locale.tag);
        let fix = "give slang CLDR's rule with `setPluralResolver`, if the two must show the same text";
        builder.fault(scope, Diagnostic::difference("slang's resolvers", problem).at(plural.span).fix(fix));
    }
}
