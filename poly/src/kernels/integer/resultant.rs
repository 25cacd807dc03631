//! Resultants, by subresultants or from images.

use malachite::Integer;
use malachite::base::num::arithmetic::traits::Pow;
use malachite::base::num::basic::traits::{One, Zero};

use super::chinese::combine;
use super::division::Division;
use super::{IntPoly, div_exact, mul, spread};
use crate::budget::checkpoint;
use crate::kernels::modular::{Modulus, large_primes};
use crate::runtime::tuning;

/// Collins's sequence for deg a >= deg b, down to a constant c. Returns c and res(a, b).
///
/// `observe` sees each pseudo-division, and the number by which its remainder is divided.
pub(super) fn subresultants(
    a: &IntPoly,
    b: &IntPoly,
    mut observe: impl FnMut(&mut Division, &Integer),
) -> (Integer, Integer) {
    let (mut a, mut b) = (a.clone(), b.clone());
    let (mut g, mut h, mut is_negated) = (Integer::ONE, Integer::ONE, false);
    let next_h = |h: Integer, g: &Integer, gap: u64| match gap {
        0 => h,
        1 => g.clone(),
        _ => div_exact(&g.pow(gap), &h.pow(gap - 1)),
    };
    while b.len() > 1 {
        checkpoint();
        let gap = (a.degree() - b.degree()) as u64;
        is_negated ^= a.degree() * b.degree() % 2 == 1;
        let (mut division, divisor) = (a.pseudo_divide(&b), mul(&g, &(&h).pow(gap)));
        observe(&mut division, &divisor);
        (a, b) = (b, division.remainder.divided(&divisor));
        g = a.leading().clone();
        h = next_h(h, &g, gap);
    }
    let resultant = if b.is_empty() { Integer::ZERO } else { next_h(h, b.leading(), a.degree() as u64) };
    (b.leading().clone(), if is_negated { -resultant } else { resultant })
}

impl IntPoly {
    /// The resultant of two polynomials of positive degree.
    pub(crate) fn resultant(&self, other: &Self) -> Integer {
        if self.len() < other.len() {
            let swapped = other.resultant(self);
            return if self.degree() * other.degree() % 2 == 1 { -swapped } else { swapped };
        }
        if other.degree() >= tuning::MODULAR_RESULTANT {
            self.modular_resultant(other)
        } else {
            self.fraction_free_resultant(other)
        }
    }

    pub(crate) fn fraction_free_resultant(&self, other: &Self) -> Integer {
        subresultants(self, other, |_, _| ()).1
    }

    /// No cheap check of a resultant is known, so the primes go up to Hadamard's bound.
    pub(crate) fn modular_resultant(&self, other: &Self) -> Integer {
        let bound = self.norm_bits() * other.degree() as u64 + other.norm_bits() * self.degree() as u64;
        let keeps_degrees = |m: &Modulus| m.integer(self.leading()) != 0 && m.integer(other.leading()) != 0;
        let primes = large_primes().filter(keeps_degrees).inspect(|_| checkpoint());
        let primes: Vec<Modulus> = primes.take(bound as usize / 61 + 1).collect();
        let images = spread(&primes, 4 * self.len() * other.len(), |&m| {
            checkpoint();
            (m, vec![m.resultant(&m.image(self), &m.image(other))])
        });
        combine(&images).swap_remove(0)
    }
}
