//! Rational numbers, with short cuts for the small integers that most of them are.

use malachite::base::num::arithmetic::traits::{DivExact, Lcm, Sign};
use malachite::base::num::basic::traits::{One, Zero};
use malachite::{Integer, Natural, Rational};

use crate::kernels::integer::gcd;

#[inline]
pub(super) fn is_negative(q: &Rational) -> bool {
    q.sign().is_lt()
}

#[inline]
pub(super) fn is_one(q: &Rational) -> bool {
    small(q) == Some(1)
}

/// The value, if it is an integer whose size is below 2^63.
#[inline]
fn small(q: &Rational) -> Option<i64> {
    let size = u64::try_from(q.numerator_ref()).ok().filter(|_| *q.denominator_ref() == 1u64)?;
    i64::try_from(size).ok().map(|size| if is_negative(q) { -size } else { size })
}

#[inline]
pub(super) fn times(a: &Rational, b: &Rational) -> Rational {
    match (small(a), small(b)) {
        (Some(m), Some(n)) => m.checked_mul(n).map_or_else(|| a * b, Rational::from),
        (Some(1), _) => b.clone(),
        (_, Some(1)) => a.clone(),
        _ => a * b,
    }
}

#[inline]
pub(super) fn plus(a: Rational, b: &Rational) -> Rational {
    small(&a).and_then(|m| m.checked_add(small(b)?)).map_or_else(|| a + b, Rational::from)
}

/// n/d.
pub(super) fn ratio(n: Integer, d: Natural) -> Rational {
    if d == 1u64 { n.into() } else { Rational::from_integers(n, d.into()) }
}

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
