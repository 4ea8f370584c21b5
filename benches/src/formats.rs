//! What the `formats` feature costs: to build, in a binary, and for a call.

use std::process::Command;

use crate::Result;
use crate::app::{App, empty_bytes};

const LOCALES: [&str; 5] = ["en", "ar", "hi", "ja", "ru"];

const DEPENDENCIES: &str = r#"dictum = { path = ROOT, features = ["jiff"] }
jiff = { version = "1", default-features = false }"#;

/// The variable that names another checkout of Dictum, whose calls are then timed too.
const BASELINE: &str = "DICTUM_BASELINE";

/// Prints the nanoseconds of a call of each message, in its fastest round.
const TIMER: &str = r#"
use std::hint::black_box;

dictum::include_dictionaries!("locales/*.json", warnings = false);

fn time(expected: &str, call: impl Fn(Dictionaries, u8) -> String) {
    assert_eq!(call(dictionaries(Locale::Ru), 7), expected);
    let round = |_| {
        let start = std::time::Instant::now();
        (0..2048_u32).for_each(|n| _ = black_box(call(dictionaries(black_box(Locale::Ru)), black_box(n as u8 & 127))));
        start.elapsed().as_nanos()
    };
    println!("{}", (0..200).map(round).min().unwrap() / 2048);
}

fn main() {
    time("Срок: 7 марта 2026 г.", |t, _| t.due(black_box(jiff::civil::date(2026, 3, 7))).to_string());
    time("Итого: 7,50\u{a0}€", |t, n| t.price(f64::from(n) + 0.5).to_string());
}
"#;

/// An application that has the same messages in each locale.
fn app(name: &str, dependencies: &str, main: String, messages: &serde_json::Value) -> Result<App> {
    let catalogues = LOCALES.map(|locale| (format!("locales/{locale}.json"), messages.to_string()));
    App::new(name, dependencies, &[&catalogues[..], &[("src/main.rs".to_owned(), main)]].concat())
}

/// `call` follows the accessor. Its locale, `number` and `day` are not known until the program runs.
fn one_message(format: &str, message: &str, call: &str) -> Result<App> {
    let main = format!(
        r#"dictum::include_dictionaries!("locales/*.json", format = "{format}", warnings = false);
        #[allow(unused_variables)]
        fn main() {{
            let count = std::env::args().count();
            let (number, day) = (count as f64 * 12.5, jiff::civil::date(2026, 3, count as i8));
            println!("{{}}", dictionaries(Locale::ALL[count]).text{call});
        }}"#
    );
    app("formats", DEPENDENCIES, main, &serde_json::json!({ "text": message }))
}

fn sizes() -> Result<()> {
    const BOTH: &str = "().n(number).d(day)";
    let empty = empty_bytes()?;
    println!("\n| One message in five locales, with | added to binary |\n|---|---|");
    for (label, format, message, call) in [
        ("a number", "icu", "{n, number}", "(number)"),
        ("a list", "icu", "{n, list}", "([count, 2])"),
        ("a compact number", "icu", "{n, number, ::compact-short}", "(number)"),
        ("a relative time", "icu", "{n, relativetime, day}", "(number)"),
        ("a unit", "icu", "{n, number, ::unit/meter}", "(number)"),
        ("money", "icu", "{n, number, ::currency/EUR}", "(number)"),
        ("a long date", "icu", "{d, date, long}", "(day)"),
        ("money and a long date", "icu", "{n, number, ::currency/EUR} {d, date, long}", BOTH),
        (
            "the same in MessageFormat 2, in any currency",
            "mf2",
            "{$n :currency currency=$code} {$d :date length=long}",
            r#"().n(number).d(day).code("EUR")"#,
        ),
        ("a time with its zone's abbreviation", "icu", "{d, time, long}", "(day)"),
        ("a time with its zone's name", "i18next", "{{d, datetime(timeStyle: full)}}", "(day)"),
    ] {
        println!("| {label} | {:.0} KB |", (one_message(format, message, call)?.stripped_bytes()? - empty) / 1e3);
    }
    Ok(())
}

/// The checkouts take turns, so that a slow spell of the machine falls on them alike.
fn calls() -> Result<()> {
    let messages = serde_json::json!({ "due": "Срок: {d, date, long}", "price": "Итого: {n, number, ::currency/EUR}" });
    let timer = |name, dependencies: &str| app(name, dependencies, TIMER.to_owned(), &messages)?.release_binary();
    let mut rows = vec![("Dictum".to_owned(), timer("formats", DEPENDENCIES)?, [u32::MAX; 2])];
    if let Ok(root) = std::env::var(BASELINE) {
        let dependencies = DEPENDENCIES.replace("ROOT", &serde_json::to_string(&std::path::absolute(&root)?)?);
        rows.push((root, timer("formats-baseline", &dependencies)?, [u32::MAX; 2]));
    }
    for _ in 0..20 {
        for (label, binary, best) in &mut rows {
            let output = Command::new(binary).output()?;
            if !output.status.success() {
                return Err(format!("{label}: {}", String::from_utf8_lossy(&output.stderr)).into());
            }
            for (best, time) in best.iter_mut().zip(String::from_utf8(output.stdout)?.lines()) {
                *best = time.parse::<u32>()?.min(*best);
            }
        }
    }
    println!("\n| ns a call | a long date | money |\n|---|---|---|");
    rows.iter().for_each(|(label, _, [date, money])| println!("| {label} | {date} | {money} |"));
    Ok(())
}

pub fn run() -> Result<()> {
    sizes()?;
    calls()?;
    let main = ("src/main.rs".to_owned(), "fn main() {}".to_owned());
    let clean = App::new("formats-empty", DEPENDENCIES, &[main])?.clean_cost()?;
    println!("\nClean debug build with `formats` and `jiff`: {clean:.1} CPU s");
    Ok(())
}
