//! Each fast algorithm modulo a word against its slow one.

use malachite::base::num::factorization::traits::IsPrime;
use quickcheck::Gen;

use super::{Modulus, large_primes, trimmed};
use crate::algebra::laws::{below, word};

/// Runs a check on seeded pairs of polynomials that are not zero, modulo primes of each width.
fn for_pairs(check: impl Fn(Modulus, &[u64], &[u64])) {
    let primes = [2, 3, 101, 65537, (1 << 31) - 1, (1 << 61) - 1].map(Modulus::new);
    for (m, seed) in itertools::iproduct!(primes.into_iter().chain(large_primes().take(1)), 0..24) {
        let g = &mut Gen::from_size_and_seed(16, seed);
        let mut polynomial = || {
            let length = below(g, 160);
            let coefficient = |_| {
                if seed % 4 == 0 && below(g, 3) > 0 { 0 } else { m.neg(m.reduce(word(g) >> (seed % 3 * 31))) }
            };
            (0..length).map(coefficient).chain([m.neg(1)]).collect::<Vec<_>>()
        };
        check(m, &polynomial(), &polynomial());
    }
}

#[test]
fn large_primes_are_all_the_primes_from_the_top() {
    let expected = (0..Modulus::LIMIT).rev().filter(u64::is_prime);
    assert!(large_primes().map(Modulus::get).take(30).eq(expected.take(30)));
}

#[test]
fn products_agree() {
    for_pairs(|m, a, b| {
        for range in [0..a.len() + b.len() + 2, a.len() / 2..b.len() + a.len() / 2] {
            let product = m.long_product(a, b, range.clone());
            if m.sums_in_a_word(a.len()) {
                assert_eq!(m.product_in_lanes(a, b, range.clone()), product);
            }
            assert_eq!(m.product_by_transform(a, b, range), product);
        }
        assert_eq!(trimmed(m.product_by_transform(a, a, 0..2 * a.len())), m.product(a, a));
    });
}

#[test]
fn quotients_agree() {
    for_pairs(|m, a, b| {
        assert_eq!(m.quotient_by_reciprocal(a, b, &m.reciprocal(b, a.len())), m.long_quotient(a, b));
        let (long, moduli) = (m.product(a, a), [b, &[1, 1], a, &[1], &[0, 1, 1]]);
        assert_eq!(m.remainders(&long, &moduli), moduli.map(|b| m.rem(&long, b)));
    });
}

#[test]
fn half_gcds_agree_with_single_steps() {
    for_pairs(|m, a, b| {
        let common = &b[b.len() / 2..];
        let gcd =
            |jumps| m.monic(m.euclid(m.product(a, common), m.product(b, common), jumps, |_, _, _, _| ()));
        assert_eq!(gcd(4), gcd(usize::MAX));
    });
}

#[test]
fn long_inverses() {
    for m in [Modulus::new(101), Modulus::new((1 << 61) - 1)] {
        let g = &mut Gen::from_size_and_seed(16, 0);
        let [a, b] = [m.jumps(4096) + 8, m.jumps(4096) + 9]
            .map(|n| (0..n).map(|_| m.reduce(word(g))).chain([1]).collect::<Vec<_>>());
        assert_eq!(m.rem(&m.product(&m.inverse(&a, &b).unwrap(), &a), &b), [1]);
    }
}
