use i18n::Localize;

use crate::shows;

i18n::locales!("en");

pub struct Point(i32, i32);

fn point(Point(x, y): &Point) -> String {
    format!("({x}, {y})")
}

fn kibibytes(size: u64) -> String {
    format!("{} KiB", size >> 10)
}

#[derive(Localize)]
#[dictionary(warnings = false)]
#[dictionary(formatters = { size = kibibytes, upper = str::to_uppercase, point = { function = point, parameter = Point } })]
enum Fault<'a, D, I> {
    #[t(en = "Expired on {0, date, long}")]
    Expired(D),
    #[t(en = "{given, list} but not {wanted, list}")]
    Lacking { given: &'a [&'a str], wanted: Vec<I> },
    #[t(en = "{name, upper} needs {bytes, size} at {at, point}")]
    Full { name: String, bytes: u64, at: Point },
}

type Own = Fault<'static, jiff::civil::Date, u8>;

#[test]
fn fields_can_be_dates_lists_and_the_values_of_custom_formatters() {
    shows! {
        Own::Expired(jiff::civil::date(2026, 7, 7)).localize(Locale::En) => "Expired on July 7, 2026",
        Own::Lacking { given: &["a", "b"], wanted: vec![1, 2] }.localize(Locale::En) => "a and b but not 1 and 2",
        Own::Full { name: "db".into(), bytes: 2048, at: Point(1, 2) }.localize(Locale::En) => "DB needs 2 KiB at (1, 2)",
    }
}

#[test]
fn a_message_serialises_as_its_text() {
    let fault = Own::Lacking { given: &["\"a\""], wanted: vec![1] };
    assert_eq!(serde_json::to_string(&fault.localize(Locale::En)).unwrap(), r#""\"a\" but not 1""#);
}

#[test]
fn a_date_keeps_its_zone() {
    #[derive(Localize)]
    #[dictionary(warnings = false)]
    enum Event {
        #[t(en = "At {0, time, long}")]
        Began(jiff::Timestamp),
    }

    shows!(Event::Began(jiff::Timestamp::UNIX_EPOCH).localize(Locale::En) => "At 12:00:00 AM UTC");
}
