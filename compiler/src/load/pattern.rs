//! Patterns, and the files that they match.

use std::path::{Path, PathBuf};

use crate::base::{Code, Diagnostic, FileSystem, Result, Span, limits, paths};
use crate::format::{Facts, Naming};
use crate::locale::{Tag, cldr};
use crate::model::Session;

const LOCALE: &str = "{locale}";
const NAMESPACE: &str = "{namespace}";

pub struct Pattern {
    /// The leading folders that hold no wildcard, each with its `/`.
    pub prefix: String,
    /// The rest, once for each alternative of any `{a,b}`.
    alternatives: Vec<String>,
}

pub struct Captures<'a> {
    pub locale: Tag,
    /// The locale as the path has it.
    pub spelling: &'a str,
    pub namespace: &'a str,
}

impl Pattern {
    pub fn parse(session: &Session, text: &str, span: Span) -> Result<Self> {
        let invalid = |problem: String, fix: &str| Diagnostic::error(Code::InvalidPattern, problem).at(span).fix(fix);
        let mut text = text
            .replace('\\', "/")
            .replace("{{lng}}", LOCALE)
            .replace("{lng}", LOCALE)
            .replace("{{ns}}", NAMESPACE)
            .replace("{ns}", NAMESPACE)
            .replace("{domain}", NAMESPACE);
        if paths::is_absolute(&text) {
            return invalid(
                format!("the pattern `{text}` is an absolute path"),
                "write it from the folder of `Cargo.toml`",
            )
            .into();
        }
        if session.fs.is_folder(&session.package.join(&text)) {
            text = format!("{}/**", if text.is_empty() { "." } else { text.trim_end_matches('/') });
        }
        let text = text.trim_start_matches("./");
        let fixed = &text[..text.find(['*', '?', '[', '{']).unwrap_or(text.len())];
        let (prefix, rest) = text.split_at(fixed.rfind('/').map_or(0, |slash| slash + 1));
        let pattern = Self { prefix: prefix.to_owned(), alternatives: expand(rest) };
        match pattern.alternatives.iter().find_map(|alternative| compile(alternative).err()) {
            Some(error) => invalid(
                format!("the pattern `{text}` is invalid: {}", error.msg),
                "use `*` within a name, and `**` for whole folders",
            )
            .into(),
            None => Ok(pattern),
        }
    }

    pub fn spells_locale(&self) -> bool {
        self.alternatives.iter().any(|alternative| alternative.contains(LOCALE))
    }

    pub fn names_one_file(&self) -> bool {
        matches!(self.alternatives.as_slice(), [only] if !only.contains(['*', '?', '[', '{']))
    }

    /// Whether it spells out a file's extension, and does not leave that to a wildcard.
    pub fn names_extension_of(&self, path: &str) -> bool {
        let extension = |name: &str| name.rsplit_once('.').map(|(_, extension)| extension.to_ascii_lowercase());
        self.alternatives.iter().any(|alternative| extension(alternative) == extension(path))
    }

    /// Whether a path from the package's folder matches.
    pub fn matches(&self, path: &str) -> bool {
        path.strip_prefix(&self.prefix)
            .is_some_and(|below| self.alternatives.iter().any(|alternative| is_match(alternative, below)))
    }

