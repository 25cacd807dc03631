//! The leading term of a rational expression at infinity.

use itertools::Itertools;
use poly::{Error, ErrorKind, Expr, Result};

use super::interval::sign_of_power;
use crate::constants::{Scope, Surd};

/// coefficient |x|^degree.
pub(super) struct Growth {
    pub(super) coefficient: Surd,
    pub(super) degree: i64,
}

/// The error for a term of a shape that no antiderivative has.
pub(super) fn unexpected(term: &Expr) -> Error {
    Error::new(ErrorKind::Unsupported, format!("cannot take the term {term} between the limits"))
}

impl Growth {
    /// The leading term as x goes to the infinity of this sign.
    pub(super) fn of(expr: &Expr, x: &str, sign: i64, scope: &Scope) -> Result<Self> {
        let Self { coefficient, degree } = Self::leading(expr, x, scope)?;
        Ok(Self { coefficient: coefficient.scale(sign_of_power(sign, degree), 1), degree })
    }

    fn leading(expr: &Expr, x: &str, scope: &Scope) -> Result<Self> {
        let all = |parts: &[Expr]| -> Result<Vec<Self>> {
            parts.iter().map(|part| Self::leading(part, x, scope)).collect()
        };
        Ok(match expr {
            _ if !expr.contains(x) => Self { coefficient: Surd::read(expr, scope)?, degree: 0 },
            Expr::Symbol(_) => Self { coefficient: 1.into(), degree: 1 },
            Expr::Sum(terms) => {
                let highest = all(terms)?.into_iter().max_set_by_key(|term| term.degree);
                let degree = highest[0].degree;
                let coefficient = Surd::sum(highest.into_iter().map(|term| term.coefficient));
                if coefficient.is_zero() {
                    return Err(unexpected(expr));
                }
                Self { coefficient, degree }
            }
            Expr::Product(factors) => {
                all(factors)?.iter().fold(Self { coefficient: 1.into(), degree: 0 }, |p, q| Self {
                    coefficient: &p.coefficient * &q.coefficient,
                    degree: p.degree + q.degree,
                })
            }
            Expr::Power(base, exponent) => {
                let n = i64::try_from(exponent).map_err(|_| unexpected(expr))?;
                let base = Self::leading(base, x, scope)?;
                Self { coefficient: base.coefficient.signed_pow(n, scope)?, degree: base.degree * n }
            }
            _ => return Err(unexpected(expr)),
        })
    }
}
