//! The counts of a run.

use std::collections::BTreeMap;
use std::fmt;
use std::time::Duration;

use super::checks::Outcome;

/// What the cases are counted by.
const HEADINGS: [&str; 3] = ["Job", "Constants", "Kind"];

#[derive(Default)]
struct Row {
    counts: [u64; Outcome::ALL.len()],
    time: Duration,
    /// The time and the seed.
    slowest: (Duration, u64),
}

/// A row for each name under each heading.
#[derive(Default)]
pub struct Tally([BTreeMap<&'static str, Row>; HEADINGS.len()]);

impl Tally {
    /// One case, which has a name under each heading.
    pub fn of(names: [&'static str; HEADINGS.len()], outcome: Outcome, seed: u64, time: Duration) -> Self {
        let counts = Outcome::ALL.map(|(each, _)| u64::from(each == outcome));
        Self(names.map(|name| [(name, Row { counts, time, slowest: (time, seed) })].into()))
    }

    pub fn join(mut self, other: Self) -> Self {
        for (table, further) in self.0.iter_mut().zip(other.0) {
            for (name, more) in further {
                let row = table.entry(name).or_default();
                row.counts.iter_mut().zip(more.counts).for_each(|(count, more)| *count += more);
                row.time += more.time;
                row.slowest = row.slowest.max(more.slowest);
            }
        }
        self
    }

    pub fn count(&self, is_wanted: impl Fn(Outcome) -> bool) -> u64 {
        let counts = self.0[0].values().flat_map(|row| row.counts.into_iter().zip(Outcome::ALL));
        counts.filter(|(_, (outcome, _))| is_wanted(*outcome)).map(|(count, _)| count).sum()
    }
}

impl fmt::Display for Tally {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (heading, table) in HEADINGS.iter().zip(&self.0) {
            write!(f, "{heading:<24}{:>10}", "cases")?;
            Outcome::ALL.iter().try_for_each(|(_, name)| write!(f, "{name:>10}"))?;
            writeln!(f, "{:>10}{:>10}", "time", "slowest")?;
            for (name, Row { counts, time, slowest: (longest, seed) }) in table {
                write!(f, "{name:<24}{:>10}", counts.iter().sum::<u64>())?;
                counts.iter().try_for_each(|count| write!(f, "{count:>10}"))?;
                writeln!(f, "{time:>10.1?}{longest:>10.1?} (seed {seed})")?;
            }
            writeln!(f)?;
        }
        Ok(())
    }
}
