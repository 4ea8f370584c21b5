//! Right values that no reference on Node gives: it throws on them, is out of date, or is for another language.

use dictum_compiler::base::Code;
use serde_json::{Map, Value as Json, json};

use crate::case::{Answer, Catalogue, Query};
use crate::ours::Compiled;

const WALL: &str = "2026-03-07T15:04:05.678";
const PARIS: &str = "2026-07-07T00:04:05+02:00[Europe/Paris]";

fn render(format: &str, locale: &str, file: &Json, value: &str) -> (Answer, Vec<Code>) {
    let compiled = Compiled::new(&Catalogue {
        files: [(format!("{locale}.json"), file.to_string())].into(),
        options: format!("format = {format:?}, default_locale = {locale:?}"),
        ..Catalogue::default()
    });
    let arguments = Map::from_iter([("d".to_owned(), value.into())]);
    let answer = compiled.answer(&Query { key: "it".to_owned(), locale: locale.to_owned(), arguments });
    // Many of these values are known to differ from a library, which is what a topic is advice on.
    (answer, compiled.found.iter().filter(|it| it.topic.is_none()).map(|it| it.code).collect())
}

/// Each row is a locale, a message, a value and the text. None may be remarked on.
#[track_caller]
fn check(format: &str, rows: &[(&str, &str, &str, &str)]) {
    for (locale, message, value, expected) in rows {
        let found = render(format, locale, &json!({ "it": message }), value);
        assert_eq!(found, (Ok((*expected).to_owned()), Vec::new()), "{message} in {locale} with {value}");
    }
}

fn arb(locale: &str, placeholder: &Json) -> (Answer, Vec<Code>) {
    render("arb", locale, &json!({ "it": "{d}", "@it": { "placeholders": { "d": placeholder } } }), WALL)
}

#[test]
fn each_field_has_its_own_width() {
    check(
        "icu",
        &[
            ("en", "{d, date, ::yyyyMMdd}; {d, date, ::EEEEMMMd}", WALL, "03/07/2026; Saturday, Mar 7"),
            ("de", "{d, date, ::yyyyMMdd}; {d, date, ::EEEEMMMd}", WALL, "07.03.2026; Samstag, 7. März"),
            ("en", "{d, date, ::GGGGyMMMMM}", WALL, "M 2026 Anno Domini"),
            ("en", "{d, date, ::Gy}", "-0043-03-15", "44 BC"),
            ("de", "{d, time, ::HmsSS}", WALL, "15:04:05,67"),
            ("en", "{d, time, ::ms}", WALL, "04:05"),
            ("th", "{d, date, long}", WALL, "7 มีนาคม 2569"),
        ],
    );
    check("i18next", &[("en", "{{d, datetime(day: 2-digit; month: 2-digit; year: numeric)}}", WALL, "03/07/2026")]);
}

#[test]
fn a_tag_can_name_the_calendar() {
    check(
        "icu",
        &[
            ("ja-u-ca-japanese", "{d, date, long}", WALL, "令和8年3月7日"),
            ("ja-u-ca-japanese", "{d, date, y-MM-dd}", WALL, "2026-03-07"),
            ("en-u-ca-hebrew", "{d, date, ::yMMMMdjmz}", PARIS, "22 Tamuz 5786 at 12:04 AM GMT+2"),
            ("en-u-ca-hebrew", "{d, date, ::MMMM} {d, time, short}", WALL, "Adar 3:04 PM"),
            ("th-u-ca-gregory", "{d, date, long}", WALL, "7 มีนาคม 2026"),
        ],
    );
    check(
        "i18next",
        &[
            ("en-u-ca-buddhist", "{{d, datetime(dateStyle: medium)}}", WALL, "Mar 7, 2569 BE"),
            ("en-u-ca-buddhist", "{{d, datetime(dateStyle: medium; calendar: gregory)}}", WALL, "Mar 7, 2026"),
            ("ja-u-ca-japanese", "{{d, datetime(dateStyle: long; timeZone: UTC)}}", PARIS, "令和8年7月6日"),
        ],
    );
    check("slang", &[("ja-u-ca-japanese", "${d: yMMMd}", WALL, "令和8年3月7日")]);
}

