//! References that run on Node.

use std::io::Write;
use std::process::{Command, Stdio};

use serde_json::Value as Json;

use crate::Result;
use crate::case::{Answer, Catalogue};

/// Runs a script of `references/`. It reads the catalogues as a JSON array on its standard input, and prints an array
/// of answers for each: a string, or `{"error": …}`.
pub fn ask(script: &str, catalogues: &[Catalogue]) -> Result<Vec<Vec<Answer>>> {
    let mut node = Command::new("node")
        .arg(script)
        .current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/references"))
        .env("TZ", "UTC")
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .map_err(|error| format!("cannot run `node`: {error}"))?;
    let input: Json = catalogues.iter().map(Catalogue::to_json).collect();
    let sent = node.stdin.take().ok_or("`node` has no input")?.write_all(input.to_string().as_bytes());
    let output = node.wait_with_output()?;
    if sent.is_err() || !output.status.success() {
        return Err(format!("`{script}` failed; has `npm ci` been run in `tests/conformance/references`?").into());
    }
    let answer = |value: Json| value.as_str().map(str::to_owned).ok_or_else(|| value["error"].to_string());
    let all: Vec<Vec<Json>> = serde_json::from_slice(&output.stdout)?;
    Ok(all.into_iter().map(|answers| answers.into_iter().map(answer).collect()).collect())
}
