//! Values modulo a prime, at pseudo-random points.

use smallvec::SmallVec;

use super::monomial::NEAR;
use super::{Monomial, Multivariate, Term};
use crate::{Field, Poly, PrimeField};

/// Steele, Lea and Flood's SplitMix generator. Every use has a fixed seed, so that runs repeat.
pub(crate) struct Random(pub(crate) u64);

impl Random {
    /// A number below `bound`.
    pub(crate) fn below(&mut self, bound: u64) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let z = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let z = (z ^ z >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        ((u128::from(z ^ z >> 31) * u128::from(bound)) >> 64) as u64
    }
}

/// An element of F_p for each of the first variables.
#[derive(Clone)]
pub(crate) struct Point {
    pub(super) field: PrimeField,
    pub(super) values: SmallVec<[u64; NEAR]>,
}

impl Point {
    /// A point with so many coordinates, none of them zero.
    pub(crate) fn random(field: &PrimeField, width: usize, random: &mut Random) -> Self {
        Self {
            field: *field,
            values: (0..width).map(|_| 1 + random.below(field.characteristic() - 1)).collect(),
        }
    }

    /// The value of a monomial without negative exponents.
    pub(crate) fn monomial(&self, monomial: &Monomial) -> u64 {
        let k = &self.field;
        let powers = monomial.powers().map(|(v, e)| k.pow(&self.values[v], e as u64));
        powers.reduce(|a, b| k.mul(&a, &b)).unwrap_or(1)
    }

    /// The value of a term, with 1 for v.
    pub(super) fn term_without(&self, (m, c): &Term, v: usize) -> u64 {
        self.field.mul(&self.field.modulus().integer(c), &self.monomial(&m.with(v, 0)))
    }

    pub(crate) fn evaluate(&self, p: &Multivariate) -> u64 {
        let k = &self.field;
        k.sum(p.terms.iter().map(|(m, c)| k.mul(&k.modulus().integer(c), &self.monomial(m))))
    }

    /// The polynomial in v that is left when the other variables take their values.
    pub(super) fn specialize(&self, p: &Multivariate, v: usize) -> Poly<PrimeField> {
        let mut coefficients = vec![0; p.degree(v) + 1];
        for term in &p.terms {
            let sum = &mut coefficients[term.0.get(v) as usize];
            *sum = self.field.add(sum, &self.term_without(term, v));
        }
        Poly::new(&self.field, coefficients)
    }
}
