//! A pattern with the names and digits of its locale, which is all that writing a date needs.

use fixed_decimal::Decimal;
use icu_datetime::DateTimeFormatterPreferences;
use icu_decimal::DecimalFormatter;
use icu_decimal::options::GroupingStrategy;

use super::calendar::{Builder, Dates};
use super::names::names;
use super::pattern::{Field, Item, Pattern, Unit};
use super::style::Style;
use super::table::Calendar;
use crate::bake::bake;

pub enum Piece {
    Text(String),
    Number(Field),
    Name(Field, Vec<String>),
    /// An index into [`Plan::zones`].
    Zone(usize),
    /// An index into the [`Dates`] that were built with the plan.
    Date(usize),
}

pub struct Plan {
    pub pieces: Vec<Piece>,
    /// If it shows a zone: what a value without one shows.
    pub zoneless: Option<Vec<Piece>>,
    /// The fields that show a zone.
    pub zones: Vec<Field>,
    pub calendar: Calendar,
    /// `None` for those of ASCII.
    pub digits: Option<[char; 10]>,
    /// What stands before a year below zero.
    pub minus: String,
    pub needs_date: bool,
    /// Whether it shows the minute, and the second. A time is noon if it reads as noon.
    pub precision: [bool; 2],
}

bake!(enum Piece { 0 Text(text), 1 Number(field), 2 Name(field, names), 3 Zone(index), 4 Date(index) });
bake!(struct Plan { pieces, zoneless, zones, calendar, digits, minus, needs_date, precision });

/// How a locale writes the numbers of a date.
pub struct Numbers {
    digits: [char; 10],
    point: String,
    pub minus: String,
}

impl Numbers {
    pub fn new(preferences: DateTimeFormatterPreferences) -> Option<Self> {
        let numbers = DecimalFormatter::try_new((&preferences).into(), GroupingStrategy::Never.into()).ok()?;
        let write = |number: &str| Some(numbers.format(&number.parse::<Decimal>().ok()?).to_string());
        let (mut digits, mut minus) = (write("0.123456789")?.chars().collect::<Vec<_>>(), write("-1")?);
        let point = (digits.len() > 1).then(|| digits.remove(1))?.into();
        minus.pop();
        Some(Self { digits: *digits.first_chunk()?, point, minus })
    }
}

/// Whether a formatter shows the zones in its patterns. Dart's patterns keep a place for one, and leave it empty.
#[derive(Clone, Copy, PartialEq)]
pub enum Zones {
    Shown,
    Hidden,
}

/// Finds the names that a field can show.
pub type Names<'a> = &'a dyn Fn(Field) -> Option<Vec<String>>;

impl Plan {
    /// One for a pattern, whose pieces are yet to be made.
    pub fn empty(pattern: &Pattern, calendar: Calendar, numbers: &Numbers) -> Self {
        Self {
            pieces: Vec::new(),
            zoneless: None,
            zones: Vec::new(),
            calendar,
            digits: Some(numbers.digits).filter(|[zero, ..]| *zero != '0'),
            minus: "-".to_owned(),
            needs_date: pattern.fields().any(|field| field.unit.is_of_date()),
            precision: [Unit::Minute, Unit::Second].map(|unit| pattern.shows(unit)),
        }
    }

    /// Without `builder`, a calendar that the locale's tag names has no effect.
    pub fn new(style: &Style<'_>, zones: Zones, builder: Option<Builder>) -> Option<(Self, Vec<Box<dyn Dates>>)> {
        let numbers = Numbers::new(style.preferences)?;
        let point = match style.setting("digits") {
            // These have a point of their own, which ICU4X knows only in the locales that use them.
            Some("arab" | "arabext") => "\u{66b}",
            _ => &numbers.point,
        };
        let names = |field: Field| match field.symbol {
            'Q' | 'q' | 'B' => style.table.names(field.symbol, field.width),
            _ => names(field, style.table.calendar, style.preferences),
        };
        let pattern = style.pattern(true, point)?;
        let has_zone = zones == Zones::Shown && pattern.shows(Unit::Zone);
        let mut plan = Self::empty(&pattern, style.table.calendar, &numbers);
        let (mut dates, builder) = (Vec::new(), builder.filter(|_| style.needs_calendar));
        let mut piece = |item| match item {
            Item::Date(fields, length) => {
                dates.push(builder?(&fields, length, style.preferences)?);
                Some(Piece::Date(dates.len() - 1))
            }
            Item::Field(Field { unit: Unit::Zone, .. }) if zones == Zones::Hidden => Some(Piece::Text(String::new())),
            Item::Field(field @ Field { unit: Unit::Zone, .. }) => {
                plan.zones.push(field);
                Some(Piece::Zone(plan.zones.len() - 1))
            }
            _ => Piece::new(item, &names),
        };
        let mut pieces = |usual| {
            let pattern = if builder.is_some() { style.in_tagged_calendar(usual, point)? } else { usual };
            pattern.0.into_iter().map(&mut piece).collect::<Option<Vec<_>>>()
        };
        let zoneless = if has_zone { Some(pieces(style.pattern(false, point)?)?) } else { None };
        (plan.pieces, plan.zoneless) = (pieces(pattern)?, zoneless);
        Some((plan, dates))
    }
}

impl Piece {
    /// The piece for text, a number or a name. It has plain spaces, as [`super::PlainSpaces`] writes them.
    pub fn new(item: Item, names: Names<'_>) -> Option<Self> {
        let plain = |text: &String| text.replace('\u{202f}', " ");
        match item {
            Item::Text(text) => Some(Self::Text(plain(&text))),
            Item::Field(Field { unit: Unit::Zone, .. }) | Item::Date(..) => None,
            Item::Field(field) if field.is_numeric() => Some(Self::Number(field)),
            Item::Field(field) => Some(Self::Name(field, names(field)?.iter().map(plain).collect())),
        }
    }
}
