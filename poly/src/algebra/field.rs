//! Coefficient fields. A field is an object that holds the context; its elements are plain data.

use std::cmp::Ordering;
use std::fmt::Debug;

use malachite::Rational;

use super::{Kernels, Storage};
use crate::{Expr, PrimeField, Result};

/// A field of coefficients, which also chooses the storage and the kernels of its polynomials.
///
/// To define a field, take [`Dense`](crate::Dense) storage and [`Textbook`](crate::Textbook) kernels, and test it with
/// [`check_laws`](crate::check_laws). Any method that this trait gains will have a default.
///
/// Elements and polynomials that meet in one operation must come from equal fields. That is not checked: the result
/// would mean nothing, and the operation may panic.
///
/// ```
/// use poly::{Field, PrimeField, Rational, Rationals};
///
/// fn half<K: Field>(k: &K) -> poly::Result<K::Element> {
///     k.inv(&k.integer(2))
/// }
///
/// assert_eq!(half(&Rationals)?, Rational::from_signeds(1, 2));
/// assert_eq!(half(&PrimeField::new(7)?)?, 4);
/// assert!(half(&PrimeField::new(2)?).is_err());
/// # Ok::<(), poly::Error>(())
/// ```
pub trait Field: Clone + Debug + PartialEq + Send + Sync + 'static {
    /// An element. `==` is equality in the field.
    type Element: Clone + Debug + PartialEq + Send + Sync + 'static;

    /// How a polynomial holds its coefficients. Outside this crate, it is [`Dense<Self>`](crate::Dense).
    type Storage: Storage<Self>;

    /// How polynomials are multiplied, divided and so on. Outside this crate, it is [`Textbook`](crate::Textbook).
    type Kernels: Kernels<Self>;

    /// 0, or the prime p for which p = 0.
    fn characteristic(&self) -> u64;

    /// The element n.
    fn integer(&self, n: i64) -> Self::Element;

    /// The element q; an error where the characteristic divides its denominator.
    fn rational(&self, q: &Rational) -> Result<Self::Element>;

    /// The element as a rational number, if it is one. Never in a positive characteristic.
    fn to_rational(&self, a: &Self::Element) -> Option<Rational>;

    /// Whether a = 0.
    fn is_zero(&self, a: &Self::Element) -> bool;

    /// a + b.
    fn add(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;

    /// -a.
    fn neg(&self, a: &Self::Element) -> Self::Element;

    /// a b.
    fn mul(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;

    /// 1/a; an error for zero and for a zero divisor.
    fn inv(&self, a: &Self::Element) -> Result<Self::Element>;

    /// A total order that depends on the values alone, to sort results by. It need not respect arithmetic.
    fn compare(&self, a: &Self::Element, b: &Self::Element) -> Ordering;

    /// The element as an expression.
    fn to_expr(&self, a: &Self::Element) -> Expr;

    /// The element 0.
    fn zero(&self) -> Self::Element {
        self.integer(0)
    }

    /// The element 1.
    fn one(&self) -> Self::Element {
        self.integer(1)
    }

    /// Whether a = 1.
    fn is_one(&self, a: &Self::Element) -> bool {
        *a == self.one()
    }

    /// a - b.
    fn sub(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        self.add(a, &self.neg(b))
    }

    /// a/b.
    fn div(&self, a: &Self::Element, b: &Self::Element) -> Result<Self::Element> {
        Ok(self.mul(a, &self.inv(b)?))
    }

    /// a^n.
    fn pow(&self, a: &Self::Element, n: u64) -> Self::Element {
        crate::kernels::power(a, n, |a, b| self.mul(a, b)).unwrap_or_else(|| self.one())
    }

    /// The sum of the terms. One call can be much faster than a chain of [`add`](Self::add).
    fn sum(&self, terms: impl IntoIterator<Item = Self::Element>) -> Self::Element {
        let total = terms.into_iter().reduce(|a, b| self.add(&a, &b));
        total.unwrap_or_else(|| self.zero())
    }

    /// The element of this name, if the field has one: a parameter, a generator, `pi` or `I`.
    fn symbol(&self, _name: &str) -> Option<Self::Element> {
        None
    }

    /// The principal n-th root of a, where the field knows it.
    fn root(&self, _a: &Self::Element, _n: u64) -> Option<Self::Element> {
        None
    }

    /// The image of a under a fixed homomorphism into `target`, where that is defined.
    ///
    /// Parameters go to pseudo-random values that depend on the prime alone.
    fn image(&self, _a: &Self::Element, _target: &PrimeField) -> Option<u64> {
        None
    }
}
