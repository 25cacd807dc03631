//! Degrees 1 and 2.

use std::cmp::Ordering;

use poly::{Poly, Result};

use super::{Root, Roots};
use crate::constants::{Domain, Scope, Surd};

/// The roots of x^2 - sum x + product.
pub(super) fn solve(sum: &Surd, product: &Surd, scope: &Scope) -> Result<Vec<Root>> {
    let half = sum.scale(1, 2);
    let discriminant = &(&half * &half) - product;
    if half.is_real() && discriminant.sign(scope) == Some(Ordering::Less) {
        return Ok(vec![Root::Pair {
            im: (-&discriminant).root(2, scope)?,
            re: half,
            norm: product.clone(),
        }]);
    }
    let radical = discriminant.root(2, scope)?;
    Ok(vec![Root::Single(&half + &radical), Root::Single(&half - &radical)])
}

pub(super) fn roots<'a, K: Domain>(v: &Poly<K>, scope: &'a Scope) -> Result<Option<Roots<'a, K>>> {
    let coefficient = |i| v.field().surd(&v.coefficient(i), scope);
    let list = match v.degree() {
        1 => vec![Root::Single(-&coefficient(0)?)],
        2 => solve(&-&coefficient(1)?, &coefficient(0)?, scope)?,
        _ => return Ok(None),
    };
    Ok(Some(Roots::explicit(list, scope)))
}

pub(crate) fn discriminant<K: Domain>(quadratic: &Poly<K>) -> K::Element {
    let (k, [c, b, a]) = (quadratic.field(), [0, 1, 2].map(|i| quadratic.coefficient(i)));
    k.sub(&k.mul(&b, &b), &k.mul(&k.mul(&a, &c), &k.integer(4)))
}
