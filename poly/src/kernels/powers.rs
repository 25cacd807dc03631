//! Integers as products of powers, as far as that goes without factoring them.

use std::sync::LazyLock;

use malachite::Natural;
use malachite::base::num::arithmetic::traits::{
    CheckedRoot, DivExact, DivisibleBy, Gcd, ModPow, Pow, Square,
};
use malachite::base::num::factorization::traits::{IsPrime, Primes};

use crate::budget::checkpoint;
use crate::kernels::integer::{bits, gcd, pace};

/// Trial division goes up to here: far enough for the numbers that people type, and only 168 divisions.
const TRIAL_BOUND: u64 = 1000;

/// Up to this many bits, taking every root costs less than finding the primes that would rule it out.
const UNSCREENED_BITS: u64 = 256;

static TRIAL_PRIMES: LazyLock<Vec<u64>> = LazyLock::new(|| u64::primes_less_than(&TRIAL_BOUND).collect());

/// The k and m with n = p^k m, where p does not divide m. If n is 0 or p is below 2, they are 0 and n.
///
/// ```
/// use poly::Natural;
/// use poly::powers::remove_factor;
///
/// assert_eq!(remove_factor(Natural::from(360u32), &Natural::from(6u32)), (2, Natural::from(10u32)));
/// ```
pub fn remove_factor(n: Natural, p: &Natural) -> (i64, Natural) {
    if let (Ok(mut n @ 1..), Ok(p @ 2..)) = (u64::try_from(&n), u64::try_from(p)) {
        let mut count = 0;
        while n % p == 0 {
            (n, count) = (n / p, count + 1);
        }
        return (count, n.into());
    }
    pace(&n);
    if n == 0u32 || *p < 2u32 || !(&n).divisible_by(p) {
        return (0, n);
    }
    // Dividing by p, p^2, p^4, ... takes log k steps.
    let (squares, rest) = remove_factor(n.div_exact(p), &p.square());
    if (&rest).divisible_by(p) { (2 * squares + 2, rest.div_exact(p)) } else { (2 * squares + 1, rest) }
}

/// Coprime bases, in increasing order, and the exponents with which their product is n.
///
/// The bases are the primes below 1000 that divide n, and at most one more, which is no perfect power but
/// need not be prime. For 1 the list is empty, and 0 is its own base.
///
/// ```
/// use poly::Natural;
/// use poly::powers::partial_factorization;
///
/// let n = Natural::from(8 * (1009u64 * 1013).pow(2));
/// assert_eq!(partial_factorization(&n), [(2u32.into(), 3), ((1009u32 * 1013).into(), 2)]);
/// ```
pub fn partial_factorization(n: &Natural) -> Vec<(Natural, i64)> {
    let (mut rest, mut powers) = (n.clone(), Vec::new());
    for &p in TRIAL_PRIMES.iter() {
        match u64::try_from(&rest) {
            Ok(word) if word < p * p => break,
            Ok(word) if word % p != 0 => continue,
            _ => {}
        }
        let count;
        (count, rest) = remove_factor(rest, &p.into());
        powers.extend((count > 0).then(|| (p.into(), count)));
    }
    if rest != 1u32 {
        powers.push(as_power(rest));
    }
    powers
}

/// Coprime integers above 1, in increasing order, of whose powers each of the numbers but 0 is a product.
///
/// No member is a perfect power. Otherwise a number is split only by its gcds with the others.
///
/// ```
/// use poly::Natural;
/// use poly::powers::coprime_basis;
///
/// assert_eq!(coprime_basis([60u32, 8, 49].map(Natural::from)), [2u32, 7, 15]);
/// ```
pub fn coprime_basis(numbers: impl IntoIterator<Item = Natural>) -> Vec<Natural> {
    let mut pending: Vec<Natural> = numbers.into_iter().collect();
    let mut basis: Vec<Natural> = Vec::new();
    while let Some(n) = pending.pop() {
        checkpoint();
        if n < 2u32 {
            continue;
        }
        match basis.iter().map(|known| gcd(known, &n)).enumerate().find(|(_, common)| *common != 1u32) {
            Some((i, common)) => {
                pending.extend([basis.swap_remove(i), n].map(|m| remove_factor(m, &common).1));
                pending.push(common);
            }
            None => basis.push(n),
        }
    }
    let mut basis: Vec<_> = basis.iter().map(least_root).collect();
    basis.sort_unstable();
    basis
}

