//! Every strategy on one integrand: its time, the size of its answer, and whether they agree.

use std::time::{Duration, Instant};

use poly::budget::Budget;
use poly::steps::{Notation, Steps};
use poly::{Error, ErrorKind, Expr, Field, Fraction, Result};

use crate::constants::Domain;
use crate::options::{LogMethod, LogPartMethod, Options, RationalPart, RationalPartMethod, Strategy};
use crate::problem::{Job, Problem};

/// What an answer cost.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Measurement {
    /// The time to compute it, without printing or checking.
    pub seconds: f64,
    /// Its characters as text, with the log part as the method gives it.
    pub size: usize,
}

/// One strategy's line in a [`Standings`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Contestant {
    /// The strategy. Its `Display` is its name.
    pub strategy: Strategy,
    /// Its cost, or why it gave no answer.
    pub outcome: Result<Measurement>,
}

/// The result of [`compare`] and [`compare_fraction`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Standings {
    /// Whether all the answers are the same function, with the integrand as its derivative.
    pub agree: bool,
    /// Every pair of named methods.
    pub strategies: Vec<Contestant>,
}

/// The job of [`compare`].
struct Compare {
    limit: Duration,
}

impl Job for Compare {
    type Output = Standings;

    fn run<K: Domain>(self, field: &K, problem: &Problem) -> Result<Standings> {
        let f = problem.integrand.evaluate(field, &problem.variable)?;
        f.check_expansion()?;
        Ok(compare_fraction(&f.to_fraction()?, &problem.notation, self.limit))
    }
}

/// [`compare_fraction`] for a rational function that is given as text.
///
/// `limit` is for each strategy, and the budget of the options for all of them together.
///
/// ```
/// let limit = std::time::Duration::from_secs(60);
/// assert!(integrator::compare("1/(x^2 + a)^2", limit, &Default::default())?.agree);
/// # Ok::<(), integrator::Error>(())
/// ```
pub fn compare(integrand: &str, limit: Duration, options: &Options) -> Result<Standings> {
    options.budget.run(|| Problem::new(integrand, &[], options)?.solve(Compare { limit }))
}

/// Runs every named strategy on f, and gives each at most the time `limit`.
///
/// Each method runs once, and a strategy costs the sum of its two. So a hopeless method spends the limit
/// once, and not once for each partner. The exact check of an answer has the same limit again.
///
/// ```
/// use std::time::Duration;
///
/// let f = "1/(x^3 + x)^2".parse()?;
/// let notation = poly::steps::Notation::new(&"x".into(), &[]);
/// let comparison = integrator::compare_fraction(&f, &notation, Duration::from_secs(60));
/// assert!(comparison.agree);
/// assert!(comparison.strategies.iter().all(|line| line.outcome.is_ok()));
/// # Ok::<(), poly::Error>(())
/// ```
pub fn compare_fraction<K: Field>(f: &Fraction<K>, notation: &Notation, limit: Duration) -> Standings {
    let mut race = Race { budget: Budget::default().with_timeout(limit), agree: true };
    let x = notation.x();
    let mut known = None;
    let mut rational_parts = Vec::new();
    for &method in &RationalPart::ALL[1..] {
        let run = race.run(
            || method.reduce(f, &mut Steps::default()),
            |found| Ok(known.as_ref() == Some(found) || found.derivative()? == *f),
            |found| found.polynomial().to_expr(&x) + found.rational().to_expr(&x),
        );
        let cost = run.map(|(found, cost)| {
            known = Some(found);
            cost
        });
        rational_parts.push((method, cost));
    }
    let mut log_parts = Vec::new();
    for &method in &LogMethod::ALL[1..] {
        let Some(remainder) = known.as_ref().map(|reduction| reduction.remainder()) else { break };
        let run = race.run(
            || method.log_part(remainder, &mut Steps::default()),
            |found| found.is_integral_of(remainder),
            |found| found.to_expr(notation),
        );
        log_parts.push(run.map(|(_, cost)| cost));
    }
    let mut strategies = Vec::new();
    for (rational_part, first) in rational_parts {
        for (i, &log_method) in LogMethod::ALL[1..].iter().enumerate() {
            let outcome = first.clone().and_then(|first| together(first, log_parts[i].clone()?, limit));
            strategies.push(Contestant { strategy: Strategy::Named(rational_part, log_method), outcome });
        }
    }
    Standings { agree: race.agree, strategies }
}

struct Race {
    budget: Budget,
    agree: bool,
}

impl Race {
    /// Times one method, then checks and measures its answer. An answer that is 0 has the size 0.
    fn run<T>(
        &mut self,
        method: impl FnOnce() -> Result<T>,
        is_right: impl FnOnce(&T) -> Result<bool>,
        show: impl FnOnce(&T) -> Expr,
    ) -> Result<(T, Measurement)> {
        let start = Instant::now();
        let answer = self.budget.run(method)?;
        let seconds = start.elapsed().as_secs_f64();
        if !self.budget.run(|| is_right(&answer))? {
            self.agree = false;
            return Err(Error::new(
                ErrorKind::Unverified,
                "the derivative of the answer is not the integrand",
            ));
        }
        let shown = self.budget.run(|| Ok(show(&answer)))?;
        Ok((answer, Measurement { seconds, size: if shown.is_zero() { 0 } else { shown.to_string().len() } }))
    }
}

fn together(first: Measurement, second: Measurement, limit: Duration) -> Result<Measurement> {
    let seconds = first.seconds + second.seconds;
    if seconds > limit.as_secs_f64() {
        return Err(Error::new(ErrorKind::Timeout, "the time limit was reached"));
    }
    let size = match (first.size, second.size) {
        (0, size) | (size, 0) => size.max("0".len()),
        (first, second) => first + " + ".len() + second,
    };
    Ok(Measurement { seconds, size })
}
