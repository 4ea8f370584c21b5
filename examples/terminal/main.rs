//! Folds a page of Markdown into styled text for a terminal, with no parser at run time.

use dictionaries::HelpTag;
use dictum::Piece;

dictum::include_dictionaries!("examples/terminal/*.md");

/// Text with the SGR codes that apply to it.
struct Span {
    text: String,
    codes: Vec<u8>,
}

fn plain(text: &str) -> Span {
    Span { text: text.to_owned(), codes: Vec::new() }
}

fn styled(children: Vec<Vec<Span>>, code: Option<u8>) -> impl Iterator<Item = Span> {
    children.into_iter().flatten().map(move |span| Span { codes: span.codes.into_iter().chain(code).collect(), ..span })
}

fn spans(piece: Piece<HelpTag, Vec<Span>>) -> Vec<Span> {
    match piece {
        // A terminal obeys control codes, so those in text and arguments are dropped.
        Piece::Text(text) => vec![plain(&text.replace(|c: char| c.is_control() && c != '\n', ""))],
        Piece::Tag(HelpTag::Key, children) => styled(children, Some(7)).collect(),
        Piece::Element(element, children) => {
            let (before, code, after) = match element.name() {
                "h1" => ("", Some(1), "\n".to_owned()),
                "strong" => ("", Some(1), String::new()),
                "em" => ("", Some(3), String::new()),
                "del" => ("", Some(9), String::new()),
                "code" => ("", Some(36), String::new()),
                "li" => ("  • ", None, String::new()),
                "a" => ("", Some(4), format!(" <{}>", element.attribute("href").unwrap_or_default())),
                _ => ("", None, String::new()),
            };
            [plain(before)].into_iter().chain(styled(children, code)).chain([plain(&after)]).collect()
        }
    }
}

fn render(locale: Locale) -> String {
    let paint = |Span { text, codes }| match codes.iter().map(u8::to_string).collect::<Vec<_>>().join(";") {
        codes if codes.is_empty() || text.is_empty() => text,
        codes => format!("\x1b[{codes}m{text}\x1b[0m"),
    };
    dictionaries(locale).help().fold(spans).into_iter().flatten().map(paint).collect()
}

fn main() {
    print!("{}", render(Locale::En));
}

#[test]
fn styles_nest() {
    let page = render(Locale::En);
    assert!(page.starts_with("\x1b[1mGetting started\x1b[0m\n"), "{page:?}");
    assert!(page.contains("\x1b[4mthe \x1b[0m\x1b[3;4mwhole\x1b[0m"), "{page:?}");
    assert!(page.contains("  • \x1b[7mq\x1b[0m quits"), "{page:?}");
}
