//! Date patterns, in the notation of UTS 35.

use crate::bake::{Bake, Reader};

/// What a symbol shows, in the order that skeletons are compared in.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Unit {
    Era,
    Year,
    Quarter,
    Month,
    Weekday,
    DayOfYear,
    WeekdayInMonth,
    Day,
    Period,
    Hour,
    Minute,
    Second,
    Fraction,
    Zone,
}

impl Unit {
    pub fn is_of_date(self) -> bool {
        self < Self::Period
    }
}

/// A run of one symbol, such as `MMM`.
#[derive(Clone, Copy, PartialEq)]
pub struct Field {
    pub unit: Unit,
    pub symbol: char,
    pub width: usize,
}

impl Field {
    pub fn new(symbol: char, width: usize) -> Option<Self> {
        let unit = match symbol {
            'G' => Unit::Era,
            'y' | 'Y' => Unit::Year,
            'Q' | 'q' => Unit::Quarter,
            'M' | 'L' => Unit::Month,
            'E' | 'e' | 'c' => Unit::Weekday,
            'D' => Unit::DayOfYear,
            'F' => Unit::WeekdayInMonth,
            'd' => Unit::Day,
            'a' | 'b' | 'B' => Unit::Period,
            'h' | 'H' | 'k' | 'K' | 'j' => Unit::Hour,
            'm' => Unit::Minute,
            's' => Unit::Second,
            'S' => Unit::Fraction,
            'z' | 'Z' | 'O' | 'v' | 'V' | 'X' | 'x' => Unit::Zone,
            _ => return None,
        };
        Some(Self { unit, symbol, width })
    }

    pub fn is_numeric(self) -> bool {
        match self.unit {
            Unit::Era | Unit::Weekday | Unit::Period | Unit::Zone => false,
            Unit::Quarter | Unit::Month => !(3..=5).contains(&self.width),
            _ => true,
        }
    }

    pub fn written(self) -> String {
        std::iter::repeat_n(self.symbol, self.width).collect()
    }
}

impl Bake<'_> for Field {
    fn bake(&self, out: &mut Vec<u8>) {
        (self.symbol, self.width).bake(out);
    }

    fn unbake(input: &mut Reader<'_>) -> Option<Self> {
        Self::new(input.read()?, input.read()?)
    }
}

#[derive(Clone)]
pub enum Item {
    Text(String),
    Field(Field),
    /// The fields of a date that ICU4X is to arrange and write, and their length.
    Date(Vec<Field>, &'static str),
}

#[derive(Clone, Default)]
pub struct Pattern(pub Vec<Item>);

impl Pattern {
    pub fn parse(written: &str) -> Self {
        let (mut pattern, mut is_quoted, mut rest) = (Self::default(), false, written.chars().peekable());
        while let Some(next) = rest.next() {
            match Field::new(next, 1).filter(|_| !is_quoted) {
                Some(mut field) => {
                    while rest.next_if_eq(&next).is_some() {
                        field.width += 1;
                    }
                    pattern.0.push(Item::Field(field));
                }
                None if next == '\'' && rest.next_if_eq(&'\'').is_none() => is_quoted = !is_quoted,
                None => pattern.push_text(next.encode_utf8(&mut [0; 4])),
            }
        }
        pattern
    }

    pub fn push_text(&mut self, text: &str) {
        match self.0.last_mut() {
            Some(Item::Text(last)) => last.push_str(text),
            _ => self.0.push(Item::Text(text.to_owned())),
        }
    }

    pub fn fields(&self) -> impl Iterator<Item = Field> {
        self.0.iter().filter_map(|item| if let Item::Field(field) = item { Some(*field) } else { None })
    }

    pub fn shows(&self, unit: Unit) -> bool {
        self.fields().any(|field| field.unit == unit)
    }

    pub fn fields_mut(&mut self) -> impl Iterator<Item = &mut Field> {
        self.0.iter_mut().filter_map(|item| if let Item::Field(field) = item { Some(field) } else { None })
    }

    /// `template` with `first` for `{0}` and `second` for `{1}`.
    pub fn join(template: &str, first: &Self, second: &Self) -> Self {
        let (mut joined, mut rest) = (Vec::new(), template);
        while let Some((text, after)) = rest.split_once('{') {
            joined.extend(Self::parse(text).0);
            joined.extend(if after.starts_with('0') { first } else { second }.0.iter().cloned());
            rest = after.get(2..).unwrap_or_default();
        }
        joined.extend(Self::parse(rest).0);
        Self(joined)
    }

    /// Without its zones, the brackets around each, and the space that sets it off.
    pub fn without_zones(mut self) -> Self {
        while let Some(at) = self.0.iter().position(|it| matches!(it, Item::Field(field) if field.unit == Unit::Zone)) {
            let mut tail = self.0.split_off(at).into_iter().skip(1).peekable();
            let text = |item| if let Some(Item::Text(text)) = item { text } else { String::new() };
            let before = text(self.0.pop_if(|item| matches!(item, Item::Text(_))));
            let after = text(tail.next_if(|item| matches!(item, Item::Text(_))));
            let (before, after) = [('(', ')'), ('[', ']')]
                .into_iter()
                .find_map(|(open, close)| before.strip_suffix(open).zip(after.strip_prefix(close)))
                .unwrap_or((&before, &after));
            let is_first = self.0.is_empty() && before.is_empty();
            self.push_text(before.trim_end());
            self.push_text(if is_first { after.trim_start() } else { after });
            self.0.extend(tail);
        }
        self
    }
}
