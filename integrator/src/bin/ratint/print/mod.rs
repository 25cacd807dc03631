//! Answers and errors as text. Answers go to standard output, and remarks on them to standard error.

mod cases;
mod csv;
mod definite;
mod failure;
mod notation;
mod poles;
mod report;
mod standings;

use std::io::{self, Write};

use integrator::poly::expr::Format;
use integrator::{Error, ErrorKind, Result, Standings, Verification};
use itertools::Itertools;
use serde::Serialize;

use crate::input::Entry;
pub use cases::Cases;
pub use poles::Expansion;
pub use report::Report;

/// What is printed for an integrand, in whole lines.
#[derive(Default)]
pub struct Reply {
    pub answer: String,
    pub remarks: String,
    pub failed: bool,
}

impl Reply {
    pub fn size(&self) -> usize {
        self.answer.len() + self.remarks.len()
    }

    pub fn write(&self) -> io::Result<()> {
        if !self.answer.is_empty() {
            io::stdout().write_all(self.answer.as_bytes())?;
        }
        remark(&self.remarks);
        Ok(())
    }
}

/// Writes to standard error. If nobody listens there, the answers are still wanted.
pub fn remark(text: &str) {
    let _ = io::stderr().write_all(text.as_bytes());
}

/// The value of `--format`.
#[derive(Clone, Copy)]
pub enum Style {
    Json,
    /// For `compare` alone.
    Csv,
    Notation(Format),
}

/// One line of JSON: the input, and the fields of the outcome.
fn json(entry: &Entry, outcome: &impl Serialize, notes: &[String], empty_steps: bool) -> Result<String> {
    #[derive(Serialize)]
    struct Record<'a, T> {
        input: &'a str,
        #[serde(flatten)]
        outcome: &'a T,
        #[serde(skip_serializing_if = "<[_]>::is_empty")]
        notes: &'a [String],
        #[serde(skip_serializing_if = "Option::is_none")]
        steps: Option<[(); 0]>,
    }
    let line = serde_json::to_string(&Record {
        input: &entry.text,
        outcome,
        notes,
        steps: empty_steps.then_some([]),
    });
    Ok(line.map_err(|error| Error::new(ErrorKind::Unsupported, error.to_string()))? + "\n")
}

/// How a remark names its line in a batch.
fn origin(entry: &Entry) -> String {
    entry.line.map(|line| format!("line {line}: ")).unwrap_or_default()
}

impl Style {
    pub fn all() -> impl Iterator<Item = Self> {
        Format::ALL.iter().copied().map(Self::Notation).chain([Self::Json, Self::Csv])
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Json => "json",
            Self::Csv => "csv",
            Self::Notation(format) => format.name(),
        }
    }
}

#[derive(Clone, Copy)]
pub struct Printer<'a> {
    pub style: Style,
    /// Whether steps were asked for. JSON then has the field even where there are none.
    pub steps: bool,
    /// How the input was read.
    pub notes: &'a [String],
}

/// The lines of notes on standard error.
fn note_lines(entry: &Entry, notes: &[String]) -> String {
    notes.iter().flat_map(|note| [origin(entry), format!("note: {note}\n")]).collect()
}

impl Printer<'_> {
    /// What comes before all the answers.
    pub fn header(self) -> Reply {
        Reply {
            answer: if matches!(self.style, Style::Csv) { csv::header() } else { String::new() },
            ..Reply::default()
        }
    }

    pub fn standings(self, entry: &Entry, standings: &Standings) -> Result<Reply> {
        match self.style {
            Style::Csv => Ok(Reply {
                answer: csv::rows(entry, standings),
                remarks: note_lines(entry, self.notes),
                failed: false,
            }),
            _ => self.answer(entry, standings),
        }
    }

    pub fn answer(self, entry: &Entry, report: &impl Report) -> Result<Reply> {
        let notes = [self.notes, report.notes()].concat();
        let Style::Notation(format) = self.style else {
            let no_steps = self.steps && report.steps().is_empty();
            return Ok(Reply { answer: json(entry, report, &notes, no_steps)?, ..Reply::default() });
        };
        let text = if entry.line.is_some() { report.line(format) } else { report.text(format) };
        let steps = notation::steps(report.steps(), format);
        let answer = if steps.is_empty() { text } else { steps + &text } + "\n";
        let mut reply = Reply { answer, ..Reply::default() };
        if !report.conditions().is_empty() {
            let conditions = report.conditions().iter().map(|c| notation::condition(c, format));
            reply.remarks = format!("{}provided that {}\n", origin(entry), conditions.format(", "));
        }
        reply.remarks += &note_lines(entry, &notes);
        // In a batch, a proof goes without saying.
        if let Some(how) =
            report.verification().filter(|how| entry.line.is_none() || *how != Verification::Proved)
        {
            reply.remarks += &format!("{}verified: {how}\n", origin(entry));
        }
        Ok(reply)
    }

    pub fn failure(self, entry: &Entry, error: &Error) -> Reply {
        let pointer = || failure::pointer(entry, error) + &note_lines(entry, self.notes);
        let (answer, remarks) = match self.style {
            Style::Json => (failure::json(entry, error, self.notes), String::new()),
            Style::Csv => (csv::failure(entry, error), pointer()),
            Style::Notation(format) => (failure::placeholder(entry, error, format), pointer()),
        };
        Reply { answer, remarks, failed: true }
    }
}