    /// What `{locale}` and `{namespace}` stand for in a path below the prefix.
    pub fn captures<'a>(&self, below: &'a str) -> Option<Captures<'a>> {
        let fill = |pattern: &str, hole, text| pattern.replace(hole, &glob::Pattern::escape(text));
        self.alternatives.iter().filter(|alternative| alternative.contains(LOCALE)).find_map(|pattern| {
            let fitting =
                pieces(below).filter_map(|piece| Some((Tag::parse(piece)?, piece, fill(pattern, LOCALE, piece))));
            let fitting = fitting.filter(|(.., filled)| is_match(filled, below));
            let (locale, spelling, filled) =
                fitting.min_by_key(|(tag, ..)| (!cldr::is_known(tag), usize::MAX - tag.as_str().len()))?;
            let namespaces = pieces(below)
                .filter(|piece| filled.contains(NAMESPACE) && is_match(&fill(&filled, NAMESPACE, piece), below));
            Some(Captures {
                locale,
                spelling,
                namespace: namespaces.max_by_key(|piece| piece.len()).unwrap_or_default(),
            })
        })
    }

    /// What catalogues are called, if `{locale}` is the only thing that varies.
    pub fn naming(&self) -> Option<Naming> {
        let is_fixed = |alternative: &&String| {
            alternative.contains(LOCALE) && !alternative.replace(LOCALE, "").contains(['*', '?', '[', '{'])
        };
        let whole = format!("{}{}", self.prefix, self.alternatives.iter().find(is_fixed)?);
        Some(Naming { pieces: whole.split(LOCALE).map(str::to_owned).collect() })
    }

    /// What the translations of a matching catalogue are called. Its namespace may be spelled like its locale, so each
    /// choice of gaps is tried with another locale.
    pub fn naming_of(&self, below: &str, spelling: &str, namespace: &str) -> Option<Naming> {
        const PROBE: &str = "yue-Hant-MO";
        let path = format!("{}{below}", self.prefix);
        let gap = |piece| paths::range_within(below, piece);
        let gaps = pieces(below)
            .filter(|piece| *piece == spelling)
            .map(gap)
            .map(|gap| self.prefix.len() + gap.start..self.prefix.len() + gap.end);
        let gaps: Vec<_> = gaps.collect();
        let fits = |naming: &Naming| {
            let probed = naming.path(PROBE);
            self.captures(&probed[self.prefix.len()..])
                .is_some_and(|it| it.spelling == PROBE && it.namespace == namespace)
        };
        [gaps.as_slice()].into_iter().chain(gaps.chunks(1)).map(|gaps| Naming::new(&path, gaps)).find(fits)
    }

    /// How many levels of folders below the prefix can hold a match.
    pub fn depth(&self) -> usize {
        let levels =
            |pattern: &String| if pattern.contains("**") { limits::DEPTH } else { pattern.matches('/').count() };
        self.alternatives.iter().map(levels).max().unwrap_or(0)
    }

    /// Whether wildcards lead into a folder of this name.
    pub fn enters(name: &str) -> bool {
        !name.starts_with('.') && name != "node_modules" && name != "target"
    }

    /// The matching files, as paths below the prefix.
    pub fn walk(&self, session: &Session) -> Vec<String> {
        let mut walk = Walk { pattern: self, fs: &session.fs, above: Vec::new(), found: Vec::new() };
        walk.visit(&session.package.join(&self.prefix), "", self.depth());
        walk.found
    }
}

struct Walk<'a> {
    pattern: &'a Pattern,
    fs: &'a FileSystem,
    /// The real paths of the folders being visited.
    above: Vec<PathBuf>,
    found: Vec<String>,
}

impl Walk<'_> {
    fn visit(&mut self, folder: &Path, below: &str, depth: usize) {
        // A link can lead back to a folder above.
        let Some(real) = self.fs.canonical(folder).ok().filter(|real| !self.above.contains(real)) else { return };
        self.above.push(real);
        for name in self.fs.list(folder) {
            let (full, path) = (folder.join(&name), format!("{below}{name}"));
            if self.fs.is_folder(&full) {
                if depth > 0 && Pattern::enters(&name) {
                    self.visit(&full, &format!("{path}/"), depth - 1);
                }
            } else if (self.pattern.names_one_file() || !is_hidden(&name))
                && self.pattern.matches(&format!("{}{path}", self.pattern.prefix))
            {
                self.found.push(path);
            }
        }
        self.above.pop();
    }
}

fn is_hidden(name: &str) -> bool {
    name.starts_with(['.', '_']) && Facts::of(name, None).special_name.is_none_or(|it| it.root.is_none())
}

fn compile(pattern: &str) -> std::result::Result<glob::Pattern, glob::PatternError> {
    glob::Pattern::new(&pattern.replace(LOCALE, "?*?").replace(NAMESPACE, "?*").replace("?**", "?*"))
}

fn is_match(pattern: &str, path: &str) -> bool {
    let options = glob::MatchOptions {
        case_sensitive: false,
        require_literal_separator: true,
        require_literal_leading_dot: false,
    };
    compile(pattern).is_ok_and(|pattern| pattern.matches_with(path, options))
}

/// Every run of whole words within one name of a path.
fn pieces(path: &str) -> impl Iterator<Item = &str> {
    path.split('/').flat_map(|name| {
        let breaks = || name.match_indices(['.', '-', '_']).map(|(at, _)| at);
        let starts = [0].into_iter().chain(breaks().map(|at| at + 1));
        starts.flat_map(move |start| {
            breaks().chain([name.len()]).filter(move |end| *end > start).map(move |end| &name[start..end])
        })
    })
}

fn expand(pattern: &str) -> Vec<String> {
    let choice = pattern.match_indices('{').find_map(|(open, _)| {
        let (inside, after) = pattern[open + 1..].split_once('}')?;
        inside.contains(',').then_some((&pattern[..open], inside, after))
    });
    match choice {
        Some((before, inside, after)) => {
            inside.split(',').flat_map(|one| expand(&format!("{before}{one}{after}"))).collect()
        }
        None => vec![pattern.to_owned()],
    }
}
