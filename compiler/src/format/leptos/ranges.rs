//! Ranges: a list such as `["u32", ["none", 0], ["a few", "1..=4"], {"value": "many"}]`, which selects by `count`.

use std::ops::{Bound, RangeBounds};

use dictum_runtime::__private::code::{EQUAL, LESS};

use crate::base::{Code, Data, Diagnostic, Result, Value, choice, sort, unknown_key};
use crate::format::builder::Choice;
use crate::format::{Builder, Scope};
use crate::message::{Key, Mode};
use crate::model::{Rule, Selector};

/// The type of the count.
#[derive(Clone, Copy)]
enum Type {
    /// With its least and greatest value.
    Whole(f64, f64),
    Float,
}

const TYPES: [(&str, Type); 10] = [
    ("i32", Type::Whole(i32::MIN as f64, i32::MAX as f64)),
    ("i8", Type::Whole(-128.0, 127.0)),
    ("i16", Type::Whole(-32768.0, 32767.0)),
    ("i64", Type::Whole(i64::MIN as f64, i64::MAX as f64)),
    ("u8", Type::Whole(0.0, 255.0)),
    ("u16", Type::Whole(0.0, 65535.0)),
    ("u32", Type::Whole(0.0, u32::MAX as f64)),
    ("u64", Type::Whole(0.0, u64::MAX as f64)),
    ("f32", Type::Float),
    ("f64", Type::Float),
];

type Interval = (Bound<f64>, Bound<f64>);

/// One item of the list.
struct Branch<'v> {
    text: &'v Value,
    /// With none, it is for any count.
    counts: &'v [Value],
}

impl<'v> Branch<'v> {
    fn of(item: &'v Value) -> Result<Self> {
        if let Some(entry) = item.entries().iter().find(|entry| !matches!(entry.key.as_str(), "count" | "value")) {
            return unknown_key("field of a range", entry, &["count", "value"]);
        }
        let fields = || Some((item.get("value")?, item.get("count").map_or(&[][..], std::slice::from_ref)));
        match item.items().split_first().or_else(fields) {
            Some((text, counts)) if text.as_scalar().is_some() || text.is_null() => Ok(Self { text, counts }),
            Some((text, _)) => text.mismatch("value", "text in quotes"),
            None => item.mismatch("range", "`[\"text\", count]`, or a table with `count` and `value`"),
        }
    }
}

/// A list of strings is none, and stays a list.
pub fn are_ranges(list: &Value) -> bool {
    list.items().iter().take(2).any(|item| matches!(item.data, Data::List(_)) || item.get("value").is_some())
}

/// Whether a list can hardly be anything else: it has ranges, and they cover every count.
pub fn are_sound(list: &Value) -> bool {
    are_ranges(list) && choose(list).is_ok_and(|choice| choice.rules.len() > 1)
}

/// The items after the type, if it has one.
fn branches(list: &Value) -> &[Value] {
    &list.items()[usize::from(list.items().first().and_then(Value::as_str).is_some())..]
}

pub fn read<'v>(builder: &mut Builder<'_>, list: &'v Value, scope: &Scope) -> Result<Choice<'v>> {
    let choice = choose(list)?;
    for (index, item) in branches(list).iter().enumerate() {
        if !choice.rules.iter().any(|rule| rule.body == index) {
            let problem = "this range is unreachable, as earlier ones match first";
            let problem = Diagnostic::warning(Code::UnreachableBranch, problem);
            builder.fault(scope, problem.at(item.span).fix("put narrower ranges first"));
        }
    }
    Ok(choice)
}

fn choose(list: &Value) -> Result<Choice<'_>> {
    // Each bound is tried against every interval.
    const MOST: usize = 1000;

    let items = branches(list);
    let kind = if items.len() < list.items().len() { choice("type", &list.items()[0], &TYPES)? } else { TYPES[0].1 };
    let (mut strings, mut intervals) = (Vec::new(), Vec::new());
    for (index, item) in items.iter().enumerate() {
        let (Branch { text, counts }, mut own) = (Branch::of(item)?, Vec::new());
        add_intervals(counts, kind, &mut own)?;
        intervals.extend(own.into_iter().map(|interval| (interval, index)));
        strings.push(text);
    }
    if intervals.len() > MOST {
        let problem = Diagnostic::error(Code::Limit, "this has more than 1,000 ranges, which is the limit");
        return problem.at(list.span).fix("split it into several messages").into();
    }
    let rules = rules(&intervals, kind).map_err(|count| {
        let problem = Diagnostic::error(Code::MissingFallback, format!("none of these ranges covers {count}"));
        problem.at(list.span).fix("add a last one for any count, such as `[\"text\", \"_\"]`")
    })?;
    let count = Selector { argument: "count".to_owned(), mode: Mode::Enumeration, options: Vec::new() };
    Ok(Choice { selectors: vec![count], rules, strings })
}

fn add_intervals(counts: &[Value], kind: Type, intervals: &mut Vec<Interval>) -> Result<()> {
    if counts.is_empty() {
        intervals.push((Bound::Unbounded, Bound::Unbounded));
    }
    for count in counts {
        if let Data::List(inner) = &count.data {
            add_intervals(inner, kind, intervals)?;
            continue;
        }
        for written in count.as_scalar().unwrap_or_default().split('|').map(str::trim) {
            intervals.push(interval(written, kind).ok_or_else(|| {
                let fix = "write `1`, `\"2..5\"`, `\"2..=4\"`, `\"5..\"` or `\"_\"`; for fractions, start the list with `\"f64\"`";
                Diagnostic::error(Code::InvalidSelector, format!("`{written}` is no range of this type")).at(count.span).fix(fix)
            })?);
        }
    }
    Ok(())
}

