//! Polynomials x^n V(x + s/x), where V has real roots in closed form. For s = 1 they are palindromic.

use poly::budget::checkpoint;
use poly::{Poly, Result};

use super::{Root, Roots, closed_form, quadratic};
use crate::constants::{Domain, Scope};

/// The V with v = x^n V(x + s/x).
fn fold<K: Domain>(v: &Poly<K>, s: &K::Element) -> Option<Poly<K>> {
    let (k, n) = (v.field(), v.degree() / 2);
    let inner = Poly::new(k, vec![s.clone(), k.zero(), k.one()]);
    let (mut rest, mut outer) = (v.clone(), vec![k.zero(); n + 1]);
    for i in (0..=n).rev() {
        checkpoint();
        outer[i] = rest.coefficient(n + i);
        rest = rest - inner.pow(i).shift_up(n - i).scale(&outer[i]);
    }
    rest.is_zero().then(|| Poly::new(k, outer))
}

pub(super) fn roots<'a, K: Domain>(v: &Poly<K>, scope: &'a Scope) -> Result<Option<Roots<'a, K>>> {
    let (k, n) = (v.field(), v.degree() / 2);
    if v.degree() % 2 == 1 {
        return Ok(None);
    }
    // The coefficient of x^(n-i) is s^i times that of x^(n+i).
    let mut candidates = vec![k.one(), k.integer(-1)];
    if !k.is_zero(&v.coefficient(n + 1)) {
        candidates = vec![k.div(&v.coefficient(n - 1), &v.coefficient(n + 1))?];
    }
    for s in candidates.iter().filter(|s| k.pow(s, n as u64) == v.coefficient(0)) {
        let Some(outer) = fold(v, s) else { continue };
        let Some(sums) = closed_form(&outer, scope)? else { continue };
        let (product, mut list) = (k.surd(s, scope)?, Vec::new());
        for sum in &sums.list {
            let Root::Single(sum) = sum else { return Ok(None) };
            list.extend(quadratic::solve(sum, &product, scope)?);
        }
        return Ok(Some(Roots::explicit(list, scope)));
    }
    Ok(None)
}
