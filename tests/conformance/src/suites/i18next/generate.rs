//! Catalogues with every kind of key, in languages that each have only some of the forms.

use std::collections::BTreeMap;

use dictum_compiler::locale::{Locale, PluralKind, Tag, cldr};
use dictum_compiler::message::category_name;
use fastrand::Rng;
use serde_json::{Map, Value as Json, json};

use super::I18next;
use crate::case::{Catalogue, Query, pick};

/// Languages whose plural rules are the same in the CLDR of Node and in that of ICU4X.
const LANGUAGES: &str = "ar cs cy da de de-AT en en-GB fr fr-CA ga he ja lt lv mt pl pt pt-PT ro ru sl tr uk zh";

/// By how many numbered forms they have. Those with none have `_plural`, or are unknown to the library.
const VERSION_3: [(usize, &str); 7] = [
    (0, "ach da de de-AT en en-GB es fil fr hi is kab mk nah oc pt pt-BR pt-PT sc si tr"),
    (1, "fa ht ja ka vi zh"),
    (2, "jv or"),
    (3, "be cnr cs csb dz hr lt lv mnk pl ro ru"),
    (4, "cy gd he kw mt sl"),
    (5, "ga"),
    (6, "ar"),
];

const COUNTS: [f64; 27] = [
    0.0, 0.0, 1.0, 1.0, 1.0, 2.0, 2.0, 3.0, 4.0, 5.0, 7.0, 8.0, 10.0, 11.0, 12.0, 19.0, 20.0, 21.0, 22.0, 100.0, 101.0,
    111.0, -1.0, 0.5, 1.5, 2.5, 10.5,
];

pub const NAMESPACES: [&str; 2] = ["common", "shop"];

const NAMES: [&str; 8] =
    ["item", "new_file", "menu.open", "menu.deep.row", "Save it", "Wait. Go on", "menu.Save as", "a:b c"];

/// i18next's settings for the marks around placeholders and references.
const DELIMITERS: [[&str; 4]; 3] = [["{{", "}}", "$t(", ")"], ["__", "__", "$t(", ")"], ["[[", "]]", "@ref(", ")@"]];

/// One base key, and which suffixes the source gives it.
struct Topic {
    namespace: &'static str,
    name: &'static str,
    /// Whether its message takes `count`.
    is_counted: bool,
    is_plural: bool,
    is_ordinal: bool,
    has_contexts: bool,
    /// Whether its strings may refer to those of earlier topics.
    refers: bool,
    /// The source's keys.
    written: Vec<String>,
}

