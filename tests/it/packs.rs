//! Each test has a call of its own, as what is installed lasts as long as the process.

use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};

use dictum::SkipReason;
use dictum_compiler::base::FileSystem;
use dictum_compiler::binary::{Purpose, pack};
use dictum_compiler::load::{self, manifest};
use dictum_compiler::resolve;

use crate::shows;

macro_rules! project {
    () => {
        dictum::include_dictionaries!("../../fixtures/packs/content/*", import_mode = "dynamic", warnings = false);
    };
}

const SHOP: &str = include_str!("../../fixtures/packs/content/shop.toml");
const FRENCH: &[u8] = include_bytes!("../../fixtures/packs/v1/fr/shop.dictum");
const ENVELOPE: usize = 18;

/// The pack that `dictum pack` would write for the shop, after some edits to it.
fn edited(locale: &str, edits: &[(&str, &str)]) -> Vec<u8> {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(
        folder.path().join("shop.toml"),
        edits.iter().fold(SHOP.to_owned(), |text, (old, new)| text.replace(old, new)),
    )
    .unwrap();
    let mut session = manifest::open(FileSystem::default(), folder.path());
    load::include_options(&mut session, r#""*.toml", import_mode = "dynamic""#.parse().unwrap());
    let catalog = resolve::compile(&mut session).catalog;
    assert!(!session.has_errors(), "{:?}", session.diagnostics);
    pack::build(&mut session, &catalog, Purpose::Shipping).into_iter().find(|pack| pack.locale == locale).unwrap().bytes
}

#[test]
fn packs_of_version_1_open_whole() {
    project!();
    let fr = dictionaries(Locale::Fr).shop();
    assert_eq!((fr.title(), fr.steps().len(), dictionaries(Locale::Fr).legal().terms()), ("Shop", 1, "Conditions"));
    let installed = dictionaries::packs().install_dir("../../fixtures/packs/v1").unwrap();
    assert!(
        installed.len() == 6 && installed.iter().all(|pack| pack.skipped.is_empty() && pack.messages > 0),
        "{installed:?}"
    );
    assert_eq!(
        (fr.title(), fr.limit(), fr.ratio(), fr.steps().get(1), fr.untranslated()),
        ("Boutique", 20, 0.25, Some("Payer"), "Only in English")
    );
    shows! {
        fr.items().name("A").count(0) => "A a 0 article",
        dictionaries(Locale::FrCa).shop().items().name("A").count(2) => "A a 2 items, là",
        fr.help().html() => "Voir <b>l’aide</b>",
        fr.note() => r#"<p class="x">Remarque &amp; suite</p>"#,
        dictum::Dictionary::lookup(&fr, "title").unwrap() => "Boutique",
    }
}

#[test]
fn a_parents_pack_shows_until_a_locales_own_is_installed() {
    project!();
    dictionaries::packs().install(FRENCH).unwrap();
    shows!(dictionaries(Locale::FrCa).shop().items().name("A").count(2) => "A a 2 articles");
}

#[test]
fn a_damaged_pack_changes_nothing() {
    project!();
    let error = |bytes: &[u8]| dictionaries::packs().install(bytes).unwrap_err().to_string();
    assert!((0..FRENCH.len()).all(|length| error(&FRENCH[..length]).contains("truncated")));
    for at in 0..FRENCH.len() {
        error(&[&FRENCH[..at], &[FRENCH[at] ^ 1], &FRENCH[at + 1..]].concat());
    }
    assert!(error(&[FRENCH, b"x"].concat()).contains("corrupt"));
    assert!(error(&[&FRENCH[..8], &[2, 0], &FRENCH[10..]].concat()).contains("version 2"));
    assert!(error(&[&FRENCH[..10], &[0xff; 4], &FRENCH[14..]].concat()).contains("64 MiB"));
    assert!(error(&edited("de", &[("fr = \"Boutique\"", "de = \"Laden\"")])).contains("\"de\""));

    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("a.dictum"), FRENCH).unwrap();
    std::fs::write(folder.path().join("b.dictum"), "<html>").unwrap();
    assert!(
        dictionaries::packs()
            .install_dir(folder.path())
            .unwrap_err()
            .to_string()
            .contains("b.dictum: this is not a pack")
    );
    assert_eq!(dictionaries(Locale::Fr).shop().title(), "Shop");
}

