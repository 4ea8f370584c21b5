use dictionaries::legal::BadgeTag;
use dictionaries::page::{CardTag, CountedTag, ProfileTag};
use dictum::{Dictionary, Element, Piece, Theme};

use crate::shows;

dictum::include_dictionaries!("../../fixtures/rich/**", warnings = false);

const EN: Dictionaries = dictionaries(Locale::En);
const FR: Dictionaries = dictionaries(Locale::Fr);

#[test]
fn tags_are_dropped_kept_or_mapped() {
    let link = |ProfileTag::Link| Element::new("a").attr("href", "/?a=1&b=2");
    shows! {
        EN.page().profile("<A>") => "<A>, see your profile\nnow",
        EN.page().profile("<A>").html() => "&lt;A&gt;, see your <strong>profile</strong><br>now",
        FR.page().profile("A").html_with(link) => r#"<a href="/?a=1&amp;b=2"><em>Votre</em> profil</a>, A"#,
        EN.page().counted(2).html_with(|CountedTag::Tag0| Element::new("p")) => "<p><b>2</b> items</p>",
        Dictionary::lookup(&EN, "page.profile").unwrap().arg("name", "&").html() => "&amp;, see your <strong>profile</strong><br>now",
    }
}

#[test]
fn what_is_unbalanced_or_quoted_is_text() {
    const USAGE: &str = EN.page().usage();
    assert_eq!(USAGE, "Usage: open <file>, where 1 < 2 and <b>x</b>");
}

#[test]
fn attributes_reach_the_handler() {
    let card =
        |CardTag::Card { title, to }| Element::new("i").attr("title", title).attr("data-to", to.unwrap_or_default());
    let html = EN.page().card().name("\"A\"").url("javascript:x").html_with(card);
    shows!(html => r#"<i title="Hi &quot;A&quot;" data-to="about:invalid">a</i><i title="Again" data-to=""></i>"#);
    let badge = |BadgeTag::Badge { count, new, title }| {
        Element::new("b").attr("title", format!("{} {new} {title:?}", count + 1.0))
    };
    shows!(EN.legal().badge().html_with(badge) => r#"<b title="4 true None">Mail</b>"#);
}

#[test]
fn a_handler_cannot_break_out_by_a_name() {
    let odd = |_| Element::new("a><script").attr("x", 1);
    let attribute = |_| Element::new("a").attr("x onclick", 1).attr("HREF", " data:x");
    shows! {
        FR.page().profile("A").html_with(odd) => "<em>Votre</em> profil, A",
        FR.page().profile("A").html_with(attribute) => r#"<a HREF="about:invalid"><em>Votre</em> profil</a>, A"#,
    }
}

#[test]
fn html_is_read_as_browsers_read_it() {
    shows! {
        EN.legal().loose().html() => r#"<ul><li>One</li><li><p>Two</p><p>Three</p></li></ul><img src="a.png" alt="x">1 &lt; 2<hr>"#,
        EN.legal().loose() => "<!-- note --><UL><li>One<li><p>Two<p>Three</UL><img src='a.png' alt=x>1 &lt; 2<hr/>",
        EN.legal().script().html() => "<script>if (a < b) go()</script>",
    }
}

#[test]
fn arguments_are_escaped_in_the_source_and_in_the_tree() {
    let site = EN.legal().site().url("/a b\"").title("' onclick='x");
    shows! {
        site => r#"<a href="/a b&quot;" title="&#39; onclick=&#39;x">Fish &amp; chips&nbsp;&#33;</a>"#,
        site.html() => "<a href=\"/a b&quot;\" title=\"&#39; onclick=&#39;x\">Fish &amp; chips\u{a0}!</a>",
    }
    for url in ["javascript:x", " JaVa\tScRiPt:x", "\u{1}vbscript:x", "data:text/html,x"] {
        let site = EN.legal().site().url(url).title("");
        assert!(
            [site.to_string(), site.html().to_string()]
                .iter()
                .all(|html| html.starts_with(r#"<a href="about:invalid" "#)),
            "{url}"
        );
    }
    assert!(EN.legal().site().url("database").title("").to_string().contains(r#"href="database""#));
}

#[test]
fn arguments_are_never_markdown() {
    let link = EN.legal().link().label("*a*](x)").url("/é?a&b");
    shows!(link.html() => "<p><a href=\"/é?a&amp;b\">*a*](x)</a> <code>*a*](x)</code></p>\n");
}

#[test]
fn a_select_may_hold_part_of_a_block() {
    shows!(EN.legal().list(true).html() => "<ul>\n<li>first</li>\n<li><strong>yes</strong></li>\n</ul>\n", EN.legal().list(false) => "- first\n- no");
}

#[test]
fn a_translation_with_a_handler_falls_back() {
    shows!(FR.page().hostile().html() => "<b>Safe</b>");
}

#[test]
fn a_page_has_metadata_and_sections() {
    let (page, parts) = (FR.guide("Ada"), FR.guide_group());
    assert_eq!((page.metadata().title(), page.metadata().order(), parts.metadata().tags().len()), ("Le guide", 2, 2));
    shows! {
        page.intro("Ada").html() => "<h1 id=\"départ\">Départ</h1>\n<p>Bonjour, Ada.</p>\n",
        EN.guide_group().intro("A") => "# Start here\n\nHello, A. Write `{{ a + b }}`.",
    }
    let table = parts.table().html().to_string();
    assert!(table.contains(r#"<td align="right"><del>1</del></td>"#) && !table.contains("The end"), "{table}");
    assert!(page.to_string().starts_with("---\ntitle: Le guide") && !page.html().to_string().contains("Le guide"));
}

#[test]
fn a_theme_restyles_standard_tags() {
    let theme =
        Theme::new().class("strong", "a").tag("strong", Element::new("b").attr("class", "b")).class("a", "unused");
    shows!(EN.page().profile("A").html_with(|_| Element::new("a")).theme(&theme) => r#"A, see <a>your <b class="a b">profile</b></a><br>now"#);
}

#[test]
fn a_fold_builds_any_type() {
    let pieces = EN.page().profile("<A>").fold(|piece: Piece<_, String>| match piece {
        Piece::Text(text) => text,
        Piece::Element(element, children) => format!("{}({})", element.name(), children.concat()),
        Piece::Tag(tag, children) => format!("{tag:?}[{}]", children.join("|")),
    });
    assert_eq!(pieces, ["<A>, see ", "Link[your |strong(profile)]", "br()", "now"]);
}

#[test]
fn maud_escapes_exactly_once() {
    let profile = FR.page().profile("<A>");
    let page = maud::html! { p { (profile) } p { (profile.html()) } };
    assert_eq!(page.into_string(), "<p>Votre profil, &lt;A&gt;</p><p><em>Votre</em> profil, &lt;A&gt;</p>");
}
