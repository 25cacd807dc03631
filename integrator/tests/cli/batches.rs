//! Order, failures and pipes.

use std::io::{BufRead, BufReader, Write};
use std::process::Child;
use std::sync::mpsc::{Receiver, channel};
use std::thread;
use std::time::Duration;

use crate::{feed, start};

/// With [`SLOWLY`], far more work than any test waits for.
const HOPELESS: &str = "1/(x^1001 + 7*x^200 + x^13 - 3*x^2 + 11*x + 1)\n";
const SLOWLY: &str = "--log-part rothstein-trager";

/// A test that would hang fails after this.
const PATIENCE: Duration = Duration::from_secs(120);

fn lines_of(child: &mut Child) -> Receiver<String> {
    let ((heard, lines), output) = (channel(), BufReader::new(child.stdout.take().unwrap()));
    thread::spawn(move || output.lines().map_while(Result::ok).try_for_each(|line| heard.send(line)));
    lines
}

#[test]
fn a_bad_line_loses_no_other() {
    let input = "2*x\n\n# a remark\n1/(x+\n3*x^2\n";
    let text = feed("--file -", input);
    let lines: Vec<_> = text.stdout.lines().map(|line| line.split(':').next().unwrap()).collect();
    assert_eq!((text.status, lines), (1, vec!["x^2", "error", "x^3"]));
    assert!(text.stderr.starts_with("line 4: error: "));

    let json = feed("--file - --format json", input);
    let error = &json.records()[1]["error"];
    assert_eq!((&error["kind"], &error["line"], &error["column"]), (&"syntax".into(), &4.into(), &6.into()));
    assert_eq!((json.status, &*json.stderr), (1, ""));
}

#[test]
fn every_job_gives_one_line_for_each_integrand() {
    for job in ["", "--from 0 --to 2", "apart", "residues", "residues --at 1", "compare"] {
        for format in ["text", "json", "latex", "sympy", "mathematica", "maxima"] {
            let run = feed(&format!("{job} --file - --format {format}"), "1/(x^2-1)\n1/0\nx\n");
            assert_eq!((run.status, run.stdout.lines().count()), (1, 3), "{job} {format}");
        }
    }
}

#[test]
fn the_output_does_not_depend_on_the_threads() {
    let line = |n: usize| match n % 50 {
        0 => format!("1/(x^8 + {n})^2\n"),
        1 => "1/(\n".into(),
        2 => format!("1/(a*x + {n})\n"),
        _ => format!("{n}\n"),
    };
    let input: String = (0..1000).map(line).collect();
    let [one, many] = [1, 4].map(|threads| feed(&format!("--file - --threads {threads}"), &input));
    assert_eq!(one.stdout.lines().nth(999), Some("999*x"));
    assert_eq!((one.stdout, one.stderr), (many.stdout, many.stderr));
}

#[test]
fn a_pipe_is_answered_without_more_input() {
    for threads in [1, 3] {
        let mut child = start(&format!("--file - --threads {threads}"));
        let (lines, mut input) = (lines_of(&mut child), child.stdin.take().unwrap());
        for (sent, wanted) in
            [("1\n", "x"), ("2*x\r", "x^2"), ("\n3*x^2\n# remark\n4*", "x^3"), ("x^3\n", "x^4")]
        {
            input.write_all(sent.as_bytes()).unwrap();
            assert_eq!(lines.recv_timeout(PATIENCE).unwrap(), wanted);
        }
        drop(input);
        assert!(child.wait().unwrap().success());
    }
}

#[test]
fn a_slow_integrand_does_not_hold_back_those_before_it() {
    let mut child = start(&format!("--file - --threads 1 {SLOWLY}"));
    let lines = lines_of(&mut child);
    child.stdin.take().unwrap().write_all(format!("1\n{HOPELESS}").as_bytes()).unwrap();
    let first = lines.recv_timeout(PATIENCE);
    child.kill().and_then(|()| child.wait()).unwrap();
    assert_eq!(first.unwrap(), "x");
}

#[test]
fn a_batch_goes_on_after_a_timeout() {
    let records =
        feed(&format!("--file - --format json --timeout 0.5 {SLOWLY}"), format!("{HOPELESS}1\n")).records();
    assert_eq!(records[0]["error"]["kind"], "timeout");
    assert_eq!(records[1]["input"], "1");
}

#[test]
fn a_closed_pipe_ends_the_batch_quietly() {
    let mut child = start("--file -");
    drop(child.stdout.take());
    let mut input = child.stdin.take().unwrap();
    thread::spawn(move || while input.write_all(b"x\n").is_ok() {});
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), &output.stderr[..]), (Some(0), &b""[..]));
}

#[test]
fn a_closed_pipe_does_not_hide_a_failure() {
    let mut child = start("--file - --format json");
    drop(child.stdout.take());
    child.stdin.take().unwrap().write_all(b"1/(\nx\n").unwrap();
    assert_eq!(child.wait().unwrap().code(), Some(1));
}

#[test]
fn a_line_past_the_limit_is_skipped() {
    let records = feed("--file - --format json --max-length 100", "x+".repeat(300_000) + "\n2*x").records();
    assert_eq!(records[0]["error"]["kind"], "limit");
    assert!(records[0]["input"].as_str().unwrap().len() < 100);
    assert_eq!(records[1]["antiderivative"], "x^2");
}
