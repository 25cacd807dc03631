//! The subresultant chain by pseudo-remainders and exact divisions, over K and over K\[z\].

use crate::budget::checkpoint;
use crate::{Bivariate, Field, Poly, Result};

/// A polynomial in x over an integral domain.
pub(super) trait OverDomain: Clone {
    type Scalar;

    /// The degree, or `None` for zero.
    fn order(&self) -> Option<usize>;

    fn zero(&self) -> Self;

    fn negative(&self) -> Self;

    /// The n-th power of the leading coefficient.
    fn leading_power(&self, n: usize) -> Self::Scalar;

    fn times(&self, c: &Self::Scalar) -> Self;

    /// The quotient by a b, which is exact.
    fn divided(&self, a: &Self::Scalar, b: &Self::Scalar) -> Result<Self>;

    fn pseudo_rem(&self, divisor: &Self) -> Result<Self>;
}

/// The subresultants S_0, ..., S_(n-1) of p and q, where n is the smaller degree.
///
/// Where a remainder B falls short of the degree d - 1 that it could have, it is S_(d-1), the subresultant
/// of its own degree is a multiple of it, and those between them vanish (Lazard; Ducos 2000).
pub(super) fn chain<P: OverDomain>(p: &P, q: &P) -> Result<Vec<P>> {
    chain_until(p, q, &|_| false)
}

/// The top of the [`chain`], with zeros from the first remainder on that `vanishes`.
pub(super) fn chain_until<P: OverDomain>(p: &P, q: &P, vanishes: &dyn Fn(&P) -> bool) -> Result<Vec<P>> {
    let (Some(m), Some(n)) = (p.order(), q.order()) else {
        return Ok(Vec::new());
    };
    if m < n {
        let sign = |(j, s): (usize, P)| if (m - j) * (n - j) % 2 == 1 { s.negative() } else { s };
        return Ok(chain_until(q, p, vanishes)?.into_iter().enumerate().map(sign).collect());
    }
    let mut chain = vec![p.zero(); n];
    // The principal coefficient of the subresultant of degree d is lc(a)^power.
    let (mut a, mut d, mut power) = (q.clone(), n, m - n);
    let mut b = p.pseudo_rem(&q.negative())?;
    while let Some(e) = b.order().filter(|_| !vanishes(&b)) {
        checkpoint();
        let gap = d - e - 1;
        let regular = match gap {
            0 => b.clone(),
            _ => {
                b.times(&b.leading_power(gap)).divided(&a.leading_power(power * gap), &a.leading_power(0))?
            }
        };
        let remainder = if e == 0 { b.zero() } else { a.pseudo_rem(&b.negative())? };
        let next = remainder.divided(&a.leading_power(power * (gap + 1)), &a.leading_power(1))?;
        chain[d - 1] = std::mem::replace(&mut b, next);
        if gap > 0 {
            chain[e] = regular.clone();
        }
        (a, d, power) = (regular, e, 1);
    }
    Ok(chain)
}

impl<K: Field> Poly<K> {
    /// The subresultants S_0, ..., S_(n-1), where n is the smaller of the two degrees.
    ///
    /// S_j has degree at most j, and its coefficients are minors of Sylvester's matrix. S_0 is the
    /// resultant, and the first that is not zero is a gcd.
    ///
    /// ```
    /// use poly::{Poly, Rationals};
    ///
    /// let p = Poly::from_integers(&Rationals, &[0, -1, 0, 1]);
    /// let chain = p.subresultants(&p.derivative())?;
    /// assert_eq!(chain, [&[-4][..], &[0, -6]].map(|s| Poly::from_integers(&Rationals, s)));
    /// # Ok::<(), poly::Error>(())
    /// ```
    pub fn subresultants(&self, other: &Self) -> Result<Vec<Self>> {
        chain(self, other)
    }
}

impl<K: Field> OverDomain for Poly<K> {
    type Scalar = K::Element;

    fn order(&self) -> Option<usize> {
        self.length().checked_sub(1)
    }

    fn zero(&self) -> Self {
        Poly::zero(self.field())
    }

    fn negative(&self) -> Self {
        -self
    }

    fn leading_power(&self, n: usize) -> K::Element {
        self.field().pow(&self.leading(), n as u64)
    }

    fn times(&self, c: &K::Element) -> Self {
        self.scale(c)
    }

    fn divided(&self, a: &K::Element, b: &K::Element) -> Result<Self> {
        Ok(self.scale(&self.field().inv(&self.field().mul(a, b))?))
    }

    fn pseudo_rem(&self, divisor: &Self) -> Result<Self> {
        Ok(self.pseudo_div_rem(divisor)?.1)
    }
}

impl<K: Field> OverDomain for Bivariate<K> {
    type Scalar = Poly<K>;

    fn order(&self) -> Option<usize> {
        self.coefficients.len().checked_sub(1)
    }

    fn zero(&self) -> Self {
        Self::new(&self.field, Vec::new())
    }

    fn negative(&self) -> Self {
        &self.zero() - self
    }

    fn leading_power(&self, n: usize) -> Poly<K> {
        self.leading().pow(n)
    }

    fn times(&self, c: &Poly<K>) -> Self {
        self.scale(c)
    }

    fn divided(&self, a: &Poly<K>, b: &Poly<K>) -> Result<Self> {
        self.div_exact(&(a * b))
    }

    fn pseudo_rem(&self, divisor: &Self) -> Result<Self> {
        let (n, leading) = (divisor.degree(), divisor.leading());
        let mut rest = self.clone();
        for i in (n..=self.degree()).rev() {
            checkpoint();
            let top = rest.coefficients.get(i).map_or_else(|| self.zero(), |top| divisor.scale(top));
            rest = &rest.scale(&leading) - &top.shift_up(i - n);
        }
        Ok(rest)
    }
}
