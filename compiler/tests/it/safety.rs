//! Whatever a translation or an argument holds, a browser finds nothing to run in the output.

use std::cell::RefCell;

use fastrand::Rng;
use html5ever::tokenizer::{BufferQueue, StartTag, Tag, Token, TokenSink, TokenSinkResult, Tokenizer};
use serde_json::json;

use crate::parsers::jumble;
use crate::project::Project;

#[derive(Default)]
struct Tags(RefCell<Vec<Tag>>);

impl TokenSink for Tags {
    type Handle = ();

    fn process_token(&self, token: Token, _: u64) -> TokenSinkResult<()> {
        if let Token::TagToken(tag @ Tag { kind: StartTag, .. }) = token {
            self.0.borrow_mut().push(tag);
        }
        TokenSinkResult::Continue
    }
}

fn tags(html: &str) -> Vec<Tag> {
    let (tokenizer, input) = (Tokenizer::new(Tags::default(), Default::default()), BufferQueue::default());
    input.push_back(html.into());
    let _ = tokenizer.feed(&input);
    tokenizer.end();
    tokenizer.sink.0.take()
}

fn is_harmless(html: &str) -> bool {
    let is_harmless = |name: &str, value: &str| {
        let url = value.trim_start_matches(|c| c <= ' ').replace(['\t', '\n', '\r'], "").to_lowercase();
        let runs = ["javascript:", "vbscript:", "data:"].iter().any(|scheme| url.starts_with(scheme));
        !(name.starts_with("on") || name == "style" || (runs && matches!(name, "href" | "src")))
    };
    tags(html).iter().all(|tag| {
        !matches!(&*tag.name, "script" | "style" | "iframe" | "svg" | "textarea")
            && tag.attrs.iter().all(|attribute| is_harmless(&attribute.name.local, &attribute.value))
    })
}

const HOSTILE: &str = "<script>¦</script>¦<style>¦<svg/onload=x>¦<iframe>¦<textarea>¦<img src=¦<a href=¦<a href=\"¦<b ¦<b>¦</b>¦</a>¦\">¦>¦<¦/>¦\"¦'¦ ¦\
    onclick=x¦ONERROR=¦style=¦javascript:¦java¦script:¦&#106;avascript:¦&colon;¦&Tab;¦\t¦\n¦\n\n¦data:¦<!--¦-->¦--!>¦<![CDATA[¦]]>¦[a](¦![a](¦)¦`¦\\¦*";

#[test]
fn the_oracle_sees_what_is_harmful() {
    assert!(is_harmless("<a href=/javascript:>&lt;script>"));
    assert!(!["<SCRIPT>", "<b/onclick=x>", "<a href=' &#106;ava\tscript:x'>"].into_iter().any(is_harmless));
}

#[test]
fn translations_and_arguments_cannot_inject() {
    let mut random = Rng::with_seed(4);
    for (node, source, hole) in [
        ("html", "<a href=\"{{a}}\" title={{a}}>{{a}}</a>", "{{a}}"),
        ("markdown", "[{{a}}]({{a}} \"{{a}}\")", "{{a}}"),
        ("text", "<a href=\"{a}\">{a}</a>", "{a}"),
    ] {
        let pieces = format!("{HOSTILE}¦{hole}¦{hole}¦{hole}¦{source}");
        let leaf = |text: &str| {
            if node == "text" {
                json!(text)
            } else {
                json!({ "nodeType": "insertion", "insertion": { "nodeType": node, node: text } })
            }
        };
        let mut message = |n| {
            let locales = json!({ "en": leaf(source), "fr": leaf(&jumble(&mut random, &pieces, 7)) });
            (format!("m{n}"), json!({ "nodeType": "translation", "translation": locales }))
        };
        let content: serde_json::Map<_, _> = (0..1200).map(&mut message).collect();
        let file = json!({ "key": "k", "format": if node == "text" { "icu" } else { "intlayer" }, "content": content });
        let project = Project::new("", &[("k.json", file.to_string())]);
        assert!(project.html("k.m0", "en", &[("a", "/x")]).contains("href=\"/x\""));
        let shape = |html: &str| tags(html).into_iter().map(|tag| (tag.name, tag.attrs.len())).collect::<Vec<_>>();
        for key in project.keys() {
            let argument = jumble(&mut random, HOSTILE, 3);
            let html = project.html(key, "fr", &[("a", &argument)]);
            assert!(is_harmless(&html), "{html:?}");
            assert_eq!(shape(&html), shape(&project.html(key, "fr", &[("a", "x")])), "{argument:?} in {html:?}");
            if node == "html" {
                let source = project.text(key, "fr", &[("a", &argument)]);
                assert!(is_harmless(&source), "{source:?}");
            }
        }
    }
}
