//! Polynomials modulo a power of a prime, in one word or in many.

use std::mem::take;

use itertools::Itertools;
use malachite::base::num::arithmetic::traits::{BalancedModAssign, ModAssign, ModInverse, Pow};
use malachite::base::num::basic::traits::Zero;
use malachite::{Integer, Natural};

use crate::budget::checkpoint;
use crate::kernels::integer::{IntPoly, sub_mul};
use crate::kernels::modular::{Modulus, trimmed};
use crate::runtime::tuning;

/// What Hensel's step needs. Only `reduce` takes coefficients that belong to a higher power.
pub(super) trait PrimePower {
    type Poly;

    fn reduce(&self, a: &Self::Poly) -> Self::Poly;
    fn plus(&self, a: Self::Poly, b: &Self::Poly) -> Self::Poly;
    fn minus(&self, a: Self::Poly, b: &Self::Poly) -> Self::Poly;
    fn times(&self, a: &Self::Poly, b: &Self::Poly) -> Self::Poly;
    /// The quotient and the remainder by a monic b.
    fn divide(&self, a: &Self::Poly, b: &Self::Poly) -> (Self::Poly, Self::Poly);
}

impl PrimePower for Modulus {
    type Poly = Vec<u64>;

    fn reduce(&self, a: &Vec<u64>) -> Vec<u64> {
        trimmed(a.iter().map(|&c| Modulus::reduce(*self, c)).collect())
    }

    fn plus(&self, a: Vec<u64>, b: &Vec<u64>) -> Vec<u64> {
        self.sum(a, b)
    }

    fn minus(&self, a: Vec<u64>, b: &Vec<u64>) -> Vec<u64> {
        self.difference(a, b)
    }

    fn times(&self, a: &Vec<u64>, b: &Vec<u64>) -> Vec<u64> {
        self.product(a, b)
    }

    fn divide(&self, a: &Vec<u64>, b: &Vec<u64>) -> (Vec<u64>, Vec<u64>) {
        self.div_rem(a, b)
    }
}

/// A power of any size. Residues are the least that are not negative.
pub(super) struct LongPower(pub(super) Integer);

impl LongPower {
    pub(super) fn new(prime: Modulus, exponent: u32) -> Self {
        Self(Integer::from(prime.get()).pow(exponent.into()))
    }

    fn reduced(&self, a: IntPoly) -> IntPoly {
        a.update(|c| c.mod_assign(&self.0))
    }

    /// The monic multiple, where the leading coefficient is a unit.
    pub(super) fn monic(&self, a: &IntPoly) -> IntPoly {
        let a = self.reduce(a);
        let inverse: Option<Natural> = a.leading().unsigned_abs_ref().mod_inverse(self.0.unsigned_abs_ref());
        self.reduced(a.scaled(&inverse.expect("a good prime keeps the degree").into()))
    }

    /// The factor over Z that is a multiple of the product of these, if `leading` times that is small enough.
    pub(super) fn candidate<'a>(
        &self,
        leading: &Integer,
        factors: impl Iterator<Item = &'a IntPoly>,
    ) -> IntPoly {
        let product = factors.cloned().tree_reduce(|a, b| self.times(&a, &b));
        product
            .unwrap_or_else(IntPoly::one)
            .scaled(leading)
            .update(|c| c.balanced_mod_assign(&self.0))
            .primitive()
    }

    /// The quotient by a monic b, from the top halves of both.
    pub(super) fn quotient(&self, a: &[Integer], b: &[Integer]) -> IntPoly {
        let length = (a.len() + 1).saturating_sub(b.len());
        let ignored = b.len().saturating_sub(length.max(1)).min(a.len());
        let (a, b) = (&a[ignored..], &b[ignored..]);
        if length.min(b.len()) < tuning::RECURSIVE_DIVISION {
            return self.long_quotient(a, b, length);
        }
        let half = length / 2;
        let high = self.quotient(&a[half..], b);
        let taken = &high * &b.iter().cloned().collect();
        let mut rest = a[..half + b.len() - 1].to_vec();
        rest[half..].iter_mut().zip(taken.iter()).for_each(|(c, taken)| *c -= taken);
        let mut digits = self.quotient(&self.reduced(IntPoly::new(rest)), b).into_vec();
        digits.resize(half, Integer::ZERO);
        digits.extend(high.into_vec());
        IntPoly::new(digits)
    }

    fn long_quotient(&self, a: &[Integer], b: &[Integer], length: usize) -> IntPoly {
        checkpoint();
        let mut digits = a[a.len() - length..].to_vec();
        for i in (0..length).rev() {
            let mut digit = take(&mut digits[i]);
            digits[i + 1..].iter().zip(b.iter().rev().skip(1)).for_each(|(q, b)| sub_mul(&mut digit, q, b));
            digit.mod_assign(&self.0);
            digits[i] = digit;
        }
        IntPoly::new(digits)
    }
}

impl PrimePower for LongPower {
    type Poly = IntPoly;

    fn reduce(&self, a: &IntPoly) -> IntPoly {
        self.reduced(a.clone())
    }

    fn plus(&self, a: IntPoly, b: &IntPoly) -> IntPoly {
        self.reduced(a + b)
    }

    fn minus(&self, a: IntPoly, b: &IntPoly) -> IntPoly {
        self.reduced(a - b)
    }

    fn times(&self, a: &IntPoly, b: &IntPoly) -> IntPoly {
        self.reduced(a * b)
    }

    fn divide(&self, a: &IntPoly, b: &IntPoly) -> (IntPoly, IntPoly) {
        let quotient = self.quotient(a, b);
        let low = |p: &IntPoly| p.iter().take(b.degree()).cloned().collect::<IntPoly>();
        let remainder = self.minus(low(a), &low(&(&low(&quotient) * b)));
        (quotient, remainder)
    }
}
