//! The site over real HTTP. Requests are written by hand, so that they can be ones no client would send.

use std::io::{Read, Write};
use std::net::{SocketAddr, TcpListener, TcpStream};
use std::sync::LazyLock;

static SERVER: LazyLock<SocketAddr> = LazyLock::new(|| {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let address = listener.local_addr().unwrap();
    listener.set_nonblocking(true).unwrap();
    let serve = async { axum::serve(tokio::net::TcpListener::from_std(listener).unwrap(), super::pages::site()).await };
    std::thread::spawn(|| tokio::runtime::Builder::new_multi_thread().enable_all().build().unwrap().block_on(serve));
    address
});

struct Response {
    status: u16,
    head: String,
    body: String,
}

impl Response {
    fn header(&self, name: &str) -> Option<&str> {
        self.head.lines().find_map(|line| line.strip_prefix(name)?.strip_prefix(": "))
    }
}

fn send(request: &str, headers: &[&[u8]]) -> Response {
    let mut stream = TcpStream::connect(*SERVER).unwrap();
    let head = format!("{request} HTTP/1.1\r\nHost: localhost\r\nConnection: close");
    stream.write_all(&[&[head.as_bytes()], headers, &[b"", b""]].concat().join(&b"\r\n"[..])).unwrap();
    let mut response = String::new();
    stream.read_to_string(&mut response).unwrap();
    let (head, body) = response.split_once("\r\n\r\n").unwrap();
    Response {
        status: head[9..12].parse().unwrap(),
        head: head.to_owned(),
        body: body.replace(['\u{2067}', '\u{2068}', '\u{2069}'], ""),
    }
}

#[test]
fn a_page_says_its_language_and_direction() {
    let page = send("GET /ar?books=11", &[]);
    assert_eq!((page.status, page.header("content-language")), (200, Some("ar")));
    assert_eq!(page.header("vary"), Some("cookie, x-locale, accept-language"));
    assert!(
        page.body.contains(r#"<html lang="ar" dir="rtl">"#) && page.body.contains("لديك 11 كتابًا"),
        "{}",
        page.body
    );
    assert!(page.body.contains(r#"<blockquote lang="en" dir="ltr">A book is a lantern that <em>anyone</em>"#));
    assert!(page.body.contains(r#"hreflang="fr" href="/fr?books=11""#));
}

#[test]
fn markdown_and_links_are_html_and_arguments_are_not() {
    let about = send("GET /fr/about", &[]).body;
    assert!(
        about.contains("<title>À propos")
            && about.contains("<strong>cinq</strong>")
            && about.contains(r#"<table class="hours">"#)
    );
    let home = send("GET /?name=%3Cscript%3E", &[]).body;
    assert!(home.contains(r#"New here, &lt;script&gt;? Read <a href="/about">how lending works</a> first."#), "{home}");
}

#[test]
fn the_url_beats_the_cookie_which_beats_the_headers() {
    let all: [&[u8]; 3] = [b"Cookie: a=b; locale=ar", b"X-Locale: fr", b"Accept-Language: en"];
    assert_eq!(send("GET /fr/about", &all).header("content-language"), Some("fr"));
    assert_eq!(send("GET /about?x=1", &all).header("location"), Some("/ar/about?x=1"));
    assert_eq!(send("GET /about", &all[1..]).header("location"), Some("/fr/about"));
    assert_eq!(send("GET /about", &all[2..]).status, 200);
    let negotiated = send("GET /", &[b"Accept-Language: de, fr-CH;q=0.8"]);
    assert_eq!(
        (negotiated.status, negotiated.header("location"), negotiated.header("set-cookie")),
        (307, Some("/fr"), None)
    );
}

#[test]
fn the_switcher_can_choose_the_default_locale() {
    assert!(send("GET /fr/about", &[]).body.contains(r#"<a href="/en/about" lang="en">English</a>"#));
    let switched = send("GET /en/about", &[b"Cookie: locale=fr"]);
    assert_eq!(switched.header("location"), Some("/about"));
    assert!(switched.header("set-cookie").unwrap().starts_with("locale=en; Path=/;"));
    assert_eq!(send("GET /about", &[b"Cookie: locale=en", b"Accept-Language: fr"]).status, 200);
}

#[test]
fn a_locale_with_a_trailing_slash_is_its_home_page() {
    assert_eq!(send("GET /fr/", &[]).header("location"), Some("/fr"));
}

#[test]
fn assets_and_posts_are_not_redirected() {
    let french: [&[u8]; 1] = [b"Accept-Language: fr"];
    let style = send("GET /style.css", &french);
    assert_eq!((style.status, style.header("content-language"), style.header("vary")), (200, None, None));
    assert_eq!(send("GET /missing.png", &french).status, 404);
    assert_eq!(send("POST /about", &french).status, 405);
}

#[test]
fn odd_requests_stay_on_this_host() {
    for path in ["/en//other.example", "/en/\\other.example", "/en/en///other.example/x", "//other.example/x"] {
        let response = send(&format!("GET {path}"), &[b"Cookie: locale=fr"]);
        let location = response.header("location").unwrap();
        assert!(location.starts_with('/') && !location[1..].starts_with(['/', '\\']), "{path} gave {location}");
    }
    let long = format!("Accept-Language: fr,{}", "xx;q=0,".repeat(10_000));
    assert_eq!(send("GET /", &[long.as_bytes(), b"Cookie: \xff\xfe; locale=\xe9"]).header("location"), Some("/fr"));
}

#[test]
fn concurrent_requests_each_keep_their_locale() {
    let visits = [("/", "Borrow a book"), ("/fr", "Empruntez un livre"), ("/ar", "استعر كتابًا")];
    std::thread::scope(|scope| {
        for (path, title) in visits.repeat(4) {
            scope.spawn(move || {
                (0..20).for_each(|_| assert!(send(&format!("GET {path}"), &[]).body.contains(&format!("<h1>{title}"))))
            });
        }
    });
}
