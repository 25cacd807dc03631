//! Rational functions.

use crate::{Error, Expr, Field, Poly, Result};

/// A rational function in lowest terms, with a [`primitive`](Poly::primitive) denominator.
///
/// That form is canonical, so `==` is equality of functions.
///
/// ```
/// use poly::{Fraction, Rationals};
///
/// let f = Fraction::parse(&Rationals, "(x + 1)/(x^2 - 1)")?;
/// assert_eq!(f.derivative()?, Fraction::parse(&Rationals, "-1/(x - 1)^2")?);
/// # Ok::<(), poly::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Fraction<K: Field> {
    numerator: Poly<K>,
    denominator: Poly<K>,
}

impl<K: Field> From<Poly<K>> for Fraction<K> {
    fn from(numerator: Poly<K>) -> Self {
        let denominator = Poly::one(numerator.field());
        Self { numerator, denominator }
    }
}

impl<K: Field> Fraction<K> {
    /// numerator/denominator, brought to lowest terms.
    pub fn new(numerator: &Poly<K>, denominator: &Poly<K>) -> Result<Self> {
        if denominator.is_zero() {
            return Err(Error::division_by_zero());
        }
        if numerator.length() == 1 {
            return Self::from_coprime(numerator, denominator);
        }
        let common = numerator.gcd(denominator)?;
        if common.is_constant() {
            return Self::from_coprime(numerator, denominator);
        }
        Self::from_coprime(&numerator.div_exact(&common)?, &denominator.div_exact(&common)?)
    }

    pub(crate) fn from_coprime(numerator: &Poly<K>, denominator: &Poly<K>) -> Result<Self> {
        let (unit, denominator) = denominator.primitive()?;
        let numerator = numerator.scale(&numerator.field().inv(&unit)?);
        Ok(Self { numerator, denominator })
    }

    /// 0.
    pub fn zero(field: &K) -> Self {
        Poly::zero(field).into()
    }

    /// The field of the coefficients.
    pub fn field(&self) -> &K {
        self.numerator.field()
    }

    /// The numerator.
    pub fn numerator(&self) -> &Poly<K> {
        &self.numerator
    }

    /// The denominator.
    pub fn denominator(&self) -> &Poly<K> {
        &self.denominator
    }

    /// Whether this is 0.
    pub fn is_zero(&self) -> bool {
        self.numerator.is_zero()
    }

    /// Whether it vanishes at infinity.
    pub fn is_proper(&self) -> bool {
        self.numerator.length() < self.denominator.length()
    }

    /// The polynomial part, and the proper fraction that is left.
    pub fn split(&self) -> Result<(Poly<K>, Self)> {
        let (quotient, numerator) = self.numerator.div_rem(&self.denominator)?;
        Ok((quotient, Self { numerator, denominator: self.denominator.clone() }))
    }

    /// The sum.
    pub fn add(&self, other: &Self) -> Result<Self> {
        // Only a factor of both denominators can cancel (Henrici).
        let common = self.denominator.gcd(&other.denominator)?;
        let own = self.denominator.div_exact(&common)?;
        let numerator = &self.numerator * other.denominator.div_exact(&common)? + &other.numerator * &own;
        if numerator.is_zero() {
            return Ok(numerator.into());
        }
        let cancelled = numerator.gcd(&common)?;
        let denominator = own * other.denominator.div_exact(&cancelled)?;
        Self::from_coprime(&numerator.div_exact(&cancelled)?, &denominator)
    }

    /// The negative.
    pub fn neg(&self) -> Self {
        Self { numerator: -&self.numerator, denominator: self.denominator.clone() }
    }

    /// The difference.
    pub fn sub(&self, other: &Self) -> Result<Self> {
        self.add(&other.neg())
    }

    /// The product.
    pub fn mul(&self, other: &Self) -> Result<Self> {
        Self::new(&(&self.numerator * &other.numerator), &(&self.denominator * &other.denominator))
    }

    /// The derivative.
    pub fn derivative(&self) -> Result<Self> {
        let (a, d) = (&self.numerator, &self.denominator);
        let slope = d.derivative();
        let repeated = d.gcd(&slope)?;
        let radical = d.div_exact(&repeated)?;
        Self::new(&(a.derivative() * &radical - a * slope.div_exact(&repeated)?), &(d * radical))
    }

    /// The quotient of two sums in `x`.
    pub fn to_expr(&self, x: &Expr) -> Expr {
        self.numerator.to_expr(x) / self.denominator.to_expr(x)
    }
}