#[test]
fn quarters_have_names() {
    check(
        "icu",
        &[
            ("en", "{d, date, ::yQQQ}", WALL, "Q1 2026"),
            ("de", "{d, date, ::QQQQ}", "2026-12-31", "4. Quartal"),
            ("en", "{d, date, QQ/yy}", "2026-04-01", "02/26"),
        ],
    );
}

#[test]
fn each_clock_has_its_own_noon_and_midnight() {
    let (midnight, noon) = ("2026-03-07T00:05", "2026-03-07T12:00");
    check(
        "icu",
        &[
            ("en", "{d, time, k:mm K:mm h:mm H:mm}", midnight, "24:05 0:05 12:05 0:05"),
            ("de", "{d, time, ::hma}", midnight, "12:05 AM"),
            ("en", "{d, time, ::Bh}", noon, "12 noon"),
            ("en-u-hc-h23", "{d, time, short}", WALL, "15:04"),
        ],
    );
    check(
        "i18next",
        &[
            ("en", "{{d, datetime(timeStyle: short; hour12: false)}}", midnight, "00:05"),
            ("de", "{{d, datetime(timeStyle: short; hour12: true; hourCycle: h23)}}", noon, "12:00 PM"),
            ("ja", "{{d, datetime(hour: numeric; minute: numeric; hour12: true)}}", noon, "午後0:00"),
        ],
    );
}

#[test]
fn a_value_shows_in_its_own_zone() {
    check(
        "icu",
        &[
            ("en", "{d, time, short}", PARIS, "12:04 AM"),
            ("en", "{d, time, long}", PARIS, "12:04:05 AM GMT+2"),
            ("de", "{d, time, long}", PARIS, "0:04:05 MESZ"),
            ("en", "{d, time, long}", "2026-03-07T15:04:05Z", "3:04:05 PM UTC"),
            ("en", "{d, time, long}", "15:04-0330", "3:04:00 PM GMT-3:30"),
            ("en", "{d, time, ::jmvvvv}", PARIS, "12:04 AM Central European Time"),
            ("en", "{d, time, Z ZZZZ ZZZZZ X xxx VVV}", PARIS, "+0200 GMT+02:00 +02:00 +02 +02:00 Paris"),
        ],
    );
}

#[test]
fn a_wall_clock_shows_no_zone() {
    check(
        "icu",
        &[
            ("en", "{d, time, full}", WALL, "3:04:05 PM"),
            ("en", "{d, time, HH:mm (z)}|{d, time, z HH:mm}|{d, time, HH:mm zzzz, d}", WALL, "15:04|15:04|15:04, 7"),
        ],
    );
    check("i18next", &[("ja", "{{d, datetime(timeStyle: full)}}", WALL, "15:04:05")]);
}

#[test]
fn a_message_can_name_the_zone() {
    let york = "{{d, datetime(dateStyle: short; timeStyle: long; timeZone: America/New_York)}}";
    check(
        "i18next",
        &[
            ("en", york, PARIS, "7/6/26, 6:04:05 PM EDT"),
            ("en", york, "2026-03-08T06:59:59Z", "3/8/26, 1:59:59 AM EST"),
            ("en", york, "2026-03-08T07:00:00Z", "3/8/26, 3:00:00 AM EDT"),
            ("en", york, "2090-07-01T12:00:00Z", "7/1/90, 8:00:00 AM EDT"),
            ("en", york, WALL, "3/7/26, 3:04:05 PM EST"),
            ("en", york, "2026-11-01T01:30", "11/1/26, 1:30:00 AM EDT"),
        ],
    );
    check(
        "mf2",
        &[
            ("en", "{$d :datetime timeZone=UTC timeZoneStyle=short}", PARIS, "Jul 6, 2026, 10:04 PM UTC"),
            ("de", "{$d :date timeZone=|-05:00|}", PARIS, "06.07.2026"),
            ("en", "{$d :time timeZone=input timeZoneStyle=long}", PARIS, "12:04 AM Central European Summer Time"),
            ("en", ".input {$d :datetime timeZone=|Asia/Tokyo| hour12=false} {{{$d :time}}}", PARIS, "07:04"),
            ("en", "{$d :date calendar=japanese length=long}", WALL, "March 7, 8 Reiwa"),
        ],
    );
}

