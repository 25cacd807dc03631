//! Polynomials in x whose coefficients are polynomials in z.

mod chain;

mod subresultant;

use std::ops::Sub;

use itertools::Itertools;

use crate::budget::check_large;
use crate::{Expr, Extension, Field, Poly, PrimeField, Rationals, Result};

/// An element of K\[z\]\[x\].
///
/// ```
/// use poly::{Bivariate, Poly, Rationals};
///
/// // res_x(x^2 + 1, 1 - 2 z x) = 4 z^2 + 1
/// let d = Poly::from_integers(&Rationals, &[1, 0, 1]);
/// let pencil = Bivariate::pencil(&Poly::one(&Rationals), &d.derivative());
/// assert_eq!(Bivariate::in_x(&d).resultant(&pencil)?, Poly::from_integers(&Rationals, &[1, 0, 4]));
/// # Ok::<(), poly::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Bivariate<K: Field> {
    field: K,
    coefficients: Vec<Poly<K>>,
}

impl<K: Field> From<&Poly<Extension<K>>> for Bivariate<K> {
    /// The generator of the extension becomes z.
    fn from(a: &Poly<Extension<K>>) -> Self {
        Self::new(a.field().base(), a.coefficients().collect())
    }
}

impl<K: Field> Sub for &Bivariate<K> {
    type Output = Bivariate<K>;
    fn sub(self, other: Self) -> Bivariate<K> {
        let pairs = self.coefficients.iter().zip_longest(&other.coefficients);
        let zero = Poly::zero(&self.field);
        Bivariate::new(&self.field, pairs.map(|pair| pair.or(&zero, &zero)).map(|(a, b)| a - b).collect())
    }
}

impl<K: Field> Bivariate<K> {
    /// The polynomial with these coefficients of 1, x, x^2, ...
    pub fn new(field: &K, mut coefficients: Vec<Poly<K>>) -> Self {
        while coefficients.pop_if(|c| c.is_zero()).is_some() {}
        Self { field: field.clone(), coefficients }
    }

    /// a(x).
    pub fn in_x(a: &Poly<K>) -> Self {
        Self::new(a.field(), vec![a.clone()]).transpose()
    }

    /// a(x) - z b(x).
    pub fn pencil(a: &Poly<K>, b: &Poly<K>) -> Self {
        Self::new(a.field(), vec![a.clone(), -b]).transpose()
    }

    /// K.
    pub fn field(&self) -> &K {
        &self.field
    }

    /// The coefficients of 1, x, x^2, ..., up to the leading one.
    pub fn coefficients(&self) -> &[Poly<K>] {
        &self.coefficients
    }

    /// Whether this is 0.
    pub fn is_zero(&self) -> bool {
        self.coefficients.is_empty()
    }

    /// The degree in x. That of zero is taken to be 0.
    pub fn degree(&self) -> usize {
        self.coefficients.len().saturating_sub(1)
    }

    /// The coefficient of the highest power of x, or 0 for zero.
    pub fn leading(&self) -> Poly<K> {
        self.coefficients.last().cloned().unwrap_or_else(|| Poly::zero(&self.field))
    }

    /// c(z) times this.
    pub fn scale(&self, c: &Poly<K>) -> Self {
        Self::new(&self.field, self.coefficients.iter().map(|a| a * c).collect())
    }

    /// The quotient by c(z); an error where the division leaves a remainder.
    pub fn div_exact(&self, c: &Poly<K>) -> Result<Self> {
        Ok(Self::new(&self.field, self.coefficients.iter().map(|a| a.div_exact(c)).try_collect()?))
    }

    /// x^n times this.
    pub fn shift_up(&self, n: usize) -> Self {
        check_large(n as u64);
        let zeros = std::iter::repeat_n(Poly::zero(&self.field), n);
        Self::new(&self.field, zeros.chain(self.coefficients.iter().cloned()).collect())
    }

    /// The polynomial with x and z exchanged.
    pub fn transpose(&self) -> Self {
        let length = self.coefficients.iter().map(Poly::length).max().unwrap_or(0);
        let column = |j| Poly::new(&self.field, self.coefficients.iter().map(|c| c.coefficient(j)).collect());
        Self::new(&self.field, (0..length).map(column).collect())
    }

    /// The polynomial in x that results where z is the generator of the extension.
    pub fn over(&self, extension: &Extension<K>) -> Poly<Extension<K>> {
        Poly::new(extension, self.coefficients.iter().map(|c| extension.reduce(c)).collect())
    }

    /// The polynomial in x that results where z has this value.
    pub fn at(&self, z: &K::Element) -> Poly<K> {
        Poly::new(&self.field, self.coefficients.iter().map(|c| c.evaluate(z)).collect())
    }

    /// The sum of the terms, highest power of x first.
    pub fn to_expr(&self, z: &Expr, x: &Expr) -> Expr {
        let terms = self.coefficients.iter().enumerate().rev();
        Expr::sum(terms.map(|(i, c)| c.to_expr(z) * x.clone().pow(i as i64)))
    }

    /// The image modulo a prime, if it has the same degree in x.
    pub(crate) fn image(&self, prime: &PrimeField) -> Option<Bivariate<PrimeField>> {
        let images = self.coefficients.iter().map(|c| c.image(prime)).collect::<Option<_>>()?;
        let image = Bivariate::new(prime, images);
        (image.coefficients.len() == self.coefficients.len()).then_some(image)
    }

    pub(crate) fn to_rationals(&self) -> Option<Bivariate<Rationals>> {
        let coefficients = self.coefficients.iter().map(Poly::to_rationals);
        Some(Bivariate::new(&Rationals, coefficients.collect::<Option<_>>()?))
    }

    pub(crate) fn from_rationals(field: &K, a: &Bivariate<Rationals>) -> Result<Self> {
        Ok(Self::new(field, a.coefficients.iter().map(|c| Poly::from_rationals(field, c)).try_collect()?))
    }
}
