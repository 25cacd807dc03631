//! Products, powers and quotients, which merge lists of factors.

use std::ops::{Mul, Neg};

use itertools::{EitherOrBoth, Itertools};
use malachite::Rational;
use malachite::base::num::arithmetic::traits::{Pow, Reciprocal};
use malachite::base::num::logic::traits::SignificantBits;

use super::Parametric;
use super::element::{Powers, checked_exponent};
use super::factor::{Factor, Power};
use crate::budget::{limits, stop};
use crate::extensions::multivariate::{Monomial, Multivariate};
use crate::kernels::rational;
use crate::{Error, ErrorKind, Result};

/// A divisor of up to this many terms is cheaper to factor than to divide into a product.
const SHORT: usize = 4;

impl Mul for &Parametric {
    type Output = Parametric;
    fn mul(self, other: Self) -> Parametric {
        if self.is_rational() || other.is_rational() {
            let (number, other) = if self.is_rational() { (self, other) } else { (other, self) };
            return other.scale(&number.coefficient);
        }
        let (coefficient, monomial) =
            (rational::mul(&self.coefficient, &other.coefficient), &self.monomial * &other.monomial);
        let (a, b) = match (&self.powers, &other.powers) {
            (Some(a), Some(b)) => (a, b),
            (powers, None) | (None, powers) => {
                return Parametric { coefficient, monomial, powers: powers.clone() };
            }
        };
        let mut powers = Powers::new();
        // A denominator is coprime to its own numerator: only one that is new to a factor can divide it.
        let mut new_divisors = Powers::new();
        for pair in a.iter().merge_join_by(b.iter(), |p, q| p.0.cmp(&q.0)) {
            let (factor, exponent, is_new) = match pair {
                EitherOrBoth::Both((f, e), (g, d)) => (if *e < 0 { f } else { g }, e + d, *e > 0 || *d > 0),
                EitherOrBoth::Left((f, e)) | EitherOrBoth::Right((f, e)) => (f, *e, true),
            };
            if exponent != 0 {
                powers.push((factor.clone(), exponent));
            }
            if exponent < 0 && is_new {
                new_divisors.push((factor.clone(), exponent));
            }
        }
        if !powers.iter().any(|(f, e)| *e > 0 && !f.is_known_irreducible()) {
            new_divisors.clear();
        }
        let mut changed = false;
        for (divisor, exponent) in new_divisors {
            let from_a = a.binary_search_by(|(f, _)| f.cmp(&divisor)).is_ok_and(|i| a[i].1 < 0);
            changed |= cancel(&mut powers, &divisor, -exponent, if from_a { a } else { b });
        }
        (if changed { Parametric::new } else { Parametric::from_sorted })(coefficient, monomial, powers)
    }
}

/// Brings up to `wanted` powers of an irreducible divisor out of the positive powers, apart from those in
/// `coprime`. Says whether there were any; the list is then out of order.
fn cancel(powers: &mut Powers, divisor: &Factor, mut wanted: i64, coprime: &[Power]) -> bool {
    let length = powers.len();
    for i in 0..length {
        let (factor, exponent) = &powers[i];
        if *exponent <= 0 || factor.is_known_irreducible() || coprime.iter().any(|(f, _)| f == factor) {
            continue;
        }
        let Some(mut rest) = factor.try_div(divisor) else { continue };
        let (exponent, mut taken) = (*exponent, *exponent);
        while let Some(quotient) = (taken < wanted).then(|| rest.try_div(divisor)).flatten() {
            (rest, taken) = (quotient, taken + exponent);
        }
        powers[i] = if rest.len() > 1 { (Factor::new(rest), exponent) } else { (divisor.clone(), 0) };
        powers.push((divisor.clone(), taken));
        wanted -= taken;
        if wanted <= 0 {
            break;
        }
    }
    powers.len() > length
}

impl Neg for &Parametric {
    type Output = Parametric;
    fn neg(self) -> Parametric {
        -self.clone()
    }
}

impl Neg for Parametric {
    type Output = Self;
    fn neg(self) -> Self {
        Self { coefficient: -self.coefficient, ..self }
    }
}

