//! Hensel lifting of a factorization from a prime to a power of it, down a balanced tree.

use itertools::Itertools;

use super::local::Local;
use super::prime_power::{LongPower, PrimePower};
use crate::budget::checkpoint;
use crate::kernels::integer::{IntPoly, spread};
use crate::kernels::modular::Modulus;

/// A monic factor g of f, and u = g/f modulo g, each to some precision.
struct Lift<P> {
    factor: P,
    inverse: P,
}

impl<P> Lift<P> {
    /// Doubles the precision of u, to that of g and `ring`: u <- 2 u - u^2 f/g.
    fn improve_inverse<R: PrimePower<Poly = P>>(self, ring: &R, cofactor: &P) -> Self {
        let modulo = |a: P| ring.divide(&a, &self.factor).1;
        let cofactor = modulo(ring.reduce(cofactor));
        let excess = modulo(ring.times(&modulo(ring.times(&cofactor, &self.inverse)), &self.inverse));
        let inverse = ring.plus(ring.minus(ring.reduce(&self.inverse), &excess), &self.inverse);
        Self { inverse, ..self }
    }

    /// Climbs through rings that each have at most twice the precision of the last: g <- g + (u f mod g).
    ///
    /// At the start u is as precise as g. At the end it is one ring behind.
    fn climb<R: PrimePower<Poly = P>>(mut self, rings: &[R], f: &P) -> Self {
        for (i, ring) in rings.iter().enumerate() {
            let (cofactor, error) = ring.divide(&ring.reduce(f), &self.factor);
            if i > 0 {
                self = self.improve_inverse(&rings[i - 1], &cofactor);
            }
            let correction = ring.divide(&ring.times(&error, &self.inverse), &self.factor).1;
            self.factor = ring.plus(self.factor, &correction);
        }
        self
    }
}

/// The powers of a prime on the way to one of them.
struct Ladder {
    prime: Modulus,
    words: Vec<Modulus>,
    longs: Vec<LongPower>,
}

/// An exponent for which the power exceeds 2^bits.
fn exponent_for(prime: Modulus, bits: u64) -> u32 {
    ((bits + 1) as f64 / (prime.get() as f64).log2()).ceil() as u32
}

impl Ladder {
    fn new(prime: Modulus, exponent: u32) -> Self {
        let exponents = (0..exponent.next_power_of_two().ilog2()).rev().map(|i| exponent.div_ceil(1 << i));
        let (mut words, mut longs) = (Vec::new(), Vec::new());
        for exponent in exponents {
            match prime.get().checked_pow(exponent).filter(|&power| power < Modulus::LIMIT) {
                Some(power) => words.push(Modulus::new(power)),
                None => longs.push(LongPower::new(prime, exponent)),
            }
        }
        Self { prime, words, longs }
    }

    /// The highest power that fits a word.
    fn word(&self) -> Modulus {
        self.words.last().copied().unwrap_or(self.prime)
    }

    /// Parts the factors into two of about equal degree, and lifts the product of the first through the words.
    fn halve<'a>(&self, f: &Vec<u64>, factors: &'a [Vec<u64>]) -> (Lift<Vec<u64>>, [&'a [Vec<u64>]; 2]) {
        checkpoint();
        let (m, mut degree) = (self.prime, 0);
        let fits = |factor: &&Vec<u64>| {
            degree += factor.len() - 1;
            2 * degree < f.len()
        };
        let (left, right) = factors.split_at(factors.iter().take_while(fits).count().max(1));
        let factor = left.iter().cloned().tree_reduce(|a, b| m.product(&a, &b));
        let factor = factor.unwrap_or_default();
        let cofactor = m.rem(&m.quotient(&PrimePower::reduce(&m, f), &factor), &factor);
        let inverse = m.inverse(&cofactor, &factor).expect("the factors are coprime");
        (Lift { factor, inverse }.climb(&self.words, f), [left, right])
    }

    /// Lifts the factors of a monic f, where the whole ladder fits a word.
    fn lift_words(&self, f: Vec<u64>, factors: &[Vec<u64>]) -> Vec<Vec<u64>> {
        if factors.len() == 1 {
            return vec![f];
        }
        let (lift, [left, right]) = self.halve(&f, factors);
        let cofactor = self.word().quotient(&f, &lift.factor);
        let mut lifted = self.lift_words(lift.factor, left);
        lifted.extend(self.lift_words(cofactor, right));
        lifted
    }

    fn lift_longs(&self, top: &LongPower, f: &IntPoly, factors: &[Vec<u64>]) -> Vec<IntPoly> {
        if factors.len() == 1 {
            return vec![f.clone()];
        }
        let (m, image) = (self.word(), self.word().image(f));
        let (lift, [left, right]) = self.halve(&image, factors);
        let cofactor = m.quotient(&image, &lift.factor);
        let Lift { factor, inverse } = lift.improve_inverse(&m, &cofactor);
        let lift = Lift { factor: IntPoly::from_iter(factor), inverse: IntPoly::from_iter(inverse) };
        let factor = lift.climb(&self.longs, f).factor;
        let halves = [(top.quotient(f, &factor), right), (factor, left)];
        let depth = left.len().min(right.len()).ilog2() as usize;
        let work = (f.len() * depth).saturating_mul(f.height_bits() as usize);
        spread(&halves, work, |(f, factors)| self.lift_longs(top, f, factors))
            .into_iter()
            .rev()
            .flatten()
            .collect()
    }
}

/// The monic factors of f, in the local order, modulo a power of the prime that exceeds 2^bits, or the highest that
/// fits a word.
pub(super) fn lift_to_word(f: &IntPoly, local: &Local, bits: u64) -> (Modulus, Vec<Vec<u64>>) {
    let exponent = exponent_for(local.prime, bits).min((Modulus::LIMIT - 1).ilog(local.prime.get()));
    let ladder = Ladder::new(local.prime, exponent);
    let m = ladder.word();
    (m, ladder.lift_words(m.monic(m.image(f)), &local.factors))
}

/// The monic factors of f modulo a power of the prime that exceeds 2^bits, in the order of the local ones.
pub(super) fn lift(f: &IntPoly, local: &Local, bits: u64) -> (LongPower, Vec<IntPoly>) {
    let exponent = exponent_for(local.prime, bits);
    let (ladder, top) = (Ladder::new(local.prime, exponent), LongPower::new(local.prime, exponent));
    let lifted = if ladder.longs.is_empty() {
        let m = ladder.word();
        ladder.lift_words(m.monic(m.image(f)), &local.factors).into_iter().map(IntPoly::from_iter).collect()
    } else {
        ladder.lift_longs(&top, &top.monic(f), &local.factors)
    };
    (top, lifted)
}