#[test]
fn a_pack_of_another_build_serves_what_still_fits() {
    project!();
    let edits = [
        ("{name}", "{who}"),
        ("[help]", "[gone]"),
        ("fr = 20", "ar = 1, de = 2, fr = 20"),
        ("en = 0.5", "en = \"text\""),
    ];
    let installed = dictionaries::packs().install(&edited("fr", &edits)).unwrap();
    let skipped: Vec<_> = installed.skipped.iter().map(|skipped| (skipped.key.as_str(), skipped.reason)).collect();
    assert_eq!(
        skipped,
        [
            ("shop.ratio", SkipReason::Signature),
            ("shop.items", SkipReason::Signature),
            ("shop.gone", SkipReason::UnknownKey)
        ]
    );
    let fr = dictionaries(Locale::Fr).shop();
    shows!(fr.title() => "Boutique", fr.items().name("A").count(0) => "A has 0 items");

    // With more locales, French has another index in the pack than in this program.
    dictionaries::packs().install(&edited("fr", &edits[2..3])).unwrap();
    shows!(fr.items().name("A").count(0) => "A a 0 article");
}

#[test]
fn rich_text_in_a_pack_is_checked_against_the_program() {
    project!();
    let note = |html: &str| format!("html = {{ en = {html:?}, fr = {html:?} }}");
    let original = SHOP.lines().last().unwrap();
    for hostile in [
        note("<script>x</script>"),
        note("<p onclick=x>"),
        note("<p style=x>"),
        note("<a href=javascript:x>"),
        note("<iframe>"),
    ] {
        let installed = dictionaries::packs().install(&edited("fr", &[(original, &hostile)])).unwrap();
        assert_eq!(
            installed.skipped.iter().map(|skipped| skipped.reason).collect::<Vec<_>>(),
            [SkipReason::Unsafe],
            "{hostile}"
        );
    }
    let as_text = [(original, "en = \"<b>x</b>\"\nfr = \"<script>x\""), ("nodeType = \"html\"", "")];
    assert_eq!(dictionaries::packs().install(&edited("fr", &as_text)).unwrap().skipped[0].reason, SkipReason::Unsafe);
    shows!(dictionaries(Locale::Fr).shop().note() => "<p>Note</p>");
}

/// Mutations get a fresh checksum, so that they reach the checks behind it.
#[test]
fn no_pack_makes_the_loader_or_a_reader_panic() {
    project!();
    let (mut random, mut accepted) = (fastrand::Rng::with_seed(9), 0);
    for _ in 0..4000 {
        let mut payload = FRENCH[ENVELOPE..].to_vec();
        for _ in 0..random.usize(1..4) {
            let at = random.usize(..payload.len());
            match random.u8(..8) {
                0 => payload.insert(at, random.u8(..128)),
                1 => _ = payload.remove(at),
                2..5 => payload[at] = random.u8(95..128),
                _ => payload[at] = random.u8(..16),
            }
        }
        accepted += usize::from(dictionaries::packs().install(&dictum::__private::seal(&payload).unwrap()).is_ok());
        let t = dictionaries(Locale::Fr).shop();
        let html = format!("{}{}{}{}", t.items().name("<").count(2).html(), t.help().html(), t.note(), t.note().html());
        assert!(
            !html.contains("<script")
                && t.steps().iter().count() <= 2
                && format!("{}{}{}", t.title(), t.limit(), t.ratio()).len() < 1000
        );
    }
    assert!((400..3600).contains(&accepted), "{accepted} accepted, so one side is barely tested");
}

