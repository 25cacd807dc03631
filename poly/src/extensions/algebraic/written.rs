//! Products of radicals, as they are written.

use std::collections::BTreeMap;

use malachite::base::num::arithmetic::traits::{Floor, Gcd, Pow};
use malachite::base::num::basic::traits::One;
use malachite::{Natural, Rational};

use crate::Expr;
use crate::powers::{coprime_basis, partial_factorization, remove_factor};

/// A product of principal powers of constants other than zero, as a positive number times an expression.
///
/// Roots of integers that have the same index go under one sign, and I comes last.
pub(super) fn product_of_powers<'a>(
    powers: impl IntoIterator<Item = (&'a Expr, Rational)>,
) -> (Rational, Expr) {
    let (mut integers, mut others) = (Vec::new(), Vec::<(&Expr, Rational)>::new());
    for (base, exponent) in powers.into_iter().filter(|(_, exponent)| *exponent != 0u32) {
        match (base, others.iter_mut().find(|(known, _)| *known == base)) {
            (Expr::Number(q), _) if *q > 0u32 => {
                for (n, sign) in [(q.numerator_ref(), 1), (q.denominator_ref(), -1)] {
                    let factors = partial_factorization(n).into_iter();
                    integers.extend(factors.map(|(p, e)| (p, &exponent * Rational::from(sign * e))));
                }
            }
            (_, Some((_, known))) => *known += exponent,
            (_, None) => others.push((base, exponent)),
        }
    }
    let (number, roots) = roots_of_integers(&integers);
    let is_i = |(base, e): &mut (&Expr, Rational)| {
        **base == Expr::from(-1) && *e == Rational::from_unsigneds(1u8, 2)
    };
    let unit = others.extract_if(.., is_i).next().map(|_| Expr::I);
    let others = others.into_iter().map(|(base, exponent)| base.clone().power(exponent));
    (number, Expr::product(roots.into_iter().chain(others).chain(unit)))
}

/// A product of powers of integers above 1, as a number and one root for each index, in rising order.
fn roots_of_integers(powers: &[(Natural, Rational)]) -> (Rational, Vec<Expr>) {
    let mut number = Rational::ONE;
    let mut by_index: BTreeMap<Natural, Vec<(Natural, u64)>> = BTreeMap::new();
    for p in coprime_basis(powers.iter().map(|(n, _)| n.clone())) {
        let exponent: Rational =
            powers.iter().map(|(n, e)| e * Rational::from(remove_factor(n.clone(), &p).0)).sum();
        let whole = i64::try_from(&(&exponent).floor()).expect("at most the bits of a number");
        number *= Rational::from(&p).pow(whole);
        let (power, index) = (exponent - Rational::from(whole)).into_numerator_and_denominator();
        if power != 0u32 {
            by_index.entry(index).or_default().push((p, u64::try_from(&power).expect("below the index")));
        }
    }
    let roots = by_index.into_iter().map(|(index, powers)| {
        let common = powers.iter().fold(0, |gcd, (_, e)| gcd.gcd(*e));
        let radicand: Natural = powers.iter().map(|(p, e)| p.pow(e / common)).product();
        Expr::Number(radicand.into()).power(Rational::from_naturals(common.into(), index))
    });
    (number, roots.collect())
}
