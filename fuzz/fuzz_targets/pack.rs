//! Installs any payload as a pack, then renders every message. Start it from real packs:
//! `mkdir -p fuzz/corpus/pack && cargo fuzz run --sanitizer none pack fuzz/corpus/pack fixtures/packs/v1`.

#![no_main]

use dictum::Dictionary;

dictum::include_dictionaries!("../fixtures/packs/content/*", import_mode = "dynamic", warnings = false);

const ENVELOPE: usize = 18;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let _ = dictionaries::packs().install(bytes);
    // A fuzzer cannot guess a checksum.
    let Some(sealed) = bytes.get(ENVELOPE..).and_then(dictum::__private::seal) else { return };
    let Ok(installed) = dictionaries::packs().install(&sealed) else { return };
    let shop = dictionaries(installed.locale.parse().unwrap_or(Locale::DEFAULT)).shop();
    let _ = (shop.title(), shop.limit(), shop.ratio(), shop.steps().iter().take(100).count());
    for key in ["items", "help", "note"] {
        let Some(message) = Dictionary::lookup(&shop, key) else { continue };
        let message = message.arg("name", "<script>").arg("count", 2);
        let _ = message.try_to_string();
        let html = message.html().to_string().to_ascii_lowercase();
        assert!(!html.contains("<script") && !html.contains("<style") && !html.contains("=\"javascript:"), "{html}");
    }
    assert!(!shop.note().to_string().to_ascii_lowercase().contains("<script"));
});
