//! Names of files that only slang gives a meaning: `_default`, and wildcards such as `[de,fr]` and `[any]-FR`.

use std::ops::Range;

use crate::base::sort;
use crate::format::stem;
use crate::locale::{Tag, cldr};

/// The namespace whose keys lie at the root.
pub const ROOT: &str = "_default";

const ANY: &str = "any";

pub fn is_root(path: &str) -> bool {
    stem(path).strip_prefix(ROOT).is_some_and(|rest| {
        rest.is_empty() || rest.strip_prefix(['_', '-']).is_some_and(|it| is_shared(it) || Tag::parse(it).is_some())
    })
}

/// Whether a file serves several locales.
pub fn is_shared(path: &str) -> bool {
    Wildcard::find(path).is_some()
}

/// A locale that has a list in brackets for its language or its region.
struct Wildcard<'a> {
    /// Where it stands in its path.
    at: Range<usize>,
    languages: Vec<&'a str>,
    script: Option<&'a str>,
    regions: Vec<&'a str>,
}

impl<'a> Wildcard<'a> {
    fn find(path: &'a str) -> Option<Self> {
        let bracket = path.find('[')?;
        let name = path[..bracket].rfind('/').map_or(0, |slash| slash + 1);
        let end = path[bracket..].find(['.', '/']).map_or(path.len(), |length| bracket + length);
        let starts = path[name..bracket].match_indices(['_', '-']).map(|(at, _)| name + at + 1);
        [name].into_iter().chain(starts).find_map(|start| Self::read(path, start..end))
    }

    fn read(path: &'a str, at: Range<usize>) -> Option<Self> {
        let (languages, mut rest) = subtag(&path[at.clone()])?;
        let mut script = None;
        if let Some((word, after)) = subtag(rest).filter(|(it, _)| !rest.starts_with('[') && it[0].len() == 4) {
            (script, rest) = (Some(word[0]), after);
        }
        let (regions, rest) = if rest.is_empty() { (Vec::new(), rest) } else { subtag(rest)? };
        let is_language = |it: &&str| *it == ANY || Tag::parse(it).is_some_and(|tag| cldr::is_known(&tag));
        let is_region = |it: &&str| {
            *it == ANY
                || (matches!(it.len(), 2 | 3) && it.bytes().all(|c| c.is_ascii_uppercase() || c.is_ascii_digit()))
        };
        (rest.is_empty() && languages.iter().all(is_language) && regions.iter().all(is_region)).then_some(Self {
            at,
            languages,
            script,
            regions,
        })
    }

    /// `known` are the locales that `any` ranges over.
    fn locales(&self, known: &[Tag]) -> Vec<Tag> {
        let spread = |listed: &[&str], pick: fn(&Tag) -> Option<&str>| -> Vec<String> {
            match listed {
                [ANY] => sort::distinct(known.iter().filter_map(pick).map(str::to_owned).collect()),
                _ => listed.iter().map(|it| (*it).to_owned()).collect(),
            }
        };
        let mut regions: Vec<_> = spread(&self.regions, Tag::region).into_iter().map(Some).collect();
        if self.regions.is_empty() {
            regions.push(None);
        }
        let mut locales = Vec::new();
        for tag in spread(&self.languages, |tag| Some(tag.language()).filter(|it| *it != "und"))
            .iter()
            .filter_map(|it| Tag::parse(it))
        {
            for region in &regions {
                let subtags = [Some(tag.language()), tag.script().or(self.script), tag.region().or(region.as_deref())];
                locales.extend(Tag::parse(&subtags.into_iter().flatten().collect::<Vec<_>>().join("-")));
            }
        }
        sort::distinct(locales)
    }

    /// Locales that have each language and region that it names, which are what `any` elsewhere stands for.
    fn mentioned(&self) -> Vec<Tag> {
        let languages = self.languages.iter().filter(|it| **it != ANY).filter_map(|it| Tag::parse(it));
        let regions = self.regions.iter().filter(|it| **it != ANY).filter_map(|it| Tag::parse(&format!("und-{it}")));
        languages.chain(regions).collect()
    }
}

/// The word or the list that `text` starts with, and what follows its separator.
fn subtag(text: &str) -> Option<(Vec<&str>, &str)> {
    let (words, rest) = match text.strip_prefix('[') {
        Some(inside) => inside.split_once(']').map(|(list, rest)| (list.split(',').map(str::trim).collect(), rest))?,
        None => Some(text.split_at(text.find(['_', '-']).unwrap_or(text.len()))).map(|(it, rest)| (vec![it], rest))?,
    };
    Some((words, if rest.is_empty() { rest } else { rest.strip_prefix(['_', '-'])? }))
}

/// The paths that a file would have if each of its locales had a copy. `all` are the paths of the project.
pub fn spread(path: &str, all: &[String]) -> Vec<String> {
    let Some(wildcard) = Wildcard::find(path) else { return vec![path.to_owned()] };
    let mut known = Vec::new();
    for other in all {
        match Wildcard::find(other) {
            Some(listed) => known.extend(listed.mentioned()),
            None => known.extend(named(other)),
        }
    }
    let (before, after) = (&path[..wildcard.at.start], &path[wildcard.at.end..]);
    wildcard.locales(&known).iter().map(|tag| format!("{before}{tag}{after}")).collect()
}

/// The locale of an ordinary file: its folder's, or the one that its name ends with.
fn named(path: &str) -> Option<Tag> {
    let (name, folders) = (stem(path), path.rsplit_once('/').map_or("", |(folders, _)| folders));
    let endings = name.match_indices(['_', '-']).map(|(at, _)| &name[at + 1..]);
    folders.split('/').chain([name]).chain(endings).filter_map(Tag::parse).find(cldr::is_known)
}
