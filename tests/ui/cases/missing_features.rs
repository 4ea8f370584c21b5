mod script {
    dictum::include_dictionaries!("content/script/*");
}

mod money {
    dictum::include_dictionaries!("content/money/*");
}

mod schema {
    dictum::include_dictionaries!("content/good/*", schemas = { seo = "seo.json" });
}

mod reload {
    dictum::include_dictionaries!("content/good/*", reload = true);
}

fn main() {}
