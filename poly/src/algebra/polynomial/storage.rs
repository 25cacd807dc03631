//! How the coefficients of a polynomial are held.

use std::cmp::Ordering;
use std::fmt::Debug;
use std::ops::Range;

use itertools::{EitherOrBoth, Itertools};

use crate::Field;

/// The coefficients, lowest first, with no leading zero; and the operations that take linear time.
pub trait Storage<K: Field>: Clone + Debug + PartialEq + Send + Sync {
    fn new(field: &K, coefficients: Vec<K::Element>) -> Self;

    fn from_integers(field: &K, coefficients: &[i64]) -> Self {
        Self::new(field, coefficients.iter().map(|&n| field.integer(n)).collect())
    }

    /// The degree plus one.
    fn len(&self) -> usize;

    /// The coefficient of x^i, for i < len.
    fn get(&self, i: usize) -> K::Element;

    /// Whether that coefficient is zero.
    fn is_zero_at(&self, field: &K, i: usize) -> bool;

    /// Whether that coefficient is one.
    fn is_one_at(&self, field: &K, i: usize) -> bool {
        field.is_one(&self.get(i))
    }

    /// The order of the two coefficients of x^i.
    fn compare_at(&self, field: &K, other: &Self, i: usize) -> Ordering {
        field.compare(&self.get(i), &other.get(i))
    }

    fn add(&self, field: &K, other: &Self) -> Self;

    fn sub(&self, field: &K, other: &Self) -> Self;

    fn neg(&self, field: &K) -> Self;

    fn scale(&self, field: &K, c: &K::Element) -> Self;

    fn derivative(&self, field: &K) -> Self;

    /// The coefficients in a range within len, moved to start at x^shift.
    fn window(&self, field: &K, range: Range<usize>, shift: usize) -> Self;

    /// The coefficients at these places, in their order, with zero for `None`.
    fn gather(&self, field: &K, places: impl Iterator<Item = Option<usize>>) -> Self {
        Self::new(field, places.map(|place| place.map_or_else(|| field.zero(), |i| self.get(i))).collect())
    }
}

/// The [`Field::Storage`] that suits any field: one element for each coefficient.
#[derive(Clone, Debug, PartialEq)]
pub struct Dense<K: Field>(pub(crate) Vec<K::Element>);

impl<K: Field> Storage<K> for Dense<K> {
    fn new(field: &K, mut coefficients: Vec<K::Element>) -> Self {
        while coefficients.pop_if(|c| field.is_zero(c)).is_some() {}
        Self(coefficients)
    }

    fn len(&self) -> usize {
        self.0.len()
    }

    fn get(&self, i: usize) -> K::Element {
        self.0[i].clone()
    }

    fn is_zero_at(&self, field: &K, i: usize) -> bool {
        field.is_zero(&self.0[i])
    }

    fn add(&self, field: &K, other: &Self) -> Self {
        let sums = self.0.iter().zip_longest(&other.0).map(|pair| match pair {
            EitherOrBoth::Both(a, b) => field.add(a, b),
            EitherOrBoth::Left(a) | EitherOrBoth::Right(a) => a.clone(),
        });
        Self::new(field, sums.collect())
    }

    fn sub(&self, field: &K, other: &Self) -> Self {
        let differences = self.0.iter().zip_longest(&other.0).map(|pair| match pair {
            EitherOrBoth::Both(a, b) => field.sub(a, b),
            EitherOrBoth::Left(a) => a.clone(),
            EitherOrBoth::Right(b) => field.neg(b),
        });
        Self::new(field, differences.collect())
    }

    fn neg(&self, field: &K) -> Self {
        Self(self.0.iter().map(|a| field.neg(a)).collect())
    }

    fn scale(&self, field: &K, c: &K::Element) -> Self {
        Self::new(field, self.0.iter().map(|a| field.mul(a, c)).collect())
    }

    fn derivative(&self, field: &K) -> Self {
        let terms = self.0.iter().zip(0..).skip(1);
        Self::new(field, terms.map(|(a, i)| field.mul(a, &field.integer(i))).collect())
    }

    fn window(&self, field: &K, range: Range<usize>, shift: usize) -> Self {
        let zeros = std::iter::repeat_n(field.zero(), shift);
        Self::new(field, zeros.chain(self.0[range].iter().cloned()).collect())
    }
}
