//! The answers for all values of the parameters, as lines or as a piecewise expression.

use integrator::poly::expr::Format;
use integrator::poly::steps::Step;
use integrator::{Case, Verification};
use itertools::Itertools;
use serde::Serialize;

use super::{Report, notation};

#[derive(Serialize)]
pub struct Cases {
    cases: Vec<Case>,
    #[serde(skip)]
    notes: Vec<String>,
    #[serde(skip)]
    steps: Vec<Step>,
}

impl Cases {
    pub fn new(cases: Vec<Case>) -> Self {
        let answers = || cases.iter().flat_map(Case::answer);
        let notes = answers().flat_map(|answer| answer.notes()).unique().cloned().collect();
        Self { notes, steps: answers().flat_map(|answer| answer.steps()).cloned().collect(), cases }
    }
}

/// The answer of a case in another system, and all its conditions as one.
fn piece(case: &Case, format: Format) -> (String, String) {
    let answer = match case.answer() {
        Ok(answer) => answer.line(format),
        Err(error) if format == Format::Latex => notation::comment(error.kind().name(), format),
        Err(_) => notation::no_value(format).into(),
    };
    let all = case.conditions().iter().map(|condition| match notation::condition(condition, format) {
        text if condition.alternatives().len() > 1 && format != Format::Sympy => format!("({text})"),
        text => text,
    });
    let all = match format {
        Format::Sympy if all.len() > 1 => format!("And({})", all.format(", ")),
        Format::Mathematica => all.format(" && ").to_string(),
        Format::Maxima => all.format(" and ").to_string(),
        _ => all.format(r", \; ").to_string(),
    };
    (answer, all)
}

impl Report for Cases {
    fn line(&self, format: Format) -> String {
        let mut pieces = self.cases.iter().map(|case| piece(case, format));
        match format {
            Format::Text => self.cases.iter().join("; "),
            _ if self.cases.iter().all(|case| case.conditions().is_empty()) => {
                pieces.map(|piece| piece.0).collect()
            }
            Format::Sympy => {
                format!("Piecewise({})", pieces.map(|(f, c)| format!("({f}, {c})")).format(", "))
            }
            Format::Mathematica => {
                let pieces = pieces.map(|(f, c)| format!("{{{f}, {c}}}")).format(", ");
                format!("Piecewise[{{{pieces}}}, Indeterminate]")
            }
            Format::Maxima => pieces.map(|(f, c)| format!("if {c} then {f}")).join(" else") + " else und",
            _ => {
                let rows = pieces.by_ref().map(|(f, c)| format!("{f} & {c}")).format(r" \\ ");
                format!(r"\begin{{cases}} {rows} \end{{cases}}")
            }
        }
    }

    fn text(&self, format: Format) -> String {
        if format == Format::Text { self.cases.iter().join("\n") } else { self.line(format) }
    }

    fn notes(&self) -> &[String] {
        &self.notes
    }

    fn steps(&self) -> &[Step] {
        &self.steps
    }

    /// The weakest check of any answer.
    fn verification(&self) -> Option<Verification> {
        let checks = self.cases.iter().filter_map(|case| case.answer().ok()?.verification());
        checks.max_by_key(|how| *how != Verification::Proved)
    }
}
