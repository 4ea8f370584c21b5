use axum::Router;
use axum::extract::{MatchedPath, Path, State};
use axum::handler::Handler;
use axum::http::Uri;
use axum::routing::{get, post};
use dictum::axum::LocaleLayer;
use dictum::{Detector, Routing};

use crate::{Locale, answers, follow, modes, pages, send, wrap};

#[tokio::test]
async fn every_link_of_every_mode_arrives_however_the_site_is_composed() {
    type Compose = fn(Router) -> Router;
    let compositions: [(&str, Compose); 9] = [
        ("", |site| site),
        ("", |site| site.fallback("missing")),
        ("", |site| site.method_not_allowed_fallback("refused").fallback("missing")),
        ("", |site| site.merge(pages(&["/health"]))),
        ("", |site| site.merge(Router::new().fallback("missing"))),
        ("", |site| Router::new().fallback("missing").merge(site)),
        ("/a", |site| Router::new().nest("/a", site)),
        ("/a", |site| Router::new().nest_service("/a", site).fallback("missing")),
        ("/fr/b", |site| Router::new().nest("/{a}", Router::new().nest("/b", site))),
    ];
    for (index, (nest, compose)) in compositions.into_iter().enumerate() {
        for (mode, base) in modes().into_iter().flat_map(|mode| ["", "/shop/"].map(|base| (mode.clone(), base))) {
            for paths in [
                &["/", "/about"][..],
                &["/", "/about", "/posts/{id}"],
                &["/", "/about", "/{slug}"],
                &["/", "/about", "/{*rest}"],
            ] {
                let site = compose(wrap(mode.clone().base_path(base), pages(paths)));
                let links = mode.clone().base_path(&format!("{nest}{base}"));
                for path in ["/", "/about"] {
                    let switch = links.switch(path, Locale::En);
                    for link in [links.localize(path, Locale::Fr), links.alternates(path).pop().unwrap().href] {
                        assert_eq!(follow(&site, &link).await, format!("{path} in fr"), "{index}: {link}, {links:?}");
                    }
                    let cookie = send(&site, &switch).await.header("set-cookie").concat();
                    assert!(cookie.starts_with("locale=en;"), "{index}: {switch}, {links:?}");
                }
            }
        }
    }
}

#[tokio::test]
async fn a_later_fallback_gets_what_no_page_has() {
    let site = wrap(Routing::prefix_all(), pages(&["/", "/about"])).fallback("missing");
    let expected = [
        ("/about?a=1&b", "→ /fr/about?a=1&b"),
        ("HEAD /about", "→ /fr/about"),
        ("/fr/", "→ /fr"),
        ("/fr/nothing", "missing"),
        ("/nothing", "missing"),
        ("POST /fr/about", "405"),
    ];
    answers(&site, &expected).await;
}

#[tokio::test]
async fn the_fallback_of_the_pages_is_localised() {
    for mode in modes() {
        let missing = async |locale: Locale| format!("missing in {locale}");
        let site = wrap(mode.clone(), pages(&["/about"]).fallback(missing));
        let mut nested = vec![Router::new().nest_service("/app", site.clone())];
        nested.extend((mode != Routing::prefix_all()).then(|| Router::new().nest("/app", site)));
        nested.push(wrap(mode.base_path("/app"), Router::new().fallback(missing)));
        for site in nested {
            for path in ["/app", "/app/nothing", "/app/fr/nothing"] {
                assert_eq!(follow(&site, path).await, "missing in fr", "{path}");
            }
            assert_eq!(send(&site, "/app/main.js").await.summary(), "missing in fr");
        }
    }
}

#[tokio::test]
async fn a_later_fallback_can_be_given_the_layer() {
    let layer = LocaleLayer::<Locale>::new(Routing::prefix_all());
    let missing = async |locale: Locale| format!("missing in {locale}");
    let site = layer.clone().wrap(pages(&["/about"])).fallback(missing.layer(layer));
    answers(&site, &[("/my/nothing", "missing in my"), ("/nothing", "→ /fr/nothing")]).await;
    assert_eq!(send(&site, "/my/nothing").await.header("vary").len(), 1);
}

