//! `cargo xtask rubi`: the figures on the rational integrands of a copy of Rubi's test suite.

mod grammar;
mod suite;
#[cfg(test)]
mod tests;
mod tokens;
mod tree;

use std::path::Path;
use std::time::{Duration, Instant};

use integrator::{ErrorKind, Options, Verification};
use itertools::Itertools;
use poly::budget::Budget;

use suite::{Entry, Suite};
use tree::Class;

/// An answer is short up to this many times the size of Rubi's.
const LONGEST_RATIO: usize = 2;

/// So is any of this size, where a ratio says little.
const ALWAYS_SHORT: usize = 12;

const CLASSES: [(Class, &str); 4] = [
    (Class::Numeric, "Numeric"),
    (Class::Parametric, "Parametric"),
    (Class::Algebraic, "Algebraic"),
    (Class::Other, "Other constants"),
];

/// An answer that has passed its check.
struct Solution {
    is_proved: bool,
    /// Whether it is free of root sums, and short.
    is_short: bool,
    /// Its size over that of Rubi's.
    ratio: Option<f64>,
}

struct Attempt {
    class: Class,
    /// From text to text, without the check.
    time: Duration,
    solution: poly::Result<Solution>,
}

fn attempt(entry: &Entry, limit: Duration) -> Attempt {
    let mut options = Options::default();
    options.variable = Some(entry.variable.clone());
    options.budget = Budget::default().with_timeout(limit);
    let start = Instant::now();
    let answer = integrator::integrate(&entry.integrand, &options).map(|answer| (answer.to_string(), answer));
    let time = start.elapsed();
    let solution = answer.and_then(|(text, answer)| {
        let verification = integrator::verify(&entry.integrand, answer.expression(), &options)?;
        let size = answer.expression().size();
        let fits =
            entry.reference.is_none_or(|reference| size <= ALWAYS_SHORT.max(LONGEST_RATIO * reference));
        Ok(Solution {
            is_proved: verification == Verification::Proved,
            is_short: fits && !text.contains("RootSum("),
            ratio: entry.reference.map(|reference| size as f64 / reference as f64),
        })
    });
    Attempt { class: entry.class, time, solution }
}

/// The shares are of all the attempts, and are rounded down, so that 100% means all.
fn row(name: &str, attempts: &[&Attempt]) -> String {
    let (count, solved) = (attempts.len(), attempts.iter().flat_map(|a| &a.solution).collect_vec());
    let tests: [fn(&Solution) -> bool; 3] = [|_| true, |s| s.is_proved, |s| s.is_short];
    let shares = tests.map(|test| 1000 * solved.iter().filter(|s| test(s)).count() / count);
    let shares = shares.map(|share| format!("{}.{}%", share / 10, share % 10)).join(" | ");
    let ratios = solved.iter().filter_map(|s| s.ratio).sorted_by(f64::total_cmp).collect_vec();
    let median = match ratios.len() {
        0 => "-".into(),
        n => format!("{:.2}", ratios[(n - 1) / 2].midpoint(ratios[n / 2])),
    };
    let time: Duration = attempts.iter().map(|a| a.time).sum();
    format!("| {name} | {count} | {shares} | {median} | {time:.1?} | {:.1?} |", time / count as u32)
}

fn table(attempts: &[Attempt]) -> String {
    let header = "| Integrands | Count | Solved | Proved | Short | Median ratio | Time | Mean time |\n\
                  | --- | ---: | ---: | ---: | ---: | ---: | ---: | ---: |";
    let classes =
        CLASSES.map(|(class, name)| (name, attempts.iter().filter(|a| a.class == class).collect_vec()));
    let groups = classes.into_iter().chain([("All", attempts.iter().collect())]);
    let mut rows = groups.filter(|(_, group)| !group.is_empty()).map(|(name, group)| row(name, &group));
    format!("{header}\n{}", rows.join("\n"))
}

/// A refusal or a timeout only counts as unsolved. A wrong answer or an unread list makes the run fail.
pub fn run(folder: &Path, limit: Duration) -> crate::Result<()> {
    let mut suite = Suite::default();
    suite.read(folder)?;
    suite.unread.iter().for_each(|place| eprintln!("cannot read {place}"));
    if suite.rational.is_empty() {
        return Err(format!("no `.m` file in {} has a rational integrand", folder.display()).into());
    }
    let (attempts, mut wrong) = (suite.rational.iter().map(|entry| attempt(entry, limit)).collect_vec(), 0);
    for (entry, attempt) in suite.rational.iter().zip(&attempts) {
        if let Err(error) = &attempt.solution {
            eprintln!("{}: unsolved: {}: {error}", entry.place, entry.integrand);
            wrong += usize::from(error.kind() == ErrorKind::Unverified);
        }
    }
    println!("{}\n\n{} other integrands are not rational.", table(&attempts), suite.others);
    match (wrong, suite.unread.len()) {
        (0, 0) => Ok(()),
        (_, unread) => Err(format!("{wrong} answers are wrong, and {unread} places were not read").into()),
    }
}
