use i18n::markup::{Error, Removed, RichText};
use i18n::{Element, Piece, Theme};

use crate::shows;

fn html(text: &str) -> String {
    RichText::from_html(text).unwrap().html().to_string()
}

fn markdown(text: &str) -> String {
    RichText::from_markdown(text).unwrap().html().to_string()
}

fn theme() -> Theme {
    Theme::new()
        .class("b", "loud")
        .custom("link", |tag| Element::new("a").attr("href", tag.attribute("to").unwrap_or("/")))
        .custom("Badge", |tag| Element::new("mark").attr("title", tag.attribute("userId").unwrap_or("?")))
}

#[test]
fn formatting_is_kept_and_closed() {
    shows! {
        html("<UL CLASS=a><li>One<li><p>Two<p>Three</UL><img src='a.png' alt=x>1 < 2<hr/>") =>
            r#"<ul class="a"><li>One</li><li><p>Two</p><p>Three</p></li></ul><img src="a.png" alt="x">1 &lt; 2<hr>"#,
        html("</div><b><i>open</b> &eacute;&amp") => "<b><i>open</i></b> é&amp;",
        html("<b title='a>b' title=c>x</b>\u{feff}y") => "<b title=\"a&gt;b\">x</b>\u{feff}y",
        html("") => "",
    }
}

#[test]
fn braces_and_half_a_tag_are_text() {
    for text in ["{name} {{name}} {n, plural, other {#}}", "if a <b then", "a <", "a </", "x <y z=\"> w", "AT&T <3"] {
        shows!(RichText::from_html(text).unwrap() => text);
    }
    let prose = format!("a <b{}", " and so on".repeat(200));
    shows!(RichText::from_html(&prose).unwrap() => prose);
    let long = format!("<{}>", "a".repeat(200));
    shows!(RichText::from_html(&long).unwrap() => long, markdown("*{a}* {{b}}") => "<p><em>{a}</em> {{b}}</p>\n");
}

#[test]
fn markdown_has_tables_and_obeys_the_same_rules() {
    shows! {
        markdown("~~a~~ [b](javascript:x) <i onclick=x>c</i>") =>
            "<p><del>a</del> <a href=\"about:invalid\">b</a> <i>c</i></p>\n",
        markdown("| a |\n|--:|") => "<table><thead><tr><th align=\"right\">a</th></tr></thead><tbody>\n</tbody></table>\n",
        markdown("`<script>`") => "<p><code>&lt;script&gt;</code></p>\n",
    }
}

#[test]
fn custom_tags_reach_the_theme_as_they_are_spelled() {
    let text = r#"<link to="/a">See <b>it</b></link> <Badge title="USERID" userId=7 /> <Table>t</Table><input>!"#;
    let (text, theme) = (RichText::from_html(text).unwrap(), theme());
    shows! {
        text => "See it  t!",
        text.html() => "See <b>it</b>  t!",
        text.html().theme(&theme) => r#"<a href="/a">See <b class="loud">it</b></a> <mark title="7"></mark> t!"#,
        text.html().theme(&theme).handle(|tag| (tag.name() == "link").then(|| Element::new("u"))) =>
            r#"<u>See <b class="loud">it</b></u> <mark title="7"></mark> t!"#,
        text.html_with(|_| Element::new("q")) => "<q>See <b>it</b></q> <q></q> <q>t</q><q></q>!",
    }
    let pieces = theme.fold(&text, |piece: Piece<_, String>| match piece {
        Piece::Text(text) => text,
        Piece::Element(element, children) => format!("{}({})", element.name(), children.concat()),
        Piece::Tag(tag, children) => format!("{}[{}]", tag.name(), children.concat()),
    });
    assert_eq!(pieces.concat(), "a(See b(it)) mark() Table[t]input[]!");
}

#[test]
fn what_is_removed_is_told_once() {
    let text = "<p style=x>a<script>if (a<b) '</p>'</script ><!-- <b> --><iframe src=/x>b</iframe>\
        <link to=' java\tscript:x' onClick=y>c</link><p style=y>d<style>p {}";
    let (text, theme) = (RichText::from_html(text).unwrap(), theme());
    shows!(text.html().theme(&theme) => r#"<p>ab<a href="about:invalid">c</a></p><p>d</p>"#);
    assert_eq!(
        text.removed(&theme).iter().map(Removed::to_string).collect::<Vec<_>>(),
        [
            "the attribute `style` of `p`",
            "a `script` element and its code",
            "a comment",
            "the tag `iframe`",
            "an unsafe URL in `to` of `link`",
            "the attribute `onClick` of `link`",
            "a `style` element and its code",
        ]
    );
    assert!(text.removed(&Theme::new()).contains(&Removed::Tag("link".to_owned())));
    assert_eq!(RichText::from_markdown("# A\n\n- [b](/c)").unwrap().removed(&theme), []);
}

#[test]
fn size_and_depth_are_bounded_on_a_small_stack() {
    let check = || {
        assert!(RichText::from_html(&"<b>".repeat(64)).is_ok());
        assert!(RichText::from_html(&"<p>a<input>".repeat(5000)).is_ok());
        assert_eq!(RichText::from_html(&"<b>".repeat(65)), Err(Error::TooDeep));
        assert_eq!(RichText::from_html(&"<x>".repeat(300_000)), Err(Error::TooDeep));
        assert_eq!(RichText::from_markdown(&">".repeat(100_000)), Err(Error::TooDeep));
        assert_eq!(RichText::from_markdown(&format!("{0}a{0}", "*".repeat(50_000))), Err(Error::TooDeep));
        assert_eq!(RichText::from_html(&format!("<b{}>", " a".repeat(257))), Err(Error::TooManyAttributes));
        assert_eq!(RichText::from_html(&"a".repeat((1 << 20) + 1)), Err(Error::TooLarge));
        assert_eq!(RichText::from_markdown(&"a".repeat((1 << 20) + 1)), Err(Error::TooLarge));
    };
    std::thread::Builder::new().stack_size(256 << 10).spawn(check).unwrap().join().unwrap();
}

#[test]
fn words_of_two_blocks_or_lines_do_not_run_together() {
    let plain = |text| RichText::from_html(text).unwrap().to_string();
    assert_eq!(plain("<h1>A</h1><p>b<i>c</i></p><ul><li>d<li>e</ul>f<hr>g"), "A\nbc\nd\ne\nf\ng");
    assert_eq!(plain("<p>a</p>\n<p>b<br></p><section>c</section>"), "a\nb\nc");
    assert_eq!((html("a</br>b"), plain("a</br>b")), ("a<br>b".to_owned(), "a\nb".to_owned()));
}
