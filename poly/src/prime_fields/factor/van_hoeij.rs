//! Van Hoeij's recombination, fed gradually as by Hart, van Hoeij and Novocin.
//!
//! The map g -> f g'/g turns products into sums, and for a factor over Z its coefficients are small. So the
//! 0/1 vectors that choose the local factors of the true ones are short vectors of a lattice.

use std::collections::HashMap;

use malachite::Natural;
use malachite::base::num::arithmetic::traits::ModPowerOf2;
use malachite::base::num::conversion::traits::WrappingFrom;

use super::lattice::Lattice;
use super::local::Local;
use super::prime_power::{LongPower, PrimePower};
use super::{hensel, zassenhaus};
use crate::budget::checkpoint;
use crate::kernels::integer::{IntPoly, bits, spread};

/// A basis with this many vectors beyond twice the local factors is growing, not converging.
const SPARE_VECTORS: usize = 32;

/// Doublings of the precision after which the lattice gives way to the search among subsets.
const MOST_DOUBLINGS: u32 = 16;

/// When so many columns in a row have changed nothing, the classes are likely to be the factors.
const IDLE_COLUMNS: usize = 3;

/// The bits of a coefficient that enter the lattice at a time.
const WINDOW: u64 = 40;

/// The distance between windows. They overlap, since the last bits of each drown in its rounding.
const STRIDE: u64 = 26;

/// For each j from the top, a b such that 2^b bounds the coefficient of x^j in f g'/g, for any factor g.
///
/// That is a sum of at most n coefficients of f/(x - z). Each is a sum of the terms f_k z^(k-j-1), either
/// over k > j or over k <= j, and on one of the two sides they all lie under the Newton polygon at j + 1.
fn coefficient_bounds(f: &IntPoly) -> Vec<u64> {
    let mut hull: Vec<(u64, u64)> = Vec::new();
    for (c, k) in f.iter().zip(0..).filter(|(c, _)| **c != 0u64) {
        let height = bits(c.unsigned_abs_ref());
        while let [.., (i, low), (j, middle)] = hull[..]
            && middle * (k - i) <= low * (k - j) + height * (j - i)
        {
            hull.pop();
        }
        hull.push((k, height));
    }
    let terms = 2 * u64::from(f.len().next_power_of_two().ilog2());
    let edges = hull.iter().zip(&hull[1..]).rev();
    let heights = edges.flat_map(|(&(i, left), &(k, right))| {
        (i + 1..=k).rev().map(move |j| (left * (k - j) + right * (j - i)).div_ceil(k - i))
    });
    heights.map(|height| height + terms).collect()
}

/// The top coefficients of f g'/g, from the highest, as binary fractions of the modulus with `places` bits.
fn fractions(ring: &LongPower, f: &IntPoly, g: &IntPoly, count: usize, places: u64) -> Vec<Natural> {
    let top: IntPoly = f[(f.len() - g.degree()).saturating_sub(count)..].iter().cloned().collect();
    let sum = ring.times(&ring.quotient(&top, g), &g.derivative());
    let coefficient = |i| sum.get(top.degree() - 1 - i).cloned().unwrap_or_default();
    (0..count).map(|i| (coefficient(i).unsigned_abs_ref() << places) / ring.0.unsigned_abs_ref()).collect()
}

/// The state of the search. The first r coordinates of a vector are `scale` times its choice of factors.
struct Knapsack {
    lattice: Lattice,
    count: usize,
    scale: i64,
    /// The square of a bound on the length of the vector of a true factor.
    bound: f64,
}

impl Knapsack {
    fn new(count: usize) -> Self {
        let scale = 1 << count.ilog2().saturating_sub(2);
        Self {
            lattice: Lattice::new(count, scale as f64),
            count,
            scale,
            bound: (scale * scale) as f64 * count as f64,
        }
    }

