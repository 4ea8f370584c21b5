dictum::locales!("en");

#[derive(Clone)]
struct Secret;

#[derive(dictum::Localize)]
enum Fault {
    #[t(en = "{lines, plural, one {# line} other {# lines}}")]
    Count { lines: String },
    #[t(en = "Because of {0}")]
    Text(Secret),
    #[t(en = "{kind, select, file {File} other {Other}}")]
    Select { kind: Secret },
    #[t(en = "{done, select, true {Done} other {Open}}")]
    Condition { done: u8 },
    #[t(en = "{0}")]
    Nested(#[dictionary(localize)] String),
}

fn main() {}
