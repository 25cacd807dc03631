//! Linear systems over Z, of any shape and rank.
//!
//! A system is its rows, each of which ends in its right-hand side.

mod bareiss;
mod dixon;
mod echelon;

use malachite::Integer;

pub(crate) use bareiss::solve as solve_fraction_free;
pub(crate) use dixon::solve as solve_by_lifting;

/// The numerators of the unknowns, and their common denominator.
pub(crate) type Solution = (Vec<Integer>, Integer);

pub(crate) fn solve(rows: Vec<Vec<Integer>>, width: usize) -> Option<Solution> {
    if rows.len().min(width) >= crate::runtime::tuning::DIXON_LIFTING {
        solve_by_lifting(&rows, width)
    } else {
        solve_fraction_free(rows, width)
    }
}