#[test]
fn installing_the_same_again_keeps_no_memory() {
    project!();
    let other = edited("fr", &[("Boutique", "Magasin")]);
    let alternate = || [FRENCH, &other].map(|pack| dictionaries::packs().install(pack).unwrap().changed);
    alternate();
    assert_eq!(
        allocation_counter::measure(|| (0..50).for_each(|_| assert_eq!(alternate(), [true, true]))).bytes_current,
        0
    );
    assert!(!dictionaries::packs().install(&other).unwrap().changed);
}

#[test]
fn readers_see_one_whole_pack_or_another_and_never_wait() {
    project!();
    static READS: AtomicUsize = AtomicUsize::new(0);
    static DONE: AtomicBool = AtomicBool::new(false);
    let version =
        |number: usize| edited("fr", &[("Boutique", &number.to_string()), ("fr = 20", &format!("fr = {number}"))]);
    dictionaries::packs().install(&version(0)).unwrap();
    // The writer does not go on until readers have, which would never happen if they waited for it.
    let _subscription = dictionaries::packs().subscribe(|_| {
        let before = READS.load(Ordering::Relaxed);
        while READS.load(Ordering::Relaxed) < before + 10 && !DONE.load(Ordering::Relaxed) {
            std::thread::yield_now();
        }
    });
    let read = || {
        let t = dictionaries(Locale::Fr).shop();
        let (mut last, mut is_ordered) = (0, true);
        while !DONE.load(Ordering::Relaxed) {
            // Versions only grow, so half a pack would show as a step back between two messages.
            for seen in [t.limit(), t.title().parse().unwrap_or(-1)] {
                is_ordered &= seen >= std::mem::replace(&mut last, seen);
            }
            READS.fetch_add(1, Ordering::Relaxed);
        }
        is_ordered
    };
    std::thread::scope(|scope| {
        let readers = [scope.spawn(read), scope.spawn(read), scope.spawn(read)];
        let are_all_installed = (1..40).all(|number| dictionaries::packs().install(&version(number)).is_ok());
        DONE.store(true, Ordering::Relaxed);
        assert!(are_all_installed && readers.into_iter().all(|reader| reader.join().unwrap()));
    });
    assert_eq!(dictionaries(Locale::Fr).shop().limit(), 39);
}

#[test]
fn a_subscriber_hears_of_changes_until_it_is_dropped() {
    project!();
    let (sender, changes) = std::sync::mpsc::channel();
    let subscription = dictionaries::packs()
        .subscribe(move |change| sender.send(format!("{}/{}", change.locale, change.dictionary)).unwrap());
    (0..2).for_each(|_| drop(dictionaries::packs().install(FRENCH)));
    drop(subscription);
    dictionaries::packs().install(&edited("fr", &[("Boutique", "Magasin")])).unwrap();
    assert_eq!(changes.iter().collect::<Vec<_>>(), ["fr/shop"]);
}

#[test]
fn a_pack_carries_its_files_plural_formula() {
    dictum::include_dictionaries!("../../fixtures/gettext", import_mode = "dynamic", warnings = false);
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("sl.po"), include_str!("../../fixtures/gettext/sl.po")).unwrap();
    let mut session = manifest::open(FileSystem::default(), folder.path());
    load::include_options(&mut session, r#""*.po", import_mode = "dynamic""#.parse().unwrap());
    let catalog = resolve::compile(&mut session).catalog;
    let packs = pack::build(&mut session, &catalog, Purpose::Shipping);

    shows! { dictionaries(Locale::Sl).d_file(102) => "102 files" }
    let installed =
        dictionaries::packs().install(&packs.iter().find(|pack| pack.locale == "sl").unwrap().bytes).unwrap();
    assert!(installed.skipped.is_empty(), "{installed:?}");
    shows! { dictionaries(Locale::Sl).d_file(102) => "102 datoteki" }
}
