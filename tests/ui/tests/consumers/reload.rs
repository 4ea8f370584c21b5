use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Command, Stdio};
use std::sync::mpsc;
use std::time::Duration;

use crate::project::{Project, succeed};

/// Prints the text at each change and for each line of input, and ends with its input.
const MAIN: &str = r#"
dictum::include_dictionaries!("content/*", reload = true);

fn show() {
    let t = dictionaries(Locale::En);
    println!("{}, {}", t.title(), t.greeting("Ada"));
}

fn main() {
    let _subscription = dictionaries::packs().subscribe(|_| show());
    show();
    std::io::stdin().lines().for_each(|_| show());
}
"#;

/// Gives a function that waits for the next line that holds some text. The time-out only ends a failing test.
fn lines(stream: impl Read + Send + 'static) -> impl Fn(&str) -> String {
    let (sender, receiver) = mpsc::channel();
    std::thread::spawn(move || {
        BufReader::new(stream).lines().map_while(Result::ok).try_for_each(|line| sender.send(line))
    });
    move |text| loop {
        let line = receiver.recv_timeout(Duration::from_secs(60)).unwrap_or_else(|_| panic!("no line holds {text:?}"));
        if line.contains(text) {
            return line;
        }
    }
}

#[test]
fn a_debug_build_follows_edits_and_a_release_build_has_no_compiler() {
    let project = Project::new("reloading", "features = [\"reload\"]", "");
    let edit = |title: &str, greeting: &str| {
        project.write("content/en.yaml", &format!("title: {title}\ngreeting: {greeting}\n"))
    };
    edit("One", "Hi {name}").write("src/main.rs", MAIN);
    succeed(&mut project.cargo("build"));
    let mut command = Command::new(project.binary());
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    let (mut input, shown, said) =
        (child.stdin.take().unwrap(), lines(child.stdout.take().unwrap()), lines(child.stderr.take().unwrap()));
    assert_eq!(shown(""), "One, Hi Ada");

    edit("Two", "Hello {name}");
    assert_eq!(shown(""), "Two, Hello Ada");

    edit("Three", "Hello {name");
    said("content/en.yaml:2:");
    writeln!(input).unwrap();
    assert_eq!(shown(""), "Two, Hello Ada");

    edit("Four", "Hello {name} and {friend}");
    assert!(said("rebuild is needed").contains("greeting"));
    assert_eq!(shown(""), "Four, Hello Ada");
    drop(input);
    assert!(child.wait().unwrap().success());

    edit("Five", "Hi {name}");
    let compiler = "levels deep, which is the limit";
    assert!(project.binary_holds(compiler));
    // This is what makes a release build differ, and it spares building every dependency again.
    let mut release = project.cargo("run --config profile.dev.package.reloading.debug-assertions=false");
    assert_eq!(succeed(release.stdin(Stdio::null())), "Five, Hi Ada");
    assert!(!project.binary_holds(compiler));
}
