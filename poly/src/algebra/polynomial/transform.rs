//! Calculus, and changes of the variable.

use malachite::base::num::arithmetic::traits::Gcd;

use super::Storage;
use crate::algebra::Kernels;
use crate::budget::check_large;
use crate::{Field, Poly, Result};

impl<K: Field> Poly<K> {
    /// The derivative.
    pub fn derivative(&self) -> Self {
        self.with(self.storage.derivative(&self.field))
    }

    /// The antiderivative that is 0 at 0; an error where a term x^(p-1) has none in characteristic p.
    pub fn integral(&self) -> Result<Self> {
        if self.is_zero() { Ok(self.clone()) } else { K::Kernels::integral(self) }
    }

    /// The value at a point.
    pub fn evaluate(&self, at: &K::Element) -> K::Element {
        K::Kernels::evaluate(self, at)
    }

    /// The first `terms` terms of p(x + at).
    pub fn taylor(&self, at: &K::Element, terms: usize) -> Self {
        if self.is_constant() || self.field.is_zero(at) {
            return self.truncate(terms);
        }
        K::Kernels::taylor(self, at, terms.min(self.length()))
    }

    /// p(inner).
    pub fn compose(&self, inner: &Self) -> Self {
        let horner = |sum, c| sum * inner + Self::constant(&self.field, c);
        self.coefficients().rev().fold(Self::zero(&self.field), horner)
    }

    /// p x^n.
    pub fn shift_up(&self, n: usize) -> Self {
        if self.is_zero() {
            return self.clone();
        }
        check_large(n as u64);
        self.with(self.storage.window(&self.field, 0..self.length(), n))
    }

    /// The quotient by x^n.
    pub fn shift_down(&self, n: usize) -> Self {
        self.with(self.storage.window(&self.field, n.min(self.length())..self.length(), 0))
    }

    /// The remainder by x^n.
    pub fn truncate(&self, n: usize) -> Self {
        self.with(self.storage.window(&self.field, 0..n.min(self.length()), 0))
    }

    /// x^deg(p) p(1/x).
    pub fn reverse(&self) -> Self {
        self.with(self.storage.gather(&self.field, (0..self.length()).rev().map(Some)))
    }

    /// The largest k for which this is a polynomial in x^k; 0 for a constant.
    pub fn stride(&self) -> usize {
        let step = |stride: usize, i| {
            Some(if stride == 0 { i } else { stride.gcd(i) }).filter(|stride| *stride != 1)
        };
        self.support().try_fold(0, step).unwrap_or(1)
    }

    /// The polynomial of every k-th coefficient, so that q(x^k) becomes q(x). A k of 0 counts as 1.
    pub fn deflate(&self, k: usize) -> Self {
        self.with(self.storage.gather(&self.field, (0..self.length()).step_by(k.max(1)).map(Some)))
    }

    /// p(x^k). A k of 0 counts as 1.
    pub fn inflate(&self, k: usize) -> Self {
        let k = k.max(1);
        check_large(self.degree().saturating_mul(k) as u64);
        let places = (0..self.length().min(1) + self.degree() * k).map(|i| (i % k == 0).then_some(i / k));
        self.with(self.storage.gather(&self.field, places))
    }
}
