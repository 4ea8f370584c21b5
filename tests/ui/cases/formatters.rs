mod unknown {
    dictum::include_dictionaries!("content/disk.toml", formatters = { byte = crate::bytes });
}

dictum::include_dictionaries!("content/disk.toml", formatters = { bytes = bytes });

fn bytes(size: u64) -> u64 {
    size
}

fn main() {
    let _ = dictionaries(Locale::En).disk().size("large");
}
