//! Where the locale data differs: Node has CLDR 48, and ICU4X has 49.

use crate::case::Difference;

/// The symbols that more locales have for a currency, where they had its code.
const SYMBOLS: [(&str, &str); 11] = [
    ("BRL", "R$"),
    ("CAD", "CA$ $"),
    ("CHF", "Fr. Fr fr. Fr.\u{200e}"),
    ("EUR", "€"),
    ("GBP", "£"),
    ("INR", "₹"),
    ("JPY", "JP¥"),
    ("KRW", "₩"),
    ("PLN", "zł"),
    ("SEK", "kr"),
    ("USD", "US$"),
];

/// A locale, and text that a message has if its words or their order changed there. `|` is or, and `&` is and.
const WORDING: [(&str, &str); 11] = [
    ("bn", "relativetime&second|relativetime&year"),
    ("en-IN", "liter|list&narrow"),
    ("et", "narrow&acre|narrow&foot|narrow&inch|narrow&yard|narrow&mile"),
    ("fa", "currency&accounting|currency&()"),
    ("he", "list|relativetime&second|relativetime&month|relativetime&year"),
    ("hi", "yard|list"),
    ("nl", "relativetime&second&narrow"),
    ("sl", "relativetime&year&narrow"),
    ("sw", "currency&full-name|currencyDisplay: name|relativetime&second"),
    ("ta", "currency|unit/|unit: "),
    ("vi", "hour|INR&name|relativetime&day"),
];

fn has_symbol_for_code(message: &str, ours: &str, theirs: &str) -> bool {
    let Some((code, symbols)) = SYMBOLS.iter().find(|(code, _)| message.contains(code)) else { return false };
    // A code has a space beside the digits where a symbol may have none.
    let spellings = [format!("{code}\u{a0}"), format!("\u{a0}{code}"), (*code).to_owned()];
    !message.contains("currencyDisplay: code")
        && symbols.split(' ').any(|symbol| spellings.iter().any(|code| theirs.replace(code, symbol) == ours))
}

pub fn excuse(difference: &Difference<'_>, message: &str) -> Option<&'static str> {
    let (Ok(ours), Ok(theirs), locale) = (difference.ours, difference.theirs, difference.query.locale.as_str()) else {
        return None;
    };
    let digits = |text: &str| text.chars().filter(|c| c.is_numeric()).collect::<String>();
    let is_about = |topics: &str| topics.split('|').any(|topic| topic.split('&').all(|word| message.contains(word)));
    if !difference.is_advised(&["numbers", "money", "units", "lists", "relative times"]) {
        None
    } else if has_symbol_for_code(message, ours, theirs) {
        Some("CLDR 49 has more currency symbols")
    } else if digits(ours) == digits(theirs) && WORDING.iter().any(|(own, topics)| *own == locale && is_about(topics)) {
        Some("CLDR 49 has other words")
    } else {
        None
    }
}