#[tokio::test]
async fn a_nested_site_redirects_within_its_nest() {
    let site = || wrap(Routing::prefix_no_default(), pages(&["/", "/about"]));
    let expected = [
        ("/app/about?q=%2F", "→ /app/fr/about?q=%2F"),
        ("/app?q", "→ /app/fr?q"),
        ("/app/en", "→ /app"),
        ("/app/en?q", "→ /app?q"),
        ("/app/my/about", "/about in my"),
    ];
    answers(&Router::new().nest("/app", site()), &expected).await;
    let expected = [("/app/", "→ /app/fr"), ("/app/en", "→ /app/"), ("/app/about", "→ /app/fr/about")];
    answers(&Router::new().nest("/app/", site()), &expected).await;
}

#[tokio::test]
async fn a_nest_with_a_parameter_reaches_neither_another_host_nor_the_cookie() {
    let site = Router::new().nest("/{tenant}/{team}", wrap(Routing::prefix_no_default(), pages(&["/about"])));
    answers(&site, &[("/a%20b/c/about", "→ /a%20b/c/fr/about")]).await;
    for path in ["/\\other.example/c/about", "//other.example/about", "/\\/other.example/en/about"] {
        assert_eq!(send(&site, path).await.header("location"), [""; 0], "{path}");
    }
    let cookie = send(&site, "/a;Domain=other.example/c/fr/about").await.header("set-cookie").concat();
    assert_eq!(cookie, "locale=fr; Path=/; Max-Age=31536000; SameSite=Lax");
}

