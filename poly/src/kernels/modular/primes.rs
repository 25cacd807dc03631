//! The primes of the modular algorithms.

use std::sync::{Mutex, PoisonError};

use malachite::base::num::factorization::traits::IsPrime;

use super::Modulus;
use crate::budget::checkpoint;

/// The ten largest primes below 2^62, which serve all everyday inputs.
const LARGEST: [Modulus; 10] = {
    let gaps = [57, 87, 117, 143, 153, 167, 171, 195, 203, 273];
    let mut primes = [Modulus::new(2); 10];
    let mut i = 0;
    while i < gaps.len() {
        primes[i] = Modulus::new(Modulus::LIMIT - gaps[i]);
        i += 1;
    }
    primes
};

/// The primes that follow [`LARGEST`], as far as they have been needed.
static FOLLOWING: Mutex<Vec<Modulus>> = Mutex::new(Vec::new());

fn following(index: usize) -> Modulus {
    checkpoint();
    let mut primes = FOLLOWING.lock().unwrap_or_else(PoisonError::into_inner);
    while primes.len() <= index {
        let mut candidate = primes.last().unwrap_or(&LARGEST[LARGEST.len() - 1]).get() - 2;
        while has_small_factor(candidate) || !candidate.is_prime() {
            candidate -= 2;
        }
        primes.push(Modulus::new(candidate));
    }
    primes[index]
}

fn has_small_factor(n: u64) -> bool {
    [3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47].iter().any(|&p| n.is_multiple_of(p))
}

/// The primes below 2^62, downwards.
pub(crate) fn large_primes() -> impl Iterator<Item = Modulus> {
    (0..).map(|i| LARGEST.get(i).copied().unwrap_or_else(|| following(i - LARGEST.len())))
}

/// The least odd prime above a small n.
pub(crate) fn next_prime(n: u64) -> u64 {
    let mut candidate = (n.max(2) + 1) | 1;
    while (3..).step_by(2).take_while(|d| d * d <= candidate).any(|d| candidate.is_multiple_of(d)) {
        candidate += 2;
    }
    candidate
}

/// The prime factors of a small n, in ascending order and with their repetitions.
pub(crate) fn prime_factors(mut n: usize) -> impl Iterator<Item = usize> {
    let mut p = 2;
    std::iter::from_fn(move || {
        while n > 1 && !n.is_multiple_of(p) {
            p = if p * p > n { n } else { p + 1 };
        }
        (n > 1).then(|| {
            n /= p;
            p
        })
    })
}
