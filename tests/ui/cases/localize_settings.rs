dictum::locales!("en");

#[derive(dictum::Localize)]
struct Whole;

#[derive(dictum::Localize)]
#[dictionary(reload)]
#[t(en = "Everything")]
enum Fault {
    #[dictionary(transparent)]
    Two(u8, u8),
    #[dictionary(rename = "both")]
    #[t(en = "Both")]
    Both,
    #[dictionary(renam = "typo")]
    Typo,
    #[t(en = "{a}")]
    Twice {
        a: u8,
        #[dictionary(rename = "a")]
        b: u8,
    },
    #[t()]
    Empty,
}

#[derive(dictum::Localize)]
enum Foreign {
    #[t(en = "Yes", de = "Ja")]
    Yes,
}

fn main() {}