#[tokio::test]
async fn handlers_keep_their_state_parameters_and_paths() {
    async fn post(State(blog): State<&str>, Path(ids): Path<(String, u8)>, route: MatchedPath, uri: Uri) -> String {
        format!("{blog} {ids:?} {} {uri}", route.as_str())
    }
    let site = LocaleLayer::<Locale>::new(Routing::prefix_all()).wrap(Router::new().route("/posts/{id}", get(post)));
    let site = Router::new().nest("/{tenant}", site).with_state("blog");
    assert_eq!(follow(&site, "/acme/fr/posts/7?a").await, r#"blog ("acme", 7) /{tenant}/fr/posts/{id} /posts/7?a"#);
}

#[tokio::test]
async fn two_sites_merge_even_on_one_path() {
    for mode in modes() {
        let forms = Router::new().route("/", post("sent")).route("/about", post("sent"));
        let site = wrap(mode.clone(), pages(&["/", "/about"])).merge(wrap(mode.clone(), forms.merge(pages(&["/b"]))));
        assert_eq!(follow(&site, "/about").await, "/about in fr");
        assert_eq!(follow(&site, "/fr/b").await, "/b in fr");
        answers(&site, &[(&format!("POST {}", mode.localize("/about", Locale::Fr)), "sent")]).await;
    }
}

#[tokio::test]
async fn a_site_within_a_site_has_one_prefix() {
    let blog = wrap(Routing::prefix_no_default(), pages(&["/about"]));
    let site = wrap(Routing::prefix_no_default(), Router::new().nest("/blog", blog));
    answers(&site, &[("/blog/about", "→ /fr/blog/about"), ("/my/blog/about", "/about in my")]).await;
    assert_eq!(send(&site, "/my/blog/about").await.header("set-cookie").len(), 1);
}

#[tokio::test]
async fn a_base_path_is_found_with_a_slash_after_it() {
    let site = wrap(Routing::no_prefix().base_path("/app/"), pages(&["/", "/about"])).fallback("missing");
    answers(&site, &[("/app/?q", "→ /app?q"), ("/app", "/ in fr"), ("/app/about", "/about in fr")]).await;
    let site = wrap(Routing::no_prefix().base_path("/app/"), Router::new().fallback("shell"));
    assert_eq!(follow(&site, "/app/").await, "shell");
    let site = wrap(Routing::prefix_all().base_path("/app/"), pages(&["/"])).fallback("missing");
    answers(&site, &[("/app/", "→ /app/fr"), ("/app/en/", "→ /app/en"), ("/", "missing")]).await;
}

#[tokio::test]
async fn what_is_never_redirected_is_served_without_a_prefix() {
    let all = Routing::prefix_all;
    let skipping = || Detector::new(all()).skip("/api");
    answers(&wrap(skipping(), pages(&["/api/x"])), &[("/api/x", "/api/x in fr"), ("/api/y", "404")]).await;
    answers(&wrap(all(), pages(&["/feed.xml"])), &[("/feed.xml", "/feed.xml in fr")]).await;
    answers(&wrap(all(), pages(&["/.well-known/a"])), &[("/.well-known/a", "/.well-known/a in fr")]).await;
    let files = Router::new().nest_service("/files", get("file")).nest_service("/api", get("file"));
    let expected = [("/api/a.png", "file"), ("/files/a.png", "→ /fr/files/a.png"), ("/files/a", "→ /fr/files/a")];
    answers(&wrap(skipping(), files), &expected).await;
    for detector in [skipping(), Detector::new(all()).skip("/app/api")] {
        let site = Router::new().nest("/app", wrap(detector, pages(&["/api/x"])));
        answers(&site, &[("/app/api/x", "/api/x in fr")]).await;
    }
}

#[tokio::test]
async fn a_page_without_a_prefix_can_be_added_to_plain_pages() {
    let site = wrap(Routing::prefix_all(), pages(&["/", "/about"])).route("/", get("choose a language"));
    answers(&site, &[("/", "choose a language"), ("/about", "→ /fr/about"), ("/fr", "/ in fr")]).await;
}

#[tokio::test]
async fn a_route_spelled_like_a_locale_is_served_where_there_are_no_prefixes() {
    let paths = ["/", "/about", "/account", "/my", "/my/account", "/my/posts/{id}", "/posts/{slug}"];
    for mode in [Routing::no_prefix(), Routing::search_params()] {
        let served =
            [("/my", "/my in fr"), ("/my/account", "/my/account in fr"), ("/my/posts/1", "/my/posts/{id} in fr")];
        let site = wrap(mode.clone(), pages(&paths)).fallback("missing");
        answers(&site, &served).await;
        answers(&pages(&paths).layer(LocaleLayer::new(mode)), &served).await;
        assert!(send(&site, "/my/account").await.header("set-cookie").is_empty());
        assert_eq!(follow(&site, "/fr/my/account").await, "/my/account in fr");
        assert!(send(&site, "/my/about").await.header("set-cookie").concat().starts_with("locale=my;"));
    }
}

#[tokio::test]
async fn a_route_spelled_like_a_locale_can_be_declared_where_there_are_prefixes() {
    let site = wrap(Routing::prefix_no_default().literal("/my/account"), pages(&["/about", "/my/account"]));
    let expected =
        [("/my/account", "→ /fr/my/account"), ("/my/my/account", "/my/account in my"), ("/my/about", "/about in my")];
    answers(&site, &expected).await;
}

#[tokio::test]
async fn pages_that_would_overlap_without_a_prefix_are_led_to_one() {
    let site = wrap(Routing::prefix_all(), pages(&["/account", "/my/account", "/feed.xml"])).fallback("missing");
    let expected = [("/account", "→ /fr/account"), ("/my/account", "/account in my"), ("/feed.xml", "/feed.xml in fr")];
    answers(&site, &expected).await;
}

#[tokio::test]
async fn a_prefix_that_only_redirects_is_no_second_way_to_a_handler() {
    let site = wrap(Routing::no_prefix(), Router::new().route("/admin", post("done")).route("/a.csv", get("rows")));
    answers(&site, &[("POST /admin", "done"), ("POST /fr/admin", "404"), ("/fr/a.csv", "→ /a.csv")]).await;
}

#[tokio::test]
async fn the_plain_layer_reads_the_whole_url() {
    let pages = pages(&["/about"]).layer(LocaleLayer::new(Routing::<Locale>::prefix_no_default().base_path("/app")));
    let site = Router::new().nest("/app", pages.clone()).nest("/app/fr", pages);
    answers(&site, &[("/app/about", "→ /app/fr/about"), ("/app/fr/about", "/about in fr")]).await;
}