/// The least integer of which n > 1 is a power.
fn least_root(n: &Natural) -> Natural {
    let powers = partial_factorization(n);
    let index = powers.iter().fold(0, |index, (_, e)| index.gcd(e.unsigned_abs()));
    powers.into_iter().map(|(base, e)| base.pow(e.unsigned_abs() / index)).product()
}

/// The b and the greatest k with n = b^k, for an n that trial division has left.
fn as_power(mut n: Natural) -> (Natural, i64) {
    let mut exponent = 1;
    if n >= TRIAL_BOUND * TRIAL_BOUND {
        for k in possible_indices(&n) {
            while let Some(root) = (&n).checked_root(k) {
                (n, exponent) = (root, exponent * k as i64);
            }
            checkpoint();
        }
    }
    (n, exponent)
}

/// Primes, among them each k for which n is a k-th power. No prime below the trial bound divides n.
///
/// Modulo a prime q = 1 + j k, a k-th power is 0 or a j-th root of unity, as only one in k other numbers is.
fn possible_indices(n: &Natural) -> Vec<u64> {
    let most = bits(n) / u64::from(TRIAL_BOUND.ilog2());
    if bits(n) <= UNSCREENED_BITS {
        return TRIAL_PRIMES.iter().copied().take_while(|&k| k <= most).collect();
    }
    let modulus = |k: u64| {
        checkpoint();
        (1..).map(|j| 1 + 2 * j * k).find(u64::is_prime).map(|q| (k, q))
    };
    let mut passed = Vec::new();
    screen(n, &u64::primes_less_than_or_equal_to(&most).filter_map(modulus).collect::<Vec<_>>(), &mut passed);
    passed
}

/// Keeps each k for which n is a k-th power modulo its q. Halving the moduli keeps the time almost linear.
fn screen(n: &Natural, tests: &[(u64, u64)], passed: &mut Vec<u64>) {
    pace(n);
    if let Ok(n) = u64::try_from(n) {
        let is_power = |&&(k, q): &&(u64, u64)| (n % q).mod_pow((q - 1) / k, q) <= 1;
        return passed.extend(tests.iter().filter(is_power).map(|(k, _)| k));
    }
    for half in tests.chunks(tests.len().div_ceil(2)) {
        screen(&(n % half.iter().map(|&(_, q)| Natural::from(q)).product::<Natural>()), half, passed);
    }
}

#[cfg(test)]
mod tests {
    use itertools::Itertools;

    use super::*;

    fn power(base: u64, exponent: u64) -> Natural {
        Natural::from(base).pow(exponent)
    }

    #[test]
    fn every_small_number_is_factored_into_primes() {
        for n in (1..3000u64).chain(999_000..1_000_100) {
            let powers = partial_factorization(&n.into());
            assert_eq!(powers.iter().map(|(p, e)| p.pow(*e as u64)).product::<Natural>(), n);
            assert!(powers.iter().all(|(p, _)| u64::try_from(p).unwrap().is_prime()), "{n}");
            assert!(powers.iter().tuple_windows().all(|(a, b)| a.0 < b.0), "{n}");
        }
    }

    #[test]
    fn a_cofactor_gives_up_its_highest_power() {
        for (base, k) in
            [1009, 1009 * 1013, (1 << 61) - 1].into_iter().cartesian_product([1, 2, 6, 7, 64, 101, 997])
        {
            let n = power(base, k) * power(3, 5);
            assert_eq!(partial_factorization(&n), [(3u32.into(), 5), (base.into(), k as i64)]);
        }
        let huge = power(1009, 20_000) * power(1013, 1);
        assert_eq!(partial_factorization(&huge), [(huge, 1)]);
    }

    #[test]
    fn factors_are_removed_in_full() {
        for k in (0..20).chain([100_001]) {
            assert_eq!(remove_factor(power(6, k) * power(2, 3), &power(6, 1)), (k as i64, power(2, 3)));
        }
    }

    #[test]
    fn a_basis_splits_only_what_is_shared() {
        let numbers = [power(6, 134), power(35, 1), power(1009 * 5, 3), power(1013 * 11, 67)];
        assert_eq!(coprime_basis(numbers), [5u32, 6, 7, 1009, 1013 * 11]);
    }

    #[test]
    fn zero_and_one() {
        let [zero, one, two] = [0u32, 1, 2].map(Natural::from);
        assert_eq!(remove_factor(zero.clone(), &two), (0, zero.clone()));
        assert_eq!([&zero, &one].map(|p| remove_factor(two.clone(), p).0), [0, 0]);
        assert_eq!([&zero, &one].map(partial_factorization), [vec![(zero.clone(), 1)], vec![]]);
        assert_eq!(coprime_basis([zero, two, one]), [2u32]);
    }
}
