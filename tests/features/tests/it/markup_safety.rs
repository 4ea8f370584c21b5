//! Seeded jumbles of hostile markup. The output is read again and judged by lists that are written here.

use std::cell::RefCell;

use html5ever::tokenizer::{BufferQueue, EndTag, Token, TokenSink, TokenSinkResult, Tokenizer};
use i18n::markup::RichText;
use i18n::{Element, Theme};

const HOSTILE: &str = "<script>¦</script>¦<ScRiPt ¦<style>¦</style>¦<svg/onload=x>¦<math>¦<iframe src=¦<textarea>¦\
    <noscript>¦<plaintext>¦<base href=¦<form action=¦<img src=¦<a href=¦<a href=\"¦<A HREF='¦<link to=¦</link>¦\
    <Go target=¦<b ¦<b>¦</b>¦</a>¦<p>¦<li>¦<table>¦<td style=\"text-align: left\">¦\">¦'>¦>¦>¦<¦</¦/>¦=¦\"¦'¦ ¦ ¦\
    onclick=x¦ONERROR=¦style=¦srcdoc=¦srcset=¦javascript:¦java¦script:¦VBScript:¦data:¦&#106;avascript:¦&colon;¦&Tab;¦\
    &lt;¦&¦\t¦\r¦\n¦\n\n¦\0¦\u{1}¦\u{c}¦\u{feff}¦é¦text¦<!--¦-->¦--!>¦<!¦<?¦<!DOCTYPE ¦<![CDATA[¦]]>¦[a](¦![a](¦)¦`¦\\¦*¦{x}";

const ELEMENTS: &str = "a b blockquote br code em h1 h2 hr img li p pre s strong table td ul";
const ATTRIBUTES: &str = "align alt href src target title";

#[derive(Default)]
struct Tokens(RefCell<Vec<Token>>);

impl TokenSink for Tokens {
    type Handle = ();

    fn process_token(&self, token: Token, _: u64) -> TokenSinkResult<()> {
        self.0.borrow_mut().push(token);
        TokenSinkResult::Continue
    }
}

fn runs_code(url: &str) -> bool {
    let url = url.trim_start_matches(|c| c <= ' ').replace(['\t', '\n', '\r'], "").to_lowercase();
    ["javascript:", "vbscript:", "data:"].iter().any(|scheme| url.starts_with(scheme))
}

/// Whether HTML has only the listed elements and attributes, no URL that runs code, and an end for each start.
fn is_harmless(html: &str) -> bool {
    let (tokenizer, input) = (Tokenizer::new(Tokens::default(), Default::default()), BufferQueue::default());
    input.push_back(html.into());
    let _ = tokenizer.feed(&input);
    tokenizer.end();
    let (has, mut open) = (|list: &str, name: &str| list.split(' ').any(|item| item == name), Vec::new());
    let is_sound = tokenizer.sink.0.take().into_iter().all(|token| match token {
        Token::TagToken(tag) if tag.kind == EndTag => open.pop() == Some(tag.name),
        Token::TagToken(tag) => {
            open.extend((!has("br hr img", &tag.name)).then(|| tag.name.clone()));
            has(ELEMENTS, &tag.name)
                && tag.attrs.iter().all(|it| {
                    has(ATTRIBUTES, &it.name.local) && !(has("href src", &it.name.local) && runs_code(&it.value))
                })
        }
        Token::CommentToken(_) | Token::DoctypeToken(_) => false,
        _ => true,
    });
    is_sound && open.is_empty()
}

#[test]
fn the_judge_sees_what_is_harmful() {
    assert!(is_harmless("<a href=/javascript:>&lt;script></a>"));
    let harmful = ["<script></script>", "<b/onclick=x></b>", "<img src=' &#106;ava\tscript:x'>", "<b>", "</p>", "<!--"];
    assert!(!harmful.into_iter().any(is_harmless));
}

#[test]
fn no_text_gives_harmful_html() {
    let link = |attribute| {
        move |tag: &i18n::CustomTag| Element::new("a").attr("href", tag.attribute(attribute).unwrap_or_default())
    };
    let theme = Theme::new().custom("link", link("to")).custom("Go", link("target"));
    let (pieces, mut with_tags): (Vec<_>, _) = (HOSTILE.split('¦').collect(), 0);
    for seed in 0..20_000 {
        let mut random = fastrand::Rng::with_seed(seed);
        let source: String = (0..random.usize(1..20)).map(|_| pieces[random.usize(..pieces.len())]).collect();
        for read in [RichText::from_html, RichText::from_markdown] {
            let html = read(&source).unwrap().html().theme(&theme).to_string();
            assert!(is_harmless(&html), "seed {seed}: {source:?} gave {html:?}");
            let again = RichText::from_html(&html).unwrap();
            assert_eq!(again.removed(&theme), [], "seed {seed}: {source:?} gave {html:?}");
            with_tags += usize::from(html.contains("href="));
        }
    }
    assert!(with_tags > 1000, "only {with_tags} cases kept a link");
}
