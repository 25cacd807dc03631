//! A function as R' + A/D with simple poles in A/D, by Ostrogradsky's linear system.
//!
//! It needs no factors and no principal parts, which the jobs are built on.

use integrator::{RationalPart, RationalPartMethod};
use poly::steps::Steps;
use poly::syntax::Syntax;
use poly::{Expr, Field, Poly, Result};

use crate::stress::field::{self, Task};

/// Polynomials are their coefficients, lowest first.
pub struct Reduced {
    /// R, with the polynomial part.
    pub rational: Expr,
    /// A and D.
    pub remainder: [Vec<Expr>; 2],
    /// The square-free factors of the function's denominator, and their multiplicities.
    pub factors: Vec<(Vec<Expr>, i64)>,
    /// Whether the function is O(1/x^2).
    pub decays: bool,
}

/// The polynomial in x with these coefficients.
pub fn in_x(coefficients: &[Expr]) -> Expr {
    Expr::sum(coefficients.iter().zip(0..).map(|(c, i)| c.clone() * Expr::symbol("x").pow(i)))
}

struct Reduce<'a>(&'a Syntax);

impl Task for Reduce<'_> {
    type Output = Reduced;

    fn run<K: Field>(self, field: &K) -> Result<Reduced> {
        let (f, x) = (self.0.evaluate(field, "x")?.to_fraction()?, Expr::symbol("x"));
        let reduction = RationalPart::Ostrogradsky.reduce(&f, &mut Steps::default())?;
        let list = |p: &Poly<K>| p.coefficients().map(|c| field.to_expr(&c)).collect();
        Ok(Reduced {
            rational: reduction.polynomial().to_expr(&x) + reduction.rational().to_expr(&x),
            remainder: [reduction.remainder().numerator(), reduction.remainder().denominator()].map(list),
            factors: f.denominator().square_free()?.powers().iter().map(|(v, e)| (list(v), *e)).collect(),
            decays: f.is_zero() || f.numerator().degree() + 2 <= f.denominator().degree(),
        })
    }
}

impl Reduced {
    pub fn new(f: &Syntax) -> Result<Self> {
        field::over(&[f], Reduce(f))
    }
}
