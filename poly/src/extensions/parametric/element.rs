//! Rational functions of the parameters, kept factored.

use std::cmp::Ordering;
use std::sync::Arc;

use malachite::Rational;
use malachite::base::num::basic::traits::{One, Zero};
use smallvec::SmallVec;

use super::factor::{Factor, Power};
use crate::Result;
use crate::extensions::multivariate::{Monomial, Multivariate, exponent_overflow};
use crate::kernels::rational::is_one;

/// A list of powers that is being worked on.
pub(super) type Powers = SmallVec<[Power; 6]>;

/// An element of [`Parameters`](crate::Parameters): a rational function of the parameters.
///
/// It is kept as a number, times powers of the parameters, times powers of polynomials, and is always in
/// lowest terms. The polynomials of the denominator are irreducible; those of the numerator are as
/// arithmetic left them, until [`factored`](Self::factored). `==` goes by value.
///
/// ```
/// use poly::{Field, Parameters, Parametric};
///
/// let k = Parameters::new(&["a".into()])?;
/// let (a, one) = (k.symbol("a").unwrap(), Parametric::from(1));
/// let difference = &a.pow(2) - &one;
/// assert_eq!(difference.factored()?.factors().count(), 2);
/// assert_eq!(&difference * &(&a - &one).inv()?, &a + &one);
/// # Ok::<(), poly::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Parametric {
    // By Gauss's lemma the coefficient, the monomial and the negative powers depend on the value alone.
    pub(super) coefficient: Rational,
    pub(super) monomial: Monomial,
    /// Distinct factors in their order, with exponents other than zero. Never an empty list.
    pub(super) powers: Option<Arc<[Power]>>,
}

impl From<Rational> for Parametric {
    fn from(coefficient: Rational) -> Self {
        Self { coefficient, monomial: Monomial::ONE, powers: None }
    }
}

impl From<i64> for Parametric {
    fn from(n: i64) -> Self {
        Rational::from(n).into()
    }
}

impl Parametric {
    pub(super) const ZERO: Self = Self { coefficient: Rational::ZERO, monomial: Monomial::ONE, powers: None };

    /// The product, for powers in any order whose numerator is coprime to their irreducible denominator.
    pub(super) fn new(coefficient: Rational, monomial: Monomial, mut powers: Powers) -> Self {
        powers.sort_unstable_by(|a, b| a.0.cmp(&b.0));
        powers.dedup_by(|next, kept| {
            let alike = next.0 == kept.0;
            kept.1 += if alike { next.1 } else { 0 };
            alike
        });
        powers.retain(|(_, e)| *e != 0);
        Self::from_sorted(coefficient, monomial, powers)
    }

    pub(super) fn from_sorted(coefficient: Rational, monomial: Monomial, powers: Powers) -> Self {
        let checked = |(f, e): &Power| (f.clone(), checked_exponent(*e));
        let powers = (!powers.is_empty()).then(|| powers.iter().map(checked).collect());
        Self { coefficient, monomial, powers }
    }

    pub(super) fn parameter(v: usize) -> Self {
        Self { coefficient: Rational::ONE, monomial: Monomial::ONE.with(v, 1), powers: None }
    }

    pub(super) fn from_polynomial(mut p: Multivariate) -> Self {
        if p.is_zero() {
            return Self::ZERO;
        }
        let (monomial, content) = p.normalize();
        let powers = (p.len() > 1).then(|| Arc::from([(Factor::new(p), 1)]));
        Self { coefficient: content.into(), monomial, powers }
    }

    pub(super) fn powers(&self) -> &[Power] {
        self.powers.as_deref().unwrap_or_default()
    }

    /// The powers of polynomials in the denominator, with their negative exponents.
    pub(super) fn denominator(&self) -> impl Iterator<Item = &Power> {
        self.powers().iter().filter(|(_, e)| *e < 0)
    }

    /// A polynomial, with a number in the place of the parameter v.
    pub(super) fn substitute(&self, v: usize, value: i64) -> Self {
        let rest = Self { monomial: self.monomial.with(v, 0), ..self.coefficient.clone().into() };
        let front = &rest * &Self::from(value).pow(self.monomial.get(v) as u64);
        let image = |(f, e): &Power| Self::from_polynomial(f.substitute(v, value)).pow(*e as u64);
        self.powers().iter().fold(front, |product, power| &product * &image(power))
    }

    /// Whether this is 0.
    #[inline]
    pub fn is_zero(&self) -> bool {
        *self.coefficient.numerator_ref() == 0u32
    }

