//! Build times and binary sizes.

use crate::app::{App, CHECK, Cost, DEBUG, RELEASE, empty_bytes};
use crate::catalogue::Catalogue;
use crate::peers::{DICTUM, Peer};
use crate::{Result, chart};

const MESSAGES: usize = 2000;

/// One column of times.
struct Build {
    label: &'static str,
    profile: &'static [&'static str],
    cost: fn(&App, &[&str]) -> Result<Cost>,
    rounds: usize,
}

const AFTER_EDIT: [Build; 2] = [
    Build { label: "check after an edit", profile: CHECK, cost: App::edit_cost, rounds: 20 },
    Build { label: "debug after an edit", profile: DEBUG, cost: App::edit_cost, rounds: 5 },
];

const FROM_NOTHING: [Build; 3] = [
    Build { label: "check", profile: CHECK, cost: App::own_cost, rounds: 12 },
    Build { label: "debug", profile: DEBUG, cost: App::own_cost, rounds: 3 },
    Build { label: "release", profile: RELEASE, cost: App::own_cost, rounds: 3 },
];

impl Build {
    /// The best round of each. They take turns, so that a slow spell of the machine falls on them alike.
    fn best(&self, apps: &[App]) -> Result<Vec<Cost>> {
        const SLOW_SECONDS: f64 = 20.0;
        apps.iter().try_for_each(|app| app.prepare(self.profile))?;
        let mut best = apps.iter().map(|app| (self.cost)(app, self.profile)).collect::<Result<Vec<_>>>()?;
        for _ in 1..self.rounds {
            for (app, best) in apps.iter().zip(&mut best).filter(|(_, best)| best.0 < SLOW_SECONDS) {
                *best = Some((self.cost)(app, self.profile)?).filter(|cost| cost.0 < best.0).unwrap_or(*best);
            }
        }
        Ok(best)
    }
}

pub fn application(peers: &[Peer]) -> Result<()> {
    let (catalogue, empty) = (Catalogue::new(MESSAGES), empty_bytes()?);
    let apps = peers.iter().map(|peer| App::of(peer, &catalogue, MESSAGES)).collect::<Result<Vec<_>>>()?;
    let builds = || AFTER_EDIT.iter().chain(&FROM_NOTHING);
    let costs = builds().map(|build| build.best(&apps)).collect::<Result<Vec<_>>>()?;

    let (raw, labels) = (catalogue.raw_bytes() as f64, builds().map(|build| build.label).collect::<Vec<_>>());
    let title = format!("2,000 messages, 30 locales, {:.2} MB", raw / 1e6);
    println!("\n| {title}, CPU s | {} | added to binary | with 20 used |", labels.join(" | "));
    println!("|---|{}", "---|".repeat(labels.len() + 2));
    for (index, peer) in peers.iter().enumerate() {
        let times: Vec<_> = costs.iter().map(|column| format!("{:.2}", column[index].0)).collect();
        let added = |used| Ok::<_, crate::Error>(App::of(peer, &catalogue, used)?.stripped_bytes()? - empty);
        let (all, few) = (added(MESSAGES)?, added(20)?);
        let sizes = format!("{:.2} MB, {:.3}× | {:.1} KB", all / 1e6, all / raw, few / 1e3);
        println!("| {} | {} | {sizes} |", peer.name, times.join(" | "));
    }

    let position = |name| peers.iter().position(|peer| peer.name == name);
    if let (Some(own), Some(other)) = (position(DICTUM.name), position("rust-i18n")) {
        let pairs = labels.iter().zip(&costs).map(|(label, column)| (*label, [column[own].0, column[other].0]));
        chart::draw(&pairs.collect::<Vec<_>>())?;
    }
    Ok(())
}

/// The best of three, taken in turns, as a clean build lasts long enough for the machine's speed to drift.
pub fn dependencies(peers: &[Peer]) -> Result<()> {
    let mut best = vec![f64::INFINITY; peers.len()];
    for _ in 0..3 {
        for (peer, best) in peers.iter().zip(&mut best) {
            let main = ("src/main.rs".to_owned(), "fn main() {}".to_owned());
            *best = best.min(App::new(&format!("{}-empty", peer.name), peer.dependencies, &[main])?.clean_cost()?);
        }
    }
    println!("\n| Clean debug build of the dependencies | CPU s |\n|---|---|");
    peers.iter().zip(best).for_each(|(peer, best)| println!("| {} | {best:.1} |", peer.name));
    Ok(())
}

pub fn scale() -> Result<()> {
    println!("\n| Dictum, 30 locales | check | debug | release |\n|---|---|---|---|");
    let mut all = Vec::new();
    for messages in [MESSAGES, 10 * MESSAGES] {
        let app = App::new(
            &format!("scale-{messages}"),
            DICTUM.dependencies,
            &DICTUM.files(&Catalogue::new(messages), messages),
        )?;
        let costs = FROM_NOTHING
            .iter()
            .map(|build| Ok(build.best(std::slice::from_ref(&app))?[0]))
            .collect::<Result<Vec<_>>>()?;
        println!(
            "| {messages} messages | {} |",
            costs
                .iter()
                .map(|Cost(time, memory)| format!("{time:.2} s, {memory:.0} MB"))
                .collect::<Vec<_>>()
                .join(" | ")
        );
        all.push(costs);
    }
    let ratios = all[0]
        .iter()
        .zip(&all[1])
        .map(|(small, large)| format!("{:.1}×, {:.1}×", large.0 / small.0, large.1 / small.1));
    println!("| ratio | {} |", ratios.collect::<Vec<_>>().join(" | "));
    Ok(())
}
