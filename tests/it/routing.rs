use dictum::{Detector, Routing, Visit};

dictum::locales!("en", "fr", "pt-BR");

fn modes() -> [Routing<Locale>; 4] {
    [Routing::prefix_no_default(), Routing::prefix_all(), Routing::no_prefix(), Routing::search_params()]
}

#[test]
fn each_mode_localises_a_url() {
    let all = |url, locale| modes().map(|routing| routing.localize(url, locale));
    assert_eq!(
        all("/pt-br/a/?x=1#top", Locale::Fr),
        ["/fr/a?x=1#top", "/fr/a?x=1#top", "/a?x=1#top", "/a?x=1&locale=fr#top"]
    );
    assert_eq!(all("/fr", Locale::En), ["/", "/en", "/", "/?locale=en"]);
    assert_eq!(all("https://host.example/fresh", Locale::Fr)[0], "https://host.example/fr/fresh");
    assert_eq!(all("/?locale=fr&a", Locale::PtBr)[3], "/?a&locale=pt-BR");
    assert_eq!(all("mailto:desk@host.example", Locale::Fr)[0], "mailto:desk@host.example");
}

#[test]
fn a_base_path_comes_before_the_locale() {
    let routing = Routing::<Locale>::prefix_no_default().base_path("app/");
    assert_eq!(
        ["/about", "/app/fr/about", "/app", "/apple"].map(|url| routing.localize(url, Locale::PtBr)),
        ["/app/pt-BR/about", "/app/pt-BR/about", "/app/pt-BR", "/app/pt-BR/apple"]
    );
    assert_eq!(routing.split("/app/fr/about?x"), (Some(Locale::Fr), "/about?x".to_owned()));
    assert_eq!(routing.split("/app"), (None, "/".to_owned()));
    let routes: Vec<_> = routing.locales().map(|route| (route.prefix, route.is_default)).collect();
    assert_eq!(routes, [("/app".to_owned(), true), ("/app/fr".to_owned(), false), ("/app/pt-BR".to_owned(), false)]);
    assert!(!Detector::new(routing).decide(&Visit::new("GET", "/elsewhere")).is_localized);
}

#[test]
fn alternates_end_with_the_default() {
    let listed = |routing: &Routing<Locale>| {
        routing.alternates("/fr/a").iter().map(|it| format!("{} {}", it.hreflang, it.href)).collect::<Vec<_>>()
    };
    assert_eq!(listed(&modes()[1]), ["en /en/a", "fr /fr/a", "pt-BR /pt-BR/a", "x-default /a"]);
    assert_eq!(listed(&modes()[2]), ["x-default /a"]);
}

#[test]
fn names_are_configurable() {
    let detector =
        Detector::new(Routing::<Locale>::search_params().parameter("lang")).cookie("l").header("X-Lang").skip("/api/");
    let chosen = detector.decide(&Visit::new("GET", "/?lang=fr"));
    assert_eq!(
        (chosen.locale, chosen.redirect, chosen.set_cookie.unwrap().starts_with("l=fr;")),
        (Locale::Fr, None, true)
    );
    let mut visit = Visit::new("GET", "/api/x");
    visit.cookies = "url=en; l=pt_BR";
    assert_eq!(
        (detector.decide(&visit).locale, detector.decide(&visit).is_localized, detector.vary().as_str()),
        (Locale::PtBr, false, "cookie, x-lang, accept-language")
    );
}

#[test]
fn redirects_end_and_stay_on_the_host() {
    let pieces = [
        "/",
        "/",
        "//",
        "\\",
        "\t",
        "en",
        "fr",
        "FR",
        "pt_br",
        "app",
        "host.example",
        "?",
        "#",
        "&",
        "locale=fr",
        "..",
        "é",
        "https://",
        "%2f",
    ];
    let mut random = fastrand::Rng::with_seed(7);
    for _ in 0..20_000 {
        let routing = modes()[random.usize(..4)].clone().base_path(["", "/app", "/fr"][random.usize(..3)]);
        let start: String =
            ["/"].into_iter().chain((0..random.usize(..7)).map(|_| pieces[random.usize(..pieces.len())])).collect();
        let (mut target, mut cookies, keeps_cookies) =
            (start.clone(), ["", "locale=fr", "locale=en"][random.usize(..3)].to_owned(), random.bool());
        let is_local = |url: &str| url.starts_with('/') && !url[1..].trim_start_matches('\t').starts_with(['/', '\\']);
        assert!(Locale::ALL.iter().all(|locale| is_local(&routing.localize(&start, *locale))), "{start:?}");
        let (detector, language) = (Detector::new(routing), ["", "fr"][random.usize(..2)]);
        let has_ended = (0..8).any(|_| {
            let mut visit = Visit::new("GET", &target);
            (visit.cookies, visit.accept_language) = (&cookies, language);
            let decision = detector.decide(&visit);
            cookies = decision.set_cookie.filter(|_| keeps_cookies).unwrap_or(cookies.clone());
            decision
                .redirect
                .inspect(|next| assert!(is_local(next), "{start:?} led to {next:?}"))
                .map(|next| target = next)
                .is_none()
        });
        assert!(has_ended, "{start:?} loops at {target:?} with {detector:?}");
    }
}

#[test]
fn only_links_to_the_sites_pages_get_a_prefix() {
    for link in ["#top", "#a?b", "ftp://host.example/a", "MAILTO:a@host.example", "data:,a", "git+ssh://h/a", "urn:a:b"]
    {
        assert_eq!(modes().map(|routing| routing.localize(link, Locale::Fr)), [link; 4]);
    }
    let all = |url| modes().map(|routing| routing.localize(url, Locale::Fr));
    assert_eq!(all("?a#b"), ["?a#b", "?a#b", "?a#b", "?a&locale=fr#b"]);
    assert_eq!(all("../a"), ["../a", "../a", "../a", "../a?locale=fr"]);
    assert_eq!(all("/wiki/Help:Links?at=1:2")[0], "/fr/wiki/Help:Links?at=1:2");
    assert_eq!(all("HTTP://host.example:80#top")[0], "HTTP://host.example:80/fr#top");
    assert_eq!(all("//other.example/a")[2], "/other.example/a");
}
