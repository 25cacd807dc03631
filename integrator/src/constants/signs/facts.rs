//! The signs that follow from known ones.

use itertools::Itertools;
use poly::expr::{Function, Name};
use poly::syntax::Syntax;
use poly::{Expr, Field, Parameters, Parametric, Rational};

use super::Signs;
use crate::constants::shape::{any, powers, terms};
use crate::constants::zero;
use crate::length;

/// A longer expression is not compared with the facts: that takes a sum and a quotient for each of them.
const LONGEST_COMPARED: usize = 800;

/// Among more facts than this, an expression is compared only with those that share a parameter with it.
const FEW_FACTS: usize = 8;

#[derive(Clone, Debug)]
struct Fact {
    expr: Expr,
    value: Option<Parametric>,
    signs: Signs,
}

/// Expressions with known signs. Every radical in the parameters is taken to be known as positive.
#[derive(Clone, Debug)]
pub(crate) struct Facts {
    parameters: Parameters,
    list: Vec<Fact>,
    /// The parameters of which something is known.
    symbols: Vec<(Name, Signs)>,
}

/// The terms of a sum, or of a number times one, each as a number and its other factors.
fn distributed(expr: &Expr) -> Vec<(Rational, &[Expr])> {
    match terms(expr).exactly_one() {
        Ok((q, [sum @ Expr::Sum(_)])) => terms(sum).map(|(p, monomial)| (p * &q, monomial)).collect(),
        _ => terms(expr).collect(),
    }
}

impl Facts {
    pub(crate) fn new(parameters: &Parameters) -> Self {
        Self { parameters: parameters.clone(), list: Vec::new(), symbols: Vec::new() }
    }

    /// Each expression that was added, with its signs.
    pub(crate) fn list(&self) -> impl ExactSizeIterator<Item = (&Expr, Signs)> {
        self.list.iter().map(|fact| (&fact.expr, fact.signs))
    }

    /// Whether an expression is free of parameters.
    pub(crate) fn is_number(&self, expr: &Expr) -> bool {
        !self.parameters.names().iter().any(|name| expr.contains(name))
    }

    fn names(&self) -> impl Iterator<Item = &Name> {
        self.parameters.names().iter().filter(|name| &***name != "pi")
    }

    fn read(&self, expr: &Expr) -> Option<Parametric> {
        let syntax = (length::of(expr) <= LONGEST_COMPARED).then(|| Syntax::try_from(expr).ok())??;
        syntax.constant(&self.parameters).ok()
    }

    pub(crate) fn add(&mut self, expr: Expr, signs: Signs) {
        self.list.push(Fact { value: self.read(&expr), expr, signs });
        // Each round may pass a sign along a chain such as 0 < a < b < c.
        loop {
            let symbol = |name: &Name| (name.clone(), self.signs(&Expr::Symbol(name.clone())));
            let symbols = self.names().map(symbol).collect();
            if std::mem::replace(&mut self.symbols, symbols) == self.symbols {
                break;
            }
        }
    }

    /// Takes every parameter to be positive, but for those that a fact then seems to fail for.
    pub(crate) fn prefer_positive(&mut self) {
        let is_open = |name: &&Name| self.evident(&Expr::Symbol((*name).clone())).single().is_none();
        let (mut preferred, mut open) = (self.names().filter(is_open).cloned().collect_vec(), Vec::new());
        let known = std::mem::take(&mut self.symbols);
        loop {
            let positive = preferred.iter().map(|name| (name.clone(), Signs::POSITIVE));
            self.symbols = positive.chain(known.iter().cloned()).collect();
            // A fact that ties a parameter to one of open sign leaves that open too.
            let is_doubtful = |fact: &&Fact| {
                let possible = self.evident(&fact.expr);
                let tied = open.iter().any(|name: &Name| fact.expr.contains(name));
                preferred.iter().any(|name| fact.expr.contains(name))
                    && (!possible.meets(fact.signs) || tied && !possible.is_within(fact.signs))
            };
            let Some(fact) = self.list.iter().find(is_doubtful) else { return };
            open.extend(preferred.extract_if(.., |name| fact.expr.contains(name)));
        }
    }

