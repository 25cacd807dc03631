//! The stages in order: plan, rational part, log part, real form, present. Every strategy takes this one way.

mod working;

use poly::steps::Steps;
use poly::{Fraction, LogPart, LogTerm, Poly, Result};

use crate::constants::Domain;
use crate::options::{Form, LogMethod, LogPartMethod, RationalPartMethod};
use crate::plan::{self, Expansion, Piece, Split, Work};
use crate::present::{Answer, Integral, Rational, Reduced};
use crate::problem::Problem;
use crate::real::{self, Terms};

/// The antiderivative, and what it needs not to be zero beyond its own divisors.
pub(crate) fn integrate<K: Domain>(field: &K, problem: &Problem, steps: &mut Steps) -> Result<Integral> {
    run(&plan::pieces(field, problem)?, problem, steps)
}

/// The stages that follow the plan.
pub(crate) fn run<K: Domain>(pieces: &[Piece<K>], problem: &Problem, steps: &mut Steps) -> Result<Integral> {
    let mut answer = Answer::default();
    working::record_summands(pieces, problem, steps)?;
    for piece in pieces {
        let (reduced, log_part, terms) = reduce(piece, problem, steps)?;
        let logarithms = real::form(&log_part, terms, &piece.variable, problem)?;
        working::record(piece, &reduced, (&log_part, terms), problem, steps)?;
        answer.add(&reduced, logarithms, piece, problem)?;
    }
    Ok(answer.finish(&problem.scope))
}

/// The two stages in which the algorithm crates work.
pub(crate) fn reduce<'a, K: Domain>(
    piece: &'a Piece<K>,
    problem: &Problem,
    steps: &mut Steps,
) -> Result<(Reduced<'a, K>, LogPart<K>, Terms)> {
    let reduced = rational_part(piece, problem, steps)?;
    let (log_part, terms) = log_part(piece, &reduced.remainders, problem, steps)?;
    Ok((reduced, log_part, terms))
}

fn rational_part<'a, K: Domain>(
    piece: &'a Piece<K>,
    problem: &Problem,
    steps: &mut Steps,
) -> Result<Reduced<'a, K>> {
    match &piece.work {
        Work::Whole(f) => {
            let reduction = match problem.options.own.rational_part() {
                Some((_, method)) => method.reduce(f, steps)?,
                None => problem.options.strategy.rational_part().reduce(f, steps)?,
            };
            let polynomial =
                Expansion { centre: Poly::x(f.field()), coefficients: reduction.polynomial().clone() };
            let rational = Rational::Expanded(reduction.rational().clone());
            Ok(Reduced { polynomial, rational, remainders: vec![reduction.remainder().clone()] })
        }
        Work::Split(Split { product, polynomial: Expansion { centre, coefficients }, parts }) => {
            let (mut rational, mut remainders) = (Vec::new(), Vec::new());
            for part in parts {
                let (found, remainder) = hermite::reduce_principal_part(part)?;
                rational.extend(Some(found).filter(|found| !found.numerators().is_empty()));
                if !remainder.is_zero() {
                    remainders.push(Fraction::new(&remainder, part.factor())?);
                }
            }
            let coefficients = coefficients.integral()?.scale(&product.field().inv(&centre.leading())?);
            let polynomial = Expansion { centre: centre.clone(), coefficients };
            Ok(Reduced { polynomial, rational: Rational::Parts(rational, product), remainders })
        }
    }
}

fn log_part<K: Domain>(
    piece: &Piece<K>,
    remainders: &[Fraction<K>],
    problem: &Problem,
    steps: &mut Steps,
) -> Result<(LogPart<K>, Terms)> {
    let (k, method) = (piece.typed.field(), problem.options.strategy.log_method());
    let is_root_sum = problem.options.form == Form::RootSum;
    if let Some((_, method)) = problem.options.own.log_part() {
        return Ok((method.log_part(&remainders[0], steps)?, Terms::Named));
    }
    if matches!(piece.work, Work::Whole(_)) && (method != LogMethod::Auto || is_root_sum) {
        return Ok((method.log_part(&remainders[0], steps)?, Terms::Named));
    }
    if !piece.is_factored() && K::NUMERIC && is_root_sum {
        return Ok((LogPart::new(k, remainders.iter().cloned().map(LogTerm::Poles)), Terms::Sparse));
    }
    let (mut terms, is_factored) = (Vec::new(), piece.is_factored());
    for remainder in remainders {
        let is_irreducible = is_factored || remainder.denominator().degree() == 1;
        for f in if is_irreducible { vec![remainder.clone()] } else { plan::split(remainder)? } {
            match plan::log_method(&f, &piece.variable, problem) {
                Some(method) => terms.extend_from_slice(method.log_part(&f, &mut Steps::default())?.terms()),
                None => terms.push(LogTerm::Poles(f)),
            }
        }
    }
    Ok((LogPart::new(k, terms), Terms::Irreducible))
}
