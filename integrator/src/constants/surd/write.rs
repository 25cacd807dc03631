//! From a surd to an expression.

use poly::{Expr, Rational, Result};

use super::monomial::Monomial;
use super::{Atom, Base, Content, Surd};
use crate::constants::Scope;
use crate::length;

impl Surd {
    pub(super) fn content(&self, scope: &Scope) -> Result<Content> {
        Content::new(std::slice::from_ref(self), false, scope)
    }

    /// The common factor times the sum of what is left.
    pub(crate) fn to_expr(&self, scope: &Scope) -> Result<Expr> {
        if let Some(number) = self.to_rational() {
            return Ok(Expr::Number(number));
        }
        match &self.0[..] {
            [term] if term.powers.is_empty() => return Ok(scope.write(&scope.shortest(&term.coefficient)?)),
            [term] => return Monomial::alone(term, scope)?.to_expr(scope),
            _ => {}
        }
        let mut content = self.content(scope)?;
        let nested = |atom: &Atom| matches!(atom.base, Base::Nested(_));
        if content.common.powers.iter().any(|(atom, _)| nested(atom)) {
            // s/sqrt(s) is sqrt(s).
            let rest = content.rest()?;
            for (sign, sum) in [(1, rest.clone()), (-1, -&rest)] {
                let sum = Base::Nested(sum);
                if let Some((_, exponent)) =
                    content.common.powers.iter_mut().find(|(atom, _)| atom.base == sum)
                {
                    *exponent += 1;
                    content.common.number *= Rational::from(sign);
                    return content.common.to_expr(scope);
                }
            }
        }
        content.to_expr(&Expr::from(1), scope)
    }

    /// As [`to_expr`](Self::to_expr), but a value without radicals shows all its irreducible factors.
    pub(crate) fn to_factored_expr(&self, scope: &Scope) -> Result<Expr> {
        self.to_parametric().map_or_else(|| self.to_expr(scope), |value| Ok(scope.write(&value.factored()?)))
    }

    /// As [`to_expr`](Self::to_expr), but a number with nested radicals may be shorter as the root of its square.
    pub(crate) fn to_shortest_expr(&self, scope: &Scope) -> Result<Expr> {
        let direct = self.to_expr(scope)?;
        let mut powers = self.0.iter().flat_map(|term| &term.powers);
        let nested = powers.any(|(atom, e)| matches!(atom.base, Base::Nested(_)) && *e.denom() == 2);
        let sign = (nested && self.0.len() == 2 && self.is_numeric()).then(|| self.sign(scope)).flatten();
        let (Some(sign), Some(square)) = (sign, sign.and_then(|_| self.pow(2).rationalised(scope))) else {
            return Ok(direct);
        };
        Ok(length::shortest([direct, square.positive_root(2, scope)?.scale(sign as i64, 1).to_expr(scope)?]))
    }

    /// The same value with no sum of radicals in a denominator, where that leaves no nested radical.
    fn rationalised(&self, scope: &Scope) -> Option<Self> {
        let mut terms = Vec::new();
        for term in &self.0 {
            let (mut product, mut own) = (Self::from(1), term.clone());
            own.powers.retain(|(atom, _)| !matches!(atom.base, Base::Nested(_)));
            for (atom, e) in &term.powers {
                if let Base::Nested(base) = &atom.base {
                    base.norm().filter(|_| e.is_integer())?;
                    product = &product * &base.signed_pow(e.to_integer(), scope).ok()?;
                }
            }
            terms.push(&product * &Self(vec![own]));
        }
        Some(Self::sum(terms))
    }

    /// The plain sum of the terms, to stand under a radical sign.
    pub(super) fn radicand(&self, scope: &Scope) -> Result<Expr> {
        let mut content = self.content(scope)?;
        content.restore(1);
        content.primitive(&Expr::from(1), scope)
    }
}
