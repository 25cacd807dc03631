//! Dense polynomials in one variable.

mod division;

mod operators;

mod square_free;

mod storage;

mod transform;

use std::cmp::Ordering;

pub use storage::Dense;
pub(crate) use storage::Storage;

use crate::algebra::Kernels;
use crate::{Expr, Field};

/// A polynomial over the field K. `+`, `-` and `*` work on values and on references.
///
/// ```
/// use poly::{Poly, Rationals};
///
/// let p = Poly::from_integers(&Rationals, &[-1, 0, 1]);
/// let q = Poly::from_integers(&Rationals, &[1, 1]);
/// assert_eq!((&p * &q).gcd(&q.pow(3))?, q.pow(2));
/// # Ok::<(), poly::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Poly<K: Field> {
    field: K,
    pub(crate) storage: K::Storage,
}

impl<K: Field> PartialEq for Poly<K> {
    fn eq(&self, other: &Self) -> bool {
        self.storage == other.storage
    }
}

impl<K: Field> Poly<K> {
    /// The polynomial with these coefficients, lowest first.
    pub fn new(field: &K, mut coefficients: Vec<K::Element>) -> Self {
        coefficients.iter_mut().for_each(|c| K::Kernels::normalize(field, c));
        Self::from_storage(field, Storage::new(field, coefficients))
    }

    pub(crate) fn from_storage(field: &K, storage: K::Storage) -> Self {
        Self { field: field.clone(), storage }
    }

    /// The polynomial with these integer coefficients, lowest first.
    pub fn from_integers(field: &K, coefficients: &[i64]) -> Self {
        Self::from_storage(field, Storage::from_integers(field, coefficients))
    }

    /// 0.
    pub fn zero(field: &K) -> Self {
        Self::from_integers(field, &[])
    }

    /// 1.
    pub fn one(field: &K) -> Self {
        Self::from_integers(field, &[1])
    }

    /// The variable.
    pub fn x(field: &K) -> Self {
        Self::from_integers(field, &[0, 1])
    }

    /// The constant c.
    pub fn constant(field: &K, c: K::Element) -> Self {
        Self::new(field, vec![c])
    }

    /// c x^n.
    pub fn monomial(field: &K, c: K::Element, n: usize) -> Self {
        Self::constant(field, c).shift_up(n)
    }

    /// The field of the coefficients.
    pub fn field(&self) -> &K {
        &self.field
    }

    /// The degree. That of the zero polynomial is taken to be 0.
    pub fn degree(&self) -> usize {
        self.storage.len().saturating_sub(1)
    }

    /// The number of coefficients up to the leading one: the degree plus one, or 0 for zero.
    pub fn length(&self) -> usize {
        self.storage.len()
    }

    /// Whether this is 0.
    pub fn is_zero(&self) -> bool {
        self.length() == 0
    }

    /// Whether this is 1.
    pub fn is_one(&self) -> bool {
        self.length() == 1 && self.storage.is_one_at(&self.field, 0)
    }

    /// Whether this is a constant, 0 included.
    pub fn is_constant(&self) -> bool {
        self.length() <= 1
    }

    /// The coefficient of x^i.
    pub fn coefficient(&self, i: usize) -> K::Element {
        if i < self.length() { self.storage.get(i) } else { self.field.zero() }
    }

    /// The coefficients, lowest first.
    pub fn coefficients(&self) -> impl DoubleEndedIterator<Item = K::Element> + ExactSizeIterator {
        (0..self.length()).map(|i| self.storage.get(i))
    }

    /// The exponents whose coefficients are not zero, lowest first.
    pub fn support(&self) -> impl DoubleEndedIterator<Item = usize> {
        (0..self.length()).filter(|&i| !self.storage.is_zero_at(&self.field, i))
    }

    /// The leading coefficient, or 0 for zero.
    pub fn leading(&self) -> K::Element {
        self.coefficient(self.degree())
    }

    /// The polynomial over another field whose coefficients are the images of these.
    pub fn map<L: Field>(&self, field: &L, f: impl FnMut(K::Element) -> L::Element) -> Poly<L> {
        Poly::new(field, self.coefficients().map(f).collect())
    }

    /// A total order to sort by: the degree, then the coefficients from the top.
    pub fn compare(&self, other: &Self) -> Ordering {
        self.length().cmp(&other.length()).then_with(|| {
            let places = (0..self.length()).rev();
            let mut orders = places.map(|i| self.storage.compare_at(&self.field, &other.storage, i));
            orders.find(|order| order.is_ne()).unwrap_or(Ordering::Equal)
        })
    }

    /// The sum of the terms in `x`, highest first.
    pub fn to_expr(&self, x: &Expr) -> Expr {
        let coefficient = |i| self.field.to_expr(&self.storage.get(i));
        let term = |i| if i == 0 { coefficient(0) } else { coefficient(i) * x.clone().pow(i as i64) };
        Expr::sum(self.support().rev().map(term))
    }
}
