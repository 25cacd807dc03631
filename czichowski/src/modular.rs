//! The Gröbner basis over Q: found modulo primes, lifted, and proved by an exact check.

use itertools::Itertools;
use poly::budget::checkpoint;
use poly::{Bivariate, Field, Fraction, Poly, PrimeField, Result, lift_from_primes};

use crate::Method;
use crate::basis::leading_monomial;

/// The reduced Gröbner basis, or `None` unless the coefficients are rational numbers.
///
/// A prime that changes the staircase of leading monomials is unlucky. Polynomials of the ideal that leave only
/// deg D monomials under their staircase are a Gröbner basis.
pub(crate) fn basis<K: Field>(method: Method, f: &Fraction<K>) -> Result<Option<Vec<Bivariate<K>>>> {
    let (Some(a), Some(d)) = (f.numerator().to_rationals(), f.denominator().to_rationals()) else {
        return Ok(None);
    };
    let image = |prime: &PrimeField| {
        let d = d.image(prime).filter(|image| image.degree() == d.degree())?;
        d.gcd(&d.derivative()).ok().filter(Poly::is_one)?;
        let basis = method.basis(&a.image(prime)?, &d).ok()?;
        let staircase = basis.iter().map(leading_monomial).collect_vec();
        Some((staircase, basis.iter().flat_map(|p| p.coefficients().to_vec()).collect()))
    };
    let (k, d) = (f.field(), f.denominator());
    lift_from_primes(image, |staircase, lifted| {
        let mut lifted = lifted.iter().map(|c| Poly::from_rationals(k, c));
        let element = |&(i, _): &_| Ok(Bivariate::new(k, lifted.by_ref().take(i + 1).try_collect()?));
        let basis = staircase.iter().map(element).collect::<Result<Vec<_>>>()?;
        let z = f.numerator().div_mod(&d.derivative(), d)?;
        for p in &basis {
            let mut value = Poly::zero(k);
            for c in p.transpose().coefficients().iter().rev() {
                checkpoint();
                value = (value * &z + c).rem(d)?;
            }
            if !value.is_zero() {
                return Ok(None);
            }
        }
        Ok(Some(basis))
    })
}
