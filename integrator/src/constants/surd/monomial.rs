//! One term of a surd as a plain product of powers, the form in which it is split and printed.

use std::rc::Rc;

use itertools::Itertools;
use malachite::base::num::arithmetic::traits::Pow;
use malachite::base::num::basic::traits::One;
use poly::powers::remove_factor;
use poly::{Expr, Natural, Parametric, Rational, Result};

use super::{Atom, Base, Nature, Powers, Ratio, Surd, Term, multiply_powers, to_rational};
use crate::constants::Scope;
use crate::length;

/// The square root of a larger number stays beside a nested root, whose terms it would lengthen.
const LARGEST_MERGED_RADICAND: u32 = 10;

/// A number times powers with any exponents: sqrt(a)/a^2 is a^(-3/2) here.
#[derive(Clone, Debug)]
pub(super) struct Monomial {
    pub(super) number: Rational,
    pub(super) powers: Powers,
}

impl Atom {
    /// The base, where it is an integer above 1.
    pub(super) fn natural(&self) -> Option<Natural> {
        let Base::Simple(base) = &self.base else { return None };
        Natural::try_from(&base.to_rational()?).ok().filter(|n| *n > 1u32)
    }

    pub(super) fn simple(base: Parametric, scope: &Scope) -> Rc<Self> {
        Rc::new(Self { nature: scope.sign(&base).into(), base: Base::Simple(base) })
    }
}

fn signed_power(base: &Parametric, n: i64) -> Result<Parametric> {
    Ok(if n < 0 { base.inv()?.pow(n.unsigned_abs()) } else { base.pow(n as u64) })
}

impl Monomial {
    pub(super) fn number(number: Rational) -> Self {
        Self { number, powers: Vec::new() }
    }

    /// Factors the coefficient of a term. Whole powers of the `radicands` join their fractional ones.
    pub(super) fn new(term: &Term, radicands: &[Rc<Atom>], scope: &Scope) -> Result<Self> {
        let mut coefficient = scope.shortest(&term.coefficient)?;
        let mut powers = term.powers.clone();
        for atom in radicands {
            let Base::Simple(base) = &atom.base else { continue };
            let whole = if let Some(p) = atom.natural() {
                let q = coefficient.coefficient();
                remove_factor(q.to_numerator(), &p).0 - remove_factor(q.to_denominator(), &p).0
            } else {
                let count = |(f, e): (Parametric, i64)| {
                    coefficient.factors().find(|g| g.0 == f).map_or(0, |g| g.1 / e)
                };
                base.factors().map(count).min_by_key(|count| count.abs()).unwrap_or(0)
            };
            if whole != 0 {
                coefficient = &coefficient * &signed_power(base, -whole)?;
                multiply_powers(&mut powers, atom, whole.into());
            }
        }
        let mut all: Powers = Vec::new();
        coefficient.factors().for_each(|(f, e)| all.push((Atom::simple(f, scope), e.into())));
        powers.iter().for_each(|(atom, exponent)| multiply_powers(&mut all, atom, *exponent));
        Ok(Self { number: coefficient.coefficient().clone(), powers: all })
    }

    /// A term that is not part of a sum.
    pub(super) fn alone(term: &Term, scope: &Scope) -> Result<Self> {
        Self::new(term, &term.powers.iter().map(|(atom, _)| atom.clone()).collect_vec(), scope)
    }

    pub(super) fn exponent(&self, atom: &Rc<Atom>) -> Ratio {
        self.powers.iter().find(|(known, _)| known == atom).map_or(0.into(), |(_, exponent)| *exponent)
    }

    pub(super) fn divide(&mut self, other: &Self) {
        self.number /= &other.number;
        other.powers.iter().for_each(|(atom, exponent)| multiply_powers(&mut self.powers, atom, -exponent));
    }

    pub(super) fn to_surd(&self) -> Result<Surd> {
        let mut term = Term { coefficient: self.number.clone().into(), powers: Vec::new() };
        for (atom, exponent) in &self.powers {
            let mut exponent = *exponent;
            if let Base::Simple(base) = &atom.base {
                term.coefficient = &term.coefficient * &signed_power(base, exponent.floor().to_integer())?;
                exponent -= exponent.floor();
            }
            multiply_powers(&mut term.powers, atom, exponent);
        }
        Ok(term.multiplied_out())
    }

