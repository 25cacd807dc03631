//! Quartics whose resolvent cubic has a root in the field of the coefficients.
//!
//! y^4 + p y^2 + q y + r = (y^2 - s y + (p + z + q/s)/2) (y^2 + s y + (p + z - q/s)/2), where z = s^2 is a root of
//! the resolvent z^3 + 2 p z^2 + (p^2 - 4 r) z - q^2. It has a positive one, for which both factors are real.

use std::cmp::Ordering;

use poly::{Poly, Result};

use super::{Root, Roots, closed_form, quadratic};
use crate::constants::{Domain, Scope};
use crate::plan;

pub(super) fn roots<'a, K: Domain>(v: &Poly<K>, scope: &'a Scope) -> Result<Option<Roots<'a, K>>> {
    if v.degree() != 4 {
        return Ok(None);
    }
    let (k, mean) = (v.field(), plan::mean(v)?);
    let depressed = v.taylor(&mean, 5);
    let [r, q, p] = [0, 1, 2].map(|i| depressed.coefficient(i));
    let linear = k.sub(&k.mul(&p, &p), &k.mul(&r, &k.integer(4)));
    let resolvent = Poly::new(k, vec![k.neg(&k.mul(&q, &q)), linear, k.add(&p, &p), k.one()]);

    for (factor, _) in resolvent.factor()?.powers().iter().filter(|(factor, _)| factor.degree() < 3) {
        let inverse = Poly::x(k).inverse_mod(factor)?;
        let (Some(inverse), Some(candidates)) = (inverse, closed_form(factor, scope)?) else { continue };
        for (candidate, inverse) in candidates.list.iter().zip(candidates.values(&inverse)?) {
            let Root::Single(z) = candidate else { continue };
            if z.sign(scope) == Some(Ordering::Less) {
                continue;
            }
            let (s, offset) = (z.root(2, scope)?, k.surd(&mean, scope)?);
            let (even, odd) = (&k.surd(&p, scope)? + z, &(&k.surd(&q, scope)? * &inverse.re) * &s);
            let mut list = Vec::new();
            for sign in [1, -1] {
                let product = (&even + &odd.scale(sign, 1)).scale(1, 2);
                list.extend(quadratic::solve(&s.scale(sign, 1), &product, scope)?);
            }
            if offset.is_real() || list.len() == 4 {
                return Ok(Some(Roots::explicit(
                    list.iter().map(|root| root.plus(&offset)).collect(),
                    scope,
                )));
            }
        }
    }
    Ok(None)
}
