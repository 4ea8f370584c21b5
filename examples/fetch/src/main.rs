//! Polls a server for a pack with `ETag`, and keeps serving through its errors and time-outs.
//!
//! The server runs on loopback in this process, and misbehaves on purpose. `packs/` was written by
//! `dictum pack --locale fr --output packs`, in this package's folder.

use std::error::Error;
use std::io::{BufRead, BufReader, Write};
use std::net::TcpListener;
use std::time::Duration;

dictum::include_dictionaries!("content/**", import_mode = "fetch");

const PACK: &[u8] = include_bytes!("../packs/fr/news.dictum");
const TIMEOUT: Duration = Duration::from_millis(500);

/// The transport is the application's own. This one is `ureq`.
struct Poller {
    agent: ureq::Agent,
    url: String,
    etag: Option<String>,
}

impl Poller {
    fn poll(&mut self) -> Result<&'static str, Box<dyn Error>> {
        let request =
            self.etag.iter().fold(self.agent.get(&self.url), |request, etag| request.header("If-None-Match", etag));
        let mut response = request.call()?;
        if response.status() == 304 {
            return Ok("not modified");
        }
        let installed = dictionaries::packs().install(&response.body_mut().read_to_vec()?)?;
        installed.skipped.iter().for_each(|skipped| eprintln!("skipped: {skipped}"));
        // Only now, so that a pack which was refused is fetched again.
        self.etag = response.headers().get("ETag").and_then(|etag| etag.to_str().ok()).map(str::to_owned);
        Ok("installed")
    }
}

#[derive(Clone, Copy)]
enum Mood {
    Sound,
    Failing,
    Silent,
    Truncating,
}

const MOODS: [Mood; 6] = [Mood::Failing, Mood::Truncating, Mood::Sound, Mood::Sound, Mood::Silent, Mood::Sound];

fn serve(listener: &TcpListener) -> std::io::Result<()> {
    let mut ignored = Vec::new();
    for mood in MOODS {
        let (mut stream, _) = listener.accept()?;
        let request: Vec<_> =
            BufReader::new(&stream).lines().map_while(Result::ok).take_while(|line| !line.is_empty()).collect();
        let (status, body) = match mood {
            Mood::Sound if request.iter().any(|line| line.eq_ignore_ascii_case("if-none-match: \"1\"")) => {
                ("304 Not Modified", &[][..])
            }
            Mood::Sound => ("200 OK", PACK),
            Mood::Truncating => ("200 OK", &PACK[..PACK.len() / 2]),
            Mood::Failing => ("503 Service Unavailable", &[][..]),
            Mood::Silent => {
                ignored.push(stream);
                continue;
            }
        };
        write!(
            stream,
            "HTTP/1.1 {status}\r\nETag: \"1\"\r\nContent-Length: {}\r\nConnection: close\r\n\r\n",
            body.len()
        )?;
        stream.write_all(body)?;
    }
    Ok(())
}

/// What each poll came to, and what a French reader saw after it.
fn run() -> Result<Vec<(String, String)>, Box<dyn Error>> {
    let listener = TcpListener::bind("127.0.0.1:0")?;
    let url = format!("http://{}/{}", listener.local_addr()?, dictum::Packs::file_name("fr", "news"));
    std::thread::spawn(move || serve(&listener));
    let agent = ureq::Agent::config_builder().timeout_global(Some(TIMEOUT)).proxy(None).build().into();
    let mut poller = Poller { agent, url, etag: None };
    let round = |_| {
        let outcome = poller.poll().map_or_else(|error| format!("error: {error}"), str::to_owned);
        (outcome, dictionaries(Locale::Fr).news().headline(2).to_string())
    };
    Ok(MOODS.map(round).into())
}

fn main() -> Result<(), Box<dyn Error>> {
    run()?.iter().for_each(|(outcome, text)| println!("{text:22} {outcome}"));
    Ok(())
}

#[test]
fn keeps_serving_whatever_the_server_does() {
    let (english, french) = ("2 new stories", "2 nouveaux articles");
    let expected = [
        ("503", english),
        ("truncated", english),
        ("installed", french),
        ("not modified", french),
        ("timeout", french),
        ("not modified", french),
    ];
    for ((outcome, text), (word, shown)) in run().unwrap().into_iter().zip(expected) {
        assert!(outcome.contains(word) && text == shown, "{outcome}: {text}");
    }
}
