//! Hensel lifting over Z, one variable at a time, with known leading coefficients.
//!
//! True factors have integer Taylor coefficients, so a fraction or an inexact division shows at once
//! that the image has split further than the polynomial does.

use itertools::Itertools;
use malachite::Integer;
use malachite::base::num::basic::traits::One;

use super::sparse;
use crate::budget::checkpoint;
use crate::extensions::multivariate::{Monomial, Multivariate};
use crate::{Poly, Rationals};

/// A variable y that has been lifted.
struct Level {
    y: usize,
    value: i64,
    /// The degree of the target in y.
    degree: usize,
    /// For each factor in the variables up to y, the product of the others.
    cofactors: Vec<Multivariate>,
}

impl Level {
    /// y - value.
    fn linear(&self) -> Multivariate {
        &super::variable(self.y) - &Multivariate::term(Monomial::ONE, self.value.into())
    }
}

/// Solves sum_j s_j cofactor_j = c, with each s_j of lower degree in x than the j-th factor.
struct Solver<'a> {
    x: usize,
    images: &'a [Poly<Rationals>],
    /// The solution for c = 1 in x alone.
    inverses: Vec<Poly<Rationals>>,
}

impl<'a> Solver<'a> {
    fn new(x: usize, images: &'a [Poly<Rationals>]) -> Option<Self> {
        let product = Poly::product(&Rationals, images.iter().cloned());
        let inverse = |u| product.div_exact(u).ok()?.inverse_mod(u).ok()?;
        Some(Self { x, images, inverses: images.iter().map(inverse).collect::<Option<_>>()? })
    }

    fn solve(&self, levels: &[Level], c: &Multivariate) -> Option<Vec<Multivariate>> {
        let mut solution = vec![Multivariate::default(); self.images.len()];
        if c.is_zero() {
            return Some(solution);
        }
        checkpoint();
        let Some((level, lower)) = levels.split_last() else {
            let c = c.to_univariate(self.x, &[]);
            let part = |(u, inverse): (_, &Poly<_>)| {
                Multivariate::from_univariate(&(&c * inverse).rem(u).ok()?, self.x)
            };
            return self.images.iter().zip(&self.inverses).map(part).collect();
        };
        let (linear, mut power, mut error) = (level.linear(), Multivariate::one(), c.clone());
        for _ in 0..=level.degree {
            let parts = self.solve(lower, &error.substitute(level.y, level.value))?;
            add_multiples(&mut solution, &parts, &power);
            let reached = Multivariate::dot(parts.iter().zip(&level.cofactors), &Multivariate::default());
            error = (&error - &reached).try_div(&linear)?;
            if error.is_zero() {
                return Some(solution);
            }
            power = &power * &linear;
        }
        None
    }
}

fn add_multiples(sums: &mut [Multivariate], parts: &[Multivariate], multiplier: &Multivariate) {
    for (sum, part) in sums.iter_mut().zip(parts) {
        *sum = Multivariate::dot([(part, multiplier)], sum);
    }
}

/// The factors of `target` with these leading coefficients in x, and these coprime images at `point`.
pub(super) fn lift(
    target: Multivariate,
    x: usize,
    point: &[i64],
    images: &[Poly<Rationals>],
    leading: &[Multivariate],
) -> Option<Vec<Multivariate>> {
    let solver = Solver::new(x, images)?;
    let mut factors: Vec<_> =
        images.iter().map(|u| Multivariate::from_univariate(u, x)).collect::<Option<_>>()?;
    let variables = target.degrees().with(x, 0).variables().collect_vec();
    let mut levels = Vec::new();
    for (i, &y) in variables.iter().enumerate() {
        let later = &variables[i + 1..];
        let restrict = |p: &Multivariate| later.iter().fold(p.clone(), |p, &v| p.substitute(v, point[v]));
        let (target, values) = (restrict(&target), factors.clone());
        for ((factor, leading), image) in factors.iter_mut().zip(leading).zip(images) {
            let top = Monomial::ONE.with(x, image.degree() as i64);
            *factor = &*factor + &(&restrict(leading) - &factor.leading(x)).times(&top, &Integer::ONE);
        }
        let mut level = Level { y, value: point[y], degree: target.degree(y), cofactors: Vec::new() };
        let (linear, mut power) = (level.linear(), Multivariate::one());
        loop {
            let error = &target - &Multivariate::product(&factors);
            if error.is_zero() {
                break;
            }
            power = Some(&power * &linear).filter(|power| power.degree(y) <= level.degree)?;
            let c = error.try_div(&power)?.substitute(y, level.value);
            let sparse = match levels.as_slice() {
                [_, .., Level { cofactors, .. }] => sparse::solve(x, &values, cofactors, &c),
                _ => None,
            };
            let parts = sparse.or_else(|| solver.solve(&levels, &c))?;
            add_multiples(&mut factors, &parts, &power);
        }
        if !later.is_empty() {
            level.cofactors = factors.iter().map(|factor| target.cofactor(factor)).collect();
            levels.push(level);
        }
    }
    Some(factors)
}
