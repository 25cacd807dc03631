//! Values and Taylor expansions at a fraction u/v.

use malachite::Integer;
use malachite::base::num::arithmetic::traits::Pow;
use malachite::base::num::basic::traits::{One, Zero};

use super::{IntPoly, add_mul, mul, small};
use crate::budget::checkpoint;
use crate::runtime::tuning;

/// Coefficients past which halving beats Horner's rule, as its products are balanced.
const HALVED: usize = 32;

/// The same at an integer of one word, where a step of Horner's rule is one pass over the sum.
const HALVED_AT_WORD: usize = 2048;

/// Coefficients past which a table of the powers of a word pays for itself.
const BLOCKED: usize = 16;

/// The length of that table at most, since every power of 0, 1 and -1 fits a word.
const MOST_POWERS: usize = 32;

/// The sum of a_i u^i v^(n-i), for n + 1 coefficients.
fn homogeneous(a: &[Integer], u: &Integer, v: &Integer) -> Integer {
    let is_word = *v == 1u64 && small(u).is_some();
    if a.len() > if is_word { HALVED_AT_WORD } else { HALVED } {
        checkpoint();
        let (low, high) = a.split_at(a.len() / 2);
        let mut sum = homogeneous(high, u, v) * u.pow(low.len() as u64);
        add_mul(&mut sum, &homogeneous(low, u, v), &v.pow(high.len() as u64));
        return sum;
    }
    if is_word && a.len() > BLOCKED {
        return by_blocks(a, u);
    }
    let (mut sum, mut power) = (Integer::ZERO, Integer::ONE);
    for (i, c) in a.iter().enumerate().rev() {
        sum = mul(&sum, u);
        add_mul(&mut sum, c, &power);
        if i > 0 {
            power = mul(&power, v);
        }
    }
    sum
}

/// Horner's rule in the largest power of u that fits a word, so that the long sum is touched seldom.
fn by_blocks(a: &[Integer], u: &Integer) -> Integer {
    let powers = std::iter::successors(Some(Integer::ONE), |power| Some(mul(power, u)));
    let mut powers: Vec<Integer> =
        powers.take_while(|power| small(power).is_some()).take(MOST_POWERS).collect();
    let step = powers.pop().unwrap_or(Integer::ONE);
    let mut sum = Integer::ZERO;
    for block in a.chunks(powers.len()).rev() {
        sum *= &step;
        let mut short = Integer::ZERO;
        for (c, power) in block.iter().zip(&powers) {
            add_mul(if small(c).is_some() { &mut short } else { &mut sum }, c, power);
        }
        sum += short;
    }
    sum
}

impl IntPoly {
    /// v^deg p(u/v).
    pub(crate) fn evaluate(&self, u: &Integer, v: &Integer) -> Integer {
        homogeneous(self, u, v)
    }

    /// The first terms of v^deg p(x + u/v), from the shift of v^deg p(y/v) by u.
    pub(crate) fn taylor(&self, u: &Integer, v: &Integer, terms: usize) -> Self {
        let mut c = self.to_vec();
        multiply_by_powers(c.iter_mut().rev(), v);
        // Halving finds all the terms, so it pays only where a good part of them is wanted.
        let mut c = if terms >= tuning::HALVED_SHIFT.max(c.len() / 4) {
            shift_by_halves(c, u)
        } else {
            shift(c, u, terms)
        };
        c.truncate(terms);
        multiply_by_powers(c.iter_mut(), v);
        Self::new(c)
    }
}

/// The coefficients of c(x + u), of which the first `terms` are final, by synthetic divisions by x - u.
pub(crate) fn shift(mut c: Vec<Integer>, u: &Integer, terms: usize) -> Vec<Integer> {
    for done in 0..terms {
        checkpoint();
        for i in (done + 1..c.len()).rev() {
            let (low, high) = c.split_at_mut(i);
            add_mul(&mut low[i - 1], &high[0], u);
        }
    }
    c
}

/// The same in full: low(x + u) + (x + u)^h high(x + u), for c = low + x^h high.
pub(crate) fn shift_by_halves(mut low: Vec<Integer>, u: &Integer) -> Vec<Integer> {
    let half = low.len() / 2;
    let high = low.split_off(half);
    let [low, high] = [low, high].map(|c| match c.len() {
        tuning::HALVED_SHIFT.. => IntPoly::new(shift_by_halves(c, u)),
        terms => IntPoly::new(shift(c, u, terms)),
    });
    (&IntPoly::new(vec![u.clone(), Integer::ONE]).pow(half) * &high + &low).into_vec()
}

/// Multiplies the i-th value by v^i.
fn multiply_by_powers<'a>(values: impl Iterator<Item = &'a mut Integer>, v: &Integer) {
    if *v != 1u64 {
        let mut power = Integer::ONE;
        for value in values.skip(1) {
            power *= v;
            *value *= &power;
        }
    }
}
