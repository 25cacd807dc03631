//! From a constant expression to a surd.

use std::cmp::Ordering;

use itertools::Itertools;
use poly::{Error, ErrorKind, Expr, Field, Rational, Result};

use super::{Nature, Surd};
use crate::constants::Scope;

impl Surd {
    /// The value of an expression that is free of the variable.
    pub(crate) fn read(expr: &Expr, scope: &Scope) -> Result<Self> {
        let unsupported = || Error::new(ErrorKind::Unsupported, format!("{expr} is not a constant"));
        let symbol = |name| scope.parameters().symbol(name).map(Self::from).ok_or_else(unsupported);
        match expr {
            Expr::Number(q) => Ok(q.clone().into()),
            Expr::Symbol(name) => symbol(name),
            Expr::Pi => symbol("pi"),
            Expr::I => Ok(Self::i()),
            Expr::Sum(terms) => {
                terms.iter().map(|t| Self::read(t, scope)).process_results(|terms| Self::sum(terms))
            }
            Expr::Product(factors) => {
                factors.iter().try_fold(1.into(), |p, f| Ok(&p * &Self::read(f, scope)?))
            }
            Expr::Power(base, exponent) => {
                let n = usize::try_from(exponent.denominator_ref()).map_err(|_| unsupported())?;
                let m = i64::try_from(&(exponent * Rational::from(n))).map_err(|_| unsupported())?;
                Self::read(base, scope)?.exact_root(n, scope)?.signed_pow(m, scope)
            }
            Expr::Call(..) => Ok(Self::function(expr, scope)),
            _ => Err(unsupported()),
        }
    }

    /// The principal n-th root, whatever the signs of the parameters.
    fn exact_root(&self, n: usize, scope: &Scope) -> Result<Self> {
        if n == 1 || self.is_zero() {
            return Ok(self.clone());
        }
        let sign = self.sign(scope);
        let numeric = !scope.has_parameters() || self.to_expr(scope)?.sign().is_some();
        match sign {
            Some(Ordering::Greater) if numeric => self.positive_root(n, scope),
            Some(Ordering::Less) if numeric => {
                let unit = Self::from(-1).principal_root(n as i64, Nature::Unknown);
                Ok(&unit * &(-self).positive_root(n, scope)?)
            }
            _ => Ok(self.principal_root(n as i64, sign.into())),
        }
    }
}
