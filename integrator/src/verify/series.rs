//! The proof that a sum is the beginning of a Laurent series.

use poly::{Expr, Field, Poly, Result};

use super::fields::{Computation, fraction};
use super::{Verification, refuted};
use crate::problem::Problem;

/// The order at 0 of a rational function; none for the function 0.
struct Order<'a> {
    f: &'a Expr,
    x: &'a str,
}

impl Computation for Order<'_> {
    type Output = Option<i64>;

    fn over<K: Field>(&self, k: &K) -> Result<Option<i64>> {
        let (f, order) = (fraction(k, self.f, self.x)?, |p: &Poly<K>| p.support().next());
        Ok(order(f.numerator()).zip(order(f.denominator())).map(|(above, below)| above as i64 - below as i64))
    }
}

/// Checks that the integrand less the series vanishes beyond this order, at the centre or else at infinity.
pub(crate) fn begins_with(
    series: &Expr,
    centre: Option<&Expr>,
    order: i64,
    problem: &Problem,
) -> Result<Verification> {
    let (x, rest) = (&problem.variable, problem.integrand.to_expr()? - series.clone());
    let moved = centre.map_or_else(|| problem.x().pow(-1), |centre| problem.x() + centre.clone());
    let f = &rest.substitute(&[(x.clone(), moved)]);
    match (Order { f, x }).over_field_of(f, x)? {
        Some(first) if first <= order => Err(refuted(format!("the series is wrong at the order {first}"))),
        _ => Ok(Verification::Proved),
    }
}
