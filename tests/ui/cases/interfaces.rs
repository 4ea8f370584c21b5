dictum::include_dictionaries!(
    "content/interfaces/*",
    interfaces = { Person = { paths = ["app.team.*"], attributes = ["name", "photo?"] }, Lost = ["app.teem.*"] },
);

fn main() {}
