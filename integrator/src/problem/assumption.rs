//! What the user assumes of the parameters.

use std::cmp::Ordering;

use poly::syntax::Syntax;
use poly::{Error, ErrorKind, Expr, Field, Parameters, Result};

use super::Comparison;
use crate::constants::Signs;

/// `left comparison right`, as it was typed.
pub(super) struct Assumption {
    pub(super) sides: [Syntax; 2],
    comparison: Comparison,
}

impl Assumption {
    /// Reads relations that are separated by commas, each perhaps a chain such as 0 < a < b.
    pub(super) fn parse(text: &str, read: impl Fn(&str) -> Result<Syntax>) -> Result<Vec<Self>> {
        let mut assumptions = Vec::new();
        for chain in text.split(',') {
            let Some((mut left, mut comparison, mut rest)) = Comparison::split(chain) else {
                let message = "each relation needs one of <, <=, >, >= or !=";
                return Err(Error::new(ErrorKind::Syntax, message));
            };
            while let Some((middle, next, tail)) = Comparison::split(rest) {
                assumptions.push(Self { sides: [read(left)?, read(middle)?], comparison });
                (left, comparison, rest) = (middle, next, tail);
            }
            assumptions.push(Self { sides: [read(left)?, read(rest)?], comparison });
        }
        Ok(assumptions)
    }

    /// The difference of the sides, and the signs that it may have. A true relation of numbers says nothing.
    pub(super) fn to_fact(&self, field: &Parameters) -> Result<Option<(Expr, Signs)>> {
        let Self { sides: [left, right], comparison } = self;
        let difference = (&left.constant(field)? - &right.constant(field)?).factored()?;
        match difference.to_rational().map(|q| q.partial_cmp(&0u32).unwrap_or(Ordering::Equal)) {
            None => Ok(Some((field.to_expr(&difference), Signs::such_that(|sign| comparison.holds(sign))))),
            Some(sign) if comparison.holds(sign) => Ok(None),
            Some(_) => {
                let message =
                    format!("the assumption {} {comparison} {} is false", left.to_expr()?, right.to_expr()?);
                Err(Error::new(ErrorKind::InvalidArgument, message))
            }
        }
    }
}
