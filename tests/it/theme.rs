//! Custom tags that a theme maps for the whole application.

use std::panic::{RefUnwindSafe, UnwindSafe};

use dictionaries::page::ProfileTag;
use dictum::{Dictionary, Element, Piece, Theme};

use crate::shows;

dictum::include_dictionaries!("../../fixtures/rich/**", warnings = false);

const EN: Dictionaries = dictionaries(Locale::En);

#[derive(Dictionary)]
struct Help {
    #[t(en = "<link>Press</link> <key>{name}</key> <b>now</b>")]
    press: dictum::Template,
}

fn theme() -> Theme {
    let site = String::from("/en");
    Theme::new()
        .class("a", "standard")
        .tag("b", Element::new("em"))
        .custom("link", move |_| Element::new("a").attr("href", format!("{site}/me")))
        .custom("card", |tag| {
            let card = Element::new("i").attr("title", tag.attribute("title").unwrap_or_default());
            tag.attribute("to").map_or(card.clone(), |to| card.attr("data-to", to))
        })
}

fn outline<T: std::fmt::Debug>(piece: Piece<T, String>) -> String {
    match piece {
        Piece::Text(text) => text,
        Piece::Element(element, children) => format!("{}({})", element.name(), children.concat()),
        Piece::Tag(tag, children) => format!("{tag:?}[{}]", children.concat()),
    }
}

#[test]
fn it_serves_accessors_lookup_and_derived_structs() {
    let (theme, expected) = (theme(), r#"A, see <a href="/en/me">your <strong>profile</strong></a><br>now"#);
    let found = Dictionary::lookup(&EN, "page.profile").unwrap().arg("name", "A");
    let press = Help::new(Locale::En).press("Q");
    shows! {
        EN.page().profile("A").html().theme(&theme) => expected,
        found.clone().html().theme(&theme) => expected,
        press.html().theme(&theme) => r#"<a href="/en/me">Press</a> Q <em>now</em>"#,
        theme.fold(&EN.page().profile("A"), outline).concat() => "A, see a(your strong(profile))br()now",
        theme.fold(&found, outline).concat() => "A, see a(your strong(profile))br()now",
        theme.fold(&press, outline).concat() => "a(Press) Key[Q] em(now)",
    }
}

#[test]
fn a_mapping_gets_attributes_that_are_filled_and_checked() {
    let (theme, card) = (theme(), EN.page().card().name("\"A\"").url("javascript:x"));
    let expected = r#"<i title="Hi &quot;A&quot;" data-to="about:invalid">a</i><i title="Again"></i>"#;
    shows!(card.html().theme(&theme) => expected, card.html().handle(|_| None).theme(&theme) => expected);
}

#[test]
fn the_call_wins() {
    let (theme, profile) = (theme(), EN.page().profile("A"));
    let expected = "A, see <u>your <strong>profile</strong></u><br>now";
    let found = Dictionary::lookup(&EN, "page.profile").unwrap().arg("name", "A");
    shows! {
        profile.html_with(|ProfileTag::Link| Element::new("u")).theme(&theme) => expected,
        found.html().theme(&theme).handle(|name| (name == "link").then(|| Element::new("u"))) => expected,
        theme.fold_except(&profile, |tag| *tag == ProfileTag::Link, outline).concat() =>
            "A, see Link[your strong(profile)]br()now",
    }
}

#[test]
fn a_fragment_leaves_only_children_and_the_last_mapping_counts() {
    let theme = theme().custom("link", |_| Element::fragment()).custom("key", |_| Element::new("a><script"));
    let press = Help::new(Locale::En).press("<Q>");
    shows!(press.html().theme(&theme) => "Press &lt;Q&gt; <em>now</em>");
    assert_eq!(theme.fold(&press, outline), ["Press", " ", "<Q>", " ", "em(now)"]);
}

#[test]
fn the_rules_for_standard_and_custom_tags_are_apart() {
    let theme = Theme::new().tag("link", Element::new("a")).custom("b", |_| Element::new("u"));
    shows!(Help::new(Locale::En).press("Q").html().theme(&theme) => "Press Q <b>now</b>");
}

#[test]
fn it_can_be_shared_and_compared() {
    fn shared<T: Send + Sync + UnwindSafe + RefUnwindSafe + Eq>(theme: T) -> T {
        theme
    }
    let theme = shared(theme());
    assert_eq!(theme, theme.clone());
    assert_ne!(theme, theme.clone().custom("card", |_| Element::fragment()));
}
