//! `cargo xtask stress`: random inputs for every job and strategy, from text to a checked answer.

mod case;
mod checks;
mod draw;
mod field;
mod kinds;
mod tally;

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::time::{Duration, Instant};

use poly::budget::Budget;
use rayon::prelude::*;

use case::Case;
use checks::Outcome;
use tally::Tally;

/// How long to go on, and from which seed.
#[derive(clap::Args)]
pub struct Extent {
    /// The number of cases.
    #[arg(required_unless_present = "minutes")]
    count: Option<u64>,
    /// Start no case after so many minutes.
    #[arg(long)]
    minutes: Option<f64>,
    /// The seed of the first case; each has its own.
    #[arg(long, default_value_t = 0)]
    seed: u64,
    /// The seconds after which a job has failed.
    #[arg(long, default_value_t = 10)]
    limit: u64,
}

/// The result of the work, or else its error or its panic in words.
fn attempt<T>(work: impl FnOnce() -> poly::Result<T>) -> Result<T, String> {
    let result = catch_unwind(AssertUnwindSafe(work)).map_err(|_| "a panic")?;
    result.map_err(|error| format!("{}: {error}", error.kind().name()))
}

/// Prints the seed, the cause and the command of a case that fails.
fn try_seed(seed: u64, budget: &Budget) -> Tally {
    let start = Instant::now();
    let case = match attempt(|| budget.run(|| Case::new(seed, budget))) {
        Ok(case) => case,
        Err(cause) => {
            println!("seed {seed}: no input was drawn: {cause}");
            return Tally::of(["(none drawn)"; 3], Outcome::Failed, seed, start.elapsed());
        }
    };
    let outcome = attempt(|| checks::run(&case)).unwrap_or_else(|cause| {
        println!("seed {seed}: {cause}\n  {case}");
        Outcome::Failed
    });
    Tally::of([case.job.name(), case.constants, case.kind], outcome, seed, start.elapsed())
}

pub fn run(extent: &Extent) -> crate::Result<()> {
    let (start, budget) = (Instant::now(), Budget::default().with_timeout(Duration::from_secs(extent.limit)));
    let has_time = |_: &u64| extent.minutes.is_none_or(|most| start.elapsed().as_secs_f64() < 60.0 * most);
    let seeds = extent.seed..extent.seed.saturating_add(extent.count.unwrap_or(u64::MAX));
    let tallies = seeds.take_while(has_time).par_bridge().map(|seed| try_seed(seed, &budget));
    let tally = tallies.reduce(Tally::default, Tally::join);
    let (all, failed) = (tally.count(|_| true), tally.count(|outcome| outcome == Outcome::Failed));
    println!("{tally}{all} cases from seed {} in {:.1?}: {failed} failed", extent.seed, start.elapsed());
    if failed > 0 { Err(format!("{failed} of {all} cases failed").into()) } else { Ok(()) }
}
