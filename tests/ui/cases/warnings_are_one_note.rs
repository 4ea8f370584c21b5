#![deny(deprecated)]

dictum::include_dictionaries!("content/dirty/*");

fn main() {}
