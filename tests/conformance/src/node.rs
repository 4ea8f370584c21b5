//! References that are scripts, most of them for Node.

use std::io::Write;
use std::process::{Command, Stdio};

use serde_json::Value as Json;

use crate::Result;
use crate::case::{Answer, Catalogue};

/// Runs a script of `references/`. It reads the catalogues as a JSON array on its standard input, and prints an array
/// of answers for each: a string, or `{"error": …}`.
pub fn ask(script: &str, catalogues: &[Catalogue]) -> Result<Vec<Vec<Answer>>> {
    ask_through("node", script, catalogues)
}

/// The same for a script in another language.
pub fn ask_through(program: &str, script: &str, catalogues: &[Catalogue]) -> Result<Vec<Vec<Answer>>> {
    let mut child = Command::new(program)
        .arg(script)
        .current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/references"))
        .env("TZ", "UTC")
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .map_err(|error| format!("cannot run `{program}`: {error}"))?;
    let input: Json = catalogues.iter().map(Catalogue::to_json).collect();
    let sent = child.stdin.take().ok_or("the reference has no input")?.write_all(input.to_string().as_bytes());
    let output = child.wait_with_output()?;
    if sent.is_err() || !output.status.success() {
        return Err(format!("`{script}` failed; `.ci/run` shows what it needs installed").into());
    }
    let answer = |value: Json| value.as_str().map(str::to_owned).ok_or_else(|| value["error"].to_string());
    let all: Vec<Vec<Json>> = serde_json::from_slice(&output.stdout)?;
    Ok(all.into_iter().map(|answers| answers.into_iter().map(answer).collect()).collect())
}

/// The words that an expression of JavaScript gives, as an array.
pub fn words(expression: &str) -> Result<Vec<String>> {
    let output = Command::new("node").args(["--print", &format!("JSON.stringify({expression})")]).output()?;
    Ok(serde_json::from_slice(&output.stdout)?)
}
