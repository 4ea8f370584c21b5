dictum::include_dictionaries!("content/disk.toml", formatters = { bytes = { function = bytes, styles = ["binary"] } });

fn bytes(size: u64) -> u64 {
    size
}

fn main() {}
