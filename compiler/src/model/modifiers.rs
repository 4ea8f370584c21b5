//! Modifiers, in brackets at the end of a key: `names(map)`. They work in every format.

use crate::message::Mode;

#[derive(Clone, Debug, Default)]
pub struct Modifiers {
    /// The table is a group, though its keys look like locales or plural categories.
    pub map: bool,
    pub rich: bool,
    pub select: Option<Mode>,
    pub param: Option<String>,
    /// The interface of each thing in this container.
    pub interface: Option<String>,
    /// The interface of this object itself.
    pub single_interface: Option<String>,
    pub ignore_missing: bool,
    pub ignore_unused: bool,
    /// `ignoreGpt`: no machine may translate it.
    pub ignore_machines: bool,
    /// `OUTDATED`, on a translation: its source has changed since.
    pub outdated: bool,
}

impl Modifiers {
    /// The key without its modifiers. Brackets that hold anything else, like `(beta)`, are part of the key.
    pub fn split(key: &str) -> (&str, Option<Self>) {
        let written = matches!(key.as_bytes(), [.., b')']).then(|| key[..key.len() - 1].rsplit_once('(')).flatten();
        let Some((name, list)) = written.filter(|(name, _)| !name.is_empty() && !name.ends_with(' ')) else {
            return (key, None);
        };
        let mut modifiers = Self::default();
        for item in list.split(',') {
            let (word, value) =
                item.split_once('=').map_or((item, None), |(word, value)| (word, Some(value.trim().to_owned())));
            match (word.trim(), value) {
                ("map", None) => modifiers.map = true,
                ("rich", None) => modifiers.rich = true,
                ("plural" | "cardinal", None) => modifiers.select = Some(Mode::Cardinal),
                ("ordinal", None) => modifiers.select = Some(Mode::Ordinal),
                ("context", Some(_)) => modifiers.select = Some(Mode::Text),
                ("param", value @ Some(_)) => modifiers.param = value,
                ("interface", value @ Some(_)) => modifiers.interface = value,
                ("singleInterface", value @ Some(_)) => modifiers.single_interface = value,
                ("ignoreMissing", None) => modifiers.ignore_missing = true,
                ("ignoreUnused", None) => modifiers.ignore_unused = true,
                ("ignoreGpt", None) => modifiers.ignore_machines = true,
                ("OUTDATED", None) => modifiers.outdated = true,
                ("fallback", None) => {}
                _ => return (key, None),
            }
        }
        (name, Some(modifiers))
    }

    /// A key without its `OUTDATED`, if it has that.
    #[cfg(feature = "write")]
    pub fn without_outdated(key: &str) -> Option<String> {
        let (name, _) =
            Some(Self::split(key)).filter(|(_, modifiers)| modifiers.as_ref().is_some_and(|it| it.outdated))?;
        let others: Vec<_> =
            key[name.len() + 1..key.len() - 1].split(',').map(str::trim).filter(|word| *word != "OUTDATED").collect();
        Some(if others.is_empty() { name.to_owned() } else { format!("{name}({})", others.join(", ")) })
    }

    pub fn add(&mut self, other: Self) {
        self.map |= other.map;
        self.rich |= other.rich;
        self.ignore_missing |= other.ignore_missing;
        self.ignore_unused |= other.ignore_unused;
        self.ignore_machines |= other.ignore_machines;
        self.select = self.select.or(other.select);
        self.param = self.param.take().or(other.param);
        self.interface = self.interface.take().or(other.interface);
        self.single_interface = self.single_interface.take().or(other.single_interface);
    }
}
