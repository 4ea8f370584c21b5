mod unsatisfied {
    dictum::include_dictionaries!("content/schema/*", schemas = { seo = { properties = { title = { minLength = 50 } } } });
}

mod unknown {
    dictum::include_dictionaries!("content/schema/*", schemas = { ceo = { required = ["title"] } });
}

fn main() {}
