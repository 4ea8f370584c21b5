dictum::locales!("en");

#[derive(dictum::Localize)]
#[dictionary(path = "content/enums/shop.toml", key = "errors")]
enum Fault {
    NotFuond,
    Declined,
    SoldOut(String),
    Limit,
    TooLate,
}

#[derive(dictum::Localize)]
#[dictionary(path = "content/enums/shop.toml")]
enum Shallow {
    NotFound,
}

fn main() {}
