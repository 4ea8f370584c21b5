use i18n::Dictionary;

use crate::shows;

i18n::include_dictionaries!(
    "content/custom/*",
    formatters = { bytes = bytes, upper = str::to_uppercase, point = { function = self::point, parameter = Point } },
);

pub struct Point(i32, i32);

fn point(Point(x, y): &Point) -> String {
    format!("({x}, {y})")
}

fn bytes(size: u64, locale: Locale) -> String {
    format!("{} {}", size >> 10, if locale == Locale::Fr { "Kio" } else { "KiB" })
}

const FR: Dictionaries = dictionaries(Locale::Fr);

#[test]
fn the_parameter_fixes_the_type() {
    shows! {
        FR.icu().size(1 << 40) => "1073741824 Kio libres",
        FR.icu().shout("été") => "ÉTÉ !",
        FR.icu().place(Point(1, 2)) => "En (1, 2)",
        dictionaries(Locale::En).icu().files().n(2).size(2048) => "2 files, 2 KiB",
    }
}

#[test]
fn each_dialect_can_name_one() {
    shows!(FR.mf2().size(2048) => "2 Kio", FR.next().size(2048) => "2 Kio");
}

#[test]
fn lookup_converts_or_refuses() {
    let size = |size: i32| Dictionary::lookup(&FR, "icu.size").unwrap().arg("size", size).try_to_string();
    assert_eq!(size(4096).unwrap(), "4 Kio libres");
    assert!(size(-1).unwrap_err().to_string().contains("`size`"));
}
