//! Gaussian elimination on field coefficients.

use itertools::Itertools;

use crate::budget::checkpoint;
use crate::{Field, Matrix, Result};

pub(crate) fn solve<K: Field>(matrix: &Matrix<K>, right: &[K::Element]) -> Result<Option<Vec<K::Element>>> {
    let (k, width) = (matrix.field(), matrix.width());
    let augmented = |(row, b): (&[K::Element], _)| row.iter().chain([b]).cloned().collect_vec();
    let mut rows = matrix.rows().zip(right).map(augmented).collect_vec();
    let mut pivots = Vec::new();
    for column in 0..width {
        let top = pivots.len();
        let Some(found) = (top..rows.len()).find(|&i| !k.is_zero(&rows[i][column])) else {
            continue;
        };
        rows.swap(top, found);
        let inverse = k.inv(&rows[top][column])?;
        rows[top] = rows[top].iter().map(|a| k.mul(a, &inverse)).collect();
        let (above, below) = rows.split_at_mut(top + 1);
        for row in below.iter_mut().filter(|row| !k.is_zero(&row[column])) {
            checkpoint();
            let multiple = row[column].clone();
            for j in (column..=width).filter(|&j| !k.is_zero(&above[top][j])) {
                row[j] = k.sub(&row[j], &k.mul(&multiple, &above[top][j]));
            }
        }
        pivots.push(column);
    }
    if rows[pivots.len()..].iter().any(|row| !k.is_zero(&row[width])) {
        return Ok(None);
    }
    let mut solution = vec![k.zero(); width];
    for (row, &column) in rows.iter().zip(&pivots).rev() {
        let known = k.sum((column + 1..width).map(|j| k.mul(&row[j], &solution[j])));
        solution[column] = k.sub(&row[width], &known);
    }
    Ok(Some(solution))
}
