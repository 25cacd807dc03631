//! Bareiss's elimination, in which every entry is a minor and only the last pivot is inverted.

use itertools::Itertools;

use super::content;
use crate::budget::checkpoint;
use crate::{Matrix, Parameters, Parametric, Result};

pub(super) fn solve(matrix: &Matrix<Parameters>, right: &[Parametric]) -> Result<Option<Vec<Parametric>>> {
    let width = matrix.width();
    let augmented =
        |(row, b): (&[Parametric], _)| content::split(&row.iter().chain([b]).cloned().collect_vec());
    let mut rows: Vec<_> = matrix.rows().zip(right).map(augmented).map_ok(|(_, row)| row).try_collect()?;
    let mut pivots = Vec::new();
    let mut minor = Parametric::from(1);
    for column in 0..width {
        let top = pivots.len();
        let candidates = (top..rows.len()).filter(|&i| !rows[i][column].is_zero());
        let Some(lightest) = candidates.min_by_key(|&i| rows[i][column].weight()) else { continue };
        rows.swap(top, lightest);
        let (above, below) = rows.split_at_mut(top + 1);
        let pivot_row = &above[top];
        for row in below {
            checkpoint();
            let multiple = -&row[column];
            for j in column + 1..=width {
                row[j] =
                    (&(&row[j] * &pivot_row[column]) + &(&multiple * &pivot_row[j])).div_exact(&minor)?;
            }
        }
        minor = pivot_row[column].clone();
        pivots.push(column);
    }
    if rows[pivots.len()..].iter().any(|row| !row[width].is_zero()) {
        return Ok(None);
    }
    // By Cramer's rule, the solution times the last minor is polynomial.
    let mut scaled = vec![Parametric::ZERO; width];
    for (row, &column) in rows.iter().zip(&pivots).rev() {
        checkpoint();
        let known = (column + 1..width).map(|j| -(&row[j] * &scaled[j]));
        scaled[column] = Parametric::sum(known.chain([&row[width] * &minor])).div_exact(&row[column])?;
    }
    let inverse = minor.inv()?;
    Ok(Some(scaled.iter().map(|c| c * &inverse).collect()))
}
