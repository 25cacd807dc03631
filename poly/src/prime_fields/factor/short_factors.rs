//! Factors with short coefficients that stay whole modulo the prime, or split in two.
//!
//! One word of precision shows them, however long the coefficients of their product are. This takes
//! rational roots and quadratic factors out of a long product with no general recombination.

use super::local::Local;
use super::zassenhaus;
use crate::budget::checkpoint;
use crate::kernels::integer::IntPoly;
use crate::kernels::modular::{Modulus, large_primes};

/// A fraction counts as small if it leaves this many bits of the modulus unused, as few do by chance.
const MARGIN_BITS: u32 = 16;

/// A small d for which d times the residue is small too.
fn denominator(m: Modulus, residue: u64) -> Option<u64> {
    let (mut r, mut next_r, mut s, mut next_s) = (m.get(), residue, 0, 1);
    let (margin, largest) = (m.get() >> MARGIN_BITS, 1 << (m.get().ilog2() / 2 - MARGIN_BITS / 2));
    while next_s <= largest {
        if next_r.saturating_mul(next_s) <= margin {
            return Some(next_s);
        }
        (s, next_s) = (next_s, s + r / next_r * next_s);
        (r, next_r) = (next_r, r % next_r);
    }
    None
}

/// The primitive polynomial with short coefficients that is a multiple of this monic one.
fn reconstruct(m: Modulus, image: Vec<u64>) -> Option<IntPoly> {
    let mut scale = 1u64;
    for &c in image.iter().rev() {
        scale = scale
            .checked_mul(denominator(m, m.mul(c, scale))?)
            .filter(|&scale| scale < m.get() >> MARGIN_BITS)?;
    }
    Some(IntPoly::balanced(m, &m.scaled(image, scale)).primitive())
}

/// Takes such factors out of f, `local` and `lifted`, which holds the local factors modulo m.
/// Returns them, irreducible, and the rest of f.
pub(super) fn split(
    f: IntPoly,
    local: &mut Local,
    m: Modulus,
    lifted: &mut Vec<Vec<u64>>,
) -> (Vec<IntPoly>, IntPoly) {
    let count = lifted.len();
    // Division modulo another prime screens the candidates; one exact division then proves them all.
    let witness = large_primes().next().unwrap_or(m);
    let mut image = witness.image(&f);
    let mut screened = |factor: &IntPoly| {
        let (quotient, remainder) = witness.div_rem(&image, &witness.image(factor));
        remainder.is_empty().then(|| image = quotient).is_some()
    };
    let (mut is_used, mut found) = (vec![false; count], Vec::new());
    for (i, factor) in lifted.iter().enumerate() {
        if let Some(factor) = reconstruct(m, factor.clone()).filter(&mut screened) {
            is_used[i] = true;
            found.push(factor);
        }
    }
    let (singles, mut pairs) = (found.len(), Vec::new());
    let trace = |i: usize| lifted[i][lifted[i].len() - 2];
    for i in 0..count {
        checkpoint();
        for j in 0..i {
            if !is_used[i]
                && !is_used[j]
                && denominator(m, m.add(trace(i), trace(j))).is_some()
                && let Some(factor) = reconstruct(m, m.product(&lifted[i], &lifted[j])).filter(&mut screened)
            {
                (is_used[i], is_used[j]) = (true, true);
                pairs.push(local.merged(&[vec![i], vec![j]]));
                found.push(factor);
            }
        }
    }
    let keeps_images = found.iter().all(|factor| local.prime.integer(factor.leading()) != 0);
    let Some(rest) = f.try_div(&IntPoly::product(&found)).filter(|_| keeps_images) else {
        return (Vec::new(), f);
    };
    for factors in [&mut local.factors, lifted] {
        let mut is_used = is_used.iter();
        factors.retain(|_| is_used.next() == Some(&false));
    }
    // Two halves can be factors too, and too long to have shown alone.
    for (pair, halves) in found.split_off(singles).into_iter().zip(pairs) {
        found.extend(zassenhaus::recombine(pair, &halves));
    }
    (found, rest)
}
