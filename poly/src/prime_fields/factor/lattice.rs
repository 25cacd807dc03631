//! A lattice that is reduced in floating point, and from which only proved conclusions are drawn.
//!
//! The basis holds integers below 2^52, on which every operation is exact. Rounding can make a reduction
//! poor, but cannot change the lattice; and a vector is dropped only under a bound on the rounding errors.

use crate::budget::checkpoint;
use crate::runtime::tuning;

/// A coefficient up to this counts as reduced. It lies above 1/2, so that rounding cannot make a cycle.
const SIZE_REDUCED: f64 = 0.55;

/// The share of a computed distance that is relied on. The rest covers what [`TOLERANCE`] lets pass.
const DISTANCE_SHARE: f64 = 0.9;

/// The most skew and rounding with which computed distances count as proved.
const TOLERANCE: f64 = 1.0 / 4096.0;

/// Sums of two integers below this are exact.
const EXACT: f64 = (1u64 << 52) as f64;

/// Lovász's constant.
const DELTA: f64 = 0.9;

pub(super) struct Lattice {
    basis: Vec<Vec<f64>>,
    /// The basis in the orthonormal frame of Gram and Schmidt, roughly: a lower triangle.
    triangle: Vec<Vec<f64>>,
}

fn dot(a: &[f64], b: &[f64]) -> f64 {
    let ((a_blocks, a_rest), (b_blocks, b_rest)) = (a.as_chunks::<8>(), b.as_chunks::<8>());
    let mut sums = [0.0; 8];
    for (a, b) in a_blocks.iter().zip(b_blocks) {
        (0..8).for_each(|i| sums[i] += a[i] * b[i]);
    }
    sums.iter().sum::<f64>() + a_rest.iter().zip(b_rest).map(|(a, b)| a * b).sum::<f64>()
}

fn norm(a: &[f64]) -> f64 {
    dot(a, a).sqrt()
}

/// a -= q b.
fn subtract(a: &mut [f64], q: f64, b: &[f64]) {
    a.iter_mut().zip(b).for_each(|(a, b)| *a -= q * b);
}

impl Lattice {
    /// `scale` times Z^n.
    pub(super) fn new(n: usize, scale: f64) -> Self {
        let basis: Vec<Vec<f64>> =
            (0..n).map(|i| (0..n).map(|j| if i == j { scale } else { 0.0 }).collect()).collect();
        Self { triangle: basis.clone(), basis }
    }

    pub(super) fn basis(&self) -> &[Vec<f64>] {
        &self.basis
    }

    /// Adds a coordinate that counts modulo `modulus`, and reduces. `None` if the precision gave out.
    pub(super) fn extend(&mut self, entries: &[f64], modulus: f64) -> Option<()> {
        let (mut vector, mut first) = (vec![0.0; self.basis[0].len()], vec![0.0; self.basis.len() + 1]);
        for ((vector, row), &entry) in self.basis.iter_mut().zip(&mut self.triangle).zip(entries) {
            vector.push(entry);
            row.insert(0, entry);
        }
        vector.push(modulus);
        first[0] = modulus;
        self.basis.insert(0, vector);
        self.triangle.insert(0, first);
        self.reduce()?;
        self.orthogonalize();
        Some(())
    }

    /// The algorithm of Lenstra, Lenstra and Lovász.
    fn reduce(&mut self) -> Option<()> {
        let (mut k, mut steps) = (1, 0);
        while k < self.basis.len() {
            steps += 1;
            if steps % tuning::PACED_STEPS == 0 {
                checkpoint();
            }
            self.shorten(k)?;
            let (above, row) = (self.triangle[k - 1][k - 1], &self.triangle[k]);
            if DELTA * above * above > row[k - 1] * row[k - 1] + row[k] * row[k] {
                self.exchange(k);
                k = (k - 1).max(1);
            } else {
                k += 1;
            }
        }
        Some(())
    }

    /// Takes from vector k the nearest multiple of each earlier one.
    fn shorten(&mut self, k: usize) -> Option<()> {
        let ((vectors, vector), (rows, row)) = (self.basis.split_at_mut(k), self.triangle.split_at_mut(k));
        let (vector, row) = (&mut vector[0], &mut row[0]);
        for j in (0..k).rev() {
            if row[j].abs() > SIZE_REDUCED * rows[j][j].abs() {
                let ratio = row[j] / rows[j][j];
                let q = (ratio + 0.5f64.copysign(ratio)) as i64 as f64;
                subtract(&mut row[..=j], q, &rows[j]);
                subtract(vector, q, &vectors[j]);
                // A product too large to be exact leaves a difference that is too large as well.
                if !vector.iter().fold(true, |is_exact, c| is_exact & (c.abs() < EXACT)) {
                    return None;
                }
            }
        }
        Some(())
    }

