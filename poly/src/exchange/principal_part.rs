//! The part of a rational function that belongs to one factor of its denominator.

use crate::budget::checkpoint;
use crate::{Error, ErrorKind, Field, Poly, Result};

/// a_1/v + a_2/v^2 + ... + a_m/v^m, where each a_j has a lower degree than v, and a_m is not zero.
///
/// ```
/// use poly::{Poly, PrincipalPart, Rationals};
///
/// // At x, the function 1/(x^2 (x + 1)) has the part -1/x + 1/x^2.
/// let p = |text| Poly::parse(&Rationals, text);
/// let part = PrincipalPart::by_lifting(p("1")?, &p("x + 1")?, &p("1")?, &p("x")?, 2)?;
/// assert_eq!(part.numerators(), [p("-1")?, p("1")?]);
/// assert_eq!(part.numerator(), p("1 - x")?);
/// # Ok::<(), poly::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct PrincipalPart<K: Field> {
    factor: Poly<K>,
    numerators: Vec<Poly<K>>,
}

impl<K: Field> PrincipalPart<K> {
    /// The part with these a_1, a_2, ..., less the zeros at their end; an error where a degree is too high.
    pub fn new(factor: Poly<K>, mut numerators: Vec<Poly<K>>) -> Result<Self> {
        if factor.is_constant() || numerators.iter().any(|a| a.length() >= factor.length()) {
            let message = "the numerators of a principal part must have lower degrees than its factor";
            return Err(Error::new(ErrorKind::InvalidArgument, message));
        }
        while numerators.pop_if(|a| a.is_zero()).is_some() {}
        Ok(Self { factor, numerators })
    }

    /// The part of a/(u v^m) at v, given the inverse of u modulo v.
    ///
    /// Its numerators are the first m digits of a/u in base v. Nothing is inverted modulo a power of v.
    pub fn by_lifting(mut a: Poly<K>, u: &Poly<K>, inverse: &Poly<K>, v: &Poly<K>, m: usize) -> Result<Self> {
        let (k, (step, inverse)) = (v.field(), inverse.cleared());
        let (mut digits, mut scale, growth) = (Vec::new(), k.one(), k.inv(&step)?);
        while digits.len() < m {
            checkpoint();
            let digit = (a.rem(v)? * &inverse).rem(v)?;
            if digits.len() + 1 < m {
                a = (a.scale(&growth) - &digit * u).div_exact(v)?;
            }
            scale = k.mul(&scale, &step);
            digits.push(digit.scale(&scale));
        }
        digits.reverse();
        Self::new(v.clone(), digits)
    }

    /// v.
    pub fn factor(&self) -> &Poly<K> {
        &self.factor
    }

    /// a_1 to a_m; none where the part is zero.
    pub fn numerators(&self) -> &[Poly<K>] {
        &self.numerators
    }

    /// The numerator of the sum over v^m.
    pub fn numerator(&self) -> Poly<K> {
        self.numerators.iter().fold(Poly::zero(self.factor.field()), |sum, a| sum * &self.factor + a)
    }
}
