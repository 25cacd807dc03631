//! A search for values that satisfy some conditions, so that no answer is given for none at all.

use malachite::base::num::arithmetic::traits::PowerOf2;
use poly::Rational;
use poly::ball::ComplexBall;
use poly::expr::Name;

use super::{Clause, Literal};
use crate::constants::Signs;

const TRIALS: u64 = 2000;

const PRECISION: u64 = 128;

/// A value for the i-th parameter. Later trials have both signs, and spread over more orders of magnitude.
fn sample(trial: u64, i: u64) -> Rational {
    let mix = |n: u64| (n ^ (n >> 31)).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    let bits = mix(mix(mix(trial + 1) + i) >> 1) >> 16;
    let spread = 2 + (trial as i64 / 200).pow(2);
    let size = Rational::from_unsigneds(257 + bits % 257, 257)
        * Rational::power_of_2((bits >> 16) as i64 % (2 * spread) - spread);
    if trial > 20 && bits >> 47 == 1 { -size } else { size }
}

/// Whether a point is found at which every clause holds.
pub(super) fn exists(clauses: &[Clause], names: &[Name]) -> bool {
    let satisfies = |trial: u64| {
        poly::budget::checkpoint();
        let value =
            |(name, i): (&Name, u64)| (name.clone(), ComplexBall::rational(&sample(trial, i), PRECISION));
        let point: Vec<_> = names.iter().zip(0..).map(value).collect();
        let holds = |(expr, signs): &Literal| {
            let sign = || expr.evaluate(&point, PRECISION).ok().filter(ComplexBall::is_real)?.re().sign();
            *signs == Signs::NONZERO || sign().is_some_and(|sign| signs.meets(sign.into()))
        };
        clauses.iter().all(|clause| clause.iter().any(holds))
    };
    clauses.is_empty() || clauses.iter().all(|clause| !clause.is_empty()) && (0..TRIALS).any(satisfies)
}
