//! The time of one call. Every contender gets its locale and arguments at run time, and must give the same text.

use std::borrow::Cow;
use std::collections::HashMap;
use std::hint::black_box;
use std::time::Instant;

use dictum::Gender;
use fluent_static::MessageBundle;
use fluent_templates::{Loader, langid};

dictum::include_dictionaries!("content/dictum/**");

mod ftl {
    dictum::include_dictionaries!("content/fluent/**");
}

rosetta_i18n::include_translations!();

fluent_templates::static_loader! {
    static FLUENT = { locales: "content/fluent", fallback_language: "en", customise: |bundle| bundle.set_use_isolating(false) };
}

#[fluent_static::message_bundle(resources = [("content/fluent/en/main.ftl", "en"), ("content/fluent/ru/main.ftl", "ru")], default_language = "en")]
pub struct Messages;

struct Input {
    locale: Locale,
    tag: &'static str,
    lang: Lang,
    name: &'static str,
    team: &'static str,
    gender: Gender,
}

/// What the optimiser must not know.
fn input() -> &'static Input {
    black_box(&Input {
        locale: Locale::Ru,
        tag: "ru",
        lang: Lang::Ru,
        name: "Ada",
        team: "Engines",
        gender: Gender::Female,
    })
}

/// Makes a number of calls, and gives the nanoseconds that each took.
type Round<'a> = Box<dyn Fn() -> f64 + 'a>;

fn time<'a, T: ToString>(expected: &str, call: impl Fn(u32) -> T + 'a) -> Option<Round<'a>> {
    const CALLS: u32 = 2048;
    // fluent-static always isolates what it inserts.
    assert_eq!(call(22).to_string().replace(['\u{2068}', '\u{2069}'], ""), expected);
    Some(Box::new(move || {
        let start = Instant::now();
        (0..CALLS).for_each(|count| _ = black_box(&call(black_box(count & 127))));
        start.elapsed().as_secs_f64() * 1e9 / f64::from(CALLS)
    }))
}

