//! gettext, against GNU `msgfmt` and Python's `gettext`. C's `snprintf`, and Python's `%` and `format`, fill in the text.

use fastrand::Rng;
use serde_json::{Map, Value as Json, json};

use crate::Result;
use crate::case::{Answer, Catalogue, Difference, Query, Suite, pick};

pub struct Gettext;

const COUNTS: [u64; 16] = [0, 1, 2, 3, 4, 5, 7, 11, 12, 21, 22, 100, 101, 112, 1000, 1_000_000];
const FLOATS: [f64; 8] = [0.0, 0.5, 2.5, 2.675, -1.005, 1234.5678, 0.000012345, 1e21];
const TEXT: [&str; 12] = ["a", " b ", "é", "\\\"", "\\\\", "\\t", "x\\ny", ".", "<b>c</b>", "_K", "\\101", "#"];

/// A flag, how it writes a mark as text, and placeholders for text, a whole number and a float. `@` stands for the name.
type Notation = (&'static str, &'static str, [&'static [&'static str]; 3]);

const NOTATIONS: [Notation; 4] = [
    (
        "c-format",
        "%%",
        [
            &["%@s", "%@6s", "%@-6s", "%@.2s"],
            &["%@d", "%@5d", "%@-5i", "%@+05d", "%@.3d", "%@x", "%@#X", "%@o", "%@u"],
            &["%@f", "%@.2f", "%@08.1f", "%@+.0f", "%@e", "%@.2E", "%@g", "%@10.3g", "%@#g"],
        ],
    ),
    ("python-format", "%%", [&["%(@)s", "%(@)8s"], &["%(@)d", "%(@)03d", "%(@)#x"], &["%(@).1f", "%(@)g"]]),
    (
        "python-brace-format",
        "{{}}",
        [
            &["{@}", "{@!s}", "{@:>7}", "{@:*^8}", "{@:.2}"],
            &["{@}", "{@:d}", "{@:5}", "{@:<5}", "{@:,}", "{@:+06d}", "{@:#b}", "{@:=+7d}"],
            &["{@:.2f}", "{@:,.1f}", "{@:9.2e}", "{@:.1%}", "{@:g}"],
        ],
    ),
    ("", "%", [&[""], &[""], &[""]]),
];

