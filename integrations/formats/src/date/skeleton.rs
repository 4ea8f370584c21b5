//! The pattern that best shows a skeleton's fields, by the matching of UTS 35 as ICU does it.

use std::cmp::Reverse;

use super::pattern::{Field, Item, Pattern, Unit};
use super::table::Table;

/// One field for each unit, in the order of the units.
#[derive(Clone, PartialEq)]
pub struct Skeleton(Vec<Field>);

impl Skeleton {
    pub fn new(fields: impl IntoIterator<Item = Field>) -> Self {
        let mut skeleton = Self(fields.into_iter().collect());
        if skeleton.has(Unit::Minute) && skeleton.has(Unit::Fraction) {
            skeleton.0.extend(Field::new('s', 1));
        }
        // A clock of 12 hours needs a period, and one of 24 has none.
        match skeleton.get(Unit::Hour).map(|hour| hour.symbol) {
            Some('h' | 'K') => skeleton.0.extend(Field::new('a', 1)),
            Some(_) => skeleton.0.retain(|field| field.unit != Unit::Period),
            None => {}
        }
        skeleton.0.sort_by_key(|field| field.unit);
        skeleton.0.dedup_by_key(|field| field.unit);
        skeleton
    }

    fn get(&self, unit: Unit) -> Option<Field> {
        self.0.iter().copied().find(|field| field.unit == unit)
    }

    fn has(&self, unit: Unit) -> bool {
        self.get(unit).is_some()
    }

    fn only(&self, keep: impl Fn(Unit) -> bool) -> Self {
        Self(self.0.iter().copied().filter(|field| keep(field.unit)).collect())
    }

    /// Whether they differ in no more than the widths of numbers.
    fn is_like(&self, other: &Self) -> bool {
        let base = |field: &Field| (field.symbol, if field.is_numeric() { 0 } else { field.width.max(3) });
        self.0.iter().map(base).eq(other.0.iter().map(base))
    }
}

/// Where a field lies on a line: numbers far from names, then other symbols for the same unit, then other widths.
fn position(field: Field) -> i32 {
    let variant = match field.symbol {
        'L' | 'q' | 'e' | 'b' | 'K' | 'Z' | 'O' | 'V' | 'X' | 'x' => 1,
        'c' | 'v' => 2,
        'B' => 3,
        'H' => 10,
        'k' => 11,
        _ => 0,
    };
    let width = match field.width {
        width if field.is_numeric() => return 256 + 16 * variant + width.min(15) as i32,
        5 => 1,
        6 => 2,
        4 => 4,
        _ => 3,
    };
    -256 - 16 * variant - width
}

struct Candidate {
    skeleton: Skeleton,
    pattern: Pattern,
    /// Whether CLDR lists it under its skeleton. If so, a width that differs from the skeleton's is meant.
    is_listed: bool,
}

impl Candidate {
    /// A field too many is worse than any number too few, and one too few is worse than any other widths.
    fn distance(&self, wanted: &Skeleton) -> (usize, usize, i32, Reverse<u32>) {
        let extra = self.skeleton.0.iter().filter(|field| !wanted.has(field.unit)).count();
        let (mut missing, mut apart) = (0_u32, 0);
        for field in &wanted.0 {
            match self.skeleton.get(field.unit) {
                Some(own) => apart += (position(own) - position(*field)).abs(),
                None => missing |= 1 << field.unit as u32,
            }
        }
        (extra, missing.count_ones() as usize, apart, Reverse(missing))
    }

    /// Its pattern, with the symbols and widths that were asked for.
    fn adjusted(&self, wanted: &Skeleton) -> Pattern {
        let mut pattern = self.pattern.clone();
        for field in pattern.fields_mut() {
            let Some(asked) = wanted.get(field.unit) else { continue };
            let width = if asked.symbol == 'E' { asked.width.max(3) } else { asked.width };
            let is_meant = |listed: Field| listed.width == width || listed.is_numeric() != field.is_numeric();
            let is_kept = matches!(field.unit, Unit::Minute | Unit::Second)
                || self.is_listed && self.skeleton.get(field.unit).is_some_and(is_meant);
            if !is_kept {
                field.width = width;
            }
            // The locale knows whether a month or a weekday stands alone.
            if !matches!(field.unit, Unit::Month | Unit::Weekday) {
                field.symbol = asked.symbol;
            }
        }
        pattern
    }
}

