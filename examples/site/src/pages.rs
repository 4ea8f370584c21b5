//! The site's routes and pages. Its translations are model-written.

use std::collections::HashMap;
use std::sync::LazyLock;

use axum::Router;
use axum::extract::{OriginalUri, Query};
use axum::http::header::CONTENT_TYPE;
use axum::response::Html;
use axum::routing::get;
use dictionaries::home::WelcomeTag;
use dictum::axum::LocaleLayer;
use dictum::{Element, Routing, Theme};
use maud::{DOCTYPE, Markup, html};

dictum::include_dictionaries!("content/**", locales = ["en", "fr", "ar"], isolate = true, strict = true);

static ROUTING: LazyLock<Routing<Locale>> = LazyLock::new(Routing::prefix_no_default);
static THEME: LazyLock<Theme> = LazyLock::new(|| Theme::new().class("table", "hours"));

pub fn site() -> Router {
    let pages = Router::new().route("/", get(home)).route("/about", get(about));
    let style = get(|| async { ([(CONTENT_TYPE, "text/css")], include_str!("style.css")) });
    LocaleLayer::new(ROUTING.clone()).wrap(pages).route("/style.css", style)
}

fn layout(locale: Locale, url: &str, title: &str, main: &Markup) -> Html<String> {
    let t = dictionaries(locale).layout();
    let page = html! {
        (DOCTYPE)
        html lang=(locale) dir=(locale.direction()) {
            head {
                meta charset="utf-8";
                meta name="viewport" content="width=device-width";
                title { (title) " · " (t.site()) }
                link rel="stylesheet" href="/style.css";
                @for alternate in ROUTING.alternates(url) {
                    link rel="alternate" hreflang=(alternate.hreflang) href=(alternate.href);
                }
            }
            body {
                header {
                    strong { (t.site()) }
                    nav {
                        a href=(ROUTING.localize("/", locale)) { (t.nav().home()) }
                        a href=(ROUTING.localize("/about", locale)) { (t.nav().about()) }
                    }
                    nav aria-label=(t.nav().languages()) {
                        @for &other in Locale::ALL {
                            a href=(ROUTING.switch(url, other)) lang=(other) aria-current=[(other == locale).then_some("true")] {
                                (other.native_name())
                            }
                        }
                    }
                }
                main { (main) }
            }
        }
    };
    Html(page.into_string())
}

async fn home(
    locale: Locale,
    OriginalUri(uri): OriginalUri,
    Query(query): Query<HashMap<String, String>>,
) -> Html<String> {
    let t = dictionaries(locale).home();
    let books: u32 = query.get("books").and_then(|books| books.parse().ok()).unwrap_or(3);
    let name = query.get("name").map_or(t.guest(), String::as_str);
    let link = |WelcomeTag::Link| Element::new("a").attr("href", ROUTING.localize("/about", locale));
    let second = if locale == Locale::Ar { Locale::En } else { Locale::Ar };
    let main = html! {
        h1 { (t.title()) }
        p { (t.shelf(books)) }
        p { (t.welcome(name).html_with(link)) }
        h2 { (t.beside()) }
        div.beside {
            @for side in [locale, second] {
                blockquote lang=(side) dir=(side.direction()) { (dictionaries(side).home().motto().html()) }
            }
        }
    };
    layout(locale, &uri.to_string(), t.nav().home(), &main)
}

async fn about(locale: Locale, OriginalUri(uri): OriginalUri) -> Html<String> {
    let page = dictionaries(locale).about();
    layout(locale, &uri.to_string(), page.metadata().title(), &html! { (page.html().theme(&THEME)) })
}