    /// Exchanges the vectors k - 1 and k, and restores the triangle by a rotation.
    fn exchange(&mut self, k: usize) {
        self.basis.swap(k - 1, k);
        self.triangle.swap(k - 1, k);
        let (a, b) = (self.triangle[k - 1][k - 1], self.triangle[k - 1][k]);
        let length = (a * a + b * b).sqrt();
        let (cos, sin) = (a / length, b / length);
        for row in &mut self.triangle[k - 1..] {
            (row[k - 1], row[k]) = (cos * row[k - 1] + sin * row[k], cos * row[k] - sin * row[k - 1]);
        }
        self.triangle[k - 1][k] = 0.0;
    }

    /// Computes the triangle afresh from the exact basis.
    fn orthogonalize(&mut self) {
        let mut frame: Vec<Vec<f64>> = Vec::with_capacity(self.basis.len());
        for (vector, row) in self.basis.iter().zip(&mut self.triangle) {
            checkpoint();
            let mut rest = vector.clone();
            for (unit, entry) in frame.iter().zip(row.iter_mut()) {
                *entry = dot(&rest, unit);
                subtract(&mut rest, *entry, unit);
            }
            let length = norm(&rest);
            row[frame.len()] = length;
            rest.iter_mut().for_each(|c| *c /= length);
            frame.push(rest);
        }
    }

    /// Drops last vectors that no vector of length at most `bound` involves: those that lie further than
    /// that from the span of the ones before them.
    pub(super) fn keep_short(&mut self, bound: f64) {
        let kept = |distances: &[f64]| {
            distances.iter().rposition(|&d| DISTANCE_SHARE * d <= bound).map_or(1, |i| i + 1)
        };
        let estimates: Vec<f64> = self.triangle.iter().enumerate().map(|(i, row)| row[i]).collect();
        if kept(&estimates) < self.basis.len()
            && let Some(distances) = self.proved_distances()
        {
            let kept = kept(&distances);
            self.basis.truncate(kept);
            self.triangle.truncate(kept);
            self.triangle.iter_mut().for_each(|row| row.truncate(kept));
        }
    }

    /// For each vector, a d such that its distance from the span of the earlier ones exceeds 0.9 d.
    ///
    /// For any X that is triangular with ones on its diagonal, the rows of X B have the distances of the
    /// basis B. Scale row i by its computed length d_i. If the computed rows are orthonormal to within
    /// 1/32, and the true ones differ from them by less than 1/32, both in Frobenius's norm, then the least
    /// singular value exceeds 0.95, and it bounds every distance from below.
    fn proved_distances(&self) -> Option<Vec<f64>> {
        let (n, width) = (self.basis.len(), self.basis[0].len());
        let norms: Vec<f64> = self.basis.iter().map(|vector| norm(vector)).collect();
        let (mut inverse, mut units) = (Vec::<Vec<f64>>::new(), Vec::<Vec<f64>>::new());
        let (mut lengths, mut skew, mut rounding) = (Vec::new(), 0.0, 0.0);
        for i in 0..n {
            checkpoint();
            let mut x = vec![0.0; i + 1];
            x[i] = 1.0;
            (0..i).for_each(|j| subtract(&mut x, self.triangle[i][j] / self.triangle[j][j], &inverse[j]));
            let mut row = vec![0.0; width];
            x.iter().zip(&self.basis).for_each(|(x, vector)| subtract(&mut row, -x, vector));
            let length = norm(&row);
            row.iter_mut().for_each(|c| *c /= length);
            let size: f64 = x.iter().zip(&norms).map(|(x, norm)| x.abs() * norm).sum();
            rounding += ((n + 2) as f64 * f64::EPSILON * size / length).powi(2);
            skew += units.iter().map(|unit| 2.0 * dot(unit, &row).powi(2)).sum::<f64>();
            lengths.push(length);
            inverse.push(x);
            units.push(row);
        }
        // The rounding of these two sums themselves is far below the factor of 4 that is spared here.
        (skew < TOLERANCE && rounding < TOLERANCE).then_some(lengths)
    }
}
