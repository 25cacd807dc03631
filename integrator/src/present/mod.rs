//! The choice among equal forms of the polynomial and rational parts, and the order of an answer.

mod differences;
mod fractions;
mod product;

use poly::budget::checkpoint;
use poly::{Expr, Fraction, PrincipalPart, Product, Result};

pub(crate) use fractions::partial_fractions;

use crate::constants::{Domain, Scope};
use crate::length::positive_first;
use crate::options::Form;
use crate::plan::{Expansion, Piece, Variable};
use crate::problem::Problem;
use crate::real::Logarithms;

/// What the rational part of one piece gives: its integral is the polynomial, plus the rational part, plus the
/// integrals of the remainders.
pub(crate) struct Reduced<'a, K: Domain> {
    pub(crate) polynomial: Expansion<K>,
    pub(crate) rational: Rational<'a, K>,
    /// Proper fractions with square-free, coprime denominators.
    pub(crate) remainders: Vec<Fraction<K>>,
}

pub(crate) enum Rational<'a, K: Domain> {
    Expanded(Fraction<K>),
    /// Principal parts, and the product whose integral they are part of.
    Parts(Vec<PrincipalPart<K>>, &'a Product<K>),
}

/// A polynomial up to a constant: the first power of its centre leaves out its own.
pub(crate) fn polynomial<K: Domain>(p: &Expansion<K>, u: &Variable, scope: &Scope) -> Result<Expr> {
    let (Expansion { centre, coefficients }, k) = (p, p.centre.field());
    let base = if coefficients.degree() > 1 { K::write_sum(centre, &u.to_expr(), scope)? } else { 1.into() };
    let term = |i: usize| {
        checkpoint();
        let c = coefficients.coefficient(i);
        if i > 1 {
            return Ok(k.write(&c, scope)? * base.clone().pow(i as i64));
        }
        Ok(k.write(&k.mul(&c, &centre.leading()), scope)? * u.without_constant())
    };
    let mut terms: Vec<Expr> = coefficients.support().rev().map(term).collect::<Result<_>>()?;
    // x - x^3/3 needs no leading minus.
    if terms.first().is_some_and(Expr::is_negative) && terms.last().is_some_and(|last| !last.is_negative()) {
        terms.reverse();
    }
    Ok(Expr::sum(terms))
}

/// The parts of an antiderivative, each written out.
#[derive(Default)]
pub(crate) struct Answer {
    polynomial: Vec<Expr>,
    rational: Vec<Expr>,
    logarithms: Logarithms,
    has_weights: bool,
}

/// An antiderivative as it is written.
pub(crate) struct Integral {
    pub(crate) expression: Expr,
    /// What it needs not to be zero, beyond its own divisors.
    pub(crate) nonzero: Vec<Expr>,
    /// Whether the coefficients of its terms would swell if they were expanded or added up.
    pub(crate) has_weights: bool,
}

impl Answer {
    /// Adds the integral of one piece.
    pub(crate) fn add<K: Domain>(
        &mut self,
        reduced: &Reduced<K>,
        logarithms: Logarithms,
        piece: &Piece<K>,
        problem: &Problem,
    ) -> Result<()> {
        let (scope, u, x) = (&problem.scope, &piece.variable, piece.variable.to_expr());
        let mut forms = [polynomial(&reduced.polynomial, u, scope)?, 0.into()];
        match &reduced.rational {
            Rational::Expanded(f) if problem.options.form == Form::RootSum => forms[1] = f.to_expr(&x),
            Rational::Expanded(f) => forms[1] = fractions::over_factors(f, &x, scope)?,
            Rational::Parts(parts, _) if parts.is_empty() => {}
            Rational::Parts(parts, integrand) => {
                forms[1] = fractions::shortest(parts, &reduced.remainders, &x, scope)?;
                if reduced.remainders.is_empty() {
                    product::shorten(&mut forms, integrand, &reduced.polynomial, parts, &x, scope)?;
                }
            }
        }
        let [polynomial, rational] = forms.map(|form| piece.weigh(form));
        self.polynomial.push(polynomial);
        self.rational.push(rational);
        self.logarithms.terms.extend(logarithms.terms.into_iter().map(|term| piece.weigh(term)));
        self.has_weights |= piece.weight.is_some();
        self.logarithms.nonzero.extend(logarithms.nonzero);
        Ok(())
    }

    /// The sum, led by a term without a minus sign where its first part has one.
    pub(crate) fn finish(self, scope: &Scope) -> Integral {
        let (polynomial, mut rational) = (Expr::sum(self.polynomial), Expr::sum(self.rational));
        let Logarithms { mut terms, nonzero } = self.logarithms;
        match (polynomial.is_zero(), &mut rational) {
            (true, Expr::Sum(fractions)) => positive_first(fractions),
            (true, zero) if zero.is_zero() => positive_first(&mut terms),
            _ => {}
        }
        let mut sum = Expr::sum([polynomial, rational].into_iter().chain(terms));
        if scope.has_parameters() {
            differences::align(&mut sum, scope);
        }
        Integral { expression: sum, nonzero, has_weights: self.has_weights }
    }
}