/// As Rust writes a pattern.
fn interval(written: &str, kind: Type) -> Option<Interval> {
    let number = |text: &str| {
        let fits = |number: &f64| match kind {
            Type::Whole(least, most) => number.fract() == 0.0 && (least..=most).contains(number),
            Type::Float => number.is_finite(),
        };
        // Adding 0 makes -0 the same bound as 0.
        text.trim().parse::<f64>().ok().filter(fits).map(|number| number + 0.0)
    };
    let Some((start, end)) = (if written == "_" { ".." } else { written }).split_once("..") else {
        return number(written).map(|number| (Bound::Included(number), Bound::Included(number)));
    };
    let start = if start.trim().is_empty() { Bound::Unbounded } else { Bound::Included(number(start)?) };
    let end = match end.trim().strip_prefix('=') {
        Some(end) => Bound::Included(number(end)?),
        None if end.trim().is_empty() => Bound::Unbounded,
        None => Bound::Excluded(number(end)?),
    };
    Some((start, end))
}

/// Cuts the numbers at every bound, and gives each piece to the first branch that covers it. The error is a count that
/// none covers.
fn rules(intervals: &[(Interval, usize)], kind: Type) -> Result<Vec<Rule>, f64> {
    let ends = intervals.iter().flat_map(|((start, end), _)| [start, end]);
    let mut bounds: Vec<_> = ends
        .filter_map(|end| if let Bound::Included(at) | Bound::Excluded(at) = end { Some(*at) } else { None })
        .collect();
    sort::by(&mut bounds, f64::total_cmp);
    bounds.dedup();

    // Each piece by its upper end, with a count of the type that lies in it, if there is one.
    let step = |from: f64, by: f64| match kind {
        Type::Whole(least, most) => Some(from + by).filter(|count| (least..=most).contains(count)),
        Type::Float => Some(if by < 0.0 { from.next_down() } else { from.next_up() }),
    };
    let mut pieces = Vec::new();
    for (index, bound) in bounds.iter().enumerate() {
        let below = step(*bound, -1.0).filter(|count| index == 0 || *count > bounds[index - 1]);
        pieces.extend([(Some((LESS, *bound)), below), (Some((LESS | EQUAL, *bound)), Some(*bound))]);
    }
    pieces.push((None, bounds.last().map_or(Some(0.0), |last| step(*last, 1.0))));

    // A piece that no count of the type lies in goes with the one above it, and the topmost with the one below.
    let mut runs = Vec::<Run>::new();
    for (end, count) in pieces {
        let Some(count) = count else { continue };
        let (_, body) = *intervals.iter().find(|(interval, _)| interval.contains(&count)).ok_or(count)?;
        match runs.last_mut().filter(|run| run.body == body) {
            Some(run) => *run = Run { end, body, is_point: false },
            None => runs.push(Run { end, body, is_point: end == Some((LESS | EQUAL, count)) }),
        }
    }
    // What has the last branch needs no rule of its own, unless a later rule would catch it.
    let Some(last) = runs.pop() else { return Err(0.0) };
    let (mut rules, mut is_open) = (vec![Rule { keys: vec![Key::Any], body: last.body }], true);
    for Run { end, body, is_point } in runs.into_iter().rev() {
        if let Some((test, bound)) = end.filter(|_| !(is_open && body == last.body)) {
            rules.insert(
                0,
                Rule { keys: vec![Key::Compare(if is_point { EQUAL } else { test }, bound.to_string())], body },
            );
            is_open &= is_point;
        }
    }
    Ok(rules)
}

/// Neighbouring pieces that have one branch.
struct Run {
    /// The comparison that holds up to its end, unless it has none.
    end: Option<(u8, f64)>,
    body: usize,
    /// Whether it is one number.
    is_point: bool,
}

/// A translation keeps its own ranges, and a new one gets the source's.
#[cfg(feature = "write")]
pub fn rows<'a>(message: &crate::format::write::Rewrite<'a, '_>) -> Option<crate::format::write::Rows<'a>> {
    use crate::format::write::{Row, Rows};
    use crate::syntax::write::Step;

    let counts = |branch: &Branch<'_>| branch.counts.iter().map(Value::to_json).collect::<Vec<_>>();
    let models: Vec<_> = branches(message.source).iter().filter_map(|item| Branch::of(item).ok()).collect();
    let list = [message.own, Some(message.source)].into_iter().flatten().find(|list| are_ranges(list))?;
    let row = |(index, item): (usize, &Value)| {
        let own = Branch::of(item).ok()?;
        let model = models.iter().find(|model| counts(model) == counts(&own)).or(models.last());
        let inner =
            if item.is_map() { Step::key("value") } else { Step::Item { index: 0, length: item.items().len() } };
        let source = model.map_or(message.source, |model| model.text).as_str()?;
        Some(Row { path: vec![Step::Item { index, length: list.items().len() }, inner], source })
    };
    Some(Rows { rows: list.items().iter().enumerate().filter_map(row).collect(), frame: list.to_json() })
}
