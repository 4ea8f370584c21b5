//! Where in its file each string was written, recorded while the file is loaded, for tools that write translations.

use std::collections::HashMap;

use crate::base::Value;

/// One value of one file. Addresses sort by file, then in written order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Address(usize);

/// What the loader took a value for, where that changes the path of a translation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Waypoint {
    Ordinary,
    /// The content of its file. What lies above it is a header or a root key.
    Content,
    /// The table of a translation node, which a file for one locale does without.
    LocaleTable,
    /// One locale's entry in a table of translations.
    Side,
}

/// One step from a table or list to a value in it.
#[derive(Clone, Copy, Debug)]
pub struct Hop {
    /// Among the entries or items.
    pub index: usize,
    pub waypoint: Waypoint,
}

enum Link {
    File(usize),
    Inside(Address, Hop),
}

/// Empty unless files are added, which the macros never do.
#[derive(Default)]
pub struct Addresses {
    links: Vec<Link>,
    /// By where each value lies in memory. Spans would not do: an alias or a constant gives one span many addresses.
    by_value: HashMap<usize, Address>,
}

impl Addresses {
    /// Gives an address to every value of a file, which must stay where it is until it has been loaded.
    pub fn add_file(&mut self, file: usize, value: &Value) {
        self.add(Link::File(file), value);
    }

    fn add(&mut self, link: Link, value: &Value) {
        let address = Address(self.links.len());
        self.links.push(link);
        self.by_value.insert(std::ptr::from_ref(value).addr(), address);
        for (index, inner) in value.entries().iter().map(|entry| &entry.value).chain(value.items()).enumerate() {
            self.add(Link::Inside(address, Hop { index, waypoint: Waypoint::Ordinary }), inner);
        }
    }

    /// `None` for a value that the loader made up.
    pub fn of(&self, value: &Value) -> Option<Address> {
        if self.links.is_empty() { None } else { self.by_value.get(&std::ptr::from_ref(value).addr()).copied() }
    }

    pub fn mark(&mut self, value: &Value, waypoint: Waypoint) {
        if let Some(Link::Inside(_, hop)) = self.of(value).map(|Address(index)| &mut self.links[index]) {
            hop.waypoint = waypoint;
        }
    }

    /// The index of an address's file, and the way to it from that file's value.
    pub fn route(&self, mut address: Address) -> (usize, Vec<Hop>) {
        let mut hops = Vec::new();
        loop {
            match self.links[address.0] {
                Link::Inside(parent, hop) => {
                    hops.insert(0, hop);
                    address = parent;
                }
                Link::File(file) => return (file, hops),
            }
        }
    }
}