pub struct Matcher<'a> {
    table: &'a Table,
    candidates: Vec<Candidate>,
}

impl<'a> Matcher<'a> {
    pub fn new(table: &'a Table) -> Self {
        let mut candidates = Vec::<Candidate>::new();
        let styles = ["time", "date"]
            .into_iter()
            .flat_map(|kind| ["full", "long", "medium", "short"].map(|length| table.get(kind, length)));
        let alone = "G y Q M E D F d a H m s S v".split(' ');
        for pattern in alone.chain(styles.flatten()).map(Pattern::parse) {
            let skeleton = Skeleton::new(pattern.fields());
            if !candidates.iter().any(|known| known.skeleton.is_like(&skeleton)) {
                candidates.push(Candidate { skeleton, pattern, is_listed: false });
            }
        }
        for (skeleton, pattern) in table.skeletons() {
            let skeleton = Skeleton::new(Pattern::parse(skeleton).fields());
            let candidate = Candidate { skeleton, pattern: Pattern::parse(pattern), is_listed: true };
            match candidates.iter_mut().find(|known| known.skeleton == candidate.skeleton) {
                Some(known) => *known = candidate,
                None => candidates.push(candidate),
            }
        }
        Self { table, candidates }
    }

    /// The nearest pattern for `part` of what is wanted, and the fields that it lacks.
    fn nearest(&self, wanted: &Skeleton, part: &Skeleton) -> Option<(Pattern, Skeleton)> {
        let first_symbol = |candidate: &Candidate| candidate.skeleton.0.first().map(|field| field.symbol);
        let best = self.candidates.iter().min_by_key(|it| (it.distance(part), first_symbol(it)))?;
        Some((best.adjusted(wanted), part.only(|unit| !best.skeleton.has(unit))))
    }

    /// A pattern for `part`: the nearest, and then the nearest to what that lacks. ICU adds no third.
    fn completed(&self, wanted: &Skeleton, part: &Skeleton, point: &str) -> Option<Pattern> {
        let (mut pattern, missing) = self.nearest(wanted, part)?;
        let is_fraction = |unit| unit == Unit::Fraction && part.has(Unit::Second);
        let next = missing.only(|unit| !is_fraction(unit));
        if !next.0.is_empty() {
            let (addition, rest) = self.nearest(wanted, &next)?;
            let last = next.0.iter().rfind(|field| !rest.has(field.unit))?;
            let symbol = "GyQMEDFdaHmsSv".chars().nth(last.unit as usize)?;
            pattern = Pattern::join(self.table.get("add", symbol).unwrap_or("{0} {1}"), &pattern, &addition);
        }
        let seconds = pattern.0.iter().position(|it| matches!(it, Item::Field(it) if it.unit == Unit::Second));
        if let Some((fraction, at)) = missing.get(Unit::Fraction).zip(seconds) {
            pattern.0.splice(at + 1..at + 1, [Item::Text(point.to_owned()), Item::Field(fraction)]);
        }
        Some(pattern)
    }

    /// `point` is what comes before a fraction of a second.
    pub fn pattern(&self, wanted: &Skeleton, point: &str) -> Option<Pattern> {
        let (date, time) = (wanted.only(Unit::is_of_date), wanted.only(|unit| !unit.is_of_date()));
        if wanted.0.is_empty() {
            return Some(Pattern::default());
        }
        if date.0.is_empty() || time.0.is_empty() || self.nearest(wanted, wanted)?.1.0.is_empty() {
            return self.completed(wanted, wanted, point);
        }
        let length = match wanted.get(Unit::Month).map(|month| month.width) {
            Some(4) if wanted.has(Unit::Weekday) => "full",
            Some(4) => "long",
            Some(3) => "medium",
            _ => "short",
        };
        let (date, time) = (self.completed(wanted, &date, point)?, self.completed(wanted, &time, point)?);
        Some(Pattern::join(self.table.get("join", length)?, &time, &date))
    }
}
