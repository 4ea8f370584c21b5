//! Packs entries into one string, behind a table that finds each.
//!
//! The loops are bare, as most builds run them unoptimised on every string of content.

use dictum_runtime::__private::{Kind, header};

use super::encode::string;

/// Packs entries into one string. Those that are equal are stored once.
pub fn pack(kind: Kind, insertions: usize, entries: &[Option<&str>]) -> String {
    let firsts = first_equals(entries);
    let layout = layout(entries, &firsts);
    let (mut body, mut starts) = (String::new(), vec![None; entries.len() + 1]);
    let (starts, firsts, mut index) = (starts.as_mut_slice(), firsts.as_slice(), 0);
    while index < entries.len() {
        match entries[index] {
            Some(_) if firsts[index] < index => starts[index] = starts[firsts[index]],
            Some(entry) => {
                starts[index] = Some(body.len());
                if layout == header::DENSE { body.push_str(entry) } else { string(&mut body, entry) }
            }
            None => {}
        }
        index += 1;
    }
    starts[index] = Some(body.len());
    let starts = if layout == header::DENSE { starts } else { &starts[..index] };
    head([kind as u8 | layout, insertions.min(0x7f) as u8], starts) + &body
}

/// The flag of the smallest layout that can hold the entries.
fn layout(entries: &[Option<&str>], firsts: &[usize]) -> u8 {
    const OFFSET: usize = 2;
    const LONGEST_LENGTH: usize = 5;
    let (mut bytes, mut stored, mut index) = (header::SIZE + OFFSET * (entries.len() + 1), 0, 0);
    while index < entries.len() {
        if let (Some(entry), true) = (entries[index], firsts[index] == index) {
            (bytes, stored) = (bytes + entry.len(), stored + 1);
        }
        index += 1;
    }
    match bytes + LONGEST_LENGTH * stored < 1 << (7 * OFFSET) {
        true if stored == entries.len() => header::DENSE,
        true => 0,
        false => header::WIDE,
    }
}

/// The header and the table. `starts` count from the end of the table.
fn head(first: [u8; header::SIZE], mut starts: &[Option<usize>]) -> String {
    let width = if first[0] & header::WIDE == 0 { 2 } else { 4 };
    let size = header::SIZE + width * starts.len();
    let mut head = vec![0; size];
    let (bytes, mut at) = (head.as_mut_slice(), header::SIZE);
    bytes[..at].copy_from_slice(&first);
    while let [start, rest @ ..] = starts {
        let (mut offset, end) = (if let Some(start) = start { size + *start } else { 0 }, at + width);
        while at < end {
            bytes[at] = offset as u8 & 0x7f;
            (offset, at) = (offset >> 7, at + 1);
        }
        starts = rest;
    }
    // Every byte is below 128.
    String::from_utf8(head).unwrap_or_default()
}

/// For each entry, the index of the first that is equal to it. One that is absent has its own.
fn first_equals(entries: &[Option<&str>]) -> Vec<usize> {
    /// Past this many, looking for an equal entry would cost more than it saves.
    const SEARCHED: usize = 16;
    const BUCKETS: usize = 64;
    // A bucket has the latest entry of some lengths and last bytes, and `earlier` leads on from there.
    let (mut firsts, mut earlier, mut latest) = (vec![0; entries.len()], vec![None; entries.len()], [None; BUCKETS]);
    let (found, earlier, mut index) = (firsts.as_mut_slice(), earlier.as_mut_slice(), 0);
    while index < entries.len() {
        found[index] = index;
        if let Some(entry) = entries[index] {
            let last = if let [.., last] = entry.as_bytes() { *last as usize } else { 0 };
            let bucket = &mut latest[(entry.len() + 5 * last) % BUCKETS];
            let (mut next, mut room) = (*bucket, SEARCHED);
            while let (Some(other), 1..) = (next, room) {
                if entries[other] == entries[index] {
                    found[index] = other;
                    break;
                }
                (next, room) = (earlier[other], room - 1);
            }
            if found[index] == index {
                (earlier[index], *bucket) = (*bucket, Some(index));
            }
        }
        index += 1;
    }
    firsts
}
