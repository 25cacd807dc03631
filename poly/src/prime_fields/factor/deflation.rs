//! The factors of g(x^k), for an irreducible g.
//!
//! By Capelli's theorem, for a prime q, g(x^q) is irreducible unless a root of g is a q-th power in the
//! field that it generates.

use malachite::Integer;
use malachite::base::num::arithmetic::traits::CheckedRoot;

use super::cyclotomic;
use crate::budget::checkpoint;
use crate::kernels::integer::IntPoly;
use crate::kernels::modular::{Modulus, next_prime, prime_factors};

/// Primes that are tried for an obstacle. Two more come for each degree, as roots modulo a prime may be rare.
const LEAST_PRIMES: usize = 8;

/// Past this degree no more are added, lest the search cost more than the factoring that it may spare.
const MOST_COUNTED_DEGREE: usize = 128;

/// The roots modulo primes that must all be q-th powers before the search for one that is not is given up.
const ROOTS_TRIED: usize = 8;

pub(super) fn inflated_factors(g: IntPoly, k: usize) -> Vec<IntPoly> {
    if let Some(n) = cyclotomic::index(&g) {
        return cyclotomic::orders_of_roots(n, k).into_iter().map(cyclotomic::polynomial).collect();
    }
    let mut factors = vec![g];
    for q in prime_factors(k) {
        let split = |g: IntPoly| {
            let inflated = g.inflate(q);
            let is_irreducible = !has_power_norm(&g, q) || g.degree() > 2 && has_local_obstacle(&g, q);
            if is_irreducible { vec![inflated] } else { split_inflated(&g, inflated, q) }
        };
        factors = factors.into_iter().flat_map(split).collect();
    }
    factors
}

fn split_inflated(g: &IntPoly, inflated: IntPoly, q: usize) -> Vec<IntPoly> {
    if let [Some(low), Some(high)] = end_roots(g, q)
        && g.degree() == 1
    {
        // (a x)^q - b^q is a x - b times a rescaled cyclotomic polynomial.
        let linear = IntPoly::new(vec![-low, high]);
        return inflated.try_div(&linear).into_iter().chain([linear]).collect();
    }
    super::of_dense(inflated)
}

/// The q-th roots of the numerator and the denominator of the norm of a root of g.
fn end_roots(g: &IntPoly, q: usize) -> [Option<Integer>; 2] {
    let norm = if g.degree() % 2 == 1 { -&g[0] } else { g[0].clone() };
    let common =
        Integer::from(crate::kernels::integer::gcd(norm.unsigned_abs_ref(), g.leading().unsigned_abs_ref()));
    [&norm, g.leading()].map(|end| (*end > 0u64 || q > 2).then(|| (end / &common).checked_root(q as u64))?)
}

/// The norm of a q-th power is a q-th power.
fn has_power_norm(g: &IntPoly, q: usize) -> bool {
    end_roots(g, q).iter().all(Option::is_some)
}

/// Looks for a simple root modulo a prime that is no q-th power there. It lifts to a p-adic root, which
/// is then no q-th power either.
fn has_local_obstacle(g: &IntPoly, q: usize) -> bool {
    let primes = std::iter::successors(Some(3), |&p| Some(next_prime(p)));
    let mut powers = 0;
    for p in primes.filter(|p| p % q as u64 == 1).take(LEAST_PRIMES + 2 * g.degree().min(MOST_COUNTED_DEGREE))
    {
        checkpoint();
        let m = Modulus::new(p);
        let image = m.image(g);
        let slope = m.derivative(&image);
        let roots = m.roots_by_search(&image).filter(|&root| root != 0 && m.evaluate(&slope, root) != 0);
        let mut characters = roots.map(|root| m.pow(root, (p - 1) / q as u64)).peekable();
        powers += usize::from(characters.peek().is_some());
        if characters.any(|character| character != 1) {
            return true;
        } else if powers == ROOTS_TRIED {
            break;
        }
    }
    false
}