    /// Whether this is 1.
    pub fn is_one(&self) -> bool {
        is_one(&self.coefficient) && self.is_rational()
    }

    #[inline]
    pub(super) fn is_rational(&self) -> bool {
        self.powers.is_none() && self.monomial.is_one()
    }

    /// The number that this is, if it is free of parameters.
    #[inline]
    pub fn to_rational(&self) -> Option<Rational> {
        self.is_rational().then(|| self.coefficient.clone())
    }

    /// The number in front of the [`factors`](Self::factors).
    pub fn coefficient(&self) -> &Rational {
        &self.coefficient
    }

    /// The parameters, then the polynomials as they are stored, with their exponents. Each polynomial has
    /// coprime integer coefficients, of which the leading one is positive.
    pub fn factors(&self) -> impl Iterator<Item = (Self, i64)> {
        let polynomial = |f: &Factor| Self { powers: Some(Arc::from([(f.clone(), 1)])), ..Self::from(1) };
        let parameters = self.monomial.powers().map(|(v, e)| (Self::parameter(v), e));
        parameters.chain(self.powers().iter().map(move |(f, e)| (polynomial(f), *e)))
    }

    /// The same value, with all its [`factors`](Self::factors) irreducible.
    pub fn factored(&self) -> Result<Self> {
        let mut splits = false;
        for (factor, _) in self.powers() {
            splits |= !factor.parts()?.is_empty();
        }
        if !splits {
            return Ok(self.clone());
        }
        let mut powers = Powers::new();
        for (factor, outer) in self.powers() {
            match factor.parts()? {
                [] => powers.push((factor.clone(), *outer)),
                parts => powers.extend(parts.iter().map(|(part, inner)| (part.clone(), inner * outer))),
            }
        }
        Ok(Self::new(self.coefficient.clone(), self.monomial.clone(), powers))
    }

    /// The sign for positive values of the parameters, if no factor of odd exponent has coefficients of
    /// both signs. A factor of even exponent may still vanish at some of those values.
    pub fn sign_when_positive(&self) -> Option<Ordering> {
        let definite = self.powers().iter().all(|(f, e)| e % 2 == 0 || !has_both_signs(f));
        definite.then(|| self.coefficient.cmp(&Rational::ZERO))
    }

    /// About how many numbers and symbols it takes to print this.
    pub fn size(&self) -> usize {
        let numbers = [self.coefficient.numerator_ref(), self.coefficient.denominator_ref()];
        let front = numbers.into_iter().filter(|n| **n != 1u64).count() + self.monomial.size();
        (front + self.powers().iter().map(|(f, e)| f.size() + usize::from(e.abs() != 1)).sum::<usize>())
            .max(1)
    }

    /// The number of terms in the factors: a cheap measure of the cost of arithmetic.
    pub(super) fn weight(&self) -> usize {
        self.powers().iter().map(|(f, _)| f.len()).sum()
    }

    /// A total order that depends on the values alone, and is the usual one on numbers.
    pub fn compare(&self, other: &Self) -> Ordering {
        let known = (self.monomial.cmp(&other.monomial))
            .then_with(|| self.denominator().cmp(other.denominator()))
            .then_with(|| self.numerator_degrees().cmp(&other.numerator_degrees()))
            .then_with(|| self.coefficient.cmp(&other.coefficient));
        if known.is_ne() || self.powers() == other.powers() {
            return known;
        }
        (self - other).coefficient.cmp(&Rational::ZERO)
    }

    /// The degree of the product of the positive powers in each parameter, up to the last that it has.
    fn numerator_degrees(&self) -> SmallVec<[i64; 16]> {
        let mut degrees = SmallVec::new();
        for (factor, exponent) in self.powers().iter().filter(|(_, e)| *e > 0) {
            for (v, e) in factor.degrees().powers() {
                degrees.resize(degrees.len().max(v + 1), 0);
                degrees[v] += e * exponent;
            }
        }
        degrees
    }
}

pub(super) fn checked_exponent(e: i64) -> i64 {
    if i16::try_from(e).is_ok() { e } else { exponent_overflow() }
}

pub(super) fn has_both_signs(factor: &Factor) -> bool {
    factor.terms().iter().any(|(_, c)| *c < 0u32)
}

impl PartialEq for Parametric {
    fn eq(&self, other: &Self) -> bool {
        self.coefficient == other.coefficient
            && self.monomial == other.monomial
            && (self.powers() == other.powers() || self.compare(other).is_eq())
    }
}

impl Eq for Parametric {}
