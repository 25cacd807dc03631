//! Products of radicals, as they are written.

use std::collections::BTreeMap;

use malachite::base::num::arithmetic::traits::{DivExact, DivExactAssign, DivisibleBy, Floor, Gcd, Pow};
use malachite::base::num::basic::traits::{One, Zero};
use malachite::base::num::factorization::traits::ExpressAsPower;
use malachite::{Natural, Rational};

use crate::Expr;

/// Powers are taken out of a radical by trial division up to here, and by a test for perfect powers.
const TRIAL_BOUND: u32 = 1000;

/// A product of principal powers.
#[derive(Clone, Debug, Default)]
pub(super) struct Surd {
    /// Powers of coprime integers above 1.
    integers: Vec<(Natural, Rational)>,
    /// Powers of distinct other constants.
    others: Vec<(Expr, Rational)>,
}

impl Surd {
    /// The principal n-th root of a constant other than zero.
    pub(super) fn root(radicand: Expr, n: u64) -> Self {
        let (mut surd, exponent) = (Self::default(), Rational::from_unsigneds(1, n));
        match radicand {
            Expr::Number(q) if q > 0u32 => {
                let (numerator, denominator) = q.into_numerator_and_denominator();
                surd.insert_factors(denominator, &-&exponent);
                surd.insert_factors(numerator, &exponent);
            }
            other => surd.others.push((other, exponent)),
        }
        surd
    }

    fn insert_factors(&mut self, mut n: Natural, exponent: &Rational) {
        for divisor in (2..TRIAL_BOUND).map(Natural::from) {
            if divisor > n {
                break;
            }
            while (&n).divisible_by(&divisor) {
                // Whole squares of squares go at once, lest a high power take a division for each factor.
                let (mut power, mut count) = (divisor.clone(), 1u64);
                while (&n).divisible_by(&power * &power) {
                    (power, count) = (power.pow(2), 2 * count);
                }
                n.div_exact_assign(power);
                self.insert(divisor.clone(), exponent * Rational::from(count));
            }
        }
        match (n > 1u32).then(|| n.express_as_power()).flatten() {
            Some((base, count)) => self.insert(base, exponent * Rational::from(count)),
            None => self.insert(n, exponent.clone()),
        }
    }

    /// Multiplies by n^exponent, and splits the integers that share a factor with n.
    fn insert(&mut self, n: Natural, exponent: Rational) {
        let mut pending = vec![(n, exponent)];
        while let Some((n, exponent)) = pending.pop() {
            let shared = self.integers.iter().map(|(m, _)| m.gcd(&n)).enumerate().find(|(_, g)| *g != 1u32);
            if let Some((i, common)) = shared {
                let (m, known) = self.integers.swap_remove(i);
                let sum = &known + &exponent;
                pending.extend([
                    (m.div_exact(&common), known),
                    (n.div_exact(&common), exponent),
                    (common, sum),
                ]);
            } else if n != 1u32 {
                self.integers.push((n, exponent));
            }
        }
    }

    pub(super) fn times(&self, other: &Self) -> Self {
        let mut product = self.clone();
        other.integers.iter().for_each(|(n, exponent)| product.insert(n.clone(), exponent.clone()));
        for (base, exponent) in &other.others {
            match product.others.iter_mut().find(|(known, _)| known == base) {
                Some((_, known)) => *known += exponent,
                None => product.others.push((base.clone(), exponent.clone())),
            }
        }
        product
    }

    /// A positive number and an expression whose product this is. Roots of integers that have the same
    /// index go under one sign, and I comes last.
    pub(super) fn written(&self) -> (Rational, Expr) {
        let mut number = Rational::ONE;
        let mut by_index: BTreeMap<Natural, Vec<(&Natural, u64)>> = BTreeMap::new();
        for (n, exponent) in &self.integers {
            let whole = i64::try_from(&exponent.floor()).expect("at most the bits of a number");
            number *= Rational::from(n).pow(whole);
            let (power, index) = (exponent - Rational::from(whole)).into_numerator_and_denominator();
            if power != Natural::ZERO {
                by_index.entry(index).or_default().push((n, u64::try_from(&power).expect("below the index")));
            }
        }
        let roots = by_index.into_iter().map(|(index, powers)| {
            let common = powers.iter().fold(0, |gcd, (_, e)| gcd.gcd(*e));
            let radicand: Natural = powers.iter().map(|(n, e)| n.pow(e / common)).product();
            Expr::Number(radicand.into()).power(Rational::from_naturals(common.into(), index))
        });
        let is_i =
            |(base, e): &&(Expr, Rational)| *base == Expr::from(-1) && *e == Rational::from_unsigneds(1u8, 2);
        let others =
            self.others.iter().filter(|power| !is_i(power)).map(|(base, e)| base.clone().power(e.clone()));
        let unit = self.others.iter().find(is_i).map(|_| Expr::I);
        (number, Expr::product(roots.chain(others).chain(unit)))
    }
}
