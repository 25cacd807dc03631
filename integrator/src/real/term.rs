//! One term of a logarithmic part, before it is joined with others.

use poly::expr::Function;
use poly::{Expr, Result};

use super::Writer;
use crate::constants::{Content, Surd};
use crate::length;

/// What is known of the values of a logarithm's argument on the real line, from the least to the most.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Range {
    Complex,
    /// Real for generic values of the parameters.
    Real,
    /// Real for all that the assumptions allow, so that `abs` may go round it.
    AlwaysReal,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Shape {
    Log { argument: Expr, range: Range, positive: bool },
    Atanh(Expr),
    RootSum(Expr),
    Atan(Expr),
}

#[derive(Clone, Debug)]
pub(super) struct Term {
    pub(super) coefficient: Surd,
    pub(super) shape: Shape,
}

impl Term {
    /// About its [`length`], before it is joined.
    pub(super) fn length(&self) -> usize {
        let (Shape::Log { argument: g, .. } | Shape::Atanh(g) | Shape::RootSum(g) | Shape::Atan(g)) =
            &self.shape;
        self.coefficient.length() + length::of(g)
    }
}

impl Shape {
    /// The place in an answer.
    pub(super) fn rank(&self) -> u8 {
        match self {
            Self::Log { .. } => 0,
            Self::Atanh(_) => 1,
            Self::RootSum(_) => 2,
            Self::Atan(_) => 3,
        }
    }

    pub(super) fn into_expr(self, abs: bool) -> Expr {
        match self {
            Self::Log { argument, range: Range::AlwaysReal, positive: false } if abs => {
                argument.apply(Function::Abs).apply(Function::Log)
            }
            Self::Log { argument, .. } => argument.apply(Function::Log),
            Self::Atanh(argument) => argument.apply(Function::Atanh),
            Self::RootSum(sum) => sum,
            Self::Atan(argument) => argument.apply(Function::Atan),
        }
    }
}

impl Writer<'_> {
    /// The range of an argument that is real for generic values.
    pub(super) fn range(self, argument: &Expr) -> Range {
        if self.scope.stays_real(argument) { Range::AlwaysReal } else { Range::Real }
    }

    /// Whether two real roots that differ by this get logarithms with `abs`, as they are real for all values.
    pub(super) fn are_always_real(self, gap: &Surd) -> Result<bool> {
        let stays_real = || Ok(self.abs && gap.is_real() && self.scope.stays_real(&gap.to_expr(self.scope)?));
        if self.scope.has_parameters() { stays_real() } else { Ok(true) }
    }

    /// c log(p(x)), without the real constant factor of p. `positive` says that a real p has no real root.
    pub(super) fn log(self, c: Surd, p: &[Surd], x: &Expr, positive: bool) -> Result<Term> {
        let argument = Content::new(p, true, self.scope)?.primitive(x, self.scope)?;
        let range = if p.iter().all(Surd::is_real) { self.range(&argument) } else { Range::Complex };
        let positive = positive && range > Range::Complex;
        Ok(Term { coefficient: c, shape: Shape::Log { argument, range, positive } })
    }

    /// c f(p(x)/q(x)) for an odd function f, with any minus sign taken out of it.
    pub(super) fn odd(
        self,
        shape: fn(Expr) -> Shape,
        c: Surd,
        [p, q]: [&[Surd]; 2],
        x: &Expr,
    ) -> Result<Term> {
        let mut argument = match q {
            [] => Content::shortest(p, x, self.scope)?,
            _ => Content::quotient(p, q, x, self.scope)?,
        };
        let mut coefficient = c;
        if argument.is_negative() {
            (argument, coefficient) = (-argument, -&coefficient);
        }
        Ok(Term { coefficient, shape: shape(argument) })
    }
}
