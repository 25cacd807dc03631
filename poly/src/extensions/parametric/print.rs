//! Elements as expressions.

use malachite::Rational;

use super::element::has_both_signs;
use super::factor::Factor;
use super::{Parameters, Parametric};
use crate::Expr;
use crate::extensions::multivariate::Monomial;
use crate::kernels::rational::{is_negative, is_one};

fn power(base: Expr, exponent: i64) -> Expr {
    if exponent == 1 { base } else { Expr::Power(Box::new(base), exponent.into()) }
}

fn into_factors(expr: Expr) -> Vec<Expr> {
    if let Expr::Product(factors) = expr { factors } else { vec![expr] }
}

impl Parameters {
    /// A flat product. A minus sign goes into a difference of odd exponent, if there is one.
    pub(super) fn express(&self, a: &Parametric) -> Expr {
        if a.powers.is_none() {
            return self.product(a.coefficient.clone(), &a.monomial, [].into_iter());
        }
        let differences = a.powers().iter().enumerate().filter(|(_, (f, e))| e % 2 != 0 && has_both_signs(f));
        let flipped =
            (is_negative(&a.coefficient)).then(|| differences.max_by_key(|(_, (_, e))| *e > 0)).flatten();
        let flipped = flipped.map(|(i, _)| i);
        let coefficient = if flipped.is_some() { -&a.coefficient } else { a.coefficient.clone() };
        let sums =
            a.powers().iter().enumerate().map(|(i, (f, e))| power(self.terms(f, flipped == Some(i)), *e));
        self.product(coefficient, &a.monomial, sums)
    }

    /// The factor or its negative, with a positive term first.
    fn terms(&self, factor: &Factor, negated: bool) -> Expr {
        let sign = |c: Rational| if negated { -c } else { c };
        let terms = factor.terms().iter().map(|(m, c)| self.product(sign(c.into()), m, [].into_iter()));
        let mut terms: Vec<_> = terms.collect();
        if let Some(positive) = factor.terms().iter().position(|(_, c)| (*c < 0u32) == negated) {
            terms[..=positive].rotate_right(1);
        }
        if self.values.is_some() { Expr::sum(terms) } else { Expr::Sum(terms) }
    }

    fn product(
        &self,
        number: Rational,
        monomial: &Monomial,
        rest: impl ExactSizeIterator<Item = Expr>,
    ) -> Expr {
        let mut factors = Vec::with_capacity(3 + rest.len());
        if !is_one(&number) {
            factors.push(Expr::Number(number));
        }
        for (v, e) in monomial.powers() {
            match (v + self.constants().len()).checked_sub(self.names.len()) {
                Some(i) => match self.constants()[i].clone().pow(e) {
                    // A power of a root may be a product, which must not show a second number.
                    product @ Expr::Product(_) => factors = into_factors(Expr::product(factors) * product),
                    power => factors.push(power),
                },
                None if &*self.names[v] == "pi" => factors.push(power(Expr::Pi, e)),
                None => factors.push(power(Expr::Symbol(self.names[v].clone()), e)),
            }
        }
        factors.extend(rest);
        if factors.len() > 1 { Expr::Product(factors) } else { factors.pop().unwrap_or_else(|| 1.into()) }
    }
}
