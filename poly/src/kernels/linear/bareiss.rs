//! Bareiss's elimination, in which every entry is a minor.

use std::mem::take;

use malachite::Integer;
use malachite::base::num::basic::traits::{One, Zero};

use super::Solution;
use crate::budget::checkpoint;
use crate::kernels::integer::{div_exact, mul, sub_mul};

pub(crate) fn solve(mut rows: Vec<Vec<Integer>>, width: usize) -> Option<Solution> {
    let (mut pivots, mut minor) = (Vec::new(), Integer::ONE);
    for column in 0..width {
        checkpoint();
        let top = pivots.len();
        let Some(found) = (top..rows.len()).find(|&i| rows[i][column] != 0u64) else { continue };
        rows.swap(top, found);
        let (above, below) = rows.split_at_mut(top + 1);
        let pivot = &above[top];
        for row in below {
            let multiple = take(&mut row[column]);
            for (entry, over) in row.iter_mut().zip(pivot).skip(column + 1) {
                let mut cross = mul(entry, &pivot[column]);
                sub_mul(&mut cross, &multiple, over);
                *entry = div_exact(&cross, &minor);
            }
        }
        minor = pivot[column].clone();
        pivots.push(column);
    }
    if rows[pivots.len()..].iter().any(|row| row[width] != 0u64) {
        return None;
    }
    // By Cramer's rule, the last minor is a denominator of every unknown.
    let mut numerators = vec![Integer::ZERO; width];
    for (row, &column) in rows.iter().zip(&pivots).rev() {
        let mut rest = mul(&row[width], &minor);
        (column + 1..width).for_each(|j| sub_mul(&mut rest, &row[j], &numerators[j]));
        numerators[column] = div_exact(&rest, &row[column]);
    }
    Some((numerators, minor))
}
