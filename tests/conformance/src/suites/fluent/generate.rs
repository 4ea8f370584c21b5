//! Bundles with every kind of expression, in many layouts.

use fastrand::Rng;
use serde_json::{Value as Json, json};

use crate::case::{Catalogue, Query, pick};

/// Those for which `fluent-bundle` has the current rules, and applies them rightly to the numbers below.
const LOCALES: [&str; 8] = ["ru", "pl", "sl", "cy", "ja", "cs", "de", "vi"];
const NUMBERS: [f64; 14] = [0.0, 1.0, 2.0, 3.0, 5.0, 11.0, 21.0, 22.0, 101.0, 1234.0, 1.5, 0.25, 1.0001, -1.0];
const WORDS: [&str; 5] = ["red", "blue", "none", "other", "Red"];
const TEXT: [&str; 14] =
    ["a", "é b", "100%", "\"q\"", "'", "x=y", "# c", "-d", "\\n", "a[b]*.", "<b>c</b>", "1 < 2", "(", "\tt"];
const LITERALS: [&str; 9] =
    ["\"{\"", "\"}\"", "\"\"", "\" \"", "\"\\u00A0\"", "\"\\U01F600\"", "\"\\\\\\\"\"", "1.50", "-007"];
const MESSAGES: usize = 6;

struct Writer<'r> {
    random: &'r mut Rng,
    /// The messages before this one, which it may refer to.
    earlier: Vec<String>,
    is_term: bool,
    is_source: bool,
}

pub fn catalogue(random: &mut Rng) -> Catalogue {
    let (locale, mut catalogue) = (*pick(random, &LOCALES), Catalogue::default());
    let shapes: Vec<_> =
        (0..MESSAGES).map(|_| *pick(random, &[&[""][..], &[""], &["", ".tip"], &[".label", ".key"]])).collect();
    let (mut keys, mut junk) = (Vec::new(), Vec::new());
    for tag in ["en", locale] {
        let mut writer = Writer { random, earlier: Vec::new(), is_term: true, is_source: tag == "en" };
        let gender = *pick(
            writer.random,
            &["", "\n  .kind = red", "\n    .kind = { $case ->\n  *[red] blue\n   [blue] none\n }"],
        );
        let mut files = [format!("-term ={}{gender}\n", writer.pattern(4, 2)), String::new()];
        writer.is_term = false;
        for (index, fields) in shapes.iter().enumerate() {
            let (id, file) = (format!("m-{index}"), &mut files[writer.random.usize(..2)]);
            *file += *pick(writer.random, &["", "", "\n", "# A comment { \n", "## Group\n\n"]);
            match writer.random.u8(..12) {
                0 if !writer.is_source => continue,
                1 if !writer.is_source => {
                    *file += &format!(
                        "{id} = {}\n  .tip = t\n",
                        pick(writer.random, &["{ $n", "a } b", "{ $n ->\n [one] a\n }", "{ ! }"])
                    );
                    junk.push(id);
                    continue;
                }
                _ => *file += &format!("{id}{}=", pick(writer.random, &["", " ", "   "])),
            }
            for field in *fields {
                *file += &if field.is_empty() {
                    writer.pattern(4, 0)
                } else {
                    format!("\n  {field} ={}", writer.pattern(6, 0))
                };
            }
            *file += *pick(writer.random, &["\n", "\n", "  \n\n"]);
            writer.earlier.extend(fields.iter().map(|field| format!("{id}{field}")));
        }
        for (name, text) in ["a", "b"].into_iter().zip(files) {
            catalogue.files.insert(format!("{tag}/{name}.ftl"), text);
        }
        keys.extend(writer.earlier.into_iter().filter(|_| tag == "en"));
    }
    // Every message takes the same arguments, so that a translation may use any.
    let arguments: Vec<_> = keys.iter().map(|key| format!("{key:?} = [\"n\", \"word\", \"any\"]")).collect();
    catalogue.options = format!("arguments = {{ {} }}", arguments.join(", "));
    catalogue.settings = json!({ "locale": locale, "junk": junk });
    for (key, locale) in keys.iter().flat_map(|key| ["en", locale, locale].map(|locale| (key, locale))) {
        let any = if random.bool() { Json::from(*pick(random, &NUMBERS)) } else { Json::from(*pick(random, &WORDS)) };
        let arguments =
            [("n", Json::from(*pick(random, &NUMBERS))), ("word", Json::from(*pick(random, &WORDS))), ("any", any)];
        let arguments = arguments.into_iter().map(|(name, value)| (name.to_owned(), value)).collect();
        catalogue.queries.push(Query { key: key.clone(), locale: locale.to_owned(), arguments });
    }
    catalogue
}

