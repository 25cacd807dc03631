//! The field Q.

use std::cmp::Ordering;

use malachite::Rational;
use malachite::base::num::arithmetic::traits::{CheckedRoot, Pow, Reciprocal};
use malachite::base::num::logic::traits::SignificantBits;

use super::Cleared;
use crate::budget::check_large;
use crate::kernels::rational;
use crate::{Error, Expr, Field, PrimeField, Result};

/// The rational numbers.
///
/// ```
/// use poly::{Field, Rational, Rationals};
///
/// assert_eq!(Rationals.inv(&Rational::from(3))?, Rational::from_signeds(1, 3));
/// assert!(Rationals.inv(&Rationals.zero()).is_err());
/// # Ok::<(), poly::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Rationals;

impl Field for Rationals {
    type Element = Rational;
    type Storage = Cleared;
    type Kernels = Self;

    fn characteristic(&self) -> u64 {
        0
    }

    #[inline]
    fn integer(&self, n: i64) -> Rational {
        Rational::from(n)
    }

    #[inline]
    fn rational(&self, q: &Rational) -> Result<Rational> {
        Ok(q.clone())
    }

    #[inline]
    fn to_rational(&self, a: &Rational) -> Option<Rational> {
        Some(a.clone())
    }

    #[inline]
    fn is_zero(&self, a: &Rational) -> bool {
        *a.numerator_ref() == 0u64
    }

    #[inline]
    fn is_one(&self, a: &Rational) -> bool {
        rational::is_one(a)
    }

    fn add(&self, a: &Rational, b: &Rational) -> Rational {
        rational::add(a, b)
    }

    fn sub(&self, a: &Rational, b: &Rational) -> Rational {
        rational::sub(a, b)
    }

    #[inline]
    fn neg(&self, a: &Rational) -> Rational {
        -a
    }

    fn mul(&self, a: &Rational, b: &Rational) -> Rational {
        rational::mul(a, b)
    }

    fn inv(&self, a: &Rational) -> Result<Rational> {
        if *a == 0u32 {
            return Err(Error::division_by_zero());
        }
        Ok(a.reciprocal())
    }

    fn div(&self, a: &Rational, b: &Rational) -> Result<Rational> {
        if self.is_zero(b) { Err(Error::division_by_zero()) } else { Ok(rational::div(a, b)) }
    }

    fn pow(&self, a: &Rational, n: u64) -> Rational {
        check_large(a.significant_bits().saturating_sub(2).saturating_mul(n) / 64);
        a.pow(n)
    }

    fn compare(&self, a: &Rational, b: &Rational) -> Ordering {
        rational::compare(a, b)
    }

    #[inline]
    fn to_expr(&self, a: &Rational) -> Expr {
        Expr::Number(a.clone())
    }

    fn root(&self, a: &Rational, n: u64) -> Option<Rational> {
        (n > 0 && *a >= 0u32).then(|| a.checked_root(n))?
    }

    fn image(&self, a: &Rational, target: &PrimeField) -> Option<u64> {
        let m = target.modulus();
        let size = target.div(&m.natural(a.numerator_ref()), &m.natural(a.denominator_ref())).ok()?;
        Some(if *a < 0u32 { target.neg(&size) } else { size })
    }
}
