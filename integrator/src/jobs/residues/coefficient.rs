//! The Laurent coefficients at a root t of an irreducible factor, in K(t).

use itertools::Itertools;
use poly::budget::checkpoint;
use poly::{Expr, Extension, Field, Poly, PrincipalPart, Result};

use crate::constants::{Domain, Scope};
use crate::length;

/// Up to this degree, a coefficient without parameters may be shorter as a polynomial in t than as a quotient.
const LARGEST_INVERSION: usize = 8;

/// a(t)/v'(t)^e at a root t of v. No inverse modulo v is taken, since it is far longer than v.
pub(crate) struct Coefficient<'a, K: Domain> {
    a: Poly<K>,
    v: &'a Poly<K>,
    e: usize,
}

impl<'a, K: Domain> Coefficient<'a, K> {
    /// Those of 1/(x - t), 1/(x - t)^2, ... in a principal part of order m.
    pub(crate) fn all(part: &'a PrincipalPart<K>) -> Result<Vec<Self>> {
        let (v, m) = (part.factor(), part.numerators().len());
        let coefficient = |(a, e)| Self { a, v, e };
        if m == 1 || v.degree() == 1 {
            return Ok(part.numerators().iter().cloned().zip(1..).map(coefficient).collect());
        }
        // For x = t + v'(t) s, v is v'(t)^2 s w(s), where w(0) = 1. The numerators are the series of A/w^m in s.
        let field = Extension::new(v, "t")?;
        let (t, slope) = (field.generator(), v.derivative());
        let scales = std::iter::successors(Some(field.one()), |c| Some(field.mul(c, &slope)));
        let scales = scales.take(m).collect_vec();
        let in_s =
            |p: Poly<Extension<K>>| p.coefficients().zip(&scales).map(|(c, s)| field.mul(&c, s)).collect();

        let mut series: Vec<_> = in_s(field.embed(&part.numerator()).taylor(&t, m));
        series.resize(m, field.zero());
        let tail: Vec<_> = in_s(field.embed(v).taylor(&t, m + 1).shift_down(2));
        for _ in 0..m {
            for i in 1..m {
                checkpoint();
                let known = tail.iter().zip(series[..i].iter().rev()).map(|(w, c)| field.mul(w, c));
                series[i] = &series[i] - field.sum(known);
            }
        }
        Ok(series.into_iter().zip(m..2 * m).rev().map(coefficient).collect())
    }

    /// From that of 1/(x - t)^k, that of 1/(1 - p x)^k at the root p = 1/t of w, which is v reversed.
    ///
    /// It is (-p)^k times as large, and w'(p) = -p^(n - 2) v'(t).
    pub(crate) fn inverted(&self, w: &'a Poly<K>, k: usize) -> Result<Self> {
        let Self { a, v, e } = self;
        let a = a.reverse().shift_up(k + e * v.degree() - 2 * e - a.degree()).rem(w)?;
        Ok(Self { a: if (k + e).is_multiple_of(2) { a } else { -a }, v: w, e: *e })
    }

    /// The coefficient as a polynomial in t.
    pub(crate) fn to_poly(&self) -> Result<Poly<K>> {
        let Self { a, v, e } = self;
        a.div_mod(&Extension::new(v, "t")?.pow(&v.derivative(), *e as u64), v)
    }

    /// The coefficient, written as briefly as is cheap to find.
    pub(crate) fn write(&self, t: &Expr, scope: &Scope) -> Result<Expr> {
        let (a, v, e) = (&self.a, self.v, self.e);
        let (k, slope) = (v.field(), v.derivative());
        if a.is_zero() {
            return Ok(0.into());
        }
        // v' = c t^i w, and t^i may cancel.
        let i = slope.support().next().unwrap_or(0);
        let (c, w) = slope.shift_down(i).primitive()?;
        let j = a.support().next().unwrap_or(0);
        let a = a.shift_down(j).scale(&k.inv(&k.pow(&c, e as u64))?);
        let (a, left) = a.try_div(&w)?.map_or((a, e), |quotient| (quotient, e - 1));
        let quotient = K::write_product(&a, t, scope)?
            * t.clone().pow(j as i64 - (i * e) as i64)
            * K::write_sum(&w, t, scope)?.pow(-(left as i64));
        if v.degree() > LARGEST_INVERSION || v.to_rationals().is_none() {
            return Ok(quotient);
        }
        Ok(length::shortest([K::write_product(&self.to_poly()?, t, scope)?, quotient]))
    }
}