impl Writer<'_> {
    /// What follows an `=` or a variant's key. Its further lines have at least `indent`.
    fn pattern(&mut self, indent: usize, depth: usize) -> String {
        let line_break = |random: &mut Rng| {
            format!("{}{}", pick(random, &["\n", "\n", "\n\n"]), " ".repeat(indent + 2 * random.usize(..2)))
        };
        let mut text =
            if self.random.u8(..4) == 0 { line_break(self.random) } else { " ".repeat(self.random.usize(..3)) };
        for index in 0..self.random.usize(1..5) {
            text += &match self.random.u8(..5) {
                _ if index == 0 => String::new(),
                0 => line_break(self.random),
                1 => String::new(),
                _ => " ".to_owned(),
            };
            text += &if self.random.bool() {
                (*pick(self.random, &TEXT)).to_owned()
            } else {
                self.placeable(indent, depth)
            };
        }
        text
    }

    fn placeable(&mut self, indent: usize, depth: usize) -> String {
        let inside = match self.random.u8(..8) {
            0..3 if depth < 2 || (self.is_term && depth < 3) => return self.select(indent, depth),
            3 | 4 if !self.is_term => {
                let numbers = ["$n", "$word", "$any", "NUMBER($n)", "NUMBER($n, minimumFractionDigits: 2)", "{ $n }"];
                (*pick(self.random, &numbers)).to_owned()
            }
            5 if !self.is_term => (*pick(
                self.random,
                &["-term", "-term(case: \"blue\")", "-term(count: 2, case: \"x\")", "-term (count: 1.0)"],
            ))
            .to_owned(),
            6 if !self.earlier.is_empty() => pick(self.random, &self.earlier).clone(),
            _ => (*pick(self.random, &LITERALS)).to_owned(),
        };
        // An expression may go on over lines that are not indented.
        let space = if inside.starts_with('{') { " " } else { *pick(self.random, &[" ", " ", " ", "", "\n"]) };
        format!("{{{space}{inside}{space}}}")
    }

    fn select(&mut self, indent: usize, depth: usize) -> String {
        const CATEGORIES: &[&str] = &["zero", "one", "two", "few", "many", "other"];
        const PLURALS: &[&str] = &["0", "1", "2", "-1", "zero", "one", "two", "few", "many", "other"];
        let mut choices = match self.is_term {
            true => vec![("$case", &WORDS[..]), ("$count", CATEGORIES)],
            false => vec![
                ("$n", PLURALS),
                ("$n", PLURALS),
                ("NUMBER($n, minimumFractionDigits: 1)", CATEGORIES),
                ("$word", &WORDS),
                ("$any", &["none", "red", "1", "one", "few", "other"]),
                ("-term.kind", &WORDS),
                ("-term.kind(case: \"blue\")", &WORDS),
                ("22", PLURALS),
                ("\"red\"", &WORDS),
            ],
        };
        choices.extend((!self.is_source).then_some(("$unknown", &WORDS[..])));
        let (selector, keys) = *pick(self.random, &choices);
        let mut keys = self.random.choose_multiple(keys.iter(), 3);
        self.random.shuffle(&mut keys);
        // With a category and a word that is not the default among its keys, a variable may be a number or text.
        if selector == "$any" {
            keys.extend([&"blue", &"many"]);
        }
        let (default, margin) = (self.random.usize(..3), " ".repeat(indent + 2));
        let mut text = format!("{{ {selector} ->");
        for (index, key) in keys.into_iter().enumerate() {
            text += &format!(
                "\n{margin}{}[{key}]{}",
                if index == default { '*' } else { ' ' },
                self.pattern(indent + 6, depth + 1)
            );
        }
        text + "\n" + &" ".repeat(*pick(self.random, &[0, indent])) + "}"
    }
}
