//! Tests of the `ratint` binary.

mod arguments;
mod batches;
mod files;
mod formats;
mod interface;
mod manual;
mod pasted;

use std::io::Write;
use std::process::{Child, Command, Stdio};
use std::thread;

use serde_json::Value;

const BINARY: &str = env!("CARGO_BIN_EXE_ratint");

struct Run {
    status: i32,
    stdout: String,
    stderr: String,
}

impl Run {
    fn records(&self) -> Vec<Value> {
        self.stdout.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }
}

/// Starts ratint on pipes. The words are separated by spaces.
fn start(words: &str) -> Child {
    let mut command = Command::new(BINARY);
    command
        .args(words.split_whitespace())
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    command.spawn().unwrap()
}

fn feed(words: &str, input: impl AsRef<[u8]>) -> Run {
    let mut child = start(words);
    let (mut pipe, input) = (child.stdin.take().unwrap(), input.as_ref().to_vec());
    thread::spawn(move || pipe.write_all(&input));
    let output = child.wait_with_output().unwrap();
    let [stdout, stderr] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Run { status: output.status.code().expect("ended by a signal"), stdout, stderr }
}

fn run(words: &str) -> Run {
    feed(words, "")
}

/// The output of a run that succeeds.
fn answer(words: &str) -> String {
    let run = run(words);
    assert_eq!(run.status, 0, "{words}: {}", run.stderr);
    run.stdout.trim_end().to_owned()
}

fn record(words: &str) -> Value {
    run(&format!("{words} --format json")).records().remove(0)
}

/// Whether recorded output is to be rewritten rather than compared.
fn renewing() -> bool {
    std::env::var_os("RATINT_RENEW").is_some()
}