impl Parametric {
    /// q times this.
    #[must_use]
    pub fn scale(&self, q: &Rational) -> Self {
        if *q.numerator_ref() == 0u64 {
            return Self::ZERO;
        }
        Self {
            coefficient: rational::mul(&self.coefficient, q),
            monomial: self.monomial.clone(),
            powers: self.powers.clone(),
        }
    }

    /// The n-th power.
    #[must_use]
    pub fn pow(&self, n: u64) -> Self {
        if n <= 1 || self.is_one() {
            return if n == 0 { Self::from(1) } else { self.clone() };
        }
        let bits = self.coefficient.significant_bits().saturating_sub(2).saturating_mul(n);
        if bits > u64::from(u64::BITS) && bits > limits().bits {
            let message = format!("a number would have more than {} bits", limits().bits);
            stop(Error::new(ErrorKind::Limit, message));
        }
        self.raised((&self.coefficient).pow(n), n.try_into().unwrap_or(i64::MAX))
    }

    /// The factors to the power n, after this coefficient.
    fn raised(&self, coefficient: Rational, n: i64) -> Self {
        let raise = |(f, e): &Power| (f.clone(), checked_exponent(e.saturating_mul(n)));
        let powers = self.powers.as_ref().map(|powers| powers.iter().map(raise).collect());
        Self { coefficient, monomial: self.monomial.pow(n), powers }
    }

    /// The inverse, for which the numerator is factored; an error for zero.
    pub fn inv(&self) -> Result<Self> {
        if self.is_zero() {
            return Err(Error::division_by_zero());
        }
        let coefficient = (&self.coefficient).reciprocal();
        if self.powers.is_none() {
            return Ok(Self { coefficient, monomial: &Monomial::ONE / &self.monomial, powers: None });
        }
        Ok(self.factored()?.raised(coefficient, -1))
    }

    /// The quotient, without factoring those polynomials of the divisor that divide the numerator.
    pub(super) fn div_exact(&self, divisor: &Self) -> Result<Self> {
        if self.is_zero() && !divisor.is_zero() {
            return Ok(Self::ZERO);
        }
        let unfactored = |(f, _): &Power| f.len() > SHORT && !f.is_known_irreducible();
        if !divisor.powers().iter().any(unfactored) {
            return Ok(self * &divisor.inv()?);
        }
        let mut powers: Powers = self.powers().into();
        let mut left: Powers = divisor.powers().into();
        for (factor, exponent) in left.iter_mut().filter(|power| unfactored(power)) {
            while *exponent > 0 && divide_out(&mut powers, factor) {
                *exponent -= 1;
            }
        }
        let left = Self::new(divisor.coefficient.clone(), divisor.monomial.clone(), left);
        Ok(&Self::new(self.coefficient.clone(), self.monomial.clone(), powers) * &left.inv()?)
    }

    /// The product of the positive powers of polynomials, expanded.
    pub(super) fn expand_powers(powers: &[Power]) -> Multivariate {
        let expanded = powers.iter().filter(|(_, e)| *e > 0).map(|(f, e)| f.pow(*e as u64));
        expanded.reduce(|a, b| &a * &b).unwrap_or_else(Multivariate::one)
    }
}

/// Divides the positive powers by a polynomial, if it is one of them, divides one, or divides their product.
fn divide_out(powers: &mut Powers, divisor: &Factor) -> bool {
    if let Some((_, exponent)) = powers.iter_mut().find(|(f, e)| *e > 0 && f == divisor) {
        *exponent -= 1;
        return true;
    }
    let single = powers.iter_mut().filter(|(_, e)| *e > 0).find_map(|(f, e)| Some((f.try_div(divisor)?, e)));
    let quotient = if let Some((quotient, exponent)) = single {
        *exponent -= 1;
        quotient
    } else {
        let Some(quotient) = Parametric::expand_powers(powers).try_div(divisor) else { return false };
        powers.retain(|(_, e)| *e < 0);
        quotient
    };
    if quotient.len() > 1 {
        powers.push((Factor::new(quotient), 1));
    }
    true
}
