//! Facts from CLDR 48 (Unicode, Inc.) that ICU4X's compiled data leaves out, or keeps in a heavy crate.

/// Retired language codes, and their replacements.
pub const RETIRED: [(&str, &str); 6] =
    [("iw", "he"), ("in", "id"), ("ji", "yi"), ("tl", "fil"), ("mo", "ro"), ("sh", "sr")];

pub fn current_code(language: &str) -> &str {
    RETIRED.iter().find(|(old, _)| *old == language).map_or(language, |(_, new)| new)
}

/// Languages, then the conditions of `zero`, `one`, `two`, `few` and `many`. `|` is or, `&` is and, `!` is not in.
type Rules = (&'static str, [&'static str; 5]);

/// ICU4X compiles rules only for languages with basic coverage in CLDR. These have rules and lack that coverage.
pub const CARDINAL: [Rules; 12] = [
    (
        "an asa bal bem bez ce cgg dv fur gsw haw jgo jmc kaj kcg kkj kl ksb lg mas mgo nah nd nnh nr ny nyn os pap \
         rof rwk saq sdh seh sn ss ssy teo tig ts ve vo vun wae xog",
        ["", "n=1", "", "", ""],
    ),
    ("io yi", ["", "i=1&v=0", "", "", ""]),
    ("ff kab", ["", "i=0-1", "", "", ""]),
    ("guw ln mg wa", ["", "n=0-1", "", "", ""]),
    ("tzm", ["", "n=0-1,11-99", "", "", ""]),
    ("iu naq se sma smi smj smn sms", ["", "n=1", "n=2", "", ""]),
    ("lag", ["n=0", "i=0-1", "", "", ""]),
    ("shi", ["", "i=0|n=1", "", "n=2-10", ""]),
    ("ars", ["n=0", "n=1", "n=2", "n%100=3-10", "n%100=11-99"]),
    ("gv", ["", "v=0&i%10=1", "v=0&i%10=2", "v=0&i%20=0", "v!0"]),
    ("sgs", ["", "n%10=1&n%100!11", "n=2", "n%10=2-9&n%100!11-19", "f!0"]),
    (
        "kw",
        ["n=0", "n=1", "n%20=2|n%1000=0&n%100000=1000-20000,40000,60000,80000|n%1000000=100000", "n%20=3", "n%20=1"],
    ),
];

pub const ORDINAL: [Rules; 2] = [("bal", ["", "n=1", "", "", ""]), ("kw", ["", "n%20=1-4", "", "", "n%100=5"])];

/// Locales whose percent sign is not simply `%` after the number, with what stands before and after it. The nearest
/// locale in a chain decides.
pub const PERCENT: [(&str, &str, &str); 8] = [
    ("de-CH de-LI es-419 fr-CH", "", "%"),
    (
        "bas be br bua ca ce cs cv da de dsb dua dz en-AT en-DE en-DK en-FI en-SE es fi fo fr gl gsw hr hsb kl ksh lb \
         lt mk nb nds nn no qu rn ro ru se sk sl smn sv tk tt zgh",
        "",
        "\u{a0}%",
    ),
    ("oc", "", "\u{202f}%"),
    ("ku tr", "%", ""),
    ("blo eu", "%\u{a0}", ""),
    ("ar", "", "\u{200e}%\u{200e}"),
    ("ckb", "", "\u{a0}\u{66a}"),
    ("fa ks lrc mzn ps", "", "\u{66a}"),
];

/// The percent sign that goes with Arabic-Indic digits.
pub const ARABIC_PERCENT: &str = "\u{66a}\u{61c}";
