//! A generated catalogue: 70% static text, 25% with two insertions and 5% plurals, about 40 bytes each.

pub const LOCALES: [&str; 30] = [
    "en", "ar", "bg", "cs", "da", "de", "el", "es", "et", "fi", "fr", "he", "hi", "hr", "hu", "id", "it", "ja", "ko",
    "lt", "nb", "nl", "pl", "pt", "ro", "ru", "sk", "sv", "tr", "uk",
];

pub enum Text {
    Static(String),
    /// What stands before, between and after the two arguments.
    Insertions([String; 3]),
    /// What follows the count, for one and for others.
    Plural([String; 2]),
}

/// By locale, then by message. No two texts are the same, so none can be shared.
pub struct Catalogue(pub Vec<Vec<Text>>);

/// Words of about so many bytes, in letters of the width that the locale's script has.
fn words(random: &mut fastrand::Rng, locale: &str, bytes: usize) -> String {
    let first = match locale {
        "bg" | "ru" | "uk" => 'а',
        "el" => 'α',
        "ar" => 'ا',
        "he" => 'א',
        "hi" => 'क',
        "ja" => 'あ',
        "ko" => '가',
        _ => 'a',
    };
    let mut text = String::new();
    while text.len() < bytes {
        text.extend(
            (!text.is_empty() && !text.ends_with(' ') && text.len() + 4 < bytes && random.u8(..5) == 0).then_some(' '),
        );
        text.extend(char::from_u32(first as u32 + random.u32(..17)));
    }
    text
}

impl Catalogue {
    pub fn new(messages: usize) -> Self {
        let mut random = fastrand::Rng::with_seed(1);
        let mut text = |locale, index: usize| {
            let size = random.usize(30..=50);
            let mut words = |bytes| words(&mut random, locale, bytes);
            match index % 20 {
                ..14 => Text::Static(words(size)),
                14..19 => Text::Insertions([0; 3].map(|_| words((size - 16) / 3))),
                _ => Text::Plural([0; 2].map(|_| words(size / 2))),
            }
        };
        Self(LOCALES.iter().map(|locale| (0..messages).map(|index| text(locale, index)).collect()).collect())
    }

    /// The bytes of every message as ICU writes it, which is what size in a binary is compared with.
    pub fn raw_bytes(&self) -> usize {
        self.0.iter().flatten().map(|text| crate::peers::icu(text).len()).sum()
    }
}
