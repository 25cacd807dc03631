//! Sums, products and values of polynomials.

use std::ops::Range;

use super::Modulus;
use crate::budget::checkpoint;
use crate::runtime::tuning;

/// The coefficients without their leading zeros.
#[inline]
pub(crate) fn trimmed(mut a: Vec<u64>) -> Vec<u64> {
    while a.pop_if(|c| *c == 0).is_some() {}
    a
}

impl Modulus {
    fn zip_with(mut a: Vec<u64>, b: &[u64], operation: impl Fn(u64, u64) -> u64) -> Vec<u64> {
        a.resize(a.len().max(b.len()), 0);
        a.iter_mut().zip(b).for_each(|(a, &b)| *a = operation(*a, b));
        trimmed(a)
    }

    pub(crate) fn sum(self, a: Vec<u64>, b: &[u64]) -> Vec<u64> {
        Self::zip_with(a, b, |a, b| self.add(a, b))
    }

    pub(crate) fn difference(self, a: Vec<u64>, b: &[u64]) -> Vec<u64> {
        Self::zip_with(a, b, |a, b| self.sub(a, b))
    }

    /// c a, for a unit c.
    pub(crate) fn scaled(self, mut a: Vec<u64>, c: u64) -> Vec<u64> {
        if c != 1 {
            a.iter_mut().for_each(|a| *a = self.mul(*a, c));
        }
        a
    }

    /// The monic multiple, where the leading coefficient is a unit.
    pub(crate) fn monic(self, a: Vec<u64>) -> Vec<u64> {
        let inverse = a.last().map_or(1, |&leading| self.inv(leading));
        self.scaled(a, inverse)
    }

    pub(crate) fn derivative(self, a: &[u64]) -> Vec<u64> {
        trimmed((1..a.len()).map(|i| self.mul(a[i], self.reduce(i as u64))).collect())
    }

    pub(crate) fn evaluate(self, a: &[u64], at: u64) -> u64 {
        a.iter().rfold(0, |sum, &c| self.mul_add(sum, at, c))
    }

    /// The roots, by trying every residue. The points advance together, so that no product waits for another.
    pub(crate) fn roots_by_search(self, a: &[u64]) -> impl Iterator<Item = u64> + use<> {
        let mut values = vec![0; self.get() as usize];
        for &c in a.iter().rev() {
            values.iter_mut().zip(0..).for_each(|(value, at)| *value = self.reduce(*value * at + c));
        }
        values.into_iter().zip(0..).filter_map(|(value, at)| (value == 0).then_some(at))
    }

    pub(crate) fn product(self, a: &[u64], b: &[u64]) -> Vec<u64> {
        trimmed(self.product_range(a, b, 0..(a.len() + b.len()).saturating_sub(1)))
    }

    /// The coefficients of a b in a range, zeros included.
    pub(crate) fn product_range(self, a: &[u64], b: &[u64], range: Range<usize>) -> Vec<u64> {
        let (a, b) = (&a[..a.len().min(range.end)], &b[..b.len().min(range.end)]);
        let (short, long) = if a.len() <= b.len() { (a, b) } else { (b, a) };
        if short.is_empty() {
            return vec![0; range.len()];
        }
        if short.len() > tuning::PACED_QUADRATIC {
            checkpoint();
        }
        if short.len() >= self.crossover(short.len(), tuning::NARROW_TRANSFORM, tuning::WIDE_TRANSFORM) {
            self.product_by_transform(short, long, range)
        } else if short.len() >= tuning::LANE_PRODUCT && self.sums_in_a_word(short.len()) {
            self.product_in_lanes(short, long, range)
        } else {
            self.long_product(short, long, range)
        }
    }

    /// The schoolbook product, with one reduction for each coefficient.
    pub(crate) fn long_product(self, a: &[u64], b: &[u64], range: Range<usize>) -> Vec<u64> {
        let is_narrow = self.sums_in_a_word(a.len());
        let coefficient = |k: usize| {
            let first = (k + 1).saturating_sub(b.len()).min(a.len());
            let pairs = a[first..].iter().zip(b[..b.len().min(k + 1)].iter().rev());
            if is_narrow { self.reduce(pairs.map(|(a, b)| a * b).sum()) } else { self.dot(pairs) }
        };
        range.map(coefficient).collect()
    }
}
