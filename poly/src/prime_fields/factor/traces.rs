//! The trace test of Abbott, Shoup and Zimmermann, in one word.
//!
//! For a factor over Z, lc(f) times the sum of the roots is a small integer. Few other sets of local factors
//! pass for one, so a single prime usually proves a polynomial irreducible.

use itertools::Itertools;

use super::local::Local;
use crate::kernels::integer::IntPoly;
use crate::kernels::modular::Modulus;

/// The bits that the largest power of a small prime within a word can be expected to have.
const MODULUS_BITS: u64 = 52;

/// With so many bits to spare, a wrong subset passes for one polynomial in thirty.
const SPARE_BITS: u64 = 4;

/// The most local factors whose subsets are all tried.
const MOST: usize = 16;

/// Bits that bound that integer: by Cauchy, lc(f) times a root is at most twice the height.
fn trace_bits(f: &IntPoly) -> u64 {
    f.height_bits() + 2 + u64::from(f.len().ilog2())
}

/// Whether few wrong subsets of this many factors would pass modulo a power of a small prime.
pub(super) fn is_decisive(f: &IntPoly, count: usize) -> bool {
    count <= MOST && trace_bits(f) + count as u64 <= MODULUS_BITS
}

/// The bits of a modulus at which a wrong subset of this many factors seldom passes.
pub(super) fn precision(f: &IntPoly, count: usize) -> u64 {
    trace_bits(f) + count as u64 + SPARE_BITS
}

/// Joins the factors that no passing subset parts. `lifted` holds them modulo m.
pub(super) fn merge(f: &IntPoly, local: &Local, m: Modulus, lifted: &[Vec<u64>]) -> Local {
    let (leading, bound) = (m.integer(f.leading()), 1 << trace_bits(f));
    let traces = lifted.iter().map(|g| m.mul(leading, g[g.len() - 2])).collect_vec();
    let mut classes = vec![(0..lifted.len()).collect_vec()];
    // A subset stands for its complement too. In Gray's order, each differs from the last in one factor.
    let (mut subset, mut sum) = (0usize, 0);
    for step in 1..1usize << (lifted.len() - 1) {
        let i = step.trailing_zeros() as usize;
        subset ^= 1 << i;
        let has = |i: &usize| subset >> i & 1 == 1;
        sum = if has(&i) { m.add(sum, traces[i]) } else { m.sub(sum, traces[i]) };
        if m.balanced(sum).unsigned_abs() <= bound && classes.len() < lifted.len() {
            let degree: usize = (0..lifted.len()).filter(has).map(|i| lifted[i].len() - 1).sum();
            if local.allows(degree.min(f.degree() - degree)) {
                let parts = classes
                    .into_iter()
                    .flat_map(|class| <[Vec<_>; 2]>::from(class.into_iter().partition(has)));
                classes = parts.filter(|class| !class.is_empty()).collect();
            }
        }
    }
    local.merged(&classes)
}
