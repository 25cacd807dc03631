//! Inverses modulo a polynomial with radicals, without the swell of Euclid's algorithm.

use itertools::{Itertools, iproduct};

use super::{Algebraic, Radicals};
use crate::algebra::plain;
use crate::budget::limits;
use crate::{Field, Matrix, Poly, Rationals, Result};

/// From this degree on, the steps of Euclid's algorithm cost more than a linear system over Q.
const LEAST_SYSTEM: usize = 5;

/// 1/a modulo a monic m of degree n, with one division (Faddeev and Le Verrier). With parameters, each of
/// Euclid's would bring a norm into the denominators.
///
/// From b_1 = 1, let b_(i+1) = a b_i - Tr(a b_i)/i. Then a b_n is a constant, by Cayley's and Hamilton's theorem.
fn inverse_by_traces<K: Field>(a: &Poly<K>, m: &Poly<K>) -> Result<Option<Poly<K>>> {
    let (k, n, slope) = (m.field(), m.degree(), m.derivative());
    let (mut b, mut product) = (Poly::one(k), a.clone());
    for i in 1..n {
        let trace = (&product * &slope).rem(m)?.coefficient(n - 1);
        b = product - Poly::constant(k, k.div(&trace, &k.integer(i as i64))?);
        product = (a * &b).rem(m)?;
    }
    (!product.is_zero()).then(|| Ok(b.scale(&k.inv(&product.leading())?))).transpose()
}

impl<K: Field> Radicals<K> {
    /// For 0 < deg a < deg m.
    pub(super) fn inverse_mod(&self, a: &Poly<Self>, m: &Poly<Self>) -> Result<Option<Poly<Self>>> {
        let unknowns = ((a.degree() + m.degree()) * self.degree()) as u64;
        if !a.storage.0.iter().chain(&m.storage.0).all(|c| self.is_number(c)) {
            inverse_by_traces(a, &m.monic()?)
        } else if a.degree() >= LEAST_SYSTEM && unknowns.saturating_mul(unknowns) <= limits().expansion {
            self.inverse_by_system(a, m)
        } else {
            plain::inverse_mod(a, m)
        }
    }

    /// s a + t m = 1 is linear in the coordinates of s and t, which are rational where those of a and m are.
    fn inverse_by_system(&self, a: &Poly<Self>, m: &Poly<Self>) -> Result<Option<Poly<Self>>> {
        let (k, d) = (self.base(), self.degree());
        let flatten = |p: Poly<Self>| {
            let coordinates = iproduct!(&p.storage.0, 0..d).map(|(c, j)| k.to_rational(&c.0.coefficient(j)));
            Poly::new(&Rationals, coordinates.map(Option::unwrap_or_default).collect())
        };
        let multiples = |p: &Poly<Self>, count: usize| {
            let first = (0..d).map(|j| flatten(p.scale(&self.basis_element(j)))).collect_vec();
            iproduct!(0..count, &first).map(|(i, column)| column.shift_up(i * d)).collect_vec()
        };
        let columns = [multiples(a, m.degree()), multiples(m, a.degree())].concat();
        let one = (0..columns.len()).map(|i| u32::from(i == 0).into()).collect_vec();
        let Some(solution) = Matrix::from_columns(&Rationals, columns.len(), &columns).solve(&one)? else {
            return Ok(None);
        };
        let element = |c: &[_]| Ok(Algebraic(Poly::new(k, c.iter().map(|q| k.rational(q)).try_collect()?)));
        Ok(Some(Poly::new(self, solution.chunks(d).take(m.degree()).map(element).collect::<Result<_>>()?)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::syntax::Syntax;

    #[test]
    fn all_inverses_are_euclids() -> Result<()> {
        let k = Radicals::new(&Rationals, &Syntax::parse("sqrt(2) + I")?.radicals())?;
        let m = Poly::parse(&k, "(3x - sqrt(2))*(x^6 + I*x^2 + 1/5)")?;
        for text in ["sqrt(2)*x^5 + I*x + 7", "x + I", "(3x - sqrt(2))*(x^4 + I)"] {
            let a = Poly::parse(&k, text)?;
            let expected = plain::inverse_mod(&a, &m)?;
            assert_eq!(k.inverse_by_system(&a, &m)?, expected);
            assert_eq!(inverse_by_traces(&a, &m.monic()?)?, expected);
        }
        Ok(())
    }
}
