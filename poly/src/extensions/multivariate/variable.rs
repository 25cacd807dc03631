//! A polynomial as one in a single variable v, over the polynomials in the others.

use malachite::base::num::arithmetic::traits::Pow;
use malachite::base::num::basic::traits::Zero;
use malachite::{Integer, Rational};

use super::{Monomial, Multivariate};
use crate::{Poly, Rationals};

impl Multivariate {
    pub(crate) fn degree(&self, v: usize) -> usize {
        self.terms.iter().map(|(m, _)| m.get(v)).max().unwrap_or(0) as usize
    }

    /// The coefficients of the powers of v, lowest first.
    pub(crate) fn coefficients(&self, v: usize) -> Vec<Self> {
        let mut coefficients = vec![Self::default(); self.degree(v) + 1];
        for (m, c) in &self.terms {
            coefficients[m.get(v) as usize].terms.push((m.with(v, 0), c.clone()));
        }
        coefficients
    }

    /// The coefficient of the highest power of v.
    pub(super) fn leading(&self, v: usize) -> Self {
        let degree = self.degree(v) as i64;
        let top = self.terms.iter().filter(|(m, _)| m.get(v) == degree);
        Self { terms: top.map(|(m, c)| (m.with(v, 0), c.clone())).collect() }
    }

    pub(super) fn derivative(&self, v: usize) -> Self {
        let terms = self.terms.iter().filter(|(m, _)| m.get(v) > 0);
        Self { terms: terms.map(|(m, c)| (m.with(v, m.get(v) - 1), c * Integer::from(m.get(v)))).collect() }
    }

    /// The polynomial with a number in the place of v.
    pub(crate) fn substitute(&self, v: usize, value: i64) -> Self {
        let power = |m: &Monomial| Integer::from(value).pow(m.get(v) as u64);
        Self::new(self.terms.iter().map(|(m, c)| (m.with(v, 0), c * power(m))).collect())
    }

    /// The coefficients of the powers of v, with the numbers of `point` for the other variables that occur.
    pub(super) fn specialize(&self, v: usize, point: &[i64]) -> Vec<Integer> {
        let mut coefficients = vec![Integer::ZERO; self.degree(v) + 1];
        for (m, c) in &self.terms {
            let powers =
                m.powers().filter(|(w, _)| *w != v).map(|(w, e)| Integer::from(point[w]).pow(e as u64));
            coefficients[m.get(v) as usize] += powers.fold(c.clone(), |product, power| product * power);
        }
        coefficients
    }

    /// [`specialize`](Self::specialize), as a polynomial over Q.
    pub(super) fn to_univariate(&self, v: usize, point: &[i64]) -> Poly<Rationals> {
        Poly::new(&Rationals, self.specialize(v, point).into_iter().map(Rational::from).collect())
    }

    /// p(v), if the coefficients of p are integers.
    pub(super) fn from_univariate(p: &Poly<Rationals>, v: usize) -> Option<Self> {
        let term = |i| Some((Monomial::ONE.with(v, i as i64), Integer::try_from(p.coefficient(i)).ok()?));
        Some(Self { terms: p.support().rev().map(term).collect::<Option<_>>()? })
    }
}
