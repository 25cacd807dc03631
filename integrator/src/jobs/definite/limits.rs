//! An antiderivative between the limits: its value as it is written, and the conditions for that.

use poly::{Expr, Result};

use super::difference::Difference;
use super::interval::End;
use super::region::Region;
use crate::constants::Signs;
use crate::constants::shape::{factors, same_up_to_sign, summands};
use crate::jobs::antiderivative::Antiderivative;
use crate::length::positive_first;
use crate::problem::{Condition, Problem};

pub(super) struct Limits<'a> {
    pub(super) ends: &'a [End<Expr>; 2],
    /// Whether there may be poles between them.
    pub(super) principal: bool,
    /// The degree of the denominator of the integrand.
    pub(super) degree: usize,
    pub(super) problem: &'a Problem<'a>,
}

/// What the conditions require not to be zero.
fn divisors(conditions: &[Condition]) -> impl Iterator<Item = Expr> {
    let relations = conditions.iter().flat_map(Condition::alternatives);
    relations.map(|relation| relation.left.clone() - relation.right.clone())
}

impl Limits<'_> {
    /// The value with like terms collected.
    pub(super) fn together(&self, of: &Antiderivative, mut region: Region) -> Result<(Expr, Vec<Condition>)> {
        let value =
            Difference::new(self.ends, self.principal, &mut region, self.problem).of(of.expression())?;
        // Elsewhere the value and the integral are continuous in the parameters, so that it is enough for
        // the antiderivative to be right on a dense set.
        if self.principal || value.has_root_sum() {
            divisors(of.conditions()).for_each(|divisor| region.require(divisor, Signs::NONZERO));
        }
        let exact = value.into_expr(self.degree, &region, &self.problem.scope)?;
        region.make_defined(&exact)?;
        // The argument of a logarithm divides the denominator at a limit, times a divisor such as its leading term.
        let risks = region.under_logarithms(&exact)?;
        for divisor in divisors(of.conditions()) {
            if risks.iter().any(|factor| same_up_to_sign(factor, &divisor)) {
                region.require(divisor, Signs::NONZERO);
            }
        }
        Ok((exact, region.conditions()?))
    }

    /// The value with the constant factors of each term as they stand.
    pub(super) fn term_by_term(
        &self,
        of: &Antiderivative,
        mut region: Region,
    ) -> Result<(Expr, Vec<Condition>)> {
        let (problem, mut terms) = (self.problem, Vec::new());
        for term in summands(of.expression()) {
            let (varying, constant): (Vec<_>, Vec<_>) =
                factors(term).iter().cloned().partition(|factor| factor.contains(&problem.variable));
            let difference = Difference::new(self.ends, self.principal, &mut region, problem);
            let value =
                difference.of(&Expr::product(varying))?.into_expr(self.degree, &region, &problem.scope)?;
            region.make_defined(&value)?;
            terms.push(Expr::product(constant) * value);
        }
        terms.retain(|term| !term.is_zero());
        positive_first(&mut terms);
        let mut conditions = region.conditions()?;
        conditions
            .extend(divisors(of.conditions()).filter_map(|divisor| region.condition_for_nonzero(divisor)));
        Ok((Expr::sum(terms), conditions))
    }
}
