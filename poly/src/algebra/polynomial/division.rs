//! Division and all that rests on it: gcds, inverses, resultants, factors.

use super::Storage;
use crate::algebra::Kernels;
use crate::budget::guarded;
use crate::{Error, ErrorKind, Field, Poly, Product, Result};

impl<K: Field> Poly<K> {
    fn nonzero(&self) -> Result<&Self> {
        if self.is_zero() { Err(Error::division_by_zero()) } else { Ok(self) }
    }

    /// The multiple with leading coefficient 1; zero stays zero.
    pub fn monic(&self) -> Result<Self> {
        if self.is_zero() || self.storage.is_one_at(&self.field, self.degree()) {
            return Ok(self.clone());
        }
        K::Kernels::monic(self)
    }

    /// (c, q) with p = c q, where q is the multiple that a person would write, the same for all multiples.
    ///
    /// Over Q it has coprime integer coefficients and a positive leading one; with parameters, coprime
    /// polynomial coefficients; otherwise it is monic. Zero gives (0, 0).
    pub fn primitive(&self) -> Result<(K::Element, Self)> {
        if self.is_zero() {
            return Ok((self.field.zero(), self.clone()));
        }
        K::Kernels::primitive(self)
    }

    /// (c, q) with p = c q, where over Q the coefficients of q are integers. Over other fields c is 1.
    ///
    /// This takes no gcd, and nor does arithmetic on such q. So a formula that is linear in p is fastest on q, with
    /// one reduction to lowest terms at its end.
    pub fn cleared(&self) -> (K::Element, Self) {
        K::Kernels::cleared(self)
    }

    /// (q, r) with p = q divisor + r, and r zero or of lower degree than the divisor.
    pub fn div_rem(&self, divisor: &Self) -> Result<(Self, Self)> {
        if self.length() < divisor.nonzero()?.length() {
            return Ok((Self::zero(&self.field), self.clone()));
        }
        K::Kernels::div_rem(self, divisor)
    }

    /// The remainder of [`div_rem`](Self::div_rem).
    pub fn rem(&self, divisor: &Self) -> Result<Self> {
        if self.length() < divisor.nonzero()?.length() {
            return Ok(self.clone());
        }
        K::Kernels::rem(self, divisor)
    }

    /// The [`rem`](Self::rem) by each of the moduli.
    pub fn remainders(&self, moduli: &[Self]) -> Result<Vec<Self>> {
        moduli.iter().try_for_each(|modulus| modulus.nonzero().map(drop))?;
        K::Kernels::remainders(self, moduli)
    }

    /// The quotient, if the division leaves no remainder.
    pub fn try_div(&self, divisor: &Self) -> Result<Option<Self>> {
        if self.length() < divisor.nonzero()?.length() {
            return Ok(self.is_zero().then(|| self.clone()));
        }
        K::Kernels::try_div(self, divisor)
    }

    /// The quotient; an error where the division leaves a remainder.
    pub fn div_exact(&self, divisor: &Self) -> Result<Self> {
        let inexact = || Error::new(ErrorKind::InvalidArgument, "the division is not exact");
        self.try_div(divisor)?.ok_or_else(inexact)
    }

    /// (q, r) with c^e p = q divisor + r, for the divisor's leading coefficient c and the least e >= 0
    /// with e > deg p - deg divisor.
    pub fn pseudo_div_rem(&self, divisor: &Self) -> Result<(Self, Self)> {
        let e = (self.length() + 1).saturating_sub(divisor.length());
        self.scale(&self.field.pow(&divisor.leading(), e as u64)).div_rem(divisor)
    }

    /// The monic greatest common divisor; 0 for two zeros.
    pub fn gcd(&self, other: &Self) -> Result<Self> {
        match (self.length(), other.length()) {
            (0, _) => other.monic(),
            (_, 0) => self.monic(),
            (1, _) => self.monic(),
            (_, 1) => other.monic(),
            _ => K::Kernels::gcd(self, other),
        }
    }

    /// (g, s, t) with g = s p + t other, the monic gcd, and the cofactors of least degree.
    pub fn extended_gcd(&self, other: &Self) -> Result<(Self, Self, Self)> {
        if self.is_constant() || other.is_constant() {
            return crate::algebra::plain::extended_gcd(self, other);
        }
        K::Kernels::extended_gcd(self, other)
    }

    /// The s of lower degree than the modulus with s p = 1 modulo it, if the two are coprime.
    pub fn inverse_mod(&self, modulus: &Self) -> Result<Option<Self>> {
        if self.length() >= modulus.length() {
            return self.rem(modulus)?.inverse_mod(modulus);
        }
        match self.length() {
            0 => Ok(modulus.is_constant().then(|| self.clone())),
            1 => Ok(Some(Self::constant(&self.field, self.field.inv(&self.leading())?))),
            _ => K::Kernels::inverse_mod(self, modulus),
        }
    }

    /// The s of lower degree than the modulus with s divisor = p modulo it; an error unless the divisor
    /// and the modulus are coprime.
    pub fn div_mod(&self, divisor: &Self, modulus: &Self) -> Result<Self> {
        let shared = || Error::new(ErrorKind::DivisionByZero, "a divisor shares a factor with its modulus");
        K::Kernels::div_mod(&self.rem(modulus)?, &divisor.rem(modulus)?, modulus)?.ok_or_else(shared)
    }

    /// The resultant: the determinant of Sylvester's matrix, or 0 where either polynomial is zero.
    pub fn resultant(&self, other: &Self) -> Result<K::Element> {
        if self.is_constant() || other.is_constant() {
            return crate::algebra::plain::resultant(self, other);
        }
        K::Kernels::resultant(self, other)
    }

    /// The product of powers of distinct irreducible [`primitive`](Self::primitive) polynomials that
    /// equals this one, in the order of [`compare`](Self::compare).
    pub fn factor(&self) -> Result<Product<K>> {
        if self.degree() <= 1 {
            let (unit, primitive) = self.primitive()?;
            return Ok(Product::new(
                &self.field,
                unit,
                [(primitive, 1)].into_iter().filter(|_| !self.is_zero()),
            ));
        }
        guarded(|| Ok(K::Kernels::factor(self)?.sorted()))
    }
}