    /// The signs of an expression, from those of its parts.
    fn compose(&self, expr: &Expr, part: impl Fn(&Expr) -> Signs) -> Signs {
        match expr {
            _ if self.is_number(expr) => match expr.sign() {
                Some(sign) => sign.into(),
                None => {
                    zero::test(expr).map_or(Signs::ANY, |is| if is { Signs::ZERO } else { Signs::NONZERO })
                }
            },
            Expr::Symbol(name) => {
                self.symbols.iter().find(|(known, _)| known == name).map_or(Signs::ANY, |s| s.1)
            }
            Expr::Sum(terms) => terms.iter().fold(Signs::ZERO, |sum, term| sum + part(term)),
            Expr::Product(factors) => factors.iter().fold(Signs::POSITIVE, |p, factor| p * part(factor)),
            Expr::Power(base, exponent) => match i64::try_from(exponent) {
                Ok(n) if n % 2 == 0 => part(base).abs(),
                Ok(_) => part(base),
                Err(_) => Signs::POSITIVE,
            },
            Expr::Call(Function::Abs, argument) => part(argument).abs(),
            _ => Signs::ANY,
        }
    }

    /// The signs from those of the symbols alone.
    fn evident(&self, expr: &Expr) -> Signs {
        self.compose(expr, |part| self.evident(part))
    }

    /// The signs that one fact g gives, as the expression is g times, or a multiple of g plus, something evident.
    fn derive(&self, expr: &Expr, value: Option<&Parametric>, fact: &Fact) -> Signs {
        if *expr == fact.expr {
            return fact.signs;
        }
        let strict = !fact.signs.meets(Signs::ZERO);
        let divides = strict && powers(&fact.expr).any(|(base, _)| base == expr);
        let mut signs = if divides { Signs::NONZERO } else { Signs::ANY };
        let (Some(value), Some(g)) = (value, &fact.value) else { return signs };
        let evident = |value: &Parametric| self.evident(&self.parameters.to_expr(value));
        if let Some(inverse) = g.inv().ok().filter(|_| strict) {
            let quotient = value * &inverse;
            // What divides g is not zero.
            let unit =
                quotient.factors().all(|(factor, e)| e < 0 || g.factors().any(|(known, _)| known == factor));
            let possible = evident(&quotient) & if unit { Signs::NONZERO } else { Signs::ANY };
            signs = signs & (possible * fact.signs);
        }
        // The multiples worth trying are those that cancel a term.
        let pairs = distributed(expr).into_iter().cartesian_product(distributed(&fact.expr));
        let cancelling = pairs.filter(|((_, a), (q, b))| a == b && *q != 0u32).map(|((p, _), (q, _))| p / q);
        for multiple in cancelling.chain([1.into(), (-1).into()]).unique() {
            let scaled = if multiple < 0u32 { -fact.signs } else { fact.signs };
            signs = signs & (scaled + evident(&(value - &g.scale(&multiple))));
        }
        signs
    }

    /// The signs that a real expression may have, where it is defined.
    pub(crate) fn signs(&self, expr: &Expr) -> Signs {
        let composed = self.compose(expr, |part| self.signs(part));
        if composed.single().is_some() || self.list.is_empty() || self.is_number(expr) {
            return composed;
        }
        poly::budget::checkpoint();
        let value = self.read(expr);
        let is_related = |fact: &&Fact| {
            self.list.len() <= FEW_FACTS
                || any(&fact.expr, |part| matches!(part, Expr::Symbol(name) if expr.contains(name)))
        };
        let facts = self.list.iter().filter(is_related);
        facts.fold(composed, |signs, fact| signs & self.derive(expr, value.as_ref(), fact))
    }
}
