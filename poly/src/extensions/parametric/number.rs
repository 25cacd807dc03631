//! Lists of rational numbers over one denominator.

use malachite::base::num::arithmetic::traits::{DivExact, Lcm};
use malachite::base::num::basic::traits::{One, Zero};
use malachite::{Integer, Natural, Rational};

use crate::kernels::integer::gcd;
use crate::kernels::rational::is_negative;

pub(super) fn common_denominator<'a>(numbers: impl Iterator<Item = &'a Rational>) -> Natural {
    numbers.map(Rational::denominator_ref).filter(|d| **d != 1u64).fold(Natural::ONE, Lcm::lcm)
}

pub(super) fn common_numerator<'a>(numbers: impl Iterator<Item = &'a Rational>) -> Natural {
    numbers.fold(Natural::ZERO, |common, q| gcd(q.numerator_ref(), &common))
}

/// q times a multiple of its denominator.
pub(super) fn numerator_over(q: &Rational, denominator: &Natural) -> Integer {
    let size = if q.denominator_ref() == denominator {
        q.to_numerator()
    } else {
        q.numerator_ref() * denominator.div_exact(q.denominator_ref())
    };
    Integer::from_sign_and_abs(!is_negative(q), size)
}