#[test]
fn a_malformed_offset_matters_only_where_a_zone_does() {
    for value in ["2026-03-07T15:04+", "2026-03-07T15:04+25:00", "2026-03-07T15:04+1é", "2026-03-07T15:04Zulu"] {
        assert!(render("icu", "en", &json!({ "it": "{d, time, long}" }), value).0.is_err(), "{value}");
        check("icu", &[("en", "{d, time, short}", value, "3:04 PM")]);
    }
}

#[test]
fn dart_joins_its_constructors_with_spaces() {
    for (locale, format, expected) in [
        ("en", "yQQQ", "Q1 2026"),
        ("en", "QQQQ", "1st quarter"),
        ("en", "yMd+jms", "3/7/2026 3:04:05 PM"),
        ("en", "jm+yMMMMEEEEd", "3:04 PM Saturday, March 7, 2026"),
        ("en", "yMd().add_Hm()", "3/7/2026 15:04"),
        ("en", "EEEEE", "S"),
        ("de", "yMd", "7.3.2026"),
        ("th", "yMMMd", "7 มี.ค. 2026"),
    ] {
        let found = arb(locale, &json!({ "type": "DateTime", "format": format }));
        assert_eq!(found, (Ok(expected.to_owned()), Vec::new()), "{format}");
    }
    let zoned = arb("en", &json!({ "type": "DateTime", "format": "jmz" }));
    assert_eq!(zoned, (Ok("3:04 PM ".to_owned()), vec![Code::IgnoredOption]));
}

#[test]
fn dart_has_its_own_pattern_letters() {
    for (pattern, expected) in [
        ("yMMMd", "Mar 7, 2026"),
        ("yyyyMMdd", "20260307"),
        ("yyyy-MM-ddTHH:mm", "2026-03-07T15:04"),
        ("h 'o''clock' aaaaa, ''yy", "3 o'clock PM, '26"),
        ("s.S s.SSSSS", "5.678 5.67800"),
        ("c ccc D GGGGG QQ", "7 Sat 66 Anno Domini 01"),
        ("d'日'''", "7日'"),
    ] {
        let found = arb("en", &json!({ "type": "DateTime", "format": pattern, "isCustomDateFormat": "true" }));
        assert_eq!(found, (Ok(expected.to_owned()), Vec::new()), "{pattern}");
    }
    check(
        "slang",
        &[
            ("en", "${d: DateFormat.yMd().add_jm()}", WALL, "3/7/2026 3:04 PM"),
            ("en", "${d: DateFormat.yMMMd('de').add_E().add_Hm()}", WALL, "7. März 2026 Sa 15:04"),
            ("en", "${d: DateFormat('dd/MM').add_Hm()} ${d: DateFormat().add_y()}", WALL, "07/03 15:04 2026"),
            ("en", "On ${d: DateFormat('yMMMd')}", WALL, "On Mar 7, 2026"),
            ("en", "${d: DateFormat('HH:mm')} ${d: yQQQ}", WALL, "15:04 Q1 2026"),
            ("en", "${d: DateFormat.yMMMMd(locale: 'de_DE')}", WALL, "7. März 2026"),
        ],
    );
}

#[test]
fn whatever_compiles_shows() {
    let runs =
        ('A'..='z').filter(char::is_ascii_alphabetic).flat_map(|it| (1..=7).map(move |n| it.to_string().repeat(n)));
    for message in runs.flat_map(|run| [format!("{{d, date, {run} -}}"), format!("{{d, date, ::{run}}}")]) {
        let (answer, codes) = render("icu", "en", &json!({ "it": message }), PARIS);
        let shows = answer.as_ref().is_ok_and(|text| !text.contains('{') && text.contains(char::is_alphanumeric));
        assert!(shows != codes.contains(&Code::InvalidStyle), "{message}: {answer:?}");
    }
}
