//! Rust names for keys. These rules are public API: changing one renames users' accessors.

use std::collections::HashMap;

use unicode_normalization::UnicodeNormalization;

/// A longer name is cut, and gets a hash.
const LONGEST: usize = 64;

/// FNV-1a, which is the same on every machine and in every release.
pub fn hash(text: &str) -> u64 {
    let (mut hash, mut rest) = (0xcbf2_9ce4_8422_2325_u64, text.as_bytes());
    while let [byte, after @ ..] = rest {
        (hash, rest) = ((hash ^ *byte as u64).wrapping_mul(0x100_0000_01b3), after);
    }
    hash
}

/// Words in lower case, joined by `_`. A capital starts a word, unless it continues a run of capitals.
fn words(key: &str) -> String {
    let mut name = String::with_capacity(key.len() + 4);
    let (mut characters, mut previous, mut parted) = (key.chars().peekable(), ' ', false);
    while let Some(c) = characters.next() {
        if c.is_ascii_lowercase() || c.is_ascii_digit() || (c != '_' && unicode_ident::is_xid_continue(c)) {
            if c.is_uppercase() {
                parted |= !previous.is_uppercase() || characters.peek().is_some_and(|next| next.is_lowercase());
            }
            if parted && !name.is_empty() {
                name.push('_');
            }
            if c.is_ascii() {
                name.push(c.to_ascii_lowercase())
            } else {
                name.extend(c.to_lowercase())
            }
            parted = false;
        } else {
            parted = true;
        }
        previous = c;
    }
    // The compiler normalises identifiers, and would find a collision that was missed here.
    if name.is_ascii() { name } else { name.nfc().collect() }
}

pub fn is_keyword(name: &str) -> bool {
    matches!(
        name,
        "abstract"
            | "as"
            | "async"
            | "await"
            | "become"
            | "box"
            | "break"
            | "const"
            | "continue"
            | "crate"
            | "do"
            | "dyn"
            | "else"
            | "enum"
            | "extern"
            | "false"
            | "final"
            | "fn"
            | "for"
            | "gen"
            | "if"
            | "impl"
            | "in"
            | "let"
            | "loop"
            | "macro"
            | "match"
            | "mod"
            | "move"
            | "mut"
            | "override"
            | "priv"
            | "pub"
            | "ref"
            | "return"
            | "self"
            | "Self"
            | "static"
            | "struct"
            | "super"
            | "trait"
            | "true"
            | "try"
            | "type"
            | "typeof"
            | "unsafe"
            | "unsized"
            | "use"
            | "virtual"
            | "where"
            | "while"
            | "yield"
    )
}

fn legal(mut name: String) -> String {
    if name.starts_with(|first| !unicode_ident::is_xid_start(first)) {
        name.insert(0, '_');
    } else if is_keyword(&name) {
        name.push('_');
    }
    name
}

/// `snake_case`, or empty if the key has no letters or digits.
pub fn snake(key: &str) -> String {
    legal(words(key))
}

/// `UpperCamelCase`, or empty if the key has no letters or digits.
pub fn camel(key: &str) -> String {
    let mut name = String::new();
    for word in words(key).split('_') {
        let mut characters = word.chars();
        name.extend(characters.next().into_iter().flat_map(char::to_uppercase).chain(characters));
    }
    legal(if name.is_ascii() { name } else { name.nfc().collect() })
}

/// A name that something would have if nothing else wanted it.
pub struct Wanted {
    name: String,
    /// What tells it from the others. Its hash ends up in generated names, so how it is spelled is frozen.
    identity: String,
}

impl Wanted {
    pub fn new(name: String, key: &str) -> Self {
        Self { name, identity: key.to_owned() }
    }

    /// For one of several things that are named after the same key.
    pub fn qualified(name: String, key: &str, qualifier: &str) -> Self {
        Self { name, identity: format!("{key}\0{qualifier}") }
    }
}

/// Makes names distinct. All that collide get a hash of their identity, and so does one that is empty or very long, so
/// that a name never passes from one key to another.
pub fn distinct(wanted: Vec<Wanted>) -> Vec<String> {
    let mut uses = HashMap::<&str, usize>::with_capacity(wanted.len());
    for Wanted { name, .. } in &wanted {
        *uses.entry(name).or_default() += 1;
    }
    let hashed = |name: &str, key: &str, digits: usize| {
        let stem: String = name.chars().take(LONGEST - 8).collect();
        let stem = if stem.is_empty() { "key" } else { stem.trim_end_matches('_') };
        format!("{stem}_{:0digits$x}", hash(key) >> (64 - 4 * digits))
    };
    let is_long = |name: &str| name.len() > LONGEST && name.chars().count() > LONGEST;
    let needs_hash = |name: &str| name.is_empty() || is_long(name) || (uses.len() < wanted.len() && uses[name] > 1);
    let mut short = HashMap::<String, usize>::new();
    for Wanted { name, identity: key } in wanted.iter().filter(|wanted| needs_hash(&wanted.name)) {
        *short.entry(hashed(name, key, 6)).or_default() += 1;
    }
    let settle = |Wanted { name, identity: key }: &Wanted| match needs_hash(name).then(|| hashed(name, key, 6)) {
        Some(candidate) if short[&candidate] > 1 || uses.contains_key(candidate.as_str()) => hashed(name, key, 16),
        Some(candidate) => candidate,
        None => name.clone(),
    };
    wanted.iter().map(settle).collect()
}

/// Distinct names for keys, in the style that `style` gives.
pub fn distinct_as<'a>(style: impl Fn(&str) -> String, keys: impl IntoIterator<Item = &'a str>) -> Vec<String> {
    distinct(keys.into_iter().map(|key| Wanted::new(style(key), key)).collect())
}

/// The setter of an argument. One that is named like a method of every message gets a trailing `_`.
pub fn setter(argument: &str) -> String {
    let name = snake(argument);
    if matches!(name.as_str(), "fold" | "html" | "html_with" | "to_string" | "write_to") { name + "_" } else { name }
}

/// The full key of something in a group, which is empty for the root.
pub fn join(group: &str, key: &str) -> String {
    if group.is_empty() { key.to_owned() } else { [group, key].join(".") }
}
