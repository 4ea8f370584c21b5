mod script {
    dictum::include_dictionaries!("content/script/*");
}

mod money {
    dictum::include_dictionaries!("content/money/*");
}

mod reload {
    dictum::include_dictionaries!("content/good/*", reload = true);
}

fn main() {}