impl Suite for Gettext {
    fn name(&self) -> &'static str {
        "gettext"
    }

    fn generate(&self, random: &mut Rng) -> Catalogue {
        let forms = random.usize(1..=6);
        let formula = format!("({}) % {forms}", expression(random, 0));
        let formula = if random.u8(..4) == 0 && forms > 2 {
            (*pick(random, &["n != 1", "n>1", "n==1 ? 0 : n==2 ? 1 : 2"])).to_owned()
        } else {
            formula
        };
        let header = "msgid \"\"\nmsgstr \"Content-Type: text/plain; charset=UTF-8\\n\"\n";
        let (mut template, mut file) =
            (header.to_owned(), format!("{header}\"Plural-Forms: nplurals={forms}; plural={formula};\\n\"\n"));
        let mut catalogue = Catalogue { settings: json!({}), ..Catalogue::default() };
        for index in 0..8 {
            let (notation, is_plural) = (pick(random, &NOTATIONS), random.u8(..3) == 0);
            let context = if random.u8(..4) == 0 { "msgctxt \"menu.a\"\n" } else { "" };
            let (id, plural) = (format!("{index}{}", text(random, notation, false)), text(random, notation, false));
            let mut head = format!("{context}msgid \"{id}\"\n");
            head.extend(is_plural.then(|| format!("msgid_plural \"{plural}\"\n")));
            template += &format!("\n#, {}\n{head}msgstr{} \"\"\n", notation.0, if is_plural { "[0]" } else { "" });

            let (state, mut entry) = (random.u8(..10), head);
            for form in 0..if is_plural { forms } else { 1 } {
                let keyword = if is_plural { format!("msgstr[{form}]") } else { "msgstr".to_owned() };
                let start = pick(random, &["", "", "\"\"\n", "\"f\" "]);
                entry += &if state == 0 {
                    format!("{keyword} \"\"\n")
                } else {
                    format!("{keyword} {start}\"{form}{}\"\n", text(random, notation, true))
                };
            }
            file += *pick(random, &["\n", "\n# a \"b\n#: c.rs:1\n", ""]);
            file += &match state {
                1 => format!("#, fuzzy\n#| msgid \"old\"\n{entry}"),
                2 => entry.lines().flat_map(|line| ["#~ ", line, "\n"]).collect(),
                _ => entry,
            };

            let key = format!("{}{}", if context.is_empty() { "" } else { "menu.a\u{4}" }, unescape(&id));
            catalogue.settings[&key] = json!({ "flag": notation.0, "plural": is_plural.then(|| unescape(&plural)) });
            for locale in ["en", "ru", "ru", "ru"] {
                let values = [
                    json!(pick(random, &["Ada", "", "a long name"])),
                    json!(pick(random, &COUNTS)),
                    json!(pick(random, &FLOATS)),
                ];
                let mut arguments: Map<_, _> = names(notation).map(str::to_owned).into_iter().zip(values).collect();
                arguments.insert("count".to_owned(), Json::from(*pick(random, &COUNTS)));
                catalogue.queries.push(Query { key: key.clone(), locale: locale.to_owned(), arguments });
            }
        }
        catalogue.files.extend([("app.pot".to_owned(), template), ("ru.po".to_owned(), file)]);
        catalogue
    }

    fn reference(&self, catalogues: &[Catalogue]) -> Result<Vec<Vec<Answer>>> {
        crate::node::ask_through("python3", "po.py", catalogues)
    }

    fn excuse(&self, difference: &Difference<'_>) -> Option<&'static str> {
        let unmarked = |answer: &Answer| answer.as_ref().ok().map(|text| text.replace("0X", "0x").replace("0x", ""));
        let is_base = unmarked(difference.ours) == unmarked(difference.theirs);
        (is_base && difference.is_reported(dictum_compiler::base::Code::DiffersFromLibrary)).then_some("`%#X`")
    }
}

fn names(notation: &Notation) -> [&'static str; 3] {
    if notation.0 == "c-format" { ["0", "1", "2"] } else { ["who", "size", "share"] }
}

/// A string with each of the three placeholders, as a PO file has it.
fn text(random: &mut Rng, notation: &Notation, may_reorder: bool) -> String {
    let (mut order, is_reordered) = ([0, 1, 2], may_reorder && random.bool());
    if is_reordered {
        random.shuffle(&mut order);
    }
    let placeholder = |index: usize| {
        let name = match notation.0 {
            "c-format" if is_reordered => format!("{}$", index + 1),
            "c-format" => String::new(),
            _ => names(notation)[index].to_owned(),
        };
        let mark = if random.u8(..4) == 0 { notation.1 } else { "" };
        format!("{}{} {mark} ", pick(random, &TEXT), pick(random, notation.2[index]).replace('@', &name))
    };
    order.map(placeholder).concat()
}

fn unescape(text: &str) -> String {
    let runs = text
        .split("\\\\")
        .map(|run| run.replace("\\\"", "\"").replace("\\t", "\t").replace("\\n", "\n").replace("\\101", "A"));
    runs.collect::<Vec<_>>().join("\\")
}

/// Without subtraction, whose result C's unsigned numbers and Python's do not share.
fn expression(random: &mut Rng, depth: usize) -> String {
    let inner = |random: &mut Rng| expression(random, depth + 1);
    match random.u8(..if depth < 3 { 9 } else { 3 }) {
        0 => "n".to_owned(),
        1 => format!("n{}{}", pick(random, &["%", " % ", "/"]), pick(random, &[10, 100, 3, 1_000_000])),
        2 => pick(random, &[0, 1, 2, 4, 11, 20]).to_string(),
        3 => format!("({} ? {} : {})", inner(random), inner(random), inner(random)),
        4 => format!("(!({}))", inner(random)),
        5 => format!("{} + {}", inner(random), inner(random)),
        6 => format!("({} {} {} ? 1 : 0)", inner(random), pick(random, &["&&", "||"]), inner(random)),
        _ => format!("({}{}{})", inner(random), pick(random, &["==", "!=", "<", "<=", ">", ">="]), inner(random)),
    }
}