/// Prints the fastest round of each. All take turns, so that a slow spell of the machine falls on them alike.
fn table<const N: usize>(header: &str, rows: &[(&str, [Option<Round<'_>>; N])]) {
    const ROUNDS: usize = 1000;
    let mut best = vec![[f64::INFINITY; N]; rows.len()];
    for _ in 0..ROUNDS {
        let cells = rows.iter().flat_map(|(_, cells)| cells).zip(best.as_flattened_mut());
        cells.for_each(|(round, best)| *best = round.as_ref().map_or(*best, |round| best.min(round())));
    }
    println!("\n| {header} |\n|---|{}", "---|".repeat(N));
    for ((label, _), times) in rows.iter().zip(best) {
        println!(
            "| {label} | {} |",
            times.map(|time| if time.is_finite() { format!("{time:.1}") } else { "none".to_owned() }).join(" | ")
        );
    }
}

fn noun(count: u32) -> &'static str {
    match (count % 10, count % 100) {
        (_, 11..=14) => "файлов",
        (1, _) => "файл",
        (2..=4, _) => "файла",
        _ => "файлов",
    }
}

fn verb(gender: Gender) -> &'static str {
    match gender {
        Gender::Female => "Она отправила",
        Gender::Male => "Он отправил",
        Gender::Other => "Они отправили",
    }
}

fn push_digits(text: &mut String, count: u32) {
    if count >= 10 {
        push_digits(text, count / 10);
    }
    text.push(char::from(b'0' + (count % 10) as u8));
}

fn counted(start: &str, count: u32) -> String {
    let mut text = String::with_capacity(64);
    text.push_str(start);
    text.push(' ');
    push_digits(&mut text, count);
    text.push(' ');
    text.push_str(noun(count));
    text
}

pub fn run() -> crate::Result<()> {
    const TITLE: &str = "С возвращением на вашу панель";
    const INVITE: &str = "Ada приглашает вас в команду Engines";
    const FILES: &str = "У вас 22 файла";
    const SENT: &str = "Она отправила 22 файла";
    let (name, team, gender) = (|| input().name, || input().team, || input().gender);

    let t = || dictionaries(input().locale).bench();
    let f = || ftl::dictionaries(black_box(ftl::Locale::Ru));
    let messages = Messages::get("ru").ok_or("no Russian bundle")?;
    let russian = langid!("ru");
    let fluent = |key, arguments: &[(&'static str, fluent_templates::fluent_bundle::FluentValue<'static>)]| {
        let arguments: HashMap<_, _> =
            arguments.iter().map(|(name, value)| (Cow::from(*name), value.clone())).collect();
        FLUENT.lookup_with_args(black_box(&russian), key, &arguments)
    };
    let mut rows = Vec::new();
    let mut row = |label, cells| rows.push((label, cells));
    row(
        "Dictum",
        [
            time(TITLE, |_| t().title()),
            time(INVITE, |_| t().invite().name(name()).team(team()).to_string()),
            time(FILES, |count| t().files(count).to_string()),
            time(SENT, |count| t().sent().gender(gender()).count(count).to_string()),
        ],
    );
    row(
        "Dictum, on the Fluent peers' files",
        [
            time(TITLE, |_| f().title()),
            time(INVITE, |_| f().invite().name(name()).team(team()).to_string()),
            time(FILES, |count| f().files(count).to_string()),
            time(SENT, |count| f().sent().gender(gender()).count(count).to_string()),
        ],
    );
    row(
        "`format!`",
        [
            None,
            time(INVITE, |_| format!("{} приглашает вас в команду {}", name(), team())),
            time(FILES, |count| format!("У вас {count} {}", noun(count))),
            time(SENT, |count| format!("{} {count} {}", verb(gender()), noun(count))),
        ],
    );
    let joined = |_| {
        let mut text = String::with_capacity(96);
        [name(), " приглашает вас в команду ", team()].into_iter().for_each(|piece| text.push_str(piece));
        text
    };
    row(
        "by hand, with `push_str`",
        [
            None,
            time(INVITE, joined),
            time(FILES, |count| counted("У вас", count)),
            time(SENT, |count| counted(verb(gender()), count)),
        ],
    );
    row(
        "rust-i18n",
        [
            time(TITLE, |_| rust_i18n::t!("title", locale = input().tag)),
            time(INVITE, |_| rust_i18n::t!("invite", locale = input().tag, name = name(), team = team())),
            None,
            None,
        ],
    );
    row(
        "rosetta-i18n",
        [time(TITLE, |_| input().lang.title()), time(INVITE, |_| input().lang.invite(name(), team())), None, None],
    );
    row(
        "fluent-static",
        [
            time(TITLE, |_| black_box(&messages).title()),
            time(INVITE, |_| black_box(&messages).invite(name(), team())),
            time(FILES, |count| black_box(&messages).files(count)),
            time(SENT, |count| black_box(&messages).sent(gender().as_str(), count)),
        ],
    );
    row(
        "fluent-templates",
        [
            time(TITLE, |_| FLUENT.lookup(black_box(&russian), "title")),
            time(INVITE, |_| fluent("invite", &[("name", name().into()), ("team", team().into())])),
            time(FILES, |count| fluent("files", &[("count", count.into())])),
            time(SENT, |count| fluent("sent", &[("gender", gender().as_str().into()), ("count", count.into())])),
        ],
    );

    table("ns a call | static text | two insertions | Russian plural | gender and plural", &rows);

    let price = time("Итого: 22,50\u{a0}€", |count| t().price(f64::from(count) + 0.5).to_string());
    let due =
        time("Срок: 7 марта 2026 г.", |_| t().due(black_box(jiff::civil::date(2026, 3, 7))).to_string());
    let guests = time("Вместе с: Ada, Bo и Cy", |_| t().guests(black_box(["Ada", "Bo", "Cy"])).to_string());
    table("ns a call, with `formats` | money | long date | list of three", &[("Dictum", [price, due, guests])]);
    Ok(())
}
