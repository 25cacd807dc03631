//! Cyclotomic polynomials.

use itertools::Itertools;
use malachite::Integer;
use malachite::base::num::basic::traits::{One, Zero};

use crate::budget::checkpoint;
use crate::kernels::integer::IntPoly;
use crate::kernels::modular::prime_factors;
use crate::runtime::tuning;

/// Euler's function.
pub(crate) fn totient(n: usize) -> usize {
    prime_factors(n).dedup().fold(n, |product, p| product / p * (p - 1))
}

/// The n-th cyclotomic polynomial, for n >= 1.
///
/// For a square-free r > 1 it is the product of (1 - x^d)^mu(r/d) over the divisors d, and it reads the same
/// from both ends. Each factor costs one pass over the lower half, taken as a series.
pub(crate) fn polynomial(n: usize) -> IntPoly {
    if n == 1 {
        return IntPoly::from_iter([-1, 1]);
    }
    let primes = prime_factors(n).dedup().collect_vec();
    let radical: usize = primes.iter().product();
    let degree = totient(radical);
    let mut half = vec![Integer::ZERO; degree / 2 + 1];
    half[0] = Integer::ONE;
    for subset in 0..1usize << primes.len() {
        let d = (0..primes.len()).filter(|i| subset >> i & 1 == 1).fold(radical, |d, i| d / primes[i]);
        let is_divisor = subset.count_ones() % 2 == 1;
        for step in d..half.len() {
            let (low, high) = half.split_at_mut(if is_divisor { step } else { degree / 2 + d - step });
            let term = &low[low.len() - d];
            if is_divisor { high[0] += term } else { high[0] -= term }
        }
    }
    let coefficient = |i: usize| half[i.min(degree - i)].clone();
    let stride = n / radical;
    (0..=degree * stride)
        .map(|i| if i % stride == 0 { coefficient(i / stride) } else { Integer::ZERO })
        .collect()
}

/// The n for which f is the n-th cyclotomic polynomial.
pub(crate) fn index(f: &IntPoly) -> Option<usize> {
    let degree = f.degree();
    if *f.leading() != 1u64 || degree == 0 {
        return None;
    } else if degree == 1 {
        return [(-1, 1), (1, 2)].into_iter().find(|(constant, _)| f[0] == *constant).map(|(_, n)| n);
    } else if degree % 2 == 1 || !f.iter().eq(f.iter().rev()) {
        return None;
    }
    // The stride is n over its radical r, and the first coefficient after 1 is -mu(r).
    let stride = f.stride();
    if *f[stride].unsigned_abs_ref() != 1u64 {
        return None;
    }
    let mut radicals = Vec::new();
    square_free_orders(degree / stride, 1, 2, &mut radicals);
    let mut orders = radicals.into_iter().map(|r| r * stride).filter(|&n| totient(n) == degree);
    orders.find(|&n| polynomial(n) == *f)
}

/// Lists `known` times each product of distinct primes from `least` on whose totient is `rest`.
fn square_free_orders(rest: usize, known: usize, least: usize, found: &mut Vec<usize>) {
    if rest == 1 {
        found.push(known);
    } else if rest > tuning::PACED_QUADRATIC {
        checkpoint();
    }
    for p in (least..=rest + 1).filter(|&p| rest.is_multiple_of(p - 1) && prime_factors(p).next() == Some(p))
    {
        square_free_orders(rest / (p - 1), known * p, p + 1, found);
    }
}

/// The orders of the k-th roots of the primitive n-th roots of unity.
pub(super) fn orders_of_roots(n: usize, k: usize) -> Vec<usize> {
    let mut orders = vec![n];
    for q in prime_factors(k) {
        let kept = orders.iter().copied().filter(|order| order % q != 0);
        orders = kept.chain(orders.iter().map(|order| order * q)).collect();
    }
    orders
}