    /// The number and the roots of integers, with equal roots under one sign: sqrt(6), 1/sqrt(3).
    fn numeric_part(&self) -> Expr {
        let mut number = self.number.clone();
        let mut roots: Vec<(Natural, Ratio)> = Vec::new();
        for (atom, exponent) in &self.powers {
            let Some(p) = atom.natural() else { continue };
            number *= Rational::from(&p).pow(exponent.to_integer());
            match roots.iter_mut().find(|(_, known)| *known == exponent.fract()) {
                Some((radicand, _)) => *radicand *= p,
                None => roots.push((p, exponent.fract())),
            }
        }
        let position = |e| roots.iter().position(|(_, known)| *known == Ratio::new(e, 2));
        if let (Some(above), Some(below)) = (position(1), position(-1)) {
            let moved = std::mem::replace(&mut roots[below].0, Natural::ONE);
            number /= Rational::from(&moved);
            roots[above].0 *= moved;
        }
        let roots = roots.into_iter().filter(|(radicand, _)| *radicand != 1u32);
        let roots = roots.map(|(radicand, exponent)| power(Expr::Number(radicand.into()), exponent));
        Expr::product([Expr::Number(number)].into_iter().chain(roots))
    }

    /// sqrt(2) sqrt(5 + sqrt(5)) as sqrt(10 + 2 sqrt(5)).
    fn with_merged_roots(&self) -> Option<Self> {
        let is_root = |(atom, e): &(Rc<Atom>, Ratio)| *e.denom() == 2 && atom.nature == Nature::Positive;
        let roots = || self.powers.iter().filter(|power| is_root(power));
        let (nested, exponent) =
            roots().filter(|(atom, _)| matches!(atom.base, Base::Nested(_))).exactly_one().ok()?;
        let primes = roots().filter_map(|(atom, _)| Some((atom, atom.natural()?))).collect_vec();
        let product: Natural = primes.iter().map(|(_, p)| p).product();
        let Base::Nested(base) = &nested.base else { return None };
        if primes.is_empty() || !base.is_numeric() || product > LARGEST_MERGED_RADICAND {
            return None;
        }
        let mut merged = self.clone();
        primes.iter().for_each(|(atom, _)| multiply_powers(&mut merged.powers, atom, -exponent));
        multiply_powers(&mut merged.powers, nested, -exponent);
        let base = Base::Nested(base * &Rational::from(product).into());
        merged.powers.push((Rc::new(Atom { base, nature: Nature::Positive }), *exponent));
        Some(merged)
    }

    pub(super) fn to_expr(&self, scope: &Scope) -> Result<Expr> {
        if let Some(merged) = self.with_merged_roots() {
            return merged.to_expr(scope);
        }
        let mut factors = Vec::new();
        for (atom, exponent) in self.powers.iter().filter(|(atom, _)| atom.natural().is_none()) {
            factors.push(match &atom.base {
                Base::Simple(base) if base.to_rational().is_some() && *exponent == Ratio::new(1, 2) => {
                    (0, Expr::I)
                }
                Base::Simple(base) => (length::of_parametric(base), power(scope.write(base), *exponent)),
                Base::Nested(base) => (usize::MAX - 1, power(base.radicand(scope)?, *exponent)),
                Base::Opaque(value) => (usize::MAX, power(value.clone(), *exponent)),
            });
        }
        factors.sort_by_cached_key(|(rank, factor)| {
            (*rank, (*rank == length::SYMBOL).then(|| symbol_of(factor)))
        });
        Ok(Expr::product([self.numeric_part()].into_iter().chain(factors.into_iter().map(|(_, f)| f))))
    }
}

fn symbol_of(factor: &Expr) -> Option<poly::expr::Name> {
    match factor {
        Expr::Symbol(name) => Some(name.clone()),
        Expr::Power(base, _) => symbol_of(base),
        _ => None,
    }
}

fn power(base: Expr, exponent: Ratio) -> Expr {
    base.power(to_rational(exponent))
}
