//! Elimination modulo a prime.

use malachite::Integer;

use crate::budget::checkpoint;
use crate::kernels::modular::Modulus;

/// A largest square part of a matrix that is invertible modulo a prime, as a product L U.
pub(super) struct Echelon {
    m: Modulus,
    pub(super) rows: Vec<usize>,
    pub(super) columns: Vec<usize>,
    /// The rows of L, left of its diagonal of ones.
    lower: Vec<Vec<u64>>,
    /// The rows of U, right of its diagonal.
    upper: Vec<Vec<u64>>,
    inverse_diagonal: Vec<u64>,
}

impl Echelon {
    /// Crout's order, column by column, in which each entry is one dot product.
    pub(super) fn new(m: Modulus, matrix: &[Vec<Integer>], width: usize) -> Self {
        let (mut rows, mut columns): (Vec<usize>, _) = ((0..matrix.len()).collect(), Vec::new());
        let (mut lower, mut upper) = (vec![Vec::new(); matrix.len()], Vec::<Vec<u64>>::new());
        let mut inverse_diagonal = Vec::new();
        for column in (0..width).inspect(|_| checkpoint()) {
            let (rank, mut entries) = (columns.len(), Vec::with_capacity(matrix.len()));
            for (&i, multiples) in rows.iter().zip(&lower) {
                entries.push(m.sub(m.integer(&matrix[i][column]), m.dot(multiples.iter().zip(&entries))));
            }
            let Some(found) = (rank..matrix.len()).find(|&i| entries[i] != 0) else { continue };
            rows.swap(rank, found);
            lower.swap(rank, found);
            entries.swap(rank, found);
            let inverse = m.inv(entries[rank]);
            upper.iter_mut().zip(&entries).for_each(|(row, &entry)| row.push(entry));
            lower
                .iter_mut()
                .zip(&entries)
                .skip(rank + 1)
                .for_each(|(row, &entry)| row.push(m.mul(entry, inverse)));
            upper.push(Vec::new());
            inverse_diagonal.push(inverse);
            columns.push(column);
        }
        rows.truncate(columns.len());
        lower.truncate(columns.len());
        Self { m, rows, columns, lower, upper, inverse_diagonal }
    }

    /// Solves the square part for a right-hand side in the order of its rows.
    pub(super) fn solve(&self, mut x: Vec<u64>) -> Vec<u64> {
        let m = self.m;
        for (i, row) in self.lower.iter().enumerate() {
            x[i] = m.sub(x[i], m.dot(row.iter().zip(&x)));
        }
        for (i, row) in self.upper.iter().enumerate().rev() {
            x[i] = m.mul(m.sub(x[i], m.dot(row.iter().zip(&x[i + 1..]))), self.inverse_diagonal[i]);
        }
        x
    }
}