    /// Adds the condition that the chosen words sum to nearly a multiple of 2^WINDOW: to within half a unit
    /// for the rounding of each, and one more. Returns whether that was news; `None` if the lattice failed.
    fn feed(&mut self, words: &[i64]) -> Option<bool> {
        let entry = |vector: &Vec<f64>| {
            let terms =
                vector.iter().zip(words).map(|(&c, &word)| (c as i64 / self.scale).wrapping_mul(word));
            (terms.fold(0, i64::wrapping_add) << (64 - WINDOW) >> (64 - WINDOW)) as f64
        };
        let entries: Vec<f64> = self.lattice.basis().iter().map(entry).collect();
        if entries.iter().all(|entry| entry.abs() < (1u64 << (WINDOW - STRIDE + 4)) as f64) {
            return Some(false);
        }
        self.bound += (self.count as f64 / 2.0 + 1.0).powi(2);
        self.lattice.extend(&entries, (1u64 << WINDOW) as f64)?;
        self.lattice.keep_short(self.bound.sqrt());
        (self.lattice.basis().len() <= 2 * self.count + SPARE_VECTORS).then_some(true)
    }

    /// The sets of local factors that no vector tells apart. Each lies within one true factor.
    fn classes(&self) -> Vec<Vec<usize>> {
        let (mut classes, mut places) = (Vec::<Vec<usize>>::new(), HashMap::new());
        for i in 0..self.count {
            let column: Vec<i64> = self.lattice.basis().iter().map(|vector| vector[i] as i64).collect();
            let place = *places.entry(column).or_insert(classes.len());
            classes.resize(classes.len().max(place + 1), Vec::new());
            classes[place].push(i);
        }
        classes
    }
}

/// The irreducible factors of f, or `None` where floating point is too coarse for the lattice.
pub(super) fn recombine(f: &IntPoly, local: &Local) -> Option<Vec<IntPoly>> {
    let (bounds, count) = (coefficient_bounds(f), local.factors.len());
    let (mut knapsack, mut tried) = (Knapsack::new(count), usize::MAX);
    let windows = |precision: u64, bound: u64| {
        (precision.checked_sub(bound + WINDOW)).map_or(0, |room| room / STRIDE + 1)
    };
    let usable =
        |precision| bounds.iter().skip(1).map(move |&bound| windows(precision, bound)).take_while(|&w| w > 0);
    let mut precision = bounds[0] + WINDOW;
    while usable(precision).sum::<u64>() < 2 * count as u64 {
        precision += STRIDE;
    }
    for doubling in 0..MOST_DOUBLINGS {
        let precision = precision << doubling;
        let windows: Vec<u64> = usable(precision).take((2 * count) << doubling).collect();
        let (ring, lifted) = hensel::lift(f, local, precision);
        let image = ring.reduce(f);
        let data = spread(&lifted, windows.len().saturating_mul(precision as usize), |g| {
            fractions(&ring, &image, g, windows.len() + 1, precision)
        });
        let mut idle = 0;
        for (i, window) in windows.iter().zip(1..).flat_map(|(&windows, i)| (0..windows).map(move |w| (i, w)))
        {
            checkpoint();
            let rounded = |fractions: &Vec<Natural>| {
                let digits =
                    (&fractions[i] >> (precision - window * STRIDE - WINDOW - 1)).mod_power_of_2(WINDOW + 1);
                (i64::wrapping_from(&digits) + 1) / 2
            };
            idle = if knapsack.feed(&data.iter().map(rounded).collect::<Vec<_>>())? { 0 } else { idle + 1 };
            let dimension = knapsack.lattice.basis().len();
            if dimension == 1 {
                return Some(vec![f.clone()]);
            } else if idle == IDLE_COLUMNS {
                let classes = knapsack.classes();
                if classes.len() <= dimension && classes.len() < tried {
                    tried = classes.len();
                    if let Some(factors) = zassenhaus::confirm(f, &local.merged(&classes)) {
                        return Some(factors);
                    }
                }
            }
        }
    }
    None
}