struct Generator<'r> {
    random: &'r mut Rng,
    version: I18next,
    marks: [&'static str; 4],
    contexts: [&'static str; 2],
    /// The source is first.
    locales: Vec<&'static str>,
    topics: Vec<Topic>,
}

pub fn catalogue(version: I18next, random: &mut Rng) -> Catalogue {
    let all: Vec<_> = match version {
        I18next::Current => LANGUAGES.split(' ').collect(),
        I18next::Version3 => VERSION_3.iter().flat_map(|(_, names)| names.split(' ')).collect(),
    };
    let mut locales = vec![*pick(random, &["en", "en", "en", "ru", "fr"])];
    for locale in [(); 3].map(|()| *pick(random, &all)) {
        for tag in [locale, locale.split('-').next().unwrap_or(locale)] {
            locales.extend((!locales.contains(&tag)).then_some(tag));
        }
    }
    let marks = if random.u8(..5) == 0 { *pick(random, &DELIMITERS) } else { DELIMITERS[0] };
    let contexts = *pick(random, &[["male", "female"], ["male", "female"], ["formal", "short"]]);
    let namespaces: &[&str] = if random.bool() { &[""] } else { &NAMESPACES };
    let mut generator = Generator { random, version, marks, contexts, locales, topics: Vec::new() };

    let (mut strings, mut names) = (BTreeMap::<String, Vec<_>>::new(), NAMES);
    generator.random.shuffle(&mut names);
    for name in &names[..5] {
        let mut topic = generator.topic(name, namespaces);
        for locale in generator.locales.clone() {
            let own = generator.strings(&topic, locale);
            if locale == generator.locales[0] {
                topic.written = own.iter().map(|(key, _)| key.clone()).collect();
            }
            strings.entry([locale, topic.namespace].join("/")).or_default().extend(own);
        }
        generator.topics.push(topic);
    }

    let (source, [prefix, suffix, opens, closes]) = (generator.locales[0], marks);
    // A name that CLDR lacks is taken for a locale only if half of its file's keys are the source's.
    if !generator.locales.iter().all(|name| Tag::parse(name).is_some_and(|tag| cldr::is_known(&tag))) {
        strings.values_mut().for_each(|own| own.extend((0..50).map(|index| (format!("k{index}"), "k".to_owned()))));
    }
    let file = |(path, strings): (String, Vec<_>)| {
        let is_source = path.split('/').next() == Some(source);
        (format!("{}.json", path.trim_end_matches('/')), generator.file(strings, is_source).to_string())
    };
    let files = strings.into_iter().map(file).collect();
    Catalogue {
        files,
        options: format!(
            "format = \"i18next\", default_locale = {source:?}, contexts = {contexts:?}, delimiters = {{ \
             prefix = {prefix:?}, suffix = {suffix:?}, nesting_prefix = {opens:?}, nesting_suffix = {closes:?} }}"
        ),
        settings: json!({
            "version": if version == I18next::Current { 4 } else { 3 },
            "source": source,
            "namespaces": namespaces.len() > 1,
            "interpolation": { "prefix": prefix, "suffix": suffix, "nestingPrefix": opens, "nestingSuffix": closes },
        }),
        queries: (0..50).map(|_| generator.query()).collect(),
    }
}

impl Generator<'_> {
    fn chance(&mut self, percent: u8) -> bool {
        self.random.u8(..100) < percent
    }

    fn topic(&mut self, name: &'static str, namespaces: &[&'static str]) -> Topic {
        let is_plural = self.chance(55);
        Topic {
            namespace: namespaces[self.random.usize(..namespaces.len())],
            name,
            is_counted: is_plural || self.chance(40),
            is_plural,
            is_ordinal: self.version == I18next::Current && self.chance(20),
            has_contexts: self.chance(30),
            refers: !self.topics.is_empty() && self.chance(50),
            written: Vec::new(),
        }
    }

    /// All the plural suffixes of a language. Version 3's singular is the empty one.
    fn suffixes(&mut self, tag: &str, kind: PluralKind) -> Vec<String> {
        if self.version == I18next::Version3 {
            let forms = VERSION_3.iter().find(|(_, names)| names.split(' ').any(|name| name == tag));
            return match forms.map_or(0, |(forms, _)| *forms) {
                0 => vec![String::new(), "_plural".to_owned()],
                forms => (0..forms).map(|form| format!("_{form}")).collect(),
            };
        }
        let locale = Locale::new(&Tag::parse(tag).expect("the languages are tags"));
        let mark = if kind == PluralKind::Ordinal { "_ordinal" } else { "" };
        locale.rules().set(kind).categories().map(|it| format!("{mark}_{}", category_name(it))).collect()
    }

    /// The keys and strings that one locale has for a topic.
    fn strings(&mut self, topic: &Topic, locale: &str) -> Vec<(String, String)> {
        let (is_source, mut keys) = (locale == self.locales[0], Vec::new());
        if !is_source && self.chance(15) {
            return Vec::new();
        }
        let mut stems = vec![topic.name.to_owned()];
        let has_contexts = topic.has_contexts || (!is_source && self.chance(3));
        for (index, context) in self.contexts.into_iter().enumerate().filter(|_| has_contexts) {
            stems.extend(((is_source && index == 0) || self.chance(60)).then(|| format!("{}_{context}", topic.name)));
        }
        for (index, stem) in stems.iter().enumerate() {
            let adds_forms = !is_source && self.chance(if topic.is_counted { 50 } else { 3 });
            let has_forms = if index == 0 { topic.is_plural || adds_forms } else { topic.is_plural && self.chance(60) };
            let mut suffixes = if has_forms { self.suffixes(locale, PluralKind::Cardinal) } else { Vec::new() };
            // The source always has text for a whole count: a form of it goes only where the bare key stands in.
            let has_bare = !has_forms || self.chance(35) || (index > 0 && is_source);
            if self.chance(40)
                && (!is_source || has_bare)
                && !suffixes.is_empty()
                && (!is_source || self.version == I18next::Current)
            {
                suffixes.remove(self.random.usize(..suffixes.len()));
            } else if locale == "ru" && self.chance(50) && !topic.refers && !topic.is_ordinal {
                suffixes.retain(|suffix| suffix != "_other");
            }
            if has_forms && self.chance(20) {
                let strays = if is_source && locale == "ru" { ["_0", "_0"] } else { ["_0", "_plural"] };
                suffixes.push(
                    if self.version == I18next::Current { "_zero" } else { *pick(self.random, &strays) }.to_owned(),
                );
            }
            suffixes.extend(has_bare.then(String::new));
            keys.extend(suffixes.iter().map(|suffix| format!("{stem}{suffix}")));
        }
        if topic.is_ordinal && (is_source || self.chance(70)) {
            let suffixes = self.suffixes(locale, PluralKind::Ordinal);
            for suffix in suffixes {
                keys.extend((is_source || self.chance(80)).then(|| format!("{}{suffix}", topic.name)));
            }
        }
        // A context that only references name.
        keys.extend((is_source || self.chance(50)).then(|| format!("{}_aisle", topic.name)));
        keys.sort();
        keys.dedup();
        self.random.shuffle(&mut keys);
        // A bare key needs no count where other strings give the message one.
        let is_free =
            !is_source || ["_other", "_plural"].iter().any(|it| keys.contains(&format!("{}{it}", topic.name)));
        let string = |key: &String| {
            let hides_count = is_free && stems.contains(key) && self.chance(70);
            (key.clone(), self.text(topic, key, locale, (topic.is_counted && !hides_count) || key.contains("_ordinal")))
        };
        keys.iter().map(string).collect()
    }

    /// Each string names its key and locale. A translation shows no argument that the source does not.
    fn text(&mut self, topic: &Topic, key: &str, locale: &str, shows_count: bool) -> String {
        let [open, close, ..] = self.marks;
        let mut text = format!("{locale}/{}", key.replace('_', "~"));
        if shows_count {
            text += &format!(" {open}{}{close}", pick(self.random, &["count", " count ", "- count"]));
        }
        // i18next hands `ordinal` on to references.
        if topic.refers && !topic.is_ordinal {
            text += &format!(" {open}name{close} {open}n{close} ");
            // A translation may refer only to what takes the same arguments, so each topic has a seed for that.
            let mut own =
                Rng::with_seed(self.topics.len() as u64 + self.locales.concat().bytes().map(u64::from).sum::<u64>());
            std::mem::swap(self.random, &mut own);
            text += &self.reference(topic);
            std::mem::swap(self.random, &mut own);
        }
        text
    }

    fn reference(&mut self, from: &Topic) -> String {
        let ([open, close, start, end], index) = (self.marks, self.random.usize(..self.topics.len()));
        let is_current = self.version == I18next::Current;
        let Topic { namespace, name, is_plural, is_ordinal, has_contexts, refers, ref written, .. } =
            self.topics[index];
        // i18next looks for what a string refers to in the caller's namespace.
        let is_foreign = namespace != from.namespace;
        if is_foreign && refers {
            return String::new();
        }
        let (mut key, mut options) = (name.to_owned(), Vec::new());
        match self.random.u8(..8) {
            // Translations may add forms to a context, but the reference to its bare key would have no count for them.
            0 | 1 => {
                let is_context = |key: &&String| self.contexts.iter().any(|context| key.ends_with(context));
                let forms: Vec<_> =
                    written.iter().filter(|key| !is_plural || from.is_counted || !is_context(key)).collect();
                key = forms[self.random.usize(..forms.len())].clone();
            }
            2 => options.push("\"context\": \"aisle\"".to_owned()),
            3 => options.push(format!("\"context\": \"{}\"", pick(self.random, &self.contexts))),
            4 if has_contexts => options.push(format!("\"context\": \"{open}who{close}\"")),
            5 if is_ordinal => options.extend(["\"ordinal\": true".to_owned(), format!("\"count\": {open}n{close} ")]),
            6 if is_current => {
                key = "absent".to_owned();
                options.push("\"defaultValue\": \"caf\\u00e9 \\\"x\\\"\"".to_owned());
            }
            _ => {}
        }
        match self.random.u8(..8) {
            0 | 1 => options.push(format!("\"count\": {open}n{close} ")),
            2 => options.push(format!("\"count\": {}", pick(self.random, &COUNTS))),
            3 => options.push(format!("\"lng\": \"{}\"", pick(self.random, &self.locales))),
            4 => options.push("\"name\": \"A\\\\B\\n\"".to_owned()),
            _ => {}
        }
        // i18next takes a key with a space as a whole, colon and all.
        if is_foreign && (name.contains(' ') || self.random.bool()) {
            options.push(format!("\"ns\": \"{namespace}\""));
        } else if is_foreign {
            key = format!("{namespace}:{key}");
        }
        let options = if options.is_empty() { String::new() } else { format!(", {{{}}}", options.join(", ")) };
        format!("{start}{key}{options}{end}")
    }

    /// Nests keys at their dots, or leaves them flat, whatever other files do.
    fn file(&mut self, strings: Vec<(String, String)>, is_source: bool) -> Json {
        let (mut root, flat) = (json!({}), *pick(self.random, &[0, 0, 50, 100]));
        let is_flat = self.chance(flat);
        for (key, text) in strings {
            let is_whole = match is_source {
                true => key.contains(". ") || (is_flat && !key.contains(' ')),
                // i18next 21 looks for a flat key only where no group has the same start.
                false if self.version == I18next::Version3 => is_flat || key.contains(". "),
                false => self.chance(flat),
            };
            let steps = key.splitn(if is_whole { 1 } else { usize::MAX }, '.');
            *steps.fold(&mut root, |table, step| &mut table[step]) = text.into();
        }
        root
    }

    fn query(&mut self) -> Query {
        let (by_form, has_count, has_context) = (self.chance(20), self.chance(80), self.chance(60));
        let topic = pick(self.random, &self.topics);
        let is_ordinal = topic.is_ordinal && !by_form && self.random.bool();
        let key = match by_form {
            true => pick(self.random, &topic.written).clone(),
            false => [topic.name, if is_ordinal { "_ordinal" } else { "" }].concat(),
        };
        let mut number =
            || match if self.random.bool() { *pick(self.random, &COUNTS) } else { self.random.u8(..).into() } {
                count if count.fract() == 0.0 => json!(count as i64),
                count => json!(count),
            };
        let mut arguments = Map::from_iter([("n".to_owned(), number()), ("name".to_owned(), json!("Ada"))]);
        arguments.extend((has_count || is_ordinal).then(|| ("count".to_owned(), number())));
        for name in if has_context && !by_form && !is_ordinal { &["who", "context"][..] } else { &["who"] } {
            arguments
                .insert((*name).to_owned(), json!(pick(self.random, &[self.contexts[0], self.contexts[1], "none"])));
        }
        Query {
            key: if topic.namespace.is_empty() { key } else { format!("{}.{key}", topic.namespace) },
            locale: (*pick(self.random, &self.locales)).to_owned(),
            arguments,
        }
    }
}
